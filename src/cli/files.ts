import {
  closeSync,
  fchmodSync,
  fstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Sources } from '../formats/read.js';
import { BibtagError } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { print } from './terminal.js';

export const STANDARD_STREAM = '-';

const REASONS: Readonly<Record<string, string | undefined>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'it is a link to itself',
};

function fileError(action: 'read' | 'write', file: string, error: unknown): unknown {
  const code = typeof error === 'object' && error && 'code' in error ? String(error.code) : undefined;
  if (!code) return error;
  const missing = action === 'read' ? 'there is no such file' : 'its folder does not exist';
  return new BibtagError('input', `cannot ${action} it: ${code === 'ENOENT' ? missing : (REASONS[code] ?? code)}`, {
    file,
  });
}

function tooLarge(file: string): BibtagError {
  return new BibtagError('input', `the file is larger than ${LIMITS.fileSize / 2 ** 20} MB; split it`, { file });
}

export function readFile(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (stats.size > LIMITS.fileSize) throw tooLarge(path);
    if (stats.isCharacterDevice() && path !== '/dev/stdin')
      throw new BibtagError('input', 'cannot read it: it is a device', { file: path });
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

export async function readInput(path: string): Promise<{ readonly name: string; readonly content: Buffer }> {
  if (path !== STANDARD_STREAM) return { name: path, content: readFile(path) };
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LIMITS.fileSize) throw tooLarge('<stdin>');
    chunks.push(chunk);
  }
  return { name: '<stdin>', content: Buffer.concat(chunks) };
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function statOfStream(descriptor: number): Stats | undefined {
  try {
    const stats = fstatSync(descriptor);
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** Compares files, not names, so that links, other spellings and redirections count too. */
export function checkIsNoInput(output: string, inputs: readonly string[]): void {
  const isStream = output === STANDARD_STREAM;
  const target = isStream ? statOfStream(1) : statOf(output);
  const isSame = (input: string): boolean => {
    const source = input === STANDARD_STREAM ? statOfStream(0) : statOf(input);
    return source?.dev === target?.dev && source?.ino === target?.ino;
  };
  if (target && inputs.some(isSame)) {
    const position = isStream ? {} : { file: output };
    throw new BibtagError('usage', 'the output would replace an input; name another with -o', position);
  }
}

type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

async function writeWhenComplete(
  chunks: Chunks,
  isWanted: () => boolean,
  write: (data: Buffer) => void,
): Promise<void> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(Buffer.from(chunk));
  if (isWanted()) write(Buffer.concat(all));
}

async function replaceFile(
  path: string,
  existing: Stats | undefined,
  chunks: Chunks,
  isWanted: () => boolean,
): Promise<void> {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 50)}.${process.pid}.tmp`);
  const descriptor = openSync(temporary, 'w');
  const interrupt = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.once(signal, interrupt);
  try {
    try {
      if (existing) fchmodSync(descriptor, existing.mode);
      for await (const chunk of chunks) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
    if (isWanted()) renameSync(temporary, path);
  } finally {
    for (const signal of signals) process.off(signal, interrupt);
    rmSync(temporary, { force: true });
  }
}

/** Writes an output only once it is complete, and only if it `isWanted` then. */
export async function writeOutput(path: string, chunks: Chunks, isWanted = (): boolean => true): Promise<void> {
  if (path === STANDARD_STREAM) return writeWhenComplete(chunks, isWanted, print);
  try {
    const existing = statOf(path);
    if (!existing || existing.isFile())
      await replaceFile(existing ? realpathSync(path) : path, existing, chunks, isWanted);
    else {
      await writeWhenComplete(chunks, isWanted, (data) => {
        writeFileSync(path, data);
      });
    }
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export function readJournals(paths: readonly string[]): Sources | undefined {
  return paths.length > 0 ? paths.map((name) => ({ name, content: readFile(name) })) : undefined;
}
