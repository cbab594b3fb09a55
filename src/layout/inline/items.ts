import type { Font, Text } from '../../model/document/document.js';
import type { Placement } from '../../model/document/placement.js';
import type { Word } from '../fonts/face.js';
import type { StandIn, StructurePath } from '../page/page.js';

/** The cost of ending a line at a place. A line cannot end where it is `NEVER`. */
export const PENALTY = { space: 0, dash: 30, address: 60, hyphenation: 90, midAddress: 200, anywhere: 2000 } as const;
export const NEVER = Infinity;
/** A line must end here. */
export const FORCED = -1;

/** A stretch of one paragraph in one font and one container. */
export interface Run {
  readonly text: string;
  readonly font: Font;
  readonly breaks: Text['breaks'];
  readonly scope: StructurePath;
  readonly size: number;
  /** Up from the baseline. */
  readonly rise: number;
  readonly standIn?: StandIn;
}

/** A word, part of a word or a space: the smallest thing that lines are made of. */
export interface Item {
  readonly run: Run;
  readonly word: Word;
  readonly size: number;
  width: number;
  /** Added before it, unless it starts a line. */
  kerning: number;
  /** The cost of ending a line after it. */
  penalty: number;
  readonly isSpace: boolean;
  /** Odd for right-to-left text. */
  readonly level: number;
  /** A syllable that the next item continues, and that needs a hyphen at the end of a line. */
  readonly hyphen?: Word;
  /** For a graphic, which has an empty word. */
  placement?: Placement;
}

export function makeItem(run: Run, word: Word, penalty: number, level = 0, size = run.size): Item {
  return {
    run,
    word,
    size,
    width: word.width * size,
    kerning: 0,
    penalty,
    isSpace: word.isSpace,
    level,
    hyphen: undefined,
    placement: undefined,
  };
}
