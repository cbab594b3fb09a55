import { hasMonth, MONTHS, SEASONS, type DatePoint, type DateValue, type Season } from '../../model/bib/date.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';

const ISO_DATE =
  /^(?:(-?\d{4})|Y(-?\d{5,9}))(?:-(\d\d?)(?:-(\d\d?)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?)?)?\s*([?~%])?$/;

/** ISO 8601-2 numbers the seasons from 21, and again for the northern and the southern hemisphere. */
const FIRST_SEASON = 21;
const LAST_SEASON = 32;

export function isValidDay(year: number, month: number, day: number): boolean {
  // The calendar repeats every 400 years, and Date covers only some.
  return day >= 1 && day <= new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
}

function parseIsoPoint(text: string): DatePoint | undefined {
  if (text === '' || text === '..') return {};
  const [, shortYear, longYear, monthDigits, dayDigits, hour, minute, second, zone, mark] = ISO_DATE.exec(text) ?? [];
  const year = Number(shortYear ?? longYear);
  if (Number.isNaN(year)) return undefined;
  const point = {
    year,
    ...((mark === '~' || mark === '%') && { circa: true }),
    ...((mark === '?' || mark === '%') && { uncertain: true }),
  };
  if (!monthDigits) return point;
  const month = Number(monthDigits);
  const day = Number(dayDigits);
  if (month >= FIRST_SEASON && month <= LAST_SEASON && !dayDigits)
    return { ...point, season: SEASONS[(month - FIRST_SEASON) % 4] };
  if (month < 1 || month > 12) return undefined;
  if (!dayDigits) return { ...point, month };
  if (!isValidDay(year, month, day) || Number(hour) > 24 || Number(minute) > 59) return undefined;
  const time = { hour: Number(hour), minute: Number(minute), second: Number(second ?? 0), ...(zone && { zone }) };
  return { ...point, month, day, ...(hour && { time }) };
}

/** Dates with an X for each digit that is not known stand for the range that they could be in. */
function parseUnspecified(text: string): DateValue | undefined {
  if (/^\d{2}[\dX]X$/.test(text)) {
    const [start, end] = ['0', '9'].map((digit) => Number(text.replaceAll('X', digit)));
    const within = text.endsWith('XX') ? 'century' : 'decade';
    return { kind: 'date', start: { year: start }, end: { year: end }, within };
  }
  const known = /^(\d{4}(?:-\d\d)?)(?:-XX)+$/.exec(text)?.[1];
  return known === undefined ? undefined : parseIsoDate(known);
}

/** Reads a date or range in the part of ISO 8601-2 that biblatex takes. */
export function parseIsoDate(text: string): DateValue | undefined {
  if (text.includes('X')) return parseUnspecified(text);
  const points = text.split('/').map((point) => parseIsoPoint(point.trim()));
  const [start, end] = points;
  if (!start || points.length > 2 || points.includes(undefined) || (start.year ?? end?.year) === undefined)
    return undefined;
  return { kind: 'date', start, ...(end && { end }) };
}

let foreignMonths: (readonly [name: string, month: number])[] | undefined;

function foreignMonth(word: string): number | undefined {
  foreignMonths ??= ['de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'cs', 'ru'].flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return MONTHS.map((_, index) => [format.format(Date.UTC(2000, index)).toLowerCase(), index + 1] as const);
  });
  return foreignMonths.find(([name]) => name.startsWith(word))?.[1];
}

export function parseMonthName(text: string): { month: number } | { season: Season } | undefined {
  const word = text.toLowerCase();
  const season = word === 'fall' ? 'autumn' : SEASONS.find((name) => name === word);
  if (season) return { season };
  const month =
    word.length < 3 ? undefined : MONTHS.findIndex((name) => name.startsWith(word)) + 1 || foreignMonth(word);
  return month ? { month } : undefined;
}

