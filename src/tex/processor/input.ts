// TeX's input stack, and the reading of arguments from it: The TeXbook, chapter 20. Nothing is expanded here.
import type { Position } from '../../support/diagnostics.js';
import { LimitError } from '../../support/limits.js';
import { groupAt, knownGroupAt } from './token-cache.js';
import {
  areSame,
  Category,
  END,
  END_GROUP,
  isCharacter,
  withoutOuterBraces,
  type Token,
  type Tokens,
} from './token.js';
import type { Tokenizer } from './tokenizer.js';

/** One level of the stack: a list of tokens, such as a macro's expansion, or a `source` that is tokenized as it is read. */
interface Frame {
  readonly tokens: Tokens;
  index: number;
  readonly source: Tokenizer | undefined;
  /** The frame that is read when this one is used up. Without one, the input ends here. */
  readonly outer: Frame | undefined;
  readonly depth: number;
}

const DEEPEST = 10_000;
/**
 * The usual limit on work, which is counted in the tokens that macros produce. A real style needs under a million for an entry.
 * Reading a file takes work off the count again, so that only expansion can reach the limit.
 */
const EXPANSION_LIMIT = 6_000_000;
const WORK_OF_A_CALL = 4;
/** The work that is counted for a command that looks for a file or keeps a record, since a loop of those costs more. */
export const WORK_OF_A_RECORD = 2000;

export const endlessMacro = (): LimitError =>
  new LimitError('a macro does not stop expanding; check whether it calls itself');

export class Input {
  #frame: Frame = { tokens: [], index: 0, source: undefined, outer: undefined, depth: 0 };
  #work = 0;
  #expansionLimit = EXPANSION_LIMIT;
  /** The file that a token was last read from. */
  source: Tokenizer | undefined;

  get position(): Position {
    return { file: this.source?.file, line: this.source?.line };
  }

  /** The work since the limit was last renewed. */
  get work(): number {
    return this.#work;
  }

  /** Starts the count again, as for each entry and each field. */
  renewExpansionLimit(limit = EXPANSION_LIMIT): void {
    this.#expansionLimit = limit;
    this.#work = 0;
  }

  next(): Token {
    for (;;) {
      const frame = this.#frame;
      const token =
        frame.index < frame.tokens.length ? frame.tokens[frame.index++] : frame.source && this.#read(frame.source);
      if (token) return token;
      if (!frame.outer) return END;
      this.#frame = frame.outer;
    }
  }

  #read(source: Tokenizer, categories?: readonly Category[]): Token | undefined {
    if (source.file !== undefined) {
      this.source = source;
      // Reading on in a file is progress. Without this, the macros of a long document would add up to the limit.
      if (this.#work > 0) this.#work -= 2;
    }
    const token = source.next(categories);
    if (token?.category === Category.command && !token.meaning && source.file) token.firstSeen ??= this.position;
    return token;
  }

  /** Counts work towards the limit that stops an endless macro. */
  spend(work: number): void {
    if ((this.#work += work + WORK_OF_A_CALL) > this.#expansionLimit || this.#frame.depth > DEEPEST)
      throw endlessMacro();
  }

  /** Puts tokens in front of the input. Used-up frames are dropped first, so a macro that ends by calling itself needs no stack. */
  push(tokens: Tokens, source?: Tokenizer): void {
    this.spend(tokens.length + (source ? source.text.length : 0));
    if (tokens.length === 0 && !source) return;
    let outer = this.#frame;
    while (outer.outer && outer.index >= outer.tokens.length && !outer.source) outer = outer.outer;
    this.#frame = { tokens, index: 0, source, outer, depth: outer.depth + 1 };
  }

  /** Puts back the token that has just been read. */
  back(token: Token): void {
    const frame = this.#frame;
    if (frame.index > 0 && frame.tokens[frame.index - 1] === token) frame.index--;
    else if (token !== END) this.push([token]);
  }

  /** Calls `read` with some tokens, or a file, as the whole input. The earlier input then goes on where it was. */
  within<Result>(tokens: Tokens, read: () => Result, source?: Tokenizer): Result {
    const outer = this.#frame;
    const outerSource = this.source;
    // This nests on JavaScript's stack too, which is smaller than ours, so it counts as many frames.
    this.#frame = { tokens, index: 0, source, outer: undefined, depth: outer.depth + 20 };
    this.spend(0);
    try {
      const result = read();
      this.source = outerSource;
      return result;
    } finally {
      this.#frame = outer;
    }
  }

  /** The source that the next token will come from, unless it comes from a macro. Only there can text be read verbatim. */
  get directSource(): Tokenizer | undefined {
    let frame: Frame | undefined = this.#frame;
    while (frame && frame.index >= frame.tokens.length && !frame.source) frame = frame.outer;
    return frame && frame.index >= frame.tokens.length ? frame.source : undefined;
  }

  /** Reads on from a letter of a field, through that field's letters and single spaces, and gives them as text. */
  wordsFrom({ text: first, field }: Token): string {
    const frame = this.#frame;
    const { tokens } = frame;
    let text = first;
    for (let index = frame.index, gap = ''; index < tokens.length; index++) {
      const token = tokens[index];
      if (token?.field !== field) break;
      if (token?.category === Category.letter) {
        text += gap + token.text;
        gap = '';
        frame.index = index + 1;
      } else if (token?.category === Category.space && !gap) gap = ' ';
      else break;
    }
    return text;
  }

  nextNonSpace(): Token {
    let token = this.next();
    while (token.category === Category.space) token = this.next();
    return token;
  }

  /** The rest of a group whose opening brace has been read. */
  restOfGroup(): Tokens {
    const frame = this.#frame;
    const group = frame.source ? undefined : groupAt(frame.tokens, frame.index);
    if (!group) return this.#gatherGroup();
    frame.index += group.length + 1;
    return group;
  }

  #gatherGroup(): Tokens {
    const tokens: Token[] = [];
    let source = this.directSource === this.#frame.source ? this.#frame.source : undefined;
    const categories = source?.vocabulary.categories;
    for (let depth = 1; ;) {
      if (source && categories) this.#readWord(source, tokens, categories);
      let token = source && this.#read(source, categories);
      if (!token) {
        source = undefined;
        token = this.next();
      }
      const { category } = token;
      if (category === Category.beginGroup) depth++;
      else if (token === END || (category === Category.endGroup && --depth === 0)) return tokens;
      tokens.push(token);
    }
  }

  #readWord(source: Tokenizer, tokens: Token[], categories: readonly Category[]): void {
    const { length } = tokens;
    source.addWord(tokens, categories);
    if (source.file !== undefined) this.#work = Math.max(0, this.#work - 2 * (tokens.length - length));
  }

