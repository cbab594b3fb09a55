import { readFileSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { TexResolver } from '../../support/resolver.js';
import { filesIn } from './folders.js';
import { texTrees } from './texmf.js';

/** Finds a file in some folders of the user's, and else in TeX's trees: by default those that `kpsewhich` knows. */
export function texFilesIn(
  folders: readonly string[],
  trees?: readonly string[],
  onRead?: (path: string) => void,
): TexResolver {
  let found = '';
  const own = filesIn(folders, (path) => {
    found = path;
    onRead?.(path);
  });
  const installed = texTrees(trees);
  const isAllowed = (path: string): boolean => folders.some((folder) => path.startsWith(join(resolve(folder), sep)));
  const find: TexResolver = (name) => {
    if (name.split(/[/\\]/).includes('..') && !isAllowed(resolve(folders[0] ?? '', name))) return undefined;
    const content = own(name);
    if (content) return { name: found || name, content, isLocal: true };
    const path = installed(name);
    return path !== undefined && statSync(path).isFile() ? { name: path, content: readFileSync(path) } : undefined;
  };
  return Object.assign(find, { guardsFolders: true } as const);
}
