// Each engine words the errors of JSON.parse in its own way, and some name no place. So the syntax is checked here first.
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { Locator } from '../locator.js';

const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** Any characters but controls, the quotation mark and the backslash. */
const UNESCAPED = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

class SyntaxChecker {
  #offset = 0;

  constructor(
    readonly text: string,
    readonly file: string | undefined,
  ) {}

  check(): void {
    this.#value(0);
    this.#skip(SPACE);
    if (this.#offset < this.text.length) this.#expected('the end of the file', '; several items go in one [list]');
  }

  #value(depth: number): void {
    if (depth > LIMITS.nesting) this.#fail(`this JSON is nested more than ${LIMITS.nesting} deep`);
    if (this.#take('[')) this.#members(']', depth);
    else if (this.#take('{')) this.#members('}', depth);
    else if (this.#take('"')) this.#restOfString();
    else if (!this.#skip(LITERAL)) this.#expected('a value');
  }

  #members(closing: ']' | '}', depth: number): void {
    if (this.#take(closing)) return;
    do {
      if (closing === '}') this.#name();
      this.#value(depth + 1);
    } while (this.#take(','));
    if (!this.#take(closing)) this.#expected(`a comma or ${closing}`);
  }

  #name(): void {
    if (!this.#take('"')) this.#expected('a name in straight double quotation marks');
    this.#restOfString();
    if (!this.#take(':')) this.#expected('a colon');
  }

  #restOfString(): void {
    do this.#skip(UNESCAPED);
    while (this.#skip(ESCAPE));
    const next = this.text[this.#offset];
    if (next === '\\') this.#fail('this is not valid JSON: a backslash in a string must be written \\\\');
    if (next !== '"') this.#expected('the quotation mark that closes a string');
    this.#offset++;
  }

  /** Passes over any white space, and then over a sign if it comes next. */
  #take(sign: string): boolean {
    this.#skip(SPACE);
    if (this.text[this.#offset] !== sign) return false;
    this.#offset++;
    return true;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    if (!pattern.test(this.text)) return false;
    this.#offset = pattern.lastIndex;
    return true;
  }

  #expected(what: string, advice = ''): never {
    const found = this.#offset < this.text.length ? JSON.stringify(this.text[this.#offset]) : 'the end of the file';
    this.#fail(`this is not valid JSON: expected ${what}, but found ${found}${advice}`);
  }

  #fail(message: string): never {
    throw new BibtagError('input', message, new Locator(this.text, this.file).at(this.#offset));
  }
}

/** @throws BibtagError with the line and column, if the text is no JSON or is nested too deeply. */
export function parseJson(text: string, file: string | undefined): unknown {
  new SyntaxChecker(text, file).check();
  return JSON.parse(text);
}
