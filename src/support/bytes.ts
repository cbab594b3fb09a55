// Text and bytes. In a "binary" text, each character stands for one byte.
import type { Bytes } from './byte-array.js';
import { platform } from './platform.js';

export const fromBinary = (text: string): Uint8Array => platform().fromBinary(text);
export const toBinary = (data: Uint8Array): string => platform().toBinary(data);
export const concat = (pieces: readonly Uint8Array[]): Bytes => platform().concat(pieces);

/** A PDF may have other bytes before its header. */
export const hasPdfHeader = (data: Uint8Array): boolean => toBinary(data.subarray(0, 1024)).includes('%PDF-');

/** All that a stream gives, as one array. Text is taken as UTF-8. */
export async function collect(
  chunks: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>,
): Promise<Bytes> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(typeof chunk === 'string' ? toUtf8(chunk) : chunk);
  return concat(all);
}

export function toUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** A byte that is not UTF-8 becomes U+FFFD. */
export function fromUtf8(data: Uint8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(data);
}

/** Nothing if the bytes are not UTF-8. */
export function fromValidUtf8(data: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { ignoreBOM: true, fatal: true }).decode(data);
  } catch {
    return undefined;
  }
}

export function toHex(data: Uint8Array): string {
  let digits = '';
  for (const byte of data) digits += byte.toString(16).padStart(2, '0');
  return digits;
}

export function toBase64(data: Uint8Array): string {
  return btoa(toBinary(data));
}

/** @throws Error if the text is not Base64, white space aside. */
export function fromBase64(text: string): Uint8Array {
  return fromBinary(atob(text));
}

export function viewOf(data: Uint8Array): DataView {
  return new DataView(data.buffer, data.byteOffset, data.byteLength);
}

export function sha256(data: Uint8Array): Uint8Array {
  const hash = platform().sha256();
  hash.update(data);
  return hash.digest();
}
