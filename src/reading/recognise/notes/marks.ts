// The marks with which notes start. Some producers put all the notes of a page into one paragraph.
import { MONTHS, OF_ENDING } from './words.js';

const MARK = /^ *(?:[[(]?(?:(\d{1,4})|[*†‡§]{1,3}|[⁰¹²³⁴-⁹]{1,4}|[ivx]{1,6}(?= ))[\]).,]?)?/;
/** A number before a capital, with the word before it. After a comma or a bracket it is a volume: "(1987) 13 Pond Law". */
const INNER_MARK = /(?<=(\p{L}{1,8})\.?|[\d▒▓]\.?|[)\]]\.) (\d{1,4}) ?(?=(\p{Lu}\p{L}{0,12})|[▒▓])/gu;

/** The first mark becomes spaces, and those that count on from it become a semicolon. The length stays. */
export function withoutMarks(outline: string): string {
  const [mark = '', first] = MARK.exec(outline) ?? [];
  let next = Number(first) + 1;
  const rest = outline
    .slice(mark.length)
    .replace(INNER_MARK, (whole, before: string | undefined, number: string, after: string | undefined) => {
      const isPageOrDay = OF_ENDING.has(before?.toLowerCase() ?? '') || MONTHS.has(after?.toLowerCase() ?? '');
      if (Number(number) !== next || isPageOrDay) return whole;
      next++;
      return '; '.padStart(whole.length, ';');
    });
  return ' '.repeat(mark.length) + rest;
}
