import type { Locale, StyleDefinition } from '../src/style-api.js';
import { chicagoAuthorDate } from './chicago-authordate.js';
import { chicagoNotes } from './chicago-notes.js';
import { americanEnglish } from './locales/en-US.js';

export interface BuiltInStyle {
  readonly name: string;
  readonly description: string;
  readonly definition: StyleDefinition;
}

export const STYLES: readonly BuiltInStyle[] = [
  {
    name: 'chicago-authordate',
    description: 'Chicago Manual of Style, 17th edition, author-date',
    definition: chicagoAuthorDate,
  },
  {
    name: 'chicago-notes',
    description: 'Chicago Manual of Style, 17th edition, notes and bibliography',
    definition: chicagoNotes,
  },
];

/** The first of a language serves its other regions. */
export const LOCALES: readonly Locale[] = [americanEnglish];
