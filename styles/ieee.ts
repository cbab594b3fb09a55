import {
  abbreviated,
  asTerm,
  block,
  blocks,
  byLine,
  choose,
  date,
  defineStyle,
  driver,
  field,
  followedBy,
  has,
  italic,
  mapUnprotected,
  midSentence,
  names,
  nextAfter,
  omit,
  parens,
  prefixed,
  quoted,
  role,
  sentenceCase,
  seq,
  sticky,
  term,
  transformed,
  unit,
  units,
  unpunctuated,
  value,
  when,
  withPagePrefix,
  type Content,
  type Format,
  type Part,
  type StyleDefinition,
} from '../src/style-api.js';
import { after, driversFor, eprint, forTypes, isSet } from './common.js';
import { IEEE_STRINGS } from './ieee/strings.js';
import { numeric } from './numeric.js';
import { authorEditorOrTranslator, authorOrTranslator, editorAndOthers, ending } from './standard/drivers.js';
import {
  author,
  byAuthor,
  byEditors,
  byTranslatorAndOthers,
  containerTitle,
  contributors,
  doi,
  editorAndMore,
  event,
  inContainer,
  inWord,
  issueTitle,
  journal,
  kind,
  language,
  lead,
  mainDate,
  place,
  published,
  series,
  title,
  withSubtitle,
} from './standard/parts.js';
import { related } from './standard/related.js';

/** "14 897": long numbers are set in groups of three. */
const grouped: Format = (content) =>
  transformed(
    (text) =>
      mapUnprotected(text, (piece) => (/^\d{5,}$/.test(piece) ? piece.replace(/\B(?=(\d{3})+$)/g, '\u202f') : piece)),
    content,
  );

const KEEPS_CASE = /^(mv)?(book|collection|proceedings|reference)$|^periodical$/;
const IN_QUOTES = /^(article|inbook|incollection|inproceedings|online|patent|report|thesis|unpublished)$/;

const ownTitle = choose(({ entry, parent: outer }) => {
  const keepsCase =
    KEEPS_CASE.test(entry.type) && !/^(multivolume|bytranslator)$/.test(outer?.text('relatedtype') ?? '');
  const text = keepsCase ? withSubtitle('') : sentenceCase(withSubtitle(''), { afterColon: true });
  return IN_QUOTES.test(entry.type) ? quoted(abbreviated(text)) : entry.type.startsWith('supp') ? text : italic(text);
});

/** "A. Editor, Ed." */
const editors = when((context) => context.pending('editor'), seq(names('editor'), unit(', ', role('editor'))));

const [note, edition, volumes] = [field('note'), field('edition'), field('volumes')];
const described = seq(block(title), language, block(byAuthor));
const eventPlace = parens(units(', ', field('venue'), date('eventdate')));
const volumeAndPart = seq(field('volume'), field('part'));
const issueDate = units(' ', field('issue'), mainDate);

const article = driver(
  authorOrTranslator,
  described,
  byTranslatorAndOthers,
  blocks(field('version'), omit('journaltitleaddon'), journal, field('series'), field('volume'), field('number')),
  contributors,
  blocks(field('pages'), issueDate, issueTitle, field('eid'), note),
  ending('issn'),
);

function volumeOfBook(titles: Content): Part {
  return seq(block(titles), when(has('series'), unit(' ', parens(series))));
}

/** "Main Title, in Title of the Volume". */
const hostTitles = when(
  has('maintitle'),
  seq(
    containerTitle('main'),
    block(prefixed(seq(term('in'), ' '), field('booktitle'))),
    omit('booksubtitle', 'booktitleaddon'),
  ),
  containerTitle('book'),
);

const bookFacts = seq(block(volumes), unit('. ', published('publisher')), block(volumeAndPart), place);
const book = driver(
  authorEditorOrTranslator,
  volumeOfBook(units(', ', containerTitle('main'), title)),
  language,
  blocks(byAuthor, edition),
  contributors,
  bookFacts,
  blocks(field('pagetotal'), note),
  ending('isbn'),
);
const inBook = driver(
  authorOrTranslator,
  described,
  inContainer(volumeOfBook(hostTitles), contributors, block(edition), bookFacts, block(note), ending('isbn')),
);

