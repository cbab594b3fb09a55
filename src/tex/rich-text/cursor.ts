import type { Origins } from './traced-source.js';

const SPACES = /\s*/y;
const COMMAND = /\\([a-zA-Z]+|[^]|$)/uy;
const INTERNAL_COMMAND = /\\([a-zA-Z@]+|[^]|$)/uy;
const CHARACTER = /[^]\p{M}*/uy;
const DIMENSION =
  /\s*=?\s*[-+]?\s*(?:[\d.,]*\s*(?:true\s*)?(?:pt|em|ex|mm|cm|in|bp|pc|sp|mu|fil+)|[\d.,]*\s*\\fontdimen\s*\d\s*\\font|[\d.,]*\\[a-zA-Z]+)\s?/y;

/** The index of the brace that closes the one at `open`, or -1. */
export function closingBrace(source: string, open: number): number {
  let depth = 0;
  for (let index = open; index < source.length; index++) {
    const character = source[index];
    if (character === '\\') index++;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return index;
  }
  return -1;
}

/** Reads the units of TeX's syntax, as source text, without giving them a meaning. */
export class Cursor {
  /** `atIsLetter` allows LaTeX's internal names, such as `\href@noop`. */
  constructor(
    public source: string,
    public index = 0,
    readonly atIsLetter = false,
    readonly origins?: Origins,
  ) {}

  /** The origins of something that has just been read, such as an argument. */
  originsOf(part: string): Origins | undefined {
    const start = this.origins ? this.source.lastIndexOf(part, this.index - part.length) : -1;
    return start < 0 ? undefined : this.origins?.slice(start, start + part.length);
  }

  get atEnd(): boolean {
    return this.index >= this.source.length;
  }

  get next(): string {
    return this.source[this.index] ?? '';
  }

  /** Moves past a match of a sticky pattern. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.source);
    if (match) this.index = pattern.lastIndex;
    return match ?? undefined;
  }

  skip(text: string): boolean {
    const found = this.source.startsWith(text, this.index);
    if (found) this.index += text.length;
    return found;
  }

  skipSpaces(): void {
    this.take(SPACES);
  }

  skipDimension(): void {
    this.take(DIMENSION);
  }

  /** The name of the command at the cursor. */
  command(): string | undefined {
    return this.take(this.atIsLetter ? INTERNAL_COMMAND : COMMAND)?.[1];
  }

  /** The content of the group at the cursor. One that is never closed runs to the end. */
  group(): string {
    const close = closingBrace(this.source, this.index);
    const end = close < 0 ? this.source.length : close;
    const content = this.source.slice(this.index + 1, end);
    this.index = end + 1;
    return content;
  }

  /** A group's content, a command or a character. */
  argument(): string {
    this.skipSpaces();
    if (this.next === '{') return this.group();
    if (this.next === '}') return '';
    const name = this.command();
    if (name === undefined) return this.take(CHARACTER)?.[0] ?? '';
    if (/^[a-zA-Z]/.test(name)) this.skipSpaces();
    return `\\${name}`;
  }

  /** The content of square brackets, if they come next. */
  optional(): string | undefined {
    const start = this.index;
    this.skipSpaces();
    const content = this.skip('[') ? this.until(']') : undefined;
    if (content === undefined) this.index = start;
    return content;
  }

  /** The text up to a delimiter that is outside all groups. Without one, the cursor stays. */
  until(delimiter: string): string | undefined {
    const { source } = this;
    for (let index = this.index; index >= 0 && index < source.length;) {
      if (source.startsWith(delimiter, index)) {
        const content = source.slice(this.index, index);
        this.index = index + delimiter.length;
        return content;
      }
      if (source[index] === '{') index = closingBrace(source, index) + 1 || -1;
      else index += source[index] === '\\' ? 2 : 1;
    }
    return undefined;
  }

  /** An argument in braces, or between two of any other character as for `\verb`. */
  verbatim(): string {
    this.skipSpaces();
    if (this.next === '{' || this.atEnd) return this.group();
    const close = this.source.indexOf(this.next, this.index + 1);
    if (close < 0) return this.take(/\S*/y)?.[0] ?? '';
    const content = this.source.slice(this.index + 1, close);
    this.index = close + 1;
    return content;
  }

  rest(): string {
    const rest = this.source.slice(this.index);
    this.index = this.source.length;
    return rest;
  }
}

/** Splits at each match of a sticky pattern that is outside all groups. */
export function splitOutsideGroups(source: string, separator: RegExp): string[] {
  const segments: string[] = [];
  let start = 0;
  for (let index = 0; index < source.length;) {
    separator.lastIndex = index;
    if (separator.test(source)) {
      segments.push(source.slice(start, index));
      start = index = separator.lastIndex;
    } else if (source[index] === '{') index = closingBrace(source, index) + 1 || source.length;
    else index += source[index] === '\\' ? 2 : 1;
  }
  segments.push(source.slice(start));
  return segments;
}
