import {
  alwaysCapitalised,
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
  italic,
  names,
  prefixed,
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
import { inMainTitle, originalPublication, publication, series, thisEdition, volumeAndPart } from './books.js';
import { areSwitched, citesByYear, laterDate, mainDate, wholeDate, yearLeads } from './dates.js';
import { ending, isReprint } from './ending.js';
import { head, ledBy } from './head.js';
import { afterNote } from './documents.js';
import { byAuthor, byPartEditors, contributors, leadNames } from './people.js';
import { containerTitle, fullTitle, note, withSubtitle } from './titles.js';

const kind = capitalised(asTerm(field('type')));
const byBookAuthor = termsIn('long', byLine('bookauthor'));
const keptIn = units(', ', field('organization'), field('institution'), field('location'));

/** The larger set that a score or recording is part of. */
const inSet = seq(
  block(first(inMainTitle, volumeAndPart)),
  unit(', ', field('pages')),
  when(has('volume'), '', block(field('volumes'))),
);

const ofWork = units(' ', when(has('chapter'), units(' ', field('chapter'), term('of'))), containerTitle('book'));

function credited(work: Content): Part {
  const facts = [field('edition'), byAuthor, byBookAuthor, contributors];
  return when(has('booktitle'), units(', ', work, ...facts), blocks(...facts));
}

const audio = driver(
  head,
  blocks(byPartEditors, laterDate('eventdate')),
  choose((context) => {
    if (!context.has('booktitle')) return credited('');
    if (context.has('eventdate')) return block(credited(units(' ', term('in'), ofWork)));
    return unit(context.has('chapter') && !context.has('titleaddon') ? '. ' : ', ', credited(ofWork));
  }, credited(ofWork)),
  inSet,
  publication,
  block(kind),
  ending(),
);

const recordedOn = (name: string): Part =>
  prefixed(seq(first(capitalised(value('userd')), term('recorded')), ' '), wholeDate(name));

/** For a reprint, `origdate` is the first release. */
const albumRecorded = when(isReprint, '', recordedOn('origdate'));
const recorded = recordedOn('eventdate');
const released = when(
  (context) => isReprint(context) && !citesByYear(context),
  prefixed(seq(term('origreleasedin'), ' '), date('origdate')),
);

const onAlbum = prefixed(
  seq(when(has('chapter'), seq(term('track'), TIE, value('chapter'), ' ')), term('on'), ' '),
  units(', ', names('bookauthor'), containerTitle('book')),
);

const label = units(' ', units(', ', field('publisher'), field('series')), field('number'));

const music = driver(
  head,
  block(byPartEditors),
  when(
    has('booktitle'),
    blocks(recorded, note, field('howpublished'), credited(onAlbum)),
    seq(credited(''), blocks(recorded, note, field('howpublished'))),
  ),
  inSet,
  blocks(albumRecorded, field('version'), label),
  unit(', ', mainDate),
  block(keptIn),
  unit(', ', field('type')),
  block(released),
  ending(),
);

const isEpisode: Condition = (context) => context.text('entrysubtype') === 'tvepisode' && context.has('booktitle');
const seriesTitle = seq(italic(withSubtitle('book')), block(alwaysCapitalised(field('booktitleaddon'))));

const episode = when(
  (context) => citesByYear(context) || context.has('booktitleaddon'),
  units(', ', seriesTitle, fullTitle),
  units('. ', seriesTitle, fullTitle),
);

const aired = units(
  ', ',
  prefixed(seq(first(capitalised(value('userd')), term('broadcast')), ' '), wholeDate('eventdate')),
  prefixed(seq(term('on'), ' '), field('usera')),
);

const video = driver(
  when(
    isEpisode,
    seq(
      ledBy(leadNames, when(yearLeads, seriesTitle)),
      when((context) => context.pending('booktitle'), block(episode), block(fullTitle)),
    ),
    seq(head, block(units(', ', ofWork, field('edition')))),
  ),
  block(when(has('booktitle'), units(', ', byAuthor, byBookAuthor, contributors), blocks(byAuthor, contributors))),
  inSet,
  blocks(series, note, aired, originalPublication),
  thisEdition,
  block(kind),
  ending(),
);

const printedIn = (name: string): Part =>
  prefixed(seq(first(capitalised(value('userd')), term('printed')), ' '), date(name));

/** Of two dates, the earlier is the work's and the later that of the print. */
const made = when(
  areSwitched,
  blocks(wholeDate('date'), printedIn('origdate')),
  when(has('origdate'), blocks(date('origdate'), printedIn('date')), block(wholeDate('date'))),
);

const artwork = driver(
  head,
  made,
  blocks(contributors, kind),
  unit(', ', units(', ', value('version'), note)),
  afterNote(keptIn),
  block(units(' ', field('howpublished'), date('eventdate'))),
  ending(),
);

const performance = driver(
  head,
  blocks(
    byAuthor,
    contributors,
    field('howpublished'),
    field('type'),
    field('version'),
    note,
    units(', ', field('venue'), keptIn, mainDate),
  ),
  ending(),
);

export const MEDIA_DRIVERS: Readonly<Record<string, Content>> = {
  audio,
  music,
  performance,
  ...driversFor('video movie', video),
  ...driversFor('artwork image', artwork),
};
