// What the abbreviations between the fields stand for. "ed." is "edition" after an edition, "edited" before "by", and
// "editor" beside a name.
import { fieldLanguage, journalSpan } from '../engine/print/fields.js';
import { textOf } from '../model/bib/entry.js';
import { fullJournalName, JOURNAL_FIELDS, type JournalList } from '../model/bib/journals.js';
import type { Alignment, Expansion, FieldMatch } from './alignment.js';
import type { Abbreviation, Reading } from './lexicon.js';
import { fold, type Range } from './printed-text.js';

/** The terms that follow the field that they go with. */
const FOLLOWERS: Readonly<Record<string, RegExp | undefined>> = {
  edition: /^edition$/,
  volumes: /^volumes$/,
  pagetotal: /^pages?$/,
  series: /^jourser$/,
};
const NUMBERED =
  /^(?:page|volume|jourvol|number|chapter|part|book|section|paragraph|column|line|verse|version|article)/;
const SEVERAL = /^\s*\p{L}?\d+\s*(?:[\p{Pd}−]|,\s*\d+\s*\p{Pd}|ff?\b)/u;
/** Terms that are printed only as the value of a field, or that ordinary words and initials look like. */
const NEVER_LOOSE = /^(?:country|senate$|am$|pm$|mathesis$|bathesis$)/;

interface Surroundings {
  /** The fields beside the abbreviation, with only marks between. */
  readonly before?: FieldMatch;
  readonly after?: FieldMatch;
  /** The field at the end of the gap. */
  readonly next?: FieldMatch;
  readonly textBefore: string;
  readonly textAfter: string;
}

function countOf(field: FieldMatch | undefined): number | undefined {
  return field?.value.kind === 'names' ? field.value.names.length + Number(field.value.more) : undefined;
}

function fitness(
  { key, next: nextWord }: Reading,
  { before, after, next, textBefore, textAfter }: Surroundings,
): number {
  const following = fold(/^\s*(\p{L}+)/u.exec(textAfter)?.[1] ?? '');
  const isPlural = key.endsWith('s');
  if (before && FOLLOWERS[before.name]?.test(key)) return 8 + Number(isPlural);
  if (nextWord && nextWord === following) return 7;
  if (key === 'edition') return /(?:\d\.?\p{L}{0,3}|rev\.|revised|\p{L}(?:st|nd|rd|th))\s*$/u.test(textBefore) ? 6 : 0;
  if (NUMBERED.test(key)) {
    const isSeveral = SEVERAL.test(textAfter);
    if (key === 'volumes' && /\d\s*$/.test(textBefore)) return 6;
    if (!after && !/^\s*\d/.test(textAfter)) return 0;
    return (
      2 +
      Number(isPlural === isSeveral) +
      (after && key.replace('jourvol', 'volume').startsWith(after.name.replace(/s$/, '')) ? 3 : 0)
    );
  }
  if (/^(?:short)?by|^with/.test(key))
    return after
      ? Number(countOf(after) !== undefined)
      : countOf(next) !== undefined || /^[\s,]*\p{Ll}/u.test(textAfter)
        ? 3
        : 0;
  const names =
    [before, after].find((field) => field?.name.startsWith(key.replace(/s$/, ''))) ?? [before, after].find(countOf);
  const count = countOf(names);
  return count === undefined || !/(?:or|er)s?$/.test(key)
    ? 0
    : (names?.name === 'author' ? 1 : 4) + Number(isPlural === count > 1);
}

function choose({ readings }: Abbreviation, printed: string, surroundings: Surroundings): Reading | undefined {
  const scored = readings
    .filter(({ key }) => !NEVER_LOOSE.test(key))
    .map((reading) => ({ reading, score: fitness(reading, surroundings) }));
  const best = scored.reduce((most, own) => (own.score > (most?.score ?? 0) ? own : most), scored[0]);
  if (!best || best.score > 0) return best?.reading;
  // One letter may be an initial, and a word without a period may be just a word.
  const isDoubtful =
    fold(printed).length === 1 || (!printed.includes('.') && printed.length < 3 && /\p{L}/u.test(printed));
  return !isDoubtful && scored.every(({ reading }) => fold(reading.long) === fold(best.reading.long))
    ? best.reading
    : undefined;
}

/** Those in a gap between fields. An abbreviation whose reading is unsure has no expansion. */
function inGap(alignment: Alignment, gap: Range): (Range & Partial<Expansion>)[] {
  const { printed, lexicon, fields } = alignment;
  const [previous, next] = [fields.find(({ end }) => end === gap.start), fields.find(({ start }) => start === gap.end)];
  return lexicon.abbreviationsIn(printed.text, gap).flatMap((abbreviation) => {
    const { start, end } = abbreviation;
    const text = printed.text.slice(start, end);
    const reading = choose(abbreviation, text, {
      before: printed.countIn({ start: gap.start, end: start }) === 0 ? previous : undefined,
      after: printed.countIn({ start: end, end: gap.end }) === 0 ? next : undefined,
      next,
      textBefore: printed.text.slice(Math.max(0, start - 20), start),
      textAfter: printed.text.slice(end, end + 20),
    });
    // A language may have one abbreviation for "page" and "pages", and a locale give it for the first alone.
    const plural =
      reading?.key === 'page' && SEVERAL.test(printed.text.slice(end, end + 20))
        ? lexicon.phrases('pages')[0]
        : undefined;
    if (plural && plural.lang === reading?.lang) return { start, end, expansion: plural.long, lang: plural.lang };
    return reading
      ? { start, end, expansion: reading.long, lang: reading.lang }
      : fold(text).length > 2
        ? { start, end }
        : [];
  });
}

function journalsIn({ entry, fields }: Alignment, list: JournalList | undefined, lang: string): Expansion[] {
  return fields.flatMap(({ name, start, end }) => {
    const full = JOURNAL_FIELDS.has(name) && fullJournalName(entry, name, textOf(entry, name), list);
    if (!full) return [];
    const { expansion = '', lang: inner } = journalSpan(full, fieldLanguage(entry, name, lang) ?? lang);
    return { start, end, expansion, lang: inner };
  });
}

export function expansionsOf(
  alignment: Alignment,
  journals: JournalList | undefined,
  lang: string,
): { readonly sure: Expansion[]; readonly unsure: Range[] } {
  const { fields, gaps } = alignment;
  const loose = gaps.flatMap((gap) => inGap(alignment, gap));
  return {
    sure: [
      ...fields.flatMap(({ expansions = [] }) => expansions),
      ...journalsIn(alignment, journals, lang),
      ...loose.filter((own): own is Expansion => own.expansion !== undefined),
    ],
    unsure: loose.filter(({ expansion }) => expansion === undefined),
  };
}
