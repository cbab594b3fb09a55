import { PDF, PdfArray, PdfDict, PdfName, PdfNumber, PdfRef, PdfStream, PdfString, type PdfObject } from '@libpdf/core';
import { fromBinary, fromUtf8, fromValidUtf8, hasPdfHeader, toBinary } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { encryptedError } from './errors.js';
import { StreamDecoder } from './filters.js';
import { callParser, parserError } from './parser.js';
import { fromUtf16 } from './tokens.js';

export { PdfArray, PdfDict, PdfStream, type PdfObject };

/** A PDF file's objects, with references followed. */
export class Objects {
  /** The indirect objects that have been read or added, by their numbers. */
  readonly byNumber = new Map<number, PdfObject | undefined>();
  readonly references = new Map<PdfObject, PdfRef>();

  /** What is wrong with the parts of the file that have been read, if they could be read all the same. */
  damage: string | undefined;

  /** The content that streams have been given since the file was read. */
  readonly newContents = new Map<PdfStream, string>();
  #pageNumbers: Map<PdfObject | undefined, number> | undefined;

  private constructor(
    readonly pdf: PDF,
    readonly decoder: StreamDecoder,
  ) {
    if (pdf.recoveredViaBruteForce) this.damage = 'its cross-reference table is broken';
  }

  /** A file that has only an owner password opens without it. @throws BibtagError */
  static async load(bytes: Uint8Array): Promise<Objects> {
    if (bytes.length > LIMITS.fileSize)
      throw new BibtagError('input', `the file is larger than ${LIMITS.fileSize / 2 ** 20} MB`);
    if (!hasPdfHeader(bytes)) throw new BibtagError('input', 'this is not a PDF file');
    const decoder = new StreamDecoder(bytes.length);
    let pdf: PDF;
    try {
      pdf = await callParser(decoder, () => PDF.load(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)));
    } catch (error) {
      // The parser fails on encrypted object streams before it can tell that they are encrypted.
      throw /\/Encrypt\s*[\d<]/.test(toBinary(bytes)) ? encryptedError() : parserError(error);
    }
    if (pdf.isEncrypted && !pdf.isAuthenticated) throw encryptedError();
    return new Objects(pdf, decoder);
  }

  resolve(object: PdfObject | undefined): PdfObject | undefined {
    if (!(object instanceof PdfRef)) return object;
    const known = this.byNumber.get(object.objectNumber);
    return known ?? this.register(object, callParser(this.decoder, () => this.pdf.getObject(object)) ?? undefined);
  }

  register(reference: PdfRef, object: PdfObject | undefined): PdfObject | undefined {
    this.byNumber.set(reference.objectNumber, object);
    if (object instanceof PdfDict || object instanceof PdfArray) this.references.set(object, reference);
    return object;
  }

  get pages(): (PdfObject | undefined)[] {
    return this.pdf.context.pages.getPages().map((page) => this.resolve(page));
  }

  /** Pages count from 1. */
  numberOf(page: PdfDict | undefined): number | undefined {
    this.#pageNumbers ??= new Map(this.pages.map((other, index) => [other, index + 1]));
    return page && this.#pageNumbers.get(page);
  }

  /** Whether the rules of PDF 2.0 and PDF/UA-2 apply to the tags. */
  get isPdf2(): boolean {
    const hasNamespaces = this.dictionary(this.catalog, 'StructTreeRoot')?.has('Namespaces') === true;
    return (
      hasNamespaces ||
      [this.pdf.version, this.name(this.catalog.get('Version'))].some((version) => Number(version) >= 2)
    );
  }

  get catalog(): PdfDict {
    return this.dictionary(this.pdf.context.info.trailer, 'Root') ?? this.pdf.getCatalog();
  }

  get(dictionary: PdfDict | undefined, key: string): PdfObject | undefined {
    return this.resolve(dictionary?.get(key));
  }

  dictionary(dictionary: PdfDict | undefined, key: string): PdfDict | undefined {
    const value = this.get(dictionary, key);
    return value instanceof PdfDict ? value : undefined;
  }

  /** The page, or the node above it from which it inherits an entry: ISO 32000, 7.7.3.4. */
  holderOf(page: PdfDict, key: string): PdfDict | undefined {
    let node: PdfDict | undefined = page;
    for (let depth = 0; node && !node.has(key) && depth < LIMITS.nesting; depth++)
      node = this.dictionary(node, 'Parent');
    return node;
  }

  /** The items of an array, or what stands in place of one. They are not resolved. */
  list(dictionary: PdfDict | undefined, key: string): PdfObject[] {
    const given = dictionary?.get(key);
    const value = this.get(dictionary, key);
    return value instanceof PdfArray ? value.toArray() : given ? [given] : [];
  }

  /** The items of such a list that are dictionaries. */
  dictionaries(dictionary: PdfDict | undefined, key: string): PdfDict[] {
    const items = this.list(dictionary, key).map((item) => this.resolve(item));
    return items.filter((item) => item instanceof PdfDict);
  }

  /** A character for each of the name's bytes. `decodeName` makes text of it. */
  name(object: PdfObject | undefined): string | undefined {
    const value = this.resolve(object);
    return value instanceof PdfName ? value.value : undefined;
  }

  number(object: PdfObject | undefined): number | undefined {
    const value = this.resolve(object);
    return value instanceof PdfNumber ? value.value : undefined;
  }

  text(dictionary: PdfDict | undefined, key: string): string | undefined {
    const value = this.get(dictionary, key);
    return value instanceof PdfString ? decodeText(value.bytes) : undefined;
  }

  /** The content of a stream, a character for each byte. */
  content(stream: PdfStream): string {
    const changed = this.newContents.get(stream);
    if (changed !== undefined) return changed;
    const data = this.decoder.decode(stream, (object) => this.resolve(object));
    if (this.decoder.cutShort.has(stream)) this.damage ??= 'a stream is cut short';
    return toBinary(data);
  }
}

/** A name should be in UTF-8 (ISO 32000, 7.3.5), but older programs write those of their styles in Latin-1. */
export function decodeName(name: string): string {
  return /[\x80-\xff]/.test(name) ? (fromValidUtf8(fromBinary(name)) ?? name) : name;
}

/** A text string: ISO 32000, 7.9.2.2. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff)
    return fromUtf16(toBinary(bytes.subarray(2, bytes.length - (bytes.length % 2))));
  const isUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return isUtf8 ? fromUtf8(bytes.subarray(3)) : new PdfString(bytes).asString();
}
