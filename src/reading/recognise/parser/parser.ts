// Reads the references of a list with a given set of weights.
import { collectFeatures } from './features/index.js';
import { Observed, Vocabulary } from './features/observed.js';
import { Features } from './features/hashing.js';
import { identifiersIn, type Identifier } from './identifiers.js';
import { BEGINS, COLUMNS, INSIDE, LABELS, NONE, type Segment } from './labels.js';
import { Lattice } from './lattice.js';
import { ListStyle } from './list-style.js';
import type { ParsedField, ParsedFieldName, ParsedReference } from './parsed.js';
import { tokensOf, type Token } from './tokens.js';
import { valueRange } from './values.js';
import { bestSegments } from './viterbi.js';
import type { Weights } from './weights.js';

/** A field with less confidence is unsure. Only about half of those are right, as `training/train.js --hold-out` shows. */
const SURE = 0.6;
/** A reference whose fields all have this much shows the list's style. Any other is read again in the light of that. */
const CLEAR = 0.9;

/** In characters. A longer text is no reference, and would take much memory, so only its identifiers are found. */
const LONGEST = 100_000;

/** How far a beginning's score may fall short of the token's best. */
const HOPELESS = 6;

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

/** Most fields cannot begin at most tokens, and ruling that out spares most of the chain's work. */
function forbidHopelessBeginnings(scores: Float64Array): void {
  for (let row = 0; row < scores.length; row += COLUMNS) {
    let best = -Infinity;
    for (let label = 0; label <= NONE; label++) best = Math.max(best, scores[row + INSIDE + label] ?? 0);
    for (let label = 0; label < NONE; label++) {
      const score = (scores[row + BEGINS + label] ?? 0) + (scores[row + INSIDE + label] ?? 0);
      if (score < best - HOPELESS) scores[row + BEGINS + label] = -Infinity;
    }
  }
}

function scored(text: string, weights: Weights, vocabulary: Vocabulary, features: Features): Scored {
  const identifiers = identifiersIn(text);
  const tokens = text.length > LONGEST ? [] : tokensOf(text, identifiers);
  const seen = new Observed(text, tokens, vocabulary);
  collectFeatures(seen, features);
  const scores = weights.scoresOf(features, tokens.length);
  forbidHopelessBeginnings(scores);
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

interface Reading {
  readonly segments: readonly Segment[];
  /** In the order of the text, however doubtful. */
  readonly fields: readonly ParsedField[];
}

function readingOf(
  { text, identifiers, tokens, scores }: Scored,
  transitions: Float64Array,
  lattice: Lattice,
): Reading {
  lattice.setScores(scores);
  const segments = bestSegments(scores, transitions);
  const fields: ParsedField[] = identifiers.map(({ name, start, end }) => ({ name, start, end, confidence: 1 }));
  let taken = 0;
  for (const segment of segments) {
    const { label, first, limit } = segment;
    const name = LABELS[label] ?? 'note';
    const words = { start: tokens[first]?.start ?? 0, end: tokens[limit - 1]?.end ?? 0 };
    const room = { start: Math.max(taken, tokens[first - 1]?.end ?? 0), end: tokens[limit]?.start ?? text.length };
    const { start, end } = valueRange(text, name, words, room);
    fields.push({ name, start, end, confidence: confidenceIn(segment, lattice) });
    taken = end;
  }
  return { segments, fields: fields.sort((a, b) => a.start - b.start) };
}

const isClear = (fields: readonly ParsedField[]): boolean => fields.every(({ confidence }) => confidence >= CLEAR);

/** A work has one title, so a second after other fields is a remark, or the start of another reference. */
function isSure(field: ParsedField, index: number, fields: readonly ParsedField[]): boolean {
  const isLaterTitle =
    field.name === 'title' &&
    fields[index - 1]?.name !== 'title' &&
    fields.findIndex(({ name, confidence }) => name === 'title' && confidence >= SURE) < index;
  return field.confidence >= SURE && !isLaterTitle;
}

export function parseWith(weights: Weights, texts: readonly string[]): ParsedReference[] {
  const vocabulary = new Vocabulary();
  const features = new Features();
  const lattice = new Lattice();
  const style = new ListStyle();
  lattice.setTransitions(weights.transitions);
  const firstReadings = texts.map((text) => {
    const reference = scored(text, weights, vocabulary, features);
    const { segments, fields } = readingOf(reference, weights.transitions, lattice);
    if (isClear(fields)) style.learn(reference.seen, segments);
    return { text, fields };
  });

  const { isUniform } = style;
  const transitions = style.adjustedTransitions(weights.transitions);
  lattice.setTransitions(transitions);
  const readAgain = (text: string): readonly ParsedField[] => {
    const reference = scored(text, weights, vocabulary, features);
    style.adjustScores(reference.seen, reference.scores);
    return readingOf(reference, transitions, lattice).fields;
  };
  return firstReadings.map(({ text, fields }) => {
    const all = isUniform && !isClear(fields) ? readAgain(text) : fields;
    return {
      fields: all.filter(isSure),
      unsure: all.filter((field, index) => !isSure(field, index, all)),
    };
  });
}
