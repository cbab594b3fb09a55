import type { Edges, Transform } from './graphic.js';
import { parseLength, type Length } from './length.js';

/** As PDF has it: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];
export type Point = readonly [x: number, y: number];
/** Left, bottom, right and top. */
export type Box = [number, number, number, number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Where a picture goes, in points up from the bottom left corner of the room that it takes. */
export interface Placement extends Size {
  readonly matrix: Matrix;
  /** The corners of what can be seen of it. */
  readonly outline: readonly Point[];
  /** The least box around those, with any adjustment. */
  readonly box: Box;
}

type Draft = Omit<Placement, 'box'>;

const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [a * x + c * y + e, b * x + d * y + f];
const cornersOf = ({ width, height }: Size): Point[] => [
  [0, 0],
  [width, 0],
  [width, height],
  [0, height],
];

function boxAround(points: readonly Point[]): Box {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

function moved({ matrix: [a, b, c, d, e, f], outline }: Draft, by: Matrix, size: Size): Draft {
  const linear: Matrix = [by[0], by[1], by[2], by[3], 0, 0];
  const matrix: Matrix = [...apply(linear, [a, b]), ...apply(linear, [c, d]), ...apply(by, [e, f])];
  return { ...size, matrix, outline: outline.map((point) => apply(by, point)) };
}

/** As in TeX, the result takes the room of the least box around the room that it took before. */
function mapped(draft: Draft, a: number, b: number, c: number, d: number): Draft {
  const [left, bottom, right, top] = boxAround(cornersOf(draft).map((corner) => apply([a, b, c, d, 0, 0], corner)));
  return moved(draft, [a, b, c, d, -left, -bottom], { width: right - left, height: top - bottom });
}

/** Sutherland and Hodgman's clipping of a polygon, to the room that it takes. */
function clipped(draft: Draft): Draft {
  const sides = [
    ([x]: Point) => x,
    ([, y]: Point) => y,
    ([x]: Point) => draft.width - x,
    ([, y]: Point) => draft.height - y,
  ];
  const outline = sides.reduce(
    (points, depthOf) =>
      points.flatMap((from, index): Point[] => {
        const to = points[(index + 1) % points.length] ?? from;
        const share = depthOf(from) / (depthOf(from) - depthOf(to));
        const crossing: Point[] =
          share > 0 && share < 1 ? [[from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]] : [];
        return depthOf(from) >= 0 ? [from, ...crossing] : crossing;
      }),
    draft.outline,
  );
  return { ...draft, outline };
}

function points(length: Length, whole: number): number {
  const value = parseLength(length, 'pt', whole);
  if (!Number.isFinite(value)) throw new Error(`"${length}" is not a length such as 3cm or 50%`);
  return value;
}

function edgesOf(edges: Edges, { width, height }: Size): Box {
  if ((edges as readonly Length[]).length !== 4)
    throw new Error('its edges must be four lengths: left, bottom, right and top');
  return edges.map((length, index) => points(length, index % 2 === 0 ? width : height)) as Box;
}

function transformed(start: Draft, step: Transform, room: Size): Draft {
  let draft = start;
  const edges = step.viewport ?? step.trim;
  if (edges) {
    const [left, bottom, right, top] = edgesOf(edges, draft);
    const farRight = step.viewport ? right : draft.width - right;
    const farTop = step.viewport ? top : draft.height - top;
    draft = moved(draft, [1, 0, 0, 1, -left, -bottom], { width: farRight - left, height: farTop - bottom });
    if (draft.width <= 0 || draft.height <= 0) throw new Error('nothing is left of it after trimming');
  }
  if (step.clip) draft = clipped(draft);
  if (step.reflect) draft = step.reflect === 'vertical' ? mapped(draft, 1, 0, 0, -1) : mapped(draft, -1, 0, 0, 1);
  if (step.scale !== undefined) draft = mapped(draft, step.scale, 0, 0, step.scale);
  const across = step.width === undefined ? undefined : points(step.width, room.width) / draft.width;
  const down = step.height === undefined ? undefined : points(step.height, room.height) / draft.height;
  const fitting = step.keepAspectRatio && across && down ? Math.min(across, down) : undefined;
  draft = mapped(draft, fitting ?? across ?? down ?? 1, 0, 0, fitting ?? down ?? across ?? 1);
  const angle = ((step.angle ?? 0) * Math.PI) / 180;
  return mapped(draft, Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle));
}

/** Applies transforms to a picture, and scales the result down if it is larger than the room. @throws Error */
export function place(
  picture: Size,
  transforms: readonly Transform[],
  room: Size,
  adjustment: Edges = [0, 0, 0, 0],
): Placement {
  const start: Draft = {
    width: picture.width,
    height: picture.height,
    matrix: [1, 0, 0, 1, 0, 0],
    outline: cornersOf(picture),
  };
  const free = transforms.reduce((draft, step) => transformed(draft, step, room), start);
  if (!(free.width > 0 && free.height > 0 && free.width + free.height < Infinity) || free.outline.length < 3)
    throw new Error('its transforms leave nothing to see');
  const scale = Math.min(1, room.width / free.width, room.height / free.height);
  const draft = mapped(free, scale, 0, 0, scale);
  const added = edgesOf(adjustment, draft);
  return { ...draft, box: boxAround(draft.outline).map((edge, index) => edge + (added[index] ?? 0)) as Box };
}

export function union(a: Box, b: Box): Box {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}
