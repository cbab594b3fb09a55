// The folder that `--out-dir` names.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError, statOf } from '../../platform/node/disk.js';
import { attempt } from '../../support/attempt.js';
import { BibtagError } from '../../support/diagnostics.js';
import { groupBy } from '../../support/group-by.js';
import { isReplaceable, temporaryFor } from '../files.js';

export function makeFolder(path: string): void {
  if (statOf(path)?.isDirectory() === false)
    throw new BibtagError('input', 'cannot write into it: it is not a folder', { file: path });
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** `what` says in the message which files would be replaced. */
export function checkIsOurs(path: string, isEarlierOutput: (content: Uint8Array) => boolean, what: string): void {
  if (statOf(path)?.isFile() === false || !isReplaceable(path, isEarlierOutput))
    throw new BibtagError(
      'input',
      `${path} is not ${what} from bibtag, or has been changed since, so it is not replaced; move it away`,
    );
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Removes the half-written files that a killed process has left in place of these outputs. */
export function removeLeftovers(outputs: readonly string[]): void {
  for (const [folder, paths] of groupBy(outputs, (path) => dirname(path)))
    for (const name of attempt(() => readdirSync(folder)) ?? []) {
      const processId = Number(/\.(\d+)\.tmp$/.exec(name)?.[1]);
      const leftover = join(folder, name);
      if (processId && !isRunning(processId) && paths.some((path) => temporaryFor(path, processId) === leftover))
        rmSync(leftover, { force: true });
    }
}
