// TeX's tokens and their meanings: The TeXbook, chapters 7 and 20.
import type { Position } from '../../support/diagnostics.js';

/** TeX's category codes (chapter 7). `argument` and `end` are added here, for tokens that no character can produce. */
export enum Category {
  command = 0,
  beginGroup = 1,
  endGroup = 2,
  math = 3,
  alignment = 4,
  endOfLine = 5,
  parameter = 6,
  superscript = 7,
  subscript = 8,
  ignored = 9,
  space = 10,
  letter = 11,
  other = 12,
  active = 13,
  comment = 14,
  /** A `#1` in a macro's replacement text. The token's text is the digit. */
  argument = 16,
  /** The token `END`, which the input gives when it has no more. */
  end = 17,
}

const LAST_ASSIGNABLE: number = Category.comment;

export function isAssignableCategory(value: number): value is Category {
  return value >= 0 && value <= LAST_ASSIGNABLE;
}

export type Tokens = readonly Token[];

export interface Macro {
  readonly kind: 'macro';
  /** The parameter text, cut at its parameters: for `\def\pair(#1,#2){…}`, the lists `(`, `,` and `)`. */
  readonly delimiters: readonly Tokens[];
  /** The replacement text. */
  readonly body: Tokens;
  /** The `x` of `\newcommand\name[1][x]{…}`, which makes the first argument optional. */
  readonly defaultArgument?: Tokens;
  /** A `\protected` macro is not expanded in an `\edef`. */
  readonly isProtected?: boolean;
}

/** A command written in TypeScript that acts during expansion, as `\csname` and `\ifx` do, and so also in an `\edef`. */
export interface Expandable {
  readonly kind: 'expandable';
  /** The name that it was made under, which `\let` does not change. */
  readonly name?: string;
  /** Tokens that this pushes are expanded again. An `\edef` keeps those that it returns as they are, as for `\the`. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most push their result instead
  readonly expand: () => Tokens | void;
  /** Skipping a branch has to recognise nested conditionals without expanding them. */
  readonly role?: 'if' | 'else' | 'or' | 'fi';
}

/** A command written in TypeScript that is executed and not expanded, as `\def` is. An `\edef` leaves it alone. */
export interface Command {
  readonly kind: 'command';
  /** The name that it was made under, which `\let` does not change. */
  readonly name?: string;
  readonly run: () => void;
  /** The definition, if `\NewDocumentCommand` made it. */
  readonly xparse?: { readonly signature: Tokens; readonly body: Tokens };
}

export interface Register {
  readonly kind: 'register';
  readonly type: 'count' | 'dimen' | 'skip' | 'toks';
  readonly get: () => number | Tokens;
  /** A constant, such as `\z@` or one from `\chardef`, cannot be set. */
  readonly set?: (value: number | Tokens, isGlobal: boolean) => void;
}

export type Meaning =
  | Macro
  | Expandable
  | Command
  | Register
  /** An implicit character, as after `\let\bgroup={`. */
  | { readonly kind: 'character'; readonly token: Token }
  /** A value that is kept as a meaning so that groups restore it, such as the state of a toggle. */
  | { readonly kind: 'value'; readonly value: unknown };

/** A processor has one object for each control sequence, which carries its meaning. So expansion looks no name up. */
export class Token {
  /** Only a control sequence or an active character has a meaning. */
  meaning: Meaning | undefined = undefined;
  /** The depth of the group in which the meaning was set. */
  level = 0;
  /** Assignments to a fixed token are ignored. */
  isFixed = false;
  /** Assignments to a guarded token are ignored while the processor `isGuarding`: a class cannot redefine `\input`. */
  isGuarded = false;
  /** The place where a file first used the token while it was undefined, for the warning about it. */
  firstSeen: Position | undefined = undefined;

  /** `field` names the field of an entry, such as `title`, whose value the token comes from. */
  constructor(
    readonly category: Category,
    readonly text: string,
    readonly field?: string,
  ) {}
}

export const END = new Token(Category.end, '');

const ASCII_END = 128;
/** Character tokens are shared. Those of ASCII are indexed by category and code, which is quicker than a map. */
const asciiCharacters = Array<Token | undefined>(ASCII_END * (Category.end + 1)).fill(undefined);
const otherCharacters = new Map<string, Token>();

export function asciiCharacter(code: number, category: Category): Token {
  return (asciiCharacters[category * ASCII_END + code] ??= new Token(category, String.fromCharCode(code)));
}

export function character(text: string, category: Category = Category.other): Token {
  const code = text.length === 1 ? text.charCodeAt(0) : ASCII_END;
  if (code < ASCII_END) return asciiCharacter(code, category);
  const key = String.fromCharCode(category) + text;
  let token = otherCharacters.get(key);
  if (!token) otherCharacters.set(key, (token = new Token(category, text)));
  return token;
}

export const BEGIN_GROUP = character('{', Category.beginGroup);
export const END_GROUP = character('}', Category.endGroup);
export const SPACE = character(' ', Category.space);

export function hasMeaning({ category }: Token): boolean {
  return category === Category.command || category === Category.active;
}

export function areSame(a: Token | undefined, b: Token | undefined): boolean {
  return a === b || (a !== undefined && a.category === b?.category && a.text === b.text && !hasMeaning(a));
}

export function areSameLists(a: Tokens, b: Tokens): boolean {
  return a.length === b.length && a.every((token, index) => areSame(token, b[index]));
}

export function isCharacter(token: Token | undefined, text: string): boolean {
  return token?.text === text && token.category !== Category.command;
}

