// The parts of a ZIP archive. Only those that are asked for are expanded, and the sizes that it claims are never believed.
import { fromUtf8, viewOf } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { platform } from '../../support/platform.js';
import { parseXml, type XmlNode } from '../../support/xml.js';

/** For all that is read of one file. The text of a long thesis has some 10 MB and 300,000 elements. */
const MOST_BYTES = 64 * 2 ** 20;
const MOST_ELEMENTS = 1_000_000;

const SIGNATURES = { end: 0x06054b50, locator64: 0x07064b50, listing: 0x02014b50 };
const METHODS = { stored: 0, deflated: 8 };
/** A number that stands for one in the ZIP64 extension. */
const IN_EXTENSION = 0xffffffff;

interface Part {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly packedSize: number;
  readonly offset: number;
}

function startOfDirectory(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURES.end) end--;
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURES.locator64) return view.getUint32(end + 16, true);
  return view.getUint32(view.getUint32(end - 12, true) + 48, true);
}

/** A part's size, packed size and offset. Those that are not in its listing follow in that order, in the extra field 1. */
function measuresOf(view: DataView, listing: number, extras: number): number[] {
  let next = extras;
  const measures = [24, 20, 42].map((place) => view.getUint32(listing + place, true));
  if (!measures.includes(IN_EXTENSION)) return measures;
  const end = extras + view.getUint16(listing + 30, true);
  while (next < end && view.getUint16(next, true) !== 1) next += 4 + view.getUint16(next + 2, true);
  return measures.map((measure) => (measure === IN_EXTENSION ? view.getUint32((next += 8) - 4, true) : measure));
}

/** By their names in lower case, since case does not count in a Word file. @throws RangeError if the archive is cut short. */
function partsOf(bytes: Uint8Array): Map<string, Part> {
  const view = viewOf(bytes);
  const parts = new Map<string, Part>();
  for (let at = startOfDirectory(view); view.getUint32(at, true) === SIGNATURES.listing;) {
    const extras = at + 46 + view.getUint16(at + 28, true);
    const [, packedSize = 0, offset = 0] = measuresOf(view, at, extras);
    const name = fromUtf8(bytes.subarray(at + 46, extras));
    parts.set(name.replaceAll('\\', '/').toLowerCase(), {
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      packedSize,
      offset,
    });
    at = extras + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return parts;
}

/** XML in these files is UTF-8 or UTF-16. */
export function textOfBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export class Archive {
  readonly #parts: ReadonlyMap<string, Part>;
  #bytesLeft = MOST_BYTES;
  #elementsLeft = MOST_ELEMENTS;

  /** @throws BibtagError, as all its methods do. */
  constructor(
    readonly bytes: Uint8Array,
    readonly file: string | undefined,
  ) {
    try {
      this.#parts = partsOf(bytes);
    } catch {
      throw this.#damaged('it is cut short');
    }
  }

  refusal(message: string): BibtagError {
    return new BibtagError('input', message, { file: this.file });
  }

  #damaged(reason: string): BibtagError {
    return this.refusal(`the file is damaged: ${reason}; open it in a word processor and save it again`);
  }

  #tooLarge(limit: string): BibtagError {
    return this.refusal(`the file expands to more than ${limit}; copy its references into a smaller one`);
  }

  namesLike(pattern: RegExp): string[] {
    return [...this.#parts.keys()].filter((name) => pattern.test(name));
  }

  #spend(bytes: Uint8Array): Uint8Array {
    if ((this.#bytesLeft -= bytes.length) < 0) throw this.#tooLarge(`${MOST_BYTES / 2 ** 20} MB of text`);
    return bytes;
  }

  /** Expands a part, or something that is packed inside one. Nothing if it is damaged. */
  inflate(blocks: Uint8Array): Uint8Array | undefined {
    let result;
    try {
      result = platform().inflateBlocks(blocks, this.#bytesLeft + 1);
    } catch (error) {
      if ((error as Error).name === 'RangeError') throw this.#tooLarge(`${MOST_BYTES / 2 ** 20} MB of text`);
      return undefined;
    }
    this.#spend(result.inflated);
    return result.isWhole ? result.inflated : undefined;
  }

  text(name: string): string | undefined {
    const part = this.#parts.get(name.toLowerCase());
    if (!part) return undefined;
    const { isEncrypted, method, packedSize, offset } = part;
    if (isEncrypted) throw this.refusal('the archive has a password; unpack it, and give the file that is in it');
    if (offset + 30 > this.bytes.length) throw this.#damaged('it is cut short');
    const view = viewOf(this.bytes);
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const packed = this.bytes.subarray(start, start + packedSize);
    const content =
      method === METHODS.stored ? this.#spend(packed) : method === METHODS.deflated && this.inflate(packed);
    if (!content) throw this.#damaged(`its part ${name} cannot be unpacked`);
    return textOfBytes(content);
  }

  /** Counts the elements of XML that is about to be parsed. */
  admit(xml: string): string {
    for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1))
      if (xml[at + 1] !== '/' && --this.#elementsLeft < 0) throw this.#tooLarge(`${MOST_ELEMENTS} XML elements`);
    return xml;
  }

  /** The root of a part. It is empty if there is no such part, or none with `wanted` in its source. */
  xml(name: string | undefined, wanted = /</): XmlNode {
    const source = name && this.text(name);
    if (!source || !wanted.test(source)) return {};
    this.admit(source);
    try {
      return parseXml(source);
    } catch (error) {
      throw this.#damaged(`in its part ${name}, ${(error as Error).message}`);
    }
  }
}
