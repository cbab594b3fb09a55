import { MONTHS, type DatePoint, type DateValue, type Time } from '../../../model/bib/date.js';
import { optionValue, type DateForm } from '../../../model/bib/options.js';
import { memoised } from '../../../support/memoised.js';
import type { DatePatterns } from '../locale/locale.js';
import { perStyle, type DateFormat, type EntryContext, type Part } from '../style/style.js';
import { inField, warnOfKind } from './fields.js';
import { writeRaised, writeTerm, writeTermByKey } from './terms.js';
import { writeText } from './text.js';

interface Shown {
  readonly year: boolean;
  readonly month: boolean;
  readonly day: boolean;
}

/** A style's format, as an option has changed it. */
interface DateSettings extends DateFormat {
  readonly form?: DateForm;
}

const YEAR_FIRST = { numeric: '{year}-{mm}-{dd}', numericMonthYear: '{year}-{mm}' };
const DAY_FIRST = { full: '{day} {month} {year}', monthDay: '{day} {month}', dayYear: undefined };

const twoDigits = (number: number | undefined): string => String(number).padStart(2, '0');

function patternFor({ year, month, day }: Shown, patterns: DatePatterns, numeric: boolean): string {
  if (month && year)
    return numeric ? (day ? patterns.numeric : patterns.numericMonthYear) : day ? patterns.full : patterns.monthYear;
  if (month) return day ? patterns.monthDay : '{month}';
  if (day) return year ? (patterns.dayYear ?? '{day} {year}') : (patterns.dayAlone ?? '{day}');
  return year ? '{year}' : '';
}

function shownOf(point: DatePoint, { parts = 'all' }: DateFormat): Shown {
  return {
    year: parts !== 'withoutYear' && (point.year ?? point.yearText) !== undefined,
    month: parts !== 'year' && (point.month ?? point.monthText ?? point.season) !== undefined,
    day: parts !== 'year' && point.day !== undefined,
  };
}

/** The Chicago Manual's rule for inclusive numbers. */
function shortenYear(start: number, end: number): string {
  const isSameCentury =
    start >= 100 && end > start && start % 100 !== 0 && Math.floor(start / 100) === Math.floor(end / 100);
  return isSameCentury ? String(end % 100) : String(end);
}

class DateWriter {
  readonly #patterns: DatePatterns;

  constructor(
    readonly context: EntryContext,
    readonly format: DateSettings,
  ) {
    const { dates } = context.list.strings;
    const isYearFirst = format.form === 'ymd' || format.form === 'iso';
    this.#patterns = isYearFirst
      ? { ...dates, ...YEAR_FIRST }
      : format.dayFirst && dates.dayYear
        ? { ...dates, ...DAY_FIRST }
        : dates;
  }

