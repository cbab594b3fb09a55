// Maximises the likelihood of the right fields with AdaGrad, one reference at a time.
import product from './product.js';

const { BEGINS, COLUMNS, ENDS, INSIDE, Lattice, NONE, OF_GAP, OF_WORDS, STATES } = product;

const RATE = 0.12;
/** A transition has one weight, where a token has dozens that move together. */
const TRANSITION_RATE = 4 * RATE;
/** Added to the sum of squared gradients, so that a first small error does not make a full step. */
const DAMPING = 0.1;
/** Leaving out smaller gradients saves most of the time, and keeps most weights at zero. */
const NEGLIGIBLE = 0.01;
const LEAST_COUNT = 3;
/** The share of all features that is hidden at each step, and of the steps that hide those which name words. */
const DROPOUT = 0.15;
const WORDLESS = 0.2;
/** By how much the right beginnings of fields must beat the wrong ones. */
const MARGIN = 2;

export class Learner {
  transitions = new Float64Array(STATES * STATES);
  #transitionSquares = new Float64Array(STATES * STATES).fill(DAMPING);
  #transitionErrors = new Float64Array(STATES * STATES);
  #lattice = new Lattice();
  #hashes;
  /** Where each feature's weights start, or -1 if it is too rare to have any. */
  #starts;
  #namesWords;
  #weights;
  #squares;
  #random;

  constructor({ hashes, counts }, random) {
    let size = 0;
    this.#hashes = hashes;
    this.#namesWords = Uint8Array.from(hashes, (hash) => hash & OF_WORDS);
    this.#starts = Int32Array.from(hashes, (hash, feature) => {
      const start = size;
      if (counts[feature] < LEAST_COUNT) return -1;
      size += hash & OF_GAP ? INSIDE : STATES;
      return start;
    });
    this.#weights = new Float32Array(size);
    this.#squares = new Float32Array(size).fill(DAMPING);
    this.#random = random;
  }

  learn(example) {
    const shown = this.#shownOf(example);
    const errors = this.#scoresOf(example, shown);
    addMargin(example, errors);
    this.#lattice.setTransitions(this.transitions);
    this.#lattice.setScores(errors);
    this.#lattice.expect(errors, this.#transitionErrors);
    subtractTruth(example, errors, this.#transitionErrors);
    this.#update(example, shown, errors);
    for (let i = 0; i < this.transitions.length; i++) {
      const error = this.#transitionErrors[i];
      this.#transitionSquares[i] += error * error;
      this.transitions[i] -= (TRANSITION_RATE * error) / Math.sqrt(this.#transitionSquares[i]);
    }
  }

  /** Each feature's hash, the column of its first weight, and its weights. */
  *features() {
    for (const [feature, start] of this.#starts.entries()) {
      if (start < 0) continue;
      const hash = this.#hashes[feature];
      const [column, width] = hash & OF_GAP ? [0, INSIDE] : [INSIDE, STATES];
      // In use no feature is hidden, so each must count for less.
      const weights = this.#weights.subarray(start, start + width).map((weight) => weight * (1 - DROPOUT));
      yield { hash, column, weights };
    }
  }

  /** For each feature of the example, where its weights start, or -1 if it is hidden. */
  #shownOf({ features }) {
    const hidesWords = this.#random() < WORDLESS;
    const shown = new Int32Array(features.length);
    for (let i = 0; i < features.length; i++) {
      const isHidden = (hidesWords && this.#namesWords[features[i]]) || this.#random() < DROPOUT;
      shown[i] = isHidden ? -1 : this.#starts[features[i]];
    }
    return shown;
  }

  #scoresOf({ length, limits }, shown) {
    const weights = this.#weights;
    const scores = new Float64Array((length + 1) * COLUMNS);
    for (let place = 0, i = 0; place < limits.length; place++) {
      const first = (place >> 1) * COLUMNS + (place & 1 ? INSIDE : 0);
      const width = place & 1 ? STATES : INSIDE;
      for (; i < limits[place]; i++) {
        const start = shown[i];
        if (start >= 0) for (let k = 0; k < width; k++) scores[first + k] += weights[start + k];
      }
    }
    return scores;
  }

  #update({ limits }, shown, errors) {
    const [weights, squares] = [this.#weights, this.#squares];
    for (let place = 0; place < limits.length; place++) {
      const first = (place >> 1) * COLUMNS + (place & 1 ? INSIDE : 0);
      const width = place & 1 ? STATES : INSIDE;
      for (let k = 0; k < width; k++) {
        const error = errors[first + k];
        if (Math.abs(error) < NEGLIGIBLE) continue;
        for (let i = place > 0 ? limits[place - 1] : 0; i < limits[place]; i++) {
          if (shown[i] < 0) continue;
          const at = shown[i] + k;
          squares[at] += error * error;
          weights[at] -= (RATE * error) / Math.sqrt(squares[at]);
        }
      }
    }
  }
}

/** What is expected, less what is true, is the gradient. */
function subtractTruth({ length, segments }, ofScores, ofTransitions) {
  for (let token = 0; token < length; token++) ofScores[token * COLUMNS + INSIDE + NONE]--;
  let last = NONE;
  for (const { label, first, limit } of segments) {
    ofTransitions[last * STATES + label]--;
    ofScores[first * COLUMNS + BEGINS + label]--;
    ofScores[limit * COLUMNS + ENDS + label]--;
    for (let token = first; token < limit; token++) {
      ofScores[token * COLUMNS + INSIDE + label]--;
      ofScores[token * COLUMNS + INSIDE + NONE]++;
    }
    last = label;
  }
  ofTransitions[last * STATES + NONE]--;
}

/** Handicaps the right beginnings, so that they learn to win clearly. */
function addMargin({ segments }, scores) {
  for (let row = 0; row < scores.length; row += COLUMNS)
    for (let i = 0; i < NONE; i++) scores[row + BEGINS + i] += MARGIN;
  for (const { label, first } of segments) scores[first * COLUMNS + BEGINS + label] -= 2 * MARGIN;
}
