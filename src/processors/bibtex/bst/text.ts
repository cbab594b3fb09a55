// The built-in functions that look into a string: "Designing BibTeX Styles", section 5.3. To them, a group that stands outside
// all others and starts with a backslash, such as `{\"o}`, is one "special character".
import { EMPTY, isLetter, isWhite, Traced } from './traced.js';

/** The commands that are letters, each with its width where that is not the width of its name's first letter. */
const LETTER_COMMANDS = new Map<string, number | undefined>([
  ...['i', 'j', 'o', 'O', 'l', 'L', 'aa', 'AA'].map((name) => [name, undefined] as const),
  ...Object.entries({ ss: 500, ae: 722, oe: 778, AE: 903, OE: 1014 }),
]);

/** The widths of ASCII from the space on, in hundredths of a point, in Computer Modern Roman at 10 points. */
const WIDTHS =
  `278 278 500 833 500 833 778 278 389 389 500 778 278 333 278 500 500 500 500 500 500 500 500 500 500 500 278 278
  278 778 472 472 778 750 708 722 764 681 653 785 750 361 514 778 625 917 750 778 681 778 736 556 722 750 750 1028 750 750 611
  278 500 278 500 278 278 500 556 444 556 444 306 500 556 278 306 528 278 833 556 500 556 528 392 394 389 556 528 722 528 528
  444 500 1000 500 500`
    .split(/\s+/)
    .map(Number);

export const isLetterCommand = (name: string): boolean => LETTER_COMMANDS.has(name);

export function endOfLetters(text: string, start: number): number {
  let end = start;
  while (isLetter(text[end])) end++;
  return end;
}

/** The index after the brace that closes the one at `start`, or else the length. */
export function endOfGroup(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === '{') depth++;
    else if (text[index] === '}' && --depth === 0) return index + 1;
  }
  return text.length;
}

/** One command of a special character, with the text up to the next: `\"` and `o}` in `{\"o}`. */
interface Command {
  readonly backslash: number;
  readonly name: string;
  /** Where the text after the name starts, and where it ends. */
  readonly start: number;
  readonly end: number;
}

function commandsOf(text: string, brace: number): Command[] {
  const commands: Command[] = [];
  const last = endOfGroup(text, brace);
  for (let backslash = brace + 1; backslash < last;) {
    const start = endOfLetters(text, backslash + 1);
    let end = start;
    while (end < last && text[end] !== '\\') end++;
    commands.push({ backslash, name: text.slice(backslash + 1, start), start, end });
    backslash = end;
  }
  return commands;
}

const lower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const upper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export type CaseChange = 't' | 'l' | 'u';

function specialInCase(value: Traced, brace: number, change: CaseChange): Traced {
  const convert = change === 'u' ? upper : lower;
  let result = value.slice(brace, brace + 1);
  for (const { backslash, name, start, end } of commandsOf(value.text, brace)) {
    // These have no capital of their own: `{\ss }` becomes `{SS}`.
    const isSpelt = change === 'u' && /^(?:i|j|ss)$/.test(name);
    const command = value.slice(isSpelt ? backslash + 1 : backslash, start);
    let from = start;
    while (isSpelt && isWhite(value.text[from])) from++;
    const rest = value.slice(from, end);
    result = result
      .concat(isLetterCommand(name) ? new Traced(convert(command.text), command.origins) : command)
      .concat(new Traced(convert(rest.text), rest.origins));
  }
  return result;
}

/** Braces protect their content, unless it is a special character. A title keeps its start, and what follows ": ". */
export function changeCase(value: Traced, change: CaseChange): Traced {
  const { text } = value;
  const convert = change === 'u' ? upper : lower;
  let result = EMPTY;
  let done = 0;
  const replace = (start: number, end: number, replacement = value.slice(start, end)): void => {
    result = result.concat(new Traced(convert(text.slice(done, start)), value.origins.slice(done, start)));
    result = result.concat(replacement);
    done = end;
  };
  let isAfterColon = false;
  for (let index = 0; index < text.length;) {
    const isKept = change === 't' && (index === 0 || (isAfterColon && isWhite(text[index - 1])));
    const end = text[index] === '{' ? endOfGroup(text, index) : index + 1;
    const isSpecial = text[index] === '{' && text[index + 1] === '\\' && index + 4 <= text.length;
    if (isSpecial && !isKept) replace(index, end, specialInCase(value, index, change));
    else if (isKept || text[index] === '{') replace(index, end);
    if (!isWhite(text[index])) isAfterColon = text[index] === ':';
    index = end;
  }
  replace(text.length, text.length);
  return result;
}

