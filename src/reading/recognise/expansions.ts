// What the abbreviations between the fields stand for. "ed." is "edition" after an edition, "edited" before "by", and
// "editor" beside a name. Where its place does not settle that, an abbreviation gets no expansion: "Rev." in "Phys. Rev." is
// no "revised".
import { fieldLanguage } from '../../references/fields.js';
import { journalSpan } from '../../processors/native/print/fields.js';
import { textOf } from '../../model/bib/entry.js';
import { fullJournalName, JOURNAL_FIELDS } from '../../model/bib/journals.js';
import type { Alignment, Expansion, FieldMatch } from './alignment.js';
import type { Abbreviation, Reading } from './lexicon.js';
import { fold, type Range } from '../text/printed-text.js';

/** By field, the terms that come after its value, as in "2nd ed." and "200 pp." */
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
/** "3–9", "3, 5–9" and "3ff." take a plural term. */
const SEVERAL = /^\s*\p{L}?\d+\s*(?:[\p{Pd}−]|,\s*\d+\s*\p{Pd}|ff?\b)/u;
const ORDINAL = /(?:\d\.?\p{L}{0,3}|rev\.|revised|first|second|third|\p{L}th)\s*$/iu;
/** Terms that are printed only as the value of a field, or that ordinary words and initials look like. */
const NEVER_LOOSE = /^(?:country|senate$|am$|pm$|mathesis$|bathesis$)/;

/** How well its place supports a reading. A reading gains a point if it agrees in number, as "pages" does with "3–9". */
const FIT = {
  none: 0,
  /** "trans. Cy Elm" as "translated by". It ranks low, so that "translator" wins where both fit. */
  beforeNames: 1,
  /** "sec. 4", where 4 is no field. */
  beforeAnyNumber: 2,
  /** "ed. and trans. by Cy Elm" as "edited by". */
  beforeMoreWords: 3,
  /** "vol. 12", where 12 is the volume, and "Cy Elm, ed." */
  besideItsField: 4,
  /** "2nd ed." and "3 vols.", where the number is no field. */
  afterAnyNumber: 6,
  /** "ed. by" as "edited". */
  beforeItsWord: 7,
  /** "2nd ed.", where 2 is the edition. */
  afterItsField: 8,
};

interface Surroundings {
  /** The fields beside the abbreviation, with only marks between. */
  readonly before?: FieldMatch;
  readonly after?: FieldMatch;
  /** The next field, however many words lie between. */
  readonly next?: FieldMatch;
  readonly textBefore: string;
  readonly textAfter: string;
  /** What the entry's `pages` count: pages, or else columns, verses and the like. */
  readonly pagination: string;
  /** The abbreviation stands among words that no style prints, so it may be part of a name or a title. */
  readonly isAmongStrangers: boolean;
}

function countOf(field: FieldMatch | undefined): number | undefined {
  return field?.value.kind === 'names' ? field.value.names.length + Number(field.value.more) : undefined;
}

const termOf = (key: string): string => key.replace(/s$/, '');

/** "v." before the entry's volume fits as "volume", and not at all as "version". */
function fitnessBeforeNumber(key: string, { after, textBefore, textAfter, pagination }: Surroundings): number {
  if (key === 'volumes' && /\d\s*$/.test(textBefore)) return FIT.afterAnyNumber;
  const agreement = Number(key.endsWith('s') === SEVERAL.test(textAfter));
  if (!after)
    return /^\s*(?:\d|(?:[IVXLC]+|\p{Lu})(?![\p{L}]|\.\s*\p{Lu}\.))/u.test(textAfter)
      ? FIT.beforeAnyNumber + agreement
      : FIT.none;
  const isItsField =
    NUMBERED[termOf(key)]?.includes(after.name) === true || (after.name === 'pages' && termOf(key) === pagination);
  return isItsField ? FIT.besideItsField + agreement + Number(after.name.startsWith(termOf(key))) : FIT.none;
}

/** The fitness of a phrase that introduces names, such as "edited by". */
function fitnessBeforeNames({ after, next, textAfter, isAmongStrangers }: Surroundings): number {
  if (after) return countOf(after) === undefined ? FIT.none : FIT.beforeNames;
  const goesOn = countOf(next) !== undefined || /^[\s,]*\p{Ll}/u.test(textAfter);
  return goesOn && !isAmongStrangers ? FIT.beforeMoreWords : FIT.none;
}

/** The fitness of a noun such as "editors". An author has no role, so "Ed" beside one is a given name. */
function fitnessAsRole(key: string, { before, after }: Surroundings): number {
  const people = [before, after].filter((field) => field?.name !== 'author');
  const count = countOf(people.find((field) => field?.name.startsWith(termOf(key))) ?? people.find(countOf));
  return count === undefined ? FIT.none : FIT.besideItsField + Number(key.endsWith('s') === count > 1);
}

