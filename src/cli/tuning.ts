// A command runs once, so V8 should spend less on making code fast than it does for a server. The library never does this.
import { setFlagsFromString } from 'node:v8';

/** In bytes. A smaller job is over before optimised code would repay its making. */
const SMALL_INPUT = 250_000;

/** Call it when Node's own modules have been loaded: it finds their compiled code only under its first flags. */
export function tuneFor(inputSize: number): void {
  // Other versions may not know these flags, and would complain.
  if (!process.versions.v8.startsWith('11.')) return;
  const flags = [
    '--no-wasm-dynamic-tiering',
    '--no-wasm-tier-up',
    '--no-turbo-inlining',
    '--no-allocation-site-pretenuring',
    '--interrupt-budget=60000',
  ];
  if (inputSize < SMALL_INPUT) flags.push('--no-turbofan', '--no-regexp-tier-up');
  for (const flag of flags) setFlagsFromString(flag);
}