export function inGroup(tokens: Tokens): Token[] {
  return [BEGIN_GROUP, ...tokens, END_GROUP];
}

/** An optional argument. Its braces keep a `]` in it from ending it. */
export function inBrackets(tokens: Tokens): Token[] {
  return [character('['), ...inGroup(tokens), character(']')];
}

/** Text as `\string` gives it: a space has category 10, and every other character 12. */
export function fromString(text: string): Token[] {
  const tokens: Token[] = [];
  for (const sign of text) tokens.push(sign === ' ' ? SPACE : character(sign));
  return tokens;
}

/** Tokens as `\detokenize` writes them: a control word is followed by a space, and `#` is doubled. */
export function toSource(tokens: Tokens): string {
  let source = '';
  for (const { category, text } of tokens) {
    if (category === Category.command) source += /^[a-zA-Z@]/.test(text) ? `\\${text} ` : `\\${text}`;
    else source += category === Category.argument ? `#${text}` : category === Category.parameter ? '##' : text;
  }
  return source;
}

/** Tokens without the spaces and `\par`s at their ends. */
export function trimmed(tokens: Tokens): Tokens {
  const isBlank = ({ category, text }: Token): boolean =>
    category === Category.space || (category === Category.command && text === 'par');
  const start = tokens.findIndex((token) => !isBlank(token));
  return start < 0 ? [] : tokens.slice(start, tokens.findLastIndex((token) => !isBlank(token)) + 1);
}

/** The index of the brace that closes a group, or -1. `start` is just inside the group. */
export function endOfGroup(tokens: Tokens, start: number): number {
  for (let index = start, depth = 1; index < tokens.length; index++) {
    const category = tokens[index]?.category;
    if (category === Category.beginGroup) depth++;
    else if (category === Category.endGroup && --depth === 0) return index;
  }
  return -1;
}

export function withoutOuterBraces(tokens: Tokens): Tokens {
  const isGroup = tokens[0]?.category === Category.beginGroup && endOfGroup(tokens, 1) === tokens.length - 1;
  return isGroup ? tokens.slice(1, -1) : tokens;
}

/** Divides tokens at a character that is outside all braces. */
export function splitAt(tokens: Tokens, separator: string): Tokens[] {
  const lists: Tokens[] = [];
  let start = 0;
  for (let index = 0, depth = 0; index < tokens.length; index++) {
    const { category, text } = tokens[index] ?? END;
    if (category === Category.beginGroup) depth++;
    else if (category === Category.endGroup) depth--;
    if (depth !== 0 || text !== separator || category === Category.command) continue;
    lists.push(tokens.slice(start, index));
    start = index + 1;
  }
  lists.push(tokens.slice(start));
  return lists;
}

/** The items of a list with commas, without the spaces and the braces around each. */
export function commaList(tokens: Tokens): Tokens[] {
  return splitAt(tokens, ',')
    .map(trimmed)
    .filter((item) => item.length > 0)
    .map(withoutOuterBraces);
}

/** The pairs of `key=value, key`. */
export function keyValues(tokens: Tokens): [key: string, value: Tokens | undefined][] {
  return commaList(tokens).map((item) => {
    const [key = []] = splitAt(item, '=');
    return [
      toSource(key).trim(),
      key.length < item.length ? withoutOuterBraces(trimmed(item.slice(key.length + 1))) : undefined,
    ];
  });
}

const NO_DELIMITERS: readonly Tokens[] = [[]];

/** All macros are made here, so that V8 sees objects of one shape. */
export function macroOf(
  body: Tokens,
  isProtected = false,
  delimiters = NO_DELIMITERS,
  defaultArgument?: Tokens,
): Macro {
  return { kind: 'macro', delimiters, body, defaultArgument, isProtected };
}

/** A macro whose replacement text is made on first use. A list uses few of the macros that a style's files define. */
export class DeferredMacro implements Macro {
  readonly kind = 'macro';
  #body: Tokens | undefined;

  constructor(
    readonly make: () => Tokens,
    readonly delimiters = NO_DELIMITERS,
    readonly defaultArgument?: Tokens,
    readonly isProtected = false,
  ) {}

  get body(): Tokens {
    this.touch();
    return (this.#body ??= this.make());
  }

  /** Called on each use of the replacement text. A subclass can record from this which fields a style has looked at. */
  touch(): void {
    return;
  }
}

/** Makes a replacement text: `#1` becomes one token of the category `argument`, and `##` becomes `#` (chapter 20). */
export function toBody(tokens: Tokens): Tokens {
  if (!tokens.some(({ category }) => category === Category.parameter)) return tokens;
  const body: Token[] = [];
  let isAfterSign = false;
  for (const token of tokens) {
    if (isAfterSign)
      body.push(token.category === Category.parameter ? token : character(token.text, Category.argument));
    else if (token.category !== Category.parameter) body.push(token);
    isAfterSign = !isAfterSign && token.category === Category.parameter;
  }
  return body;
}

/** A macro with undelimited parameters, as `\newcommand` makes it. */
export function macroWith(
  parameters: number,
  source: Tokens | (() => Tokens),
  { defaultArgument, isProtected }: Partial<Macro> = {},
): Macro {
  const delimiters = Array.from({ length: parameters + 1 }, (): Tokens => []);
  if (typeof source === 'function')
    return new DeferredMacro(() => toBody(source()), delimiters, defaultArgument, isProtected);
  return macroOf(toBody(source), isProtected, delimiters, defaultArgument);
}
