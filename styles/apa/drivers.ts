import {
  abbreviated,
  again,
  alwaysCapitalised,
  asSentence,
  asTerm,
  block,
  blocks,
  brackets,
  byLine,
  choose,
  driver,
  field,
  first,
  has,
  isNumeric,
  isType,
  italic,
  joinedBy,
  label,
  midSentence,
  names,
  parens,
  prefixed,
  role,
  sentenceCase,
  seq,
  term,
  unit,
  units,
  unpunctuated,
  value,
  when,
  withPagePrefix,
  type Condition,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { driversFor, eprint, eprintLink, isSet, TIE } from '../common.js';
import {
  capitalTerm,
  description,
  doiOrUrl,
  facts,
  italicTitle,
  labelNames,
  miscTitle,
  opening,
  plainTitle,
  publishers,
  reportDescription,
  roleOf,
  titleOf,
  translators,
  yearFirst,
} from './parts.js';
import { related, subject } from './related.js';

const originalDate = unpunctuated(parens(prefixed(seq(capitalTerm('origyear'), ' '), yearFirst('origdate'))));

const ending: Part = blocks(doiOrUrl, related, field('addendum'));

/** For the types of which biblatex gives the first publication. */
const endingWithOriginal: Part = seq(
  blocks(doiOrUrl, originalDate, related),
  when(
    has('addendum'),
    when(has('origdate'), seq(midSentence, unpunctuated(block(field('addendum')))), block(field('addendum'))),
  ),
);

const volume = prefixed(seq(capitalTerm('volume'), TIE), again(value('volume')));
const volumeCount = prefixed(seq(capitalTerm('volumes'), TIE), value('volumes'));
const volumes = when(
  (context) => context.entry.type !== 'mvbook' && !context.has('maintitle'),
  units(', ', volumeCount, volume),
);
const edition = field('edition');
const version = prefixed(seq(capitalTerm('version'), TIE), value('version'));
const withNumberTerm = prefixed(seq(capitalTerm('number'), TIE), value('number'));
/** "Issue Brief No. 7", or after the name of a series, which is in `issue`, its number. */
function numbered(alone: Content = when(isNumeric('number'), withNumberTerm, value('number'))): Part {
  return when(has('type'), units(' ', asTerm(field('type')), withNumberTerm), units(' ', field('issue'), alone));
}
const place = units(', ', asTerm(joinedBy(', ', field('location'))), publishers);

/** "Main Title: Vol. 2". */
const mainTitle = when(
  has('maintitle'),
  seq(
    italic(titleOf('main')),
    unit(' ', brackets(alwaysCapitalised(field('maintitleaddon')))),
    unit(': ', italic(volume), unit('.', value('part'))),
  ),
);

const journal = units(
  ', ',
  abbreviated(italic(units(': ', field('journaltitle'), field('journalsubtitle')))),
  seq(italic(value('volume')), parens(value('number'))),
);

const article = driver(
  opening(seq(plainTitle, facts(edition), description), subject),
  when(has('journaltitle'), block(journal), unit(', ', journal)),
  unit(', ', prefixed(seq(capitalTerm('jourarticle'), ' '), field('eid'))),
  when(has('issuetitle'), block(units(': ', field('issuetitle'), field('issuesubtitle')))),
  unit(', ', field('pages')),
  block(field('howpublished')),
  endingWithOriginal,
);

const periodical = driver(
  opening(titleOf('')),
  unit(' ', brackets(field('issuetitle'))),
  when(has('journaltitle'), block(journal), unit(', ', journal)),
  unit(', ', field('pages')),
  unit(', ', italic(field('location'))),
  ending,
);

const isOwnTitle: Condition = (context) => context.text('title') !== context.text('maintitle');

const book = driver(
  opening(
    seq(units('. ', mainTitle, when(isOwnTitle, italicTitle)), facts(units(', ', edition, volumes)), description),
    subject,
  ),
  block(publishers),
  endingWithOriginal,
);

const withRole = (name: string): Part =>
  when(has(name), again(seq(names(name), unit(' ', parens(roleOf(name, 'editor'))))));
const editors = units('. ', withRole('editor'), withRole('editora'));
const pages = when(has('pages'), withPagePrefix('pages', field('pages')));

const inBook = prefixed(
  seq(term('in'), ' '),
  units(
    ', ',
    editors,
    seq(
      units('. ', mainTitle, italic(titleOf('book'))),
      unit(' ', brackets(alwaysCapitalised(field('booktitleaddon')))),
    ),
  ),
);

const chapter = driver(
  opening(seq(when(isType('inbook'), plainTitle, italicTitle), description, unit(' ', parens(translators)))),
  block(inBook),
  unit(' ', parens(units(', ', edition, pages, volumes))),
  block(publishers),
  endingWithOriginal,
);

const report = driver(
  opening(seq(italicTitle, facts(units(', ', edition, numbered(value('number')))), reportDescription)),
  blocks(field('institution'), place),
  ending,
);

const thesisKind = asTerm(field('type'));

const degree = when(
  (context) => context.hasTerm(context.text('type')),
  unit(' ', brackets(units(', ', thesisKind, field('institution')))),
  seq(unit(' ', brackets(thesisKind)), block(field('institution'))),
);

const thesis = driver(
  opening(
    seq(italicTitle, unit(' ', parens(prefixed(seq(term('publication'), ' '), withNumberTerm))), degree, description),
  ),
  block(publishers),
  ending,
);

const unpublished = driver(
  opening(
    seq(
      italicTitle,
      facts(units(', ', edition, numbered())),
      description,
      unit(' ', brackets(asSentence(asTerm(field('howpublished'))))),
    ),
  ),
  block(field('venue')),
  unit(', ', field('institution')),
  ending,
);

const online = driver(
  opening(seq(italicTitle, facts(edition), description, unit(' ', parens(value('version')))), subject),
  block(when(isSet('eprint'), when(has('eprinttype'), eprint, eprintLink))),
  block(field('organization')),
  ending,
);

const misc = driver(
  opening(seq(miscTitle, facts(edition), description), subject),
  block(italic(field('organization'))),
  ending,
);

const manual = driver(
  opening(seq(italicTitle, facts(edition), description)),
  blocks(asTerm(field('type')), version, field('organization'), place),
  ending,
);

const versioned = seq(italicTitle, facts(units(', ', edition, numbered()), version), description);
const dataset = driver(
  opening(versioned),
  blocks(field('type'), field('organization'), place, field('institution')),
  ending,
);

const software = driver(
  opening(when(has('appentry'), sentenceCase(field('appentry'), { afterColon: true }), versioned)),
  block(prefixed(seq(term('in'), ' '), versioned)),
  block(place),
  ending,
);

/** A work that stands alone, or with a `maintitle` an episode or track of one. */
function recording(title: Content, number: Content, whole: Content, end = ending): Part {
  return driver(
    opening(seq(title, facts(units(', ', edition, number)), description), subject),
    block(when(has('maintitle'), whole)),
    block(place),
    end,
  );
}

const partOrWhole = when(has('maintitle'), plainTitle, italicTitle);
const seriesTitle = italic(field('maintitle'));
const producers = when(
  has('execproducer'),
  seq(names('execproducer'), unit(' ', parens(roleOf('execproducer', 'execproducer', 'long')))),
);
const inSeries = prefixed(seq(term('in'), ' '), units(', ', producers, seriesTitle));
const onAlbum = prefixed(
  seq(
    choose((context) => term(context.text('entrysubtype') === 'podcastepisode' ? 'in' : 'on')),
    ' ',
  ),
  seriesTitle,
);

const presentation = driver(
  opening(seq(partOrWhole, facts(edition), description)),
  blocks(when(has('maintitle', 'booktitle', 'editor', 'editora'), inBook), field('eventtitle')),
  unit(', ', field('venue')),
  blocks(field('organization'), place, field('pages')),
  endingWithOriginal,
);

const INVERTED = { inverted: 'all', commaAfterInverted: true } as const;

/** The manual has no pattern for these types, and biblatex prints them much as its own styles do. */
const unprescribed = driver(
  label(
    first(
      names('author', INVERTED),
      when(({ options }) => options.useeditor, seq(names('editor', INVERTED), unit(', ', role('editor')))),
    ),
  ),
  block(italicTitle, facts(edition), description),
  blocks(
    when(({ options }) => !options.useeditor, again(byLine('editor', [], INVERTED))),
    byLine('editora', [], INVERTED),
    again(edition),
    volumeCount,
  ),
  blocks(
    field('howpublished'),
    asTerm(field('type')),
    units(', ', units(': ', field('location'), publishers), yearFirst('date')),
  ),
  ending,
);

export const DRIVERS: Readonly<Record<string, Content>> = {
  ...driversFor('article review suppperiodical', article),
  ...driversFor('book mvbook', book),
  ...driversFor('booklet mvcollection mvproceedings mvreference', unprescribed),
  ...driversFor('inbook bookinbook suppbook suppcollection', chapter),
  ...driversFor('image artwork patent', recording(italicTitle, numbered(), '')),
  ...driversFor('video movie', recording(partOrWhole, '', inSeries)),
  ...driversFor('audio music', recording(partOrWhole, numbered(), onAlbum, endingWithOriginal)),
  dataset,
  manual,
  online,
  periodical,
  presentation,
  report,
  software,
  thesis,
  unpublished,
  nameonly: label(labelNames),
  default: misc,
};
