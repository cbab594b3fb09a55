import {
  abbreviated,
  citedNames,
  defineStyle,
  DOI_RESOLVER,
  field,
  first,
  isType,
  italic,
  plainText,
  quoted,
  SORT_STEPS,
  textOf,
  transformed,
  valueOf,
  when,
  withFields,
  type Entry,
  type StyleDefinition,
} from '../src/style-api.js';
import { DRIVERS } from './apa/drivers.js';
import { LAW_DRIVERS } from './apa/law.js';
import { annotate, year } from './apa/parts.js';
import { APA_STRINGS } from './apa/strings.js';
import { edition } from './common.js';
import { APA_DATA_MODEL } from './data-models.js';

const TYPES = new Map(
  Object.entries({
    reference: 'book',
    collection: 'book',
    proceedings: 'book',
    inreference: 'inbook',
    incollection: 'inbook',
    inproceedings: 'inbook',
    hardware: 'software',
  }),
);
const BEFORE_ALL = '-2000000000';

function renamed(entry: Entry, from: string, to: string): Entry {
  return entry.fields.has(from) && !entry.fields.has(to)
    ? withFields(entry, { [to]: entry.fields.get(from), [from]: undefined })
    : entry;
}

/** The manual knows fewer kinds of work than biblatex, and names no publisher that is also the author. */
function sourcemap(original: Entry): Entry {
  let entry = renamed(original, 'groupauthor', 'author');
  if (entry.type === 'proceedings') entry = renamed(entry, 'booktitle', 'title');
  const isLikeArticle = entry.type === 'inproceedings' && !entry.fields.has('editor') && !entry.fields.has('crossref');
  if (isLikeArticle) entry = { ...renamed(entry, 'booktitle', 'journaltitle'), type: 'article' };
  if (entry.fields.has('date')) entry = withFields(entry, { pubstate: undefined });
  const [author, second] = valueOf(entry, 'author', 'names')?.names ?? [];
  if (author && !second && !author.given && textOf(entry, 'publisher') === plainText(author.family))
    entry = withFields(entry, { publisher: undefined });
  return { ...entry, type: TYPES.get(entry.type) ?? entry.type };
}

const shortTitle = first(field('shorttitle'), field('title'));
const citedTitle = when(isType('article', 'inbook'), quoted(shortTitle), italic(shortTitle));

export const apa: StyleDefinition = defineStyle({
  options: {
    maxbibnames: 20,
    minbibnames: 19,
    maxcitenames: 2,
    maxitems: 999,
    giveninits: true,
    useprefix: true,
    usetranslator: true,
    dashed: false,
    uniquename: 'init',
    uniquelist: 'minyear',
  },
  dataModel: APA_DATA_MODEL,
  stringSet: APA_STRINGS,
  punctuation: { backrefAfterEnd: true },
  templates: {
    citedBy: 'year',
    labelNames: ['shortauthor', 'author', 'shorteditor', 'editor'],
    labelDates: { default: ['date', 'eventdate', 'pubstate'] },
    disambiguatesFirstAuthorOnly: true,
    sorting: [
      SORT_STEPS.presort,
      SORT_STEPS.sortkey,
      { fields: ['sortname', 'author', 'editor', 'sorttitle', 'title'] },
      { fields: ['pubstate'] },
      ...[
        ['sortyear', 'year', 'eventyear'],
        ['month', 'eventmonth'],
        ['day', 'eventday'],
      ].map((fields) => ({ fields, numeric: true, fallback: BEFORE_ALL })),
      SORT_STEPS.title,
      SORT_STEPS.volume,
    ],
    // The editor of a book does not lead one of its chapters.
    typeOptions: { default: {}, online: { url: true }, inbook: { useeditor: false } },
    ignoredInSorting: { names: /\p{P}/gu, titles: /^(?:The|An|A)\s+/ },
    sourcemap: sourcemap,
  },
  names: { and: '&', suffixLast: true, keepsPrefixCase: true, ellipsis: true, annotate },
  dates: { months: 'long', doubts: 'plain', era: true, openEnd: 'present' },
  drivers: { ...DRIVERS, ...LAW_DRIVERS },
  formats: {
    doi: (content) => transformed((text) => [DOI_RESOLVER, ...text], content),
    edition: edition(abbreviated),
  },
  citation: {
    names: first(citedNames(), citedTitle),
    namesInText: first(citedNames({ and: undefined }), citedTitle),
    label: year,
    afterNames: ', ',
    betweenLabels: ', ',
    sorted: true,
  },
});
