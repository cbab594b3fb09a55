// Which capitals are initials. "SR" and "L.N." are, and "BO", "JOHN" and "AL-Omari" are not.
import { wordSet } from '../../support/words.js';

/** Given names and romanised family names of two letters, which in capitals look like initials. */
const SHORT_NAMES = wordSet(
  'AI AL AN BO DI DU ED FU GE GU HE HO HU JI JO KE KO LE LI LO LU MA NA NG NI OH PU QI QU RU SU XI XU WU YE YI YU',
);

const ONSET = '(?:[^AEIOU]|[CPSTZ]H|CHR|[BCDFGPT][LR]|S[CMPTV])?';
const CODA = '(?:[^AEIOU]|HN|N[DGKNSTZ]|R[CDGKLST]|CK|LL|TT|SS|TH)?';
const SYLLABLES = new RegExp(`^${ONSET}[AEIOUY]{1,3}(?:[^AEIOUY]{1,2}[AEIOUY]{1,2})*${CODA}$`);

/** Names whose consonants the rule for syllables does not allow: TODD, JEFF, RALPH, HEINZ, KNUT, LLOYD, BJORN. */
const CLUSTERED = new RegExp(
  `^(?=.{4}|ANN$)(?:${ONSET}|KN|KR|LL|BJ|[DG]W|WH|SCH)[AEIOUY]{1,2}(?:${CODA}|DD|FF|GG|NN|RR|L[DFT]|L?PH|[CGS]H|R[NMB]|TZ|LS|WN|TR|RN?ST|RND)$`,
);

const MOST_INITIALS = 5;
const ONLY_CAPITALS = /^(?:\p{Lu}\p{M}*[.\p{Pd}]*)+$/u;

/** Whether a run of capitals could be a name that is written in capitals. */
export function mayBeName(capitals: string): boolean {
  const letters = capitals.normalize('NFD').replace(/\p{M}/gu, '');
  if (letters.length < 3) return SHORT_NAMES.has(letters);
  return letters.length > MOST_INITIALS || /[^A-Z]/.test(letters) || SYLLABLES.test(letters) || CLUSTERED.test(letters);
}

/** Whether a word is nothing but initials. In a name that is all in capitals, any word that could be a name is one. */
export function isInitials(word: string, isAllInCapitals: boolean): boolean {
  if (!ONLY_CAPITALS.test(word)) return false;
  return word
    .split(/[.\p{Pd}]/u)
    .every((run) => (!isAllInCapitals && run.length <= 3 && !/[^A-ZÀ-Þ]{3}/.test(run)) || !mayBeName(run));
}

/** Puts periods and spaces between the initials of given names: "SR", "S.R" and "S R" become "S. R.". */
export function spaceInitials(given: string, isAllInCapitals: boolean): string {
  // Whoever writes "PIOTR A." sets initials apart, so the longer word is a name, however it is spelled.
  const isSpelledOut = (word: string): boolean =>
    /^(?=.*[AEIOUY])[A-Z]{4,}$/.test(word) && /(?:^| )[A-Z]\.?(?: |$)/.test(given);
  return given.replace(/\S+/g, (word) =>
    isInitials(word, isAllInCapitals) && !isSpelledOut(word)
      ? word
          .replace(/(\p{Lu}\p{M}*)\.*/gu, '$1. ')
          .replace(/ (\p{Pd})/gu, '$1')
          .trimEnd()
      : word.replace(/\.(?=\p{Lu})/gu, '. '),
  );
}

export function isInCapitals(text: string): boolean {
  return /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** The legal forms and places that end the names of organisations, and the numerals that end those of monarchs. */
const NOT_INITIALS = /^(?:A[BGS]|[BN]V|SA|LLC|LLP|PLC|UK|USA?|EU|X|V|I{1,3}|IV|VI{1,3})$/;

/**
 * How many words at the start of a name without a comma are the family name, if initials follow them, as in "Moss C D".
 * It is not `certain` where the capitals could be something else, as in "Wei LI" and "Malcolm X".
 */
export function familyBeforeInitials(words: readonly string[]): { count: number; certain: boolean } | undefined {
  const isAllInCapitals = isInCapitals(words[0] ?? '');
  const count = words.findLastIndex((word) => !isInitials(word, isAllInCapitals)) + 1;
  const initials = words.slice(count);
  if (count === 0 || initials.length === 0 || words.slice(0, count).some((word) => /^\p{Lu}(?:\.|$)/u.test(word)))
    return undefined;
  const [first = ''] = initials;
  const certain = initials.length > 1 || first.includes('.') || !(mayBeName(first) || NOT_INITIALS.test(first));
  return { count, certain };
}
