// Parts a page into columns, in the order of reading. A gutter is a strip before an edge at which lines start, for as far
// down as nothing crosses it. It parts columns only if there is running text on both sides, and not labels or a table.
import { runsRightToLeft } from '../../model/text/direction.js';
import { groupBy } from '../../support/group-by.js';
import { bandsOf, baselineOf, quantile, widthOf } from './bands.js';
import type { Piece } from './pieces.js';

type Band = readonly Piece[];

/** Bands that follow each other, and their two sides if a gutter parts them. */
interface Stretch {
  readonly bands: readonly Band[];
  readonly sides?: readonly [left: Piece[], right: Piece[]];
}

/** In ems. */
const LEAST = { columnWidth: 8, gutter: 0.5, sectionGap: 1.8 };
const MOST_INDENT = 6;
const LEAST_LINES = 3;
const MANY_LINES = 6;
/** A column is about as wide as the next, and a table's first cell is narrower. */
const LEAST_WIDTH_RATIO = 0.7;
const EDGES_TRIED = 6;
const DEEPEST = 5;

/** The places at which most pieces start, but for those in the first column. */
function edgesOf(pieces: readonly Piece[], em: number): number[] {
  const margin = pieces.reduce((least, { left }) => Math.min(least, left), Infinity);
  const inner = pieces.filter(
    (piece) => piece.left > margin + LEAST.columnWidth * em && widthOf(piece) > LEAST.columnWidth * em,
  );
  const edges = [...groupBy(inner, ({ left }) => Math.floor(left))]
    .sort(([a, some], [b, others]) => others.length - some.length || a - b)
    .slice(0, EDGES_TRIED)
    .map(([edge]) => edge - 1);
  // The heading of a list starts before the labels and the indented lines under it.
  const before = (edge: number): number =>
    pieces.reduce(
      (least, { left, right }) =>
        right > edge && left > edge - MOST_INDENT * em ? Math.min(least, Math.floor(left) - 1) : least,
      edge,
    );
  return [...new Set([...edges, ...edges.map(before)])];
}

const reaches = ({ left, right }: Piece, edge: number, em: number): boolean =>
  left < edge && right > edge + 1 - LEAST.gutter * em;

/** A line that is a little too long for its column does not end the column. */
const crosses = (piece: Piece, edge: number, em: number): boolean =>
  reaches(piece, edge, em) && (piece.right - edge) * 4 > edge - piece.left;

/** The tags say that what stands side by side belongs together, in more than one paragraph or row. */
function isTaggedAsRows(bands: readonly Band[], isLeft: (piece: Piece) => boolean): boolean {
  const rowOf = ({ block }: Piece): object | undefined => (block?.role === 'cell' ? block.parent : block);
  const pairs = bands.flatMap((band) => {
    const [left, right] = [band.findLast(isLeft), band.find((piece) => !isLeft(piece))];
    return left && right ? [rowOf(left) === rowOf(right) ? rowOf(left) : undefined] : [];
  });
  const shared = pairs.filter(Boolean);
  return shared.length * 2 > pairs.length && new Set(shared).size > 1;
}

/** A narrow column at the side has lines of its own, close together and out of step with the text. */
function isSidebar(bands: readonly Band[], isLeft: (piece: Piece) => boolean, em: number): boolean {
  const isLevel = (band: Band): boolean =>
    band.some((piece) => !isLeft(piece) && Math.abs(piece.baseline - baselineOf(band)) < 1);
  const steps = bands.slice(1).map((band, at) => baselineOf(band) - baselineOf(bands[at]));
  return bands.filter(isLevel).length * 2 < bands.length && quantile(steps, 0.6) < 1.5 * em;
}

