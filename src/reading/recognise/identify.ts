// Whether the fields that an alignment has found are enough to say that the text prints its entry, and how sure that is.
import type { Entry } from '../../model/bib/entry.js';
import { leadOf } from '../../model/bib/lead.js';
import { plainText } from '../../model/text/rich-text.js';
import { fold, type Range } from '../text/printed-text.js';
import type { Alignment } from './alignment.js';
import { leadName } from './candidates.js';
import { isStyleWord } from './entries/stock-words.js';

/** Coverage is the share of a text's letters, apart from a style's own words such as "edited by", that lie in fields. */
export const COVERAGE = { least: 0.45, sure: 0.7, whole: 0.85 };
/** How many letters of other words may come before the title of something that is surely a reference. */
const MOST_STRAY = 2;
/** The fields that a reference must have if most of its item is other text. */
const LEAST_ANNOTATED = 4;

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}]+|\d+/gu) ?? [];

/**
 * The letters in a range that belong to words which no style would print. An address says nothing against an entry that has
 * none, since its author may have added it to the list by hand.
 */
function strayLetters(
  { entry, printed, lexicon, otherAddresses }: Alignment,
  { start, end }: Range,
  known?: ReadonlySet<string>,
): number {
  const added = otherAddresses.filter(
    (other) => other.start >= start && other.end <= end && !entry.fields.has(other.name),
  );
  const pieces = [...added, { start: end }].map((next, index) =>
    printed.text.slice(added[index - 1]?.end ?? start, next.start),
  );
  const words = wordsIn(pieces.join(' ')).filter((word) => !known?.has(fold(word)));
  return words.reduce((sum, word) => sum + (word.length === 1 || isStyleWord(word, lexicon) ? 0 : word.length), 0);
}

/** The text after `end` does not count. */
export function coverageOf(alignment: Alignment, end = Infinity): number {
  const stray = [alignment, ...alignment.related]
    .flatMap(({ gaps }) => gaps)
    .reduce((sum, gap) => sum + (gap.start < end ? strayLetters(alignment, gap) : 0), 0);
  return alignment.covered / (alignment.covered + stray || 1);
}

/** Nearly all words are in fields or in the note, where `bibtag parse` gathers from here and there what it cannot place. */
export function isAccountedFor(alignment: Alignment): boolean {
  const note = alignment.entry.fields.get('note');
  const noted = new Set(wordsIn(note?.kind === 'text' ? plainText(note.text) : '').map(fold));
  const stray = alignment.gaps.reduce((sum, gap) => sum + strayLetters(alignment, gap, noted), 0);
  const letters = alignment.printed.countIn(alignment.range);
  return coverageOf(alignment) >= COVERAGE.whole || (noted.size > 0 && stray <= letters * (1 - COVERAGE.whole));
}

/** Fields make up much of the text, or else a whole reference comes first and an annotation of any length after it. */
export function isCovered(alignment: Alignment): boolean {
  if (coverageOf(alignment) >= COVERAGE.least) return true;
  return alignment.fields.length >= LEAST_ANNOTATED && coverageOf(alignment, alignment.extent.end) >= COVERAGE.whole;
}

/** What a text prints of an entry. A field is `none` if the entry lacks it, and `missing` if only the text does. */
interface Evidence {
  /** An entry without a title goes by that of its book or journal. */
  readonly title: 'exact' | 'near' | 'missing';
  readonly names: 'found' | 'missing' | 'none';
  readonly year: 'found' | 'missing' | 'none';
  readonly isUntitled: boolean;
  /** Its URL or DOI is printed, and not as the start of a longer one. */
  readonly isAddressed: boolean;
  readonly fields: number;
  readonly coverage: number;
  /** How many of some fields are found. */
  readonly count: (...names: readonly string[]) => number;
}

