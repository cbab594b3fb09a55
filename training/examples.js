// Turns labelled references into what training works on: numbered features, and the right fields.
import product from './product.js';

const { collectFeatures, Features, identifiersIn, LABELS, Observed, OF_GAP, tokensOf, Vocabulary } = product;

export const textOf = (reference) => reference.map(([, text]) => text).join('');

/** A token belongs to the part in which it starts. What the rules have missed of an identifier is in no field. */
function segmentsOf(reference, tokens) {
  const segments = [];
  let [end, token] = [0, 0];
  for (const [field, text] of reference) {
    const label = LABELS.indexOf(field);
    let segment;
    for (end += text.length; token < tokens.length && tokens[token].start < end; token++) {
      if (label < 0 || tokens[token].identifier) segment = undefined;
      else if (segment) segment.limit++;
      else segments.push((segment = { label, first: token, limit: token + 1 }));
    }
  }
  return segments;
}

/** Gives each hash a number. A Map takes several times as long. */
export class FeatureTable {
  hashes = [];
  counts = [];
  #slots = new Int32Array(2 ** 23).fill(-1);

  count(hash) {
    const mask = this.#slots.length - 2;
    let slot = (hash >>> 1) & mask;
    while (this.#slots[slot] !== hash && this.#slots[slot] !== -1) slot = (slot + 2) & mask;
    if (this.#slots[slot] === -1) {
      if (this.hashes.length > mask / 3) throw new Error('there are too many features for the table');
      this.#slots[slot] = hash;
      this.#slots[slot + 1] = this.hashes.push(hash) - 1;
      this.counts.push(0);
    }
    const feature = this.#slots[slot + 1];
    this.counts[feature]++;
    return feature;
  }
}

/** In an example, `limits` says where the features of each gap and token end, in turn. */
export function examplesOf(references, table) {
  const vocabulary = new Vocabulary();
  const found = new Features();
  return references.map((reference) => {
    const text = textOf(reference);
    const tokens = tokensOf(text, identifiersIn(text));
    collectFeatures(new Observed(text, tokens, vocabulary), found);
    const limits = new Int32Array(2 * tokens.length + 1);
    const features = found.hashes.slice(0, found.count).map((hash, i) => {
      limits[2 * found.tokens[i] + (hash & OF_GAP ? 0 : 1)] = i + 1;
      return table.count(hash);
    });
    return {
      length: tokens.length,
      features,
      limits,
      segments: segmentsOf(reference, tokens),
    };
  });
}
