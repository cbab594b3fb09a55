// A command runs once, so V8 should spend less on making code fast than it does for a server. The library never does this.
import { setFlagsFromString } from 'node:v8';

/** In bytes. A smaller job is over before optimised code would repay its making. */
const SMALL_INPUT = 250_000;
/** In bytes. Below this, Node 24's quick optimiser, Maglev, does better alone than with TurboFan, its thorough one. */
const LARGE_INPUT = 10_000_000;

const FLAGS = [
  // HarfBuzz runs too briefly to repay a second, optimising compilation, and most of it never runs.
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
  '--wasm-lazy-validation',
  // Hot functions are optimised more cheaply.
  '--no-turbo-inlining',
  // Otherwise V8 throws optimised code away when it finds that the entries are long-lived.
  '--no-allocation-site-pretenuring',
  // A pattern is compiled once, and not first for an interpreter. `--no-regexp-tier-up` crashes V8 on one that has run before.
  '--regexp-tier-up-ticks=0',
  // With fewer collections of new objects, a small job ends before V8 sees a reason for a full one.
  '--semi-space-growth-factor=4',
];

function optimisersFor(inputSize: number): string[] {
  if (inputSize < SMALL_INPUT) return ['--no-turbofan', '--no-maglev'];
  return inputSize < LARGE_INPUT && process.versions.v8.startsWith('13.') ? ['--no-turbofan'] : [];
}

/**
 * Call it when Node's own modules have been loaded: Node finds their compiled code only under its first flags.
 * A job that runs TeX, citeproc or the parser of printed references has the size `Infinity`.
 */
export function tuneFor(inputSize: number, more: readonly string[] = []): void {
  // Those are the V8s of Node 20 to 24. Another may not know these flags, and would complain.
  if (!/^1[123]\./.test(process.versions.v8)) return;
  for (const flag of [...FLAGS, ...optimisersFor(inputSize), ...more]) setFlagsFromString(flag);
}

/** All that is read from a PDF stays in use to the end, and V8 would let such a heap grow fourfold between full collections. */
export function tuneForRetagging(): void {
  tuneFor(Infinity, ['--heap-growing-percent=50']);
}
