// A printed date in any language.
import { parsePlainDate } from '../../../formats/plain/dates.js';
import { MONTHS, type DateValue } from '../../../model/bib/date.js';
import { fold } from '../../text/printed-text.js';

const LANGUAGES = 'de fr es it pt nl sv da nb fi pl cs sk sl hr sr sr-Latn ru uk bg el tr id ro hu ca'.split(' ');
/** Words that only join the parts of a date, or say "year" after it. */
const FILLER = /(?<!\p{L})(?:de|del|den|am|r|г|року|года|godine)(?!\p{L})\.?/giu;
const NO_DATE =
  /^(?:n\W*d|o\W*[dj]|s\W*[adf]|b\W*[dr]|no date|undated|ohne (?:jahr|datum)|sin fecha)\W*(?:[a-z]\W*)?$/i;

let monthsByName: Map<string, Set<string>> | undefined;

/** The English name of a month, if a word or its start means that month in every language that has it. */
function inEnglish(word: string): string | undefined {
  if (!monthsByName) {
    monthsByName = new Map();
    for (const language of LANGUAGES)
      for (const day of [undefined, 'numeric'] as const) {
        const format = new Intl.DateTimeFormat(language, { day, month: 'long', timeZone: 'UTC' });
        for (const [index, month] of MONTHS.entries()) {
          const name = fold(
            format.formatToParts(Date.UTC(2000, index)).find(({ type }) => type === 'month')?.value ?? '',
          );
          for (const form of [name, name.slice(0, 3), name.slice(0, 4)])
            monthsByName.set(form, (monthsByName.get(form) ?? new Set<string>()).add(month));
        }
      }
  }
  const [month, other] = monthsByName.get(fold(word)) ?? [];
  return other ? undefined : month;
}

export const isMonth = (word: string): boolean =>
  inEnglish(word) !== undefined || MONTHS.some((month) => month === word.toLowerCase());

/** Whether a reference says that its work has no date. */
export const saysNoDate = (text: string): boolean => NO_DATE.test(text.trim());

/** Nothing unless all of it is understood. The letter of "2004a" is no part of the date. */
export function parsePrintedDate(printed: string): DateValue | undefined {
  const text = printed
    .replace(/(?<=\d{4})(?: ?[-–] ?)?[a-z]\b/, '')
    .replace(FILLER, ' ')
    .replace(/^\W+|\W+$/g, (marks) => marks.replace(/[^\p{L}]/gu, ''))
    .trim();
  return parsePlainDate(text) ?? parsePlainDate(text.replace(/\p{L}{3,}/gu, (word) => inEnglish(word) ?? word));
}
