import {
  abbreviated,
  block,
  blocks,
  bold,
  brackets,
  choose,
  date,
  defineStyle,
  driver,
  field,
  first,
  followedBy,
  has,
  isType,
  italic,
  labelNumber,
  names,
  omit,
  parens,
  quoted,
  raised,
  rangeStarts,
  sentenceCase,
  seq,
  sticky,
  unit,
  units,
  unpunctuated,
  value,
  when,
  withPagePrefix,
  type Condition,
  type Part,
  type StyleDefinition,
} from '../src/style-api.js';
import { driversFor, forTypes, isOn } from './common.js';
import { PHYS_DATA_MODEL } from './data-models.js';
import { numeric } from './numeric.js';
import { authorEditorOrTranslator, authorOrTranslator, ending } from './standard/drivers.js';
import {
  author,
  byAuthor,
  byBookAuthor,
  byEditors,
  byTranslatorAndOthers,
  containerTitle,
  contributors,
  countries,
  editor,
  IN_QUOTES,
  imprintInParens,
  inContainer,
  kind,
  language,
  lead,
  mainDate,
  place,
  series,
  title,
  withSubtitle,
} from './standard/parts.js';

const [note, edition] = [field('note'), field('edition')];
const year = date('date', { parts: 'year', startOnly: true });
const cased = (kind: '' | 'book' | 'main' | 'issue'): Part => sentenceCase(withSubtitle(kind));

const isTitleWanted: Condition = (context) =>
  isType('article', 'inproceedings', 'patent')(context)
    ? isOn('articletitle')(context)
    : context.entry.type !== 'incollection' || isOn('chaptertitle')(context);

const ownTitle = choose((context) => {
  const { type } = context.entry;
  if (!isTitleWanted(context)) return omit('title', 'subtitle', 'titleaddon');
  return IN_QUOTES.test(type)
    ? quoted(abbreviated(cased('')))
    : type.startsWith('supp')
      ? cased('')
      : italic(cased(''));
});

const issueName = seq(italic(cased('issue')), block(field('issuetitleaddon')));
const described = seq(block(title), language, block(byAuthor));

const article = driver(
  authorOrTranslator,
  described,
  byTranslatorAndOthers,
  blocks(field('version'), abbreviated(units(' ', field('journaltitle'), field('journalsubtitle'))), field('series')),
  unit(' ', field('volume')),
  block(field('eid')),
  unit(' ', issueName),
  contributors,
  blocks(note, field('pages')),
  // Without a page, only the DOI finds the article.
  when(has('pages', 'eid'), '', block(value('doi'))),
  unit(' ', parens(year)),
  ending('issn'),
);

const hostTitles = blocks(
  byBookAuthor,
  containerTitle('main'),
  containerTitle('book'),
  seq(field('volume'), field('part')),
);

const inBook = driver(
  authorOrTranslator,
  described,
  inContainer(
    hostTitles,
    contributors,
    blocks(edition, field('volumes'), series, note),
    imprintInParens('publisher'),
    place,
  ),
  ending('isbn'),
);

const inProceedings = driver(
  authorOrTranslator,
  described,
  inContainer(
    hostTitles,
    contributors,
    blocks(field('volumes'), series, note),
    unit(' ', parens(units(', ', field('organization'), mainDate))),
    place,
  ),
  ending('isbn'),
);

const online = driver(
  authorEditorOrTranslator,
  described,
  contributors,
  blocks(field('version'), note, field('organization'), followedBy(unpunctuated(parens(mainDate)), ' ')),
  ending(),
);

const patent = driver(
  lead(author),
  described,
  block(units(' ', kind, field('number'))),
  countries,
  unit(' ', parens(units(', ', names('holder'), mainDate))),
  block(note),
  ending(),
);

const periodical = driver(
  lead(editor),
  blocks(italic(cased('')), field('titleaddon'), field('series')),
  unit(' ', bold(value('volume'))),
  unit(' ', parens(units(' ', field('issue'), mainDate))),
  unit(': ', issueName),
  language,
  byEditors,
  block(note),
  ending('issn'),
);

const number = first(field('shorthand'), labelNumber);

export const phys: StyleDefinition = defineStyle({
  extends: numeric,
  options: {
    sorting: 'none',
    giveninits: true,
    maxbibnames: 999,
    maxcitenames: 2,
    doi: false,
    eprint: false,
    isbn: false,
    url: false,
  },
  dataModel: PHYS_DATA_MODEL,
  stringSet: { terms: { en: { byeditor: 'edited by', volume: 'Volume|Vol.', chapter: 'Chapter|Chap.' } } },
  punctuation: { block: ', ' },
  itemLabel: when((context) => context.option('biblabel') === 'brackets', brackets(number), raised(number)),
  delimiters: { intitlepunct: ' ' },
  drivers: {
    ...driversFor('article review suppperiodical', article),
    ...driversFor('inbook bookinbook suppbook incollection suppcollection inreference', inBook),
    inproceedings: inProceedings,
    online,
    patent,
    periodical,
  },
  macros: {
    author: (content) => seq(content, unit(' ', parens(field('collaboration')))),
    title: () => ownTitle,
    booktitle: () => when(isType('inproceedings'), cased('book'), italic(cased('book'))),
    maintitle: () => italic(cased('main')),
    'publisher+location+date': () => imprintInParens('publisher'),
    'institution+location+date': () => imprintInParens('institution'),
    related: (content) =>
      when((context) => context.text('relatedtype') === 'multivolume', content, sticky('; ', content)),
    'related:reprintfrom': () => units(' ', italic(withSubtitle('journal')), bold(value('volume'))),
    'chapter+pages': () => seq(unit(' ', field('chapter')), block(field('pages'))),
  },
  formats: {
    pages: (content) => {
      const shown = when(isOn('pageranges'), content, rangeStarts(content));
      return when(isType('article'), shown, withPagePrefix('pages', shown));
    },
    url: (content) => content,
    volume: forTypes('article', (content) => bold(content)),
  },
  citation: { sorted: true, ranges: true, raised: true, betweenWorks: ',' },
});
