import type { DataModel } from '../../model/bib/data-model.js';
import { MONTHS } from '../../model/bib/date.js';
import type { Report, Subject } from '../../support/diagnostics.js';
import { Growth, LimitError, LIMITS } from '../../support/limits.js';
import { closingBrace } from '../../tex/rich-text/cursor.js';
import { Locator } from '../locator.js';
import { mayBePrinted, TYPE_ALIASES } from './aliases.js';
import type { RawEntry } from './raw-entry.js';
import { parseBody, parseLoneValue, type Assignment, type Body } from './syntax.js';
import { upperFirst } from '../../model/text/case.js';

/** A comment line, or the head of a block, with its opening delimiter unless that was forgotten. */
const HEAD = /%.*|@[^\S\n]*([a-z][\w-]*)(?:\s*([{(])|[ \t]+(?=[^\s,={}]+[ \t]*,\s*\w+\s*=))/gi;
/** What would be the head of an entry, with its key, if it had an `@`. A comment line may follow the key. */
const HEAD_WITHOUT_AT = /(?<![a-z\\])([a-z]+)[^\S\n]*[{(]\s*(?:([^\s,{}()=]+)\s*)?,\s*(?:[a-z][\w-]*\s*=|$)/gi;
const SHORTEST_HEAD = 'set{,a='.length;
const HEAD_OF_LINE = /\n[^\S\n]*@[a-z]\w*[^\S\n]*[{(]/gi;
const HEAD_IN_COMMENT = /@[^\S\n]*(?!comment)([a-z]+)[^\S\n]*([{(])/i;
const KEY = /\s*(?:([^\s,{}][^\n,{}=]*|[^\s,{}]+|)\s*,|([^\s,{}=]+)(?![^\s,{}=]|\s*=))/y;

/**
 * Web pages and PDFs leave these in pasted text. Next to a letter of another script they steer its shaping or
 * direction, and a joiner between two letters decides on a ligature.
 */
const INVISIBLE =
  /(?<![^\0-\u036f\u2000-\u206f])(?:[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]{1,9}|(?<!\p{L})[\u200c\u200d]|[\u200c\u200d](?!\p{L}))(?![^\0-\u036f\u2000-\u206f])/gu;

/** How many lines that look like the head of an entry a well-formed value may hold. */
const QUOTED_HEADS = 4;

export interface ScannedFile {
  readonly entries: RawEntry[];
  readonly preambles: string[];
  readonly comments: string[];
}

/** The `@string`s of a job. As in biber, those of one file hold in the files after it. */
export class Strings {
  /** `undefined` marks a string that was too long to keep. */
  readonly values = new Map<string, string | undefined>(MONTHS.map((month) => [month.slice(0, 3), upperFirst(month)]));
  readonly growth = new Growth();
  /** What a `.bst` style calls the months, unless a `@string` has renamed one. `values` keeps the names that dates are read by. */
  readonly monthsOfStyle: Map<string, string | undefined> | undefined;

  /** `macros` are those of a `.bst` style. */
  constructor(macros?: ReadonlyMap<string, string>) {
    if (!macros) return;
    this.monthsOfStyle = new Map(Array.from(this.values.keys(), (month) => [month, macros.get(month)]));
    for (const [name, value] of macros) if (!this.values.has(name)) this.values.set(name, value);
  }

  /** A value as BibTeX reads it: white space is one space, and an undefined string is empty. */
  forBibtex({ parts }: Assignment): string {
    const valueOf = (name: string): string | undefined =>
      this.monthsOfStyle?.has(name) ? this.monthsOfStyle.get(name) : this.values.get(name);
    const texts = parts.map(({ text, isName }) => (isName ? (valueOf(text.toLowerCase()) ?? '') : text));
    return texts.join('').replace(/[ \t\n]{2,}|[\t\n]/g, ' ');
  }
}

class Scanner {
  readonly #file: ScannedFile = { entries: [], preambles: [], comments: [] };
  readonly #locator: Locator;
  #hasOpenComment = false;
  /** The last stretch that was searched for a line that starts an entry. It may hold many blocks. */
  #headless = { start: 0, end: -1 };

  constructor(
    readonly text: string,
    name: string | undefined,
    readonly strings: Strings,
    readonly model: DataModel,
    readonly report: Report,
  ) {
    this.#locator = new Locator(text, name);
  }

  scan(): ScannedFile {
    for (let index = 0; ;) {
      HEAD.lastIndex = index;
      const head = HEAD.exec(this.text);
      this.#checkSkipped(index, head?.index ?? this.text.length);
      if (!head) return this.#file;
      index = HEAD.lastIndex;
      if (head[1]) index = Math.max(index, this.#block(head[1].toLowerCase(), head[2], head.index, index));
      else if (this.#hasBlockForBibtex(head.index, index)) index = this.text.indexOf('@', head.index);
    }
  }

  /** BibTeX knows no comments: it reads a sound block even after `%` or inside `@comment{…}`. */
  #hasBlockForBibtex(start: number, end: number): boolean {
    const head = this.strings.monthsOfStyle && HEAD_IN_COMMENT.exec(this.text.slice(start, end));
    if (!head) return false;
    const [, type = '', opener] = head;
    const offset = start + head.index;
    // With a `%` on each line, the block never closes, and parsing it would go through all the comments that follow.
    if (this.text.startsWith('\n%', end) && !/[})]$/.test(head.input.trimEnd())) return false;
    const { key, body } = this.#parse(type.toLowerCase(), opener, offset + head[0].length);
    if (body.faults.length > 0 || body.assignments.length === 0) return false;
    this.report.warnOnce(
      { key, position: this.#locator.at(offset) },
      `BibTeX reads @${type} even in a comment; to leave it out, remove its "@"`,
    );
    return true;
  }

  /** BibTeX's own way to comment an entry out is to remove its `@`, so such an entry is reported, but not read. */
  #checkSkipped(start: number, end: number): void {
    if (end - start < SHORTEST_HEAD) return;
    for (const { 1: written = '', 2: key, index } of this.text.slice(start, end).matchAll(HEAD_WITHOUT_AT)) {
      const type = written.toLowerCase();
      if (this.model.types.has(type) || TYPE_ALIASES.has(type))
        this.report.warn(
          { key, position: this.#locator.at(start + index) },
          `"@" is missing before ${written}, so the entry is left out; add it, or put the entry inside @comment{…}`,
        );
    }
  }

  #nextHead(from: number): number {
    if (from >= this.#headless.start && from <= this.#headless.end) return this.#headless.end;
    HEAD_OF_LINE.lastIndex = from;
    this.#headless = { start: from, end: HEAD_OF_LINE.exec(this.text)?.index ?? this.text.length };
    return this.#headless.end;
  }

  /** Parses up to the next entry, so that a fault cannot spread, unless reading on shows that there is none. */
  #bounded(start: number, parse: (text: string) => Body): Body {
    let limit = this.#nextHead(start);
    const body = parse(this.text.slice(0, limit));
    if (!body.faults.some((fault) => fault.severity === 'error')) return body;
    for (let count = 0; count < QUOTED_HEADS; count++) limit = this.#nextHead(limit + 1);
    const longer = parse(this.text.slice(0, limit));
    return longer.faults.length === 0 ? longer : body;
  }

  #parse(type: string, opener: string | undefined, start: number): { key: string; lacksComma: boolean; body: Body } {
    const closer = opener === '(' ? ')' : '}';
    KEY.lastIndex = start;
    const keyMatch = type === 'string' || type === 'preamble' ? null : KEY.exec(this.text);
    const key = (keyMatch?.[1] ?? keyMatch?.[2] ?? '').trim();
    const bodyStart = keyMatch ? KEY.lastIndex : start;
    const body = this.#bounded(start, (text) =>
      type === 'preamble' ? parseLoneValue(text, start) : parseBody(text, bodyStart, closer),
    );
    return { key, lacksComma: Boolean(keyMatch?.[2]) && body.assignments.length > 0, body };
  }

  #block(type: string, opener: string | undefined, offset: number, start: number): number {
    if (type === 'comment') return opener === '{' ? this.#comment(start) : start;
    const position = this.#locator.at(offset);
    const { key, lacksComma, body } = this.#parse(type, opener, start);
    if (!opener) this.report.warn({ key, position }, `"{" is missing after @${type}; add it`);
    if (lacksComma) this.report.warn({ key, position }, 'a comma is missing after the key; add it');
    for (const { severity, offset, message, recurs } of body.faults) {
      const subject = { key, position: this.#locator.at(offset) };
      if (severity === 'error') this.report.error(subject, message);
      else if (recurs) this.report.warnOnce(subject, message);
      else this.report.warn(subject, message);
    }
    try {
      this.#keep(type, key, position, body);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.report.error({ key, position }, error.message);
    }
    return body.end;
  }

  #comment(start: number): number {
    // After one comment that never closes, searching to the end of the file for each further one would be slow.
    const text = this.#hasOpenComment ? this.text.slice(0, this.#nextHead(start)) : this.text;
    const close = closingBrace(text, start - 1);
    if (close < 0) this.#hasOpenComment = true;
    else if (this.#hasBlockForBibtex(start, close)) return start;
    else this.#file.comments.push(text.slice(start, close));
    return close < 0 ? start : close;
  }

  #keep(type: string, key: string, position: RawEntry['position'], { assignments, faults }: Body): void {
    if (type === 'preamble') this.#file.preambles.push(...assignments.map((value) => this.#evaluate(value, '')));
    else if (type === 'string') {
      for (const assignment of assignments) {
        try {
          this.strings.values.set(assignment.name, this.#evaluate(assignment, ''));
          this.strings.monthsOfStyle?.delete(assignment.name);
        } catch (error) {
          const isKnown = assignment.parts.some(({ text, isName }) => isName && this.#isTooLong(text));
          this.strings.values.set(assignment.name, undefined);
          if (!isKnown) throw error;
        }
      }
    } else if (assignments.length > 0 || !faults.some((fault) => fault.severity === 'error')) {
      const fields = this.#fields(assignments, key);
      const bibtex = this.strings.monthsOfStyle && { key, type, fields: this.#fieldsForBibtex(assignments, fields) };
      this.#file.entries.push({ type, key, position, fields, bibtex });
    }
  }

  /** Of a field that is given twice, BibTeX takes the first value, even an empty one. `kept` are those within the limits. */
  #fieldsForBibtex(assignments: readonly Assignment[], kept: ReadonlyMap<string, string>): Map<string, string> {
    const fields = new Map<string, string>();
    for (const assignment of assignments)
      if (kept.has(assignment.name) && !fields.has(assignment.name))
        fields.set(assignment.name, this.strings.forBibtex(assignment).replace(/^ | $/g, ''));
    return fields;
  }

  #fields(assignments: readonly Assignment[], key: string): Map<string, string> {
    const fields = new Map<string, string>();
    for (const assignment of assignments) {
      const { name } = assignment;
      if (/[^\s -\uffff]/.test(name))
        this.report.warn(
          this.#subject(assignment, key),
          `the field ${JSON.stringify(name)} has a control character in its name, and is not printed; remove the character`,
        );
      const earlier = fields.get(name);
      let value: string;
      try {
        value = this.#evaluate(assignment, key);
      } catch (error) {
        if (mayBePrinted(name, this.model)) throw error;
        continue;
      }
      if (!earlier?.trim()) fields.set(name, value);
      else if (name === 'keywords') fields.set(name, `${earlier},${value}`);
      else if (earlier !== value && mayBePrinted(name, this.model)) {
        this.report.warn(this.#subject(assignment, key), `${name} is given twice, and the first is used; remove one`);
      }
    }
    return fields;
  }

  #subject({ offset }: Assignment, key: string): Subject {
    return { key, position: this.#locator.at(offset) };
  }

  #isTooLong(name: string): boolean {
    return this.strings.values.has(name.toLowerCase()) && this.strings.values.get(name.toLowerCase()) === undefined;
  }

  #evaluate(assignment: Assignment, key: string): string {
    const { name, parts } = assignment;
    const tooLong = (): LimitError =>
      new LimitError(`${name} has more than ${LIMITS.fieldSize} characters; shorten it or the strings in it`);
    let value = '';
    for (const { text, isName } of parts) {
      const defined = isName ? this.strings.values.get(text.toLowerCase()) : text;
      if (defined === undefined && this.#isTooLong(text)) throw tooLong();
      const isForBibtex = this.strings.monthsOfStyle !== undefined;
      if (defined === undefined && (name !== 'month' || isForBibtex) && (!key || mayBePrinted(name, this.model))) {
        this.report.warnOnce(
          this.#subject(assignment, key),
          `the string ${text} is not defined, so ${isForBibtex ? 'it is left out' : 'its name is printed'}; add a @string for it`,
        );
      }
      value += defined ?? (isForBibtex ? '' : text);
      if (value.length > LIMITS.fieldSize) throw tooLong();
      if (isName && mayBePrinted(name, this.model))
        this.strings.growth.add(defined?.length ?? 0, 'strings', this.#locator.at(assignment.offset));
    }
    return value;
  }
}

/** Finds the entries of a `.bib` file. A fault in one never affects another. */
export function scanBib(
  text: string,
  name: string | undefined,
  strings: Strings,
  model: DataModel,
  report: Report,
): ScannedFile {
  strings.growth.allowFor(text.length);
  const visible = /[\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/.test(text) ? text.replace(INVISIBLE, '') : text;
  return new Scanner(visible, name, strings, model, report).scan();
}
