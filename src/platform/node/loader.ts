// Loads from the packages that are installed beside bibtag. A bundler takes bundled-loader.ts in its place.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import type { Packages } from '../../support/packages.js';
import type { Loader } from '../../support/platform.js';
import { loaderOfParts, type Part, type PartTable } from '../parts.js';
import { require } from './require.js';

/** The path of a file in an installed package, even if the package does not export it. */
function assetPath(packageName: string, path: string): string | undefined {
  const folders = require.resolve.paths(packageName) ?? [];
  const root = folders.map((folder) => join(folder, packageName)).find((folder) => existsSync(folder));
  return root && existsSync(join(root, path)) ? join(root, path) : undefined;
}

/** The build has taken these out of packages that are too large to install. */
const BUILT = new Set(['csl-locales', 'mathjax', 'pdfjs-dist', 'pdfjs-fonts']);
const built = loaderOfParts(
  (name) => (require('#parts') as PartTable<Part>)[name]?.(),
  (text) => inflateSync(Buffer.from(text, 'base64')),
);

export const loader: Loader = {
  package: <Name extends keyof Packages>(name: Name) =>
    BUILT.has(name) ? built.package(name) : (require(name) as Packages[Name]),
  asset(packageName, path) {
    if (BUILT.has(packageName)) return built.asset(packageName, path);
    const file = assetPath(packageName, path);
    return file === undefined ? undefined : readFileSync(file);
  },
  hyphenationPatterns(name) {
    const file = assetPath('hyphen', `patterns/${name}.js`);
    return file === undefined ? undefined : (require(file) as unknown);
  },
};
