// Finds TeX's files. kpsewhich takes a tenth of a second for each, so it is asked only for the trees, whose indexes we read.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';

function kpsewhich(word: string, variables: NodeJS.ProcessEnv = {}): string {
  const env = { ...process.env, ...variables };
  try {
    return execFileSync('kpsewhich', [word], { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }).trim();
  } catch {
    return '';
  }
}

type Index = (name: string) => string | undefined;

/** A tree's `ls-R` lists each folder, followed by a colon, and then its files. */
function fromListing(tree: string, listing: Buffer): Index {
  return (name) => {
    for (let at = listing.indexOf(`\n${name}\n`); at >= 0; at = listing.indexOf(`\n${name}\n`, at + 1)) {
      const end = listing.lastIndexOf(':\n', at);
      const folder = listing.toString('latin1', listing.lastIndexOf('\n', end) + 1, end);
      if (/^\.\/(?:tex|bibtex\/bib)\//.test(folder) && existsSync(join(tree, folder, name)))
        return join(tree, folder, name);
    }
    return undefined;
  };
}

function indexOf(tree: string): Index {
  if (existsSync(join(tree, 'ls-R'))) return fromListing(tree, readFileSync(join(tree, 'ls-R')));
  const standard = ['tex', join('bibtex', 'bib')]
    .map((folder) => join(tree, folder))
    .filter((folder) => existsSync(folder));
  const paths = new Map<string, string>();
  for (const root of standard.length > 0 ? standard : [tree].filter((folder) => existsSync(folder)))
    for (const path of readdirSync(root, { recursive: true, encoding: 'utf8' }).sort().reverse())
      paths.set(basename(path), join(root, path));
  return (name) => paths.get(name);
}

function installedTrees(): string[] {
  // It would spend nine tenths of its time on reading the indexes, which this question does not need.
  const listed = kpsewhich('--expand-braces=$TEXMF', { TEXMFDBS: 'no-indexes' }).split(delimiter);
  return listed
    .map((tree) => tree.replace(/^!!/, ''))
    .filter((tree) => tree && ['tex', 'bibtex'].some((folder) => existsSync(join(tree, folder))));
}

/** Gives the path of a file in some TeX trees, by default those of the installation. */
export function texTrees(given?: readonly string[]): (name: string) => string | undefined {
  let trees: readonly string[] | undefined = given;
  const indexes = new Map<string, Index>();
  return (name) => {
    if (!/^\w[\w.+-]*$/.test(name)) return undefined;
    trees ??= installedTrees();
    // MiKTeX has no such trees.
    if (!given && trees.length === 0) return kpsewhich(name) || undefined;
    for (const tree of trees) {
      const index = indexes.get(tree) ?? indexOf(tree);
      indexes.set(tree, index);
      const path = index(name);
      if (path) return path;
    }
    return undefined;
  };
}
