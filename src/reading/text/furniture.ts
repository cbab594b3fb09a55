// What is on a page but no part of the text: running heads and feet, page numbers, line numbers and watermarks.
//
// A line at the top or the foot recurs if a page nearby has the same words at that height, or a number that counts with the
// pages. A height at which most lines recur is a place for running heads, and then the others there are such too. So a heading
// survives a running head that says the same, since it stands elsewhere or is larger.
import { groupBy } from '../../support/group-by.js';
import { bandsOf, baselineOf, commonest, quantile } from './bands.js';
import { lineNumbersIn } from './line-numbers.js';
import type { Piece } from './pieces.js';

export interface Page {
  readonly height: number;
  pieces: readonly Piece[];
}

/** The first or the last line of a page. */
interface Edge {
  readonly page: number;
  readonly pieces: readonly Piece[];
  readonly text: string;
  readonly baseline: number;
  readonly size: number;
  /** It is further from the next line than those of the text are from each other. */
  readonly isApart: boolean;
  /** For each number that may be the page's, by how much it is ahead of the count of pages. */
  readonly offsets: readonly number[];
  /** The same for a number that stands by itself. */
  readonly loneOffset?: number;
}

/** Left and right pages have different heads, and a chapter's first page has none. */
const NEARBY = 4;
/** The greatest share of a document's text that can be running heads and feet. */
const MOST_PAGINATION = 0.8;
const MOST_LINES = 4;
/** The share of a page's height, at its top and its foot, where these lines may be. */
const MARGIN = 0.25;
/** In ems of the document's text. */
const LEAST = { distance: 1.6, loneGap: 2, heading: 1.25, watermark: 2.5 };
/** Text that is set double has lines up to so many ems apart, and a running line is further away by this factor. */
const MOST_LEADING = 2.4;
const LEAST_LEADINGS = 1.15;
const PAGE_NUMBER =
  /^(?:[-–—[(|] ?|\p{L}{1,8}\.? )?(\d{1,5}|[ivxl]{1,7})(?: ?[-–—\])|]| ?(?:\/|\p{L}{1,4}) ?\d{1,5})?$/iu;
const ROMAN: Readonly<Record<string, number | undefined>> = { i: 1, v: 5, x: 10, l: 50 };

function valueOf(numeral: string): number {
  const digits = Array.from(numeral.toLowerCase(), (letter) => ROMAN[letter] ?? 0);
  return (
    Number(numeral) || digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0)
  );
}

function edgeOf(page: number, pieces: readonly Piece[], isApart: boolean, em: number): Edge {
  const text = pieces.map((piece) => piece.text).join(' ');
  const baseline = baselineOf(pieces);
  const isLone = (piece: Piece, at: number): boolean =>
    piece.left - (pieces[at - 1]?.right ?? -Infinity) > LEAST.loneGap * em &&
    (pieces[at + 1]?.left ?? Infinity) - piece.right > LEAST.loneGap * em;
  const lone = pieces
    .filter(isLone)
    .map((piece) => PAGE_NUMBER.exec(piece.text)?.[1])
    .find(Boolean);
  const numbers = [lone, /^\d+(?= )/.exec(text)?.[0], /(?<= )\d{1,5}(?=(?: ?\/ ?\d+| \p{L}+ \d+)?$)/u.exec(text)?.[0]];
  return {
    page,
    pieces,
    text,
    baseline,
    size:
      commonest(
        pieces,
        ({ size }) => size,
        (piece) => piece.text.length,
      ) ?? 0,
    isApart,
    offsets: numbers.flatMap((number) => (number ? [valueOf(number) - page] : [])),
    loneOffset: lone ? valueOf(lone) - page : undefined,
  };
}

const isLevel = (a: Edge, b: Edge): boolean =>
  Math.abs(a.baseline - b.baseline) < 0.4 * a.size && Math.abs(a.size - b.size) < 0.6;

/** The same but for numbers that have grown with the pages, as in "Pond Letters 12 (2020) 345, page 7". */
function saysTheSame(a: Edge, b: Edge): boolean {
  const [some, others] = [a.text.split(/(\d+)/), b.text.split(/(\d+)/)];
  const isSame = (part: string, at: number): boolean =>
    part === others[at] || Number(part) - Number(others[at]) === a.page - b.page;
  return some.length === others.length && some.every(isSame);
}

function recurs(edge: Edge, nearby: readonly Edge[]): boolean {
  return nearby.some(
    (other) =>
      other.page !== edge.page &&
      isLevel(edge, other) &&
      (saysTheSame(edge, other) || (edge.isApart && edge.offsets.some((offset) => other.offsets.includes(offset)))),
  );
}

