// The process that `pool.ts` starts. It does one task after another, until the command lets go of it or has ended.
import { once } from 'node:events';
import { diagnosticOf, EXIT, isUsageError, showStackIfAsked } from '../terminal.js';
import { tuneForRetagging } from '../tuning.js';
import { runTask, type Outcome, type Task } from './task.js';

export interface Reply {
  readonly outcome: Outcome;
  /** The process's resident size, in bytes. */
  readonly memory: number;
}

async function answer(task: Task): Promise<void> {
  const outcome = await runTask(task).catch((error: unknown): Outcome => {
    showStackIfAsked(error);
    return { status: isUsageError(error) ? 'misused' : 'failed', diagnostics: [diagnosticOf(error)] };
  });
  const reply: Reply = { outcome, memory: process.memoryUsage.rss() };
  // With a callback, it is no error that the command has gone.
  process.send?.(reply, () => undefined);
}

export async function workerCommand(): Promise<number> {
  tuneForRetagging();
  process.on('message', (task: Task) => void answer(task));
  if (process.connected) await once(process, 'disconnect');
  return EXIT.done;
}
