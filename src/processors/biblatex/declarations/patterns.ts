// Perl's patterns and replacements, in which biber is told what to change.
import { LimitError, LIMITS } from '../../../support/limits.js';
import { BoundedPattern } from './bounded-pattern.js';

const WORD = String.raw`\p{L}\p{M}\p{N}_`;
const ESCAPES = new Map(
  Object.entries({
    A: '^',
    z: '$',
    Z: '$',
    w: `[${WORD}]`,
    W: `[^${WORD}]`,
    b: `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
    h: '[ \\t\\u00a0]',
    X: String.raw`(?:\P{M}\p{M}*)`,
  }),
);
const IN_A_CLASS = new Map(
  Object.entries({
    '\\w': WORD,
    '\\h': ' \\t\\u00a0',
    '\\-': '\\-',
    '[:alpha:]': '\\p{L}',
    '[:alnum:]': '\\p{L}\\p{N}',
    '[:upper:]': '\\p{Lu}',
    '[:lower:]': '\\p{Ll}',
    '[:digit:]': '\\d',
    '[:space:]': '\\s',
    '[:punct:]': '\\p{P}',
  }),
);
const ESCAPE = String.raw`\\(?:[pPx]\{[^}]*\}|[pP]\w|x[\da-fA-F]{1,2}|[^])`;
const ELEMENT = new RegExp(
  String.raw`${ESCAPE}|\[\^?\]?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}\+?|[*+?]\+|[{}\]]`,
  'g',
);
const CLASS_ELEMENT = new RegExp(String.raw`${ESCAPE}|\[:\w+:\]|\]`, 'g');

/** Perl takes the bare name of a script too. */
function property(escape: string): string {
  const [sign, name] = [escape.slice(0, 2), escape.slice(2).replace(/^\{(?:Is)?|\}$/g, '')];
  try {
    return new RegExp(`${sign}{${name}}`, 'u').source;
  } catch {
    return `${sign}{scx=${name}}`;
  }
}

function escaped(escape: string): string {
  const sign = escape.charAt(1);
  if (sign === 'p' || sign === 'P') return property(escape);
  if (sign === 'x') return `\\u{${escape.slice(2).replace(/[{}]/g, '') || '0'}}`;
  return /[a-zA-Z\d]/.test(sign) ? escape : `\\u{${sign.charCodeAt(0).toString(16)}}`;
}

function translated(element: string): string {
  if (element.startsWith('\\')) return ESCAPES.get(element.slice(1)) ?? escaped(element);
  if (element.startsWith('[')) {
    const inside = (own: string): string => IN_A_CLASS.get(own) ?? (own === ']' ? '\\]' : escaped(own));
    return `[${element.slice(1, -1).replace(CLASS_ELEMENT, inside)}]`;
  }
  // A brace that counts nothing is itself, and a quantifier that gives nothing back is an ordinary one here.
  return element.length === 1 ? `\\${element}` : element.replace(/(?<=.)\+$/, '');
}

const known = new Map<string, BoundedPattern>();
const MOST_KNOWN = 2000;

/** One of Perl's patterns, as far as JavaScript has its constructs. @throws SyntaxError */
export function toRegExp(perl: string, flags = ''): BoundedPattern {
  const id = `${flags} ${perl}`;
  let pattern = known.get(id);
  if (pattern) return pattern;
  const ignoresCase = /^\^?\(\?i\)/.test(perl) && !flags.includes('i');
  const source = perl
    .replace(/(?<=^\^?)\(\?i\)/, '')
    .replace(/^((?:[^\\]|\\[^K])*)\\K/, '(?<=$1)')
    .replace(ELEMENT, translated);
  if (known.size > MOST_KNOWN) known.clear();
  known.set(id, (pattern = new BoundedPattern(source, `${flags}${ignoresCase ? 'i' : ''}u`, perl)));
  return pattern;
}

/** A text that repeats a group many times must be stopped while it is put together. @throws LimitError */
export function checkFieldSize(characters: number): void {
  if (characters > LIMITS.fieldSize)
    throw new LimitError(`they make a text of more than ${LIMITS.fieldSize} characters`);
}

const REPLACEMENT = /\$(?:(\d|&)|\{(\d)\})|\\x(?:\{(\w+)\}|(\w\w))|\\([ULEul])|\\(\W)|[^]/gu;

/** What a replacement gives for the groups of a match. `\U` and `\L` change the case up to `\E`, and `\u` and `\l` that of one letter. */
export function replacementFor(perl: string, groups: readonly (string | undefined)[]): string {
  const inCase = (text: string, sign: string): string =>
    /u/i.test(sign) ? text.toUpperCase() : /l/i.test(sign) ? text.toLowerCase() : text;
  let [result, ofAll, ofNext] = ['', '', ''];
  for (const [whole, bare, braced, long, short, change, sign] of perl.matchAll(REPLACEMENT)) {
    if (change === 'u' || change === 'l') ofNext = change;
    else if (change) ofAll = change;
    else {
      const [group, code] = [bare ?? braced, long ?? short];
      const character = code && String.fromCodePoint(Math.min(parseInt(code, 16) || 0x20, 0x10ffff));
      const text = inCase(group ? (groups[Number(group) || 0] ?? '') : (character ?? sign ?? whole), ofAll);
      result += inCase(text.charAt(0), ofNext) + text.slice(1);
      if (text) ofNext = '';
      checkFieldSize(result.length);
    }
  }
  return result;
}