function evidenceOf(alignment: Alignment, previous: Entry | undefined): Evidence {
  const { entry } = alignment;
  const count = (...names: readonly string[]): number => names.filter((name) => alignment.get(name)).length;
  const isUntitled = !entry.fields.has('title');
  const titleFields = isUntitled ? ['booktitle', 'journaltitle'] : ['title', 'shorttitle'];
  const title = titleFields.map((name) => alignment.get(name)).find(Boolean);
  const leadField = leadOf(entry)?.[0];
  const lead = alignment.get(leadField ?? '');
  // A dash after another author's work is weak evidence, so it does not vouch for a title with other letters.
  const isOthersDash = lead?.isDash && previous && leadName(previous) !== leadName(entry) && title?.isApproximate;
  return {
    title: !title ? 'missing' : title.isApproximate ? 'near' : 'exact',
    names: !leadField ? 'none' : lead && !isOthersDash ? 'found' : 'missing',
    year: count('year', 'date') > 0 ? 'found' : entry.fields.has('date') ? 'missing' : 'none',
    isUntitled,
    isAddressed: alignment.fields.some(
      ({ name, end }) => /^(?:url|doi)$/.test(name) && !/^[^\s[(<]*[\p{L}\d]/u.test(alignment.after(end)),
    ),
    fields: alignment.fields.length,
    coverage: coverageOf(alignment),
    count,
  };
}

type Rule = (evidence: Evidence) => boolean;

/** Accepts "Ash, B. Newts of Wales." Rejects "Elm, C. Newts of Wales.", which is another author's. */
const titleAndNames: Rule = ({ title, names }) => title === 'exact' && names === 'found';

/** Accepts "Newts of Wales. Ufer, 2001." Rejects "Newts of Wales. Ufer, 1987." */
const titleAndYear: Rule = ({ title, year, fields, coverage }) =>
  title === 'exact' && year === 'found' && (fields > 2 || coverage >= COVERAGE.whole);

/** For a work without names, accepts "Atlas of Reefs." Rejects "Atlas of Reefs and Lagoons." */
const anonymousTitle: Rule = ({ title, names, fields, coverage }) =>
  title === 'exact' && names === 'none' && (fields > 1 || coverage >= COVERAGE.whole);

/** For "The Colour of Salamanders", accepts "Fir, J. (1960). The Color of Salamanders." Rejects the same with another year. */
const nearTitle: Rule = ({ title, names, year, coverage }) =>
  title === 'near' && names !== 'missing' && year !== 'missing' && coverage >= COVERAGE.sure;

/** Accepts "[Online]. Available: https://example.org/toads." Rejects "https://example.org/toads/2". */
const addressAlone: Rule = ({ title, isAddressed, coverage }) =>
  title === 'missing' && isAddressed && coverage >= COVERAGE.whole;

/** A name and a year alone may fit several works, so each of the rules below asks for more. */
const namesAndYear: Rule = ({ title, names, year }) => title === 'missing' && names === 'found' && year === 'found';

/** For one volume of a work, accepts "Gum, K. (1970). Collected Papers." Rejects "Gum, K. (1970). Collected Papers on Algae." */
const mainTitle: Rule = ({ count, coverage }) => count('maintitle') > 0 && coverage >= COVERAGE.whole;

/** For a work without a title, accepts "Yew, I. (1980). Letter to the author." Rejects "Yew, I. (1980)." */
const untitledWork: Rule = ({ isUntitled, fields, coverage }) => isUntitled && fields > 2 && coverage >= COVERAGE.whole;

/** Accepts "Oak, P. (1990). doi:10.1000/toad". Rejects "Oak, P. (1990). doi:10.1000/frog". */
const identifier: Rule = ({ count, coverage }) => count('doi', 'eprint', 'url') > 0 && coverage >= COVERAGE.least;

/** Accepts "P. Oak, Pond Letters 12, 101 (1990)." Rejects "P. Oak, Pond Letters 12 (1990).", which has no page. */
const placeInJournal: Rule = ({ count, coverage }) =>
  count('pages', 'eid') > 0 &&
  count('journaltitle', 'shortjournal', 'booktitle', 'volume', 'pages', 'eid') >= 2 &&
  coverage >= COVERAGE.least;

/** Whether the fields that are found could belong to no other work. `previous` is the entry whose names a dash would repeat. */
export function isIdentified(alignment: Alignment, previous: Entry | undefined): boolean {
  const evidence = evidenceOf(alignment, previous);
  const rules = namesAndYear(evidence)
    ? [mainTitle, untitledWork, identifier, placeInJournal]
    : [titleAndNames, titleAndYear, anonymousTitle, nearTitle, addressAlone];
  return rules.some((accepts) => accepts(evidence));
}

/** "Ash, B. (2001). Newts of Wales." is surely a reference. "See Ash, B. (2001). Newts of Wales." may be a sentence. */
export function isSure(alignment: Alignment): boolean {
  const title = alignment.get('title') ?? alignment.fields[0];
  const before = alignment.gaps.filter(({ end }) => end <= (title?.start ?? 0));
  const stray = before.reduce((sum, gap) => sum + strayLetters(alignment, gap), 0);
  return alignment.fields.length > 2 && stray <= MOST_STRAY && coverageOf(alignment) >= COVERAGE.sure;
}

/** The title is printed, every word is a field's or a style's, and every field is printed with its own letters. */
export function isExact(alignment: Alignment): boolean {
  const hasTitle = alignment.get('title') !== undefined || !alignment.entry.fields.has('title');
  return hasTitle && coverageOf(alignment) === 1 && !alignment.fields.some(({ isApproximate }) => isApproximate);
}
