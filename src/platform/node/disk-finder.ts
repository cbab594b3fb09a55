// Finds on the disk the files that a job's files name.
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { FileFinder, FoundFile } from '../../support/resolver.js';
import { readFile, statOf } from './disk.js';
import { expandBracesAndHome, findOnDisk, isBelow, matchGlob, within } from './file-names.js';
import { filesIn } from './folders.js';
import { searchPath } from './search-path.js';
import { texFilesIn } from './tex-files.js';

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
