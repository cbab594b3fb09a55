// Content streams: ISO 32000, 8.2 and 9.4.
import type { Word } from '../../layout/fonts/face.js';
import type { EmbeddedFont } from '../fonts/font.js';
import { number, string } from '../objects/syntax.js';

/** Writes the operators of one page, and only those that change something. */
export class Content {
  #operators = '';
  #isInText = false;
  #isInArray = false;
  #isMarked = false;
  #font: EmbeddedFont | undefined;
  #colour = '0 g';
  #size = 0;
  #penX = 0;
  #penY = NaN;

  /** Starts a marked-content sequence, such as `/Span<</MCID 3>>BDC`, and ends the one before. */
  mark(operator: string, isText: boolean): void {
    this.#endMark();
    if (isText !== this.#isInText) {
      this.#operators += isText ? 'BT\n' : 'ET\n';
      this.#isInText = isText;
      this.#penY = NaN;
    }
    this.#operators += operator;
    this.#isMarked = true;
  }

  /** Sets the fill colour, given with its operator. */
  colour(colour: string): void {
    if (colour !== this.#colour) this.raw((this.#colour = colour));
  }

  raw(operators: string): void {
    this.#endArray();
    this.#operators += ` ${operators}\n`;
  }

  show(font: EmbeddedFont, words: readonly Word[], size: number, x: number, y: number): void {
    if (font !== this.#font) this.raw(`/${(this.#font = font).resource} 1 Tf`);
    if (y !== this.#penY || size !== this.#size) {
      this.raw(`${number(size)} 0 0 ${number(size)} ${number(x)} ${number(y)} Tm`);
      this.#size = size;
      this.#penX = x;
      this.#penY = y;
    }
    const opaque = words[0]?.isOpaque ? words[0] : undefined;
    if (opaque) this.raw(`/Span<</ActualText${string(opaque.text)}>>BDC`);
    const shift = Math.round(((this.#penX - x) * 1000) / size);
    let operands = this.#isInArray ? '' : '[';
    let advance = -shift;
    if (shift !== 0) operands += `${shift} `;
    for (const word of words) {
      const { operand, end } = font.encode(word);
      operands += operand;
      advance += end;
    }
    this.#operators += operands;
    this.#isInArray = true;
    this.#penX += (advance * size) / 1000;
    if (opaque) this.raw('EMC');
    // pdf.js does not move its pen for a glyph without text, and would misplace the rest of the line.
    if (words.at(-1)?.glyphs.at(-1)?.text === '') this.#penY = NaN;
  }

  /** Adds operators that do their own marking, and leave the graphics state as it was. */
  apart(operators: string): void {
    this.mark('', false);
    this.#operators += `${operators}\n`;
    this.#isMarked = false;
  }

  finish(): string {
    this.#endMark();
    return this.#isInText ? `${this.#operators}ET\n` : this.#operators;
  }

  #endArray(): void {
    if (this.#isInArray) this.#operators += ']TJ';
    this.#isInArray = false;
  }

  #endMark(): void {
    this.#endArray();
    if (this.#isMarked) this.#operators += ' EMC\n';
    this.#isMarked = false;
  }
}
