import { tell } from './terminal.js';

/** In milliseconds. A short run shows nothing. */
const DELAY = 700;
const INTERVAL = 100;
/** Reading has no steps to count, so a large input is announced before it. */
const LARGE_INPUT = 4_000_000;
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

  clear(): void {
    if (this.#isShown) tell(CLEAR_LINE);
    this.#isShown = false;
  }

  #show(text: string): void {
    if (!this.isWanted || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    tell(`${CLEAR_LINE}bibtag: ${text}…`);
    this.#isShown = true;
  }
}
