import {
  abbreviated,
  capitalised,
  defineStyle,
  DOI_RESOLVER,
  has,
  isNumeric,
  joinedBy,
  plainText,
  transformed,
  unit,
  valueOf,
  when,
  withPagePrefix,
  type Condition,
  type StyleDefinition,
} from '../../src/style-api.js';
import { after, edition, forTypes, journalSeries, labelled, volumeCount } from '../common.js';
import { BOOK_DRIVERS } from './books.js';
import { DOCUMENT_DRIVERS } from './documents.js';
import { MEDIA_DRIVERS } from './media.js';
import { DATA_MODEL, optionIs } from './options.js';
import { PERIODICAL_DRIVERS } from './periodicals.js';
import { CHICAGO_STRINGS } from './strings.js';
import { TEMPLATES } from './templates.js';

/** A numeral such as III never follows a comma. */
const hasJuniorComma: Condition = (context) =>
  optionIs('juniorcomma')(context) &&
  !valueOf(context.entry, context.entry.labels?.nameSource ?? '', 'names')?.names.some(({ suffix }) =>
    /^[IVX\d]+$/.test(plainText(suffix)),
  );

/** What the two systems of the Chicago Manual of Style, 17th edition, have in common. */
export const chicago: StyleDefinition = defineStyle({
  options: { maxbibnames: 10, minbibnames: 7, sortcase: false, usetranslator: true, uniquename: 'minfull' },
  dataModel: DATA_MODEL,
  templates: TEMPLATES,
  stringSet: CHICAGO_STRINGS,
  punctuation: { dash: '———', marksAfterDash: true, commaAfterQuestion: true, backrefAfterEnd: true },
  names: {
    commaAfterInverted: true,
    suffixLast: true,
    parts: { suffix: (suffix) => when(hasJuniorComma, unit(', ', suffix), suffix) },
  },
  dates: { months: 'long', shortensYears: true, doubts: 'brackets', periods: true },
  drivers: { ...BOOK_DRIVERS, ...PERIODICAL_DRIVERS, ...DOCUMENT_DRIVERS, ...MEDIA_DRIVERS },
  formats: {
    addendum: abbreviated,
    chapter: after('chapter'),
    doi: (value) => transformed((text) => [DOI_RESOLVER, ...text], value),
    edition: edition((value) => abbreviated(capitalised(value))),
    isbn: labelled('isbn'),
    isrn: labelled('isrn'),
    issn: labelled('issn'),
    origpublisher: (value) => joinedBy(' / ', value),
    pages: (value) => when(has('bookpagination'), withPagePrefix('pages', value), value),
    part: (value) => when(isNumeric('part'), after('partvolume')(value), value),
    publisher: (value) => joinedBy(' / ', value),
    series: forTypes('article periodical review suppperiodical', journalSeries),
    version: after('version'),
    volume: after('volume'),
    volumes: volumeCount,
  },
});
