import { tell } from './terminal.js';

/** In milliseconds. A short run shows nothing. */
const DELAY = 700;
const INTERVAL = 100;
/** Reading has no steps to count, so a large input is announced before it. */
const LARGE_INPUT = 4_000_000;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\u001b[K';

/** One line on a terminal that says how far a long run has come. */
export class Progress {
  #next = Date.now() + DELAY;
  #isShown = false;

  constructor(readonly isWanted: boolean) {}

  reading(bytes: number): void {
    if (bytes > LARGE_INPUT) this.#show(`reading ${Math.round(bytes / 1e6)} MB`);
  }

  page(number: number): void {
    if (Date.now() < this.#next) return;
    this.#next = Date.now() + INTERVAL;
    this.#show(`page ${number}`);
  }

  files(done: number, total: number, failed: number): void {
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
    this.#show(`[${bar}] ${done} of ${total} files${failed > 0 ? `, ${failed} failed` : ''}`);
  }

  clear(): void {
    if (this.#isShown) tell(CLEAR_LINE);
    this.#isShown = false;
  }

  #show(text: string): void {
    if (!this.isWanted || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    // A line that wraps could not be cleared.
    tell(CLEAR_LINE + `bibtag: ${text}…`.slice(0, (process.stderr.columns || Infinity) - 1));
    this.#isShown = true;
  }
}
