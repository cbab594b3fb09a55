// Word paints a hyphen that was typed as a string of its own, and one that it adds at the end of a line together with the
// word's first half. That tells "www.ama-" "zon.com" from "www.uni-" "kiel.de", which no list of words could.
import type { Glyph } from '../../pdf/read/glyphs.js';

/** A document shows that habit by so many hyphens inside its lines that are painted alone, and so many for each that is not. */
const LEAST_ALONE = 5;
const LEAST_ODDS = 10;

const isLetter = (glyph: Glyph | undefined): boolean => glyph !== undefined && /\p{L}$/u.test(glyph.text);
const sharesLine = (a: Glyph, b: Glyph | undefined): boolean =>
  b !== undefined && Math.abs(a.baseline - b.baseline) < a.size / 2;

/** Chromium starts a string at most letters, so its hyphens stand alone for no reason. */
const endsWholeWord = (glyphs: readonly Glyph[], last: number): boolean =>
  !glyphs[last]?.startsString || !isLetter(glyphs[last - 1]);

/** Learns from a document's pages, which it is given in order. */
export class AddedHyphens {
  #alone = 0;
  #attached = 0;

  /** Makes soft hyphens of those that were added. The glyphs are in the order of painting. */
  soften(glyphs: readonly Glyph[]): void {
    const atEnds: Glyph[] = [];
    glyphs.forEach((glyph, index) => {
      if (glyph.text !== '-' || !isLetter(glyphs[index - 1])) return;
      const next = glyphs[index + 1];
      if (!sharesLine(glyph, next)) atEnds.push(glyph);
      else if (!isLetter(next)) return;
      else if (glyph.startsString && next?.startsString && endsWholeWord(glyphs, index - 1)) this.#alone++;
      else this.#attached++;
    });
    if (this.#alone < Math.max(LEAST_ALONE, LEAST_ODDS * this.#attached)) return;
    for (const glyph of atEnds) if (!glyph.startsString) glyph.text = '\u00ad';
  }
}
