import {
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
  type Condition,
  type Context,
  type DateFormat,
  type DateValue,
  type Part,
  type StyleDefinition,
} from '../src/style-api.js';
import { AUTHORYEAR_DATA_MODEL } from './data-models.js';
import { citedTitle, citedWho, standard } from './standard/base.js';

const isRelated = (context: Context): boolean => context.parent !== undefined;

const labelDateOf = (context: Context): DateValue | undefined => context.date(context.entry.labels?.dateSource ?? '');
const isOpen: Condition = (context) => labelDateOf(context)?.end !== undefined && !labelDateOf(context)?.end?.year;
const isNumber: Condition = (context) => {
  const start = labelDateOf(context)?.start;
  return start?.year !== undefined && !start.yearText;
};

/** "2004a" and "2004a–", or "n.d.[a]" where the letter would run into a word. */
function withLetter(format: DateFormat): Part {
  return when(
    isOpen,
    labelDate({ ...format, afterFirstYear: extraDate }),
    seq(first(labelDate(format), term('nodate')), when(isNumber, extraDate, brackets(extraDate))),
  );
}

/** Whether the date of publication stands at the head alone, by the option `mergedate`. */
function isMerged(context: Context): boolean {
  const mode = context.option('mergedate');
  const { labels } = context.entry;
  const published = context.date('date');
  if (labels?.dateSource !== 'date' || mode === 'false') return false;
  if (mode !== 'basic' && mode !== 'minimum') return true;
  return (
    (!published || !hasMonth(published) || context.option('date') === 'year') && (mode === 'basic' || !labels.extraDate)
  );
}

const mergesIssue = (context: Context): boolean => context.option('mergedate') === 'maximum';

/** Any other date lends only its year. */
const yearAfterLead = delimited(
  'nameyeardelim',
  ' ',
  parens(
    when(
      isMerged,
      seq(units(' ', when(mergesIssue, field('issue')), withLetter({})), omit('date')),
      withLetter({ parts: 'year' }),
    ),
  ),
);

export const authorYear: StyleDefinition = defineStyle({
  extends: standard,
  options: { sorting: 'nyt', uniquename: 'full', uniquelist: 'true' },
  dataModel: AUTHORYEAR_DATA_MODEL,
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
