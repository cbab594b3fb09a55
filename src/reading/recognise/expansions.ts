// What the abbreviations between the fields stand for. "ed." is "edition" after an edition, "edited" before "by", and
// "editor" beside a name. Where its place does not settle that, an abbreviation gets no expansion: "Rev." in "Phys. Rev." is
// no "revised".
import { fieldLanguage, journalSpan } from '../../processors/native/print/fields.js';
import { textOf } from '../../model/bib/entry.js';
import { fullJournalName, JOURNAL_FIELDS } from '../../model/bib/journals.js';
import type { Alignment, Expansion, FieldMatch } from './alignment.js';
import type { Abbreviation, Reading } from './lexicon.js';
import { fold, type Range } from '../text/printed-text.js';

/** The terms that follow the field that they go with. */
const FOLLOWERS: Readonly<Record<string, RegExp | undefined>> = {
  edition: /^edition$/,
  volumes: /^volumes$/,
  pagetotal: /^pages?$/,
  series: /^jourser$/,
};
/** The terms that come before a number, each with the fields whose value that may be. */
const NUMBERED: Readonly<Record<string, readonly string[] | undefined>> = {
  page: ['pages', 'eid', 'pagetotal'],
  volume: ['volume', 'volumes'],
  jourvol: ['volume'],
  number: ['number', 'issue', 'eid'],
  chapter: ['chapter'],
  part: ['part'],
  version: ['version'],
  article: ['eid', 'number', 'pages'],
  ...Object.fromEntries(['book', 'section', 'paragraph', 'column', 'line', 'verse'].map((term) => [term, []])),
};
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
  /** What the entry's `pages` count: pages, or else columns, verses and the like. */
  readonly pagination: string;
  /** It stands among words that no style prints, so it may be part of a name or a title. */
  readonly isAmongStrangers: boolean;
}

function countOf(field: FieldMatch | undefined): number | undefined {
  return field?.value.kind === 'names' ? field.value.names.length + Number(field.value.more) : undefined;
}

const termOf = (key: string): string => key.replace(/s$/, '');

/** How well a term such as "vol." fits the number after it. It does not if that is the value of another field. */
function fitnessBeforeNumber(key: string, { after, textBefore, textAfter, pagination }: Surroundings): number {
  if (key === 'volumes' && /\d\s*$/.test(textBefore)) return 6;
  const agreement = Number(key.endsWith('s') === SEVERAL.test(textAfter));
  if (!after) return /^\s*(?:\d|(?:[IVXLC]+|\p{Lu})(?![\p{L}]|\.\s*\p{Lu}\.))/u.test(textAfter) ? 2 + agreement : 0;
  const isOwn =
    NUMBERED[termOf(key)]?.includes(after.name) === true || (after.name === 'pages' && termOf(key) === pagination);
  return isOwn ? 4 + agreement + Number(after.name.startsWith(termOf(key))) : 0;
}

function fitness({ key, next: nextWord }: Reading, surroundings: Surroundings): number {
  const { before, after, next, textBefore, textAfter } = surroundings;
  const following = fold(/^\s*(\p{L}+)/u.exec(textAfter)?.[1] ?? '');
  const isPlural = key.endsWith('s');
  if (before && FOLLOWERS[before.name]?.test(key)) return 8 + Number(isPlural);
  if (nextWord && nextWord === following) return 7;
  if (key === 'edition')
    return /(?:\d\.?\p{L}{0,3}|rev\.|revised|first|second|third|\p{L}th)\s*$/iu.test(textBefore) ? 6 : 0;
  if (NUMBERED[termOf(key)]) return fitnessBeforeNumber(key, surroundings);
  if (/^(?:short)?by|^with/.test(key)) {
    if (after) return Number(countOf(after) !== undefined);
    return !surroundings.isAmongStrangers && (countOf(next) !== undefined || /^[\s,]*\p{Ll}/u.test(textAfter)) ? 3 : 0;
  }
  // An author has no role, so "Ed" beside one is a given name.
  const people = [before, after].filter((field) => field?.name !== 'author');
  const count = countOf(people.find((field) => field?.name.startsWith(termOf(key))) ?? people.find(countOf));
  return count === undefined || !/(?:or|er)s?$/.test(key) ? 0 : 4 + Number(isPlural === count > 1);
}

/** Whether an abbreviation that has one meaning among a style's terms could be something else here. */
function isDoubtful(printed: string, { isAmongStrangers }: Surroundings): boolean {
  const isInitials = /^(?:\p{Lu}\.?\s*)+$/u.test(printed) && printed.includes('.');
  const isPlainWord = !printed.includes('.') && printed.length < 3 && /\p{L}/u.test(printed);
  // No name has "et al." or "n.d." in it, and no word looks like "ISBN".
  const isUnmistakable = /[.\s]\p{L}|^\p{Lu}{3,}$/u.test(printed);
  return fold(printed).length === 1 || isInitials || isPlainWord || (isAmongStrangers && !isUnmistakable);
}

