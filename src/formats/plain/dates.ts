// Dates as databases spell them. The year may be missing, because another tag has it.
import { hasMonth, type DatePoint, type DateValue, type Season } from '../../model/bib/date.js';
import { isValidDay, parseIsoDate, parseMonthName, parseYear } from '../bib/dates.js';

const SHORT_SEASONS = new Map<string, Season>([
  ['spr', 'spring'],
  ['sum', 'summer'],
  ['aut', 'autumn'],
  ['fal', 'autumn'],
  ['win', 'winter'],
]);

const NO_DATE = /^(?:\[?(?:n\.? ?d\.?|no date|undated|s\.d\.|o\.j\.)\]?|[0/\s-]*)$/i;
const FILLER = /^(?:st|nd|rd|th|er|of|de|to|through|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?)$/i;
const TIME = /(?<=\d)[T /,]+\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M)? ?(?:Z|GMT|UTC|[+-]\d\d:?\d\d)?$/i;
/** What stands for a year in catalogues and manuscripts, and needs no warning. */
const YEAR_IN_WORDS = /^(?:c\d{4}|\[c?\d{4}\??\]|\d{4}[a-z]|in press|forthcoming|submitted|in preparation)$/i;
const LONGEST_DATE = 80;

function dateOf(year: string | undefined, month?: string, day?: string): DateValue | undefined {
  const parts = { year: Number(year), month: Number(month), day: Number(month) && Number(day) };
  if (parts.month > 12 || (parts.day && !isValidDay(parts.year || 2000, parts.month, parts.day))) return undefined;
  return { kind: 'date', start: Object.fromEntries(Object.entries(parts).filter(([, part]) => part)) };
}

function parseNumbers(text: string): DateValue | undefined {
  const [, first, second] = /^(\d{4}) ?(?:--?|[–/]) ?(\d{4}|\d\d)$/.exec(text) ?? [];
  const next = Number(first) + 1;
  const last = second?.length === 4 ? Number(second) : next;
  if (second?.length === 4 || (Number(second) > 12 && Number(second) === next % 100))
    return { kind: 'date', start: { year: Number(first) }, end: { year: last } };

  const yearFirst =
    /^(\d{4}|(?=\/))(?:[-/.年] ?(\d{0,2})(?:[-/.月] ?(\d{0,2})[日/.]?)?)?$/.exec(text) ??
    /^(\d{4})(\d\d)(\d\d)?$/.exec(text);
  if (yearFirst) return dateOf(yearFirst[1], yearFirst[2], yearFirst[3]);

  const [, a, sign, b, year] = /^(?:(\d\d?)([-/.]) ?)?(\d\d?)(?:[-/.] ?| )(\d{4})$/.exec(text) ?? [];
  if (!year) return undefined;
  if (!a || sign === '.' || Number(a) > 12 || Number(a) === Number(b)) return dateOf(year, b, a);
  // 05/06/2023 is in May or in June, depending on the country.
  return Number(b) > 12 ? dateOf(year, a, b) : undefined;
}

/** Reads "SEP 21", "2020 Dec-2021 Jan", "12-15 May 2019" and "Spring 2015", whatever separates the parts. */
function parseWords(text: string): DateValue | undefined {
  const years: number[] = [];
  const days: number[] = [];
  const months: DatePoint[] = [];
  for (const word of text.match(/\d+|\p{L}+/gu) ?? []) {
    const season = SHORT_SEASONS.get(word.toLowerCase());
    if (/^\d{4}$/.test(word)) years.push(Number(word));
    else if (/^\d\d?$/.test(word)) days.push(Number(word));
    else if (!FILLER.test(word)) {
      const month = season ? { season } : parseMonthName(word);
      if (!month) return undefined;
      months.push(month);
    }
  }
  const most = Math.max(years.length, months.length, days.length);
  if (months.length === 0 || most > 2) return undefined;
  const pointAt = (index: number): DatePoint => ({
    ...(years.length > 0 && { year: years.at(index) }),
    ...months.at(index),
    ...(days.length > 0 && { day: days.at(index) }),
  });
  const start = pointAt(0);
  const end = pointAt(-1);
  const isValid = ({ year = 2000, month, day }: DatePoint): boolean =>
    day === undefined || (month !== undefined && isValidDay(year, month, day));
  if (!isValid(start) || !isValid(end)) return undefined;
  return most === 1 ? { kind: 'date', start } : inOrder(start, end);
}

