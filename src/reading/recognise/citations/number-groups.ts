// Reads what stands in a numeric citation: "3", "2–4, 7", "see 3, p. 5; 4".
import type { Range } from '../../text/printed-text.js';
import type { Prose } from './prose.js';
import { LEAD_IN, PAGE_WORD } from './words.js';

export interface CitedNumber extends Range {
  readonly value: number;
  /** The other end of the range that it ends: 2 for the "4" of "2–4". */
  readonly from?: number;
}

/** The numbers in one pair of brackets, or one raised stretch. Its range includes the brackets. */
export interface NumberGroup extends Range {
  readonly prose: Prose;
  readonly numbers: readonly CitedNumber[];
}

const DASH = String.raw`[\p{Pd}−~～]`;
const NUMBER = new RegExp(
  String.raw` {0,4}(?:(${DASH}{1,2})|,? {0,4}(?:and|und|y|&)|[,，、])? {0,4}(\d{1,4})(?!\d|\.\d)`,
  'uy',
);
/** ", p. 5", " S. 5", ": 5" and ", Theorem 2", but neither the " mm" of "[5 mm]" nor the ", n" of "[1, n]". */
const LOCATOR = new RegExp(
  String.raw`^(?:,? *${PAGE_WORD}(?:\.|[ .]*\d| [ivxlc]+\b)|: *\d|, *\p{L}{3,20}\.? +[\dA-Z]|, *passim)`,
  'iu',
);

function numbersInPart(part: string, offset: number): CitedNumber[] | undefined {
  const numbers: CitedNumber[] = [];
  let end = LEAD_IN.exec(part)?.[0].length ?? 0;
  NUMBER.lastIndex = end;
  for (let match = NUMBER.exec(part); match; match = NUMBER.exec(part)) {
    const [whole, dash, digits = ''] = match;
    const last = numbers.at(-1);
    const value = Number(digits);
    const isJoined = whole.trim() !== digits;
    if (isJoined !== (last !== undefined) || (dash && last && value <= last.value)) return undefined;
    end = NUMBER.lastIndex;
    numbers.push({
      start: offset + end - digits.length,
      end: offset + end,
      value,
      from: dash ? last?.value : undefined,
    });
  }
  const rest = part.slice(end).trimEnd();
  return numbers.length > 0 && (rest === '' || LOCATOR.test(rest)) ? numbers : undefined;
}

/** Nothing unless all of it is understood. No citation names a work twice, as the vector "[1, 1]" would. */
export function numbersIn(text: string, offset: number): CitedNumber[] | undefined {
  const numbers: CitedNumber[] = [];
  let start = offset;
  for (const part of text.split(/[;；]/)) {
    const own = numbersInPart(part, start);
    if (!own || new Set(own.map(({ value }) => value)).size < own.length) return undefined;
    numbers.push(...own);
    start += part.length + 1;
  }
  return numbers;
}

/** The groups in the brackets that a pattern finds. Each bracket is one character. */
export function groupsIn(prose: Prose, brackets: RegExp): NumberGroup[] {
  return [...prose.text.matchAll(brackets)].flatMap(({ 0: whole, index: start }) => {
    const numbers = /\d/.test(whole) ? numbersIn(whole.slice(1, -1), start + 1) : undefined;
    return numbers ? { prose, start, end: start + whole.length, numbers } : [];
  });
}

export const ONLY_DASH = new RegExp(`^ *${DASH}{1,2} *$`, 'u');

/** Makes "[2]–[4]" a range. */
export function withRangesBetween(groups: readonly NumberGroup[]): NumberGroup[] {
  return groups.map((group, index) => {
    const before = groups[index - 1];
    const from = before?.numbers.at(-1)?.value;
    const [first, ...rest] = group.numbers;
    if (before?.prose !== group.prose || from === undefined || !first || first.value <= from) return group;
    const isRange = ONLY_DASH.test(group.prose.text.slice(before.end, group.start));
    return isRange ? { ...group, numbers: [{ ...first, from }, ...rest] } : group;
  });
}
