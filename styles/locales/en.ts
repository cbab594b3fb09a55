import type { Locale } from '../../src/style-api.js';
import { americanEnglish } from './en-US.js';

/** biblatex's default: American words and dates, but a comma or period follows the closing quotation mark. */
export const english: Locale = {
  ...americanEnglish,
  tag: 'en',
  typography: { ...americanEnglish.typography, marksInsideQuotes: false },
};
