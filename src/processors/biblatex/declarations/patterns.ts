// biber is written in Perl, so a style's patterns and replacements are Perl's. This file translates them for JavaScript.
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

/** Perl takes `\p{Greek}`, where JavaScript needs `\p{scx=Greek}`. */
function property(escape: string): string {
  const sign = escape.slice(0, 2);
  const name = escape.slice(2).replace(/^\{(?:Is)?|\}$/g, '');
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
    const inside = (member: string): string => IN_A_CLASS.get(member) ?? (member === ']' ? '\\]' : escaped(member));
    return `[${element.slice(1, -1).replace(CLASS_ELEMENT, inside)}]`;
  }
  // A lone brace or bracket is escaped. JavaScript has no possessive quantifiers, so `a++` becomes `a+`.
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
  pattern = new BoundedPattern(source, `${flags}${ignoresCase ? 'i' : ''}u`, perl);
  known.set(id, pattern);
  return pattern;
}

/** A replacement such as `$1$1$1…` could fill the memory before it is finished, so it is checked as it grows. @throws LimitError */
export function checkFieldSize(characters: number): void {
  if (characters > LIMITS.fieldSize)
    throw new LimitError(`they make a text of more than ${LIMITS.fieldSize} characters`);
}

const REPLACEMENT = /\$(?:(\d|&)|\{(\d)\})|\\x(?:\{(\w+)\}|(\w\w))|\\([ULEul])|\\(\W)|[^]/gu;

/** What a replacement gives for the groups of a match. `\U` and `\L` change the case up to `\E`, and `\u` and `\l` that of one letter. */
export function replacementFor(perl: string, groups: readonly (string | undefined)[]): string {
  const inCase = (text: string, sign: string): string =>
    /u/i.test(sign) ? text.toUpperCase() : /l/i.test(sign) ? text.toLowerCase() : text;
  let result = '';
  let caseOfAll = '';
  let caseOfNext = '';
  for (const [whole, bare, braced, long, short, change, sign] of perl.matchAll(REPLACEMENT)) {
    if (change === 'u' || change === 'l') caseOfNext = change;
    else if (change) caseOfAll = change;
    else {
      const group = bare ?? braced;
      const code = long ?? short;
      const character = code && String.fromCodePoint(Math.min(parseInt(code, 16) || 0x20, 0x10ffff));
      const text = inCase(group ? (groups[Number(group) || 0] ?? '') : (character ?? sign ?? whole), caseOfAll);
      result += inCase(text.charAt(0), caseOfNext) + text.slice(1);
      if (text) caseOfNext = '';
      checkFieldSize(result.length);
    }
  }
  return result;
}
