import type { Answer, Request, Outcome } from '../messages.js';
import { NOT_LOADED } from '../plain-words.js';

/** Runs one job at a time in a worker, so that the page answers meanwhile. */
export class Runner {
  #worker: Worker | undefined;
  #settle: ((outcome?: Outcome) => void) | undefined;

  /** Nothing comes of a job that is stopped, as it is by the next one. */
  run(job: Request, onPage?: (number: number) => void): Promise<Outcome | undefined> {
    this.stop();
    const worker = (this.#worker ??= new Worker(new URL('worker.js', import.meta.url), { type: 'module' }));
    return new Promise((resolve) => {
      const settle = (this.#settle = (outcome?: Outcome): void => {
        this.#settle = undefined;
        resolve(outcome);
      });
      worker.onmessage = ({ data }: MessageEvent<Answer>): void => {
        if ('page' in data) onPage?.(data.page);
        else {
          // A worker remembers a script that it could not fetch, so only a new one can try again.
          if (data.diagnostics.some(({ message }) => message === NOT_LOADED)) this.#discard();
          settle(data);
        }
      };
      worker.onerror = (): void => {
        this.#discard();
        settle({ diagnostics: [{ severity: 'error', message: NOT_LOADED }] });
      };
      worker.postMessage(job);
    });
  }

  stop(): void {
    if (!this.#settle) return;
    this.#discard();
    this.#settle();
  }

  get isBusy(): boolean {
    return this.#settle !== undefined;
  }

  #discard(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
