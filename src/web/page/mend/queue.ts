import type { Given, JobName, Made, MendAnswer, MendRequest } from '../../mend-messages.js';

export class Stopped extends Error {}

/** Runs jobs in a worker, one after the other. Stopping one leaves the others as they are. */
export class Queue {
  #worker: Worker | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** `onStart` is called when the job's turn has come. @throws Error if the job fails, or `signal` stops it. */
  run<Name extends JobName>(
    name: Name,
    given: Given<Name>,
    signal: AbortSignal,
    onStart: () => void,
  ): Promise<Made<Name>> {
    const turn = this.#last.then(() => {
      signal.throwIfAborted();
      onStart();
      return this.#perform({ name, given }, signal);
    });
    this.#last = turn.catch(() => undefined);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(new Stopped());
      };
      if (signal.aborted) leave();
      signal.addEventListener('abort', leave);
      void (turn as Promise<Made<Name>>).then(resolve, reject).finally(() => {
        signal.removeEventListener('abort', leave);
      });
    });
  }

  async #perform(request: MendRequest, signal: AbortSignal): Promise<unknown> {
    const worker = (this.#worker ??= new Worker(new URL('mend-worker.js', import.meta.url), { type: 'module' }));
    const listening = new AbortController();
    const answer = await new Promise<MendAnswer>((resolve) => {
      const giveUp = (): void => {
        worker.terminate();
        this.#worker = undefined;
        resolve({ failure: 'a part of this page could not be run; check your connection, and try again' });
      };
      const options = { signal: listening.signal };
      signal.addEventListener('abort', giveUp, options);
      worker.addEventListener('error', giveUp, options);
      worker.addEventListener(
        'message',
        ({ data }: MessageEvent<MendAnswer>) => {
          resolve(data);
        },
        options,
      );
      worker.postMessage(request);
    });
    listening.abort();
    if ('failure' in answer) throw new Error(answer.failure);
    return answer.made;
  }
}
