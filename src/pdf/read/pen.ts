// Where each glyph of a content stream is painted: ISO 32000, 9.4.
import type { Font } from './encodings.js';
import { shownBy, showsText, type Operation } from './operations.js';
import { bytesOf, type Operand } from './tokens.js';

/** Chromium moves the pen for nearly every glyph, and V8 takes an object apart much faster than an array. */
type Matrix = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

/** A place, measured in the direction in which the text runs and at right angles to that, so a turned page is no different. */
export interface Place {
  /** Where the glyph starts. */
  readonly along: number;
  readonly across: number;
  readonly width: number;
  /** The size of the font there. */
  readonly em: number;
  /** The quarter turns, against the clock, by which the text is turned. Text at any other angle has none. */
  readonly turns?: number;
  /** Word processors make italics by slanting a font, and bold type by stroking its outlines, if it has no such faces. */
  readonly isSlanted?: boolean;
  readonly isStroked?: boolean;
}

interface GraphicsState {
  transformation: Matrix;
  leading: number;
  wordSpacing: number;
  scale: number;
  rise: number;
  isStroked: boolean;
}

export type GlyphVisitor = (code: string, place: Place) => void;

/** In ems. TeX's thin space is a sixth, and its corrections after italics and its kerns are nearly always less. */
export const LEAST_SPACE = 0.15;

/** In ems. A raised or lowered letter stays in its line. */
export const MOST_RISE = 0.62;

const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };
const FILL_AND_STROKE = 2;
/** In quarter turns. The text that is recognised in a scan is a few degrees askew. */
const MOST_SKEW = 0.06;
const LEAST_SLANT = 0.12;
const COSINES = [1, 0, -1, 0];

function multiply({ a, b, c, d, e, f }: Matrix, by: Matrix): Matrix {
  return {
    a: a * by.a + b * by.c,
    b: a * by.b + b * by.d,
    c: c * by.a + d * by.c,
    d: c * by.b + d * by.d,
    e: e * by.a + f * by.c + by.e,
    f: e * by.b + f * by.d + by.f,
  };
}

const moved = ({ a, b, c, d, e, f }: Matrix, x: number, y: number): Matrix => ({
  a,
  b,
  c,
  d,
  e: x * a + y * c + e,
  f: x * b + y * d + f,
});
const numberOf = (operand: Operand | undefined): number => (typeof operand === 'number' && operand) || 0;

function matrixOf([a, b, c, d, e, f]: readonly (Operand | undefined)[]): Matrix {
  return { a: numberOf(a), b: numberOf(b), c: numberOf(c), d: numberOf(d), e: numberOf(e), f: numberOf(f) };
}

/** A point of the page, as it is measured for text that is turned so often. */
export function turned(x: number, y: number, turns: number): Pick<Place, 'along' | 'across'> {
  const cosine = COSINES[turns] ?? 1;
  const sine = COSINES[(turns + 3) % 4] ?? 0;
  return { along: x * cosine + y * sine, across: y * cosine - x * sine };
}

/** Whether the eye sees a gap between two glyphs, beyond the `spacing` in ems that all the letters there have. */
export function isApart(a: Place, b: Place, spacing: number): boolean {
  const em = Math.max(a.em, b.em);
  const gap = Math.max(b.along - a.along - a.width, a.along - b.along - b.width);
  return Math.abs(a.across - b.across) > MOST_RISE * em || gap > (LEAST_SPACE + (spacing > 0 ? spacing : 0)) * em;
}

export class Pen {
  #state: GraphicsState = { transformation: IDENTITY, leading: 0, wordSpacing: 0, scale: 1, rise: 0, isStroked: false };
  readonly #saved: GraphicsState[] = [];
  #line = IDENTITY;
  #text = IDENTITY;

  /** The pen for a form that is painted now. */
  inForm(matrix: readonly (number | undefined)[]): Pen {
    const pen = new Pen();
    const own = matrix.length === Object.keys(IDENTITY).length ? matrixOf(matrix) : IDENTITY;
    pen.#state = { ...this.#state, transformation: multiply(own, this.#state.transformation) };
    return pen;
  }

  /** Where a point of the present coordinates is on the page. */
  onPage(x: number, y: number): Readonly<Record<'x' | 'y', number>> {
    const { e, f } = moved(this.#state.transformation, x, y);
    return { x: e, y: f };
  }

  /** Follows an operation, and gives the place of each glyph that it shows. */
  follow(operation: Operation, onGlyph: GlyphVisitor): void {
    const { operator, operands, font } = operation;
    const first = numberOf(operands[0]);
    const state = this.#state;
    if (operator === 'q') this.#saved.push({ ...state });
    else if (operator === 'Q') this.#state = this.#saved.pop() ?? state;
    else if (operator === 'cm') state.transformation = multiply(matrixOf(operands), state.transformation);
    else if (operator === 'Tz') state.scale = first / 100;
    else if (operator === 'Ts') state.rise = first;
    else if (operator === 'Tr') state.isStroked = first === FILL_AND_STROKE;
    else if (operator === 'Tw' || operator === '"') state.wordSpacing = first;
    else if (operator === 'TL' || operator === 'TD') state.leading = operator === 'TL' ? first : -numberOf(operands[1]);

    if (operator === 'BT') this.#startLine(IDENTITY);
    else if (operator === 'Tm') this.#startLine(matrixOf(operands));
    else if (operator === 'Td' || operator === 'TD') this.#startLine(moved(this.#line, first, numberOf(operands[1])));
    else if (operator === 'T*' || operator === "'" || operator === '"')
      this.#startLine(moved(this.#line, 0, -state.leading));
    if (font && showsText(operator)) this.#show(font, operation, onGlyph);
  }

  #startLine(matrix: Matrix): void {
    this.#line = this.#text = matrix;
  }

  #show(font: Font, operation: Operation, onGlyph: GlyphVisitor): void {
    const { size, characterSpacing } = operation.text;
    const { transformation, scale, wordSpacing, rise, isStroked } = this.#state;
    const { a, b, c, d, e: x, f: y } = multiply(moved(this.#text, 0, rise), transformation);
    const length = Math.sqrt(a * a + b * b) || 1;
    const unit = length * (Math.sign(size * scale) || 1);
    const quarters = Math.atan2(b / unit, a / unit) / (Math.PI / 2);
    const turns = Math.abs(quarters - Math.round(quarters)) < MOST_SKEW ? (Math.round(quarters) + 4) % 4 : undefined;
    const start =
      turns === undefined ? { along: (x * a + y * b) / unit, across: (y * a - x * b) / unit } : turned(x, y, turns);
    const step = turns === undefined ? { along: unit, across: 0 } : turned(a, b, turns);
    const height = Math.abs(a * d - b * c) / length;
    const em = Math.abs(size) * height * font.face.em;
    const isSlanted = Math.abs(a * c + b * d) / length > LEAST_SLANT * height;

    let distance = 0;
    for (const item of shownBy(operation)) {
      if (typeof item === 'number') distance -= (item / 1000) * size * scale;
      else
        for (const code of font.codesIn(bytesOf(item) ?? '')) {
          const advance = font.widthOf(code) * size * scale;
          const along = start.along + distance * step.along;
          const across = start.across + distance * step.across;
          onGlyph(code, { along, across, width: advance * step.along, em, turns, isSlanted, isStroked });
          distance += advance + (characterSpacing + (code === ' ' ? wordSpacing : 0)) * scale;
        }
    }
    this.#text = moved(this.#text, distance, 0);
  }
}
