import { PDF, PdfArray, PdfDict, PdfName, PdfNumber, PdfRef, PdfStream, PdfString, type PdfObject } from '@libpdf/core';
import { constants, inflateSync } from 'node:zlib';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';

export { PdfDict, PdfStream };

export function encryptionError(): BibtagError {
  return new BibtagError('input', 'the PDF is encrypted; decrypt it first, as with qpdf --decrypt');
}

/** A PDF file's objects, with references followed. */
export class Objects {
  private constructor(readonly pdf: PDF) {}

  static async load(bytes: Uint8Array): Promise<Objects> {
    if (bytes.length > LIMITS.fileSize)
      throw new BibtagError('input', `the file is larger than ${LIMITS.fileSize / 2 ** 20} MB`);
    if (!Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-'))
      throw new BibtagError('input', 'this is not a PDF file');
    const pdf = await PDF.load(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
    if (pdf.isEncrypted) throw encryptionError();
    return new Objects(pdf);
  }

  resolve(object: PdfObject | undefined): PdfObject | undefined {
    return object instanceof PdfRef ? (this.pdf.getObject(object) ?? undefined) : object;
  }

  get(dictionary: PdfDict | undefined, key: string): PdfObject | undefined {
    return this.resolve(dictionary?.get(key));
  }

  dictionary(dictionary: PdfDict | undefined, key: string): PdfDict | undefined {
    const value = this.get(dictionary, key);
    return value instanceof PdfDict ? value : undefined;
  }

  /** The items of an array, or what stands in place of one. They are not resolved. */
  list(dictionary: PdfDict | undefined, key: string): PdfObject[] {
    const [given, value] = [dictionary?.get(key), this.get(dictionary, key)];
    return value instanceof PdfArray ? value.toArray() : given ? [given] : [];
  }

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
    const isPlainFlate = this.name(stream.get('Filter')) === 'FlateDecode' && !stream.has('DecodeParms');
    const data = isPlainFlate
      ? inflateSync(stream.data, { maxOutputLength: LIMITS.fileSize, finishFlush: constants.Z_SYNC_FLUSH })
      : stream.getDecodedData();
    return Buffer.from(data.buffer, data.byteOffset, data.length).toString('latin1');
  }
}

/** A text string: ISO 32000, 7.9.2.2. */
export function decodeText(bytes: Uint8Array): string {
  const data = Buffer.from(bytes);
  if (data[0] === 0xfe && data[1] === 0xff)
    return data
      .subarray(2, data.length - (data.length % 2))
      .swap16()
      .toString('utf16le');
  return data.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? data.toString('utf8', 3) : new PdfString(bytes).asString();
}
