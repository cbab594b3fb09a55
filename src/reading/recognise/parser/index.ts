// Finds the fields of printed references.
import { identifiersIn } from './identifiers.js';
import type { ParsedReference } from './parsed.js';

/** The texts are the references of one list. */
export function parseReferences(texts: readonly string[]): ParsedReference[] {
  return texts.map((text) => ({
    fields: identifiersIn(text).map(({ name, start, end }) => ({ name, start, end, confidence: 1 })),
    unsure: [],
  }));
}
