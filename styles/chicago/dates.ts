import {
  bibmacro,
  choose,
  date,
  extraDate,
  hasMonth,
  labelDate,
  omit,
  parens,
  plainText,
  seq,
  term,
  unit,
  when,
  type Condition,
  type Context,
  type DateFormat,
  type Part,
} from '../../src/style-api.js';

export const citesByYear: Condition = (context) => context.templates.citedBy === 'year';

/** In the author-date style, the year follows the names. An entry printed inside another has it at the end all the same. */
export const yearLeads: Condition = (context) => citesByYear(context) && !context.parent;

const labelSource = (context: Context): string => context.entry.labels?.dateSource ?? '';

/** A date of access does not date a work, unless `userd` says that it is more than that. */
function isDated(context: Context): boolean {
  const source = labelSource(context);
  return source !== '' && (source !== 'urldate' || context.has('userd'));
}

const isInWords: Condition = (context) => {
  const text = context.date(labelSource(context))?.start.yearText;
  return text !== undefined && !/^\d[\d\s,–/-]*$/.test(plainText(text));
};

const knownYear = seq(labelDate({ parts: 'year' }), when(isInWords, parens(extraDate), extraDate));

export const year: Part = bibmacro(
  ['date+extradate', 'year'],
  when(
    isDated,
    knownYear,
    when(({ entry }) => entry.type !== 'misc' && entry.type !== 'dataset', term('nodate')),
  ),
);

/** The year as a citation gives it. */
export const citedYear: Part = when(isDated, knownYear, unit(', ', term('nodate')));

export function isYearSaid(context: Context, field: string): boolean {
  return yearLeads(context) && field === labelSource(context) && isDated(context);
}

/** Whether a date has nothing to add to the year at the head of the entry. */
export function isSaid(context: Context, field: string): boolean {
  const value = context.date(field);
  return !value || (isYearSaid(context, field) && !hasMonth(value));
}

/** A date later in the entry. If its year is at the head, only a day brings the year back. */
export function laterDate(field: string, format: DateFormat = {}): Part {
  const [whole, rest] = [date(field, format), date(field, { ...format, parts: 'withoutYear' })];
  const needed = choose((context) => {
    if (isSaid(context, field)) return undefined;
    const { start, end } = context.date(field) ?? {};
    return isYearSaid(context, field) && start?.day === undefined && (end ?? start)?.year === start?.year
      ? rest
      : whole;
  });
  return seq(needed, omit(field));
}

export const mainDate: Part = laterDate('date');

/** As `laterDate`, but a month keeps its year. */
export function wholeDate(field: string, format: DateFormat = {}): Part {
  return seq(
    when((context) => !isSaid(context, field), date(field, format)),
    omit(field),
  );
}
