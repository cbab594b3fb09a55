import { heightOf, type Frame, type LineBox, type Page, type PlacedLineBox } from './page.js';

const NOTE_RULE: LineBox = { height: 12, marks: [{ kind: 'rule', x: 0, y: 8, width: 72, height: 0.4 }] };
/** Longer footnotes than this many rows may go on to the next page. */
const SHORT_NOTE = 4;
/** The largest share of a page that is reserved for footnotes. */
const MOST_FOR_NOTES = 0.6;

/** Groups the rows that must stay on one page. */
function* chains(rows: Iterable<LineBox>): Generator<LineBox[]> {
  let chain: LineBox[] = [];
  for (const row of rows) {
    chain.push(row);
    if (row.keepsWithNext) continue;
    yield chain;
    chain = [];
  }
  if (chain.length > 0) yield chain;
}

class PageMaker {
  #frame: Frame;
  #placed: PlacedLineBox[] = [];
  #y: number;
  #isAtTop: boolean;
  /** The rows of footnotes that have been called, and not set yet. */
  #notes: LineBox[] = [];

  constructor(
    readonly nextFrame: () => Frame,
    continues: boolean,
  ) {
    this.#frame = nextFrame();
    this.#y = this.#frame.top;
    this.#isAtTop = !continues;
  }

  get hasNotes(): boolean {
    return this.#notes.length > 0;
  }

  fits(rows: readonly LineBox[]): boolean {
    if (this.#isAtTop || (rows.length === 1 && rows[0]?.height === 0)) return true;
    let height = heightOf(rows) + (rows.at(-1)?.roomAfter ?? 0);
    if (this.hasNotes || rows.some((row) => row.notes)) {
      const called = rows.flatMap((row) => row.notes ?? []);
      const lastStart = called.findLastIndex((row) => row.startsNote);
      const needed = heightOf([NOTE_RULE, ...this.#notes, ...called.slice(0, Math.max(lastStart, 0) + SHORT_NOTE)]);
      height += Math.min(needed, (this.#frame.bottom - this.#frame.top) * MOST_FOR_NOTES);
    }
    return this.#y + height <= this.#frame.bottom + 1e-6;
  }

  add(row: LineBox): void {
    if (!this.#isAtTop) this.#y += row.spaceBefore ?? 0;
    this.#put(row);
    if (row.notes) this.#notes.push(...row.notes);
    this.#isAtTop = false;
  }

  /** Ends the page. A table that goes on with the `next` row gets its foot. */
  finish(next?: LineBox): Page {
    for (const row of next?.repeats?.foot ?? []) this.#put(row);
    const end = this.#y;
    let count = 0;
    let { height } = NOTE_RULE;
    for (const row of this.#notes) {
      if (end + height + heightOf([row]) > this.#frame.bottom + 1e-6 && (count > 0 || !this.#isAtTop)) break;
      count++;
      height += heightOf([row]);
    }
    // A footnote's label, a row of no height, moves to the next page with its text.
    if (count > 1 && count < this.#notes.length && this.#notes[count - 1]?.height === 0) count--;
    this.#y = this.#frame.bottom - height;
    for (const row of count > 0 ? [NOTE_RULE, ...this.#notes.splice(0, count)] : []) {
      this.#y += row.spaceBefore ?? 0;
      this.#put(row);
    }
    return { rows: this.#placed, end: count > 0 ? this.#frame.bottom : end };
  }

  start(next?: LineBox): void {
    this.#frame = this.nextFrame();
    this.#placed = [];
    this.#y = this.#frame.top;
    this.#isAtTop = true;
    for (const row of next?.repeats?.head ?? []) this.#put(row);
  }

  #put(row: LineBox): void {
    this.#placed.push({ left: this.#frame.left, top: this.#y, row });
    this.#y += row.height;
  }
}

/**
 * Fills pages with rows. `nextFrame` is called for each page when the one before is done with. A first frame that
 * `continues` other text may stay empty.
 */
export function* paginate(rows: Iterable<LineBox>, nextFrame: () => Frame, continues = false): Generator<Page> {
  const maker = new PageMaker(nextFrame, continues);
  for (const chain of chains(rows)) {
    for (const [index, row] of chain.entries()) {
      // A chain that is taller than a page has to be divided after all.
      if (!maker.fits(index === 0 ? chain : [row])) {
        yield maker.finish(row);
        maker.start(row);
      }
      maker.add(row);
    }
  }
  yield maker.finish();
  // Footnotes that did not fit on the last page get pages of their own.
  while (maker.hasNotes) {
    maker.start();
    yield maker.finish();
  }
}
