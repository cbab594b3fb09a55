/** A compiled C library. All the arguments and results of its functions are numbers. */
export type Wasm<Name extends string> = Record<Name, (...values: number[]) => number> & {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
};

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { readonly exports: unknown };
};

export function loadWasm<Name extends string>(code: Uint8Array, imports?: object): Wasm<Name> {
  return new WebAssembly.Instance(new WebAssembly.Module(code), imports).exports as Wasm<Name>;
}
