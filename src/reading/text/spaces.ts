// Where the eye sees a space between two letters of a run. TeX draws none, and Word draws some that take no room.
import { LEAST_SPACE } from '../../pdf/read/pen.js';
import type { Letter } from './runs.js';

/** In ems. */
const LEAST_DRAWN_SPACE = 0.04;
/** How much kerning may change the gaps in a word that is spaced out, and how many gaps such a word has at least. */
const SPACED_OUT = { tolerance: 0.1, gaps: 3 };
const ADDRESS_MARK = /^[-./:_?=&#%~+]$/;

const isLetter = (letter: Letter | undefined): boolean => /^[\p{L}\p{N}]/u.test(letter?.text ?? '');

/** "R E F E R E N C E S" has even gaps, and wider ones around it. The initials in "Tolkien J R R and" have none around them. */
function closeSpacedWords(letters: readonly Letter[], gaps: readonly number[], spaces: boolean[]): void {
  const isOpen = (at: number): boolean =>
    (gaps[at] ?? 0) > LEAST_SPACE / 2 &&
    !letters[at]?.isAfterSpace &&
    isLetter(letters[at]) &&
    isLetter(letters[at - 1]);
  for (let start = 1, end; start < letters.length; start = Math.max(end, start + 1)) {
    const gap = gaps[start] ?? 0;
    for (end = start; isOpen(end) && Math.abs((gaps[end] ?? 0) - gap) < SPACED_OUT.tolerance;) end++;
    if (end - start < SPACED_OUT.gaps) continue;
    const isEdge = (at: number): boolean =>
      !isLetter(letters[at]) || !isLetter(letters[at - 1]) || (gaps[at] ?? 0) > gap / 3;
    const hasLetters = letters.slice(start, end).some(({ text }) => /\p{L}/u.test(text));
    if (!hasLetters || !isEdge(start - 1) || !isEdge(end)) continue;
    // The marks around such a word are spaced out with it.
    const isEven = (at: number): boolean =>
      !letters[at]?.isAfterSpace && (gaps[at] ?? Infinity) < gap + SPACED_OUT.tolerance;
    spaces.fill(false, start - Number(isEven(start - 1)), end + Number(isEven(end)));
  }
}

/** To fill a line, LaTeX stretches an address at its marks: "https : / / doi . org". No other text has a gap before such a stop. */
function closeAddresses(letters: readonly Letter[], gaps: readonly number[], spaces: boolean[]): void {
  let stretch = 0;
  letters.forEach(({ text, isAfterSpace }, at) => {
    if (!spaces[at] || isAfterSpace) return;
    const before = letters[at - 1]?.text ?? '';
    const isInner = text === '.' && isLetter(letters[at - 1]) && isLetter(letters[at + 1]);
    if (isInner || (text === '/' && before === '/')) stretch = Math.max(stretch, gaps[at] ?? 0);
  });
  if (stretch === 0) return;
  letters.forEach(({ text, isAfterSpace }, at) => {
    const isAtMark = ADDRESS_MARK.test(text) || ADDRESS_MARK.test(letters[at - 1]?.text ?? '');
    if (isAtMark && !isAfterSpace && (gaps[at] ?? 0) < stretch + 0.02) spaces[at] = false;
  });
}

/** For each letter, whether a space comes before it. */
export function spacesIn(letters: readonly Letter[]): boolean[] {
  const gaps = letters.map(({ glyph }, at) => {
    const previous = letters[at - 1]?.glyph;
    return previous ? (glyph.left - previous.right) / Math.max(glyph.size, previous.size) : 0;
  });
  const spaces = gaps.map((gap, at) =>
    letters[at]?.isAfterSpace ? Math.abs(gap) > LEAST_DRAWN_SPACE : gap > LEAST_SPACE,
  );
  closeSpacedWords(letters, gaps, spaces);
  closeAddresses(letters, gaps, spaces);
  return spaces;
}
