// Reads the references of a list with a given set of weights.
import { emitFeatures } from './features/index.js';
import { Observed, Vocabulary } from './features/observed.js';
import { identifiersIn, type Identifier } from './identifiers.js';
import { COLUMNS, INSIDE, LABELS, NONE, type Segment } from './labels.js';
import { Lattice } from './lattice.js';
import type { ParsedField, ParsedFieldName, ParsedReference } from './parsed.js';
import { tokensOf, type Token } from './tokens.js';
import { valueRange } from './values.js';
import { bestSegments } from './viterbi.js';
import type { Weights } from './weights.js';

/** A field with less confidence is unsure. `training/train.js --hold-out` shows how often such fields are right. */
const SURE = 0.5;

/** A doubt between these is none about where the field is, or what it is for. */
const KIN: Partial<Record<ParsedFieldName, ParsedFieldName>> = {
  journaltitle: 'booktitle',
  booktitle: 'journaltitle',
  publisher: 'institution',
  institution: 'publisher',
};

interface Scored {
  readonly text: string;
  readonly identifiers: readonly Identifier[];
  readonly tokens: readonly Token[];
  readonly seen: Observed;
  readonly scores: Float64Array;
}

function scored(text: string, weights: Weights, vocabulary: Vocabulary): Scored {
  const identifiers = identifiersIn(text);
  const tokens = tokensOf(text, identifiers);
  const seen = new Observed(text, tokens, vocabulary);
  const scores = new Float64Array((tokens.length + 1) * COLUMNS);
  emitFeatures(seen, weights.scorer(scores));
  tokens.forEach(({ identifier }, token) => {
    if (identifier) scores.fill(-Infinity, token * COLUMNS + INSIDE, token * COLUMNS + INSIDE + NONE);
  });
  return { text, identifiers, tokens, seen, scores };
}

function confidenceIn(segment: Segment, lattice: Lattice): number {
  const kin = KIN[LABELS[segment.label] ?? 'note'];
  const ofKin = kin ? lattice.probabilityOf({ ...segment, label: LABELS.findIndex((name) => name === kin) }) : 0;
  return Math.min(1, lattice.probabilityOf(segment) + ofKin);
}

function referenceOf(
  { text, identifiers, tokens, scores }: Scored,
  weights: Weights,
  lattice: Lattice,
): ParsedReference {
  lattice.setScores(scores);
  const all: ParsedField[] = identifiers.map(({ name, start, end }) => ({ name, start, end, confidence: 1 }));
  let taken = 0;
  for (const segment of bestSegments(scores, weights.transitions)) {
    const { label, first, limit } = segment;
    const name = LABELS[label] ?? 'note';
    const words = { start: tokens[first]?.start ?? 0, end: tokens[limit - 1]?.end ?? 0 };
    const room = { start: Math.max(taken, tokens[first - 1]?.end ?? 0), end: tokens[limit]?.start ?? text.length };
    const { start, end } = valueRange(text, name, words, room);
    all.push({ name, start, end, confidence: confidenceIn(segment, lattice) });
    taken = end;
  }
  all.sort((a, b) => a.start - b.start);
  return {
    fields: all.filter(({ confidence }) => confidence >= SURE),
    unsure: all.filter(({ confidence }) => confidence < SURE),
  };
}

export function parseWith(weights: Weights, texts: readonly string[]): ParsedReference[] {
  const vocabulary = new Vocabulary();
  const lattice = new Lattice();
  lattice.setTransitions(weights.transitions);
  return texts.map((text) => referenceOf(scored(text, weights, vocabulary), weights, lattice));
}
