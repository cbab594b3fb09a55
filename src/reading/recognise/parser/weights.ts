// The model's weights, as training/weights-file.js writes them. All numbers are little-endian.
//
//   4 bytes                   the number of features
//   4 for each transition     its weight, as a float
//   4 for each feature        its hash
//   1 for each feature        how many weights it has
//   2 for each weight         its column in a row of scores, and its value in steps, with a sign
import { viewOf } from '../../../support/bytes.js';
import type { Features } from './features/hashing.js';
import { COLUMNS, STATES } from './labels.js';

export const WEIGHT_STEP = 1 / 48;

export class Weights {
  readonly transitions: Float64Array;
  /** An open hash table. A slot is a feature's hash, and then where its weights start, shifted by 8, with their number. */
  private readonly slots: Int32Array;
  private readonly mask: number;
  private readonly pairs: Int16Array;

  constructor(file: Uint8Array) {
    const view = viewOf(file);
    const count = view.getUint32(0, true);
    const hashes = 4 + 4 * STATES * STATES;
    const sizes = hashes + 4 * count;
    this.transitions = Float64Array.from({ length: STATES * STATES }, (_, i) => view.getFloat32(4 + 4 * i, true));
    this.pairs = new Int16Array((file.length - sizes - count) / 2);
    for (let i = 0; i < this.pairs.length; i++) this.pairs[i] = view.getInt16(sizes + count + 2 * i, true);
    this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(2 * count + 1)));
    this.mask = this.slots.length - 2;
    for (let feature = 0, start = 0; feature < count; feature++) {
      const hash = view.getInt32(hashes + 4 * feature, true);
      const size = file[sizes + feature] ?? 0;
      const slot = this.slotOf(hash);
      this.slots[slot] = hash;
      this.slots[slot + 1] = (start << 8) | size;
      start += size;
    }
  }

  /** A row of scores for each token, and one for the end. */
  scoresOf({ hashes, tokens, count }: Features, length: number): Float64Array {
    const { slots, pairs } = this;
    const sums = new Int32Array((length + 1) * COLUMNS);
    // In a loop of their own, the look-ups wait for memory side by side.
    const places = new Int32Array(count);
    for (let feature = 0; feature < count; feature++)
      places[feature] = slots[this.slotOf(hashes[feature] ?? 0) + 1] ?? 0;
    for (let feature = 0; feature < count; feature++) {
      const place = places[feature] ?? 0;
      const row = (tokens[feature] ?? 0) * COLUMNS;
      for (let pair = place >> 8, limit = pair + (place & 255); pair < limit; pair++) {
        const both = pairs[pair] ?? 0;
        const i = row + (both & 255);
        sums[i] = (sums[i] ?? 0) + (both >> 8);
      }
    }
    const scores = new Float64Array(sums.length);
    for (let i = 0; i < sums.length; i++) scores[i] = (sums[i] ?? 0) * WEIGHT_STEP;
    return scores;
  }

  private slotOf(hash: number): number {
    const { slots, mask } = this;
    let slot = (hash >>> 1) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }
}
