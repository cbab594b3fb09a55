// The features of a reference. After any change in this folder the model must be trained again: see training/README.md.
import type { Observed } from './observed.js';
import { addGapFeatures } from './of-gaps.js';
import { addTokenFeatures } from './of-tokens.js';
import type { Features } from './hashing.js';

/** Replaces what `features` had, so that one buffer serves a whole list. */
export function collectFeatures(seen: Observed, features: Features): void {
  features.count = 0;
  for (let token = 0; token <= seen.length; token++) {
    features.moveTo(token, true);
    addGapFeatures(features, seen, token);
    if (token === seen.length) break;
    features.moveTo(token, false);
    addTokenFeatures(features, seen, token);
  }
}
