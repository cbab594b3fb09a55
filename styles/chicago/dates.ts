import {
  bibmacro,
  brackets,
  capitalised,
  choose,
  date,
  extraDate,
  hasMonth,
  isType,
  labelDate,
  omit,
  parens,
  plainText,
  prefixed,
  seq,
  term,
  unit,
  value,
  when,
  type Condition,
  type Content,
  type Context,
  type DateFormat,
  type Part,
} from '../../src/style-api.js';
import { optionIs } from './options.js';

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
  const { start, within } = context.date(labelSource(context)) ?? {};
  return within !== undefined || (start?.yearText !== undefined && !/^\d[\d\s,–/-]*$/.test(plainText(start.yearText)));
};

const letter = when(isInWords, parens(extraDate), extraDate);

/** An author may put the first publication in `date` and the reprint in `origdate`, so that the list is in their order. */
export const areSwitched: Condition = (context) =>
  context.has('origdate') &&
  (optionIs('switchdates')(context) ||
    (context.date('date')?.start.year ?? Infinity) < (context.date('origdate')?.start.year ?? -Infinity));

export const earlierField = (context: Context): string => (areSwitched(context) ? 'date' : 'origdate');
const laterField = (context: Context): string => (areSwitched(context) ? 'origdate' : 'date');

/** The dates whose years an entry is cited by. The option `cmsdate` asks for the first publication, or for both. */
function citedFields(context: Context): string[] {
  const source = labelSource(context);
  if (source !== 'date' || !context.has('origdate')) return [source];
  if (optionIs('cmsdate', 'both', 'new', 'old')(context)) return [earlierField(context), laterField(context)];
  return [optionIs('cmsdate', 'on')(context) ? earlierField(context) : source];
}

const labelYear = seq(
  labelDate({ parts: 'year' }),
  when((context) => citedFields(context).length === 1 || areSwitched(context), letter),
);
const otherYear = date('origdate', { parts: 'year' });

/** "1952", or "(1898) 1952" in the `enclosure`. */
function knownYear(enclosure: (content: Content) => Part): Part {
  return choose((context) => {
    const [first, second] = citedFields(context).map((name) => (name === labelSource(context) ? labelYear : otherYear));
    return first && second ? seq(enclosure(first), ' ', second) : first;
  }, labelYear);
}

export const year: Part = bibmacro(
  ['date+extradate', 'year'],
  when(
    isDated,
    knownYear(parens),
    when((context) => !isType('misc', 'dataset')(context) && optionIs('nodates')(context), term('nodate')),
  ),
);

const isForthcoming: Condition = (context) => {
  const [word] = context.date(labelSource(context))?.start.yearText ?? [];
  return typeof word === 'object' && word.kind === 'term';
};

/** The year as a citation gives it. Two years are "[1898] 1952" within parentheses. */
export const citedYear = (enclosure = brackets): Part =>
  when(
    isDated,
    when(isForthcoming, unit(', ', knownYear(enclosure)), knownYear(enclosure)),
    unit(', ', term('nodate')),
  );

export function isYearSaid(context: Context, field: string): boolean {
  return yearLeads(context) && isDated(context) && citedFields(context).includes(field);
}

/** Whether a date has nothing to add to the year at the head of the entry. */
export function isSaid(context: Context, field: string): boolean {
  const value = context.date(field);
  return !value || (isYearSaid(context, field) && !hasMonth(value));
}

function timeZone(field: string): Part {
  const zone = field.replace(/date$/, 'timezone');
  return when((context) => context.date(field)?.start.time !== undefined, unit(' ', parens(value(zone))));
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
  return seq(needed, format.time ? timeZone(field) : '', omit(field));
}

/** The date of publication. `userd` says what kind it is, unless it speaks of the date of access. */
export function publicationDate(format: DateFormat = {}): Part {
  const qualified = prefixed(
    seq(capitalised(value('userd')), ' '),
    when(isType('standard'), date('date'), laterDate('date', format)),
  );
  return when((context) => context.pending('userd') && !context.has('urldate'), qualified, laterDate('date', format));
}

export const mainDate: Part = publicationDate();

/** The dates of a book's first edition and of this one. */
export const firstDate: Part = when(areSwitched, date('date'), date('origdate'));
export const editionDate: Part = when(areSwitched, laterDate('origdate'), mainDate);

/** As `laterDate`, but a month keeps its year. */
export function wholeDate(field: string, format: DateFormat = {}): Part {
  return seq(
    when((context) => !isSaid(context, field), date(field, format)),
    format.time ? timeZone(field) : '',
    omit(field),
  );
}