function choose({ readings }: Abbreviation, printed: string, surroundings: Surroundings): Reading | undefined {
  const scored = readings
    .filter(({ key }) => !NEVER_LOOSE.test(key))
    .map((reading) => ({ reading, score: fitness(reading, surroundings) }));
  const most = Math.max(...scored.map(({ score }) => score));
  const best = scored.filter(({ score }) => score === most).map(({ reading }) => reading);
  const [first] = best;
  if (!first) return undefined;
  const hasOneMeaning = best.every(({ long }) => fold(long) === fold(first.long));
  if (!NUMBERED[termOf(first.key)])
    return most > 0 || (hasOneMeaning && !isDoubtful(printed, surroundings)) ? first : undefined;
  if (most > 3) return first;
  // Before a number that is no field, "v." may be a volume, a version or a verse, and "J. Phys. B 12" has no "book".
  const isSure =
    fold(printed).length > 1 ||
    (termOf(first.key) === 'page' && !(surroundings.isAmongStrangers && /\p{Lu}/u.test(printed)));
  return hasOneMeaning && isSure && (most > 0 || (!surroundings.after && !isDoubtful(printed, surroundings)))
    ? first
    : undefined;
}

/** Whether the part of a gap that lies between the same commas or brackets has a word that no style prints. */
function isAmongStrangers({ printed, lexicon }: Alignment, gap: Range, { start, end }: Range): boolean {
  const before = /[^,;:()[\]“”„"\d]*$/.exec(printed.text.slice(Math.max(gap.start, start - 100), start))?.[0] ?? '';
  const after = /^[^,;:()[\]“”„"\d]*/.exec(printed.text.slice(end, gap.end))?.[0] ?? '';
  return (
    `${before} ${after}`.match(/[\p{L}\p{M}]+/gu)?.some((word) => !lexicon.knows(word) || /^\p{Lu}$/u.test(word)) ===
    true
  );
}

/** Those in a gap between fields. An abbreviation whose reading is unsure has no expansion. */
function inGap(alignment: Alignment, gap: Range): (Range & Partial<Expansion>)[] {
  const { entry, printed, lexicon, fields } = alignment;
  const [previous, next] = [fields.find(({ end }) => end === gap.start), fields.find(({ start }) => start === gap.end)];
  return lexicon.abbreviationsIn(printed.text, gap).flatMap((abbreviation) => {
    const { start, end } = abbreviation;
    const text = printed.text.slice(start, end);
    const surroundings = {
      before: printed.countIn({ start: gap.start, end: start }) === 0 ? previous : undefined,
      after: printed.countIn({ start: end, end: gap.end }) === 0 ? next : undefined,
      next,
      textBefore: printed.text.slice(Math.max(0, start - 20), start),
      textAfter: printed.text.slice(end, end + 20),
      pagination: textOf(entry, 'bookpagination') || textOf(entry, 'pagination'),
      isAmongStrangers: isAmongStrangers(alignment, gap, abbreviation),
    };
    const reading = choose(abbreviation, text, surroundings) ?? lexicon.termCutTo(surroundings.after?.name ?? '', text);
    // A language may have one abbreviation for "page" and "pages", and a locale give it for the first alone.
    const plural =
      reading?.key === 'page' && SEVERAL.test(printed.text.slice(end, end + 20))
        ? lexicon.phrases('pages')[0]
        : undefined;
    if (plural && plural.lang === reading?.lang) return { start, end, expansion: plural.long, lang: plural.lang };
    return reading
      ? { start, end, expansion: reading.long, lang: reading.lang }
      : fold(text).length > 2 && !surroundings.isAmongStrangers
        ? { start, end }
        : [];
  });
}

function journalsIn({ entry, fields, lexicon }: Alignment, lang: string): Expansion[] {
  return fields.flatMap(({ name, start, end, expansions }) => {
    // A name that is printed in another form than the source's comes with its expansions.
    const full =
      JOURNAL_FIELDS.has(name) && !expansions && fullJournalName(entry, name, textOf(entry, name), lexicon.journals);
    if (!full) return [];
    const { expansion = '', lang: inner } = journalSpan(full, fieldLanguage(entry, name, lang) ?? lang);
    return { start, end, expansion, lang: inner };
  });
}

export function expansionsOf(
  alignment: Alignment,
  lang: string,
): { readonly sure: Expansion[]; readonly unsure: Range[] } {
  const { fields, gaps } = alignment;
  const loose = gaps.flatMap((gap) => inGap(alignment, gap));
  return {
    sure: [
      ...fields.flatMap(({ expansions = [] }) => expansions),
      ...journalsIn(alignment, lang),
      ...loose.filter((own): own is Expansion => own.expansion !== undefined),
    ],
    unsure: loose.filter(({ expansion }) => expansion === undefined),
  };
}
