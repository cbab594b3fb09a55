// The meanings of control sequences, and TeX's save stack. An assignment is undone at the end of the group in which it was
// made, unless it is global: The TeXbook, chapter 5.
import { LimitError } from '../../support/limits.js';
import { memoised } from '../../support/memoised.js';
import { Category, Token, type Meaning } from './token.js';
import type { Vocabulary } from './tokenizer.js';

const SPECIAL = new Map([
  ['\\', Category.command],
  ['{', Category.beginGroup],
  ['}', Category.endGroup],
  ['$', Category.math],
  ['&', Category.alignment],
  ['\n', Category.endOfLine],
  ['#', Category.parameter],
  ['^', Category.superscript],
  ['_', Category.subscript],
  ['\0', Category.ignored],
  [' ', Category.space],
  ['\t', Category.space],
  ['~', Category.active],
  ['%', Category.comment],
]);
const DEEPEST_GROUP = 1000;
const MOST_NAMES = 1_000_000;

function initialCategory(code: number): Category {
  const sign = String.fromCharCode(code);
  return SPECIAL.get(sign) ?? (/[a-zA-Z]/.test(sign) ? Category.letter : Category.other);
}

interface Saved {
  readonly token: Token;
  readonly meaning: Meaning | undefined;
  readonly level: number;
}

/** A value that groups restore. */
export class Variable<Value> {
  readonly #slot = new Token(Category.command, '');

  constructor(
    readonly scope: Scope,
    value: Value,
  ) {
    this.#slot.meaning = { kind: 'value', value };
  }

  get value(): Value {
    return (this.#slot.meaning as { readonly value: Value }).value;
  }

  set(value: Value, isGlobal = false): void {
    this.scope.assign(this.#slot, { kind: 'value', value }, isGlobal);
  }
}

export class Scope implements Vocabulary {
  readonly #commands = new Map<string, Token>();
  readonly #actives = new Map<string, Token>();
  readonly #saved: Saved[] = [];
  /** For each open group, where its part of the save stack starts, and the tokens that `\aftergroup` has saved for it. */
  readonly #groups: { readonly start: number; after: Token[] | undefined }[] = [];
  readonly #categories = new Variable(
    this,
    Array.from({ length: 128 }, (_, code) => initialCategory(code)),
  );
  /** While this is set, it collects the meanings that global assignments replace, so that `replaceGlobal` can undo them. */
  journal: Map<Token, Meaning | undefined> | undefined;
  /** The depth of groups at which the journal was begun. */
  journalDepth = 0;
  /** Gives a name its meaning when it is first met. expl3 has too many variants of its functions to define them all. */
  meaningOfNew: ((name: string) => Meaning | undefined) | undefined;
  /** Gives the meaning that a name has in another processor, when this one first meets the name. */
  inherit: ((name: string) => Meaning | undefined) | undefined;

  get depth(): number {
    return this.#groups.length;
  }

  get categories(): readonly Category[] {
    return this.#categories.value;
  }

  setCategory(code: number, category: Category, isGlobal = false): void {
    if (code < 128) this.#categories.set(this.#categories.value.with(code, category), isGlobal);
  }

  /** Gives a function that brings the present category codes back. */
  saveCategories(): () => void {
    const { value } = this.#categories;
    return () => {
      this.#categories.set(value);
    };
  }

  /** Looks up commands with a prefix: `family('c@')('page')` is `\c@page`. Joining the strings each time is slow. */
  family(prefix: string): (name: string) => Token {
    return memoised((name) => this.command(prefix + name));
  }

  get commands(): Iterable<Token> {
    return this.#commands.values();
  }

  command(name: string): Token {
    let token = this.#commands.get(name);
    if (token) return token;
    if (this.#commands.size > MOST_NAMES) throw new LimitError(`more than ${MOST_NAMES} commands are defined`);
    this.#commands.set(name, (token = new Token(Category.command, name)));
    if (this.meaningOfNew) token.meaning = this.meaningOfNew(name);
    if (this.inherit) token.meaning ??= this.inherit(name);
    return token;
  }

  active(text: string): Token {
    let token = this.#actives.get(text);
    if (!token) this.#actives.set(text, (token = new Token(Category.active, text)));
    return token;
  }

  meaningOf(name: string): Meaning | undefined {
    return (this.inherit ? this.command(name) : this.#commands.get(name))?.meaning;
  }

  /** The old meaning is saved once for each group: `level` shows whether this group has saved it already. */
  assign(token: Token, meaning: Meaning | undefined, isGlobal = false): void {
    const level = isGlobal ? 0 : this.#groups.length;
    if (token.meaning === meaning && (token.level === 0 || !isGlobal)) return;
    if (level === 0 && this.journal && !this.journal.has(token)) this.journal.set(token, this.#earlierMeaning(token));
    if (level > 0 && token.level !== level) this.#saved.push({ token, meaning: token.meaning, level: token.level });
    token.meaning = meaning;
    token.level = level;
  }

  /** Puts back a meaning from the journal. */
  replaceGlobal(token: Token, meaning: Meaning | undefined): void {
    token.meaning = meaning;
    token.level = 0;
  }

  /** The meaning that a token had when the journal began. A local assignment since then has moved it to the save stack. */
  #earlierMeaning(token: Token): Meaning | undefined {
    const start = this.#groups[this.journalDepth]?.start ?? this.#saved.length;
    const saved =
      token.level > this.journalDepth ? this.#saved.slice(start).find((entry) => entry.token === token) : undefined;
    return (saved ?? token).meaning;
  }

  beginGroup(): void {
    if (this.#groups.push({ start: this.#saved.length, after: undefined }) > DEEPEST_GROUP)
      throw new LimitError(`groups are nested more than ${DEEPEST_GROUP} deep`);
  }

  afterGroup(token: Token): void {
    const group = this.#groups.at(-1);
    if (group) (group.after ??= []).push(token);
  }

  /** Restores the saved meanings, except where a global assignment has come since. Gives the tokens of `\aftergroup`. */
  endGroup(): Token[] | undefined {
    const group = this.#groups.pop();
    while (group && this.#saved.length > group.start) {
      const saved = this.#saved.pop();
      if (!saved || saved.token.level === 0) continue;
      saved.token.meaning = saved.meaning;
      saved.token.level = saved.level;
    }
    return group?.after;
  }
}
