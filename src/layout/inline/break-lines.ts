import { NEVER, type Item } from './items.js';

export interface Measure {
  readonly firstWidth: number;
  readonly width: number;
  readonly justified: boolean;
  readonly fontSize: number;
}

/** A line that is stretched too far: its index, and its stretch as a multiple of what is acceptable. */
export interface LooseLine {
  readonly line: number;
  readonly ratio: number;
}

export interface Breaks {
  /** For each line, the index after its last item. */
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
/** The cost of a last line that holds only the end of a hyphenated word. */
const STUB_COST = 1e6;

/**
 * The places where a line may end, each with the cheapest way to reach it. Typed arrays, because V8 would allocate each
 * fraction in an object separately.
 */
class Breakpoints {
  /** The index after the line's last item. */
  readonly end: Int32Array;
  /** The widths of all that comes before it, and of the spaces in that. */
  readonly total: Float64Array;
  readonly spaces: Float64Array;
  readonly isHyphenated: Uint8Array;
  readonly cost: Float64Array;
  /** How far the line is stretched, where 1 is as far as it should be. */
  readonly ratio: Float64Array;
  readonly previous: Int32Array;

  /** The first breakpoint is the start of the paragraph, and keeps its zeros. */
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

const sharedBreakpoints = new Breakpoints(1024);

/** Knuth and Plass's optimal fit: the ends of lines that make the sum of their squared badness least. */
export function breakLines(items: readonly Item[], { firstWidth, width, justified, fontSize }: Measure): Breaks {
  const breakpoints = items.length < sharedBreakpoints.capacity ? sharedBreakpoints : new Breakpoints(items.length + 1);
  let last = 0;
  let total = 0;
  let spaces = 0;
  let end = 0;
  for (const item of items) {
    total += item.width + item.kerning;
    if (item.isSpace) spaces += item.width;
    const isEnd = ++end === items.length;
    if (item.penalty === NEVER && !isEnd) continue;
    const hanging = item.isSpace ? item.width : 0;
    const ending = (item.hyphen ? item.hyphen.width * item.size : 0) - hanging;
    let best = Infinity;
    let bestRatio = 0;
    let previous = -1;
    for (let from = last; from >= 0; from--) {
      const gap = (from === 0 ? firstWidth : width) - (total + ending - (breakpoints.total[from] ?? 0));
      const glue = spaces - hanging - (breakpoints.spaces[from] ?? 0);
      const shrink = justified ? glue * SPACE_SHRINK : 0;
      if (gap < -shrink - 1e-6 && previous >= 0) break;
      const stretch = justified ? glue * SPACE_STRETCH + fontSize / 4 : RAGGEDNESS * fontSize;
      const ratio = gap < 0 ? -gap / (shrink || 1) : isEnd ? 0 : gap / stretch;
      const badness = LINE_COST + 100 * ratio * ratio * ratio;
      const isAfterHyphen = breakpoints.isHyphenated[from] === 1;
      const stub = isAfterHyphen && glue === 0 ? STUB_COST : 0;
      const extra = isEnd
        ? stub
        : item.penalty * item.penalty + (isAfterHyphen && item.hyphen ? HYPHENS_IN_A_ROW_COST : 0);
      const cost = (breakpoints.cost[from] ?? 0) + Math.min(badness * badness, 1e9 + badness) + extra;
      if (cost >= best) continue;
      best = cost;
      bestRatio = ratio;
      previous = from;
    }
    last++;
    breakpoints.end[last] = end;
    breakpoints.total[last] = total;
    breakpoints.spaces[last] = spaces;
    breakpoints.isHyphenated[last] = ending > 0 ? 1 : 0;
    breakpoints.cost[last] = best;
    breakpoints.ratio[last] = bestRatio;
    breakpoints.previous[last] = previous;
  }

  const chosen: number[] = [];
  for (let breakpoint = last; breakpoint > 0; breakpoint = breakpoints.previous[breakpoint] ?? 0)
    chosen.push(breakpoint);
  chosen.reverse();
  // Wide columns tolerate a larger gap before words are hyphenated, since the gap is less noticeable there.
  const tolerance = justified ? 1 : Math.max(1, (width * RAGGED_SHARE) / (RAGGEDNESS * fontSize));
  const loose = chosen
    .map((breakpoint, line) => ({ line, ratio: (breakpoints.ratio[breakpoint] ?? 0) / tolerance }))
    .filter(({ ratio }) => ratio > 1);
  return { ends: chosen.map((breakpoint) => breakpoints.end[breakpoint] ?? 0), loose };
}
