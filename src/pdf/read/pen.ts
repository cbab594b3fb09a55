// Where each glyph of a content stream is painted: ISO 32000, 9.4.
import type { Font } from './encodings.js';
import { shownBy, showsText, type Operation } from './operations.js';
import { bytesOf } from './tokens.js';

type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A place, measured in the direction in which the text runs and at right angles to that, so a turned page is no different. */
export interface Place {
  readonly along: number;
  readonly across: number;
  /** The size of the font there. */
  readonly em: number;
}

interface GraphicsState {
  transformation: Matrix;
  leading: number;
  wordSpacing: number;
  scale: number;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + l];
}

const moved = (matrix: Matrix, x: number, y: number): Matrix => multiply([1, 0, 0, 1, x, y], matrix);

export class Pen {
  #state: GraphicsState = { transformation: IDENTITY, leading: 0, wordSpacing: 0, scale: 1 };
  readonly #saved: GraphicsState[] = [];
  #line = IDENTITY;
  #text = IDENTITY;

  /** Follows an operation, and gives the middle of each glyph that it shows. */
  follow(operation: Operation, onGlyph: (code: string, place: Place) => void): void {
    const { operator, operands, font } = operation;
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = operands.map(Number);
    const state = this.#state;
    if (operator === 'q') this.#saved.push({ ...state });
    else if (operator === 'Q') this.#state = this.#saved.pop() ?? state;
    else if (operator === 'cm') state.transformation = multiply([a, b, c, d, e, f], state.transformation);
    else if (operator === 'Tz') state.scale = a / 100;
    else if (operator === 'Tw' || operator === '"') state.wordSpacing = a;
    else if (operator === 'TL' || operator === 'TD') state.leading = operator === 'TL' ? a : -b;

    if (operator === 'BT') this.#startLine(IDENTITY);
    else if (operator === 'Tm') this.#startLine([a, b, c, d, e, f]);
    else if (operator === 'Td' || operator === 'TD') this.#startLine(moved(this.#line, a, b));
    else if (operator === 'T*' || operator === "'" || operator === '"')
      this.#startLine(moved(this.#line, 0, -state.leading));
    if (font && showsText(operator)) this.#show(font, operation, onGlyph);
  }

  #startLine(matrix: Matrix): void {
    this.#line = this.#text = matrix;
  }

  #advance(distance: number): void {
    this.#text = moved(this.#text, distance * this.#state.scale, 0);
  }

  #show(font: Font, operation: Operation, onGlyph: (code: string, place: Place) => void): void {
    const { size, characterSpacing } = operation.text;
    for (const item of shownBy(operation)) {
      if (typeof item === 'number') this.#advance((-item / 1000) * size);
      for (const code of font.codesIn(bytesOf(item) ?? '')) {
        const half = (font.widthOf(code) * size) / 2;
        this.#advance(half);
        const [a, b, , , x, y] = multiply(this.#text, this.#state.transformation);
        const unit = Math.hypot(a, b) * Math.sign(size) || 1;
        onGlyph(code, { along: (x * a + y * b) / unit, across: (y * a - x * b) / unit, em: size * unit });
        this.#advance(half + characterSpacing + (code === ' ' ? this.#state.wordSpacing : 0));
      }
    }
  }
}
