// Loads code from the packages that are installed beside bibtag, and fonts and tables from its own chunks, so that those are
// installed once. A bundler takes bundled-loader.ts in its place.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import type { Packages } from '../../support/packages.js';
import type { Loader } from '../../support/platform.js';
import { fileOfPart, loaderOfChunks, type Chunk } from '../chunks.js';
import { require } from './require.js';

/** The build has taken these out of packages that are too large to install. */
const BUILT = new Set(['hyphen', 'mathjax', 'pdfjs-fonts']);

const pathOf = (name: string): string => join(require.resolve('#parts'), '../web/parts', `${fileOfPart(name)}.js`);

/** The module of a font or a table is one string. Cutting that out spares a short job the start of Node's loader of modules. */
function readChunk(name: string): Chunk | undefined {
  const source = existsSync(pathOf(name)) ? readFileSync(pathOf(name), 'latin1') : undefined;
  return source === undefined ? undefined : { default: source.slice(source.indexOf('"') + 1, source.lastIndexOf('"')) };
}

export const loader: Loader = {
  ...loaderOfChunks(readChunk, (text) => inflateSync(Buffer.from(text, 'base64'), { chunkSize: 2 ** 20 })),
  package: <Name extends keyof Packages>(name: Name) =>
    (BUILT.has(name) ? (require(pathOf(name)) as Chunk).default : require(name)) as Packages[Name],
};

export { fileOfPart };
