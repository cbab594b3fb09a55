import type { RichText } from '../text/rich-text.js';

export const SEASONS = ['spring', 'summer', 'autumn', 'winter'] as const;
export type Season = (typeof SEASONS)[number];

export const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
] as const;

export interface Time {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** "Z", or an offset such as "+05:30". */
  readonly zone?: string;
}

/** A date, as exact as its source. The open end of a range has no parts at all. */
export interface DatePoint {
  /** Astronomical: 0 is 1 BCE. With `yearText`, only the year to sort by. */
  readonly year?: number;
  /** A year that is not just a number, such as "c1975" or "in press". */
  readonly yearText?: RichText;
  readonly month?: number;
  /** A month that could not be recognised, kept as it was written. */
  readonly monthText?: RichText;
  readonly season?: Season;
  readonly day?: number;
  readonly time?: Time;
  readonly circa?: boolean;
  readonly uncertain?: boolean;
}

export interface DateValue {
  readonly kind: 'date';
  readonly start: DatePoint;
  readonly end?: DatePoint;
  /** The range stands for one unknown year in it, as 199X and 19XX do. */
  readonly within?: 'decade' | 'century';
  /** It was given as BibTeX's `year` and `month`, which some styles treat in their own way. */
  readonly isFromYear?: boolean;
}

export function hasYear({ start, end }: DateValue): boolean {
  return start.year !== undefined || start.yearText !== undefined || end?.year !== undefined;
}

export function hasMonth({ start }: DateValue): boolean {
  return start.month !== undefined || start.monthText !== undefined || start.season !== undefined;
}
