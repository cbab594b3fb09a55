// Every call that makes libpdf read from a file goes through here, for three reasons.
//
// - Only an error from within the parser shows that the file is damaged.
// - The parser takes a name with escapes for UTF-8, and one without for Latin-1. So /#DC and /#D6 both become U+FFFD, and
//   /#C3#9C cannot be told from a raw /Ü. During a call, its decoder gives a character for each byte instead.
// - It decodes object streams without a limit. During a call, our decoder does that.
//
// The parser has no options for the last two, so its methods are exchanged. No other code runs meanwhile.
import { PdfStream } from '@libpdf/core';
import { toBinary } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { damagedError } from './errors.js';
import type { StreamDecoder } from './filters.js';

const LONGEST_REASON = 100;

export function parserError(error: unknown): BibtagError {
  const [reason = ''] = String((error as Partial<Error>).message).split('\n', 1);
  return error instanceof BibtagError ? error : damagedError(reason.slice(0, LONGEST_REASON));
}

/** @throws BibtagError */
export function callParser<Result>(decoder: StreamDecoder, call: () => Result): Result {
  const texts: { decode: unknown } = TextDecoder.prototype;
  const streams: { getDecodedData: unknown } = PdfStream.prototype;
  const { decode } = texts;
  const { getDecodedData } = streams;
  // The parser swallows errors, and would then take the objects of the stream for missing.
  const refusals: unknown[] = [];
  texts.decode = toBinary;
  streams.getDecodedData = function (this: PdfStream): Uint8Array {
    try {
      return decoder.decode(this);
    } catch (error) {
      refusals.push(error);
      throw error;
    }
  };
  try {
    const result = call();
    if (result instanceof Promise && refusals.length > 0) result.catch(() => undefined);
    if (refusals.length === 0) return result;
  } catch (error) {
    refusals.push(error);
  } finally {
    texts.decode = decode;
    streams.getDecodedData = getDecodedData;
  }
  throw parserError(refusals[0]);
}
