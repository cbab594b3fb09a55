// Just enough of the Compact Font Format (Adobe Technical Note 5176) to find the CID of a glyph.

import { viewOf } from '../../support/bytes.js';

const CHARSET_OPERATOR = 15;
const ESCAPE = 12;
const REGISTRY_OPERATOR = 30;

function unsigned(data: Uint8Array, at: number, size: number): number {
  return data.subarray(at, at + size).reduce((value, byte) => value * 256 + byte, 0);
}

/** The first item of an INDEX, and the offset after the INDEX. */
function readIndex(cff: Uint8Array, at: number): { readonly first: Uint8Array; readonly end: number } {
  const count = viewOf(cff).getUint16(at);
  const size = viewOf(cff).getUint8(at + 2);
  const offset = (item: number): number => at + 2 + (count + 1) * size + unsigned(cff, at + 3 + item * size, size);
  return { first: cff.subarray(offset(0), offset(1)), end: offset(count) };
}

/** Where the charset is, if the font's glyphs are keyed by CID. */
function charsetOffset(dictionary: Uint8Array): number | undefined {
  let operand = 0;
  let charset = 0;
  let isKeyedByCid = false;
  for (let at = 0; at < dictionary.length;) {
    const byte = viewOf(dictionary).getUint8(at++);
    if (byte === CHARSET_OPERATOR) charset = operand;
    else if (byte === ESCAPE) isKeyedByCid = viewOf(dictionary).getUint8(at++) === REGISTRY_OPERATOR || isKeyedByCid;
    else if (byte === 28) operand = viewOf(dictionary).getInt16((at += 2) - 2);
    else if (byte === 29) operand = viewOf(dictionary).getInt32((at += 4) - 4);
    else if (byte === 30) while ((viewOf(dictionary).getUint8(at++) & 0xf) !== 0xf);
    else if (byte >= 247) operand = (byte - 247) * 256 + viewOf(dictionary).getUint8(at++) + 108;
    else if (byte >= 32) operand = byte - 139;
  }
  return isKeyedByCid ? charset : undefined;
}

/** The CID of each glyph up to the given one. In a font that is keyed by name, it is the glyph's number. */
export function cidsOfGlyphs(cff: Uint8Array, lastGlyph: number): number[] {
  let at = charsetOffset(readIndex(cff, readIndex(cff, viewOf(cff).getUint8(2)).end).first);
  if (at === undefined) return Array.from({ length: lastGlyph + 1 }, (_, glyph) => glyph);
  const cids = [0];
  // The three formats differ in how many bytes give the length of a range.
  const lengthSize = viewOf(cff).getUint8(at++);
  for (; cids.length <= lastGlyph; at += 2 + lengthSize) {
    const more = lengthSize === 0 ? 0 : unsigned(cff, at + 2, lengthSize);
    for (let step = 0; step <= more; step++) cids.push(viewOf(cff).getUint16(at) + step);
  }
  return cids;
}
