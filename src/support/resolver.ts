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
