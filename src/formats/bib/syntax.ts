/** One operand of `#`. */
export interface ValuePart {
  readonly text: string;
  /** The text is the name of a `@string`. */
  readonly isName: boolean;
}

export interface Assignment {
  readonly name: string;
  readonly offset: number;
  readonly parts: readonly ValuePart[];
}

export interface SyntaxFault {
  /** An error means that some of the entry had to be guessed or left out. */
  readonly severity: 'warning' | 'error';
  readonly offset: number;
  readonly message: string;
  /** The whole file is likely to have the fault, so it is reported once. */
  readonly recurs?: true;
}

export interface Body {
  readonly assignments: Assignment[];
  readonly faults: SyntaxFault[];
  /** Where the text after the body starts. */
  readonly end: number;
}

const SPACE = /(?:\s+|%.*)*/y;
const FIELD_NAME = /([^\s=,{}()"#%][^\s=,{}"#%]*(?:[^\S\n]{1,3}[^\s=,{}"#%]+){0,3}?)\s*=\s*/y;
/** Most fields are this simple, and one pattern reads them much faster than the parser does. */
const SIMPLE_FIELD = /(\s*)([a-zA-Z][\w-]*)\s*=\s*(?:"([^"{}\\”]*)"|\{([^{}\\]*)\})\s*,/y;
const CONCATENATION = /\s*#/y;
const WORD = /[^\s,{}()"#]+/y;
const BARE_VALUE = /[^,{}\n]*/y;
const MORE_FIELDS = /[ \t]*,\s*[\w-]+\s*=\s*[{"\w]|\s*[\w-]+\s*=\s*[{"]/y;
const LINE_WITH_FIELD = /\n[ \t\u00a0,]*(?=[a-z][\w-]*[ \t]*=)|,[ \t]*(?=[a-z][\w-]*[ \t]*=[ \t]*[{"])/gi;
const AFTER_QUOTED = /\s*(?:[,#})%]|$|[\w-]+\s*=)/y;
const BRACES = /[{}]/g;
const UNESCAPED_BRACES = /\\[^]|[{}]/g;
const QUOTES_AND_BRACES = /\\"|[{}"“”]/g;
/** Word processors turn the quotation marks around a value into these. */
const CURLY_OPENERS = '“”„';
/** A curly mark may also be text, so it ends a value only where a field or the entry's end follows. */
const AFTER_CURLY = /\s*(?:,?\s*(?:[\w-]+\s*=\s*[\w{"“”„]|[})]\s*(?:$|[@%\n])|$)|,[ \t]*%|#)/y;
const NEXT_LINE_HAS_FIELD = /[ \t]*,?[ \t]*\n\s*(?:[\w-]+\s*=\s*[\d{"“]|\}\s*$)/y;

/** Reads `name = value` pairs from a text that ends where the entry must end at the latest. */
class BodyParser {
  readonly assignments: Assignment[] = [];
  readonly faults: SyntaxFault[] = [];
  /** Set once a search for a closing delimiter has run off the end. Later ones then stop at the next field. */
  #isUnbalanced = false;

  /** With `escapes`, `\{` and `\}` do not count as braces, although BibTeX counts them. */
  constructor(
    readonly text: string,
    public index: number,
    readonly closer: string,
    readonly escapes = false,
    readonly fieldsEndValues = false,
  ) {}

  parse(): Body {
    while (this.#parseNext());
    return { assignments: this.assignments, faults: this.faults, end: this.index };
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  #skip(pattern: RegExp): boolean {
    const found = this.#sees(pattern);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  #sees(pattern: RegExp, at = this.index): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  #fault(severity: SyntaxFault['severity'], message: string, offset = this.index): void {
    this.faults.push({ severity, offset, message });
  }

  #nextField(from: number): number {
    LINE_WITH_FIELD.lastIndex = from;
    return LINE_WITH_FIELD.exec(this.text)?.index ?? this.text.length;
  }

  #parseNext(): boolean {
    const start = this.index;
    const simple = this.fieldsEndValues || this.#isUnbalanced ? null : this.#take(SIMPLE_FIELD);
    if (simple) {
      const parts = [{ text: simple[3] ?? simple[4] ?? '', isName: false }];
      this.assignments.push({ name: (simple[2] ?? '').toLowerCase(), offset: start + (simple[1]?.length ?? 0), parts });
      return true;
    }
    this.#skip(SPACE);
    const next = this.text[this.index];
    if (next === undefined) {
      if (this.faults.length === 0)
        this.#fault('warning', `the entry is not closed; add "${this.closer}"`, this.text.trimEnd().length);
      return false;
    }
    if (next === ',') this.index++;
    else if (next === this.closer || next === '}') {
      if (!this.#sees(MORE_FIELDS, ++this.index)) return false;
      this.#fault('warning', `"${next}" closes the entry before its last field; remove it`, this.index - 1);
    } else this.#parseAssignment();
    return true;
  }

  #parseAssignment(): void {
    const offset = this.index;
    const name = this.#take(FIELD_NAME)?.[1]?.toLowerCase();
    if (name === undefined) {
      this.#skipDebris();
      return;
    }
    this.assignments.push({ name, offset, parts: this.parseValue(name) });
    const afterValue = this.index;
    this.#skip(SPACE);
    if (this.#sees(FIELD_NAME))
      this.#fault('warning', `a comma is missing after the ${name} field; add it`, afterValue);
  }

  #skipDebris(): void {
    const end = this.#nextField(this.index);
    const debris = this.text.slice(this.index, end).trim();
    const shown = (debris.split('\n', 1)[0] ?? '').slice(0, 40);
    this.#fault(
      'error',
      `"${shown}" is not of the form field = {value} and is left out; check the braces and commas before it`,
    );
    this.index = Math.max(end, this.index + 1);
  }

  parseValue(field: string): ValuePart[] {
    const parts: ValuePart[] = [];
    do {
      this.#skip(SPACE);
      const next = this.text[this.index];
      if (next && `{"${CURLY_OPENERS}`.includes(next))
        parts.push({ text: this.#delimited(field, next), isName: false });
      else parts.push(this.#bare(field));
    } while (this.#skip(CONCATENATION));
    return parts;
  }

  #bare(field: string): ValuePart {
    const start = this.index;
    const word = this.#take(WORD)?.[0] ?? '';
    if (this.#sees(AFTER_QUOTED)) return { text: word, isName: !/^\d*$/.test(word) };
    this.index = start;
    this.#fault('warning', `the value of ${field} has no braces around it; add them`);
    return { text: this.#take(BARE_VALUE)?.[0].trim() ?? '', isName: false };
  }

  #closingDelimiter(opener: string, limit: number): number {
    const pattern = opener !== '{' ? QUOTES_AND_BRACES : this.escapes ? UNESCAPED_BRACES : BRACES;
    const text = limit < this.text.length ? this.text.slice(0, limit) : this.text;
    let depth = 0;
    pattern.lastIndex = this.index + 1;
    while (pattern.test(text)) {
      const at = pattern.lastIndex - 1;
      if (text[at - 1] === '\\' && pattern !== BRACES && (opener === '{' || text[at] === '"')) continue;
      if (text[at] === '{') depth++;
      else if (text[at] === '}' && --depth < 0) return opener === '{' ? at : -1;
      else if (opener !== '{' && depth === 0 && text[at] !== '}' && this.#endsQuoted(opener, at)) return at;
    }
    return -1;
  }

  #endsQuoted(opener: string, at: number): boolean {
    if (opener !== '"') return this.#sees(AFTER_CURLY, at + 1);
    return this.#sees(this.text[at] === '"' ? AFTER_QUOTED : NEXT_LINE_HAS_FIELD, at + 1);
  }

  #delimited(field: string, opener: string): string {
    const start = this.index;
    const isBounded = this.fieldsEndValues || this.#isUnbalanced;
    const close = this.#closingDelimiter(opener, isBounded ? this.#nextField(start) : this.text.length);
    if (close >= 0) {
      if (opener !== '{' && (opener !== '"' || this.text[close] !== '"')) {
        const message = 'a value has curly quotation marks around it, which LaTeX does not accept; use braces';
        this.faults.push({ severity: 'warning', offset: start, message, recurs: true });
      }
      this.index = close + 1;
      return this.text.slice(start + 1, close);
    }
    this.#isUnbalanced = true;
    this.#fault(
      'error',
      `the value of ${field} is not closed, so its end is a guess; add the missing ${opener === '{' ? 'brace' : 'quotation mark'}`,
    );
    this.index = this.#nextField(start);
    const value = this.text.slice(start + 1, this.index).trimEnd();
    return value
      .replace(/\n\s*[})]$/, '')
      .trimEnd()
      .replace(/,$/, '');
  }
}

function errorCount(body: Body): number {
  return body.faults.filter((fault) => fault.severity === 'error').length;
}

/** Reads the fields of an entry. If they are not well formed, takes the reading that makes most sense of them. */
export function parseBody(text: string, start: number, closer: string): Body {
  const strict = new BodyParser(text, start, closer).parse();
  if (strict.faults.length === 0) return strict;
  const escaped = new BodyParser(text, start, closer, true).parse();
  if (escaped.faults.length === 0) return escaped;
  // A value that lacks a brace takes in the fields after it, and ends at the entry's own closing brace.
  const byLine = new BodyParser(text, start, closer, false, true).parse();
  const findsMore = byLine.assignments.length > strict.assignments.length;
  return findsMore && errorCount(byLine) <= errorCount(strict) + 1 ? byLine : strict;
}

/** Reads the value of a `@preamble`. */
export function parseLoneValue(text: string, start: number): Body {
  const parser = new BodyParser(text, start, '}');
  const parts = parser.parseValue('@preamble');
  return { assignments: [{ name: 'preamble', offset: start, parts }], faults: parser.faults, end: parser.index };
}
