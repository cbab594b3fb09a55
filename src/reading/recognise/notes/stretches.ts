// The stretches of a note that have the shape of a full reference. No weights are needed for this.
import type { Range } from '../../text/printed-text.js';
import { isBroken } from './breaks.js';
import { endingsIn, type Ending } from './endings.js';
import { openingsIn, type Opening } from './openings.js';
import { ADDRESS } from './outline.js';
import { endWithYearFirst } from './year-first.js';

export interface Stretch extends Range {
  readonly opening: Opening;
  /** There is none if the year follows the names, as in "Ash, B. (2004). Newts. Ufer." */
  readonly ending?: Ending;
}

const LONGEST_REFERENCE = 600;

/** What each sign of a reference counts. "Bo Ash, Newts (London, 2004)" has enough, and "Later, Rome fell (1527)" has not. */
const OPENING_SIGNS = { formal: 2, words: 1, word: 0, title: -1 };
const ENDING_SIGNS = { imprint: 3, volume: 2, place: 1, bracket: 1, address: 1, date: 0 };
const QUOTED_TITLE = 2;
const ENOUGH_SIGNS = 3;

/** A page ends a short reference, and a full stop then starts something new: "Ash, Newts, 12. Bo Elm, …" */
const PAGE_THEN_SENTENCE =
  /(?:, |\b(?:pp?|S)\. ?)\d{1,3}(?:\p{Pd}\d+)?(?: ?ff?)?(?:\.|,? (?:and|und|sowie|et|y)) (?!Aufl|[ée]d)\p{Lu}/u;

function signsOf(opening: Opening, ending: Ending, outline: string): number {
  const body = outline.slice(opening.start, ending.at);
  const hasQuotedTitle = /(?:^|[,:.)] |\p{L} )▒/u.test(body);
  const fillsClause = opening.startsClause && /^[. ]{0,3}(?:;|$)/.test(outline.slice(ending.end, ending.end + 5));
  const others = [
    opening.isIntroduced,
    fillsClause,
    ending.hasLocator,
    ending.form === 'place' && outline.charAt(ending.at + 4) === ')',
    ending.form !== 'address' && outline.slice(ending.at, ending.end).includes(ADDRESS),
    /\((?:eds?|Hrsg|Hg|dir)\.?\)/i.test(body),
  ].filter(Boolean).length;
  return OPENING_SIGNS[opening.form] + ENDING_SIGNS[ending.form] + (hasQuotedTitle ? QUOTED_TITLE : 0) + others;
}

/** A title starts with a capital or a quotation mark, after the mark that ends the names. "Ash, however, …" has none. */
function hasTitle({ form, nameEnd }: Opening, { at }: Ending, outline: string): boolean {
  const text = outline.slice(nameEnd, at);
  // These cite by author and year: "Ash (2004) adds …", and "“a quotation” (Ash, 2004)".
  if (/^ \([^()]*\d{4}/.test(text) || (form === 'title' && /^▒+[.,]? \(\p{L}[^()]*$/u.test(text))) return false;
  if (form === 'title') return /^▒+[.,]? (?:in\b|[\p{Lu}([<▓])/u.test(`${text}▓`);
  if (/^[,:.] (?!and |und |et |eds?\b|van |von |de )\p{Ll}/u.test(text)) return false;
  return /▒|(?:^|[,:.)]) [\p{Lu}\d¿][^ ]*\p{L}/u.test(text.replace(/[([][^()[\]]*$/, ''));
}

/** "England 1688" may be the end of a title, so a year without brackets ends a reference only if no more of one follows. */
function isFinal(ending: Ending, next: Ending | undefined, outline: string): boolean {
  const between = outline.slice(ending.end, Math.min(next?.at ?? 0, ending.end + LONGEST_REFERENCE));
  const isOpen = !ending.hasLocator && !(ending.form === 'imprint' && outline.charAt(ending.end - 1) === ')');
  const goesOn =
    /^(?:[,:]| \()/.test(between) ||
    (ending.form !== 'address' && /^\. [^.]*$/.test(between) && next?.form === 'address');
  if (isOpen && goesOn && !between.includes('▒') && !isBroken(between)) return false;
  return (
    ending.hasLocator ||
    /[)\]>▓]/.test(outline.charAt(ending.end - 1)) ||
    !/^ [\p{L}\d]/u.test(outline.slice(ending.end, ending.end + 2))
  );
}

function withYearLast(
  opening: Opening,
  endings: readonly Ending[],
  first: number,
  outline: string,
): Stretch | undefined {
  const { start } = opening;
  for (let index = first; index < endings.length; index++) {
    const ending = endings[index];
    if (!ending || ending.at > start + LONGEST_REFERENCE) break;
    const body = outline.slice(start, ending.at);
    if (isBroken(body) || PAGE_THEN_SENTENCE.test(body)) break;
    if (!hasTitle(opening, ending, outline)) {
      if (ending.hasLocator) break;
      continue;
    }
    if (isFinal(ending, endings[index + 1], outline) && signsOf(opening, ending, outline) >= ENOUGH_SIGNS)
      return { start, end: ending.end, opening, ending };
  }
  return undefined;
}

/** They do not overlap. */
export function stretchesIn(outline: string): Stretch[] {
  const endings = endingsIn(outline);
  if (endings.length === 0 && !/\d{4}/.test(outline)) return [];
  const stretches: Stretch[] = [];
  let next = 0;
  for (const opening of openingsIn(outline)) {
    if (opening.start < (stretches.at(-1)?.end ?? 0)) continue;
    while ((endings[next]?.at ?? Infinity) < opening.nameEnd) next++;
    const { start } = opening;
    const end = endWithYearFirst(opening, outline, start + LONGEST_REFERENCE);
    const stretch = end === undefined ? withYearLast(opening, endings, next, outline) : { start, end, opening };
    if (stretch) stretches.push(stretch);
  }
  return stretches;
}
