import {
  abbreviated,
  again,
  asTerm,
  block,
  blocks,
  brackets,
  capitalised,
  dashIfRepeated,
  date,
  driver,
  field,
  first,
  followedBy,
  has,
  italic,
  joinedBy,
  label,
  names,
  parens,
  prefixed,
  seq,
  term,
  termsIn,
  unit,
  units,
  when,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { driversFor } from '../common.js';
import { published, series } from './books.js';
import { laterDate, mainDate, publicationDate, wholeDate, yearLeads } from './dates.js';
import { accessDate, addendumAlone, ending, state, stateWithoutPublisher } from './ending.js';
import { describedBy, head, leadTitle, ledBy } from './head.js';
import { afterShorthand, byAuthor, contributors, leadNames } from './people.js';
import { subject } from './related.js';
import { fullTitle, language, note, title } from './titles.js';

const kind = abbreviated(capitalised(asTerm(field('type'))));
const leadOrganization = again(dashIfRepeated('organization', afterShorthand(field('organization'))));
const credits = blocks(byAuthor, contributors);

const booklet = driver(
  head,
  block(note),
  block(published(field('howpublished'))),
  block(units(', ', field('chapter'), field('pages'))),
  ending(),
);

const manual = driver(
  ledBy(leadNames, leadOrganization, leadTitle),
  blocks(fullTitle, field('edition'), series, kind, note, published(again(field('organization')), field('publisher'))),
  ending('isbn'),
);

const report = driver(
  head,
  block(kind),
  unit(', ', field('series')),
  when(has('type', 'series'), unit(' ', field('number')), block(field('number'))),
  blocks(note, published(field('institution'))),
  ending('isrn'),
);

const thesis = driver(
  head,
  block(note),
  stateWithoutPublisher,
  block(kind),
  unit(', ', units(', ', field('institution'), mainDate)),
  ending(),
);

const unpublished = driver(
  head,
  credits,
  stateWithoutPublisher,
  block(
    units(
      ', ',
      field('howpublished'),
      note,
      field('eventtitle'),
      field('eventtitleaddon'),
      field('venue'),
      field('location'),
      first(laterDate('eventdate'), mainDate),
    ),
  ),
  ending(),
);

const online = driver(
  head,
  credits,
  stateWithoutPublisher,
  blocks(field('organization'), note),
  unit(', ', publicationDate({ time: true })),
  blocks(kind, subject),
  addendumAlone,
  ending(),
);

const filed = prefixed(seq(term('patentfiled'), ' '), when(has('origdate'), date('origdate'), date('date')));
const issued = when(has('origdate'), prefixed(seq(term('and'), ' ', term('patentissued'), ' '), date('date')));

const patent = driver(
  ledBy(when(has('author'), units(' ', names('author', { inverted: 'first' }), parens(names('holder')))), leadTitle),
  blocks(fullTitle, note, termsIn('long', kind)),
  unit(' ', field('number')),
  unit(' ', parens(termsIn('long', asTerm(joinedBy(', ', field('location')))))),
  unit(
    ', ',
    units(
      ', ',
      field('version'),
      filed,
      issued,
      when(has('urldate'), field('addendum'), followedBy(field('addendum'), ', ')),
    ),
  ),
  ending(),
);

const keptIn = units(
  ', ',
  field('venue'),
  field('organization'),
  field('number'),
  field('institution'),
  field('location'),
);
const details = blocks(field('howpublished'), asTerm(field('type')), field('version'), note);

/** A place alone runs on from the note, and a collection starts a sentence. */
export const afterNote = (place: Content): Part =>
  when(
    (context) => has('note', 'number')(context) && !has('organization', 'institution')(context),
    unit(', ', place),
    block(place),
  );

/** A letter, speech or other item in an archive, whose title describes it. */
const archived = driver(
  describedBy(
    title,
    field('titleaddon'),
    field('venue'),
    first(wholeDate('origdate', { dayFirst: true }), wholeDate('date')),
    field('origlocation'),
  ),
  language,
  credits,
  details,
  when((context) => !context.has('organization') || !context.has('institution'), unit(', ', field('number'))),
  afterNote(keptIn),
  ending(),
);

const misc: Part = when(
  has('entrysubtype'),
  archived,
  driver(head, credits, stateWithoutPublisher, details, block(keptIn), unit(', ', mainDate), ending()),
);

const dataset = driver(
  ledBy(leadNames),
  when(
    yearLeads,
    block(parens(units(', ', title, field('titleaddon')), language, datasetFacts())),
    unit(' ', parens(units(', ', title, field('titleaddon')), language, datasetFacts())),
  ),
  block(units(', ', state, mainDate)),
  ending(),
);

function datasetFacts(): Part {
  return seq(
    credits,
    unit(' ', brackets(units(', ', field('howpublished'), field('type')), unit(' ', field('number')))),
    blocks(field('version'), note, units(', ', field('organization'), field('institution'), field('location'))),
    unit('; ', accessDate),
  );
}

const standard = driver(
  ledBy(leadNames, leadOrganization, leadTitle),
  blocks(fullTitle, field('edition'), contributors, series, field('type'), note),
  block(
    units(
      ', ',
      units(': ', field('location'), first(field('publisher'), again(field('organization')))),
      when((context) => context.has('userd') && context.has('urldate'), date('date'), mainDate),
    ),
  ),
  unit('; ', units(' ', field('howpublished'), laterDate('eventdate'))),
  ending('isbn'),
);

const pointer = when(
  (context) => context.has('nameaddon') && !context.hasTerm(context.text('nameaddon')),
  field('nameaddon'),
  italic(first(asTerm(field('nameaddon')), term('see'))),
);

/** A pointer from one form of a name to another. */
const crossReference = driver(label(leadNames), block(when(has('title'), units(' ', pointer, fullTitle))));

export const DOCUMENT_DRIVERS: Readonly<Record<string, Content>> = {
  booklet,
  manual,
  report,
  thesis,
  unpublished,
  online,
  patent,
  dataset,
  standard,
  customc: crossReference,
  ...driversFor('misc default', misc),
};
