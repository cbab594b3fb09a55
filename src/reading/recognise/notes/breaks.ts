// What shows that some words of a note are not all of one reference.
import { LEAD_IN, MORE_NAMES, OF_LAW, OF_PROSE, POINTS_BACK } from './words.js';

const ONLY_NAMES = new RegExp(`^${MORE_NAMES}$`, 'u');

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
export function isBroken(text: string): boolean {
  return (
    [isProse, hasPartingSemicolon, hasLeadIn, closesOuterBracket].some((test) => test(text)) ||
    POINTS_BACK.test(text) ||
    OF_LAW.test(text)
  );
}
