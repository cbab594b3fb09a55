import {
  abbreviated,
  block,
  blocks,
  choose,
  dashIfRepeated,
  date,
  driver,
  field,
  first,
  has,
  isPlural,
  isType,
  italic,
  nextAfter,
  omit,
  parens,
  prefixed,
  quoted,
  seq,
  term,
  unit,
  units,
  value,
  when,
  type Condition,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { driversFor, TIE } from '../common.js';
import { citesByYear, isSaid, isYearSaid, mainDate, publicationDate, wholeDate, yearLeads } from './dates.js';
import { ending, stateWithoutPublisher } from './ending.js';
import { leadTitle, ledBy } from './head.js';
import { afterOption } from './options.js';
import { byAuthor, byPartEditors, contributors, editors, leadNames } from './people.js';
import { isSource, pointsToParent, subject } from './related.js';
import {
  fullTitle,
  journalTitle,
  language,
  note,
  noteBeforeJournal,
  title,
  titleAddon,
  withSubtitle,
} from './titles.js';

const isMagazine: Condition = (context) => context.text('entrysubtype') === 'magazine';

const issueNumber = when(
  has('number'),
  seq(when(isPlural('number'), term('numbers'), term('number')), TIE, value('number')),
);

/** A season or other name of the issue takes the place of the month. */
const issueDate = when(
  has('issue'),
  units(
    ' ',
    value('issue'),
    when(
      (context) => !isYearSaid(context, 'date') || context.date('date')?.start.day !== undefined,
      date('date', { parts: 'year' }),
    ),
  ),
  when(
    (context) => !context.has('number') && (isMagazine(context) || !isType('article', 'periodical')(context)),
    publicationDate({ time: true }),
    mainDate,
  ),
);

const showsDate: Condition = (context) => context.has('issue') || !isSaid(context, 'date');
const pages = first(field('eid'), field('pages'));

/** Where there are no pages, an address takes their place in the sentence. */
const pagesOrComma = when(
  has('eid', 'pages'),
  unit(', ', pages),
  when((context) => yearLeads(context) && context.entry.type !== 'periodical', nextAfter(', ')),
);

/** "3 (6): 10–20", "3:10–20", "3, no. 6 (May 2001): 10–20" or "no. 6, 10–20". */
const numbering = choose((context) => {
  const hasDate = showsDate(context);
  if (!context.has('volume') && !context.has('number')) {
    const inParens = citesByYear(context) && hasDate;
    if (inParens) return seq(unit(' ', parens(issueDate)), unit(': ', pages));
    return hasDate ? seq(unit(', ', issueDate), unit(', ', pages)) : pagesOrComma;
  }
  const volume = unit(
    context.has('series') ? ', ' : context.has('journaltitle') || context.entry.type === 'periodical' ? ' ' : '. ',
    value('volume'),
  );
  if (hasDate) return seq(volume, unit(', ', issueNumber), unit(' ', parens(issueDate)), unit(': ', pages));
  if (!citesByYear(context) && context.has('number')) return seq(volume, unit(', ', issueNumber), unit(', ', pages));
  if (!context.has('volume')) return seq(unit(', ', issueNumber), pagesOrComma);
  const isTight = !context.has('number') && !context.has('eid');
  return seq(volume, unit(' ', parens(value('number'))), unit(isTight ? ':' : ': ', pages));
});

const withPlace = (name: Content): Part => seq(abbreviated(name), unit(' ', parens(field('location'))));

/** The larger publication that a blog is part of. */
const host = block(units(' ', italic(withSubtitle('main')), field('maintitleaddon')));

export function inPeriodical(name: Content): Part {
  return when(
    isMagazine,
    units(', ', seq(withPlace(name), host), field('usera'), issueDate, issueNumber, field('pages')),
    seq(withPlace(name), unit(', ', field('series')), numbering),
  );
}

const issueTitle = quoted(abbreviated(withSubtitle('issue')));

/** What an entry is reprinted from has no title of its own before the issue's. */
export const inIssueTitle: Part = when(isSource, issueTitle, prefixed(seq(term('in'), ' '), issueTitle));

const inIssue = seq(
  block(byPartEditors),
  stateWithoutPublisher,
  block(units(', ', inIssueTitle, contributors)),
  block(when((context) => context.pending('journaltitle'), noteBeforeJournal, note)),
  block(inPeriodical(journalTitle)),
);

const leadJournal = dashIfRepeated('journaltitle', withPlace(journalTitle));
const articleLead = ledBy(leadNames, when(isMagazine, leadJournal), leadTitle);

const withoutAddon = when(
  (context) => context.text('relatedtype') === 'reviewof' && context.has('related'),
  omit('titleaddon'),
);

const article = driver(
  withoutAddon,
  articleLead,
  block(fullTitle),
  block(subject),
  block(byAuthor),
  inIssue,
  ending('issn'),
);

const eventDate = wholeDate('eventdate', { time: true });

const review = driver(
  articleLead,
  when(yearLeads, '', block(eventDate)),
  block(title),
  block(titleAddon),
  unit(', ', eventDate),
  language,
  block(subject),
  when((context) => citesByYear(context) || !pointsToParent(context), inIssue),
  ending('issn'),
);

const periodicalTitle = seq(italic(withSubtitle('')), afterOption('jtitleaddon', field('titleaddon')));

const periodical = driver(
  ledBy(editors, when(yearLeads, dashIfRepeated('title', withPlace(periodicalTitle)))),
  block(issueTitle, language),
  block(contributors),
  when(
    (context) => context.pending('title'),
    blocks(noteBeforeJournal, inPeriodical(periodicalTitle)),
    seq(
      block(note),
      when((context) => isMagazine(context) && context.has('note'), unit(', ', inPeriodical('')), inPeriodical('')),
    ),
  ),
  ending('issn'),
);

export const PERIODICAL_DRIVERS: Readonly<Record<string, Content>> = {
  article,
  periodical,
  ...driversFor('review suppperiodical', review),
};