function fitness({ key, next: nextWord }: Reading, surroundings: Surroundings): number {
  const { before, textBefore, textAfter } = surroundings;
  if (before && FOLLOWERS[before.name]?.test(key)) return FIT.afterItsField + Number(key.endsWith('s'));
  if (nextWord && nextWord === fold(/^\s*(\p{L}+)/u.exec(textAfter)?.[1] ?? '')) return FIT.beforeItsWord;
  if (key === 'edition') return ORDINAL.test(textBefore) ? FIT.afterAnyNumber : FIT.none;
  if (NUMBERED[termOf(key)]) return fitnessBeforeNumber(key, surroundings);
  if (/^(?:short)?by|^with/.test(key)) return fitnessBeforeNames(surroundings);
  return /(?:or|er)s?$/.test(key) ? fitnessAsRole(key, surroundings) : FIT.none;
}

/** Whether an abbreviation that has one meaning among a style's terms could be something else here. */
function isDoubtful(printed: string, { isAmongStrangers }: Surroundings): boolean {
  const isInitials = /^(?:\p{Lu}\.?\s*)+$/u.test(printed) && printed.includes('.');
  const isPlainWord = !printed.includes('.') && printed.length < 3 && /\p{L}/u.test(printed);
  // No name has "et al." or "n.d." in it, and no word looks like "ISBN".
  const isUnmistakable = /[.\s]\p{L}|^\p{Lu}{3,}$/u.test(printed);
  return fold(printed).length === 1 || isInitials || isPlainWord || (isAmongStrangers && !isUnmistakable);
}

/** The reading that fits best, unless that would be a guess. A wrong expansion is worse than none. */
function choose({ readings }: Abbreviation, printed: string, surroundings: Surroundings): Reading | undefined {
  const scored = readings
    .filter(({ key }) => !NEVER_LOOSE.test(key))
    .map((reading) => ({ reading, score: fitness(reading, surroundings) }));
  const most = Math.max(...scored.map(({ score }) => score));
  const best = scored.filter(({ score }) => score === most).map(({ reading }) => reading);
  const [first] = best;
  if (!first) return undefined;
  const hasOneMeaning = best.every(({ long }) => fold(long) === fold(first.long));
  const needsNoSupport = hasOneMeaning && !isDoubtful(printed, surroundings);
  // A term that takes no number needs any support from its place, or else a single meaning, as "n.d." has.
  if (!NUMBERED[termOf(first.key)]) return most > FIT.none || needsNoSupport ? first : undefined;
  // A term that takes a number is settled by the field that the number is.
  if (most >= FIT.besideItsField) return first;
  // Without that field, "v." may be a volume or a verse, and "J. Phys. B 12" has no "book". Only "p." is safe among single letters.
  const isPage = termOf(first.key) === 'page' && !(surroundings.isAmongStrangers && /\p{Lu}/u.test(printed));
  if (!hasOneMeaning || (fold(printed).length <= 1 && !isPage)) return undefined;
  // What remains needs some number after it, or at least no other field.
  return most > FIT.none || (needsNoSupport && !surroundings.after) ? first : undefined;
}

/** Whether a word that no style prints stands between the same commas or brackets, as "Phys." does beside "Rev." */
function hasStrangers({ printed, lexicon }: Alignment, gap: Range, { start, end }: Range): boolean {
  const before = /[^,;:()[\]“”„"\d]*$/.exec(printed.text.slice(Math.max(gap.start, start - 100), start))?.[0] ?? '';
  const after = /^[^,;:()[\]“”„"\d]*/.exec(printed.text.slice(end, gap.end))?.[0] ?? '';
  const words = `${before} ${after}`.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.some((word) => !lexicon.knows(word) || /^\p{Lu}$/u.test(word));
}

/** The abbreviations in a gap between fields. One whose reading is unsure comes without an expansion, to be reported. */
function inGap(alignment: Alignment, gap: Range): (Range & Partial<Expansion>)[] {
  const { entry, printed, lexicon, fields } = alignment;
  const previous = fields.find(({ end }) => end === gap.start);
  const next = fields.find(({ start }) => start === gap.end);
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
      isAmongStrangers: hasStrangers(alignment, gap, abbreviation),
    };
    const reading = choose(abbreviation, text, surroundings) ?? lexicon.termCutTo(surroundings.after?.name ?? '', text);
    // German has "S." for both "Seite" and "Seiten", and a locale may list it under the singular alone.
    const plural =
      reading?.key === 'page' && SEVERAL.test(surroundings.textAfter) ? lexicon.phrases('pages')[0] : undefined;
    if (plural && plural.lang === reading?.lang) return { start, end, expansion: plural.long, lang: plural.lang };
    if (reading) return { start, end, expansion: reading.long, lang: reading.lang };
    return fold(text).length > 2 && !surroundings.isAmongStrangers ? { start, end } : [];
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

interface Expansions {
  readonly sure: Expansion[];
  readonly unsure: Range[];
}

/** Those of the abbreviations between the fields. */
export function looseExpansions(alignment: Alignment): Expansions {
  const loose = alignment.gaps.flatMap((gap) => inGap(alignment, gap));
  return {
    sure: loose.filter((found): found is Expansion => found.expansion !== undefined),
    unsure: loose.filter(({ expansion }) => expansion === undefined),
  };
}

export function expansionsOf(alignment: Alignment, lang: string): Expansions {
  const { sure, unsure } = looseExpansions(alignment);
  const inFields = alignment.fields.flatMap(({ expansions = [] }) => expansions);
  return { sure: [...inFields, ...journalsIn(alignment, lang), ...sure], unsure };
}