const inProceedings = driver(
  authorOrTranslator,
  described,
  when(has('booktitle', 'maintitle'), seq(inWord, block(hostTitles), when(has('maintitle'), '', midSentence))),
  event,
  contributors,
  blocks(volumes, field('series'), note, field('organization'), volumeAndPart, published('publisher')),
  place,
  ending('isbn'),
);

const sentence = (content: Content): Part => unit('. ', content);

/** After a period that gives the next word no capital. */
const fragment = (content: Content): Part => unit(abbreviated('. '), content);

const inCollection = driver(
  authorOrTranslator,
  described,
  inContainer(
    blocks(hostTitles, series),
    contributors,
    blocks(edition, when(has('maintitle'), '', volumeAndPart), volumes, note, published('publisher')),
    place,
    ending('isbn'),
  ),
);

const accessed = prefixed(seq(term('urlseen'), ' '), date('urldate'));

/** No mark follows an address, where it could be taken for part of it. */
const address = when(isSet('url'), units('. ', accessed, unpunctuated(field('url'))));

const online = driver(
  followedBy(lead(author, editorAndMore), '. '),
  title,
  sticky('. ', language),
  sticky('. ', contributors),
  fragment(field('version')),
  sentence(note),
  block(field('organization')),
  sentence(eprint),
  when(has('urldate'), block(address), sentence(address)),
  sentence(field('addendum')),
  blocks(asTerm(field('pubstate')), related),
);

const patent = driver(lead(author), described, blocks(units(' ', kind, field('number')), note, mainDate), ending());
const periodical = driver(
  editorAndOthers,
  block(title),
  block(field('series')),
  unit(' ', field('volume')),
  unit('.', value('number')),
  block(field('eid')),
  unit(' ', issueDate),
  block(issueTitle),
  language,
  byEditors,
  block(note),
  ending('issn'),
);

const report = driver(
  lead(author),
  described,
  blocks(field('institution'), field('location'), units(' ', kind, field('number')), field('version'), mainDate, note),
  place,
  block(field('pagetotal')),
  ending('isrn'),
);

const thesis = driver(
  lead(author),
  described,
  blocks(note, kind, field('institution'), field('location'), mainDate),
  place,
  block(field('pagetotal')),
  ending('isbn'),
);

export const ieee: StyleDefinition = defineStyle({
  extends: numeric,
  options: { sorting: 'none', giveninits: true, maxbibnames: 6, maxcitenames: 2 },
  stringSet: IEEE_STRINGS,
  punctuation: { block: ', ', marksInsideQuotes: true },
  drivers: {
    ...driversFor('article review suppperiodical', article),
    ...driversFor('book mvbook', book),
    ...driversFor('inbook bookinbook suppbook', inBook),
    ...driversFor('incollection suppcollection inreference', inCollection),
    inproceedings: inProceedings,
    online,
    patent,
    periodical,
    report,
    thesis,
  },
  macros: {
    title: () => ownTitle,
    'in:': () => seq(block(term('in')), nextAfter(' ')),
    'byeditor+others': () =>
      seq(blocks(editors, byLine('editora'), byLine('editorb'), byLine('editorc')), byTranslatorAndOthers),
    'maintitle+volume': () => containerTitle('main'),
    'related:reprintfrom': () => units(', ', journal, field('series'), field('volume'), field('number'), field('eid')),
    'event+venue+date': () =>
      when(
        (context) => context.has('eventtitle') && !context.has('booktitle'),
        block(term('presentedat'), ' ', field('eventtitle'), unit(' ', eventPlace)),
        when(
          (context) => context.has(context.entry.type === 'unpublished' ? 'type' : 'booktitleaddon'),
          unit(' ', eventPlace),
          block(eventPlace),
        ),
      ),
    'doi+eprint+url': () => seq(sentence(unpunctuated(doi)), sentence(eprint), sentence(address)),
  },
  formats: {
    eid: forTypes('article', after('articlenumber')),
    number: { ...forTypes('article periodical', after('number')), patent: grouped },
    pages: (content) => withPagePrefix('pages', grouped(content)),
    series: forTypes('incollection inproceedings', after('jourser')),
    volume: { default: after('volume'), ...forTypes('article periodical', after('jourvol')) },
  },
  citation: { sorted: true, separateBrackets: true, ranges: false },
});
