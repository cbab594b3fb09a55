// A bundler cannot see what is loaded by name. So the build makes a module, a "chunk", of each package and file that a job may
// need, and a table in which each import is spelled out. A file's chunk is its bytes, compressed, in Base64.
import { fromUtf8 } from '../support/bytes.js';
import type { Packages } from '../support/packages.js';
import type { Loader } from '../support/platform.js';

export interface Chunk {
  readonly default: unknown;
}

export type ChunkTable<Loaded> = Readonly<Record<string, (() => Loaded) | undefined>>;

/** The name of a chunk's file, without its extension. The build keeps the chunks in `dist/web/parts`. */
export const fileOfPart = (name: string): string => name.replace(/^@/, '').replace(/\W+/g, '-');

export function loaderOfChunks(
  chunkOf: (name: string) => Chunk | undefined,
  unpack: (text: string) => Uint8Array,
): Loader {
  const asset: Loader['asset'] = (packageName, path) => {
    const chunk = chunkOf(`${packageName}/${path}`);
    return chunk && unpack(chunk.default as string);
  };
  return {
    package: <Name extends keyof Packages>(name: Name) => chunkOf(name)?.default as Packages[Name],
    asset,
    hyphenationPatterns(name) {
      const data = asset('hyphen', `patterns/${name}.json`);
      return data && (JSON.parse(fromUtf8(data)) as unknown);
    },
  };
}
