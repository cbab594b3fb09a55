// TeX's older fonts have no accented letters, so it paints an accent and a letter in one place: "M¨uller".
import { isAccent, type Letter } from './runs.js';

/** The accents that Unicode does not decompose into a space and a combining mark. */
const COMBINING: Readonly<Record<string, string | undefined>> = {
  '`': '\u0300',
  '^': '\u0302',
  ˆ: '\u0302',
  '~': '\u0303',
  ˉ: '\u0304',
  ˇ: '\u030c',
};
/** An accent takes the place of the dot. */
const DOTTED: Readonly<Record<string, string | undefined>> = { ı: 'i', ȷ: 'j' };

/** How far an accent is from the middle of a letter, if it is over or under that. */
function offsetFrom(letter: Letter | undefined, { glyph }: Letter): number {
  if (!letter || isAccent(letter.text) || !/^\p{L}/u.test(letter.text)) return Infinity;
  const { left, right } = letter.glyph;
  const middle = (glyph.left + glyph.right) / 2;
  return middle > left && middle < right ? Math.abs(middle - (left + right) / 2) : Infinity;
}

/** The letters, with each accent joined to the one that it is painted on. An accent that stands by itself stays. */
export function withAccentsJoined(letters: readonly Letter[]): Letter[] {
  const joined: Letter[] = [];
  letters.forEach((accent, at) => {
    if (!isAccent(accent.text)) return void joined.push(accent);
    const [before, after] = [joined.at(-1), letters[at + 1]];
    // A combining mark without a width is painted after its letter, wherever the pen is by then.
    const isTrailing = accent.glyph.left === accent.glyph.right && /\p{M}/u.test(accent.text);
    const [back, ahead] = [offsetFrom(before, accent), offsetFrom(after, accent)];
    const isAhead = !isTrailing && ahead < back;
    const base = isAhead ? after : isTrailing || back < Infinity ? before : undefined;
    if (!base) return void joined.push(accent);
    const mark = COMBINING[accent.text] ?? accent.text.normalize('NFKD').trim();
    base.text = (DOTTED[base.text] ?? base.text) + mark;
    if (isAhead) base.isAfterSpace ||= accent.isAfterSpace;
  });
  return joined;
}
