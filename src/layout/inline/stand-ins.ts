// Browsers give a screen reader the characters that a PDF's glyphs map to, and little else. So glyphs that stand for words,
// as a dash does for names, get those words as their text. Lines are broken first, so nothing moves.
import type { Inline, InlineContainer } from '../../model/document/document.js';
import { hasWords, wordsIn } from '../../model/document/speech.js';
import { REACH } from '../../model/text/speech.js';
import type { Glyph, Word } from '../fonts/face.js';
import type { Mark, StandIn } from '../page/page.js';

/** Poppler cuts the text of a glyph off at 63 code units. */
const LONGEST_GLYPH_TEXT = 56;

export type StandIns = ReadonlyMap<Inline, StandIn> | undefined;

const isMute = (node: Inline): boolean =>
  node.kind === 'field' ? node.actualText !== undefined : node.kind === 'formula' && node.display !== undefined;
const hasMute = (nodes: readonly Inline[]): boolean =>
  nodes.some((node) => isMute(node) || (node.kind === 'entry' && hasMute(node.children)));

/** With as much of what follows as can decide whether a sentence ends there. */
function upToLastMute(paragraph: readonly Inline[]): readonly Inline[] {
  const nodes = ([] as Inline[]).concat(...paragraph.map((node) => (node.kind === 'entry' ? node.children : node)));
  return nodes.slice(0, nodes.findLastIndex((node) => hasMute([node])) + 1 + REACH);
}

/** What stands for words in a paragraph: a dash or a drawn formula always, and if it `isSpoken`, abbreviations and formulas too. */
export function standInsOf(parts: readonly (readonly Inline[])[], isSpoken = false): StandIns {
  if (!parts.some(isSpoken ? hasWords : hasMute)) return undefined;
  const paragraph = ([] as Inline[]).concat(...parts);
  const wanted = [...(isSpoken ? wordsIn(paragraph) : wordsIn(upToLastMute(paragraph), isMute))];
  return new Map(wanted.map(([node, words]) => [node, { words, isOpaque: isMute(node) }]));
}

/** Where words are spoken, such a node gets no marked content of its own, because Firefox makes a line of each. */
export function isDispensable(node: InlineContainer): boolean {
  return node.kind === 'piece' || (node.kind === 'span' && (node.lang ?? node.tag ?? node.alt) === undefined);
}

/** A text in at least so many pieces, if it has the characters. None is too long, or has more after a first space. */
export function divideText(text: string, count: number): string[] {
  const characters = Array.from(text.normalize());
  const pieces: string[] = [];
  for (let start = 0; start < characters.length;) {
    const share = Math.floor((characters.length - start) / Math.max(1, count - pieces.length));
    // pdf.js takes a glyph whose text starts with a space for a space alone.
    let end = start + (/\s/.test(characters[start] ?? '') ? 1 : Math.min(Math.max(share, 1), LONGEST_GLYPH_TEXT));
    if (share > 1 && characters[end] === ' ' && characters[start] !== ' ') end++;
    pieces.push(characters.slice(start, end).join(''));
    start = end;
  }
  return pieces;
}

/** Joins words into one that has other text. Blanks are added if its glyphs cannot hold all of that. */
function standingFor(words: readonly Word[], face: Word['face'], text: string, isOpaque: boolean): Word {
  const glyphs: Glyph[] = [];
  let width = 0;
  let pen = 0;
  for (const word of words) {
    let x = width * face.unitsPerEm;
    for (const glyph of word.glyphs) {
      x += glyph.step;
      glyphs.push({ ...glyph, step: x - pen });
      pen = x;
    }
    width += word.width;
  }
  const pieces = divideText(text, glyphs.length);
  const [blank] = face.shape(' ').glyphs;
  while (blank && glyphs.length < pieces.length)
    glyphs.push({ ...blank, step: face.advance(glyphs.at(-1)?.id ?? 0) * face.unitsPerEm });
  return {
    face,
    text,
    glyphs: glyphs.map((glyph, index) => ({ ...glyph, text: pieces[index] ?? '' })),
    width,
    isSpace: false,
    isOpaque: isOpaque || pieces.length < glyphs.length,
    memo: undefined,
  };
}

/** A dash mostly stands for the same names as the one before it. */
let last: { readonly words: readonly Word[]; readonly isOpaque: boolean; readonly result: Word } | undefined;

function wordFor(words: readonly Word[], face: Word['face'], text: string, isOpaque: boolean): Word {
  const isSame = last?.words.length === words.length && last.words.every((word, index) => word === words[index]);
  if (!isSame || last?.result.text !== text || last.isOpaque !== isOpaque)
    last = { words: [...words], isOpaque, result: standingFor(words, face, text, isOpaque) };
  return last.result;
}

/** Gives the words to the first mark of each stand-in. Divided between fonts or lines, they would be said in pieces. */
export function giveWords(lines: readonly { readonly marks: readonly Mark[] }[]): void {
  const said = new Set<StandIn>();
  for (const { marks } of lines) {
    for (const mark of marks) {
      if (mark.kind !== 'text' || !mark.standIn) continue;
      const { standIn, words } = mark;
      const [first] = words;
      if (!first?.glyphs.length) continue;
      words.splice(0, Infinity, wordFor(words, first.face, said.has(standIn) ? '' : standIn.words, standIn.isOpaque));
      said.add(standIn);
    }
  }
}
