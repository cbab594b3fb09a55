import {
  alwaysCapitalised,
  asTerm,
  block,
  blocks,
  byLine,
  capitalised,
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
import { inMainTitle, publication, series, volumeAndPart } from './books.js';
import { laterDate, mainDate, wholeDate, yearLeads } from './dates.js';
import { ending } from './ending.js';
import { head, ledBy } from './head.js';
import { byAuthor, byPartEditors, contributors, leadNames } from './people.js';
import { containerTitle, fullTitle, note, withSubtitle } from './titles.js';

const kind = capitalised(asTerm(field('type')));
const byBookAuthor = termsIn('long', byLine('bookauthor'));
const keptIn = units(', ', field('organization'), field('institution'), field('location'));

/** The larger set that a score or recording is part of. */
const inSet = seq(block(first(inMainTitle, volumeAndPart, field('volumes'))), unit(', ', field('pages')));

const ofWork = units(' ', when(has('chapter'), units(' ', field('chapter'), term('of'))), containerTitle('book'));

function credited(work: Content): Part {
  const facts = [field('edition'), byAuthor, byBookAuthor, contributors];
  return when(has('booktitle'), units(', ', work, ...facts), blocks(...facts));
}

const audio = driver(
  head,
  blocks(byPartEditors, laterDate('eventdate')),
  when(
    has('chapter', 'eventdate', 'titleaddon'),
    block(credited(ofWork)),
    when(has('booktitle'), unit(', ', credited(ofWork)), credited('')),
  ),
  inSet,
  blocks(series, note),
  publication,
  block(kind),
  ending(),
);

const recorded = prefixed(
  seq(first(capitalised(value('userd')), term('recorded')), ' '),
  first(wholeDate('eventdate'), wholeDate('origdate')),
);

const onAlbum = prefixed(
  seq(when(has('chapter'), seq(term('track'), TIE, value('chapter'), ' ')), term('on'), ' '),
  units(', ', names('bookauthor'), containerTitle('book')),
);

const label = seq(units(', ', field('publisher'), field('series')), unit(' ', field('number')));

const music = driver(
  head,
  block(byPartEditors),
  when(
    has('booktitle'),
    blocks(recorded, note, field('howpublished'), credited(onAlbum)),
    seq(credited(''), blocks(recorded, note, field('howpublished'))),
  ),
  inSet,
  block(field('version')),
  block(units(', ', label, mainDate)),
  block(keptIn),
  unit(', ', field('type')),
  ending(),
);

const isEpisode: Condition = (context) => context.text('entrysubtype') === 'tvepisode' && context.has('booktitle');
const seriesTitle = seq(italic(withSubtitle('book')), block(alwaysCapitalised(field('booktitleaddon'))));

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
      when((context) => context.pending('booktitle'), block(units(', ', seriesTitle, fullTitle)), block(fullTitle)),
    ),
    seq(head, block(units(', ', ofWork, field('edition')))),
  ),
  block(when(has('booktitle'), units(', ', byAuthor, byBookAuthor, contributors), blocks(byAuthor, contributors))),
  inSet,
  blocks(series, note, aired),
  publication,
  block(kind),
  ending(),
);

const artwork = driver(
  head,
  blocks(
    wholeDate('date'),
    contributors,
    units(', ', kind, value('version'), note),
    keptIn,
    units(' ', field('howpublished'), date('eventdate')),
  ),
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
