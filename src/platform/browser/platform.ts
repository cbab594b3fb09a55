// A platform with nothing but the web's own interfaces. Each import is spelled out, so that a bundler can follow it.
import { sha256 } from '@noble/hashes/sha2.js';
import { Unzlib, zlibSync, type ZlibOptions } from 'fflate';
import type { Packages } from '../../support/packages.js';
import { NotLoaded, type Platform } from '../../support/platform.js';

/** Gives a file of one of bibtag's packages, or `undefined` if there is none. */
export type AssetLoader = (packageName: string, path: string) => Promise<Uint8Array | undefined>;

const main = ({ default: exports }: { default: unknown }): unknown => exports;

const IMPORTS: Readonly<Record<keyof Packages, () => Promise<unknown>>> = {
  '@rgrove/parse-xml': () => import('@rgrove/parse-xml'),
  'approx-string-match': () => import('approx-string-match'),
  'bidi-js': () => import('bidi-js').then(main),
  chardet: () => import('chardet'),
  // @ts-expect-error -- the package has no types
  citeproc: () => import('citeproc').then(main),
  'entities/decode': () => import('entities/decode'),
  'fastest-levenshtein': () => import('fastest-levenshtein'),
  fontkit: () => import('fontkit'),
  hyphen: () => import('hyphen').then(main),
  'iconv-lite': () => import('iconv-lite').then(main),
  linebreak: () => import('linebreak'),
  'markdown-it': () => import('markdown-it').then(main),
  'markdown-it-footnote': () => import('markdown-it-footnote').then(main),
  // @ts-expect-error -- its main file has no types
  'speech-rule-engine': () => import('speech-rule-engine').then(main),
  temml: () => import('temml').then(main),
  yaml: () => import('yaml'),
};

/** Few enough to pass as the arguments of one call, and to check a limit often. */
const PIECE = 8192;

function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

function inflate(data: Uint8Array, limit: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Unzlib((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  for (let offset = 0; offset < data.length; offset += PIECE) {
    stream.push(data.subarray(offset, offset + PIECE));
    if (length > limit) throw new RangeError(`a stream is longer than ${limit} bytes`);
  }
  return concat(pieces);
}

function toBinary(data: Uint8Array): string {
  let text = '';
  for (let offset = 0; offset < data.length; offset += PIECE)
    text += String.fromCharCode(...data.subarray(offset, offset + PIECE));
  return text;
}

/** `loadPatterns` gives what a file in the folder `patterns` of the package `hyphen` exports. */
export function browserPlatform(loadAsset: AssetLoader, loadPatterns: (name: string) => Promise<unknown>): Platform {
  const loaded = new Map<string, unknown>();
  const get = (name: string, load: () => Promise<unknown>): unknown => {
    if (loaded.has(name)) return loaded.get(name);
    throw new NotLoaded(name, async () => {
      loaded.set(name, await load());
    });
  };
  return {
    package: <Name extends keyof Packages>(name: Name) => get(name, IMPORTS[name]) as Packages[Name],
    asset: (packageName, path) =>
      get(`${packageName}/${path}`, () => loadAsset(packageName, path)) as Uint8Array | undefined,
    hyphenationPatterns: (name) => get(`hyphen/patterns/${name}`, () => loadPatterns(name)),
    installedFonts: () => [],
    readInstalledFont: () => new Uint8Array(),
    deflate: (data, level) => Promise.resolve(zlibSync(data, { level: level as ZlibOptions['level'] })),
    inflate,
    sha256() {
      const hash = sha256.create();
      return { update: (data) => hash.update(data), digest: () => hash.clone().digest() };
    },
    fromBinary: (text) => Uint8Array.from(text, (character) => character.charCodeAt(0)),
    toBinary,
    concat,
  };
}
