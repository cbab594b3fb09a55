// A command runs once, so V8 should spend less on making code fast than it does for a server. The library never does this.
import { setFlagsFromString } from 'node:v8';

/** In bytes. A smaller job is over before optimised code would repay its making, unless it runs TeX or citeproc. */
const SMALL_INPUT = 250_000;

const FLAGS = [
  // HarfBuzz runs too briefly to repay a second, optimising compilation, and most of it never runs.
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
  '--wasm-lazy-validation',
  // Hot functions are optimised sooner, and more cheaply.
  '--interrupt-budget=60000',
  '--no-turbo-inlining',
  // Otherwise V8 throws optimised code away when it finds that the entries are long-lived.
  '--no-allocation-site-pretenuring',
  // A pattern is compiled once, and not first for an interpreter. `--no-regexp-tier-up` crashes V8 on one that has run before.
  '--regexp-tier-up-ticks=0',
];

/** With fewer collections of new objects, a small job ends before V8 sees a reason for a full one. */
const FOR_LARGE_INPUT = ['--semi-space-growth-factor=4'];
const FOR_SMALL_INPUT = ['--no-turbofan', ...FOR_LARGE_INPUT];
/** TeX and citeproc have so many warm functions that optimising all of them would take a core of its own. */
const FOR_INTERPRETERS = ['--interrupt-budget=200000'];

let isTuned = false;

/** Call it when Node's own modules have been loaded: it finds their compiled code only under its first flags. */
export function tuneFor(inputSize: number): void {
  // Other versions may not know these flags, and would complain.
  if (isTuned || !process.versions.v8.startsWith('11.')) return;
  isTuned = true;
  const more = inputSize === Infinity ? FOR_INTERPRETERS : inputSize < SMALL_INPUT ? FOR_SMALL_INPUT : FOR_LARGE_INPUT;
  for (const flag of [...FLAGS, ...more]) setFlagsFromString(flag);
}