/** `edges` has those of each page, at its top and its foot. */
function runningLines(edges: readonly (readonly Edge[])[], em: number, isOutermost: boolean): Edge[] {
  const all = edges.flat();
  const around = ({ page }: Edge): Edge[] => edges.slice(Math.max(0, page - NEARBY), page + NEARBY + 1).flat();
  const isHeading = ({ size, pieces }: Edge): boolean =>
    size > LEAST.heading * em || pieces.some(({ block }) => block?.role === 'heading' || block?.role === 'entry');
  const recurring = new Set(all.filter((edge) => recurs(edge, around(edge))));
  const heights = groupBy(all, ({ baseline }) => Math.round(baseline));
  const recurringAt = new Map([...heights].map(([height, own]) => [height, own.filter((edge) => recurring.has(edge))]));
  return all.filter((edge) => {
    const { pieces, text, isApart, loneOffset, page } = edge;
    if (isOutermost && pieces.every(({ artifact }) => artifact) && isApart && !isHeading(edge)) return true;
    if (loneOffset !== undefined && isApart) {
      if (
        isOutermost &&
        pieces.length === 1 &&
        !/\p{L}{2}/u.test(text.replace(/[ivxl]+|page/gi, '')) &&
        !isHeading(edge)
      )
        return true;
      const isCounted = around(edge).some((other) => other.page !== page && other.loneOffset === loneOffset);
      if (isCounted && (!isHeading(edge) || /^\d+$/.test(text))) return true;
    }
    const height = Math.round(edge.baseline);
    const sumOver = (map: ReadonlyMap<number, readonly Edge[]>): number =>
      [-1, 0, 1].reduce((sum, step) => sum + (map.get(height + step)?.length ?? 0), 0);
    const count = sumOver(recurringAt);
    if (count * 2 < sumOver(heights) || (isHeading(edge) && count * 2 <= edges.length)) return false;
    // Two pages may end in the same words by chance, such as a date of access.
    if (recurring.has(edge)) return isApart || (count > 2 && count * 3 > edges.length);
    const peers = [-1, 0, 1].flatMap((step) => recurringAt.get(height + step)?.slice(0, NEARBY) ?? []);
    return isApart && !isHeading(edge) && peers.some((other) => isLevel(edge, other));
  });
}

function remove(pages: readonly Page[], pieces: readonly Piece[]): void {
  const removed = new Set(pieces);
  if (removed.size > 0) for (const page of pages) page.pieces = page.pieces.filter((piece) => !removed.has(piece));
}

/** Peels the lines off one by one, for as long as the one outside has been a running line. */
function removeRunningLines(pages: readonly Page[], em: number): void {
  const bands = pages.map(({ pieces }) => bandsOf(pieces));
  const steps = bands.flatMap((own) => own.slice(1).map((band, at) => baselineOf(band) - baselineOf(own[at])));
  const gap = Math.max(LEAST.distance * em, LEAST_LEADINGS * Math.min(quantile(steps, 0.4) || 0, MOST_LEADING * em));
  const areApart = (a: readonly Piece[], b: readonly Piece[] | undefined): boolean =>
    !b || Math.abs(baselineOf(a) - baselineOf(b)) > gap;
  const found = new Set<readonly Piece[] | undefined>([undefined]);
  for (let depth = 0; depth < MOST_LINES; depth++) {
    const edges = pages.map(({ height }, page) => {
      const own = bands[page] ?? [];
      const [top, foot] = [own.findIndex((band) => !found.has(band)), own.findLastIndex((band) => !found.has(band))];
      const [first, last] = [own[top], own[foot]];
      return [
        ...(first && baselineOf(first) < MARGIN * height
          ? [edgeOf(page, first, areApart(first, own[top + 1]), em)]
          : []),
        ...(last && baselineOf(last) > (1 - MARGIN) * height
          ? [edgeOf(page, last, areApart(last, own[foot - 1]), em)]
          : []),
      ];
    });
    // Further in, only what recurs counts: a lone number there may be the end of a reference.
    const running = runningLines(edges, em, depth === 0);
    if (running.length === 0) break;
    for (const { pieces } of running) found.add(pieces);
  }
  remove(
    pages,
    [...found].flatMap((band) => band ?? []),
  );
}

/** Large words in the same place on most pages. */
function watermarksIn(pages: readonly Page[], em: number): Piece[] {
  const large = pages.flatMap(({ pieces }) => pieces.filter(({ size }) => size > LEAST.watermark * em));
  const places = groupBy(large, ({ text, baseline }) => `${Math.round(baseline)} ${text}`);
  return [...places.values()].filter(({ length }) => length > 1 && length * 2 > pages.length).flat();
}

/** Word 2010 may fail to close the mark of a footer, which then holds the whole page. Such marks say nothing. */
function markedAsPagination(all: readonly Piece[]): Piece[] {
  const lengthOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, { text }) => sum + text.length, 0);
  const marked = all.filter(({ artifact }) => artifact === '/Pagination');
  return lengthOf(marked) > MOST_PAGINATION * lengthOf(all) ? [] : marked;
}

export function removeFurniture(pages: readonly Page[]): void {
  const all = pages.flatMap(({ pieces }) => pieces);
  const em =
    commonest(
      all,
      ({ size }) => Math.round(size * 2) / 2,
      ({ text }) => text.length,
    ) ?? 0;
  remove(pages, [...markedAsPagination(all), ...watermarksIn(pages, em)]);
  // A table or a listing may count its lines too, but not on page after page.
  const numbers = pages.map(({ pieces }) => lineNumbersIn(pieces, em)).filter(({ length }) => length > 0);
  if (numbers.length * 3 > pages.length) remove(pages, numbers.flat());
  removeRunningLines(pages, em);
}
