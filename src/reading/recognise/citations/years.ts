// The years by which works are cited: "2004", "2004a", "2023 - c", "1890/2004", "n.d.-a".
import type { Range } from '../../text/printed-text.js';
import { IN_PRESS, NO_DATE } from './words.js';

export const UNDATED = 'no date';

export interface CitedYear extends Range {
  /** A reprint has two. */
  readonly years: readonly string[];
  readonly letter?: string;
}

const YEAR = String.raw`(?:1[4-9]|20)\d\d`;
/** A letter that stands apart is the year's only before a bracket or a mark: not in "2004 a study" or "2004 p. 3". */
const LETTER = String.raw`([a-zа-е])(?![\p{L}\d])|(?: {0,2}[-–] {0,2}| )([a-z])(?= ?[),;:\]])`;
const DATE = new RegExp(
  String.raw`(?<!\d|\d[.,/]\d{1,2}[./]|[a-zA-Z])(?:(${YEAR})(?:(?:\] ?| ?[/[] ?)(${YEAR}))?|(?<![\p{L}.])(?:(${NO_DATE})|${IN_PRESS}))(?:${LETTER}|(?![\p{L}\d]|\.\d{3})|(?=[年년]))`,
  'gu',
);

export function yearsIn(text: string): CitedYear[] {
  return [...text.matchAll(DATE)].map(({ 0: whole, 1: year, 2: other, 3: none, 4: close, 5: apart, index }) => ({
    start: index,
    end: index + whole.length,
    years: year ? [year, ...(other ? [other] : [])] : [none ? UNDATED : 'in press'],
    letter: close ?? apart,
  }));
}

/** The "b" and the "c" of "2004a, b, c". */
export function lettersAfter(text: string, year: CitedYear): CitedYear[] {
  const further: CitedYear[] = [];
  const next = / {0,2}[,/&;] {0,2}-?([a-z])(?= ?[),;:/&\]])/y;
  next.lastIndex = year.end;
  for (let match = year.letter ? next.exec(text) : null; match; match = next.exec(text))
    further.push({ start: next.lastIndex - 1, end: next.lastIndex, years: year.years, letter: match[1] });
  return further;
}
