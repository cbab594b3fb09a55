// The features of a reference. After any change in this folder the model must be trained again: see training/README.md.
import type { Observed } from './observed.js';
import { addGapFeatures } from './of-gaps.js';
import { addTokenFeatures } from './of-tokens.js';
import { Features, type FeatureSink } from './sink.js';

export function emitFeatures(seen: Observed, sink: FeatureSink): void {
  const features = new Features(sink);
  for (let token = 0; token <= seen.length; token++) {
    features.moveTo(token, true);
    addGapFeatures(features, seen, token);
    if (token === seen.length) break;
    features.moveTo(token, false);
    addTokenFeatures(features, seen, token);
  }
}
