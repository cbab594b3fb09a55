// Turns the characters of a file into tokens, one at a time, because category codes may change on the way: The TeXbook, chapter 8.
import { asciiCharacter, Category, character, SPACE, type Token } from './token.js';

/** What a tokenizer needs from a scope. */
export interface Vocabulary {
  /** The category codes of ASCII. Any other character is a letter if Unicode says so, as in LuaTeX. */
  readonly categories: readonly Category[];
  command(name: string): Token;
  active(text: string): Token;
}

const NEW_LINE = 10;
const SPACE_CODE = 32;
const {
  command: ESCAPE,
  comment: COMMENT,
  endOfLine: END_OF_LINE,
  space: BLANK,
  ignored: IGNORED,
  active: ACTIVE,
  letter: LETTER,
  other: OTHER,
} = Category;

function categoryBeyondAscii(code: number): Category {
  return /\p{L}/u.test(String.fromCodePoint(code)) ? LETTER : OTHER;
}

const UP_TO_A_BRACE = /[^{}\\%]*(?:(?:\\[^]|%[^\n]*)[^{}\\%]*)*/y;
const SIGNS = new Map([
  [0x5c, ESCAPE],
  [0x7b, Category.beginGroup],
  [0x7d, Category.endGroup],
  [0x25, COMMENT],
]);
const usualBraces = new WeakMap<readonly Category[], boolean>();

function hasUsualBraces(categories: readonly Category[]): boolean {
  let isUsual = usualBraces.get(categories);
  if (isUsual === undefined) {
    const kinds = [...SIGNS.values()];
    isUsual = categories.every(
      (category, code) => (kinds.includes(category) ? category : undefined) === SIGNS.get(code),
    );
    usualBraces.set(categories, isUsual);
  }
  return isUsual;
}

/** A vocabulary with the same control sequences and frozen category codes, for text that is tokenized later. */
export function withCategories(vocabulary: Vocabulary, categories: readonly Category[]): Vocabulary {
  return { categories, command: (name) => vocabulary.command(name), active: (text) => vocabulary.active(text) };
}

export class Tokenizer {
  line = 1;
  #index = 0;
  /** TeX's states N, M and S. A line's end is `\par` in N and a space in M, and spaces count only in M. */
  #state: 'newLine' | 'middle' | 'skipping';

  /** A text without a `file`, such as a field, starts in the middle of a line, so a space at its start counts. */
  constructor(
    public text: string,
    readonly file: string | undefined,
    readonly vocabulary: Vocabulary,
  ) {
    this.#state = file === undefined ? 'middle' : 'newLine';
  }

  /** How much of the text has been read. */
  get index(): number {
    return this.#index;
  }

  /** The next token. A caller that reads many, and runs nothing between them, can pass `categories` to save the look-up. */
  next(categories = this.vocabulary.categories): Token | undefined {
    const { text, vocabulary } = this;
    let index = this.#index;
    while (index < text.length) {
      // Much of a style's file is indentation, which this passes over quickly.
      if (this.#state !== 'middle' && categories[SPACE_CODE] === BLANK)
        while (text.charCodeAt(index) === SPACE_CODE && index + 1 < text.length) index++;
      const code = text.codePointAt(index) ?? 0;
      const start = index;
      index += code < 0x10000 ? 1 : 2;
      const category = code === NEW_LINE ? END_OF_LINE : (categories[code] ?? categoryBeyondAscii(code));
      if (category === IGNORED || (category === BLANK && this.#state !== 'middle')) continue;
      this.#index = index;
      if (category === ESCAPE) return this.#controlSequence(categories);
      if (category === COMMENT) {
        this.#skipLine();
        index = this.#index;
      } else if (category === END_OF_LINE || category === BLANK) {
        const state = this.#state;
        if (category === END_OF_LINE) this.line++;
        this.#state = category === END_OF_LINE ? 'newLine' : 'skipping';
        if (state === 'middle') return SPACE;
        if (state === 'newLine') return vocabulary.command('par');
      } else {
        this.#state = 'middle';
        const sign = code < 0x10000 ? text.charAt(start) : text.slice(start, index);
        return category === ACTIVE ? vocabulary.active(sign) : character(sign, category);
      }
    }
    this.#index = index;
    return undefined;
  }

  /** Appends the letters and other plain characters that come next to `tokens`, faster than `next` would. */
  addWord(tokens: Token[], categories: readonly Category[]): void {
    const { text } = this;
    let index = this.#index;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const category = categories[code];
      if ((category !== LETTER && category !== OTHER) || code === NEW_LINE) break;
      tokens.push(asciiCharacter(code, category));
    }
    if (index > this.#index) this.#state = 'middle';
    this.#index = index;
  }

  /**
   * Passes over the rest of a group, and gives a tokenizer for what is in it. The end is found by a pattern, so
   * nothing is given if the group does not end, or if `\`, `{`, `}` and `%` do not have their usual category codes.
   */
  skipGroup(): Tokenizer | undefined {
    const { text, vocabulary } = this;
    const { categories } = vocabulary;
    if (!hasUsualBraces(categories)) return undefined;
    let end = this.#index;
    for (let depth = 1; depth > 0; depth += text[end++] === '{' ? 1 : -1) {
      UP_TO_A_BRACE.lastIndex = end;
      UP_TO_A_BRACE.test(text);
      end = UP_TO_A_BRACE.lastIndex;
      if (text[end] !== '{' && text[end] !== '}') return undefined;
    }
    const content = text.slice(this.#index, end - 1);
    const inner = new Tokenizer(content, this.file, withCategories(vocabulary, categories));
    inner.line = this.line;
    inner.#state = this.#state = 'middle';
    this.#index = end;
    for (let at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1)) this.line++;
    return inner;
  }

  /** The characters up to a mark, without tokenizing them. The mark is passed over, and so are `skipped` characters at the start. */
  verbatim(mark: string, skipped = 0): string {
    this.#index += skipped;
    const found = this.text.indexOf(mark, this.#index);
    const text = this.text.slice(this.#index, found < 0 ? undefined : found);
    this.#index += text.length + mark.length;
    this.line += (text + mark).split('\n').length - 1;
    this.#state = 'middle';
    return text;
  }

  /** The next character, which is not read yet. */
  peek(): string {
    return this.text.charAt(this.#index);
  }

  /** As `\endinput` does, lets the file end with the current line. */
  endAfterLine(): void {
    const end = this.text.indexOf('\n', this.#index);
    if (end >= 0) this.text = this.text.slice(0, end);
  }

  #skipLine(): void {
    const end = this.text.indexOf('\n', this.#index);
    this.#index = end < 0 ? this.text.length : end + 1;
    this.line++;
    this.#state = 'newLine';
  }

  /** A control word is a run of letters, and spaces after it are skipped. A control symbol is any one other character. */
  #controlSequence(categories: readonly Category[]): Token {
    const { text, vocabulary } = this;
    const start = this.#index;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if ((categories[code] ?? categoryBeyondAscii(code)) !== LETTER) break;
    }
    this.#index = end;
    this.#state = 'skipping';
    if (this.#index > start) return vocabulary.command(text.slice(start, this.#index));
    const sign = text.charAt(this.#index++);
    if (sign === '\n') this.line++;
    if (sign !== ' ') this.#state = sign === '\n' ? 'newLine' : 'middle';
    return vocabulary.command(sign === '\n' ? ' ' : sign);
  }
}
