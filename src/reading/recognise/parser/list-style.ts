// The habits of one list, learnt from the references that were read with confidence, to settle doubts in the others.
import type { Observed } from './features/observed.js';
import { BEGINS, COLUMNS, ENDS, NONE, STATES, type Segment } from './labels.js';

/** What is done in this share of the cases starts to count as a habit. */
const USUAL = 0.5;
/** In a list of one style, at least this share of the marks around the fields are the usual ones. */
const UNIFORM = 0.7;
/** So many cases are assumed to have gone otherwise, so that a few references make no habit. */
const DOUBT = 2;
/** What a habit without exception adds to a score. */
const WEIGHT = 2;

class Tally {
  private readonly counts = new Map<number, number>();
  private usual = -1;
  total = 0;
  /** How often the usual choice was made. */
  most = 0;

  add(choice: number): void {
    const count = (this.counts.get(choice) ?? 0) + 1;
    this.counts.set(choice, count);
    this.total++;
    if (count > this.most) [this.most, this.usual] = [count, choice];
  }

  /** For the usual choice, and against one that was never made. */
  scoreOf(choice: number): number {
    const strength = (WEIGHT * (this.most / (this.total + DOUBT) - USUAL)) / (1 - USUAL);
    if (strength <= 0) return 0;
    return choice === this.usual ? strength : this.counts.has(choice) ? 0 : -strength;
  }
}

const tallies = (): Tally[] => Array.from({ length: STATES }, () => new Tally());

export class ListStyle {
  // For each label: the marks before such a field, the marks after it, and the next field's label.
  private readonly openings = tallies();
  private readonly closings = tallies();
  private readonly successors = tallies();

  learn(seen: Observed, segments: readonly Segment[]): void {
    let last: number = NONE;
    for (const { label, first, limit } of segments) {
      this.openings[label]?.add(seen.gap(first).marks);
      this.closings[label]?.add(seen.gap(limit).marks);
      this.successors[last]?.add(label);
      last = label;
    }
    this.successors[last]?.add(NONE);
  }

  /** A list that was put together from many styles has no habits, whatever happens to be frequent in it. */
  get isUniform(): boolean {
    const all = [...this.openings, ...this.closings];
    const usual = all.reduce((sum, { most }) => sum + most, 0);
    return usual > UNIFORM * all.reduce((sum, { total }) => sum + total, 0);
  }

  adjustScores(seen: Observed, scores: Float64Array): void {
    for (let token = 0; token <= seen.length; token++) {
      const { marks } = seen.gap(token);
      for (let label = 0; label < NONE; label++) {
        const at = token * COLUMNS + label;
        scores[at + BEGINS] = (scores[at + BEGINS] ?? 0) + (this.openings[label]?.scoreOf(marks) ?? 0);
        scores[at + ENDS] = (scores[at + ENDS] ?? 0) + (this.closings[label]?.scoreOf(marks) ?? 0);
      }
    }
  }

  adjustedTransitions(transitions: Float64Array): Float64Array {
    return transitions.map((weight, i) => weight + (this.successors[Math.floor(i / STATES)]?.scoreOf(i % STATES) ?? 0));
  }
}
