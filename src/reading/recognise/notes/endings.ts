// Where a reference ends in a note: at its year or its address, and the numbers that follow those.
import { ADDRESS } from './outline.js';
import { MONTHS, OF_ENDING } from './words.js';

export interface Ending {
  /** Where the year or the address is. */
  readonly at: number;
  readonly end: number;
  /** "(London: Pond, 2004)" is an imprint, "12 (2004)" a volume, ", London 2004" a place, "(2004)" a bracket, and ", 2004" only a date. */
  readonly form: 'imprint' | 'volume' | 'place' | 'bracket' | 'address' | 'date';
  /** A page, a volume or an address follows. */
  readonly hasLocator: boolean;
}

const GLANCE = 150;
const LONGEST_ENDING = 500;
/** A year that is no part of a span, as in the title "Wales, 1750–1877", nor of a file's number. */
const YEAR_OR_ADDRESS = /(?<![\d\p{Pd}\p{L}/])(?:1[5-9]|20)\d\d(?:\/\d{4}|\/\d\d)?(?![\d\p{Pd}/]|s\b)|▓+/gu;
/** The lawyers' order, "(2004) 12(3) Journal of Ponds 45", from the end of the year. */
export const JOURNAL_AFTER_YEAR =
  /^[)\]],? (?:(?<volume>\d{1,3})(?: ?\((?<number>[\d/–-]{1,7})\))? )?(?<journaltitle>\p{Lu}[\p{L}.’']*(?:[:,]? (?:(?:of|and|&|the|for|in|on|de|et|für|und) ){0,2}\p{Lu}[\p{L}.’'-]*){0,9}),? (?=\d)/du;
const TOKEN = /▓+|\d+|\p{L}+|\S/gu;

/** The end of the last number, address or closing bracket, before the first word that no reference ends with. */
function lengthOfNumbers(text: string, openBrackets: number): number {
  let depth = openBrackets;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const word = token.toLowerCase();
    const startsSentence =
      /[\d)\]▓]\. $/.test(text.slice(Math.max(0, index - 3), index)) || (index === 2 && text.startsWith('.'));
    if (/\p{L}/u.test(token)) {
      const isSentence =
        startsSentence && /^(?:at|on|from|am|en|le|el|de|sur|last)$/.test(word) && !text.includes(ADDRESS);
      if (isSentence || !(OF_ENDING.has(word) || MONTHS.has(word) || /^[IVXL]+$/.test(token))) break;
    } else if (/[([<]/.test(token)) depth++;
    else if (/[)\]>]/.test(token)) {
      if (--depth < 0) break;
      if (depth === 0) end = index + 1;
    } else if (/[\d▓]/.test(token)) {
      // The full stop in "3. März" ends no sentence.
      if (startsSentence && /\d/.test(token) && !/^\d+\.? ?[\d(:,–-]/.test(text.slice(index, index + 8))) break;
      if (depth === 0) end = index + token.length;
    } else if (!/[.,:/°\p{Pd}]/u.test(token)) break;
  }
  return end;
}

function formOf(before: string, bracketed: string | undefined, after: string): Ending['form'] | undefined {
  const lastWord = /(\p{L}+)\.?,? (?:\d\d?,? )?$/u.exec(before)?.[1] ?? '';
  const isDate = MONTHS.has(lastWord.toLowerCase()) || /\d\.$/.test(before);
  if (bracketed !== undefined) {
    const followsNumber = /\d\)?,? ?$/.test(before.slice(0, -bracketed.length - 1));
    if (bracketed === '' || (isDate && !/[:,].*,/.test(bracketed) && bracketed.length < 20))
      return followsNumber || JOURNAL_AFTER_YEAR.test(after) ? 'volume' : 'bracket';
    if (!/^(?:[\p{Lu}\d]|\p{Ll}+\. )/u.test(bracketed)) return undefined;
    return /\p{L}: \p{Lu}|Press|Verlag|\bedn?\b/u.test(bracketed) ? 'imprint' : 'place';
  }
  if (isDate) return 'date';
  if (/^, (?:no|nr|vol|Heft|H|n|z)\b/i.test(after)) return 'volume';
  if (/[,.] \p{Lu}[^,.:;()]{1,40}: \p{Lu}[^:;()]{1,60}(?<! \p{Ll}{1,6}) $/u.test(before)) return 'imprint';
  if (/[,.] \p{Lu}[^,.:;()]{1,70}(?:\.|(?<! \p{Ll}{1,5})),? $|\p{Lu}\.,? $/u.test(before)) return 'place';
  return /[,.] $/.test(before) ? 'date' : undefined;
}

/** Each place at which a reference could end, in the order of the text. */
export function endingsIn(outline: string): Ending[] {
  return [...outline.matchAll(YEAR_OR_ADDRESS)].flatMap(({ 0: found, index: at }) => {
    const before = outline.slice(Math.max(0, at - GLANCE), at);
    const after = outline.slice(at + found.length, at + found.length + LONGEST_ENDING);
    const bracketed = /[([]([^()[\]]*)$/.exec(before)?.[1];
    // A bracket that holds the whole reference is not the reference's own.
    const own = bracketed?.includes('▒') ? undefined : bracketed;
    const form = found.startsWith(ADDRESS) ? 'address' : formOf(before, own, after);
    if (!form) return [];
    const journal = own === '' ? (JOURNAL_AFTER_YEAR.exec(after)?.[0].length ?? 0) : 0;
    const open = journal === 0 && (own !== undefined || before.endsWith('<')) ? 1 : 0;
    const length = journal + lengthOfNumbers(after.slice(journal), open);
    if (open > 0 && length === 0 && form !== 'address') return [];
    return {
      at,
      end: at + found.length + length,
      form,
      hasLocator: /[\d▓]/.test(after.slice(0, length)) || /^\)?,? (?:§|paras?\b|Rn\b|Rz\b|ch(?:ap)?s?\b)/.test(after),
    };
  });
}
