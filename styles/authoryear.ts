import {
  brackets,
  date,
  defineStyle,
  extraDate,
  field,
  first,
  has,
  labelDate,
  omit,
  parens,
  seq,
  term,
  unit,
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

/** The date of publication moves to the head in full. Any other date lends only its year. */
const yearAfterLead = unit(
  ' ',
  parens(
    when(
      ({ entry }) => entry.labels?.dateSource === 'date',
      seq(withLetter({}), omit('date')),
      withLetter({ parts: 'year' }),
    ),
  ),
);

export const authorYear: StyleDefinition = defineStyle({
  extends: standard,
  options: { sorting: 'nyt', uniquename: 'full', uniquelist: 'true' },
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