  /** An undelimited argument: the next token that is no space, or if that is `{`, the group without its braces. */
  argument(): Tokens {
    const frame = this.#frame;
    const known = knownGroupAt(frame.tokens, frame.index + 1);
    if (known) {
      frame.index += known.length + 2;
      return known;
    }
    const token = this.nextNonSpace();
    if (token.category === Category.beginGroup) return this.restOfGroup();
    if (token.category === Category.endGroup) this.back(token);
    return token === END || token.category === Category.endGroup ? [] : [token];
  }

  /** All the undelimited arguments in a list: `a {bc} d` has three. */
  argumentsIn(tokens: Tokens): Tokens[] {
    return this.within(tokens, () => {
      const values: Tokens[] = [];
      for (let token = this.nextNonSpace(); token !== END; token = this.nextNonSpace())
        values.push(token.category === Category.beginGroup ? this.restOfGroup() : [token]);
      return values;
    });
  }

  /** Most of a style's definitions are never used, so an argument that comes straight from a file becomes tokens only on demand. */
  deferredArgument(): () => Tokens {
    const source = this.directSource;
    const token = source?.file === undefined ? undefined : this.nextNonSpace();
    const inner =
      token?.category === Category.beginGroup && this.directSource === source ? source?.skipGroup() : undefined;
    if (!inner && token) this.back(token);
    let tokens = inner ? undefined : this.argument();
    return () => (tokens ??= this.within([], () => this.#gatherGroup(), inner));
  }

  /** Passes over some tokens if they all come next, and says whether they do. */
  skipAll(wanted: Tokens): boolean {
    const read: Token[] = [];
    for (const expected of wanted) {
      const token = this.next();
      if (token !== END) read.push(token);
      if (areSame(token, expected)) continue;
      this.push(read);
      return false;
    }
    return true;
  }

  /**
   * A delimited argument: the shortest list with balanced braces that the delimiter follows. Braces around all of it are removed.
   * With `mustEnd`, an argument that runs away to the end of a file is empty, and the rest of the file is still read.
   */
  until(delimiter: Tokens, mustEnd = false): Tokens {
    const tokens: Token[] = [];
    const last = delimiter.at(-1);
    let depth = 0;
    for (let token = this.next(); token !== END; token = this.next()) {
      tokens.push(token);
      const start = tokens.length - delimiter.length;
      if (depth === 0 && areSame(token, last) && delimiter.every((mark, index) => areSame(mark, tokens[start + index])))
        return withoutOuterBraces(tokens.slice(0, start));
      if (token.category === Category.beginGroup) depth++;
      else if (token.category === Category.endGroup && --depth < 0) {
        this.back(token);
        return tokens.slice(0, -1);
      }
    }
    if (!mustEnd || !this.#frame.source) return tokens;
    this.push(tokens);
    return [];
  }

  /** Passes over a character, and any spaces before it, if it comes next. */
  skip(text: string): boolean {
    if (knownGroupAt(this.#frame.tokens, this.#frame.index + 1)) return false;
    const token = this.nextNonSpace();
    if (isCharacter(token, text)) return true;
    this.back(token);
    return false;
  }

  /** LaTeX's optional argument, if one comes next. A `]` inside braces does not end it. */
  optional(opening = '[', closing = ']'): Tokens | undefined {
    if (!this.skip(opening)) return undefined;
    const tokens: Token[] = [];
    for (let token = this.next(); token !== END && !isCharacter(token, closing); token = this.next()) {
      tokens.push(token);
      if (token.category === Category.beginGroup)
        for (const inner of [...this.restOfGroup(), END_GROUP]) tokens.push(inner);
    }
    return withoutOuterBraces(tokens);
  }
}
