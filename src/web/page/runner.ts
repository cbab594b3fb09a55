import type { Answer, Request, Outcome } from '../messages.js';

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
        else settle(data);
      };
      worker.onerror = (): void => {
        this.#worker = undefined;
        settle({ diagnostics: [{ severity: 'error', message: 'the job could not be run; load the page again' }] });
      };
      worker.postMessage(job);
    });
  }

  stop(): void {
    if (!this.#settle) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#settle();
  }
}
