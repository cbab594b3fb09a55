import type { Entry, FieldValue } from '../../model/bib/entry.js';
import type { Lexicon } from './lexicon.js';
import type { PrintedText, Range } from '../text/printed-text.js';

/** The letters of "and" in any language. */
export const LONGEST_DELIMITER = 3;

export interface Expansion extends Range {
  readonly expansion: string;
  readonly lang?: string;
}

/** A field where it is printed. */
export interface FieldMatch extends Range {
  /** The name of its tag. */
  readonly name: string;
  /** As much of the field's value as may enter the file. */
  readonly value: FieldValue;
  readonly expansions?: readonly Expansion[];
  /** A dash or a rule stands for it. A rule has no text, so the range is empty. */
  readonly isDash?: boolean;
  /** Some letters are not those of the value. */
  readonly isApproximate?: boolean;
}

/** The fields of one entry that have been found in a part of a printed text. No two overlap. */
export class Alignment {
  readonly fields: FieldMatch[] = [];
  readonly related: Alignment[] = [];
  readonly #from: number;
  readonly #to: number;

  constructor(
    readonly entry: Entry,
    readonly printed: PrintedText,
    readonly range: Range,
    readonly lexicon: Lexicon,
  ) {
    [this.#from, this.#to] = [printed.indexAt(range.start), printed.indexAt(range.end)];
  }

  /** How many letters and digits are accounted for. */
  get covered(): number {
    const own = this.fields.reduce((sum, field) => sum + this.printed.countIn(field), 0);
    return this.related.reduce((sum, inner) => sum + inner.covered, own);
  }

  /** From the first field to the last. */
  get extent(): Range {
    const all = [...this.fields, ...this.related.map(({ extent }) => extent)];
    return { start: Math.min(...all.map(({ start }) => start)), end: Math.max(...all.map(({ end }) => end)) };
  }

  /** What lies between the fields, in order. */
  get gaps(): Range[] {
    const taken = [...this.fields, ...this.related.map(({ extent }) => extent)].sort((a, b) => a.start - b.start);
    return [...taken, { start: this.range.end }].map(({ start }, index) => ({
      start: taken[index - 1]?.end ?? this.range.start,
      end: start,
    }));
  }

  /** The same fields, in a range that ends with them. */
  narrowed(): Alignment {
    const narrow = new Alignment(this.entry, this.printed, this.extent, this.lexicon);
    narrow.fields.push(...this.fields);
    return narrow;
  }

  get(name: string): FieldMatch | undefined {
    return this.fields.find((field) => field.name === name);
  }

  isFree({ start, end }: Range): boolean {
    if (start < this.range.start || end > this.range.end) return false;
    return this.fields.every((field) => field.end <= start || field.start >= end);
  }

  /** The text from the field before an offset up to it. */
  before(offset: number): string {
    const ends = this.fields.map(({ end }) => end).filter((end) => end <= offset);
    return this.printed.text.slice(Math.max(this.range.start, ...ends), offset);
  }

  /** The text from an offset up to the next field. */
  after(offset: number): string {
    const starts = this.fields.map(({ start }) => start).filter((start) => start >= offset);
    return this.printed.text.slice(offset, Math.min(this.range.end, ...starts));
  }

  /** The places outside the fields where a folded text is printed as whole words. */
  *find(folded: string, offset = 0): Generator<Range> {
    const { printed } = this;
    if (!folded) return;
    let index = printed.folded.indexOf(folded, Math.max(this.#from, printed.indexAt(offset)));
    for (; index >= 0 && index + folded.length <= this.#to; index = printed.folded.indexOf(folded, index + 1)) {
      const range = printed.rangeOf(index, index + folded.length);
      if (printed.isBoundary(index) && printed.isBoundary(index + folded.length) && this.isFree(range)) yield range;
    }
  }

  first(folded: string, offset = 0): Range | undefined {
    const [range] = this.find(folded, offset);
    return range;
  }

  /** The matches of a global pattern that lie outside the fields. */
  matches(pattern: RegExp): Range[] {
    return [...this.printed.text.matchAll(pattern)]
      .map(({ 0: text, index }) => ({ start: index, end: index + text.length }))
      .filter((range) => this.isFree(range));
  }
}
