// Objects that have been read, as text again. The parser's own writer rounds numbers.
import { PdfArray, PdfDict, type PdfObject, type PdfRef } from '@libpdf/core';
import { toBinary, toHex } from '../../support/bytes.js';
import { nameOfBytes, string } from '../objects/syntax.js';

/** With all its digits, and no exponent. */
export function exactNumber(value: number): string {
  const text = String(value);
  return text.includes('e') ? value.toFixed(20) : text;
}

function stringOf(bytes: Uint8Array): string {
  const text = toBinary(bytes);
  return /^[ -~]*$/.test(text) ? string(text) : `<${toHex(bytes)}>`;
}

/** Writes objects. One that is inside another is referred to if it has a number of its own. */
export class Serialiser {
  constructor(readonly references: ReadonlyMap<PdfObject, PdfRef>) {}

  /** The entries of a dictionary, without its brackets. */
  entries(dictionary: PdfDict, without: readonly string[] = []): string {
    let text = '';
    for (const [{ value: key }, value] of dictionary)
      if (!without.includes(key)) text += `${nameOfBytes(key)} ${this.#inner(value)}`;
    return text;
  }

  object(object: PdfObject): string {
    if (object instanceof PdfDict) return `<<${this.entries(object)}>>`;
    if (object instanceof PdfArray) return `[${Array.from(object, (item) => this.#inner(item)).join(' ')}]`;
    switch (object.type) {
      case 'name':
        return nameOfBytes(object.value);
      case 'number':
        return exactNumber(object.value);
      case 'string':
        return stringOf(object.bytes);
      case 'ref':
        return `${object.objectNumber} ${object.generation} R`;
      case 'bool':
        return String(object.value);
      default:
        return 'null';
    }
  }

  #inner(object: PdfObject): string {
    return this.object(this.references.get(object) ?? object);
  }
}
