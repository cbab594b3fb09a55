// The variables TEXINPUTS, BIBINPUTS and BSTINPUTS: kpathsea's manual, "Path searching".
import { basename, delimiter, dirname, join, resolve, sep } from 'node:path';
import { expandBracesAndHome, findOnDisk, isBelow } from './file-names.js';
import { listingOf, onDisk, type FolderIndex } from './folder-index.js';

/** Gives the path of a file. */
export type Locator = (name: string) => string | undefined;

function nearestListing(folder: string): FolderIndex {
  return listingOf(folder) ?? (dirname(folder) === folder ? (): string[] => [] : nearestListing(dirname(folder)));
}

/** `a//` is the folder and all below it, and `a//b` each `b` among those. After `!!`, only an `ls-R` is consulted. */
function locatorFor(element: string, base: string): Locator {
  const isListed = element.startsWith('!!');
  const [top = '', ...below] = element.replace(/^!!/, '').split(/(?<=[^/])\/\/+/);
  const root = findOnDisk(resolve(base, top));
  if (root === undefined) return () => undefined;
  if (below.length === 0 && !isListed) return (name) => findOnDisk(join(root, name));
  const index = isListed ? nearestListing(root) : onDisk([root]);
  return (name) => {
    const ending = join(below.length > 0 ? sep : root, below.at(-1) ?? '', name).normalize();
    return index(basename(name)).find((path) => isBelow(root, path) && path.normalize().endsWith(ending));
  };
}

/**
 * What is searched `before` the usual places, and what `after` them.
 * The first empty element stands for the usual places. Without one they come last, though TeX would leave them out.
 * TeX is mostly run in the document's folder, so a relative element counts from `folder`, and then from the current one.
 */
export function searchPath(
  variable: 'TEXINPUTS' | 'BIBINPUTS' | 'BSTINPUTS',
  folder = '.',
): Record<'before' | 'after', Locator> {
  const value = (process.env[variable] ?? '').replace(
    /\$(?:(\w+)|\{(\w+)\})/g,
    (whole, bare?: string, braced?: string) => process.env[bare ?? braced ?? ''] ?? whole,
  );
  const elements = value.split(delimiter === ';' ? ';' : /[:;]/);
  // An empty element at either end goes before one in the middle.
  const usual = [0, elements.length - 1, elements.indexOf('')].find((at) => elements[at] === '') ?? elements.length;
  const bases = [...new Set([resolve(folder), resolve()])];
  const along = (some: readonly string[]): Locator => {
    const locators = some
      .flatMap(expandBracesAndHome)
      .filter(Boolean)
      .flatMap((element) => bases.map((base) => locatorFor(element, base)));
    return (name) => {
      // A name that says where it starts is not searched for, and none may lead out of a folder.
      if (/^\.?[/\\]|(?:^|[/\\])\.\.[/\\]/.test(name)) return undefined;
      return locators.reduce<string | undefined>((found, locate) => found ?? locate(name), undefined);
    };
  };
  return { before: along(elements.slice(0, usual)), after: along(elements.slice(usual)) };
}
