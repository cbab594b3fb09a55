import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TexResolver } from '../../support/resolver.js';
import { isBelow } from './file-names.js';
import { filesIn } from './folders.js';
import { searchPath } from './search-path.js';
import { TexTrees } from './texmf.js';

type TexFile = ReturnType<TexResolver>;

const isFile = (path: string | undefined): path is string => path !== undefined && statSync(path).isFile();

/**
 * Finds a file in some folders of the user's, and else in TeX's trees: by default those that `kpsewhich` knows.
 * `TEXINPUTS`, or `BIBINPUTS` for a `.bib` file and `BSTINPUTS` for a `.bst` file, adds folders before and after these.
 */
export function texFilesIn(
  folders: readonly string[],
  trees?: readonly string[],
  onRead?: (path: string) => void,
): TexResolver {
  let found = '';
  const inFolders = filesIn(folders, (path) => {
    found = path;
    onRead?.(path);
  });
  const installed = new TexTrees(trees);
  const forTex = searchPath('TEXINPUTS', folders[0]);
  const forData = searchPath('BIBINPUTS', folders[0]);
  const forStyles = searchPath('BSTINPUTS', folders[0]);
  const local = (name: string): TexFile => {
    const content = inFolders(name);
    return content && { name: found, content, isLocal: true };
  };
  const inTrees = (name: string): TexFile => {
    const path = installed.locate(name);
    return isFile(path) ? { name: path, content: readFileSync(path) } : undefined;
  };
  const onPath = (path: string | undefined): TexFile => {
    if (!isFile(path)) return undefined;
    onRead?.(path);
    return { name: path, content: readFileSync(path), isLocal: !installed.contains(path) };
  };
  const isAllowed = (path: string): boolean => folders.some((folder) => isBelow(folder, path));
  const find: TexResolver = (name) => {
    if (name.split(/[/\\]/).includes('..') && !isAllowed(resolve(folders[0] ?? '', name))) return undefined;
    const { before, after } = name.endsWith('.bib') ? forData : name.endsWith('.bst') ? forStyles : forTex;
    return onPath(before(name)) ?? local(name) ?? inTrees(name) ?? onPath(after(name));
  };
  return Object.assign(find, { guardsFolders: true } as const);
}
