// A platform with nothing but the web's own interfaces.
import { sha256 } from '@noble/hashes/sha2.js';
import { Inflate, Unzlib, zlibSync, type ZlibOptions } from 'fflate';
import type { Bytes } from '../../support/byte-array.js';
import { miss } from '../../support/loading.js';
import { type Platform } from '../../support/platform.js';
import { loaderOfChunks, type Chunk, type ChunkTable } from '../chunks.js';

/** Few enough to pass as the arguments of one call, and to check a limit often. */
const PIECE = 8192;

function concat(pieces: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

function decompress(
  Stream: typeof Inflate | typeof Unzlib,
  data: Uint8Array,
  limit: number,
): ReturnType<Platform['inflateBlocks']> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Stream((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  for (let offset = 0; offset < data.length; offset += PIECE) {
    stream.push(data.subarray(offset, offset + PIECE));
    if (length > limit) throw new RangeError(`a stream is longer than ${limit} bytes`);
  }
  try {
    stream.push(new Uint8Array(), true);
    return { inflated: concat(pieces), isWhole: true };
  } catch {
    return { inflated: concat(pieces), isWhole: false };
  }
}

const inflate: Platform['inflate'] = (data, limit) => decompress(Unzlib, data, limit).inflated;

function fromBinary(text: string): Uint8Array {
  const data = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) data[index] = text.charCodeAt(index);
  return data;
}

function toBinary(data: Uint8Array): string {
  let text = '';
  for (let offset = 0; offset < data.length; offset += PIECE)
    text += String.fromCharCode(...data.subarray(offset, offset + PIECE));
  return text;
}

export function browserPlatform(chunks: ChunkTable<Promise<Chunk>>): Platform {
  const loaded = new Map<string, Chunk>();
  const chunkOf = (name: string): Chunk | undefined => {
    const load = chunks[name];
    if (!load || loaded.has(name)) return loaded.get(name);
    return miss(name, async () => {
      loaded.set(name, await load());
    });
  };
  return {
    ...loaderOfChunks(chunkOf, (text) => inflate(fromBinary(atob(text)), Infinity)),
    installedFonts: () => [],
    readInstalledFont: () => new Uint8Array(),
    deflate: (data, level) => Promise.resolve(zlibSync(data, { level: level as ZlibOptions['level'] })),
    inflate,
    inflateBlocks: (data, limit) => decompress(Inflate, data, limit),
    sha256() {
      const hash = sha256.create();
      return { update: (data) => hash.update(data), digest: () => hash.clone().digest() };
    },
    fromBinary,
    toBinary,
    concat,
  };
}
