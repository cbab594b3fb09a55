// TeX's tokens and their meanings: The TeXbook, chapters 7 and 20.
import type { Position } from '../../support/diagnostics.js';

/** Category codes. Those from `argument` on are ours, and no character has them. The build puts in their numbers. */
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
  /** Stands for an argument in the body of a macro. */
  argument = 16,
  /** Follows the last token that may be read. */
  end = 17,
}

const LAST_ASSIGNABLE: number = Category.comment;

export function isAssignableCategory(value: number): value is Category {
  return value >= 0 && value <= LAST_ASSIGNABLE;
}

export type Tokens = readonly Token[];

export interface Macro {
  readonly kind: 'macro';
  /** What stands before the first parameter, and then what ends each parameter; mostly nothing. */
  readonly delimiters: readonly Tokens[];
  readonly body: Tokens;
  /** Makes the first parameter optional, as in LaTeX. */
  readonly defaultArgument?: Tokens;
  /** It is not expanded in an `\edef`. */
  readonly isProtected?: boolean;
}

export interface Expandable {
  readonly kind: 'expandable';
  /** The name that it was made under, which `\let` does not change. */
  readonly name?: string;
  /** What it returns is not expanded further in an `\edef`. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most push their result instead
  readonly expand: () => Tokens | void;
  readonly role?: 'if' | 'else' | 'or' | 'fi';
}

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
  /** A constant has none. */
  readonly set?: (value: number | Tokens, isGlobal: boolean) => void;
}

export type Meaning =
  | Macro
  | Expandable
  | Command
  | Register
  | { readonly kind: 'character'; readonly token: Token }
  /** Anything else that groups must restore. */
  | { readonly kind: 'value'; readonly value: unknown };

export class Token {
  /** Only for a control sequence or an active character. */
  meaning: Meaning | undefined = undefined;
  /** The depth of the group in which the meaning was set. */
  level = 0;
  /** No file may replace the meaning, or while the processor `isGuarding`, one that is guarded. */
  isFixed = false;
  isGuarded = false;
  /** Where a file first had it while it had no meaning. */
  firstSeen: Position | undefined = undefined;

  /** `field` is that of an entry, if the token comes from its value. */
  constructor(
    readonly category: Category,
    readonly text: string,
    readonly field?: string,
  ) {}
}

export const END = new Token(Category.end, '');

const ASCII_END = 128;
/** By category and code. Most characters are here, and are found without making a key. */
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

/** Characters that mean only themselves, as `\string` gives them. */
export function fromString(text: string): Token[] {
  const tokens: Token[] = [];
  for (const own of text) tokens.push(own === ' ' ? SPACE : character(own));
  return tokens;
}

/** As `\detokenize` writes them. */
export function toSource(tokens: Tokens): string {
  let source = '';
  for (const { category, text } of tokens) {
    if (category === Category.command) source += /^[a-zA-Z@]/.test(text) ? `\\${text} ` : `\\${text}`;
    else source += category === Category.argument ? `#${text}` : category === Category.parameter ? '##' : text;
  }
  return source;
}

export function trimmed(tokens: Tokens): Tokens {
  const isBlank = ({ category, text }: Token): boolean =>
    category === Category.space || (category === Category.command && text === 'par');
  return tokens.slice(
    Math.max(
      0,
      tokens.findIndex((token) => !isBlank(token)),
    ),
    tokens.findLastIndex((token) => !isBlank(token)) + 1,
  );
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

/** Divides at a character that is outside all braces. */
export function splitAt(tokens: Tokens, separator: string): Tokens[] {
  const pieces: Tokens[] = [];
  let start = 0;
  for (let index = 0, depth = 0; index < tokens.length; index++) {
    const { category, text } = tokens[index] ?? END;
    if (category === Category.beginGroup) depth++;
    else if (category === Category.endGroup) depth--;
    if (depth !== 0 || text !== separator || category === Category.command) continue;
    pieces.push(tokens.slice(start, index));
    start = index + 1;
  }
  pieces.push(tokens.slice(start));
  return pieces;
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

/** A macro that makes its tokens only if they are needed. */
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

  /** Hears of each use. */
  touch(): void {
    return;
  }
}

/** Reads `#1` and `##` in the body of a definition. */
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
