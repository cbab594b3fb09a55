// Printed text differs from its source in case, accents, ligatures, hyphens and spaces. So the two are compared by their
// letters and digits alone, in a folded form.
import { memoised } from '../../support/memoised.js';

/** Stands where the pen jumps without a space, as at the end of a line. A word may end there, or may go on. */
export const GAP = '\u200a';

/** A pattern for where a word may be broken over two lines, as in "Novem-ber". The hyphen of "May-June" is no such place. */
export const WORD_BREAK = String.raw`\u00ad\s?|[-\u2010]\s(?=\p{Ll})`;

export interface Range {
  readonly start: number;
  readonly end: number;
}

export const overlap = (a: Range, b: Range): boolean => a.start < b.end && a.end > b.start;

/** The first of some sorted ranges that ends after an offset. */
export function firstAfter(ranges: readonly Range[], offset: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Letters that have no decomposition, but may be printed as another letter with an accent, or in capitals as two. */
const PLAIN: Readonly<Record<string, string | undefined>> = { ı: 'i', ȷ: 'j', ß: 'ss', ς: 'σ', ł: 'l', ø: 'o', đ: 'd' };
/** What may lie between the letters of a word: accents, whether combining or set apart, and soft hyphens. */
const INSIDE_WORD = /^[\p{M}\p{Sk}\p{Lm}\u00ad]*$/u;
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}]/u;

const foldCharacter = memoised((character) => {
  const letters = character
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|[\u02b0-\u02ff]/gu, '');
  return PLAIN[letters] ?? letters;
});

/** "Müller-Löw, 2nd" is folded to "mullerlow2nd". */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase().replace(/[^a-z\d]/g, '');
  let folded = '';
  for (const character of text) folded += foldCharacter(character);
  return folded;
}

const isDigit = (character = ''): boolean => character >= '0' && character <= '9';

/** A text and its folded form. An `index` counts in the folded form, and an `offset` in the text. */
export class PrintedText {
  readonly folded: string;
  /** For each index, the offset of the character that it comes from. */
  readonly #offsets: number[] = [];

  constructor(readonly text: string) {
    let folded = '';
    let offset = 0;
    for (const character of text) {
      const letters = foldCharacter(character);
      for (let count = letters.length; count > 0; count--) this.#offsets.push(offset);
      folded += letters;
      offset += character.length;
    }
    this.folded = folded;
  }

  /** The index of the first letter or digit from an offset on. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.#offsets.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#offsets[middle] ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The number of letters and digits in a range. */
  countIn({ start, end }: Range): number {
    return this.indexAt(end) - this.indexAt(start);
  }

  /** The range of the text that the indices `from` to `to` come from. An accent that is printed apart, as in "¨Uber", is included. */
  rangeOf(from: number, to: number): Range {
    const { text } = this;
    const first = this.#offsets[from] ?? text.length;
    const last = this.#offsets[to - 1] ?? first;
    const end = last + ((text.codePointAt(last) ?? 0) > 0xffff ? 2 : 1);
    return {
      start: first - Number(/[´¨ˇˆ˜˚˘¸]/.test(text.charAt(first - 1))),
      end: end + (/^\p{M}+/u.exec(text.slice(end, end + 4))?.[0].length ?? 0),
    };
  }

  /** Whether a word may begin at an index. TeX draws no spaces, so "PondLetters12" has boundaries before "L" and "1". */
  isBoundary(index: number): boolean {
    const { text, folded } = this;
    const before = this.#offsets[index - 1];
    const at = this.#offsets[index];
    if (before === undefined || at === undefined) return true;
    if (at === before) return false;
    if (at > before + 1 && !INSIDE_WORD.test(text.slice(before + 1, at))) return true;
    const left = text.charAt(before);
    const right = text.charAt(at);
    if (isDigit(folded[index - 1]) !== isDigit(folded[index])) return true;
    return (
      (left !== left.toUpperCase() && right !== right.toLowerCase()) ||
      (right > '\u0dff' && UNSPACED.test(left + right)) ||
      (left > '\u0dff' && UNSPACED.test(left))
    );
  }
}
