import { SEASONS, type DatePoint, type DateValue } from '../../model/bib/date.js';
import type { Warn } from '../../support/diagnostics.js';
import { isValidDay, parseYear } from '../bib/dates.js';
import { combineDates, parsePlainDate } from '../plain/dates.js';
import { parseText } from '../plain/text.js';
import { isData, listOf, scalarOf, type Data } from './data.js';

/** CSL numbers the seasons as the months 13 to 16, and EDTF as 21 to 24. Some programs use those between. */
const FIRST_SEASON = 13;
const LAST_SEASON = 24;

function divisionOf(text: string): DatePoint | undefined {
  const number = Number(text);
  if (number === 0) return {};
  if (Number.isNaN(number)) return parsePlainDate(text)?.start;
  if (!Number.isInteger(number) || number < 0 || number > LAST_SEASON) return undefined;
  return number < FIRST_SEASON ? { month: number } : { season: SEASONS[(number - FIRST_SEASON) % 4] };
}

function pointOf(parts: readonly unknown[], season: unknown, warn: Warn): DatePoint {
  const [yearText = '', month = '', day = ''] = parts.map(scalarOf);
  if (!/^-?\d{1,9}$/.test(yearText))
    return yearText ? (parsePlainDate(yearText)?.start ?? parseYear(parseText(yearText))) : {};
  // CSL has no year 0, so it marks the open end of a range.
  const written = Number(yearText);
  if (written === 0) return {};
  const year = written < 0 ? written + 1 : written;
  const named = scalarOf(season).replace(/^(?:season-0)?([1-4])$/, '2$1');
  const division = divisionOf(Number(month) === 0 ? named : month);
  const hasDay = Number(day) !== 0;
  const isValid =
    division && (!hasDay || (division.month !== undefined && isValidDay(year, division.month, Number(day))));
  // Zotero puts the time of day in the season.
  if (!isValid && !named.includes(':'))
    warn(
      `the date "${[yearText, month, day, named].filter(Boolean).join('-').slice(0, 40)}" does not exist, and is cut short; correct it`,
    );
  return { ...division, year, ...(isValid && hasDay && { day: Number(day) }) };
}

/** pandoc used to write each end of a date with its parts by name. */
function partsOf(point: Data): unknown[] {
  return [point.year, point.month, point.day];
}

function pointsOf(date: unknown, warn: Warn): DatePoint[] {
  if (!isData(date)) {
    return listOf(date).map((point) =>
      isData(point) ? pointOf(partsOf(point), point.season, warn) : pointOf(listOf(point), undefined, warn),
    );
  }
  const parts = listOf(date['date-parts']);
  if (parts.length === 0) return [pointOf(partsOf(date), date.season, warn)];
  return (parts.some(Array.isArray) ? parts : [parts]).map((point, index) =>
    pointOf(listOf(point), index === 0 ? date.season : undefined, warn),
  );
}

export function parseCslDate(date: unknown, warn: Warn): DateValue | undefined {
  if (typeof date === 'string' || typeof date === 'number') return combineDates([String(date)], warn);
  const isNumbers = Array.isArray(date) && date.every((part) => typeof part !== 'object');
  const [start = {}, end] = pointsOf(isNumbers ? [date] : date, warn);
  const details = listOf(date).find(isData) ?? {};
  if (start.year === undefined && !start.yearText) {
    const literal = scalarOf(details.literal);
    if (!literal) return combineDates([scalarOf(details.raw ?? details.edtf ?? details['date-time'])], warn);
    const inDigits = /^\d+$/.test(literal) ? parsePlainDate(literal) : undefined;
    return inDigits ?? { kind: 'date', start: parseYear(parseText(literal)) };
  }
  const circa = /^(?:false|0|)$/.test(scalarOf(details.circa)) && details.circa !== true ? {} : { circa: true };
  const isRange = end !== undefined && JSON.stringify(end) !== JSON.stringify(start);
  return {
    kind: 'date',
    start: { ...start, ...circa },
    ...(isRange && { end: end.year ? { ...end, ...circa } : end }),
  };
}
