// Reads files from the disk, with errors in plain words.
import { readFileSync, statSync, type Stats } from 'node:fs';
import { attempt } from '../../support/attempt.js';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS, tooLarge } from '../../support/limits.js';

const REASONS: Readonly<Record<string, string | undefined>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EBUSY: 'another program has it open',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'it is a link to itself',
};

export function fileError(action: 'read' | 'write', file: string, error: unknown): unknown {
  // Node's errors for a wrong argument have a code too, but only those of the system name a call.
  if (!(typeof error === 'object' && error && 'code' in error && 'syscall' in error)) return error;
  const code = String(error.code);
  const missing = action === 'read' ? 'there is no such file' : 'its folder does not exist';
  const reason = code === 'ENOENT' ? missing : (REASONS[code] ?? code);
  return new BibtagError('input', `cannot ${action} it: ${reason}`, { file });
}

export function readFile(path: string): Uint8Array {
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

export function statOf(path: string): Stats | undefined {
  return attempt(() => statSync(path));
}
