import { NEVER, type Piece } from './pieces.js';

export interface Measure {
  readonly firstWidth: number;
  readonly width: number;
  readonly justified: boolean;
  readonly fontSize: number;
}

/** A line by its number, and how many times as loose as it should be it is. */
export interface LooseLine {
  readonly line: number;
  readonly ratio: number;
}

export interface Breaks {
  /** For each line, the index after its last piece. */
  readonly ends: readonly number[];
  readonly loose: readonly LooseLine[];
}

/** How far a space may grow and shrink in justified text, as a share of its width. */
export const SPACE_STRETCH = 0.6;
const SPACE_SHRINK = 0.25;

/** The gap at the end of a ragged line, in ems, that counts as fully stretched. */
const RAGGEDNESS = 4;
const RAGGED_SHARE = 0.16;
const LINE_COST = 10;
const HYPHENS_IN_A_ROW_COST = 10_000;
/** Against a last line that holds only the end of a word. */
const STUB_COST = 1e6;

/** A place where a line may end, with the best way to it. */
interface Place {
  /** The index after the line's last piece. */
  readonly end: number;
  /** The widths of all that comes before it, and of the spaces in that. */
  readonly total: number;
  readonly spaces: number;
  readonly isHyphenated: boolean;
  readonly cost: number;
  /** How far the line is stretched, where 1 is as far as it should be. */
  readonly ratio: number;
  readonly previous: Place | undefined;
}

/** Knuth and Plass's optimal fit: the ends of lines that make the sum of their squared badness least. */
export function breakLines(pieces: readonly Piece[], { firstWidth, width, justified, fontSize }: Measure): Breaks {
  const places: Place[] = [
    { end: 0, total: 0, spaces: 0, isHyphenated: false, cost: 0, ratio: 0, previous: undefined },
  ];
  let total = 0;
  let spaces = 0;
  let end = 0;
  for (const piece of pieces) {
    total += piece.width + piece.kerning;
    if (piece.isSpace) spaces += piece.width;
    const isEnd = ++end === pieces.length;
    if (piece.penalty === NEVER && !isEnd) continue;
    const hanging = piece.isSpace ? piece.width : 0;
    const ending = (piece.hyphen ? piece.hyphen.width * piece.size : 0) - hanging;
    let best = Infinity;
    let bestRatio = 0;
    let previous: Place | undefined;
    for (let index = places.length - 1; index >= 0; index--) {
      const from = places[index];
      if (!from) break;
      const gap = (index === 0 ? firstWidth : width) - (total + ending - from.total);
      const glue = spaces - hanging - from.spaces;
      const shrink = justified ? glue * SPACE_SHRINK : 0;
      if (gap < -shrink - 1e-6 && previous) break;
      const stretch = justified ? glue * SPACE_STRETCH + fontSize / 4 : RAGGEDNESS * fontSize;
      const ratio = gap < 0 ? -gap / (shrink || 1) : isEnd ? 0 : gap / stretch;
      const badness = LINE_COST + 100 * ratio * ratio * ratio;
      const stub = from.isHyphenated && glue === 0 ? STUB_COST : 0;
      const extra = isEnd
        ? stub
        : piece.penalty * piece.penalty + (from.isHyphenated && piece.hyphen ? HYPHENS_IN_A_ROW_COST : 0);
      const cost = from.cost + Math.min(badness * badness, 1e9 + badness) + extra;
      if (cost >= best) continue;
      best = cost;
      bestRatio = ratio;
      previous = from;
    }
    places.push({ end, total, spaces, isHyphenated: ending > 0, cost: best, ratio: bestRatio, previous });
  }

  const chosen: Place[] = [];
  for (let place = places.at(-1); place?.previous; place = place.previous) chosen.push(place);
  chosen.reverse();
  // In a wide column a short line is less striking than a hyphen.
  const tolerance = justified ? 1 : Math.max(1, (width * RAGGED_SHARE) / (RAGGEDNESS * fontSize));
  const loose = chosen.map(({ ratio }, line) => ({ line, ratio: ratio / tolerance })).filter(({ ratio }) => ratio > 1);
  return { ends: chosen.map((place) => place.end), loose };
}
