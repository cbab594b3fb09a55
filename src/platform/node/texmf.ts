// Finds TeX's files. kpsewhich takes a tenth of a second for each, so it is asked only for the trees, whose indexes we read.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { memoised } from '../../support/memoised.js';
import { isBelow } from './file-names.js';
import { listingOf, onDisk } from './folder-index.js';
import type { Locator } from './search-path.js';

function kpsewhich(word: string, variables: NodeJS.ProcessEnv = {}): string {
  const env = { ...process.env, ...variables };
  // Most jobs start no program, and Node takes a while to load this module.
  const { execFileSync } = process.getBuiltinModule('node:child_process');
  try {
    return execFileSync('kpsewhich', [word], { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }).trim();
  } catch {
    return '';
  }
}

/** LaTeX looks in these before the rest of a tree, which has files of the same names for other formats. */
const PREFERRED = ['tex/latex', 'tex/generic'];

const folderOf = (tree: string): string => tree.replace(/^!!/, '');

/** A tree that is marked with `!!` has only what its index lists. Any other is searched on the disk too. */
function locatorFor(tree: string): Locator {
  const root = folderOf(tree);
  const standard = ['tex', 'bibtex/bib', 'bibtex/bst'].map((folder) => join(root, folder)).filter(existsSync);
  const searched = standard.length > 0 ? standard : [root];
  const folders = [...PREFERRED.map((folder) => join(root, folder)), ...searched];
  const listed = listingOf(root);
  const unlisted = tree === root ? onDisk(searched) : undefined;
  const best = (paths: readonly string[] = []): string | undefined =>
    folders.flatMap((folder) => paths.filter((path) => isBelow(folder, path)))[0];
  return (name) => best(listed?.(name)) ?? best(unlisted?.(name));
}

function installedTrees(): string[] {
  // kpsewhich would spend nine tenths of its time on reading the indexes, which this question does not need.
  const listed = kpsewhich('--expand-braces=$TEXMF', { TEXMFDBS: 'no-indexes' }).split(delimiter);
  return listed.filter((tree) => tree && ['tex', 'bibtex'].some((folder) => existsSync(join(folderOf(tree), folder))));
}

/** Some TeX trees, by default those of the installation. */
export class TexTrees {
  #trees: readonly string[] | undefined;
  readonly #locatorFor = memoised(locatorFor);

  constructor(readonly given?: readonly string[]) {}

  get #all(): readonly string[] {
    return (this.#trees ??= this.given ?? installedTrees());
  }

  contains(path: string): boolean {
    return this.#all.some((tree) => isBelow(folderOf(tree), path));
  }

  locate(name: string): string | undefined {
    if (!/^[\w\x80-\uffff][\w\x80-\uffff.+-]*$/.test(name)) return undefined;
    // MiKTeX has no such trees.
    if (!this.given && this.#all.length === 0) return kpsewhich(name) || undefined;
    return this.#all.reduce<string | undefined>((found, tree) => found ?? this.#locatorFor(tree)(name), undefined);
  }
}
