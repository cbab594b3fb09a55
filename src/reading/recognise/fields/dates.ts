// Finds dates. From each place where the year is printed, a date grows over the words and numbers of its other parts.
import { MONTHS, type DatePoint, type DateValue } from '../../../model/bib/date.js';
import { plainText } from '../../../model/text/rich-text.js';
import type { Alignment, Expansion, FieldMatch } from '../alignment.js';
import { fold, type Range } from '../../text/printed-text.js';

/** A number, perhaps with the ending of an ordinal, or a word. */
const TOKEN = /\d+(?:st\b|nd\b|rd\b|th\b|er\b|[º°])?|\p{L}[\p{L}\p{M}]*/gu;
const BETWEEN_PARTS = /^[\s.,/\p{Pd}]{0,4}$|^\s*(?:de|del|of)\s*$/u;
const BETWEEN_NUMBERS = /^[./\p{Pd}]\s?$/u;

type PartName = 'month' | 'day' | 'endYear' | 'endMonth' | 'endDay';

interface Token extends Range {
  readonly text: string;
}

interface Grown extends Range {
  readonly parts: ReadonlyMap<PartName, Token>;
}

class DateFinder {
  readonly tokens: readonly Token[];

  constructor(
    readonly alignment: Alignment,
    readonly value: DateValue,
  ) {
    const { text } = alignment.printed;
    this.tokens = alignment
      .matches(TOKEN)
      .map((range) => ({ ...range, text: text.slice(range.start, range.end) }))
      .filter((token) => !/^(?:de|del|of)$/.test(token.text));
  }

  monthKey({ month, season }: DatePoint): string | undefined {
    return month ? MONTHS[month - 1] : season;
  }

  /** Takes the tokens on both sides of one, as long as they are parts of the date that are still missing. */
  grow(index: number, given: readonly (readonly [PartName, Token])[] = []): Grown {
    const parts = new Map(given);
    let [first, last] = [index, index];
    while (this.#take(parts, this.tokens[last + 1], this.tokens[last], this.tokens[last + 1])) last++;
    while (this.#take(parts, this.tokens[first - 1], this.tokens[first - 1], this.tokens[first])) first--;
    // Without the month, a number beside the year is no day.
    const kept = parts.has('month') ? parts : new Map([...parts].filter(([name]) => name === 'endYear'));
    const all = [...kept.values(), ...this.tokens.slice(index, index + 1)];
    return {
      start: Math.min(...all.map(({ start }) => start)),
      end: Math.max(...all.map(({ end }) => end)),
      parts: kept,
    };
  }

  isMonthName({ text }: Token, point: DatePoint | undefined): boolean {
    if (!point || /^\d/.test(text)) return false;
    const [key, folded] = [this.monthKey(point), fold(text)];
    if (!key) return point.monthText !== undefined && fold(plainText(point.monthText)) === folded;
    return this.alignment.lexicon
      .phrases(key)
      .some(({ long, short }) => fold(short) === folded || (folded.length >= 3 && fold(long).startsWith(folded)));
  }

  #take(
    parts: Map<PartName, Token>,
    token: Token | undefined,
    left: Token | undefined,
    right: Token | undefined,
  ): boolean {
    if (!token || !left || !right) return false;
    const between = this.alignment.printed.text.slice(left.end, right.start);
    if (!BETWEEN_PARTS.test(between)) return false;
    const { start, end } = this.value;
    const number = Number.parseInt(token.text);
    const isMonth = (point: DatePoint | undefined): boolean =>
      this.isMonthName(token, point) ||
      (number === point?.month && (BETWEEN_NUMBERS.test(between) || token.text.startsWith('0')));
    const tests: Record<PartName, boolean> = {
      month: isMonth(start),
      day: number === start.day,
      endYear:
        end?.year !== undefined &&
        /\p{Pd}|\/|^$/u.test(token.text.length < 4 ? between : '') &&
        token.text.length > 1 &&
        String(end.year).endsWith(token.text),
      endMonth: isMonth(end),
      endDay: number === end?.day,
    };
    const name = (Object.keys(tests) as PartName[]).find((own) => tests[own] && !parts.has(own));
    if (name) parts.set(name, token);
    return name !== undefined;
  }
}

/** The date as far as it is printed. */
function printedPart(value: DateValue, parts: Grown['parts']): DateValue {
  if (parts.has('day') || (parts.has('month') && !value.start.day)) return value;
  const cut = ({ year, yearText, month, circa, uncertain }: DatePoint): DatePoint => ({
    year,
    yearText,
    circa,
    uncertain,
    month: parts.has('month') ? month : undefined,
  });
  const { start, end } = value;
  return {
    ...value,
    start: cut(start),
    end: end && (end.year !== start.year || parts.has('endMonth')) ? cut(end) : undefined,
  };
}

function toMatch(finder: DateFinder, name: string, grown: Grown, value: DateValue): FieldMatch {
  const { printed, lexicon } = finder.alignment;
  const months = [
    ['month', finder.value.start],
    ['endMonth', finder.value.end],
  ] as const;
  const expansions = months.flatMap(([part, point]): Expansion[] => {
    const token = grown.parts.get(part);
    if (!token || !point || /^\d/.test(token.text)) return [];
    const folded = fold(token.text);
    const phrases = lexicon.phrases(finder.monthKey(point) ?? '');
    const phrase = phrases.find(({ long, short }) => fold(long).startsWith(folded) || fold(short) === folded);
    if (!phrase || fold(phrase.long) === folded) return [];
    return [
      {
        start: token.start,
        end: token.end + Number(printed.text[token.end] === '.'),
        expansion: phrase.long,
        lang: phrase.lang,
      },
    ];
  });
  return { start: grown.start, end: Math.max(grown.end, ...expansions.map(({ end }) => end)), name, value, expansions };
}

/**
 * The places of a date field: the fullest date, the year where that stands alone before it, or the month where that is
 * printed apart from the year. With `needsMonth`, a year alone is not taken.
 */
export function alignDate(alignment: Alignment, field: string, value: DateValue, needsMonth = false): FieldMatch[] {
  const { start } = value;
  const yearName = field.replace(/date$/, 'year');
  if (start.yearText) {
    const range = needsMonth ? undefined : alignment.first(fold(plainText(start.yearText)));
    return range ? [{ ...range, name: yearName, value: printedPart(value, new Map()) }] : [];
  }
  if (start.year === undefined) return [];
  const finder = new DateFinder(alignment, value);
  const year = String(start.year > 0 ? start.year : 1 - start.year);
  const places = finder.tokens.flatMap(({ text }, index) => (text === year ? [finder.grow(index)] : []));
  const [first] = places;
  const fullest = places.reduce((best, own) => (own.parts.size > (best?.parts.size ?? 0) ? own : best), first);
  if (!first || !fullest) return [];
  if (fullest.parts.has('month')) {
    const printed = printedPart(value, fullest.parts);
    const alone = field === 'date' && first.end <= fullest.start && !first.parts.has('month');
    return [...(alone ? [toMatch(finder, yearName, first, printed)] : []), toMatch(finder, field, fullest, printed)];
  }
  if (needsMonth) return [];
  const index = field === 'date' ? finder.tokens.findIndex((token) => finder.isMonthName(token, start)) : -1;
  const token = finder.tokens[index];
  const month = token && finder.grow(index, [['month', token]]);
  const printed = printedPart(value, month?.parts ?? fullest.parts);
  const isApart = month && (month.end <= fullest.start || month.start >= fullest.end);
  return [toMatch(finder, yearName, fullest, printed), ...(isApart ? [toMatch(finder, 'month', month, printed)] : [])];
}
