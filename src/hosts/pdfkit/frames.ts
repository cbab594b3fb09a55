// Where our text goes in a caller's document: from the current position on, through its columns and pages.
import { toPoints } from '../../layout/page/geometry.js';
import type { Frame } from '../../layout/page/page.js';
import type { Length } from '../../model/document/length.js';
import { checkInteger } from '../../support/checks.js';
import { BibtagError } from '../../support/diagnostics.js';
import type { Host, KitPage } from './host.js';

export interface FrameOptions {
  /** Of all the columns together. By default, from the current position to the right margin. */
  readonly width?: Length;
  /** How many columns the text flows through, or the names of the columns of a table. */
  readonly columns?: number | readonly string[];
  /** By default 18 points, as in PDFKit. */
  readonly columnGap?: Length;
  /** The column that the text starts in, from 1. */
  readonly firstColumn?: number;
  /** Where the later columns of the first page start, from its top. By default level with the current position. */
  readonly columnTop?: Length;
}

const MOST_COLUMNS = 20;
const COLUMN_GAP = 18;

export class Frames {
  readonly width: number;
  readonly #left: number;
  readonly #count: number;
  readonly #step: number;
  readonly #firstPage: KitPage;
  #column: number;
  #top: number;
  #isFirst = true;
  /** The lowest end of the columns of the current page. */
  #end = 0;

  constructor(
    readonly host: Host,
    { width, columns, columnGap = COLUMN_GAP, firstColumn = 1, columnTop }: FrameOptions,
  ) {
    const { kit, page } = host;
    this.#count = typeof columns === 'number' ? columns : 1;
    checkInteger('the number of columns', this.#count, MOST_COLUMNS);
    checkInteger('the first column', firstColumn, this.#count);
    const whole = width === undefined ? page.width - page.margins.right - kit.x : toPoints(width, 'width');
    const gap = toPoints(columnGap, 'gap between columns');
    if (gap < 0) throw new BibtagError('usage', 'the gap between columns cannot be less than 0');
    this.#step = (whole + gap) / this.#count;
    this.width = this.#step - gap;
    this.#left = kit.x;
    this.#firstPage = page;
    this.#column = firstColumn - 1;
    this.#top = columnTop === undefined ? kit.y : toPoints(columnTop, 'top of the columns');
  }

  /** `least` is the height below which a column of the first page is not worth starting. */
  next(least: number): Frame {
    const { kit } = this.host;
    const bottomOf = ({ height, margins }: KitPage): number => height - margins.bottom;
    if (!this.#isFirst && (++this.#column === this.#count || bottomOf(this.host.page) - this.#top < least)) {
      const { size, layout, margins } = this.#firstPage;
      const { page } = kit.addPage({ size, layout, margins });
      // A `pageAdded` listener may have drawn a header, which we start below, or a footer, whose position we ignore.
      this.#top = kit.y > page.margins.top && kit.y < page.height / 2 ? kit.y : page.margins.top;
      this.#column = 0;
      this.#end = 0;
    }
    const top = this.#isFirst ? kit.y : this.#top;
    this.#isFirst = false;
    return { left: this.#left + this.#column * this.#step, top, width: this.width, bottom: bottomOf(this.host.page) };
  }

  /** Leaves the position below all the columns that have been filled so far. */
  fill(end: number): void {
    this.#end = Math.max(this.#end, end);
    this.host.kit.x = this.#left;
    this.host.kit.y = this.#end;
  }
}
