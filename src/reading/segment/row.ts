// What a PDF's line, a text's line and a word processor's paragraph have in common, so that one set of rules serves them all.
import type { Range } from '../text/printed-text.js';

export interface Row {
  /** Not empty, and with no space at its ends. */
  readonly text: string;
  readonly italics: readonly Range[];
  readonly page?: number;
  readonly line?: number;
  /** What automatic numbering prints before it. */
  readonly label?: string;
  readonly column: number;
  readonly left: number;
  readonly right: number;
  /** The room that its first word takes, with one space. */
  readonly firstWordWidth: number;
  readonly size: number;
  /** The distance from the row above, unless it is the first of its column. */
  readonly drop?: number;
  readonly isBold?: boolean;
  /** What the tags or the styles say that it is. They may be wrong. */
  readonly role?: 'heading' | 'contents' | 'note' | 'cell' | 'entry';
  /** The paragraph that it is in. Rows that share one share the object. */
  readonly block?: object;
  /** Someone has typed its end, so it is likelier to be a whole reference than a line of a PDF is. */
  readonly isTyped?: boolean;
}

/** Typed text is measured as on a typewriter, whose letters are half as wide as they are high. */
const TYPED_SIZE = 2;
const TAB_WIDTH = 4;

/** The row for a typed line that is not blank. The ranges of `italics` count in `line`. */
export function typedRow(line: string, italics: readonly Range[], isAfterBlank: boolean): Row {
  const text = line.trim();
  const skipped = line.length - line.trimStart().length;
  const left = line.slice(0, skipped).replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
  return {
    text,
    italics: clipped(italics, skipped, skipped + text.length),
    column: 0,
    left,
    right: left + text.length,
    firstWordWidth: `${text} `.search(/\s/) + 1,
    size: TYPED_SIZE,
    drop: TYPED_SIZE * (isAfterBlank ? 2 : 1),
    isTyped: true,
  };
}

/** What lies of the ranges between two offsets, counted from the first. */
export function clipped(ranges: readonly Range[], from: number, to: number): Range[] {
  return ranges
    .map(({ start, end }) => ({ start: Math.max(start, from) - from, end: Math.min(end, to) - from }))
    .filter(({ start, end }) => start < end);
}

/** The value that `share` of the values do not exceed. */
export function quantile(values: readonly number[], share: number): number | undefined {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];
}

export const textOf = (rows: readonly Row[]): string => rows.map(({ text }) => text).join(' ');
