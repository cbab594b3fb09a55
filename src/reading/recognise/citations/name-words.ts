// Divides names into words, whatever line breaking and TeX's accents have done to them.
import { fold, type Range } from '../../text/printed-text.js';

export interface NameWord extends Range {
  readonly printed: string;
  /** Without the ending of "Ash's". */
  readonly folded: string;
}

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])+`;
const JOINT = String.raw`[-‐\u00ad] {0,2}|['’]| ?[´¨ˇˆ˜˚˘¸˝˙\x60] ?`;
const WORD = new RegExp(`${UNSPACED}|${LETTERS}(?:(?:${JOINT})${LETTERS})*`, 'gu');

export function nameWordsIn(text: string, offset = 0): NameWord[] {
  return [...text.matchAll(WORD)].map(({ 0: printed, index }) => ({
    start: offset + index,
    end: offset + index + printed.length,
    printed,
    folded: fold(printed.replace(/(?<=\p{L}{2})['’´]\p{Ll}{1,3}$/u, '')),
  }));
}

export const isCapitalised = ({ printed }: NameWord): boolean => /^(?:\p{Ll}{1,2}['’-])?\p{Lu}/u.test(printed);
export const isInitial = ({ printed }: NameWord): boolean => /^\p{Lu}(?:-?\p{Lu})?$/u.test(printed);

/** Whether one letter more, less or other, or two letters swapped, makes one word of another. */
export function isMisspelling(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const endsAlike = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const isSwapped = a[same] === b[same + 1] && a[same + 1] === b[same] && endsAlike(2, 2);
  return endsAlike(1, 1) || endsAlike(1, 0) || endsAlike(0, 1) || isSwapped;
}
