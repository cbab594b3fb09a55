// The model's weights, as training/weights-file.js writes them. All numbers are little-endian.
//
//   4 bytes                   the number of features
//   4 for each transition     its weight, as a float
//   4 for each feature        its hash
//   1 for each feature        how many weights it has
//   2 for each weight         its column in a row of scores, and its value in steps, with a sign
import { viewOf } from '../../../support/bytes.js';
import type { FeatureSink } from './features/sink.js';
import { COLUMNS, STATES } from './labels.js';

export const WEIGHT_STEP = 1 / 48;

export class Weights {
  readonly transitions: Float64Array;
  /** An open hash table. A slot is a feature's hash, and then where its weights start, shifted by 8, with their number. */
  private readonly slots: Int32Array;
  private readonly mask: number;
  private readonly pairs: Int8Array;

  constructor(file: Uint8Array) {
    const view = viewOf(file);
    const count = view.getUint32(0, true);
    const hashes = 4 + 4 * STATES * STATES;
    const sizes = hashes + 4 * count;
    this.transitions = Float64Array.from({ length: STATES * STATES }, (_, i) => view.getFloat32(4 + 4 * i, true));
    this.pairs = new Int8Array(file.buffer, file.byteOffset + sizes + count, file.length - sizes - count);
    this.slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(2 * count + 1)));
    this.mask = this.slots.length - 2;
    for (let feature = 0, start = 0; feature < count; feature++) {
      const hash = view.getInt32(hashes + 4 * feature, true);
      const size = file[sizes + feature] ?? 0;
      const slot = this.slotOf(hash);
      this.slots[slot] = hash;
      this.slots[slot + 1] = (start << 8) | size;
      start += 2 * size;
    }
  }

  /** A sink that adds the weights of the features to `scores`. */
  scorer(scores: Float64Array): FeatureSink {
    const { slots, pairs } = this;
    return (token, hash) => {
      const place = slots[this.slotOf(hash) + 1] ?? 0;
      const row = token * COLUMNS;
      for (let pair = place >>> 8, limit = pair + 2 * (place & 255); pair < limit; pair += 2) {
        const i = row + (pairs[pair] ?? 0);
        scores[i] = (scores[i] ?? 0) + (pairs[pair + 1] ?? 0) * WEIGHT_STEP;
      }
    };
  }

  private slotOf(hash: number): number {
    const { slots, mask } = this;
    let slot = (hash >>> 1) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }
}