/** Reads "7", "jul", "July 4", "4 July" or "Spring". */
function parseMonthAndDay(text: string): DatePoint | undefined {
  if (/^(0?[1-9]|1[0-2])$/.test(text)) return { month: Number(text) };
  const [, before, name = '', after] =
    /^(?:(\d\d?)(?:st|nd|rd|th|\.)?\s*)?(\p{L}+)\.?(?:\s*(\d\d?)(?:st|nd|rd|th)?)?,?$/u.exec(text) ?? [];
  const named = parseMonthName(name);
  const day = Number(before ?? after ?? 0);
  if (!named || !day) return named;
  return 'month' in named && isValidDay(2000, named.month, day) ? { ...named, day } : undefined;
}

/** The start and end that a `month` field gives, without the year. */
function parseMonthField(text: string): { start: DatePoint; end?: DatePoint } | undefined {
  const [first = '', second, third] = text.split(/[-–—/]+/).map((piece) => piece.trim());
  const start = parseMonthAndDay(first);
  if (second === undefined || third !== undefined) return start && third === undefined ? { start } : undefined;
  const end = parseMonthAndDay(second);
  if (start?.day && /^\d\d?$/.test(second)) return { start, end: { ...start, day: Number(second) } };
  if (end?.day && /^\d\d?$/.test(first)) return { start: { ...end, day: Number(first) }, end };
  return start && end && { start, end };
}

export function parseYear(text: RichText): DatePoint {
  const plain = plainText(text);
  if (/^-?\d{1,9}$/.test(plain)) return { year: Number(plain) };
  // Catalogues and pasted references leave their punctuation around it.
  const punctuated = /^[(,]?\s*(\d{4})\s*\)?\s*[.,;:]?$/.exec(plain)?.[1];
  if (punctuated) return { year: Number(punctuated) };
  const sorted = text.find((node) => typeof node === 'object' && node.kind === 'sortOnly');
  const digits = /(?<!\d)\d{4}(?!\d)/.exec(`${sorted?.text ?? ''} ${plain}`)?.[0];
  return { yearText: text, ...(digits && { year: Number(digits) }) };
}

/** A date in words in the field for a year, such as "Feb./1994". Digits alone are printed as they are, as in biblatex. */
function dateInYear(text: string): DateValue | undefined {
  const date = /\p{L}/u.test(text) ? parseInformalDate(text) : undefined;
  return date && hasMonth(date) ? date : undefined;
}

/** Builds a date from BibTeX's `year` and `month`, which may hold any text. */
export function dateFromYearAndMonth(yearField: RichText, monthField: RichText): DateValue {
  const year = yearField.length > 0 ? parseYear(yearField) : {};
  if (monthField.length === 0)
    return (year.yearText && dateInYear(plainText(yearField))) ?? { kind: 'date', start: year };
  const { start, end } = parseMonthField(plainText(monthField).replaceAll('\u00a0', ' ')) ?? {
    start: { monthText: monthField },
  };
  return { kind: 'date', start: { ...year, ...start }, ...(end && { end: { ...year, ...end } }) };
}

/** Reads a date that is not in ISO form but leaves no doubt, such as "2001/05/06", "6.5.2001" or "May 6, 2001". */
export function parseInformalDate(text: string): DateValue | undefined {
  const numeric = text
    .replace(/^(\d{4})[/.](\d\d?)[/.](\d\d?)\/?$/, '$1-$2-$3')
    .replace(/^(\d\d?)\.\s?(\d\d?)\.\s?(\d{4})$/, '$3-$2-$1')
    .replace(/^(\d{4})\s?(?:--?|–)\s?(\d{4})$/, '$1/$2');
  if (numeric !== text) return parseIsoDate(numeric);
  const [, before, year, after] = /^(.{0,30}?)[\s,/-]*\b(\d{4})\b[\s,/-]*(.{0,30})$/.exec(text) ?? [];
  const rest = before && after ? undefined : `${before ?? ''}${after ?? ''}`;
  if (!year || !rest || !/\p{L}/u.test(rest) || !parseMonthField(rest)) return undefined;
  return dateFromYearAndMonth([year], [rest]);
}
