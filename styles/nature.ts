import {
  abbreviated,
  asTerm,
  block,
  blocks,
  bold,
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
  midSentence,
  names,
  nextAfter,
  parens,
  prefixed,
  role,
  sameNames,
  seq,
  term,
  unit,
  units,
  value,
  when,
  type Content,
  type Part,
  type StyleDefinition,
} from '../src/style-api.js';
import { driversFor, isOn, isSet } from './common.js';
import { NATURE_DATA_MODEL } from './data-models.js';
import { numeric } from './numeric.js';
import { authorEditorOrTranslator, ending } from './standard/drivers.js';
import { related } from './standard/related.js';
import {
  afterMainTitle,
  author,
  byAuthor,
  byBookAuthor,
  byEditors,
  byTranslatorAndOthers,
  containerTitle,
  contributors,
  countries,
  event,
  imprintInParens,
  inContainer,
  issueTitle,
  kind,
  language,
  lead,
  links,
  mainDate,
  series,
  title,
  translator,
  withSubtitle,
} from './standard/parts.js';

const [note, edition, volumes] = [field('note'), field('edition'), field('volumes')];
const pages = when(has('pages'), unit(', ', field('pages')), block(field('chapter')));

/** No mark follows an italic title or the editors' parenthesis. */
const thenSpace = (content: Content): Part => followedBy(content, ' ');

const ownTitle = when(
  isType('article', 'inproceedings'),
  when((context) => context.entry.type !== 'article' || isOn('articletitle')(context), withSubtitle('')),
  thenSpace(italic(withSubtitle(''))),
);

const withRole = prefixed(seq(midSentence, role('editor'), ' '), names('editor'));

/** "(eds Ash, B. & Elm, E.)". */
const editors = when((context) => context.pending('editor'), thenSpace(unit(' ', parens(withRole))));

const leadEditors = when(({ options }) => options.useeditor, when(isType('manual'), thenSpace(withRole), editors));

const addresses = seq(block(when(isSet('isbn'), first(field('isbn'), field('issn')))), links);
const closing = seq(blocks(field('addendum'), asTerm(field('pubstate')), related));

const article = driver(
  lead(author, translator),
  block(title),
  language,
  block(byAuthor),
  byTranslatorAndOthers,
  blocks(field('version'), abbreviated(italic(withSubtitle('journal'))), field('journaltitleaddon')),
  block(italic(asTerm(value('series')))),
  unit(' ', bold(value('volume'))),
  block(issueTitle),
  contributors,
  block(note),
  pages,
  addresses,
  unit(' ', parens(units(' ', field('issue'), mainDate))),
  closing,
);

const book = driver(
  lead(author, translator),
  afterMainTitle(title),
  block(edition),
  language,
  block(byAuthor),
  contributors,
  blocks(volumes, series, note),
  pages,
  block(field('pagetotal')),
  addresses,
  imprintInParens('publisher'),
  closing,
);

const bookFacts = seq(contributors, blocks(edition, volumes, series, note), pages, imprintInParens('publisher'));

const collection = driver(
  lead(),
  afterMainTitle(title),
  editors,
  language,
  bookFacts,
  block(field('pagetotal')),
  ending('isbn'),
);

const hostTitles = afterMainTitle(containerTitle('book'));

/** It keeps its small letter. biblatex has a period in place of a book's author who is not named again. */
const inWord = seq(
  midSentence,
  term('in'),
  when((context) => sameNames(context, 'author', 'bookauthor'), nextAfter('. '), nextAfter(' ')),
);

const inBook = driver(
  lead(author, translator),
  when((context) => isOn('intitle')(context) || !has('booktitle', 'maintitle')(context), block(withSubtitle(''))),
  language,
  block(byAuthor),
  block(prefixed(when(has('booktitle', 'maintitle'), inWord), byBookAuthor, hostTitles, bookFacts)),
  ending('isbn'),
);

const inProceedings = driver(
  lead(author, translator),
  block(title),
  language,
  block(byAuthor),
  inContainer(
    hostTitles,
    event,
    contributors,
    blocks(when(has('maintitle'), '', seq(field('volume'), field('part'))), volumes, note),
    pages,
    imprintInParens('publisher'),
  ),
  ending('isbn'),
);

const online = driver(
  authorEditorOrTranslator,
  block(title),
  language,
  block(byAuthor),
  contributors,
  blocks(field('version'), note, field('organization')),
  ending(),
);

const patent = driver(
  lead(author),
  language,
  when(has('language'), block(italic(kind)), unit(abbreviated('. '), italic(kind))),
  unit(' ', field('number')),
  countries,
  block(note),
  links,
  unit(' ', parens(date('date', { parts: 'year', startOnly: true }))),
  closing,
);

const periodical = driver(
  lead(),
  block(italic(withSubtitle('issue'))),
  contributors,
  block(italic(withSubtitle(''))),
  unit(' ', bold(value('volume'))),
  block(note),
  unit(' ', parens(mainDate)),
  closing,
);

export const nature: StyleDefinition = defineStyle({
  extends: numeric,
  options: {
    sorting: 'none',
    giveninits: true,
    maxnames: 5,
    minnames: 1,
    maxcitenames: 2,
    doi: false,
    useprefix: true,
  },
  dataModel: NATURE_DATA_MODEL,
  stringSet: {
    terms: {
      en: { editor: 'editor|ed', editors: 'editors|eds', patentus: 'United States Patent|US Patent' },
    },
  },
  itemLabel: seq(first(field('shorthand'), labelNumber), '.'),
  names: { inverted: 'all', and: '&', others: italic(term('andothers')) },
  delimiters: { finalnamedelim: ' & ', intitlepunct: ' ' },
  drivers: {
    ...driversFor('article review suppperiodical', article),
    ...driversFor('book mvbook', book),
    ...driversFor('collection mvcollection reference mvreference', collection),
    ...driversFor('inbook bookinbook suppbook incollection suppcollection inreference', inBook),
    inproceedings: inProceedings,
    online,
    patent,
    periodical,
  },
  macros: {
    title: () => ownTitle,
    booktitle: thenSpace,
    editor: () => leadEditors,
    'editor+others': () => leadEditors,
    'byeditor+others': () => seq(editors, byEditors, byTranslatorAndOthers),
    'event+venue+date': () => block(units(', ', field('eventtitle'), field('venue'), date('eventdate'))),
    'publisher+location+date': () => imprintInParens('publisher'),
    'institution+location+date': () => imprintInParens('institution'),
    'series+number': (content) => when(has('number'), content),
    'related:reprintfrom': () => units(' ', italic(withSubtitle('journal')), bold(value('volume'))),
    'chapter+pages': () => pages,
    urldate: () => parens(date('urldate', { parts: 'year' })),
  },
  formats: {
    pages: (content) => content,
    series: (content) => italic(content),
    url: (content) => content,
    volume: (content) => bold(content),
  },
  citation: { sorted: true, ranges: true, raised: true, betweenWorks: ',' },
});
