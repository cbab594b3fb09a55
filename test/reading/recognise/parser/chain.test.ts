import { expect, test } from '@jest/globals';
import { BEGINS, COLUMNS, ENDS, INSIDE, NONE, STATES } from '../../../../src/reading/recognise/parser/labels.js';
import { Lattice } from '../../../../src/reading/recognise/parser/lattice.js';
import { bestSegments } from '../../../../src/reading/recognise/parser/viterbi.js';

/** The other labels are forbidden, so that all readings can be listed. */
const ALLOWED = [0, 3, NONE - 1];

function chain(length, seed) {
  let state = seed;
  const random = () => ((state = (state * 48271) % 2147483647) % 6007) / 1000 - 3;
  const isForbidden = (column) => column >= INSIDE && ![...ALLOWED, NONE].includes(column - INSIDE);
  return {
    scores: Float64Array.from({ length: (length + 1) * COLUMNS }, (_, i) =>
      isForbidden(i % COLUMNS) ? -Infinity : random(),
    ),
    transitions: Float64Array.from({ length: STATES * STATES }, random),
  };
}

function* segmentations(first, length) {
  if (first === length) return yield [];
  yield* segmentations(first + 1, length);
  for (let limit = first + 1; limit <= length; limit++) {
    for (const rest of segmentations(limit, length))
      for (const label of ALLOWED) yield [{ label, first, limit }, ...rest];
  }
}

/** Each reading, with the scores and transitions that it uses, and its probability. */
function allReadings(length, { scores, transitions }) {
  const readings = [...segmentations(0, length)].map((segments) => {
    const labelAt = (token) => segments.find(({ first, limit }) => first <= token && token < limit)?.label ?? NONE;
    const cells = [
      ...Array.from({ length }, (_, token) => token * COLUMNS + INSIDE + labelAt(token)),
      ...segments.flatMap(({ label, first, limit }) => [
        first * COLUMNS + BEGINS + label,
        limit * COLUMNS + ENDS + label,
      ]),
    ];
    const labels = [NONE, ...segments.map(({ label }) => label), NONE];
    const steps = labels.slice(1).map((label, i) => labels[i] * STATES + label);
    const score = [...cells.map((i) => scores[i]), ...steps.map((i) => transitions[i])].reduce((a, b) => a + b);
    return { segments, cells, steps, weight: Math.exp(score) };
  });
  const total = readings.reduce((sum, { weight }) => sum + weight, 0);
  return readings.map((reading) => ({ ...reading, probability: reading.weight / total }));
}

// One lattice serves for all, as it does for a list, with a short reference after a long one.
const lattice = new Lattice();
const CASES = [4, 0, 5, 1, 3, 2, 4].map((length, i) => [length, i + 1]);

test.each(CASES)('Viterbi finds the best of all readings of %i tokens (seed %i)', (length, seed) => {
  const { scores, transitions } = chain(length, seed);
  const [best] = allReadings(length, { scores, transitions }).sort((a, b) => b.weight - a.weight);
  expect(bestSegments(scores, transitions)).toEqual(best.segments);
});

test.each(CASES)('the marginals of %i tokens are the sums over all readings (seed %i)', (length, seed) => {
  const { scores, transitions } = chain(length, seed);
  const wanted = { scores: new Float64Array(scores.length), transitions: new Float64Array(transitions.length) };
  const ofSegments = new Map();
  for (const { segments, cells, steps, probability } of allReadings(length, { scores, transitions })) {
    for (const i of cells) wanted.scores[i] += probability;
    for (const i of steps) wanted.transitions[i] += probability;
    for (const key of segments.map((segment) => JSON.stringify(segment))) {
      ofSegments.set(key, (ofSegments.get(key) ?? 0) + probability);
    }
  }

  lattice.setTransitions(transitions);
  lattice.setScores(scores);
  for (const [key, probability] of ofSegments)
    expect(lattice.probabilityOf(JSON.parse(key))).toBeCloseTo(probability, 9);
  const found = { scores: new Float64Array(scores.length), transitions: new Float64Array(transitions.length) };
  lattice.expect(found.scores, found.transitions);
  for (const part of ['scores', 'transitions']) {
    expect(Math.max(...found[part].map((value, i) => Math.abs(value - wanted[part][i])))).toBeLessThan(1e-5);
  }
});
