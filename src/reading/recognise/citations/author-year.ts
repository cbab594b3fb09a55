// Citations by author and year. Each year in the text is a candidate, and the words before it are looked up in the list.
import { authorshipOf } from './authorship.js';
import { bestNamings } from './choose-work.js';
import type { Found, ListedWork } from './citation.js';
import { Authors, leadOf, type Lead, type Naming } from './cited-names.js';
import type { Lists } from './lists.js';
import { isCapitalised } from './name-words.js';
import type { Prose } from './prose.js';
import { startOfUnlisted } from './unlisted.js';
import { AND_WORDS, PAGE_WORD, PARTICLES } from './words.js';
import { lettersAfter, yearsIn, type CitedYear } from './years.js';

/** What stands between two years of one author: "2004, 2006", "2004, p. 3; 2006" and "2004 and 2006". */
const BETWEEN_YEARS = new RegExp(
  String.raw`^(?:(?:, *${PAGE_WORD}\.?|:) *\d[\d–-]*(?: ?ff?\.?)?)? *(?:[,;]|,? *(?:and|und|y|e|et|&)) *$`,
  'iu',
);
const LONGEST_BETWEEN = 30;

const isInBrackets = (prose: Prose, offset: number): boolean => /[([（][^()[\]（）]*$/.test(prose.before(offset, 300));

/** Outside brackets and notes, "Ash 2004" must be no more than names: "the pond in 2004" does not cite "Pond in Winter". */
function isPlainlyNamed({ prose, words }: Lead, { start, strength, rest }: Naming, year: CitedYear): boolean {
  const named = words.filter((word) => word.start >= start);
  const last = rest.at(-1);
  if (last && !isCapitalised(last) && (AND_WORDS.has(last.folded) || PARTICLES.has(last.folded))) return false;
  const hasCapital = named.some((word) => isCapitalised(word) || /\p{Lo}/u.test(word.printed));
  if (isInBrackets(prose, year.start) || prose.kind === 'note') return hasCapital || strength === 'whole';
  const areNames = rest.every(
    (word) => isCapitalised(word) || AND_WORDS.has(word.folded) || PARTICLES.has(word.folded),
  );
  return (
    strength === 'whole' &&
    hasCapital &&
    areNames &&
    !/[.!?] *$/.test(prose.text.slice(words.at(-1)?.end, year.start).replace(/\S+ ?\S*\./, ''))
  );
}

interface Named {
  readonly lead: Lead;
  readonly namings: readonly Naming[];
}

function citationsIn(prose: Prose, authors: Authors, lists: Lists): Found[] {
  const found: Found[] = [];
  const { text } = prose;
  let last: (Named & { readonly end: number }) | undefined;
  let from = 0;

  const worksOf = (best: readonly Naming[]): readonly number[] =>
    lists.nearest([...new Set(best.map(({ authorship }) => authorship.work))], prose.index);
  const addFurther = ({ lead, namings }: Named, year: CitedYear): void => {
    const works = worksOf(bestNamings(namings, lead, year));
    const endsClause = /^ ?[),;:]/.test(prose.after(year.end)) && isInBrackets(prose, year.start);
    if (works.length > 0 || endsClause) found.push({ prose, start: year.start, end: year.end, works });
  };
  const addFirst = (year: CitedYear): Named | undefined => {
    const lead = leadOf(prose, from, year.start);
    if (!lead) return undefined;
    const namings = authors.namingsOf(lead).filter((naming) => isPlainlyNamed(lead, naming, year));
    const best = bestNamings(namings, lead, year);
    const start = best[0]?.start ?? startOfUnlisted(lead, year, authors);
    if (start === undefined || prose.isVerbatim(year)) return undefined;
    const isClosed = /[([（][^)\]）]*$/.test(text.slice(start, year.end)) && /[)\]）]/.test(text.charAt(year.end));
    found.push({ prose, start, end: year.end + Number(isClosed), works: worksOf(best) });
    return { lead, namings: namings.filter((naming) => naming.start === start) };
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

export function byAuthorAndYear(texts: readonly Prose[], works: readonly ListedWork[], lists: Lists): Found[] {
  const authors = new Authors(works.map(authorshipOf));
  return texts.flatMap((prose) => citationsIn(prose, authors, lists));
}
