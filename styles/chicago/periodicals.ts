import {
  abbreviated,
  asTerm,
  block,
  choose,
  dashIfRepeated,
  date,
  driver,
  field,
  first,
  has,
  isPlural,
  italic,
  nextAfter,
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
import { isSaid, isYearSaid, mainDate, wholeDate, yearLeads } from './dates.js';
import { ending, stateWithoutPublisher } from './ending.js';
import { leadTitle, ledBy } from './head.js';
import { byAuthor, byPartEditors, contributors, editors, leadNames } from './people.js';
import { subject } from './related.js';
import { fullTitle, journalTitle, language, noteBeforeJournal, title, titleAddon, withSubtitle } from './titles.js';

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
    asTerm(value('issue')),
    when(
      (context) => !isYearSaid(context, 'date') || context.date('date')?.start.day !== undefined,
      date('date', { parts: 'year' }),
    ),
  ),
  mainDate,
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
    const inParens = yearLeads(context) && hasDate;
    if (inParens) return seq(unit(' ', parens(issueDate)), unit(': ', pages));
    return hasDate ? seq(unit(', ', issueDate), unit(', ', pages)) : pagesOrComma;
  }
  const volume = unit(
    context.has('series') ? ', ' : context.has('journaltitle') || context.entry.type === 'periodical' ? ' ' : '. ',
    value('volume'),
  );
  if (hasDate) return seq(volume, unit(', ', issueNumber), unit(' ', parens(issueDate)), unit(': ', pages));
  if (!context.has('volume')) return seq(unit(', ', issueNumber), pagesOrComma);
  const isTight = !context.has('number') && !context.has('eid');
  return seq(volume, unit(' ', parens(value('number'))), unit(isTight ? ':' : ': ', pages));
});

export function inPeriodical(name: Content): Part {
  const named = seq(abbreviated(name), unit(' ', parens(field('location'))));
  return when(
    isMagazine,
    units(', ', named, field('usera'), issueDate, issueNumber, field('pages')),
    seq(named, unit(', ', field('series')), numbering),
  );
}

const issueTitle = quoted(abbreviated(withSubtitle('issue')));

const inIssue = seq(
  block(byPartEditors),
  stateWithoutPublisher,
  block(units(', ', prefixed(seq(term('in'), ' '), issueTitle), contributors)),
  block(noteBeforeJournal),
  block(inPeriodical(journalTitle)),
);

const leadJournal = dashIfRepeated('journaltitle', abbreviated(journalTitle));
const articleLead = ledBy(leadNames, when(isMagazine, leadJournal), leadTitle);

const article = driver(articleLead, block(fullTitle), block(subject), block(byAuthor), inIssue, ending('issn'));

const eventDate = wholeDate('eventdate', { time: true });

const review = driver(
  articleLead,
  when(yearLeads, '', block(eventDate)),
  block(title),
  block(titleAddon),
  unit(', ', eventDate),
  language,
  block(subject),
  inIssue,
  ending('issn'),
);

const periodicalTitle = units(' ', italic(withSubtitle('')), field('titleaddon'));

const periodical = driver(
  ledBy(editors, when(yearLeads, dashIfRepeated('title', abbreviated(periodicalTitle)))),
  block(issueTitle, language),
  block(contributors),
  block(noteBeforeJournal),
  when((context) => context.pending('title'), block(inPeriodical(periodicalTitle)), inPeriodical('')),
  ending('issn'),
);

export const PERIODICAL_DRIVERS: Readonly<Record<string, Content>> = {
  article,
  periodical,
  ...driversFor('review suppperiodical', review),
};
