// All that the core asks of the world around it. An entry point installs one platform before anything else runs.
import type { Bytes } from './byte-array.js';
import type { Packages } from './packages.js';

export interface Hash {
  update(data: Uint8Array): unknown;
  /** The digest so far. More may be added afterwards. */
  digest(): Uint8Array;
}

/** Gives the packages and files that only some jobs need. In a browser, each may stop the job: see loading.ts. */
export interface Loader {
  package<Name extends keyof Packages>(name: Name): Packages[Name];
  /** A file of an installed package, such as a font, if there is one. */
  asset(packageName: string, path: string): Uint8Array | undefined;
  /** The patterns of the package `hyphen` for a language, if it has any. */
  hyphenationPatterns(name: string): unknown;
}

export interface Platform extends Loader {
  /** The paths of the fonts that are installed on the system. */
  installedFonts(): readonly string[];
  readInstalledFont(path: string): Uint8Array;
  deflate(data: Uint8Array, level: number): Promise<Uint8Array>;
  /** Gives what there is of a stream that is cut short. @throws Error if it is damaged, or would be longer than `limit`. */
  inflate(data: Uint8Array, limit: number): Uint8Array;
  /**
   * The same for the blocks alone, without zlib's header and checksum. It tells whether the last block was there.
   * @throws RangeError if the result would be longer than `limit`.
   */
  inflateBlocks(data: Uint8Array, limit: number): { readonly inflated: Uint8Array; readonly isWhole: boolean };
  sha256(): Hash;
  /** The bytes of a text in which each character stands for one, and back. */
  fromBinary(text: string): Uint8Array;
  toBinary(data: Uint8Array): string;
  concat(pieces: readonly Uint8Array[]): Bytes;
}

let installed: Platform | undefined;

export function usePlatform(chosen: Platform): void {
  installed = chosen;
}

export function platform(): Platform {
  if (!installed) throw new Error('no platform is installed; import bibtag by one of its entry points');
  return installed;
}

/** A package that is loaded when it is first used. */
export function lazyPackage<Name extends keyof Packages>(name: Name): () => Packages[Name] {
  let exports: Packages[Name] | undefined;
  return () => (exports ??= platform().package(name));
}

export function requiredAsset(packageName: string, path: string): Uint8Array {
  const data = platform().asset(packageName, path);
  if (!data) throw new Error(`${packageName}/${path} is missing; install bibtag again`);
  return data;
}
