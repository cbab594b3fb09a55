/** Gives the bytes of a file that a source names, or `undefined` if there is none. The path is relative, and has no `..`. */
export type Resolver = (path: string) => Uint8Array | undefined;

/**
 * Gives a file such as `numeric.bbx` or `chapter.tex` by its name, or `undefined` if there is none. `isLocal` says that it is the
 * author's own. Only a resolver that `guardsFolders` is asked for a path with `..`.
 */
export type TexResolver = ((
  name: string,
) => { readonly name: string; readonly content: string | Uint8Array; readonly isLocal?: boolean } | undefined) & {
  readonly guardsFolders?: true;
};

export interface FoundFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** Finds the files that others name. `from` are the names of those others, whose folders are searched. */
export interface FileFinder {
  /** A file by its own path, or by its path from another file. */
  file(name: string, from?: string): FoundFile | undefined;
  /** The `.tex` file of which LaTeX has left a file, such as `build/thesis.bcf`. */
  documentOf(leftover: string): FoundFile | undefined;
  /** With `isGlob`, the name is a pattern that may stand for several. */
  bibliographies(from: readonly string[]): (name: string, isGlob?: boolean) => FoundFile[];
  texFiles(from: readonly string[]): TexResolver;
  /** Images and parent styles. `alsoAbove` adds the folder above that of the first. */
  resources(from: readonly string[], alsoAbove?: boolean): Resolver;
}
