import type { Given, JobName, Made } from '../../mend-messages.js';
import { Queue } from './queue.js';

/** Documents are read in turn. What a button asks of one that is read already does not wait behind those. */
const QUEUES = { reading: new Queue(), asked: new Queue() };

export type Run = <Name extends JobName>(name: Name, given: Given<Name>) => Promise<Made<Name>>;

/** The work on one document, in the order in which it was asked for. So a download has all the corrections made before it. */
export class Agenda {
  /** What is being done, in words for the user. Nothing when all is done. */
  doing: string | undefined;
  #stopper = new AbortController();
  #last: Promise<void> = Promise.resolve();
  #waiting = 0;

  constructor(readonly onChange: () => void) {}

  /** Nothing more is heard of a step that is stopped. */
  add(
    queue: keyof typeof QUEUES,
    doing: string,
    step: (run: Run) => Promise<void>,
    onFailure: (message: string) => void,
  ): void {
    const { signal } = this.#stopper;
    const run: Run = (name, given) =>
      QUEUES[queue].run(name, given, signal, () => {
        this.#show(doing);
      });
    const perform = async (): Promise<void> => {
      signal.throwIfAborted();
      await step(run);
    };
    if (this.#waiting++ === 0) this.#show('Waiting its turn');
    this.#last = this.#last
      .then(perform)
      .catch((error: unknown) => {
        if (!signal.aborted) onFailure(error instanceof Error ? error.message : String(error));
      })
      .then(() => {
        if (!signal.aborted && --this.#waiting === 0) this.#show(undefined);
      });
  }

  stop(): void {
    this.#stopper.abort();
    this.#stopper = new AbortController();
    this.#waiting = 0;
    this.#show(undefined);
  }

  #show(doing: string | undefined): void {
    this.doing = doing;
    this.onChange();
  }
}
