import {
  capitalised,
  choose,
  date,
  extraDate,
  first,
  hasMonth,
  labelDate,
  omit,
  parens,
  seq,
  shared,
  term,
  when,
  type Condition,
  type Context,
  type DateFormat,
  type Part,
} from '../../src/style-api.js';

/** In the author-date style, the year follows the names. An entry printed inside another has it at the end all the same. */
export const yearLeads: Condition = (context) =>
  context.conventions.citedBy === 'year' && !context.outer && !isComment(context);

export function isComment(context: Context): boolean {
  return context.text('relatedtype') === 'commenton' && context.has('related');
}

const labelSource = (context: Context): string => context.entry.labels?.dateSource ?? '';

/** The date of access stands in for a missing date only where it is known to be more than that. */
export function isDated(context: Context): boolean {
  const source = labelSource(context);
  return (
    source !== '' &&
    (source !== 'urldate' || context.has('userd') || /^(online|review|suppperiodical)$/.test(context.entry.type))
  );
}

const isInWords: Condition = (context) => {
  const [head] = context.date(labelSource(context))?.start.yearText ?? [];
  return typeof head === 'object' && head.kind === 'term';
};

export const year: Part = shared(
  'year',
  when(
    isDated,
    seq(labelDate({ parts: 'year' }), when(isInWords, parens(extraDate), extraDate)),
    when((context) => context.entry.type !== 'misc', term('nodate')),
  ),
);

/** Whether the year at the head of the entry has already said all of a date. */
export function isSaid(context: Context, field: string): boolean {
  const value = context.date(field);
  return !value || (yearLeads(context) && field === labelSource(context) && isDated(context) && !hasMonth(value));
}

/** A date later in the entry. If its year is at the head, only a day brings the year back. */
export function laterDate(field: string, format: DateFormat = {}): Part {
  const [whole, rest] = [date(field, format), date(field, { ...format, parts: 'withoutYear' })];
  return seq(
    choose((context) => {
      if (isSaid(context, field)) return undefined;
      const value = context.date(field);
      const yearIsSaid = yearLeads(context) && field === labelSource(context) && isDated(context);
      return yearIsSaid &&
        value?.start.day === undefined &&
        (value?.end?.year ?? value?.start.year) === value?.start.year
        ? rest
        : whole;
    }),
    omit(field),
  );
}

export const mainDate: Part = laterDate('date');

/** As `laterDate`, but a month keeps its year. */
export function wholeDate(field: string, format: DateFormat = {}): Part {
  return seq(
    when((context) => !isSaid(context, field), date(field, format)),
    omit(field),
  );
}

export const anyDate: Part = capitalised(first(mainDate));
