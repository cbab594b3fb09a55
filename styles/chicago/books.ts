import {
  bibmacro,
  block,
  blocks,
  byLine,
  capitalised,
  choose,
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
  parens,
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
  type Condition,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { driversFor, TIE } from '../common.js';
import { citesByYear, editionDate, firstDate, laterDate, mainDate, yearLeads } from './dates.js';
import { ending, isOriginalSaid, isReprint, shortEnding, state } from './ending.js';
import { describedBy, head, leadTitle, ledBy } from './head.js';
import { optionIs } from './options.js';
import { author, byAuthor, byPartEditors, contributors, editors, leadNames, runsOn } from './people.js';
import { isSource, listedParent, pointsToParent } from './related.js';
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

export const originalPublication: Part = units(
  ', ',
  units(': ', field('origlocation'), field('origpublisher')),
  when(citesByYear, '', firstDate),
);

/** "Place: Publisher, 2001". */
export function published(...publishers: readonly Content[]): Part {
  return bibmacro(
    ['publisher+location+date', 'publication'],
    units(', ', state, units(': ', field('location'), units(', ', ...publishers)), editionDate),
  );
}

const saysReprint: Condition = (context) =>
  isReprint(context) && context.entry.type !== 'video' && (!citesByYear(context) || isOriginalSaid(context));

export const thisEdition: Part = block(
  units(', ', when(saysReprint, term('reprint', 'long')), published(field('publisher'))),
);

/** The series, the first edition, the note and this edition. */
export const publication: Part = seq(blocks(series, originalPublication, note), thisEdition);

export const byBookAuthor: Part = when(
  (context) => !sameNames(context, 'author', 'bookauthor'),
  termsIn('long', byLine('bookauthor')),
);
const editionAndVersion = units(', ', field('edition'), field('version'));
const place = units(', ', field('chapter'), field('pages'));
const volumes = when(
  (context) => context.has('volume') && (optionIs('hidevolumes')(context) || !context.has('maintitle')),
  omit('volumes'),
  field('volumes'),
);

/** "3:10–20". */
const volumeAndPages = when(
  (context) =>
    context.pending('volume') &&
    context.has('pages') &&
    !context.has('part') &&
    !context.has('bookpagination') &&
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

/** 's.v. “word”'. */
export const headwords: Part = choose((context) => {
  const count = valueOf(context.entry, 'lista', 'list')?.items.length ?? 0;
  const inQuotes = transformed((text) => [{ kind: 'quoted', children: text }], joinedBy(', ', value('lista')));
  return count > 0 ? seq(term(count > 1 ? 'subverbis' : 'subverbo'), TIE, inQuotes) : undefined;
});

/** "Vol. 2 of Set", where the set is in the list. */
const ofListedParent = seq(
  when(
    citesByYear,
    seq(block(term('in'), ' ', listedParent), unit(', ', volumeAndPart)),
    seq(
      when(isType('book'), unit(' ', parens(mainDate))),
      block(
        units(' ', when(has('volume', 'part'), units(' ', volumeAndPart, term('ofseries')), term('in')), listedParent),
      ),
    ),
  ),
  unit(', ', field('pages')),
  shortEnding,
);

/** A whole book, unless it only points to the set that it is a volume of. */
function wholeBook(opening: Content, ...rest: readonly Content[]): Part {
  return driver(opening, when(pointsToParent, ofListedParent, seq(...rest, ending('isbn'))));
}

const book = wholeBook(
  head,
  aboutWhole,
  when(has('maintitle'), unit(', ', place), block(units(', ', field('chapter'), volumeAndPages))),
  block(volumes),
  publication,
  unit(', ', headwords),
  block(capitalised(field('type'))),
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

const collection = wholeBook(collectionHead, aboutWhole, block(first(volumeAndPart, volumes)), publication);

const proceedingsPublication = block(published(field('organization'), field('publisher')));

const proceedings = wholeBook(
  collectionHead,
  omit('edition'),
  aboutWhole,
  block(first(volumeAndPart, volumes)),
  seriesAndEvent,
  proceedingsPublication,
);

/** "In Book Title, vol. 2 of Main Title, 2nd ed., edited by …, 10–20". */
function container(chapterLeads: boolean): Part {
  const inWord = when(isSource, '', units(' ', chapterLeads ? field('chapter') : '', term('in')));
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

/** "In Elm 2001, 10–20", or "Chap. 4 in Elm, Short Title, 3:10–20". */
const inListedParent = when(
  citesByYear,
  seq(block(term('in'), ' ', listedParent), unit(', ', first(field('chapter'), field('pages')))),
  seq(
    block(units(' ', field('chapter'), term('in'), listedParent)),
    unit(', ', when(has('maintitle'), field('pages'), volumeAndPages)),
  ),
);

function partOfBook(opening: Content, rest: Content): Part {
  return driver(
    opening,
    when(pointsToParent, seq(block(byPartEditors), inListedParent, shortEnding), seq(rest, ending('isbn'))),
  );
}

const inBook = (chapterLeads: boolean): Part => seq(container(chapterLeads), publication);
const partHead = seq(head, block(byAuthor));

const inProceedings = seq(omit('edition', 'bookauthor'), container(true), seriesAndEvent, proceedingsPublication);

const letterHead = seq(
  describedBy(title, field('titleaddon'), field('origlocation'), laterDate('origdate', { dayFirst: true })),
  language,
);

const SUPPLEMENTS = ['introduction', 'foreword', 'afterword'];

/** "Introduction to". */
const supplementTo = choose((context) => {
  const kind = SUPPLEMENTS.find((name) => context.has(name));
  return kind ? seq(omit(kind), term(`${kind}to`, 'long')) : capitalised(field('type'));
});

const supplement = driver(
  ledBy(leadNames, units(', ', units(' ', supplementTo, fullTitle), when(yearLeads, byBookAuthor))),
  when((context) => context.pending('title') || !context.has('title'), block(units(' ', supplementTo, fullTitle))),
  when(has('maintitle'), '', block(field('edition'))),
  unit(', ', units(', ', byBookAuthor, place)),
  aboutWhole,
  block(first(volumeAndPart, volumes)),
  publication,
  ending('isbn'),
);

const referenceWork = seq(ledBy(leadTitle), container(false), publication);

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
