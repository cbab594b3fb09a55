import type { Locale } from '../../src/style-api.js';
import { americanEnglish } from './en-US.js';

const dates = {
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
  dates: { ...dates, day: americanEnglish.ordinal },
  terms: {
    ...americanEnglish.terms,
    organizer: 'organiser|org.',
    organizers: 'organisers|orgs.',
    byorganizer: 'organised by|org. by',
  },
  styleDates: { chicago: dates, apa: dates },
};
