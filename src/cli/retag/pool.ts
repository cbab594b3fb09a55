// Runs tasks in other processes. Threads would not do: when V8 finds no memory in one, it may end them all.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism, totalmem } from 'node:os';
import { commandPath } from '../installation.js';
import { tell } from '../terminal.js';
import type { Outcome, Task } from './task.js';
import type { Reply } from './worker.js';

/** In bytes. V8 is slow to give memory back, so a worker that has grown beyond this is replaced by a new one. */
const LARGEST_WORKER = 350 * 2 ** 20;
/** In bytes. A long thesis takes about half of this. */
const MEMORY_PER_WORKER = 2 ** 30;
/** In characters. V8 says why it ends a process within this much of the end of what it writes. */
const KEPT_OUTPUT = 20_000;

/** One for each core, if there is the memory for it. */
export function usualWorkerCount(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / MEMORY_PER_WORKER)));
}

function describeEnd(code: number | null, signal: NodeJS.Signals | null, output: string): string {
  if (/out of memory/i.test(output))
    return 'there is not enough memory for it; give Node more, as with NODE_OPTIONS=--max-old-space-size=8192';
  if (signal === 'SIGKILL') return 'its process was killed, perhaps for lack of memory; try a lower --jobs';
  return `its process ended with ${signal ?? `the code ${code ?? '?'}`}; BIBTAG_DEBUG=1 shows what it has written`;
}

/** A process that is started when it is needed, and again after it has ended. */
class Worker {
  #child: ChildProcess | undefined;
  #memory = 0;
  #settle: (outcome: Outcome) => void = () => undefined;

  run(task: Task): Promise<Outcome> {
    return new Promise((resolve) => {
      this.#settle = resolve;
      this.#child ??= this.#start();
      // If it cannot be sent, the process has ended, and its own event says why.
      if (this.#child.connected) this.#child.send(task, () => undefined);
    });
  }

  /** Lets an idle process end, and waits until its memory is free. */
  async release(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    if (!child?.connected) return;
    child.disconnect();
    await once(child, 'exit');
  }

  async releaseIfLarge(): Promise<void> {
    if (this.#memory > LARGEST_WORKER) await this.release();
  }

  kill(): void {
    this.#child?.kill();
  }

  #start(): ChildProcess {
    const child = fork(commandPath(), ['retag-worker'], { stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
    let output = '';
    const fail = (message: string): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.#settle({ status: 'failed', diagnostics: [{ severity: 'error', message }] });
    };
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-KEPT_OUTPUT);
      if (process.env.BIBTAG_DEBUG) tell(text);
    });
    child.on('message', ({ outcome, memory }: Reply) => {
      this.#memory = memory;
      this.#settle(outcome);
    });
    child.on('error', ({ message }) => {
      fail(`no process can be started for it: ${message}`);
    });
    child.on('close', (code, signal) => {
      fail(describeEnd(code, signal, output));
    });
    return child;
  }
}

export class Pool {
  readonly #workers: readonly Worker[];
  #waiting: Task[] = [];
  #isStopped = false;

  constructor(size: number) {
    this.#workers = Array.from({ length: size }, () => new Worker());
  }

  /** If `onOutcome` throws, the tasks that are under way are given up. */
  async run(tasks: readonly Task[], onOutcome: (task: Task, outcome: Outcome) => void): Promise<void> {
    this.#waiting = tasks.toReversed();
    const drain = async (worker: Worker): Promise<void> => {
      for (let task = this.#waiting.pop(); task; task = this.#waiting.pop()) {
        const outcome = await worker.run(task);
        if (this.#isStopped) return;
        onOutcome(task, outcome);
        await worker.releaseIfLarge();
      }
      await worker.release();
    };
    try {
      await Promise.all(this.#workers.map(drain));
    } finally {
      this.stop();
    }
  }

  stop(): void {
    this.#isStopped = true;
    this.#waiting = [];
    for (const worker of this.#workers) worker.kill();
  }
}
