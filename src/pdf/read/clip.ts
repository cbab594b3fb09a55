// The part of a page outside which nothing is painted: ISO 32000, 8.5.4. A figure that is cropped from another page still has
// all of that page's text, and only its clip hides it.
import type { Operation } from './operations.js';
import type { Pen, Place } from './pen.js';

/** In the page's coordinates. Any other shape counts as the box around it. */
type Box = Readonly<Record<'left' | 'bottom' | 'right' | 'top', number>>;

const EVERYWHERE: Box = { left: -Infinity, bottom: -Infinity, right: Infinity, top: Infinity };
const NOWHERE: Box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
const ADDS_POINTS = new Set(['m', 'l', 'c', 'v', 'y']);
const ENDS_PATH = new Set(['n', 'f', 'F', 'f*', 'S', 's', 'B', 'B*', 'b', 'b*']);

/** `corners` are pairs of coordinates, as the pen measures them. */
function grown(box: Box, corners: readonly unknown[], pen: Pen): Box {
  let { left, bottom, right, top } = box;
  for (let index = 1; index < corners.length; index += 2) {
    const { x, y } = pen.onPage(Number(corners[index - 1]), Number(corners[index]));
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return { left, bottom, right, top };
}

const cornersOf = (x0: number, y0: number, x1: number, y1: number): number[] => [x0, y0, x1, y0, x1, y1, x0, y1];

/** A shape that is empty or has a wrong number hides nothing, since viewers differ on it. */
function within(box: Box, shape: Box): Box {
  if (!(shape.left < shape.right && shape.bottom < shape.top)) return box;
  return {
    left: Math.max(box.left, shape.left),
    bottom: Math.max(box.bottom, shape.bottom),
    right: Math.min(box.right, shape.right),
    top: Math.min(box.top, shape.top),
  };
}

export class Clip {
  #box = EVERYWHERE;
  #path = NOWHERE;
  readonly #saved: Box[] = [];

  /** The clip inside a form, which has a pen of its own and is cut to its `BBox`. */
  inForm([x0 = 0, y0 = 0, x1 = 0, y1 = 0]: readonly (number | undefined)[], pen: Pen): Clip {
    const clip = new Clip();
    clip.#box = within(this.#box, grown(NOWHERE, cornersOf(x0, y0, x1, y1), pen));
    return clip;
  }

  follow({ operator, operands }: Operation, pen: Pen): void {
    if (operator === 'q') this.#saved.push(this.#box);
    else if (operator === 'Q') this.#box = this.#saved.pop() ?? this.#box;
    else if (operator === 'W' || operator === 'W*') this.#box = within(this.#box, this.#path);
    else if (operator === 're') {
      const [x = 0, y = 0, width = 0, height = 0] = operands.map(Number);
      this.#path = grown(this.#path, cornersOf(x, y, x + width, y + height), pen);
    } else if (ADDS_POINTS.has(operator)) this.#path = grown(this.#path, operands, pen);
    else if (ENDS_PATH.has(operator)) this.#path = NOWHERE;
  }

  /** Whether all of a glyph's line is above or below the clip. A line that is only cut short keeps its end, as a long address in a cell does. */
  hidesLineOf({ across, em, turns = 0 }: Place): boolean {
    const { left, bottom, right, top } = this.#box;
    const height = turns === 1 || turns === 2 ? -across : across;
    return turns % 2 === 0 ? height + em < bottom || height - em > top : height + em < left || height - em > right;
  }
}
