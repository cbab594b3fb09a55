// A reference whose year follows the names, as in "Ash, B. (2004). Newts. London: Pond."
import { isBroken } from './breaks.js';
import { lengthOfPersons, type Opening } from './openings.js';
import { MORE_NAMES, OF_LAW, POINTS_BACK, STARTS_SENTENCE } from './words.js';

const YEAR_AFTER_NAMES = new RegExp(
  String.raw`^${MORE_NAMES}(?:\(\d{4}[a-z]?(?:, [^()]{3,20})?\)[.:,]?|(?<=[.,] |^ )\d{4}[a-z]?[.:,]) (?=[\p{Lu}▒])`,
  'u',
);

/** The capitals of "B. Ash, Pond Life (2004)" and "Ash, The Newt (2004)" are those of a title, and not of more names. */
function hasTitleAmong(head: string): boolean {
  const persons = lengthOfPersons(head);
  if (persons > 0) return /\p{L}{4}/u.test(head.slice(persons));
  const [first = '', ...others] = head.replace(/\d.*/, '').split(/[,;/&]| and | und /);
  const wordsOf = (part: string): string[] => part.match(/\p{Lu}[\p{L}-]+|A(?= )/gu) ?? [];
  const isTitle = (part: string): boolean => wordsOf(part).length > 2 || STARTS_SENTENCE.has(wordsOf(part)[0] ?? '');
  return others.some(isTitle) || (wordsOf(first).length > 1 && others.length === 1 && /^[^,]+, \p{L}{2}/u.test(head));
}

/** After its pages or its address, a reference has at most another address and the day on which it was read. */
function isAfterEnd(sentence: string, before: string): boolean {
  return /(?:\d\p{Pd}\d+|▓)\.? $/u.test(before.slice(-12)) && !/^[([]?(?:▓|Acce|Retr|Abger|Zug)/i.test(sentence);
}

/** Nothing marks the end of such a reference, so it goes on for as long as its sentences are no prose. */
export function endWithYearFirst(
  { start, nameEnd, form }: Opening,
  outline: string,
  limit: number,
): number | undefined {
  const [head] = YEAR_AFTER_NAMES.exec(outline.slice(nameEnd, limit)) ?? [];
  if (form === 'title' || head === undefined) return undefined;
  let text = outline.slice(start, nameEnd) + head;
  if (hasTitleAmong(text)) return undefined;
  const [title = '', ...others] = outline.slice(start + text.length, limit).split(/(?<=[.?] )|(?=;)/);
  // A title may be a sentence, but only initials tell it from prose such as "Ash and Elm (1997), newts are …".
  if (form !== 'formal' && isBroken(title)) return undefined;
  text += title;
  for (const sentence of others) {
    if (isBroken(`. ${sentence}`) || isAfterEnd(sentence, text)) break;
    text += sentence;
  }
  return POINTS_BACK.test(text) || OF_LAW.test(text) ? undefined : start + text.trimEnd().length;
}