  write({ start, end, within }: DateValue): void {
    const { writer, list } = this.context;
    if (within && this.format.periods && start.year !== undefined) {
      if (this.format.parts !== 'withoutYear') this.#period(start.year, within);
      return;
    }
    const first = shownOf(start, this.format);
    const last = shownOf(end ?? {}, this.format);
    const isNumeric = this.format.months === 'numeric';
    const sameYear = end?.year === start.year;
    const sameMonth = sameYear && (!first.month || (end?.month === start.month && end?.season === start.season));
    if (
      !end ||
      this.format.startOnly ||
      (sameMonth && (!first.day || end.day === start.day) && first.month === last.month)
    ) {
      this.#point(start, first);
      return;
    }
    // What the two ends share is printed once.
    const shares = this.format.form === 'terse' || (!isNumeric && this.format.form !== 'long');
    const sharesMonth = shares && sameMonth && first.day && last.day;
    const isMonthFirst = this.#patterns.dayYear !== undefined;
    this.#point(start, {
      ...first,
      year: first.year && (!shares || !sameYear || !first.month),
      month: first.month && (!sharesMonth || isMonthFirst),
    });
    if (this.format.parts === 'withoutYear' && !last.month) return;
    this.format.afterFirstYear?.(this.context);
    writer.write(this.format.form === 'iso' ? '/' : (list.strings.locale.typography.rangeDash ?? '–'));
    if (end.year === undefined && !last.month && this.format.openEnd) writeTermByKey(this.context, this.format.openEnd);
    const isShortened =
      this.format.shortensYears &&
      !first.month &&
      !last.month &&
      !end.circa &&
      start.year !== undefined &&
      end.year !== undefined;
    this.#point(isShortened ? { ...end, yearText: [shortenYear(start.year, end.year)] } : end, {
      ...last,
      month: last.month && !(sharesMonth && isMonthFirst),
    });
  }

  #period(year: number, within: 'decade' | 'century'): void {
    const { strings } = this.context.list;
    if (within === 'decade')
      this.context.writer.write(strings.get('decade')?.long.replace('#', String(year)) ?? `${year}s`);
    else {
      writeRaised(this.context, `${strings.locale.ordinal(Math.floor(year / 100) + 1)}\u00a0`);
      writeTermByKey(this.context, 'century');
    }
  }

  #point(point: DatePoint, shown: Shown): void {
    const { writer } = this.context;
    const doubts = shown.year ? this.format.doubts : undefined;
    const print = (): void => {
      if (doubts && point.circa) {
        writeTermByKey(this.context, 'circa');
        writer.write('\u00a0');
      }
      const pattern = patternFor(shown, this.#patterns, this.format.months === 'numeric' && point.month !== undefined);
      for (const token of pattern === '{year}' ? [pattern] : pattern.split(/(\{\w+\})/))
        this.#token(token, point, shown);
      if (doubts && point.uncertain) writer.write('?', 'address');
    };
    if (doubts === 'brackets' && (point.circa ?? point.uncertain)) writer.bracket('[', ']', print);
    else print();
    if (this.format.time && shown.day && point.time) this.#time(point.time);
  }

  #token(token: string, point: DatePoint, shown: Shown): void {
    const { context } = this;
    if (token === '{year}') this.#year(point);
    else if (token === '{mm}') context.writer.write(twoDigits(point.month));
    else if (token === '{dd}') context.writer.write(twoDigits(point.day));
    else if (token === '{day}') writeRaised(context, this.#patterns.day?.(point.day ?? 0) ?? String(point.day));
    else if (token !== '{month}') context.writer.write(token);
    else if (point.monthText) writeText(context, point.monthText);
    else this.#month(point.season ?? MONTHS[(point.month ?? 1) - 1] ?? '', shown.day);
    if (token !== '{year}') context.writer.tracker.hint('abbreviation');
  }

  #month(name: string, hasDay: boolean): void {
    const { context, format } = this;
    const key = hasDay && context.hasTerm(`${name}withday`) ? `${name}withday` : name;
    const form = format.months === 'long' || context.options.dateabbrev === false ? 'long' : 'short';
    const long = format.months === 'terse' ? context.list.strings.get(key)?.long : undefined;
    // Three letters do not tell the months apart in every language.
    if (long && context.lang.startsWith('en')) writeTerm(context, { long, short: long.slice(0, 3) }, form);
    else writeTermByKey(context, key, form);
  }

  #year({ year = 0, yearText }: DatePoint): void {
    const { context } = this;
    if (yearText) writeText(context, yearText);
    else if (year > 0 || !this.format.era) context.writer.write(String(year).replace('-', '−'));
    else {
      context.writer.write(`${1 - year}\u00a0`);
      writeTermByKey(context, 'beforecommonera');
    }
  }

  #time({ hour, minute }: Time): void {
    const hasHalfDays = this.format.time !== 24 && this.context.hasTerm('am');
    this.context.writer.write(
      `, ${hasHalfDays ? hour % 12 || 12 : hour}:${twoDigits(minute)}${hasHalfDays ? '\u00a0' : ''}`,
      'address',
    );
    if (hasHalfDays) writeTermByKey(this.context, hour % 24 < 12 ? 'am' : 'pm');
  }
}

/** The field is named for what it shows: `year`, `month` or `date`, after `orig`, `event` or `url`. */
function tagOf(field: string, value: DateValue, format: DateFormat): string {
  const shown = [value.start, value.end ?? {}].map((point) => shownOf(point, format));
  if (shown.every(({ month }) => !month)) return field.replace(/date$/, 'year');
  return shown.every(({ year, day }) => !year && !day) ? field.replace(/date$/, 'month') : field;
}

/** An option such as `urldate=long` never adds a part that the style leaves out here. */
function inForm(format: DateFormat, form: DateForm = 'style'): DateSettings | undefined {
  if (form === 'style') return format;
  if (form === 'year') return format.parts === 'withoutYear' ? undefined : { ...format, parts: 'year' };
  const inWords = format.months === 'numeric' ? 'short' : format.months;
  return {
    ...format,
    form,
    months: form === 'long' || form === 'comp' || format.parts === 'withoutYear' ? inWords : 'numeric',
  };
}

function dateByOption(field: string, format: DateFormat, option: string): Part {
  const formatIn = perStyle((style) => ({ ...style.dates, ...format }));
  return (context) => {
    const value = context.pending(field) ? context.date(field) : undefined;
    if (!value) {
      if (context.pending(field)) warnOfKind(context, field, 'date');
      return;
    }
    const settings = inForm(formatIn(context.list.style), optionValue(context.options, option) as DateForm | undefined);
    if (!settings) return;
    const isSpelledOut = settings.months === 'numeric' && context.list.spellsOut;
    inField(context, tagOf(field, value, settings), () => {
      new DateWriter(context, isSpelledOut ? { ...settings, months: 'long' } : settings).write(value);
    });
  };
}

/** A date field. `format` amends the style's way with dates. Unlike other fields, a date may be printed twice. */
export function date(field: string, format: DateFormat = {}): Part {
  return dateByOption(field, format, field);
}

/** The date that the entry is cited by. The option `labeldate` may ask for more than its year. */
export function labelDate(format: DateFormat = {}): Part {
  const byStyle = memoised((source) => date(source, format));
  const byOption = memoised((source) => dateByOption(source, { ...format, parts: 'all' }, 'labeldate'));
  return (context) => {
    const source = context.entry.labels?.dateSource;
    if (!source) return;
    const isByOption = format.parts === 'year' && (context.options.labeldate ?? 'style') !== 'style';
    context.printWith({ repeats: true }, isByOption ? byOption(source) : byStyle(source));
  };
}
