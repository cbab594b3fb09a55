// Turns the characters of a file into tokens, one at a time, because category codes may change on the way: The TeXbook, chapter 8.
import { CATEGORY, character, SPACE, type Token } from './token.js';

export interface Lexicon {
  categoryOf(code: number): number;
  command(name: string): Token;
  active(text: string): Token;
}

const NEW_LINE = 10;

export class Tokenizer {
  line = 1;
  #index = 0;
  #state: 'newLine' | 'middle' | 'skipping';

  /** A text without a `file` is a piece of a line. */
  constructor(
    public text: string,
    readonly file: string | undefined,
    readonly lexicon: Lexicon,
  ) {
    this.#state = file === undefined ? 'middle' : 'newLine';
  }

  next(): Token | undefined {
    const { text, lexicon } = this;
    while (this.#index < text.length) {
      const code = text.codePointAt(this.#index) ?? 0;
      const own = code < 0x10000 ? text.charAt(this.#index) : String.fromCodePoint(code);
      this.#index += own.length;
      const category = code === NEW_LINE ? CATEGORY.endOfLine : lexicon.categoryOf(code);
      if (category === CATEGORY.command) return this.#controlSequence();
      if (category === CATEGORY.comment) this.#skipLine();
      else if (category === CATEGORY.endOfLine || category === CATEGORY.space) {
        const state = this.#state;
        if (category === CATEGORY.endOfLine) this.line++;
        this.#state = category === CATEGORY.endOfLine || state === 'newLine' ? 'newLine' : 'skipping';
        if (state === 'middle') return SPACE;
        if (state === 'newLine' && category === CATEGORY.endOfLine) return lexicon.command('par');
      } else if (category !== CATEGORY.ignored) {
        this.#state = 'middle';
        return category === CATEGORY.active ? lexicon.active(own) : character(own, category);
      }
    }
    return undefined;
  }

  /** The characters up to a mark, as they are. The mark is passed over. */
  verbatim(mark: string): string {
    const found = this.text.indexOf(mark, this.#index);
    const text = this.text.slice(this.#index, found < 0 ? undefined : found);
    this.#index += text.length + mark.length;
    this.line += (text + mark).split('\n').length - 1;
    this.#state = 'middle';
    return text;
  }

  /** The next character, as it is. */
  peek(): string {
    return this.text.charAt(this.#index);
  }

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

  #controlSequence(): Token {
    const { text, lexicon } = this;
    const start = this.#index;
    while (this.#index < text.length && lexicon.categoryOf(text.charCodeAt(this.#index)) === CATEGORY.letter)
      this.#index++;
    this.#state = 'skipping';
    if (this.#index > start) return lexicon.command(text.slice(start, this.#index));
    const sign = text.charAt(this.#index++);
    if (sign === '\n') this.line++;
    if (sign !== ' ') this.#state = sign === '\n' ? 'newLine' : 'middle';
    return lexicon.command(sign === '\n' ? ' ' : sign);
  }
}
