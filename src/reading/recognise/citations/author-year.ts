// Citations by author and year. Each year in the text is a candidate, and the words before it are looked up in the list.
import { bestNamings } from './choose-work.js';
import type { Found } from './citation.js';
import { leadOf, type Authors, type Lead, type Naming } from './cited-names.js';
import type { Lists } from './lists.js';
import { isCapitalised, type NameWord } from './name-words.js';
import type { Prose } from './prose.js';
import { startOfUnlisted } from './unlisted.js';
import { AND_WORDS, PAGE_WORD, PARTICLES, ROLE_WORDS } from './words.js';
import { lettersAfter, yearsIn, type CitedYear } from './years.js';

/** What stands between two years of one author: "2004, 2006", "2004, p. 3; 2006" and "2004 and 2006". */
const BETWEEN_YEARS = new RegExp(
  String.raw`^(?:(?:, *${PAGE_WORD}\.?|:) *\d[\d–-]*(?: ?ff?\.?)?)? *(?:[,;]|,? *(?:and|und|y|e|et|&)) *$`,
  'iu',
);
const LONGEST_BETWEEN = 30;

const isInBrackets = (prose: Prose, offset: number): boolean => /[([（][^()[\]（）]*$/.test(prose.before(offset, 300));

const joinsNames = (word: NameWord): boolean =>
  !isCapitalised(word) && (AND_WORDS.has(word.folded) || PARTICLES.has(word.folded));

/** Whether words that are all in a reference are meant as its authors. The less sets them off from the prose, the more it takes. */
function isPlainlyNamed({ prose, words, hasOthers }: Lead, naming: Naming, year: CitedYear): boolean {
  const { start, strength, rest, authorship } = naming;
  const last = words.at(-1);
  // "Ash y 2004" has a word too many.
  if (!last || (rest.length > 0 && joinsNames(last))) return false;
  const namesTitle = rest.some(
    ({ folded }) => authorship.titleWords.includes(folded) && !authorship.words.has(folded) && folded.length > 3,
  );
  // A title is part of "(Ash, Newts, 2004)", but not of "Ash saw newts (2004)".
  if (namesTitle && !isInBrackets(prose, start)) return false;
  const hasCapital = words.some((word) => word.start >= start && (isCapitalised(word) || /\p{Lo}/u.test(word.printed)));
  if (isInBrackets(prose, year.start) || prose.kind === 'note') return hasCapital || strength === 'whole';
  const areNames = rest.every((word) => isCapitalised(word) || joinsNames(word) || ROLE_WORDS.has(word.folded));
  const endsSentence = !hasOthers && last.printed.length > 1 && /[.!?] *$/.test(prose.before(year.start));
  return strength === 'whole' && hasCapital && areNames && !endsSentence;
}

interface Named {
  readonly lead: Lead;
  /** Where the names start. */
  readonly start: number;
}

function citationsIn(prose: Prose, authors: Authors, lists: Lists): Found[] {
  const found: Found[] = [];
  const { text } = prose;
  let last: (Named & { readonly end: number }) | undefined;
  let from = 0;

  const worksOf = (best: readonly Naming[]): readonly number[] =>
    lists.nearest([...new Set(best.map(({ authorship }) => authorship.work))], prose.index);
  const addFurther = ({ lead, start }: Named, year: CitedYear): void => {
    const namings = authors.namingsOf(lead, year.years).filter((naming) => naming.start === start);
    const works = worksOf(bestNamings(namings, lead, year));
    const endsClause = /^ ?[),;:]/.test(prose.after(year.end)) && isInBrackets(prose, year.start);
    // The first year of "(Ash, Survey 2004, n.d.)" is the title's.
    const isRepeated = works.length === 1 && found.at(-1)?.works.join() === works.join();
    if (!isRepeated && (works.length > 0 || endsClause)) found.push({ prose, start: year.start, end: year.end, works });
  };
  const addFirst = (year: CitedYear): Named | undefined => {
    const lead = leadOf(prose, from, year.start);
    if (!lead) return undefined;
    const namings = authors.namingsOf(lead, year.years).filter((naming) => isPlainlyNamed(lead, naming, year));
    // In "Ash (Ash, 2004)", the citation is what the brackets hold.
    const inner = namings.filter(({ start }) => !/[(（]/.test(text.slice(start, lead.words.at(-1)?.end)));
    const best = bestNamings(inner.length > 0 ? inner : namings, lead, year);
    const start = best[0]?.start ?? startOfUnlisted(lead, year, authors);
    if (start === undefined || prose.isVerbatim(year)) return undefined;
    const isClosed = /[([（][^)\]）]*$/.test(text.slice(start, year.end)) && /[)\]）]/.test(text.charAt(year.end));
    found.push({ prose, start, end: year.end + Number(isClosed), works: worksOf(best) });
    return { lead, start };
  };

  for (const year of yearsIn(text)) {
    const isFurther =
      last && year.start - last.end < LONGEST_BETWEEN && BETWEEN_YEARS.test(text.slice(last.end, year.start));
    const named = isFurther ? last : addFirst(year);
    last = undefined;
    if (!named) continue;
    const letters = lettersAfter(text, year);
    for (const further of isFurther ? [year, ...letters] : letters) addFurther(named, further);
    last = { ...named, end: (letters.at(-1) ?? year).end };
    from = Math.max(last.end, found.at(-1)?.end ?? 0);
  }
  return found;
}

export function byAuthorAndYear(texts: readonly Prose[], authors: Authors, lists: Lists): Found[] {
  return texts.flatMap((prose) => citationsIn(prose, authors, lists));
}
