import type { Position } from '../../support/diagnostics.js';
import type { Length } from './length.js';

export type Alignment = 'left' | 'center' | 'right';

export interface CellOf<Content> {
  readonly content: Content;
  readonly columnSpan?: number;
  readonly rowSpan?: number;
  readonly align?: Alignment;
}

/** A row gives a cell for every column. One that a span covers is `null` or empty. */
export type RowOf<Content> = readonly (CellOf<Content> | null)[];

export interface TableOptions {
  /** Counted from 1, or from the end if negative. By default the first row. */
  readonly headerRows?: readonly number[];
  /** Counted as `headerRows` are. By default none. */
  readonly headerColumns?: readonly number[];
  /** How many rows at the end are the foot. */
  readonly footRows?: number;
  /** For each column, a length or a percentage of the line. The others follow their content. */
  readonly widths?: readonly (Length | null)[];
  readonly align?: readonly Alignment[];
  /** By default `horizontal`, and `none` unless the table is tagged as one. */
  readonly rules?: 'horizontal' | 'grid' | 'none';
  /** `presentation` is for a table that only aligns things. With `off`, only the content of the cells is tagged. */
  readonly tagging?: 'table' | 'presentation' | 'off';
  readonly position?: Position;
}

/** A table as its author gives it. */
export interface TableOf<Content> extends TableOptions {
  readonly rows: readonly RowOf<Content>[];
  readonly caption?: Content;
  /** What later pages start with. By default, the header rows at the top. */
  readonly repeatedHead?: readonly RowOf<Content>[];
  /** What all pages but the last end with. By default, the foot. */
  readonly repeatedFoot?: readonly RowOf<Content>[];
}
