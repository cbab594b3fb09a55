import { PDF, PdfArray, PdfDict, PdfName, PdfNumber, PdfRef, PdfStream, PdfString, type PdfObject } from '@libpdf/core';
import { fromUtf8, toBinary } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { passOnNotLoaded } from '../../support/loading.js';
import { platform } from '../../support/platform.js';
import { fromUtf16 } from './tokens.js';

export { PdfArray, PdfDict, PdfStream, type PdfObject };

function encryptionError(): BibtagError {
  return new BibtagError('input', 'the PDF is encrypted; decrypt it first, as with qpdf --decrypt');
}

/** A PDF file's objects, with references followed. */
export class Objects {
  /** The indirect objects that have been read or added, by their numbers. */
  readonly byNumber = new Map<number, PdfObject | undefined>();
  readonly references = new Map<PdfObject, PdfRef>();

  private constructor(readonly pdf: PDF) {}

  static async load(bytes: Uint8Array): Promise<Objects> {
    if (bytes.length > LIMITS.fileSize)
      throw new BibtagError('input', `the file is larger than ${LIMITS.fileSize / 2 ** 20} MB`);
    if (!toBinary(bytes.subarray(0, 1024)).includes('%PDF-')) throw new BibtagError('input', 'this is not a PDF file');
    const pdf = await PDF.load(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
    if (pdf.isEncrypted) throw encryptionError();
    return new Objects(pdf);
  }

  resolve(object: PdfObject | undefined): PdfObject | undefined {
    if (!(object instanceof PdfRef)) return object;
    return this.byNumber.get(object.objectNumber) ?? this.register(object, this.pdf.getObject(object) ?? undefined);
  }

  register(reference: PdfRef, object: PdfObject | undefined): PdfObject | undefined {
    this.byNumber.set(reference.objectNumber, object);
    if (object instanceof PdfDict || object instanceof PdfArray) this.references.set(object, reference);
    return object;
  }

  get pages(): (PdfObject | undefined)[] {
    return this.pdf.context.pages.getPages().map((page) => this.resolve(page));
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
    const data = isPlainFlate ? platform().inflate(stream.data, LIMITS.fileSize) : stream.getDecodedData();
    return toBinary(data);
  }
}

/** Runs a job on a PDF file, and explains what the parser cannot read. */
export async function withObjects<Result>(
  bytes: Uint8Array,
  job: (objects: Objects) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await job(await Objects.load(bytes));
  } catch (error) {
    passOnNotLoaded(error);
    if (error instanceof BibtagError) throw error;
    // The parser fails on encrypted object streams before it can tell that they are encrypted.
    if (/\/Encrypt\s*[\d<]/.test(toBinary(bytes))) throw encryptionError();
    const reason = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '').slice(0, 100) : '';
    throw new BibtagError('input', `the PDF is damaged (${reason})`);
  }
}

/** A text string: ISO 32000, 7.9.2.2. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff)
    return fromUtf16(toBinary(bytes.subarray(2, bytes.length - (bytes.length % 2))));
  const isUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return isUtf8 ? fromUtf8(bytes.subarray(3)) : new PdfString(bytes).asString();
}
