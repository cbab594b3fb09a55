import type { Locale, StringSet, StyleDefinition } from '../src/style-api.js';
import { alphabetic } from './alphabetic.js';
import { apa } from './apa.js';
import { APA_STRINGS } from './apa/strings.js';
import { authorTitle } from './authortitle.js';
import { authorYear } from './authoryear.js';
import { chicagoAuthorDate } from './chicago-authordate.js';
import { chicagoNotes } from './chicago-notes.js';
import { CHICAGO_STRINGS } from './chicago/strings.js';
import { ieee } from './ieee.js';
import { IEEE_STRINGS } from './ieee/strings.js';
import { czech } from './locales/cs.js';
import { danish } from './locales/da.js';
import { german } from './locales/de.js';
import { britishEnglish } from './locales/en-GB.js';
import { americanEnglish } from './locales/en-US.js';
import { english } from './locales/en.js';
import { spanish } from './locales/es.js';
import { french } from './locales/fr.js';
import { italian } from './locales/it.js';
import { norwegian } from './locales/nb.js';
import { dutch } from './locales/nl.js';
import { polish } from './locales/pl.js';
import { portuguese } from './locales/pt.js';
import { russian } from './locales/ru.js';
import { swedish } from './locales/sv.js';
import { mla } from './mla.js';
import { nature } from './nature.js';
import { numeric } from './numeric.js';
import { phys } from './phys.js';
import { vancouver } from './vancouver.js';

export { DATA_MODELS } from './data-models.js';
export { VARIANTS } from './variants.js';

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
  { name: 'apa', description: 'American Psychological Association, 7th edition', definition: apa },
  {
    name: 'ieee',
    description: 'Institute of Electrical and Electronics Engineers, numbered in order of citation',
    definition: ieee,
  },
  { name: 'mla', description: 'Modern Language Association, 9th edition', definition: mla },
  {
    name: 'vancouver',
    description: 'Vancouver style of medical journals, numbered in order of citation',
    definition: vancouver,
  },
  { name: 'nature', description: 'The journal Nature, numbered in order of citation', definition: nature },
  { name: 'phys', description: 'American Institute of Physics, numbered in order of citation', definition: phys },
  { name: 'authoryear', description: "biblatex's author-year style", definition: authorYear },
  { name: 'authortitle', description: "biblatex's author-title style", definition: authorTitle },
  { name: 'numeric', description: "biblatex's numbered style, sorted by name", definition: numeric },
  { name: 'alphabetic', description: "biblatex's style with labels such as [Knu86]", definition: alphabetic },
];

/** The first of a language serves its other regions. */
export const LOCALES: ReadonlyMap<string, Locale> = new Map([
  ['en-US', americanEnglish],
  ['en-GB', britishEnglish],
  ['en', english],
  ['de', german],
  ['fr', french],
  ['es', spanish],
  ['it', italian],
  ['pt', portuguese],
  ['nl', dutch],
  ['sv', swedish],
  ['da', danish],
  ['nb', norwegian],
  ['pl', polish],
  ['cs', czech],
  ['ru', russian],
]);

/** What a style may name as its `stringSet`. */
export const STRING_SETS: ReadonlyMap<string, StringSet> = new Map([
  ['chicago', CHICAGO_STRINGS],
  ['apa', APA_STRINGS],
  ['ieee', IEEE_STRINGS],
]);
