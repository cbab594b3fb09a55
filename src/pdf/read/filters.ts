// Decodes streams: ISO 32000, 7.4. The parser's own filters have no limit, and hide that a stream is cut short.
import { PdfArray, PdfDict, PdfName, PdfStream, type PdfObject } from '@libpdf/core';
import { toBinary } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { platform } from '../../support/platform.js';
import { damagedError } from './errors.js';

/** The limit on the decoded size of all of a file's streams. Real pages compress to a twentieth at best. */
const DECODED = { least: 16 * 2 ** 20, perByte: 100 };
/** The filters that are left to the parser, each with the most bytes that one byte can decode to. */
const GROWTH: Readonly<Record<string, number | undefined>> = {
  ASCIIHexDecode: 1,
  ASCII85Decode: 4,
  RunLengthDecode: 64,
};
/** Viewers pay no heed to the checksum of a stream, and some producers get it wrong. So only the blocks are read. */
const ZLIB_HEADER = 2;
const LZW = { clear: 256, end: 257, firstFree: 258, size: 4096 };

// The method is taken here because `callParser` replaces it for a time.
const { getDecodedData } = PdfStream.prototype as { getDecodedData: (this: PdfStream) => Uint8Array };

function filterByParser(data: Uint8Array, filter: string, parameters = new PdfDict()): Uint8Array {
  return getDecodedData.call(PdfStream.fromDict({ Filter: PdfName.of(filter), DecodeParms: parameters }, data));
}

/** Each new code stands for an earlier output and the byte after it, so the table holds only places in the output. */
function expandLzw(data: Uint8Array, earlyChange: number, limit: number): Uint8Array {
  let output = new Uint8Array(LZW.size);
  let length = 0;
  let starts: number[] = [];
  for (let at = 0, bits = 0, count = 0; at < data.length; at++) {
    bits = (bits << 8) | (data[at] ?? 0);
    const width = Math.min(12, 32 - Math.clz32(LZW.end + starts.length + earlyChange));
    if ((count += 8) < width) continue;
    const code = (bits >> (count -= width)) & ((1 << width) - 1);
    if (code === LZW.end) break;
    if (length > limit) throw new RangeError();
    if (length + LZW.size > output.length) output = platform().concat([output, output]);
    if (code === LZW.clear) starts = [];
    else if (starts.length < LZW.size) starts.push(length);
    if (code < LZW.clear) output[length++] = code;
    if (code < LZW.firstFree) continue;
    const last = starts[code - LZW.firstFree + 1];
    if (last === undefined) throw new Error('an unknown code');
    for (let from = starts[code - LZW.firstFree] ?? 0; from <= last; from++) output[length++] = output[from] ?? 0;
  }
  return output.subarray(0, length);
}

/** Decodes the streams of one file, and keeps them together within a limit. */
export class StreamDecoder {
  /** The streams that end before their data does. */
  readonly cutShort = new Set<PdfStream>();
  #allowed: number;

  constructor(fileSize: number) {
    this.#allowed = DECODED.least + DECODED.perByte * fileSize;
  }

  /** @throws BibtagError if the stream is damaged, or too large. */
  decode(stream: PdfStream, resolve = (object?: PdfObject): PdfObject | undefined => object): Uint8Array {
    const listOf = (key: string): (PdfObject | undefined)[] => {
      const value = resolve(stream.get(key));
      return value instanceof PdfArray ? value.toArray().map(resolve) : [value];
    };
    const allParameters = listOf('DecodeParms');
    let { data } = stream;
    try {
      for (const [index, filter] of listOf('Filter').entries()) {
        const parameters = allParameters[index];
        if (filter instanceof PdfName)
          data = this.#filter(stream, data, filter.value, parameters instanceof PdfDict ? parameters : undefined);
        if ((this.#allowed -= data.length) < 0) throw new RangeError();
      }
    } catch (error) {
      if ((error as Error).name !== 'RangeError') throw damagedError('a stream cannot be decoded');
      throw new BibtagError('input', 'the streams of the PDF expand to far more than those of any real document');
    }
    return data;
  }

  #filter(stream: PdfStream, data: Uint8Array, filter: string, parameters: PdfDict | undefined): Uint8Array {
    const limit = Math.min(this.#allowed + 1, LIMITS.fileSize);
    // The parser has decrypted the stream already.
    if (filter === 'Crypt' || data.length === 0) return data;
    const growth = GROWTH[filter];
    if (growth !== undefined) {
      if (data.length * growth > limit) throw new RangeError();
      return filterByParser(data, filter);
    }
    const decoded =
      filter === 'LZWDecode'
        ? expandLzw(data, parameters?.getNumber('EarlyChange')?.value ?? 1, limit)
        : this.#inflate(stream, data, filter, limit);
    // The parser can undo a predictor, and may do so now that the size is known to be safe.
    return (parameters?.getNumber('Predictor')?.value ?? 1) > 1 ? filterByParser(data, filter, parameters) : decoded;
  }

  #inflate(stream: PdfStream, data: Uint8Array, filter: string, limit: number): Uint8Array {
    if (filter !== 'FlateDecode') throw new Error('a filter for images');
    const { inflated, isWhole } = platform().inflateBlocks(data.subarray(ZLIB_HEADER), limit);
    // Some producers flush their last block, which then ends in these bytes, and never finish the stream.
    if (!isWhole && !/\0\0\xff\xff\s*$/.test(toBinary(data.subarray(-6)))) this.cutShort.add(stream);
    return inflated;
  }
}
