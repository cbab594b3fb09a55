/** A `Uint8Array` that `Response` and `Blob` accept, in any version of TypeScript. */
export type Bytes = ReturnType<Uint8Array['slice']>;
