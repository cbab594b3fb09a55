import { require } from '../platform/node/require.js';

/** A package that is loaded when it is first used, because most jobs never need it and start-up is most of their time. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller vouches for the type
export function lazyPackage<Exports>(name: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= require(name) as Exports);
}

/** The path of a file in an installed package. */
export function packageFile(name: string): string {
  return require.resolve(name);
}
