// A run of glyphs as text. Only pieces are kept of a page, since its glyphs take a hundred times the room.
import { RIGHT_TO_LEFT, runsRightToLeft } from '../../model/text/direction.js';
import { UNKNOWN_TEXT } from '../../pdf/read/encodings.js';
import { tooMuchTextError, type Glyph } from '../../pdf/read/glyphs.js';
import { fromVisualOrder } from '../../pdf/read/logical-order.js';
import { LEAST_SPACE } from '../../pdf/read/pen.js';
import { withAccentsJoined } from './accents.js';
import { commonest, type Box } from './bands.js';
import type { Line, TaggedBlock } from './line.js';
import type { Range } from './printed-text.js';
import type { Run } from './runs.js';
import { spacesIn } from './spaces.js';

export interface Piece extends Box, Pick<Line, 'text' | 'italics' | 'isBold' | 'block'> {
  /** Where its second word starts, if it has one. */
  readonly afterFirstWord?: number;
  /** Its place in the order of painting. */
  readonly order: number;
  /** The type of artifact that all of it is marked as. */
  readonly artifact?: string;
}

/** A space has no glyph. */
interface Character {
  readonly text: string;
  readonly glyph?: Glyph;
}

const SPACE: Character = { text: ' ' };
const BRACKETS = '()[]';
const LONGEST_REORDERED = 20_000;

/** Letters in place of ligatures and of the joined forms of Arabic, and nothing that cannot be seen. */
function plain(text: string): string {
  if (text.length === 1 && text > ' ' && text <= '~') return text;
  return text
    .replace(/^-\u00ad\u2010$/, '-')
    .replace(/\s+/g, ' ')
    .replace(/[\ufffe\uffff]/g, UNKNOWN_TEXT)
    .replace(/[\p{Cc}\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/gu, '')
    .replace(/[\ufb00-\ufdff\ufe70-\ufefc]/g, (form) => form.normalize('NFKC'))
    .normalize('NFC');
}

/** A bracket in right-to-left text is painted as its mirror image, and producers differ in which of the two they name. */
function withBracketsMended(characters: Character[]): Character[] {
  const sideOf = ({ text }: Character): number => (text.length === 1 ? BRACKETS.indexOf(text) : -1);
  const brackets = characters.map(sideOf).filter((side) => side >= 0);
  if ((brackets[0] ?? 0) % 2 === 0 || (brackets.at(-1) ?? 1) % 2 === 1) return characters;
  return characters.map((one) => (sideOf(one) < 0 ? one : { ...one, text: BRACKETS.charAt(sideOf(one) ^ 1) }));
}

/** Ranges with only a space between them are one. */
function addRange(ranges: Range[], start: number, end: number, isAfterSpace: boolean): void {
  const last = ranges.at(-1);
  if (last?.end === start - Number(isAfterSpace)) ranges[ranges.length - 1] = { start: last.start, end };
  else ranges.push({ start, end });
}

export function pieceOf(run: Run, blockOf: (glyph: Glyph) => TaggedBlock | undefined): Piece {
  const letters = withAccentsJoined(run.letters);
  const spaces = spacesIn(letters);
  let characters: Character[] = [];
  letters.forEach((letter, at) => {
    // Some fonts give their only hyphen as a soft one, so only at the end of a line may it be that.
    const isHard = letter.text === '\u00ad' && at < letters.length - 1;
    letter.text = isHard ? (letter.glyph.right > letter.glyph.left ? '-' : '') : plain(letter.text);
    if (spaces[at] && characters.length > 0 && characters.at(-1) !== SPACE) characters.push(SPACE);
    if (letter.text) characters.push(letter);
  });
  if (characters.at(-1) === SPACE) characters.pop();
  if (characters.some(({ text }) => text > '\u058f' && RIGHT_TO_LEFT.test(text))) {
    if (characters.length > LONGEST_REORDERED) throw tooMuchTextError();
    characters = withBracketsMended(fromVisualOrder(characters));
  }

  const italics: Range[] = [];
  let length = 0;
  characters.forEach(({ text, glyph }, at) => {
    if (glyph?.isItalic) addRange(italics, length, length + text.length, characters[at - 1] === SPACE);
    length += text.length;
  });
  const { left, right, baseline, size, order } = run;
  const artifact = letters[0]?.glyph.marking.artifact;
  return {
    text: characters.map(({ text }) => text).join(''),
    italics,
    left,
    right,
    baseline,
    size,
    order,
    afterFirstWord: letters[spaces.indexOf(true)]?.glyph.left,
    isBold: commonest(letters, ({ glyph }) => glyph.isBold) ?? false,
    block: commonest(letters, ({ glyph }) => blockOf(glyph)),
    artifact: letters.every(({ glyph }) => glyph.marking.artifact) ? artifact : undefined,
  };
}

const rounded = (length: number): number => Math.round(length * 100) / 100;

/** The line that pieces make, given from left to right. */
export function lineOf(band: readonly Piece[], page: number, column: number): Line {
  const pieces = runsRightToLeft(band.map(({ text }) => text).join(' ')) ? band.toReversed() : band;
  const italics: Range[] = [];
  let text = '';
  let afterFirstWord: number | undefined;
  pieces.forEach((piece, at) => {
    const previous = pieces[at - 1];
    const gap = previous ? Math.max(piece.left - previous.right, previous.left - piece.right) : 0;
    const isApart = gap > LEAST_SPACE * piece.size || gap < -piece.size;
    if (isApart) text += ' ';
    afterFirstWord ??= isApart ? piece.left : piece.afterFirstWord;
    for (const { start, end } of piece.italics)
      addRange(italics, text.length + start, text.length + end, isApart && start === 0);
    text += at < pieces.length - 1 ? piece.text.replace(/\u00ad$/, '-') : piece.text;
  });
  const mostOf = <Value>(valueOf: (piece: Piece) => Value): Value | undefined =>
    commonest(pieces, valueOf, (piece) => piece.text.length);
  const right = band.reduce((most, piece) => Math.max(most, piece.right), 0);
  const block = mostOf((piece) => piece.block);
  return {
    text,
    italics,
    page,
    column,
    left: rounded(band[0]?.left ?? 0),
    right: rounded(right),
    afterFirstWord: rounded(afterFirstWord ?? right),
    baseline: rounded(mostOf((piece) => piece.baseline) ?? 0),
    size: mostOf((piece) => rounded(piece.size)) ?? 0,
    isBold: mostOf((piece) => piece.isBold) ?? false,
    ...(block && { block }),
  };
}
