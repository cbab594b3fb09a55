// The basic objects of ISO 32000, 7.3, as text in which each character is one byte.

import { toBinary, toHex, toUtf8 } from '../../support/bytes.js';

export function ref(id: number): string {
  return `${id} 0 R`;
}

export function refs(ids: readonly number[]): string {
  return ids.length > 0 ? `[${ids.join(' 0 R ')} 0 R]` : '[]';
}

/** At most three decimals, and never an exponent. */
export function number(value: number): string {
  // Whole numbers become text several times as fast as fractions do.
  const thousandths = Math.round(Math.abs(value) * 1000);
  const fraction = thousandths % 1000;
  const whole = `${value < 0 && thousandths > 0 ? '-' : ''}${(thousandths - fraction) / 1000}`;
  if (fraction === 0) return whole;
  const digits = fraction % 100 === 0 ? fraction / 100 : fraction % 10 === 0 ? fraction / 10 : fraction;
  return `${whole}${fraction < 10 ? '.00' : fraction < 100 ? '.0' : '.'}${digits}`;
}

/** `bytes` has a character for each byte. */
export function nameOfBytes(bytes: string): string {
  return `/${bytes.replace(/[^\w+-]/g, (byte) => `#${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}`;
}

export function name(text: string): string {
  return /^[\w+-]*$/.test(text) ? `/${text}` : nameOfBytes(toBinary(toUtf8(text)));
}

export function utf16Hex(text: string): string {
  let digits = '';
  for (let index = 0; index < text.length; index++) digits += text.charCodeAt(index).toString(16).padStart(4, '0');
  return digits;
}

/** A text string: as it is if it is ASCII, otherwise in UTF-16. */
export function string(text: string): string {
  if (!/[^ -'*-[\]-~]/.test(text)) return `(${text})`;
  return /^[ -~]*$/.test(text) ? `(${text.replace(/[()\\]/g, '\\$&')})` : `<feff${utf16Hex(text.toWellFormed())}>`;
}

/** A string of bytes, such as an element's ID. */
export function bytes(text: string): string {
  return /^[ -~]*$/.test(text) ? string(text) : `<${toHex(toUtf8(text))}>`;
}

export function pdfDate(date: Date): string {
  return `(D:${date.toISOString().replace(/\.\d+|[-:T]/g, '')})`;
}

/** Where a document's objects go: into a file of our own, or into someone's PDFKit document. */
export interface Sink {
  /** The number of a new object, which must be written later. */
  reserve(): number;
  object(id: number, body: string): void;
  /** `entries` are those of the stream's dictionary, apart from its length and filter. Text is taken as bytes. */
  stream(id: number, entries: string, data: Uint8Array | string): void;
}

export function addObject(sink: Sink, body: string): number {
  const id = sink.reserve();
  sink.object(id, body);
  return id;
}

export function addStream(sink: Sink, entries: string, data: Uint8Array | string): number {
  const id = sink.reserve();
  sink.stream(id, entries, data);
  return id;
}
