// Tells a citation of a work that is not listed from a name that merely stands before a year, as in "(Berlin, 2004)".
import { textBefore, type Authors, type Lead } from './cited-names.js';
import { isCapitalised, type NameWord } from './name-words.js';
import { AND_WORDS, isLeadWord, PARTICLES } from './words.js';
import { isMonth } from '../entries/dates.js';
import type { CitedYear } from './years.js';

/** The index of the first of the names at the end of a lead, and how many names they are. */
function namesAtEnd(lead: Lead, isInBrackets: boolean): { first: number; count: number } | undefined {
  const { words } = lead;
  const isName = (word: NameWord | undefined): boolean =>
    word !== undefined && isCapitalised(word) && !/\d/.test(word.printed) && !isLeadWord(word.printed);
  let first = words.length - 1;
  let count = 1;
  if (!isName(words[first])) return undefined;
  for (;;) {
    const between = textBefore(lead, first).trim();
    const before = words[first - 1];
    const isAnd = between === '' && AND_WORDS.has(before?.printed ?? '') && /^,? *$/.test(textBefore(lead, first - 1));
    const isJoined = /^,? ?[&/]$/.test(between) || (between === ',' && isInBrackets);
    const isSameName = between === '' && (PARTICLES.has(before?.folded ?? '') || (isInBrackets && isName(before)));
    if (isAnd && isName(words[first - 2])) first -= 2;
    else if (isSameName || (isJoined && isName(before))) first--;
    else return { first, count };
    if (!isSameName) count++;
  }
}

/** Where a clear citation starts, if the lead and the year are one. */
export function startOfUnlisted(lead: Lead, year: CitedYear, authors: Authors): number | undefined {
  const { prose, words, hasOthers } = lead;
  const isNarrative = /[(（] ?$/.test(prose.before(year.start));
  const names = namesAtEnd(lead, !isNarrative);
  const first = names && words[names.first];
  if (!first || isMonth(words.at(-1)?.printed ?? '')) return undefined;
  if (hasOthers) return first.start;
  if (!/^ ?(?:[),;:）]|[pS]\.)/.test(prose.after(year.end))) return undefined;
  const isKnown = authors.named(first.folded).length > 0;
  // The references in notes end like citations: "(Pond Press, 2004)".
  if (prose.kind === 'note' && !isKnown) return undefined;
  if (isNarrative) return isKnown || names.count > 1 ? first.start : undefined;
  const opening = /[(（;]([^(（;]*)$/.exec(prose.before(first.start))?.[1];
  const opensClause = opening
    ?.split(/[ ,:]+/)
    .every((word) => word === '' || isLeadWord(word) || isLeadWord(word.slice(0, -1)));
  const hasComma = /, *$/.test(prose.before(year.start));
  return opensClause && (isKnown || names.count > 1 || hasComma) ? first.start : undefined;
}
