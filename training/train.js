// Trains the parser of printed references. See README.md.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { byConfidence, byField, outcomesOf } from './accuracy.js';
import { withCleanLabels } from './clean-labels.js';
import { examplesOf, FeatureTable } from './examples.js';
import { Learner } from './learner.js';
import { remixed } from './remix.js';
import { weightsFile } from './weights-file.js';

const SEED = 28;
const ROUNDS = 10;
const CORPORA = ['anystyle', 'grobid'];
/** How many references of each source a round takes. AnyStyle's are few and varied, so they come more than once. */
const IN_ROUND = { anystyle: 1500, grobid: 3000, remixes: 1500, madeUp: 4000 };

const { values: options } = parseArgs({
  options: {
    corpus: { type: 'string', default: '../shared/corpus' },
    weights: { type: 'string', default: join(import.meta.dirname, 'weights.bin') },
    cache: { type: 'string' },
    'hold-out': { type: 'boolean' },
    test: { type: 'boolean' },
  },
});

function readReferences(path) {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

const labelled = (name, part) =>
  readReferences(join(options.corpus, 'references', `${name}.${part}.jsonl`)).map(withCleanLabels);

/** Runs of ten are held out together, since neighbours often come from one list. */
const isHeldOut = (_, index) => options['hold-out'] && Math.floor(index / 10) % 4 === 3;

async function generated() {
  if (options.cache && existsSync(options.cache)) return readReferences(options.cache);
  const { generate } = await import('./generate/index.js');
  const references = await generate({ seed: SEED, count: ROUNDS * IN_ROUND.madeUp, corpus: options.corpus });
  if (options.cache) writeFileSync(options.cache, references.map((parts) => `${JSON.stringify(parts)}\n`).join(''));
  return references;
}

/** Marsaglia's xorshift. It is asked once for each feature at each step, so it has to be quick. */
function randomFrom(seed) {
  const state = Int32Array.of(Math.imul(seed, 0x9e3779b1));
  return () => {
    state[0] ^= state[0] << 13;
    state[0] ^= state[0] >>> 17;
    state[0] ^= state[0] << 5;
    return (state[0] >>> 0) / 2 ** 32;
  };
}

function shuffled(items, random) {
  const keyed = items.map((item) => [random(), item]);
  return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
}

function train(madeUp) {
  const random = randomFrom(SEED);
  const table = new FeatureTable();
  const [anystyle, grobid] = CORPORA.map((name) =>
    labelled(name, 'train').filter((reference, i) => !isHeldOut(reference, i)),
  );
  const remixes = remixed(anystyle, [...anystyle, ...anystyle, ...grobid], ROUNDS * IN_ROUND.remixes, random);
  const sources = Object.entries({ anystyle, grobid, remixes, madeUp }).map(([name, references]) => ({
    examples: examplesOf(shuffled(references, random), table),
    share: IN_ROUND[name],
  }));
  const learner = new Learner(table, random);
  for (let round = 0; round < ROUNDS; round++) {
    const some = sources.flatMap(({ examples, share }) =>
      Array.from({ length: share }, (_, i) => examples[(round * share + i) % examples.length]),
    );
    for (const example of shuffled(some, random)) learner.learn(example);
  }
  return weightsFile(learner);
}

function printAccuracy(file, referencesOf) {
  const outcomes = CORPORA.flatMap((name) => {
    const some = outcomesOf(file, referencesOf(name));
    console.log(name);
    console.table(byField(some));
    return some;
  });
  console.table(byConfidence(outcomes));
}

if (options.test) {
  printAccuracy(readFileSync(options.weights), (name) => labelled(name, 'test'));
} else {
  const file = train(await generated());
  console.log(`${file.length} bytes, after ${Math.round(process.uptime())} s`);
  if (options['hold-out']) printAccuracy(file, (name) => labelled(name, 'train').filter(isHeldOut));
  else writeFileSync(options.weights, file);
}
