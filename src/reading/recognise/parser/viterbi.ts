// The best way to cut a reference into fields. lattice.ts describes the scores.
import { BEGINS, COLUMNS, ENDS, INSIDE, NONE, STATES, type Segment } from './labels.js';

/** The best way to a state, as its last field so far. */
interface Path {
  readonly label: number;
  readonly first: number;
  readonly before: Closed | undefined;
}

interface Closed extends Path {
  readonly limit: number;
}

function bestBefore(closed: Float64Array, transitions: Float64Array, label: number): number {
  let best = NONE;
  let bestScore = -Infinity;
  for (let last = 0; last < STATES; last++) {
    const score = (closed[last] ?? 0) + (transitions[last * STATES + label] ?? 0);
    if (score <= bestScore) continue;
    best = last;
    bestScore = score;
  }
  return best;
}

export function bestSegments(scores: Float64Array, transitions: Float64Array): Segment[] {
  const length = scores.length / COLUMNS - 1;
  const open = new Float64Array(STATES).fill(-Infinity);
  const closed = new Float64Array(STATES).fill(-Infinity, 0, NONE);
  const openPaths = new Array<Path | undefined>(STATES);
  const closedPaths = new Array<Closed | undefined>(STATES);
  for (let token = 0; token <= length; token++) {
    const row = token * COLUMNS;
    for (let label = 0; label < NONE; label++) {
      const score = (open[label] ?? 0) + (scores[row + ENDS + label] ?? 0);
      const path = openPaths[label];
      if (!path || score <= (closed[label] ?? 0)) continue;
      closed[label] = score;
      closedPaths[label] = { label, first: path.first, before: path.before, limit: token };
    }
    if (token === length) break;
    for (let label = 0; label < NONE; label++) {
      const beginning = scores[row + BEGINS + label] ?? 0;
      const last = beginning > -Infinity ? bestBefore(closed, transitions, label) : NONE;
      const begun = (closed[last] ?? 0) + (transitions[last * STATES + label] ?? 0) + beginning;
      if (begun > (open[label] ?? 0)) openPaths[label] = { label, first: token, before: closedPaths[last] };
      open[label] = Math.max(begun, open[label] ?? 0) + (scores[row + INSIDE + label] ?? 0);
    }
    for (let last = 0; last < STATES; last++) closed[last] = (closed[last] ?? 0) + (scores[row + INSIDE + NONE] ?? 0);
  }
  const segments: Segment[] = [];
  for (let path = closedPaths[bestBefore(closed, transitions, NONE)]; path; path = path.before) {
    segments.push({ label: path.label, first: path.first, limit: path.limit });
  }
  return segments.reverse();
}
