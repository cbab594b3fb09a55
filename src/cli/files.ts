import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Sources } from '../formats/read.js';
import { fileError, readFile, statOf } from '../platform/node/disk.js';
import { attempt } from '../support/attempt.js';
import { collect, fromUtf8 } from '../support/bytes.js';
import { BibtagError } from '../support/diagnostics.js';
import { LIMITS, tooLarge } from '../support/limits.js';
import { EXIT, printAll } from './terminal.js';

export const STANDARD_STREAM = '-';

export async function readInput(path: string): Promise<{ readonly name: string; readonly content: Uint8Array }> {
  if (path !== STANDARD_STREAM) return { name: path, content: readFile(path) };
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LIMITS.fileSize) throw tooLarge('<stdin>');
    chunks.push(chunk);
  }
  return { name: '<stdin>', content: Buffer.concat(chunks) };
}

/** NTFS numbers its files beyond 2 ** 53, where neighbours would round to one number. */
function identityOf(path: string, descriptor: number): string | undefined {
  const isStream = path === STANDARD_STREAM;
  const stats = attempt(() => (isStream ? fstatSync(descriptor, { bigint: true }) : statSync(path, { bigint: true })));
  return stats && (!isStream || stats.isFile()) ? `${stats.dev}:${stats.ino}` : undefined;
}

/** Compares files, not names, so that links, other spellings and redirections count too. */
export function inputAmong(outputs: readonly string[], inputs: readonly string[]): string | undefined {
  const identities = new Set(inputs.map((input) => identityOf(input, 0)));
  identities.delete(undefined);
  return outputs.find((output) => identities.has(identityOf(output, 1)));
}

/** `flag` is the one that has named the output. */
export function checkIsNoInput(output: string, inputs: readonly string[], flag = '-o'): void {
  if (inputAmong([output], inputs) === undefined) return;
  const position = output === STANDARD_STREAM ? {} : { file: output };
  throw new BibtagError('usage', `the output would replace an input; name another with ${flag}`, position);
}

/** Whether nothing would be lost by writing a file. */
export function isReplaceable(path: string, isEarlierOutput: (content: Uint8Array) => boolean): boolean {
  const stats = statOf(path);
  if (!stats?.isFile() || stats.size === 0) return true;
  return stats.size <= LIMITS.fileSize && isEarlierOutput(readFile(path));
}

/** Guards an output whose name the user has not chosen: `thesis.bbl` must not cost LaTeX's `thesis.pdf`. */
export function checkIsReplaceable(path: string, isEarlierOutput: (content: Uint8Array) => boolean): void {
  if (!isReplaceable(path, isEarlierOutput))
    throw new BibtagError(
      'usage',
      `${path} is not from bibtag, or has been changed since, so it is not replaced; name the output with -o`,
    );
}

/** Renaming a new file over an old one would pay no heed to the old one's permissions. */
function checkIsWritable(path: string, { mode }: Stats): void {
  // The system lets an administrator write to anything, but a file that nobody may write to is meant to stay.
  if ((mode & 0o222) === 0) throw new BibtagError('input', 'cannot write it: it is read-only', { file: path });
  accessSync(path, constants.W_OK);
}

type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Where a process writes a file until that is complete. */
export const temporaryFor = (path: string, processId: number): string =>
  join(dirname(path), `.${basename(path).slice(0, 50)}.${processId}.tmp`);

async function replaceFile(
  path: string,
  existing: Stats | undefined,
  chunks: Chunks,
  isWanted: () => boolean,
): Promise<void> {
  const temporary = temporaryFor(path, process.pid);
  const interrupt = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.once(signal, interrupt);
  try {
    // Only now, so that no signal can come between the file's creation and the means of its removal.
    const descriptor = openSync(temporary, 'w');
    try {
      if (existing) fchmodSync(descriptor, existing.mode);
      for await (const chunk of chunks) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
    if (isWanted()) renameSync(temporary, path);
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, interrupt);
    rmSync(temporary, { force: true });
  }
}

/** Writes an output only once it is complete, and only if it `isWanted` then. */
export async function writeOutput(path: string, chunks: Chunks, isWanted = (): boolean => true): Promise<void> {
  const isStream = path === STANDARD_STREAM;
  try {
    const existing = isStream ? undefined : statOf(path);
    if (isStream || (existing && !existing.isFile())) {
      const data = await collect(chunks);
      if (!isWanted()) return;
      if (isStream) await printAll(data);
      else writeFileSync(path, data);
    } else {
      if (existing) checkIsWritable(path, existing);
      await replaceFile(existing ? realpathSync(path) : path, existing, chunks, isWanted);
    }
  } catch (error) {
    throw fileError('write', isStream ? '<stdout>' : path, error);
  }
}

/** Prints the answer to a question such as `--help`, and returns the exit code. */
export async function print(text: string): Promise<number> {
  await writeOutput(STANDARD_STREAM, [text]);
  return EXIT.done;
}

export function readJournals(paths: readonly string[]): Sources | undefined {
  return paths.length > 0 ? paths.map((name) => ({ name, content: readFile(name) })) : undefined;
}

export const readMacros = (paths: readonly string[]): string =>
  paths.map((path) => fromUtf8(readFile(path))).join('\n');
