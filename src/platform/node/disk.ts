// Reads files from the disk, and finds those that a job's files name.
import { readFileSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import type { FileFinder, FoundFile } from '../../support/resolver.js';
import { expandBracesAndHome, findOnDisk, isBelow, matchGlob, within } from './file-names.js';
import { filesIn } from './folders.js';
import { searchPath } from './search-path.js';
import { texFilesIn } from './tex-files.js';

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
  return new BibtagError('input', `cannot ${action} it: ${code === 'ENOENT' ? missing : (REASONS[code] ?? code)}`, {
    file,
  });
}

export function tooLarge(file: string): BibtagError {
  return new BibtagError('input', `the file is larger than ${LIMITS.fileSize / 2 ** 20} MB; split it`, { file });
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
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/**
 * The folders in which LaTeX may have been run, the likeliest first. With `-output-directory=build`, what it leaves lies below
 * the document, so after the file's own folder come the one above and any others up to the current one.
 */
function foldersOfJob(leftover: string): string[] {
  const folders = [dirname(leftover), join(dirname(leftover), '..')];
  for (let folder = resolve(leftover, '../../..'); isBelow('.', folder); folder = dirname(folder)) {
    folders.push(relative('.', folder) || '.');
    if (folder === dirname(folder)) break;
  }
  return folders;
}

/**
 * Gives the paths of the files that a document means by a bibliography's name. As for biber, its own folders come before those
 * of `BIBINPUTS`, which a glob does not reach.
 */
function bibliographiesIn(folders: readonly string[]): (name: string, isGlob?: boolean) => string[] {
  const { before, after } = searchPath('BIBINPUTS', folders[0]);
  return (name, isGlob) => {
    if (isGlob) return folders.map((folder) => matchGlob(folder, name)).find((paths) => paths.length > 0) ?? [];
    const [path = name] = name.startsWith('~') ? expandBracesAndHome(name) : [];
    const found = folders.flatMap((folder) => findOnDisk(within(folder, path)) ?? [])[0] ?? before(name) ?? after(name);
    return found === undefined ? [] : [found];
  };
}

export interface DiskOptions {
  /** Where files may be, besides the folders of those that name them. */
  readonly resourcePaths?: readonly string[];
  /** TeX's trees. By default those that `kpsewhich` knows. */
  readonly texTrees?: readonly string[];
  /** Hears of each of the user's files that is read or missed. */
  readonly onRead?: (path: string) => void;
}

/** Lets a job find files as the command does: beside those that name them, on TeX's search paths, and in its trees. */
export function filesOnDisk({ resourcePaths = [], texTrees, onRead }: DiskOptions = {}): FileFinder {
  const read = (path: string): FoundFile => {
    onRead?.(path);
    return { name: join(path), content: readFile(path) };
  };
  const foldersOf = (files: readonly string[]): string[] => [...files.map((file) => dirname(file)), ...resourcePaths];
  return {
    file(name, from = '') {
      const path = within(dirname(from), name);
      const found = findOnDisk(path);
      if (found === undefined) onRead?.(path);
      return found === undefined ? undefined : read(found);
    },
    documentOf(leftover) {
      const paths = foldersOfJob(leftover).map((folder) => join(folder, basename(leftover).replace(/\.\w+$/, '.tex')));
      return paths.filter(statOf).slice(0, 1).map(read)[0];
    },
    bibliographies(from) {
      const [first = ''] = from;
      const find = bibliographiesIn(
        /\.bcf$/i.test(first) ? [...foldersOfJob(first), '.', ...resourcePaths] : foldersOf(from),
      );
      return (name, isGlob) => find(name, isGlob).map(read);
    },
    texFiles: (from) => texFilesIn(foldersOf(from), texTrees, onRead),
    resources: (from, alsoAbove) =>
      filesIn([...foldersOf(from), ...(alsoAbove ? [resolve(from[0] ?? '', '../..')] : [])], onRead),
  };
}
