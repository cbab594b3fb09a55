// The probabilities of a linear-chain conditional random field, by the forward-backward algorithm.
//
// A reading of a reference is a row of fields, with or without other tokens between them. Its score adds up, for each field,
// the scores for beginning, for each token inside and for ending, and that of the transition from the field before it. So
// between fields the chain remembers the last one: the state after "Title. In" differs from that after "Author. In".
import { BEGINS, COLUMNS, ENDS, INSIDE, NONE, STATES, type Segment } from './labels.js';

// For each token and label, a row of `sums` has the weight of all the ways…
/** …from the start to the gap before the token, where the last field had that label and is over. */
const TO_CLOSED = 0;
/** …from the start to a field that begins with the token, without the token's own factor. */
const TO_BEGUN = STATES;
/** …from the start through the token, which is in such a field. */
const TO_INSIDE = 2 * STATES;
/** …from where TO_CLOSED leads to the end. */
const FROM_CLOSED = 3 * STATES;
/** …from where TO_INSIDE leads to the end. */
const FROM_INSIDE = 4 * STATES;
const SUMS = 5 * STATES;

/** It keeps its memory from one reference to the next. */
export class Lattice {
  private length = 0;
  /** The exponentials of the scores. Those for being inside are scaled, so that all readings together weigh 1. */
  private factors = new Float64Array(0);
  private sums = new Float64Array(0);
  private readonly steps = new Float64Array(STATES * STATES);

  /** `transitions` has a row for each label that is left, and a column for each that is entered. */
  setTransitions(transitions: Float64Array): void {
    for (let i = 0; i < transitions.length; i++) this.steps[i] = Math.exp(transitions[i] ?? 0);
  }

  setScores(scores: Float64Array): void {
    this.length = scores.length / COLUMNS - 1;
    if (this.factors.length < scores.length) {
      this.factors = new Float64Array(2 * scores.length);
      this.sums = new Float64Array(2 * (this.length + 1) * SUMS);
    }
    this.sums.fill(0, 0, (this.length + 1) * SUMS);
    for (let i = 0; i < scores.length; i++) this.factors[i] = Math.exp(scores[i] ?? 0);
    this.forward();
    this.backward();
  }

  /** That exactly these tokens are a field with this label. */
  probabilityOf({ label, first, limit }: Segment): number {
    const { factors, sums } = this;
    let weight = sums[first * SUMS + TO_BEGUN + label] ?? 0;
    for (let token = first; token < limit; token++) weight *= factors[token * COLUMNS + INSIDE + label] ?? 0;
    return weight * (factors[limit * COLUMNS + ENDS + label] ?? 0) * (sums[limit * SUMS + FROM_CLOSED + label] ?? 0);
  }

  /** Writes, in the place of each score and each transition, how often a reading is expected to use it. Training needs that. */
  expect(ofScores: Float64Array, ofTransitions: Float64Array): void {
    const { factors, sums, steps, length } = this;
    ofScores.fill(0);
    ofTransitions.fill(0);
    const addTransitions = (at: number, label: number, rest: number): void => {
      for (let last = 0, i = label; last < STATES; last++, i += STATES) {
        ofTransitions[i] = (ofTransitions[i] ?? 0) + (sums[at + TO_CLOSED + last] ?? 0) * (steps[i] ?? 0) * rest;
      }
    };
    for (let token = 0, row = 0, at = 0; token < length; token++, row += COLUMNS, at += SUMS) {
      let outside = 1;
      for (let label = 0; label < NONE; label++) {
        const to = sums[at + TO_INSIDE + label] ?? 0;
        const from = sums[at + FROM_INSIDE + label] ?? 0;
        const rest = (factors[row + INSIDE + label] ?? 0) * from;
        const begins = (sums[at + TO_BEGUN + label] ?? 0) * rest;
        const ending = row + COLUMNS + ENDS + label;
        ofScores[row + INSIDE + label] = to * from;
        ofScores[row + BEGINS + label] = begins;
        ofScores[ending] = to * (factors[ending] ?? 0) * (sums[at + SUMS + FROM_CLOSED + label] ?? 0);
        outside -= to * from;
        if (begins > 1e-6) addTransitions(at, label, (factors[row + BEGINS + label] ?? 0) * rest);
      }
      ofScores[row + INSIDE + NONE] = outside;
    }
    addTransitions(length * SUMS, NONE, 1 / this.entering(length * SUMS, NONE));
  }