const isAlphanumeric = (unit = ''): boolean => isLetter(unit) || (unit >= '0' && unit <= '9');

/** Keeps letters, digits and spaces. A hyphen and a tie become spaces, and of `{\ae}` "ae" is left. */
export function purify(value: Traced): Traced {
  const { text } = value;
  let kept = '';
  let origins = '';
  const keep = (index: number, unit = text.charAt(index)): void => {
    kept += unit;
    origins += value.origins.charAt(index);
  };
  for (let index = 0, depth = 0; index < text.length; index++) {
    const unit = text[index];
    if (isAlphanumeric(unit)) keep(index);
    else if (isWhite(unit) || unit === '-' || unit === '~') keep(index, ' ');
    else if (unit === '}') depth = Math.max(0, depth - 1);
    else if (unit === '{' && (depth > 0 || text[index + 1] !== '\\')) depth++;
    else if (unit === '{')
      for (const { backslash, name, start, end } of commandsOf(text, index)) {
        if (isLetterCommand(name)) keep(backslash + 1);
        if (LETTER_COMMANDS.get(name)) keep(backslash + 2);
        for (let at = start; at < end; at++) if (isAlphanumeric(text[at])) keep(at);
        index = end - 1;
      }
  }
  return new Traced(kept, origins);
}

/** Passes over up to `most` characters, of which a brace is none. */
function walk(text: string, most: number): { count: number; end: number; depth: number } {
  let count = 0;
  let end = 0;
  let depth = 0;
  while (end < text.length && count < most) {
    const unit = text[end++];
    if (unit === '}') depth = Math.max(0, depth - 1);
    else if (unit !== '{') count++;
    else if (++depth === 1 && text[end] === '\\') {
      for (; end < text.length && depth > 0; end++) depth += text[end] === '{' ? 1 : text[end] === '}' ? -1 : 0;
      count++;
    }
  }
  return { count, end, depth };
}

export const textLength = (text: string): number => walk(text, Infinity).count;

/** The first characters, with any groups closed that are then open. */
export function textPrefix(value: Traced, length: number): Traced {
  const { end, depth } = walk(value.text, length);
  return value.slice(0, end).concat(new Traced('}'.repeat(depth)));
}

/** `start` counts from 1, or if it is negative, from the end backwards. */
export function substring(value: Traced, start: number, length: number): Traced {
  const size = value.text.length;
  if (length <= 0 || start === 0 || Math.abs(start) > size) return EMPTY;
  if (start > 0) return value.slice(start - 1, start - 1 + length);
  const end = size + start + 1;
  return value.slice(Math.max(0, end - length), end);
}

const PERIOD = new Traced('.');

export function addPeriod(value: Traced): Traced {
  let last = value.text.length - 1;
  while (last > 0 && value.text[last] === '}') last--;
  return last < 0 || '.?!'.includes(value.text.charAt(last)) ? value : value.concat(PERIOD);
}

const widthOf = (unit = '\0'): number => WIDTHS[unit.charCodeAt(0) - 32] ?? 0;

/** Braces count too, except in a special character. */
export function width(text: string): number {
  let sum = 0;
  let isSpecial = false;
  for (let index = 0, depth = 0; index < text.length;) {
    const unit = text[index++];
    if (depth === 0) isSpecial = unit === '{' && text[index] === '\\';
    depth = Math.max(0, depth + (unit === '{' ? 1 : unit === '}' ? -1 : 0));
    if (isSpecial && unit === '\\') {
      const name = text.slice(index, endOfLetters(text, index));
      if (isLetterCommand(name)) sum += LETTER_COMMANDS.get(name) ?? widthOf(name[0]);
      // An accent such as `\"` has no width.
      index += name.length || 1;
      while (isWhite(text[index])) index++;
    } else if (!isSpecial || (unit !== '{' && unit !== '}')) sum += widthOf(unit);
  }
  return sum;
}
