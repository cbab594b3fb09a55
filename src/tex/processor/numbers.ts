// Reads numbers and lengths: The TeXbook, chapter 24, and e-TeX's expressions. A length is in scaled points.
import { charactersOf } from './token-cache.js';
import { RELAX, type Processor } from './processor.js';
import { Category, END, fromString, isCharacter, type Register, type Token, type Tokens } from './token.js';

export const POINT = 65_536;
const UNITS = Object.entries({
  pt: 1,
  em: 10,
  ex: 4.3,
  mm: 2.845,
  cm: 28.45,
  in: 72.27,
  bp: 1.004,
  pc: 12,
  sp: 1 / POINT,
  mu: 0.55,
  fil: 0,
});

/** Expands up to the next token that is no space, and reads that. */
export function nextSignificant(tex: Processor): Token {
  let token = tex.nextExpanded();
  while (token.category === Category.space) token = tex.nextExpanded();
  return token;
}

/** Passes over a word such as "plus", if it comes next. */
export function skipKeyword(tex: Processor, word: string): boolean {
  const read: Token[] = [];
  for (const letter of word) {
    const token = read.length > 0 ? tex.nextExpanded() : nextSignificant(tex);
    if (token !== END) read.push(token);
    if (isCharacter(token, letter)) continue;
    tex.push(read);
    return false;
  }
  return true;
}

function skipOneSpace(tex: Processor, token = tex.nextExpanded()): void {
  if (token.category !== Category.space) tex.back(token);
}

function readSign(tex: Processor): [sign: number, next: Token] {
  let sign = 1;
  for (;;) {
    const token = nextSignificant(tex);
    if (isCharacter(token, '-')) sign = -sign;
    else if (!isCharacter(token, '+')) return [sign, token];
  }
}

function readDigits(tex: Processor, first: Token, pattern: RegExp): string {
  let digits = '';
  let token = first;
  for (; token.category !== Category.command && pattern.test(token.text); token = tex.nextExpanded())
    digits += token.text;
  skipOneSpace(tex, token);
  return digits;
}

function valueOf(register: Register): number {
  const value = register.get();
  return typeof value === 'number' ? value : 0;
}

/** TeX's ⟨number⟩: a register, or digits as in `65`, `"41` and `'101`, or a character's code. A missing number is zero. */
export function readNumber(tex: Processor): number {
  const [sign, token] = readSign(tex);
  if (token.category === Category.command && !token.meaning) tex.listener.undefinedValue?.(token);
  if (token.meaning?.kind === 'register') return sign * valueOf(token.meaning);
  if (isCharacter(token, '`')) {
    const code = tex.next().text.codePointAt(0) ?? 0;
    skipOneSpace(tex);
    return sign * code;
  }
  if (isCharacter(token, '"')) return sign * parseInt(`0${readDigits(tex, tex.nextExpanded(), /^[\dA-F]$/)}`, 16);
  if (isCharacter(token, "'")) return sign * parseInt(`0${readDigits(tex, tex.nextExpanded(), /^[0-7]$/)}`, 8);
  return sign * Math.min(Number(readDigits(tex, token, /^\d$/)), 2 ** 31 - 1) || 0;
}

/** TeX's ⟨dimen⟩, such as `1.5em` or `2\parindent`. The units `em` and `ex` are those of a 10pt font. */
export function readLength(tex: Processor): number {
  tex.listener.length?.();
  const [sign, token] = readSign(tex);
  const register = token.meaning?.kind === 'register' ? token.meaning : undefined;
  if (register && register.type !== 'count') return sign * valueOf(register);
  const factor = sign * (register ? valueOf(register) : Number(readDigits(tex, token, /^[\d.]$/)) || 0);
  const next = nextSignificant(tex);
  if (next.meaning?.kind === 'register') return Math.round(factor * valueOf(next.meaning));
  // An undefined command in the place of a unit is taken for a length of a package that is not loaded.
  if (next.category === Category.command && !next.meaning) return 0;
  tex.back(next);
  const [unit, points = 0] = UNITS.find(([name]) => skipKeyword(tex, name)) ?? [];
  while (unit === 'fil' && skipKeyword(tex, 'l'));
  if (unit) skipOneSpace(tex);
  return Math.round(factor * points * POINT);
}

/** TeX's ⟨glue⟩. Only its natural width is kept: `1em plus 2pt` is `1em`. */
export function readGlue(tex: Processor): number {
  const length = readLength(tex);
  for (const word of ['plus', 'minus']) if (skipKeyword(tex, word)) readLength(tex);
  return length;
}

/** The rest of a `\numexpr` or `\dimexpr`. Division rounds, and a `\relax` that ends the expression is absorbed. */
export function readExpression(tex: Processor, readOperand: (tex: Processor) => number, isNested = false): number {
  const operand = (read: (tex: Processor) => number): number => {
    const first = nextSignificant(tex);
    if (!isCharacter(first, '(')) {
      tex.back(first);
      return read(tex);
    }
    const value = readExpression(tex, read, true);
    skipKeyword(tex, ')');
    return value;
  };
  let sum = 0;
  let term = operand(readOperand);
  for (;;) {
    const token = nextSignificant(tex);
    if (isCharacter(token, '*')) term *= operand(readNumber);
    else if (isCharacter(token, '/')) {
      const quotient = term / (operand(readNumber) || 1);
      term = Math.sign(quotient) * Math.round(Math.abs(quotient));
    } else if (isCharacter(token, '+') || isCharacter(token, '-')) {
      sum += term;
      term = operand(readOperand) * (token.text === '-' ? -1 : 1);
    } else {
      if (isNested || token.meaning !== RELAX) tex.back(token);
      return sum + term;
    }
  }
}

/** The value of an argument that is a number or an expression, such as `\value{page}+1`. */
export function numberOf(tex: Processor, tokens: Tokens, readOperand = readNumber): number {
  const text = readOperand === readNumber && charactersOf(tokens);
  if (text !== false && /^\d{0,9}$/.test(text)) return Number(text);
  return tex.within(tokens, () => readExpression(tex, readOperand));
}

export function lengthToString(length: number): string {
  const points = Math.round((length / POINT) * 1e5) / 1e5;
  return `${Number.isInteger(points) ? points.toFixed(1) : points}pt`;
}

/** A register's value as `\the` writes it. */
export function registerToTokens(register: Register): Tokens {
  const value = register.get();
  if (typeof value !== 'number') return value;
  return fromString(register.type === 'count' ? String(value) : lengthToString(value));
}

export function compare(a: number, relation: string, b: number): boolean {
  return relation === '<' ? a < b : relation === '>' ? a > b : a === b;
}

export function readComparison(tex: Processor, read: (tex: Processor) => number): boolean {
  const left = read(tex);
  return compare(left, nextSignificant(tex).text, read(tex));
}
