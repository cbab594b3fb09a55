// Finds a file anywhere below a folder, as kpathsea does: in the index `ls-R`, or on the disk.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { addTo } from '../../support/maps.js';
import { within } from './file-names.js';

/** Gives the paths of the files that have a name. */
export type FolderIndex = (name: string) => readonly string[];

/** `ls-R` lists each folder, followed by a colon, and then its files. It may be out of date. Nothing if the tree has none. */
export function listingOf(tree: string): FolderIndex | undefined {
  const file = ['ls-R', 'ls-r'].map((name) => join(tree, name)).find(existsSync);
  if (!file) return undefined;
  const listing = readFileSync(file);
  const lineEnd = listing.subarray(0, 1000).includes('\r\n') ? '\r\n' : '\n';
  return (name) => {
    const line = `\n${name}${lineEnd}`;
    const paths: string[] = [];
    for (let at = listing.indexOf(line); at >= 0; at = listing.indexOf(line, at + 1)) {
      const end = Math.max(0, listing.lastIndexOf(`:${lineEnd}`, at));
      paths.push(join(within(tree, listing.toString('utf8', listing.lastIndexOf('\n', end) + 1, end)), name));
    }
    return paths.filter(existsSync);
  };
}

/** Links to folders are followed, once each. Hidden folders, and those that cannot be read, are left out. */
function gather(folder: string, paths: Map<string, string[]>, seen: Set<string>): void {
  const inner: string[] = [];
  try {
    const realFolder = realpathSync.native(folder);
    if (seen.has(realFolder)) return;
    seen.add(realFolder);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      const name = entry.name.normalize();
      const kind = entry.isSymbolicLink() ? existsSync(path) && statSync(path) : entry;
      if (kind && kind.isFile()) addTo(paths, name, path);
      else if (kind && kind.isDirectory() && !name.startsWith('.')) inner.push(path);
    }
  } catch {
    return;
  }
  for (const path of inner.sort()) gather(path, paths, seen);
}

/** The folders are read when the first file is looked for. */
export function onDisk(folders: readonly string[]): FolderIndex {
  let paths: Map<string, string[]> | undefined;
  return (name) => {
    if (!paths) {
      paths = new Map();
      for (const folder of folders) gather(folder, paths, new Set());
    }
    return paths.get(name.normalize()) ?? [];
  };
}
