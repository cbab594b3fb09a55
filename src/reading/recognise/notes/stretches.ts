// The stretches of a note that have the shape of a full reference. No weights are needed for this.
import type { Range } from '../../text/printed-text.js';
import { endingsIn, type Ending } from './endings.js';
import { lengthOfPersons, openingsIn, type Opening } from './openings.js';
import { LEAD_IN, OF_LAW, OF_PROSE, POINTS_BACK, STARTS_SENTENCE } from './words.js';

export interface Stretch extends Range {
  readonly opening: Opening;
  /** The year follows the names, as in "Ash, B. (2004). Newts. Ufer." */
  readonly isYearFirst: boolean;
}

const LONGEST_REFERENCE = 600;

/** What each sign of a reference counts. "Bo Ash, Newts (London, 2004)" has enough, and "Later, Rome fell (1527)" has not. */
const OPENING_SIGNS = { formal: 2, words: 1, word: 0, title: -1 };
const ENDING_SIGNS = { imprint: 3, volume: 2, place: 1, bracket: 1, address: 1, date: 0 };
const QUOTED_TITLE = 2;
const ENOUGH_SIGNS = 3;

const NAMES = String.raw`(?:[ ,;./&–]|\p{Lu}[\p{L}\p{M}’'-]*(?![\p{L}\p{M}’'-])|\b(?:and|und|et|al|y|e|van|von|de[lnr]?|d[aiu])\b|\((?:[Ee]ds?|Hrsg|Hg)\.?\))*`;
const YEAR_AFTER_NAMES = new RegExp(
  String.raw`^${NAMES}(?:\(\d{4}[a-z]?(?:, [^()]{3,20})?\)[.:,]?|(?<=[.,] |^ )\d{4}[a-z]?[.:]) (?=[\p{Lu}▒])`,
  'u',
);
const ONLY_NAMES = new RegExp(`^${NAMES}$`, 'u');
/** A page ends a short reference, and a full stop then starts something new: "Ash, Newts, 12. Bo Elm, …" */
const PAGE_THEN_SENTENCE =
  /(?:, |\b(?:pp?|S)\. ?)\d{1,3}(?:\p{Pd}\d+)?(?: ?ff?)?(?:\.|,? (?:and|und|sowie|et|y)) (?!Aufl|[ée]d)\p{Lu}/u;

