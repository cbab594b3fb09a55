// The same words are read twice: from a page's geometry, which joins lines and leaves out what is in the margins, and from its
// tags, which have every glyph. This leads from a range of the one reading to the range of the other.
import type { PrintedText, Range } from './printed-text.js';

/** After a difference, so many letters must agree again, and within so many. A running foot has fewer. */
const ANCHOR = 10;
const REACH = 300;
/** The share of a text's letters that the other reading may lack, as it does those of a formula with replacement text. */
const MOST_MISSING = 0.15;
const MISSING = -1;

/** For each letter of a folded text, its index in another, from `start` on. Nothing if too many are missing there. */
function trace(wanted: string, folded: string, start: number): Int32Array | undefined {
  const indices = new Int32Array(wanted.length).fill(MISSING);
  let allowed = wanted.length * MOST_MISSING;
  for (let index = 0, next = start; index < wanted.length; index++) {
    if (folded[next] !== wanted[index]) {
      const anchor = wanted.slice(index, index + ANCHOR);
      // The last few letters could be found anywhere, so they are looked for only nearby.
      const skipped = folded.slice(next, next + (anchor.length > 3 ? REACH : ANCHOR)).indexOf(anchor);
      if (skipped < 0 && --allowed < 0) return undefined;
      if (skipped < 0) continue;
      next += skipped;
    }
    indices[index] = next++;
  }
  return indices;
}

/** How far the `marks` are printed from an offset on, forwards or backwards, whatever spaces lie between them. */
function pastMarks(text: string, offset: number, marks: string, step: 1 | -1): number {
  const wanted = marks.replace(/\s/g, '').split('');
  const at = (edge: number): string => text.charAt(step > 0 ? edge : edge - 1);
  let reached = offset;
  for (const mark of step > 0 ? wanted : wanted.reverse()) {
    let edge = reached;
    while (/[\s\u00ad]/.test(at(edge))) edge += step;
    if (at(edge) !== mark) break;
    reached = edge + step;
  }
  return reached;
}

export class Correspondence {
  private constructor(
    readonly from: PrintedText,
    readonly to: PrintedText,
    readonly indices: Int32Array,
  ) {}

  /** Nothing unless `from` is printed in `to`, at or soon after the index `start`. */
  static between(from: PrintedText, to: PrintedText, start = 0): Correspondence | undefined {
    const indices = trace(from.folded, to.folded, start);
    return indices && new Correspondence(from, to, indices);
  }

  reversed(): Correspondence {
    const indices = new Int32Array(this.to.folded.length).fill(MISSING);
    for (const [index, other] of this.indices.entries()) if (other !== MISSING) indices[other] = index;
    return new Correspondence(this.to, this.from, indices);
  }

  /** From the first letter that both have to the last, with the marks around the whole text. */
  get extent(): Range | undefined {
    const first = this.indices.findIndex((index) => index !== MISSING);
    const last = this.indices.findLastIndex((index) => index !== MISSING);
    const { start, end } = this.from.rangeOf(first, last + 1);
    return this.rangeOf({
      start: first === 0 ? 0 : start,
      end: last === this.indices.length - 1 ? this.from.text.length : end,
    });
  }

  /** Marks at the edges of a range, as in "(Who?)", are taken in. A range whose first or last letter is missing has no counterpart. */
  rangeOf(range: Range): Range | undefined {
    const { from, to, indices } = this;
    const first = from.indexAt(range.start);
    const limit = from.indexAt(range.end);
    const head = indices[first] ?? MISSING;
    const tail = indices[limit - 1] ?? MISSING;
    if (first >= limit || head === MISSING || tail === MISSING) return undefined;
    const letters = from.rangeOf(first, limit);
    const { start, end } = to.rangeOf(head, tail + 1);
    return {
      start: pastMarks(to.text, start, from.text.slice(range.start, letters.start), -1),
      end: pastMarks(to.text, end, from.text.slice(letters.end, range.end), 1),
    };
  }
}
