import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { constants, deflate, deflateSync, inflateRawSync, inflateSync } from 'node:zlib';
import type { Platform } from '../../support/platform.js';
import { installedFonts } from './installed-fonts.js';
import { loader } from './loader.js';

/** In bytes. Less than this takes longer to hand to another thread than to compress. */
const SMALL_STREAM = 12_000;

export const nodePlatform: Platform = {
  ...loader,
  installedFonts,
  readInstalledFont: (path) => readFileSync(path),
  deflate(data, level) {
    // With room for all of its output, zlib needs the main thread only once.
    const options = { level, chunkSize: Math.max(1024, data.length >> 1) };
    return data.length < SMALL_STREAM ? Promise.resolve(deflateSync(data, options)) : promisify(deflate)(data, options);
  },
  inflate: (data, limit) => inflateSync(data, { maxOutputLength: limit, finishFlush: constants.Z_SYNC_FLUSH }),
  inflateBlocks(data, limit) {
    try {
      return { inflated: inflateRawSync(data, { maxOutputLength: limit }), isWhole: true };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'Z_BUF_ERROR') throw error;
      const inflated = inflateRawSync(data, { maxOutputLength: limit, finishFlush: constants.Z_SYNC_FLUSH });
      return { inflated, isWhole: false };
    }
  },
  sha256() {
    const hash = createHash('sha256');
    return { update: (data) => hash.update(data), digest: () => hash.copy().digest() };
  },
  fromBinary: (text) => Buffer.from(text, 'latin1'),
  toBinary: (data) => Buffer.from(data.buffer, data.byteOffset, data.byteLength).toString('latin1'),
  concat: (pieces) => Buffer.concat(pieces),
};
