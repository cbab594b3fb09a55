// A bundler cannot see what is loaded by name. So the build makes a module, a "part", of each package and file that a job may
// need, and a table in which each import is spelled out. A file's part is its bytes, compressed, in Base64.
import { fromUtf8 } from '../support/bytes.js';
import type { Packages } from '../support/packages.js';
import type { Loader } from '../support/platform.js';

export interface Part {
  readonly default: unknown;
}

export type PartTable<Loaded> = Readonly<Record<string, (() => Loaded) | undefined>>;

/** The name of a part's file, without its extension. */
export const fileOfPart = (name: string): string => name.replace(/^@/, '').replace(/\W+/g, '-');

export function loaderOfParts(
  partOf: (name: string) => Part | undefined,
  unpack: (text: string) => Uint8Array,
): Loader {
  const asset: Loader['asset'] = (packageName, path) => {
    const part = partOf(`${packageName}/${path}`);
    return part && unpack(part.default as string);
  };
  return {
    package: <Name extends keyof Packages>(name: Name) => partOf(name)?.default as Packages[Name],
    asset,
    hyphenationPatterns(name) {
      const data = asset('hyphen', `patterns/${name}.json`);
      return data && (JSON.parse(fromUtf8(data)) as unknown);
    },
  };
}
