import type { Block } from '../segment/series.js';
import type { Match } from './match.js';
import type { Passage } from '../text/passage.js';

/** A list item or a paragraph that may be a reference. */
export interface Item extends Block {
  readonly passage: Passage;
  /** Where its text starts, after any label. */
  readonly start: number;
  /** The paragraph on the next page in which it goes on. */
  readonly rest?: Block;
  readonly isTagged: boolean;
  /** The readings that fit equally well. */
  matches: readonly Match[];
  /** The key of an entry that it resembles, but which another item prints. */
  resembles?: string;
}
