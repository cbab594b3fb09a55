/** Gives the bytes of a file that a source names, or `undefined` if there is none. The path is relative, and has no `..`. */
export type Resolver = (path: string) => Uint8Array | undefined;
