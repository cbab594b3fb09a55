import type { Entry, FieldValue } from '../../model/bib/entry.js';
import type { Lexicon } from './lexicon.js';
import { overlap, type PrintedText, type Range } from '../text/printed-text.js';

/** The most letters that "and" has in any language, and so the most that may lie between two names of a list. */
export const LONGEST_DELIMITER = 3;

export interface Expansion extends Range {
  readonly expansion: string;
  readonly lang?: string;
}

export interface Address extends Range {
  /** It may be only a part of the true address. */
  readonly isDoubtful?: boolean;
  readonly name: 'url' | 'doi';
  readonly value: string;
}

/** Some text where it is printed, with the abbreviations in it. */
export interface Found extends Range {
  readonly expansions?: readonly Expansion[];
}

/** A field where it is printed. */
export interface FieldMatch extends Found {
  /** The name after `Bib-` in the field's tag, which is `year` for a date that is printed as a year. */
  readonly name: string;
  /** The field's value, as far as it is printed: a date's day is left out if the text has only the year. */
  readonly value: FieldValue;
  /** A dash or a rule stands for the names. A rule has no text, so its range is empty. */
  readonly isDash?: boolean;
  /** The value is read from the printed text alone. */
  readonly isParsed?: boolean;
  /** Some letters are not those of the value. */
  readonly isApproximate?: boolean;
}

/** The fields of one entry that have been found in a part of a printed text. No two overlap. */
export class Alignment {
  readonly fields: FieldMatch[] = [];
  readonly related: Alignment[] = [];
  /** The printed addresses that are none of the entry's. No field is looked for in them. */
  readonly otherAddresses: Address[] = [];

  constructor(
    readonly entry: Entry,
    readonly printed: PrintedText,
    readonly range: Range,
    readonly lexicon: Lexicon,
  ) {}

  /** How many letters and digits are accounted for. */
  get covered(): number {
    const direct = this.fields.reduce((sum, field) => sum + this.printed.countIn(field), 0);
    return this.related.reduce((sum, inner) => sum + inner.covered, direct);
  }

  /** The range from the first field to the last. */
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

  isFree(range: Range): boolean {
    if (range.start < this.range.start || range.end > this.range.end) return false;
    const isTaken = (other: Range): boolean => overlap(other, range);
    return !this.fields.some(isTaken) && !this.otherAddresses.some(isTaken);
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
    const to = printed.indexAt(this.range.end);
    let index = printed.folded.indexOf(folded, printed.indexAt(Math.max(this.range.start, offset)));
    for (; index >= 0 && index + folded.length <= to; index = printed.folded.indexOf(folded, index + 1)) {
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