function isProse(text: string): boolean {
  return (text.match(/[\p{L}’']+/gu) ?? []).some((word) => OF_PROSE.has(word));
}

/** A semicolon parts references, unless it is in brackets or parts names, as in "ASH, B.; ELM, C. Newts". */
function hasPartingSemicolon(text: string): boolean {
  const last = text.replace(/\([^()]*\)?/g, (bracketed) => ' '.repeat(bracketed.length)).lastIndexOf(';');
  const isAmongNames = (names: string): boolean =>
    ONLY_NAMES.test(names) &&
    /^[^,]+, [^,]+$/.test(names.split(';', 1)[0] ?? '') &&
    /^; [^ ,]+, /.test(text.slice(last));
  return last >= 0 && !isAmongNames(text.slice(0, last));
}

function hasLeadIn(text: string): boolean {
  // "See" and "Sources" are words of titles too, unless a sentence starts with them.
  return [...text.matchAll(LEAD_IN)].some(
    ({ 0: words, index }) => /^\p{Ll}/u.test(words) || /^\. (?!Source|Quelle)/.test(text.slice(index - 2)),
  );
}

function closesOuterBracket(text: string): boolean {
  return text.replace(/\([^()]*\)/g, '').includes(')');
}

/** Whether a text is more than one reference, or something else. */
function isBroken(text: string): boolean {
  return (
    [isProse, hasPartingSemicolon, hasLeadIn, closesOuterBracket].some((test) => test(text)) ||
    POINTS_BACK.test(text) ||
    OF_LAW.test(text)
  );
}

function signsOf(opening: Opening, ending: Ending, outline: string): number {
  const body = outline.slice(opening.start, ending.at);
  const hasQuotedTitle = /(?:^|[,:.)] |\p{L} )▒/u.test(body);
  const fillsClause = opening.startsClause && /^[. ]{0,3}(?:;|$)/.test(outline.slice(ending.end, ending.end + 5));
  const others = [
    opening.isIntroduced,
    fillsClause,
    ending.hasLocator,
    /\((?:eds?|Hrsg|Hg|dir)\.?\)/i.test(body),
  ].filter(Boolean).length;
  return OPENING_SIGNS[opening.form] + ENDING_SIGNS[ending.form] + (hasQuotedTitle ? QUOTED_TITLE : 0) + others;
}

/** A title starts with a capital or a quotation mark, after the mark that ends the names. "Ash, however, …" has none. */
function hasTitle({ form, nameEnd }: Opening, { at }: Ending, outline: string): boolean {
  const text = outline.slice(nameEnd, at);
  if (form === 'title') return /^▒+[.,]? (?:in\b|[\p{Lu}([<▓])/u.test(`${text}▓`);
  if (/^[,:.] (?!and |und |et |eds?\b|van |von |de )\p{Ll}/u.test(text)) return false;
  return /▒|(?:^|[,:.)]) [\p{Lu}\d¿][^ ]*\p{L}/u.test(text.replace(/[([][^()[\]]*$/, ''));
}

/** "England 1688" may be the end of a title, so a year without brackets ends a reference only if no more of one follows. */
function isFinal(ending: Ending, next: Ending | undefined, outline: string): boolean {
  const between = outline.slice(ending.end, Math.min(next?.at ?? 0, ending.end + LONGEST_REFERENCE));
  const isOpen = !ending.hasLocator && ending.form !== 'imprint';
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

/** The capitals of "B. Ash, Pond Life (2004)" and "Ash, The Newt (2004)" are those of a title, and not of more names. */
function hasTitleAmong(head: string): boolean {
  const persons = lengthOfPersons(head);
  if (persons > 0) return /\p{L}{4}/u.test(head.slice(persons));
  const [first = '', ...others] = head.replace(/\d.*/, '').split(/[,;/&]| and | und /);
  const wordsOf = (part: string): string[] => part.match(/\p{Lu}[\p{L}-]+|A(?= )/gu) ?? [];
  const isTitle = (part: string): boolean => wordsOf(part).length > 2 || STARTS_SENTENCE.has(wordsOf(part)[0] ?? '');
  return others.some(isTitle) || (wordsOf(first).length > 1 && others.length === 1 && /^[^,]+, \p{L}{2}/u.test(head));
}

/** Nothing marks the end of such a reference, so it goes on for as long as its sentences are no prose. */
function withYearFirst(opening: Opening, outline: string): Stretch | undefined {
  const { start, nameEnd } = opening;
  const text = outline.slice(nameEnd, start + LONGEST_REFERENCE);
  const [head] = (opening.form !== 'title' && YEAR_AFTER_NAMES.exec(text)) || [];
  if (head === undefined) return undefined;
  let end = nameEnd + head.length;
  if (hasTitleAmong(outline.slice(start, end))) return undefined;
  for (const [index, sentence] of text
    .slice(head.length)
    .split(/(?<=[.?] |(?=; ))/)
    .entries()) {
    const isOver =
      index > 0 &&
      (isBroken(`. ${sentence}`) ||
        (/(?:\d\p{Pd}\d+|▓)\.? $/u.test(outline.slice(end - 12, end)) &&
          !/^[(\[]?(?:▓|doi|Acce|Retr|Abger|Zug)/i.test(sentence)));
    if (isOver) break;
    end += sentence.length;
  }
  const stretch = outline.slice(start, end);
  return POINTS_BACK.test(stretch) || OF_LAW.test(stretch)
    ? undefined
    : { start, end: start + stretch.trimEnd().length, opening, isYearFirst: true };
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
      return { start, end: ending.end, opening, isYearFirst: false };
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
    const stretch = withYearFirst(opening, outline) ?? withYearLast(opening, endings, next, outline);
    if (stretch) stretches.push(stretch);
  }
  return stretches;
}
