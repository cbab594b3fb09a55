import {
  again,
  alwaysCapitalised,
  asTerm,
  block,
  blocks,
  brackets,
  capitalised,
  citedNames,
  date,
  driver,
  field,
  first,
  has,
  isType,
  italic,
  joinedBy,
  names,
  omit,
  prefixed,
  referredTo,
  seq,
  term,
  termsIn,
  unit,
  units,
  value,
  when,
  type Condition,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { driversFor, TIE } from '../common.js';
import {
  accessed,
  addressInArchive,
  archive,
  byBookAuthor,
  containerTitle,
  doi,
  editors,
  head,
  helpers,
  isNewspaper,
  otherEditors,
  series,
  shortPress,
  shortTitle,
  title,
  titleIfNeeded,
  translators,
  url,
  volumeAndPart,
  withSubtitle,
} from './parts.js';

const [note, edition, version, pages] = [field('note'), field('edition'), field('version'), field('pages')];
const published = date('date');
const publisher = shortPress('publisher');

/** The facts of one container make a sentence. */
const container = (...facts: readonly Content[]): Part => block(units(', ', ...facts));

const link = first(doi, url);
const addendum = field('addendum');

const inArchive = container(archive, addressInArchive, link);
/** An address follows the facts of publication, unless an archive is a container of its own. */
const online = when(has('eprint'), inArchive, unit(', ', link));
const closing = seq(
  block(accessed),
  when((context) => context.has('urldate') && !context.has('doi'), unit(', ', addendum), block(addendum)),
);

const issue = units(
  ', ',
  field('series'),
  field('volume'),
  field('number'),
  value('version'),
  units(' ', field('issue'), published),
);
const section = prefixed(seq(term('newspapersection'), TIE), value('chapter'));

const reviewed = prefixed(seq(term('reviewof', 'long'), ' '), units(', ', containerTitle('book'), byBookAuthor));

const runsOnToAddress: Condition = (context) =>
  (isNewspaper(context) || context.entry.type === 'review') && !context.has('eprinttype');

const article = driver(
  head(),
  blocks(when(isType('review'), reviewed), date('origdate'), translators),
  container(italic(withSubtitle('issue')), field('issuetitleaddon')),
  container(
    seq(units(', ', containerTitle('journal'), editors, otherEditors, helpers), unit(' ', brackets(field('location')))),
    when((context) => context.text('entrysubtype') !== 'newspaper', omit('version')),
    issue,
    section,
    note,
    pages,
  ),
  when(runsOnToAddress, unit(', ', units(', ', archive, addressInArchive, link)), inArchive),
  blocks(accessed, addendum),
);

const periodical = driver(
  head(italic(withSubtitle('issue'))),
  container(italic(withSubtitle('')), issue, note),
  online,
  closing,
);

const firstEdition = container(joinedBy(' / ', field('origpublisher')), date('origdate'));
const credits = units(', ', translators, helpers, editors, otherEditors);
const volumesAndAddendum = container(field('volumes'), alwaysCapitalised(addendum));

const book = driver(
  head(),
  firstEdition,
  container(
    credits,
    edition,
    when(has('maintitle'), '', volumeAndPart),
    note,
    version,
    publisher,
    when(isType('report'), shortPress('institution')),
    published,
    pages,
  ),
  online,
  blocks(accessed, when(isType('report'), '', series)),
  when(
    has('maintitle'),
    block(units(' ', when(has('volume'), seq(field('volume'), ' ', term('of'))), containerTitle('main'))),
  ),
  volumesAndAddendum,
);

const collection = driver(
  head(),
  container(containerTitle('main'), when(has('maintitle'), volumeAndPart)),
  firstEdition,
  container(credits, edition, volumeAndPart, note, publisher, published, pages),
  online,
  blocks(accessed, series),
  volumesAndAddendum,
);

const hasListedParent: Condition = (context) => !context.parent && context.listed('crossref') !== undefined;
const parent = referredTo(
  'crossref',
  units(
    ', ',
    citedNames(),
    when(({ entry }) => entry.labels?.nameSource === undefined, shortTitle, titleIfNeeded),
  ),
);

const event = units(
  ', ',
  field('eventtitle'),
  field('organization'),
  date('eventdate'),
  shortPress('institution'),
  field('venue'),
);
const imprint = units(', ', series, note, publisher, published, field('chapter'), pages);

const inBook = driver(
  head(),
  when(isType('suppbook', 'suppcollection'), block(capitalised(value('entrysubtype')))),
  block(date('origdate')),
  when(
    hasListedParent,
    container(parent, volumeAndPart, pages),
    seq(
      container(
        containerTitle('book'),
        containerTitle('main'),
        when(has('maintitle'), volumeAndPart),
        when(isType('suppbook', 'suppcollection'), byBookAuthor),
        editors,
        translators,
        otherEditors,
        helpers,
        edition,
        volumeAndPart,
        field('volumes'),
        imprint,
      ),
      online,
      closing,
    ),
  ),
);

const ofEvent = seq(
  when((context) => context.has('eventtitle') && context.has('booktitle'), seq(term('proceedingsof'), ' ')),
  event,
);

const inProceedings = driver(
  head(),
  block(containerTitle('book')),
  container(ofEvent, editors, imprint),
  online,
  closing,
);

const proceedings = driver(
  head(when(has('booktitle'), containerTitle('book'), title)),
  container(ofEvent, editors, imprint),
  online,
  closing,
);

const degree = when(
  (context) => context.hasTerm(`degree${context.text('type')}`),
  asTerm(value('type'), 'degree'),
  asTerm(value('type')),
);

const thesis = driver(
  head(),
  block(date('date', { parts: 'year', startOnly: true })),
  container(shortPress('institution'), degree),
  inArchive,
  closing,
);

const website = driver(
  head(),
  when(has('editor', 'journaltitle', 'publisher'), container(containerTitle('journal'), editors, publisher)),
  unit(', ', version),
  when(has('eprinttype'), block(archive)),
  unit(', ', units(', ', addressInArchive, published, note, archive, link)),
  closing,
);

const hasOffice: Condition = (context) => context.hasTerm(`office${context.text('type')}`);
const office = again(when(hasOffice, asTerm(value('type'), 'office'), termsIn('long', asTerm(value('type')))));

const patent = driver(
  head(),
  container(units(' ', office, value('number')), names('holder'), when(hasOffice, office), published, note),
  inArchive,
  closing,
);

const unpublished = driver(
  head(),
  container(
    note,
    date('eventdate'),
    field('venue'),
    field('library'),
    seq(joinedBy(' / ', field('location')), when(has('type'), '', block(value('number')))),
    units(' ', alwaysCapitalised(field('type')), value('number')),
    published,
  ),
  inArchive,
  closing,
);

const artwork = driver(head(), container(published, shortPress('institution'), field('location')), online, closing);

const recording = driver(
  head(),
  block(when(isType('audio', 'music'), prefixed(seq(term('recorded'), ' '), date('origdate')), date('origdate'))),
  container(
    containerTitle('book'),
    containerTitle('main'),
    editors,
    otherEditors,
    value('version'),
    when(isType('video'), prefixed(seq(term('episode'), ' '), value('number'))),
    publisher,
    when(isType('movie'), date('date', { parts: 'year', startOnly: true }), published),
  ),
  online,
  closing,
);

const performance = driver(
  head(),
  container(editors, otherEditors, event, field('location'), published),
  online,
  closing,
);

const software = driver(
  head(),
  block(containerTitle('main')),
  when(has('version', 'publisher'), container(version, publisher, published), unit(', ', published)),
  online,
  closing,
);

const misc = driver(head(), container(credits, published, note), inArchive, blocks(accessed, addendum));

export const DRIVERS: Readonly<Record<string, Content>> = {
  ...driversFor('article review suppperiodical', article),
  ...driversFor('book mvbook booklet report reference mvreference mvcollection', book),
  ...driversFor('inbook bookinbook suppbook incollection suppcollection inreference letter', inBook),
  ...driversFor('proceedings mvproceedings', proceedings),
  ...driversFor('artwork image', artwork),
  ...driversFor('audio music movie video', recording),
  collection,
  manual: when(has('maintitle'), collection, book),
  inproceedings: inProceedings,
  online: website,
  patent,
  performance,
  periodical,
  software,
  thesis,
  unpublished,
  default: misc,
};