  private entering(at: number, label: number): number {
    const { sums, steps } = this;
    let sum = 0;
    for (let last = 0; last < STATES; last++) {
      sum += (sums[at + TO_CLOSED + last] ?? 0) * (steps[last * STATES + label] ?? 0);
    }
    return sum;
  }

  private forward(): void {
    const { factors, sums, length } = this;
    sums[TO_CLOSED + NONE] = 1;
    for (let token = 0, row = 0, at = 0; token < length; token++, row += COLUMNS, at += SUMS) {
      const outside = factors[row + INSIDE + NONE] ?? 0;
      let total = (sums[at + TO_CLOSED + NONE] ?? 0) * outside;
      for (let label = 0; label < NONE; label++) {
        const beginning = factors[row + BEGINS + label] ?? 0;
        const begun = beginning > 0 ? this.entering(at, label) * beginning : 0;
        const continued = token > 0 ? (sums[at - SUMS + TO_INSIDE + label] ?? 0) : 0;
        const inside = (begun + continued) * (factors[row + INSIDE + label] ?? 0);
        sums[at + TO_BEGUN + label] = begun;
        sums[at + TO_INSIDE + label] = inside;
        total += inside + (sums[at + TO_CLOSED + label] ?? 0) * outside;
      }
      const scale = 1 / total;
      for (let label = 0; label < STATES; label++) {
        const inside = (sums[at + TO_INSIDE + label] ?? 0) * scale;
        sums[at + TO_INSIDE + label] = inside;
        factors[row + INSIDE + label] = (factors[row + INSIDE + label] ?? 0) * scale;
        sums[at + SUMS + TO_CLOSED + label] =
          (sums[at + TO_CLOSED + label] ?? 0) * outside * scale + inside * (factors[row + COLUMNS + ENDS + label] ?? 0);
      }
    }
  }

  private backward(): void {
    const { factors, sums, steps, length } = this;
    const total = this.entering(length * SUMS, NONE);
    for (let last = 0; last < STATES; last++) {
      sums[length * SUMS + FROM_CLOSED + last] = (steps[last * STATES + NONE] ?? 0) / total;
    }
    for (let token = length - 1; token >= 0; token--) {
      const row = token * COLUMNS;
      const at = token * SUMS;
      for (let last = 0; last < STATES; last++) {
        sums[at + FROM_CLOSED + last] =
          (factors[row + INSIDE + NONE] ?? 0) * (sums[at + SUMS + FROM_CLOSED + last] ?? 0);
      }
      for (let label = 0; label < NONE; label++) {
        const from =
          (factors[row + COLUMNS + ENDS + label] ?? 0) * (sums[at + SUMS + FROM_CLOSED + label] ?? 0) +
          (factors[row + COLUMNS + INSIDE + label] ?? 0) * (sums[at + SUMS + FROM_INSIDE + label] ?? 0);
        sums[at + FROM_INSIDE + label] = from;
        const begun = (factors[row + BEGINS + label] ?? 0) * (factors[row + INSIDE + label] ?? 0) * from;
        if (begun === 0) continue;
        for (let last = 0; last < STATES; last++) {
          const i = at + FROM_CLOSED + last;
          sums[i] = (sums[i] ?? 0) + (steps[last * STATES + label] ?? 0) * begun;
        }
      }
    }
  }
}
