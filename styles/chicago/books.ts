import {
  asTerm,
  block,
  blocks,
  byLine,
  capitalised,
  choose,
  date,
  driver,
  field,
  first,
  has,
  isNumeric,
  omit,
  prefixed,
  quoted,
  sameNames,
  seq,
  shared,
  sticky,
  term,
  termsIn,
  unit,
  units,
  value,
  valueOf,
  when,
  joinedBy,
  transformed,
  type Content,
  type Context,
  type Part,
} from '../../src/style-api.js';
import { driversFor, TIE } from '../common.js';
import { laterDate, mainDate, yearLeads } from './dates.js';
import { ending, hasListedParent, inListedParent } from './ending.js';
import { head, leadTitle, ledBy } from './head.js';
import { author, byAuthor, byPartEditors, contributors, editors, leadNames, runsOn } from './people.js';
import { containerTitle, fullTitle, language, note, title, titleAddon } from './titles.js';

export const volumeAndPart: Part = units(', ', field('volume'), field('part'));

/** "Vol. 2 of Main Title". */
export const inMainTitle: Part = when(
  has('maintitle'),
  seq(
    when(has('volume', 'part'), units(' ', volumeAndPart, term('of')), term('in')),
    unit(' ', containerTitle('main')),
    omit('volumes'),
  ),
);

export const series: Part = shared(
  'series',
  field('series'),
  when(isNumeric('number'), unit(' ', field('number')), unit(', ', field('number'))),
);

const originalPublication = seq(
  units(': ', field('origlocation'), field('origpublisher')),
  when((context) => context.conventions.citedBy !== 'year', unit(', ', date('origdate'))),
);

const isReprint = (context: Context): boolean =>
  context.text('pubstate') === 'reprint' && context.conventions.citedBy !== 'year';

/** "Place: Publisher, 2001". */
export function published(...publishers: readonly Content[]): Part {
  return shared('publication', units(', ', units(': ', field('location'), units(', ', ...publishers)), mainDate));
}

export const publication: Part = seq(
  block(originalPublication),
  block(units(', ', when(isReprint, term('reprint', 'long')), published(field('publisher')))),
);

const byBookAuthor = when(
  (context) => !sameNames(context, 'author', 'bookauthor'),
  termsIn('long', byLine('bookauthor')),
);
const editionAndVersion = units(', ', field('edition'), field('version'));
const place = units(', ', field('chapter'), field('pages'));
const volumes = when(has('volume'), omit('volumes'), field('volumes'));

/** "3:10–20". */
const volumeAndPages = when(
  (context) =>
    context.pending('volume') &&
    context.has('pages') &&
    !context.has('part') &&
    isNumeric('volume')(context) &&
    isNumeric('pages')(context),
  seq(value('volume'), ':', value('pages')),
  units(', ', volumeAndPart, field('pages')),
);

const aboutWhole = when(
  has('maintitle'),
  seq(block(byPartEditors), block(units(', ', inMainTitle, editionAndVersion, byAuthor, contributors))),
  seq(block(editionAndVersion), block(byAuthor), block(byPartEditors), block(contributors)),
);

const book = driver(
  head,
  aboutWhole,
  when(
    has('volume', 'part'),
    seq(block(when(has('pages'), volumeAndPages, volumeAndPart)), unit(', ', place)),
    seq(unit(', ', place), block(volumes)),
  ),
  blocks(series, note),
  publication,
  block(capitalised(field('type'))),
  ending('isbn'),
);

const event = units(', ', field('eventtitle'), field('eventtitleaddon'), field('venue'), laterDate('eventdate'));

const collectionHead = seq(ledBy(editors, author, leadTitle), block(fullTitle));

const collection = driver(
  collectionHead,
  aboutWhole,
  block(first(volumeAndPart, volumes)),
  blocks(series, note),
  publication,
  ending('isbn'),
);

const proceedingsPublication = block(published(field('organization'), field('publisher')));

const proceedings = driver(
  collectionHead,
  omit('edition'),
  aboutWhole,
  block(first(volumeAndPart, volumes)),
  blocks(series, note),
  unit(', ', event),
  proceedingsPublication,
  ending('isbn'),
);

/** "In Book Title, vol. 2 of Main Title, 2nd ed., edited by …, 10–20". */
function container(chapterLeads: boolean): Part {
  const inWord = chapterLeads ? units(' ', field('chapter'), term('in')) : term('in');
  const titles = seq(
    prefixed(seq(inWord, ' '), containerTitle('book')),
    when((context) => context.conventions.citedBy === 'year', unit(', ', inMainTitle), block(inMainTitle)),
  );
  const facts = [field('edition'), byBookAuthor, contributors];
  return seq(
    block(byPartEditors),
    when(runsOn, block(units(', ', titles, ...facts)), blocks(...facts)),
    unit(', ', units(', ', field('chapter'), volumeAndPages)),
    block(volumes),
  );
}

function partOfBook(opening: Content, rest: Content): Part {
  return driver(
    opening,
    when(
      hasListedParent,
      seq(block(byPartEditors), block(inListedParent), unit(', ', field('pages')), omit('isbn')),
      rest,
    ),
    ending('isbn'),
  );
}

const inBook = (chapterLeads: boolean): Part => seq(container(chapterLeads), blocks(series, note), publication);
const partHead = seq(head, block(byAuthor));

const inProceedings = seq(
  omit('edition', 'bookauthor'),
  container(true),
  blocks(series, note),
  unit(', ', event),
  proceedingsPublication,
);

const letterHead = seq(
  ledBy(leadNames, title),
  block(units(', ', title, field('titleaddon'), laterDate('origdate', { dayFirst: true }))),
  language,
);

const SUPPLEMENTS = ['introduction', 'foreword', 'afterword'];

/** "Introduction to". */
const supplementTo = choose((context) => {
  const kind = SUPPLEMENTS.find((name) => context.has(name));
  return kind ? seq(omit(kind), term(`${kind}to`, 'long')) : capitalised(field('type'));
});

const supplement = driver(
  ledBy(leadNames, leadTitle),
  block(units(' ', supplementTo, fullTitle)),
  unit(', ', units(', ', byBookAuthor, place)),
  aboutWhole,
  block(first(volumeAndPart, volumes)),
  blocks(series, note),
  publication,
  ending('isbn'),
);

/** 's.v. “word”'. */
const headwords = choose((context) => {
  const count = valueOf(context.entry, 'lista', 'list')?.items.length ?? 0;
  const inQuotes = transformed((text) => [{ kind: 'quoted', children: text }], joinedBy(', ', value('lista')));
  return count > 0 ? seq(term(count > 1 ? 'subverbis' : 'subverbo'), TIE, inQuotes) : undefined;
});

const referenceWork = seq(ledBy(leadTitle), container(false), blocks(series, note), publication);

export const BOOK_DRIVERS: Readonly<Record<string, Content>> = {
  ...driversFor('book mvbook', book),
  ...driversFor('collection mvcollection', collection),
  ...driversFor('proceedings mvproceedings', proceedings),
  ...driversFor('inbook incollection', partOfBook(partHead, inBook(true))),
  ...driversFor('suppbook suppcollection', supplement),
  ...driversFor('reference mvreference', driver(referenceWork, ending('isbn'))),
  bookinbook: partOfBook(partHead, inBook(false)),
  inproceedings: partOfBook(partHead, inProceedings),
  letter: partOfBook(letterHead, inBook(true)),
  inreference: driver(referenceWork, unit(', ', headwords), unit(', ', byAuthor), ending('isbn')),
};
export { asTerm, quoted, sticky, titleAddon, yearLeads };
