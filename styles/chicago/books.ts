import {
  asTerm,
  bibmacro,
  block,
  blocks,
  byLine,
  capitalised,
  choose,
  date,
  driver,
  field,
  first,
  followedBy,
  has,
  isNumeric,
  isPlural,
  isType,
  joinedBy,
  omit,
  prefixed,
  sameNames,
  seq,
  term,
  termsIn,
  transformed,
  unit,
  units,
  value,
  valueOf,
  when,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { driversFor, TIE } from '../common.js';
import { citesByYear, laterDate, mainDate } from './dates.js';
import { ending, isReprint, state } from './ending.js';
import { head, leadTitle, ledBy } from './head.js';
import { author, byAuthor, byPartEditors, contributors, editors, leadNames, runsOn } from './people.js';
import { hasListedParent, inListedParent } from './related.js';
import { containerTitle, fullTitle, language, note, title } from './titles.js';

export const volumeAndPart: Part = units(', ', field('volume'), field('part'));

/** "Vol. 2 of Main Title". */
export const inMainTitle: Part = when(
  has('maintitle'),
  seq(
    when(has('volume', 'part'), units(' ', volumeAndPart, term('ofseries')), term('in')),
    unit(' ', containerTitle('main')),
  ),
);

export const series: Part = bibmacro(
  ['series+number', 'series'],
  when(
    (context) => (isNumeric('number')(context) && !isPlural('number')(context)) || context.entry.type === 'standard',
    units(' ', field('series'), field('number')),
    units(', ', field('series'), field('number')),
  ),
);

const originalPublication = units(
  ', ',
  units(': ', field('origlocation'), field('origpublisher')),
  when(citesByYear, '', date('origdate')),
);

/** "Place: Publisher, 2001". */
export function published(...publishers: readonly Content[]): Part {
  return bibmacro(
    ['publisher+location+date', 'publication'],
    units(', ', state, units(': ', field('location'), units(', ', ...publishers)), mainDate),
  );
}

const selfPublished = when((context) => context.text('pubstate') === 'selfpublished', asTerm(value('pubstate')));

export const publication: Part = seq(
  block(originalPublication),
  block(
    units(
      ', ',
      when(citesByYear, '', when(isReprint, term('reprint', 'long'))),
      published(first(field('publisher'), selfPublished)),
    ),
  ),
);

export const byBookAuthor: Part = when(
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
  units(':', value('volume'), value('pages')),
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
  when(has('maintitle'), unit(', ', place), block(units(', ', field('chapter'), volumeAndPages))),
  block(volumes),
  blocks(series, note),
  publication,
  block(capitalised(field('type'))),
  ending('isbn'),
);

export const event: Part = units(
  ', ',
  field('eventtitle'),
  field('eventtitleaddon'),
  field('venue'),
  laterDate('eventdate'),
);

const seriesAndEvent = seq(
  block(series),
  when(has('note', 'eventtitle'), block(units(', ', note, event)), unit(', ', event)),
);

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
  seriesAndEvent,
  proceedingsPublication,
  ending('isbn'),
);

/** "In Book Title, vol. 2 of Main Title, 2nd ed., edited by …, 10–20". */
function container(chapterLeads: boolean): Part {
  const inWord = when(
    (context) => context.parent?.text('relatedtype') === 'reprintfrom',
    '',
    units(' ', chapterLeads ? field('chapter') : '', term('in')),
  );
  const titles = seq(
    prefixed(followedBy(inWord, ' '), containerTitle('book')),
    when(
      has('booktitle'),
      when(citesByYear, unit(', ', inMainTitle), block(inMainTitle)),
      prefixed(followedBy(inWord, ' '), containerTitle('main')),
    ),
  );
  const facts = [field('edition'), byBookAuthor, contributors];
  return seq(
    block(byPartEditors),
    when(
      runsOn,
      block(units(', ', titles, ...facts)),
      when(
        isType('reference', 'mvreference', 'inreference', 'bookinbook'),
        blocks(...facts),
        seq(
          unit(', ', units(', ', field('edition'), byBookAuthor)),
          when(has('bookauthor'), block(contributors), unit(', ', contributors)),
        ),
      ),
    ),
    when(runsOn, unit(', ', field('chapter')), block(field('chapter'))),
    unit(', ', volumeAndPages),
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

const inProceedings = seq(omit('edition', 'bookauthor'), container(true), seriesAndEvent, proceedingsPublication);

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
export const headwords: Part = choose((context) => {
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
