// Text that stands at one height, and the measures that the rules of geometry share.
import { MOST_RISE } from '../../pdf/read/pen.js';

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly baseline: number;
  readonly size: number;
}

/** From top to bottom, the boxes that stand at one height, each from left to right. */
export function bandsOf<Item extends Box>(boxes: readonly Item[]): Item[][] {
  const bands: Item[][] = [];
  let widest: Item | undefined;
  for (const box of boxes.toSorted((a, b) => a.baseline - b.baseline)) {
    // The smaller text counts, so that a large watermark gathers no lines.
    if (widest && box.baseline - widest.baseline <= MOST_RISE * Math.min(box.size, widest.size)) {
      bands.at(-1)?.push(box);
      if (widthOf(box) > widthOf(widest)) widest = box;
    } else bands.push([(widest = box)]);
  }
  for (const band of bands) band.sort((a, b) => a.left - b.left);
  return bands;
}

export const widthOf = ({ left, right }: Box): number => right - left;
export const baselineOf = (band: readonly Box[] | undefined): number => band?.[0]?.baseline ?? NaN;

/** The value that such a share of the values lies below: a half gives the median. */
export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(Math.floor(values.length * share), values.length - 1)] ?? NaN;
}

/** The value that the items have most of, by their weights. */
export function commonest<Item, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value,
  weightOf: (item: Item) => number = () => 1,
): Value | undefined {
  const first = items[0] && valueOf(items[0]);
  if (items.every((item) => valueOf(item) === first)) return first;
  const weights = new Map<Value, number>();
  for (const item of items) weights.set(valueOf(item), (weights.get(valueOf(item)) ?? 0) + weightOf(item));
  return [...weights].reduce((best, other) => (other[1] > best[1] ? other : best))[0];
}
