import {
  asTerm,
  brackets,
  date,
  defineStyle,
  delimited,
  extraDate,
  field,
  first,
  has,
  hasMonth,
  labelDate,
  omit,
  parens,
  seq,
  term,
  units,
  when,
  type Context,
  type DateFormat,
  type Part,
  type StyleDefinition,
} from '../src/style-api.js';
import { citedTitle, citedWho, standard } from './standard/base.js';

const isRelated = (context: Context): boolean => context.parent !== undefined;

/** "2004a", or "n.d.[a]" where the letter would run into a word. */
function withLetter(format: DateFormat): Part {
  const isNumber = (context: Context): boolean => {
    const { start, end } = context.date(context.entry.labels?.dateSource ?? '') ?? {};
    return start !== undefined && !start.yearText && (end ?? start).year !== undefined;
  };
  return seq(first(labelDate(format), term('nodate')), when(isNumber, extraDate, brackets(extraDate)));
}

/** Whether the date of publication stands at the head alone, by the option `mergedate`. */
function isMerged(context: Context): boolean {
  const [mode, { labels }, own] = [context.option('mergedate'), context.entry, context.date('date')];
  if (labels?.dateSource !== 'date' || mode === 'false') return false;
  if (mode !== 'basic' && mode !== 'minimum') return true;
  return (!own || !hasMonth(own) || context.option('date') === 'year') && (mode === 'basic' || !labels.extraDate);
}

const mergesIssue = (context: Context): boolean => context.option('mergedate') === 'maximum';

/** Any other date lends only its year. */
const yearAfterLead = delimited(
  'nameyeardelim',
  ' ',
  parens(
    when(
      isMerged,
      seq(units(' ', when(mergesIssue, asTerm(field('issue'))), withLetter({})), omit('date')),
      withLetter({ parts: 'year' }),
    ),
  ),
);

export const authorYear: StyleDefinition = defineStyle({
  extends: standard,
  options: { sorting: 'nyt', uniquename: 'full', uniquelist: 'true' },
  dataModel: { options: { mergedate: ['compact', 'true', 'maximum', 'basic', 'minimum', 'false'] } },
  templates: { citedBy: 'year' },
  macros: {
    'date+extradate': () => when(isRelated, '', yearAfterLead),
    labeltitle: () => when(isRelated, '', first(field('label'), citedTitle)),
    date: () =>
      when((context) => !isRelated(context) || context.parent?.text('relatedtype') !== 'reprintfrom', date('date')),
  },
  citation: {
    names: when(has('shorthand'), '', citedWho),
    label: first(field('shorthand'), withLetter({ parts: 'year' })),
    afterNames: ' ',
  },
});
