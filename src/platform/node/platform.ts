import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { constants, deflate, deflateSync, inflateSync } from 'node:zlib';
import type { Packages } from '../../support/packages.js';
import type { Platform } from '../../support/platform.js';
import { installedFonts } from './installed-fonts.js';
import { require } from './require.js';

/** In bytes. Less than this takes longer to hand to another thread than to compress. */
const SMALL_STREAM = 12_000;

/** The path of a file in an installed package, even if the package does not export it. */
export function assetPath(packageName: string, path: string): string | undefined {
  const folders = require.resolve.paths(packageName) ?? [];
  const root = folders.map((folder) => join(folder, packageName)).find((folder) => existsSync(folder));
  return root && existsSync(join(root, path)) ? join(root, path) : undefined;
}

export const nodePlatform: Platform = {
  package: <Name extends keyof Packages>(name: Name) => require(name) as Packages[Name],
  asset(packageName, path) {
    const file = assetPath(packageName, path);
    return file === undefined ? undefined : readFileSync(file);
  },
  hyphenationPatterns(name) {
    const file = assetPath('hyphen', `patterns/${name}.js`);
    return file === undefined ? undefined : (require(file) as unknown);
  },
  installedFonts,
  readInstalledFont: (path) => readFileSync(path),
  deflate(data, level) {
    // With room for all of its output, zlib needs the main thread only once.
    const options = { level, chunkSize: Math.max(1024, data.length >> 1) };
    return data.length < SMALL_STREAM ? Promise.resolve(deflateSync(data, options)) : promisify(deflate)(data, options);
  },
  inflate: (data, limit) => inflateSync(data, { maxOutputLength: limit, finishFlush: constants.Z_SYNC_FLUSH }),
  sha256() {
    const hash = createHash('sha256');
    return { update: (data) => hash.update(data), digest: () => hash.copy().digest() };
  },
  fromBinary: (text) => Buffer.from(text, 'latin1'),
  toBinary: (data) => Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString('latin1'),
  concat: (pieces) => Buffer.concat(pieces),
};
