// Prunes and rounds the weights, and writes them as src/reading/recognise/parser/weights.ts describes.
import product from './product.js';

const { WEIGHT_STEP } = product;

const LEAST_WEIGHT = 0.08;
/** Training makes the model too sure of itself. With this, a confidence is about the share of such fields that are right. */
const CAUTION = 0.65;

export function weightsFile(learner) {
  const [hashes, sizes, pairs] = [[], [], []];
  for (const { hash, column, weights } of learner.features()) {
    const before = pairs.length;
    weights.forEach((weight, i) => {
      if (Math.abs(weight) < LEAST_WEIGHT) return;
      pairs.push(column + i, Math.max(-127, Math.min(127, Math.round((weight * CAUTION) / WEIGHT_STEP))));
    });
    if (pairs.length === before) continue;
    hashes.push(hash);
    sizes.push((pairs.length - before) / 2);
  }
  const numbers = Buffer.alloc(4 * (1 + learner.transitions.length + hashes.length));
  let at = numbers.writeUInt32LE(hashes.length);
  for (const weight of learner.transitions) at = numbers.writeFloatLE(weight * CAUTION, at);
  for (const hash of hashes) at = numbers.writeInt32LE(hash, at);
  return Buffer.concat([numbers, Buffer.from(sizes), Buffer.from(pairs)]);
}
