// Finds the fields of printed references.
import { requiredAsset } from '../../../support/platform.js';
import type { ParsedReference } from './parsed.js';
import { parseWith } from './parser.js';
import { Weights } from './weights.js';

let weights: Weights | undefined;

/** The texts are the references of one list. */
export function parseReferences(texts: readonly string[]): ParsedReference[] {
  if (texts.length === 0) return [];
  return parseWith((weights ??= new Weights(requiredAsset('bibtag', 'training/weights.bin'))), texts);
}