function sidesOf(bands: readonly Band[], edge: number, em: number, leastLines: number): Stretch['sides'] {
  const pieces = bands.flat();
  const wide = pieces.filter((piece) => widthOf(piece) > LEAST.columnWidth * em && /\p{L}/u.test(piece.text));
  const wideLeft = wide.filter(({ left }) => left < edge);
  const wideRight = wide.filter(({ left }) => left >= edge);
  if (wideLeft.length < leastLines || wideRight.length === 0) return undefined;
  if (wideLeft.filter((piece) => reaches(piece, edge, em)).length * 4 > wideLeft.length) return undefined;
  // The labels of the right column hang before its edge, but after the ends of the left one's lines.
  const ends = wideLeft.filter((piece) => !reaches(piece, edge, em)).map(({ right }) => right);
  const cut = Math.min(edge, quantile(ends, 0.9) + LEAST.gutter * em);
  const isLeft = ({ left }: Piece): boolean => left < cut;
  if (isTaggedAsRows(bands, isLeft)) return undefined;

  const [left, right] = [pieces.filter(isLeft), pieces.filter((piece) => !isLeft(piece))];
  const onLeft = bands.filter((band) => band.some(isLeft));
  const width = quantile(wideLeft.map(widthOf), 0.9);
  const isFilled = wideLeft.filter((piece) => widthOf(piece) > LEAST_WIDTH_RATIO * width).length * 2 >= onLeft.length;
  const isAsWide = width > LEAST_WIDTH_RATIO * quantile(wideRight.map(widthOf), 0.9);
  // Nearly every program paints one column after the other, but a table row by row, and a line with a gap in one go.
  const painted = wide.toSorted((a, b) => a.order - b.order).map(isLeft);
  const changes = painted.filter((side, at) => at > 0 && side !== painted[at - 1]).length;
  const isLong = isFilled && wideLeft.length >= MANY_LINES;

  let areColumns: boolean;
  if (!isAsWide) areColumns = changes <= 2 && isSidebar(onLeft, isLeft, em);
  else if (changes > 2) areColumns = isLong && wideRight.length >= MANY_LINES;
  else if (wideRight.length >= leastLines) areColumns = changes === 1 || isLong;
  // The last column may have only a line or two, at its top.
  else areColumns = isLong && bands.findIndex((band) => !band.every(isLeft)) < LEAST_LINES;
  return areColumns ? [left, right] : undefined;
}

/**
 * Columns may end at a gap and start afresh below it, as for a list of references after the text. That looks no different from
 * gaps in both columns that happen to meet, but then the left one is painted to its end first.
 */
function sectionsOf(bands: readonly Band[], edge: number, em: number): Band[][] {
  const sections: Band[][] = [];
  let [lastLeft, firstRight, lastRight] = [-1, Infinity, -1];
  bands.forEach((band, at) => {
    const isAfterGap = baselineOf(band) - baselineOf(bands[at - 1]) > LEAST.sectionGap * em;
    const [first] = band;
    const startsAfresh =
      first && first.left < edge && lastLeft < firstRight && lastRight >= 0 && first.order > lastRight;
    if (at === 0 || (isAfterGap && startsAfresh && (sections.at(-1)?.length ?? 0) >= LEAST_LINES)) {
      sections.push([]);
      [lastLeft, firstRight, lastRight] = [-1, Infinity, -1];
    }
    sections.at(-1)?.push(band);
    for (const { left, right, order } of band)
      if (left >= edge) [firstRight, lastRight] = [Math.min(firstRight, order), Math.max(lastRight, order)];
      else if (right - left > LEAST.columnWidth * em) lastLeft = Math.max(lastLeft, order);
  });
  return sections;
}

function stretchesAt(bands: readonly Band[], edge: number, em: number): Stretch[] {
  const stretches: { bands: Band[]; sides?: Stretch['sides'] }[] = [];
  const add = (some: Band[], sides?: Stretch['sides']): void => {
    const last = stretches.at(-1);
    if (last && !last.sides && !sides) for (const band of some) last.bands.push(band);
    else stretches.push({ bands: some, sides });
  };
  let open: Band[] = [];
  const close = (): void => {
    const leastLines = open.length === bands.length ? LEAST_LINES - 1 : LEAST_LINES;
    for (const section of sectionsOf(open, edge, em)) add(section, sidesOf(section, edge, em, leastLines));
    open = [];
  };
  for (const band of bands)
    if (band.some((piece) => crosses(piece, edge, em))) {
      close();
      add([band]);
    } else open.push(band);
  close();
  return stretches;
}

/** The columns of a page, each as its lines' pieces. Text above or below columns is a column too. */
export function columnsOf(pieces: readonly Piece[], depth = 0): (readonly Band[])[] {
  const bands = bandsOf(pieces);
  const em = quantile(
    pieces.map(({ size }) => size),
    0.5,
  );
  let best: Stretch[] = [];
  let most = 0;
  for (const edge of depth < DEEPEST ? edgesOf(pieces, em) : []) {
    const stretches = stretchesAt(bands, edge, em);
    const parted = stretches.reduce((sum, stretch) => sum + (stretch.sides ? stretch.bands.length : 0), 0);
    if (parted > most) [best, most] = [stretches, parted];
  }
  if (most === 0) return bands.length > 0 ? [bands] : [];
  const isRightToLeft = runsRightToLeft(pieces.map(({ text }) => text).join(' '));
  return best
    .flatMap(({ bands: own, sides }) => (sides ? (isRightToLeft ? sides.toReversed() : sides) : [own.flat()]))
    .flatMap((part) => columnsOf(part, depth + 1));
}
