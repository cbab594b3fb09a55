import { NEVER, type Piece } from './pieces.js';

export interface Measure {
  readonly firstWidth: number;
  readonly width: number;
  readonly justified: boolean;
  readonly fontSize: number;
}

export interface Breaks {
  /** For each line, the index after its last piece. */
  readonly ends: readonly number[];
  /** The lines that are looser than they should be, by their numbers. */
  readonly loose: readonly number[];
}

/** How far a space may grow and shrink in justified text, as a share of its width. */
export const SPACE_STRETCH = 0.6;
const SPACE_SHRINK = 0.25;

/** The gap at the end of a ragged line, in ems, that counts as fully stretched. */
const RAGGEDNESS = 4;
const LINE_COST = 10;
const HYPHENS_IN_A_ROW_COST = 10_000;
/** Against a last line that holds only the end of a word. */
const STUB_COST = 1e6;

/** Knuth and Plass's optimal fit: the ends of lines that make the sum of their squared badness least. */
export function breakLines(pieces: readonly Piece[], { firstWidth, width, justified, fontSize }: Measure): Breaks {
  // For each place where a line may end: where it is, and the widths of all that comes before it.
  const [places, totals, spaces, endings] = [[0], [0], [0], [0]];
  const [costs, previous, ratios] = [[0], [0], [0]];
  let [total, spaceTotal] = [0, 0];

  pieces.forEach((piece, index) => {
    total += piece.width + piece.kerning;
    if (piece.isSpace) spaceTotal += piece.width;
    const isEnd = index === pieces.length - 1;
    if (piece.penalty === NEVER && !isEnd) return;

    const hanging = piece.isSpace ? piece.width : 0;
    const ending = (piece.hyphen ? piece.hyphen.width * piece.size : 0) - hanging;
    let [best, bestFrom, bestRatio] = [Infinity, places.length - 1, 0];
    for (let from = places.length - 1; from >= 0; from--) {
      const gap = (from === 0 ? firstWidth : width) - (total + ending - (totals[from] ?? 0));
      const glue = spaceTotal - hanging - (spaces[from] ?? 0);
      const shrink = justified ? glue * SPACE_SHRINK : 0;
      if (gap < -shrink - 1e-6 && from < places.length - 1) break;

      const stretch = justified ? glue * SPACE_STRETCH + fontSize / 4 : RAGGEDNESS * fontSize;
      const ratio = gap < 0 ? -gap / (shrink || 1) : isEnd ? 0 : gap / stretch;
      const badness = LINE_COST + 100 * ratio * ratio * ratio;
      const afterHyphen = (endings[from] ?? 0) > 0;
      const extra = isEnd
        ? afterHyphen && glue === 0
          ? STUB_COST
          : 0
        : piece.penalty ** 2 + (afterHyphen && piece.hyphen ? HYPHENS_IN_A_ROW_COST : 0);
      const cost = (costs[from] ?? 0) + Math.min(badness * badness, 1e9 + badness) + extra;
      if (cost < best) [best, bestFrom, bestRatio] = [cost, from, ratio];
    }
    places.push(index + 1);
    totals.push(total);
    spaces.push(spaceTotal);
    endings.push(ending);
    costs.push(best);
    previous.push(bestFrom);
    ratios.push(bestRatio);
  });

  const chosen: number[] = [];
  for (let place = places.length - 1; place > 0; place = previous[place] ?? 0) chosen.push(place);
  chosen.reverse();
  return {
    ends: chosen.map((place) => places[place] ?? 0),
    loose: chosen.flatMap((place, line) => ((ratios[place] ?? 0) > 1 ? [line] : [])),
  };
}
