// Finds dates. From each place where the year is printed, a date grows over the words and numbers of its other parts.
import { MONTHS, type DatePoint, type DateValue } from '../../../model/bib/date.js';
import { plainText } from '../../../model/text/rich-text.js';
import type { Alignment, Expansion, FieldMatch } from '../alignment.js';
import { fold, WORD_BREAK, type Range } from '../../text/printed-text.js';

/** A number, perhaps with the ending of an ordinal, or a word. */
const DATE_WORD = new RegExp(
  String.raw`\d+(?:st\b|nd\b|rd\b|th\b|er\b|[º°])?|\p{L}(?:[\p{L}\p{M}]|${WORD_BREAK})*`,
  'gu',
);
const BETWEEN_PARTS = /^[\s.,/\p{Pd}]{0,4}$|^\s*(?:de|del|of)\s*$/u;
const BETWEEN_NUMBERS = /^[./\p{Pd}]\s?$/u;

type PartName = 'month' | 'day' | 'endYear' | 'endMonth' | 'endDay';

interface DateWord extends Range {
  readonly text: string;
}

interface Grown extends Range {
  readonly parts: ReadonlyMap<PartName, DateWord>;
}

class DateFinder {
  readonly words: readonly DateWord[];

  constructor(
    readonly alignment: Alignment,
    readonly value: DateValue,
  ) {
    const { text } = alignment.printed;
    this.words = alignment
      .matches(DATE_WORD)
      .map((range) => ({ ...range, text: text.slice(range.start, range.end) }))
      .filter((word) => !/^(?:de|del|of)$/.test(word.text));
  }

  monthKey({ month, season }: DatePoint): string | undefined {
    return month ? MONTHS[month - 1] : season;
  }

  /** Grows a date from the word at an index, over the neighbours that are its missing parts: from "2023" to "March 5, 2023". */
  grow(index: number, given: readonly (readonly [PartName, DateWord])[] = []): Grown {
    const parts = new Map(given);
    let first = index;
    let last = index;
    while (this.#take(parts, last + 1, last)) last++;
    while (this.#take(parts, first - 1, first)) first--;
    // Without the month, a number beside the year is no day.
    const kept = parts.has('month') ? parts : new Map([...parts].filter(([name]) => name === 'endYear'));
    const all = [...kept.values(), ...this.words.slice(index, index + 1)];
    return {
      start: Math.min(...all.map(({ start }) => start)),
      end: Math.max(...all.map(({ end }) => end)),
      parts: kept,
    };
  }

  isMonthName({ text }: DateWord, point: DatePoint | undefined): boolean {
    if (!point || /^\d/.test(text)) return false;
    const key = this.monthKey(point);
    const folded = fold(text);
    if (!key) return point.monthText !== undefined && fold(plainText(point.monthText)) === folded;
    return this.alignment.lexicon
      .phrases(key)
      .some(({ long, short }) => fold(short) === folded || (folded.length >= 3 && fold(long).startsWith(folded)));
  }

  /** Adds the word at an index to the parts if it is a missing one. The word at `beside` is in the date already. */
  #take(parts: Map<PartName, DateWord>, index: number, beside: number): boolean {
    const word = this.words[index];
    const known = this.words[beside];
    if (!word || !known) return false;
    const between = this.alignment.printed.text.slice(Math.min(word.end, known.end), Math.max(word.start, known.start));
    if (!BETWEEN_PARTS.test(between)) return false;
    const { start, end } = this.value;
    const number = Number.parseInt(word.text);
    const isMonth = (point: DatePoint | undefined): boolean =>
      this.isMonthName(word, point) ||
      (number === point?.month && (BETWEEN_NUMBERS.test(between) || word.text.startsWith('0')));
    const tests: Record<PartName, boolean> = {
      month: isMonth(start),
      day: number === start.day,
      endYear:
        end?.year !== undefined &&
        /\p{Pd}|\/|^$/u.test(word.text.length < 4 ? between : '') &&
        word.text.length > 1 &&
        String(end.year).endsWith(word.text),
      endMonth: isMonth(end),
      endDay: number === end?.day,
    };
    const name = (Object.keys(tests) as PartName[]).find((part) => tests[part] && !parts.has(part));
    if (name) parts.set(name, word);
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
    const word = grown.parts.get(part);
    if (!word || !point || /^\d/.test(word.text)) return [];
    const folded = fold(word.text);
    const phrases = lexicon.phrases(finder.monthKey(point) ?? '');
    const phrase = phrases.find(({ long, short }) => fold(long).startsWith(folded) || fold(short) === folded);
    if (!phrase || fold(phrase.long) === folded) return [];
    const end = word.end + Number(printed.text[word.end] === '.');
    return [{ start: word.start, end, expansion: phrase.long, lang: phrase.lang }];
  });
  return { start: grown.start, end: Math.max(grown.end, ...expansions.map(({ end }) => end)), name, value, expansions };
}

/** What comes before the year in "Accessed 3 May 2020" or "Zugriff am: 03.05.2020". A source may have that year for the work, too. */
const IN_DATE_OF_ACCESS =
  /(?:accessed|retrieved|visited|viewed|abgerufen|aufgerufen|zugriff|zugegriffen|consult(?:ado|é))\W+(?:(?:on|am|el|le)\W+)?(?:[\p{L}\d]{1,10}\W+){0,2}$/iu;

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
  const places = finder.words.flatMap(({ text, start: offset }, index) =>
    text === year && !(field === 'date' && IN_DATE_OF_ACCESS.test(alignment.before(offset).slice(-60)))
      ? [finder.grow(index)]
      : [],
  );
  const [first] = places;
  const fullest = places.reduce((best, place) => (place.parts.size > (best?.parts.size ?? 0) ? place : best), first);
  if (!first || !fullest) return [];
  if (fullest.parts.has('month')) {
    const printed = printedPart(value, fullest.parts);
    const alone = field === 'date' && first.end <= fullest.start && !first.parts.has('month');
    return [...(alone ? [toMatch(finder, yearName, first, printed)] : []), toMatch(finder, field, fullest, printed)];
  }
  if (needsMonth) return [];
  const index = field === 'date' ? finder.words.findIndex((word) => finder.isMonthName(word, start)) : -1;
  const word = finder.words[index];
  const month = word && finder.grow(index, [['month', word]]);
  const printed = printedPart(value, month?.parts ?? fullest.parts);
  const isApart = month && (month.end <= fullest.start || month.start >= fullest.end);
  return [toMatch(finder, yearName, fullest, printed), ...(isApart ? [toMatch(finder, 'month', month, printed)] : [])];
}
