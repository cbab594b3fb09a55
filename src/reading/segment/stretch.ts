// A run of rows, cut into what may be references.
import type { Label } from './labels.js';
import type { Row } from './row.js';

export interface Item {
  readonly rows: readonly Row[];
  readonly label?: Label;
  /** The subheading above it. */
  readonly heading?: Row;
}

export interface Stretch {
  readonly items: readonly Item[];
  /** Runs of rows among the items that belong to none. */
  readonly passedOver: readonly (readonly Row[])[];
  /** The index of the first row after it. */
  readonly end: number;
}

/** Cuts the rows before each that `isFirst`. */
export function cutBefore(rows: readonly Row[], isFirst: (index: number) => boolean | undefined): Row[][] {
  const runs: Row[][] = [];
  for (const [index, row] of rows.entries()) {
    if (index === 0 || isFirst(index)) runs.push([]);
    runs.at(-1)?.push(row);
  }
  return runs;
}

/** The runs of rows that are not kept. */
export function leftOut(rows: readonly Row[], kept: ReadonlySet<Row | undefined>): Row[][] {
  return cutBefore(rows, (index) => kept.has(rows[index]) !== kept.has(rows[index - 1])).filter(
    ([row]) => !kept.has(row),
  );
}
