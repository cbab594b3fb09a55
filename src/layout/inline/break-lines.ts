import { NEVER, type Piece } from './items.js';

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

/** The places where a line may end, each with the best way to it. As objects, each of their numbers would be one too. */
class Places {
  /** The index after the line's last piece. */
  readonly end: Int32Array;
  /** The widths of all that comes before it, and of the spaces in that. */
  readonly total: Float64Array;
  readonly spaces: Float64Array;
  readonly isHyphenated: Uint8Array;
  readonly cost: Float64Array;
  /** How far the line is stretched, where 1 is as far as it should be. */
  readonly ratio: Float64Array;
  readonly previous: Int32Array;

  /** The first place is the start of the paragraph, and keeps its zeros. */
  constructor(readonly capacity: number) {
    this.end = new Int32Array(capacity);
    this.total = new Float64Array(capacity);
    this.spaces = new Float64Array(capacity);
    this.isHyphenated = new Uint8Array(capacity);
    this.cost = new Float64Array(capacity);
    this.ratio = new Float64Array(capacity);
    this.previous = new Int32Array(capacity);
  }
}

const sharedPlaces = new Places(1024);

/** Knuth and Plass's optimal fit: the ends of lines that make the sum of their squared badness least. */
export function breakLines(pieces: readonly Piece[], { firstWidth, width, justified, fontSize }: Measure): Breaks {
  const places = pieces.length < sharedPlaces.capacity ? sharedPlaces : new Places(pieces.length + 1);
  let last = 0;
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
    let previous = -1;
    for (let from = last; from >= 0; from--) {
      const gap = (from === 0 ? firstWidth : width) - (total + ending - (places.total[from] ?? 0));
      const glue = spaces - hanging - (places.spaces[from] ?? 0);
      const shrink = justified ? glue * SPACE_SHRINK : 0;
      if (gap < -shrink - 1e-6 && previous >= 0) break;
      const stretch = justified ? glue * SPACE_STRETCH + fontSize / 4 : RAGGEDNESS * fontSize;
      const ratio = gap < 0 ? -gap / (shrink || 1) : isEnd ? 0 : gap / stretch;
      const badness = LINE_COST + 100 * ratio * ratio * ratio;
      const isAfterHyphen = places.isHyphenated[from] === 1;
      const stub = isAfterHyphen && glue === 0 ? STUB_COST : 0;
      const extra = isEnd
        ? stub
        : piece.penalty * piece.penalty + (isAfterHyphen && piece.hyphen ? HYPHENS_IN_A_ROW_COST : 0);
      const cost = (places.cost[from] ?? 0) + Math.min(badness * badness, 1e9 + badness) + extra;
      if (cost >= best) continue;
      best = cost;
      bestRatio = ratio;
      previous = from;
    }
    last++;
    places.end[last] = end;
    places.total[last] = total;
    places.spaces[last] = spaces;
    places.isHyphenated[last] = ending > 0 ? 1 : 0;
    places.cost[last] = best;
    places.ratio[last] = bestRatio;
    places.previous[last] = previous;
  }

  const chosen: number[] = [];
  for (let place = last; place > 0; place = places.previous[place] ?? 0) chosen.push(place);
  chosen.reverse();
  // In a wide column a short line is less striking than a hyphen.
  const tolerance = justified ? 1 : Math.max(1, (width * RAGGED_SHARE) / (RAGGEDNESS * fontSize));
  const loose = chosen
    .map((place, line) => ({ line, ratio: (places.ratio[place] ?? 0) / tolerance }))
    .filter(({ ratio }) => ratio > 1);
  return { ends: chosen.map((place) => places.end[place] ?? 0), loose };
}