/** A range from December to January ends in the next year. */
function inOrder(start: DatePoint, end: DatePoint): DateValue {
  const wraps = start.year !== undefined && start.year === end.year && (end.month ?? 12) < (start.month ?? 1);
  return { kind: 'date', start, end: wraps ? { ...end, year: (start.year ?? 0) + 1 } : end };
}

export function parsePlainDate(source: string): DateValue | undefined {
  if (source.length > LONGEST_DATE) return undefined;
  const text = source
    .trim()
    .replace(TIME, '')
    .replace(/(?<=\d)\.$/, '');
  // RIS has a fourth part for other information, such as a season.
  const [, numbers, other] = /^(\d{0,4}\/\d{0,2}\/\d{0,2})\/(.+)$/.exec(text) ?? [];
  const known = numbers === undefined ? undefined : parseNumbers(numbers);
  if (known && other) return refine(known, parseWords(other));
  const circa = /^(?:circa|ca?\.|ca) ?(\d{3,4})$/i.exec(text)?.[1];
  if (circa) return { kind: 'date', start: { year: Number(circa), circa: true } };
  if (text.startsWith('~')) return parseIsoDate(`${text.slice(1)}~`);
  if (/^[1-9]\d\d$/.test(text)) return dateOf(text);
  return parseNumbers(text) ?? parseIsoDate(text) ?? parseWords(text);
}

/** Adds the month and day of a second date, if it is in the same year and says more. */
function refine(date: DateValue, other: DateValue | undefined): DateValue {
  const { year, month, day } = date.start;
  if (!other || !hasMonth(other) || date.end || (other.start.year ?? year) !== (year ?? other.start.year)) return date;
  if (hasMonth(date) && (day !== undefined || other.start.month !== month)) return date;
  const start = { ...date.start, ...other.start };
  return other.end ? inOrder(start, { ...(year !== undefined && { year }), ...other.end }) : { kind: 'date', start };
}

/** One date from several sources, of which the first that has a year decides it. */
export function combineDates(sources: readonly string[], warn: (message: string) => void): DateValue | undefined {
  const texts = sources.map((source) => source.trim()).filter((text) => !NO_DATE.test(text));
  const dates = texts.map((text, index): DateValue | undefined => {
    // After a year, a small number is its month.
    const date = index > 0 && /^(?:0?[1-9]|1[0-2])$/.test(text) ? dateOf(undefined, text) : parsePlainDate(text);
    if (date) return date;
    const written = text.replace(/\/+$/, '');
    const start = parseYear([written]);
    if (YEAR_IN_WORDS.test(written)) return { kind: 'date', start };
    const { year } = start;
    const fault = `the date "${text.slice(0, 40)}" is not understood`;
    if (year !== undefined) {
      warn(`${fault}, so only its year is read; write it as 2004-05-26`);
      return { kind: 'date', start: { year } };
    }
    warn(`${fault}, and is ${texts.length > 1 ? 'left out' : 'printed as it is'}; write it as 2004-05-26`);
    return texts.length > 1 ? undefined : { kind: 'date', start };
  });
  const main = dates.find((date) => (date?.start.year ?? date?.start.yearText ?? date?.end?.year) !== undefined);
  if (!main && dates.some(Boolean)) warn('a date has no year, and is left out; add the year');
  return main && dates.reduce<DateValue>(refine, main);
}
