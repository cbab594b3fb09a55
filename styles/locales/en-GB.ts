import type { Locale } from '../../src/style-api.js';
import { americanEnglish } from './en-US.js';

/** "25 September 1918", where the language itself has "25th". */
export const PLAIN_BRITISH_DATES = {
  full: '{day} {month} {year}',
  monthYear: '{month} {year}',
  monthDay: '{day} {month}',
  numeric: '{dd}/{mm}/{year}',
  numericMonthYear: '{mm}/{year}',
};

export const britishEnglish: Locale = {
  ...americanEnglish,
  tag: 'en-GB',
  typography: { quotes: ['‘', '’'], innerQuotes: ['“', '”'] },
  dates: { ...PLAIN_BRITISH_DATES, day: americanEnglish.ordinal },
  terms: {
    ...americanEnglish.terms,
    organizer: 'organiser|org.',
    organizers: 'organisers|orgs.',
    byorganizer: 'organised by|org. by',
  },
};
