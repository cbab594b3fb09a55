// Just enough of the Compact Font Format (Adobe Technical Note 5176) to find the CID of a glyph.

const CHARSET_OPERATOR = 15;
const ESCAPE = 12;
const REGISTRY_OPERATOR = 30;

/** The table with a tag, from an OpenType file. */
export function tableOf(font: Buffer, tag: string): Buffer {
  for (let record = 12; record < 12 + font.readUInt16BE(4) * 16; record += 16) {
    const offset = font.readUInt32BE(record + 8);
    if (font.toString('latin1', record, record + 4) === tag)
      return font.subarray(offset, offset + font.readUInt32BE(record + 12));
  }
  return Buffer.alloc(0);
}

/** The first item of an INDEX, and the offset after the INDEX. */
function readIndex(cff: Buffer, at: number): { readonly first: Buffer; readonly end: number } {
  const [count, size] = [cff.readUInt16BE(at), cff.readUInt8(at + 2)];
  const offset = (item: number): number => at + 2 + (count + 1) * size + cff.readUIntBE(at + 3 + item * size, size);
  return { first: cff.subarray(offset(0), offset(1)), end: offset(count) };
}

/** Where the charset is, if the font's glyphs are keyed by CID. */
function charsetOffset(dictionary: Buffer): number | undefined {
  let [operand, charset, isKeyedByCid] = [0, 0, false];
  for (let at = 0; at < dictionary.length;) {
    const byte = dictionary.readUInt8(at++);
    if (byte === CHARSET_OPERATOR) charset = operand;
    else if (byte === ESCAPE) isKeyedByCid = dictionary.readUInt8(at++) === REGISTRY_OPERATOR || isKeyedByCid;
    else if (byte === 28) operand = dictionary.readInt16BE((at += 2) - 2);
    else if (byte === 29) operand = dictionary.readInt32BE((at += 4) - 4);
    else if (byte === 30) while ((dictionary.readUInt8(at++) & 0xf) !== 0xf);
    else if (byte >= 247) operand = (byte - 247) * 256 + dictionary.readUInt8(at++) + 108;
    else if (byte >= 32) operand = byte - 139;
  }
  return isKeyedByCid ? charset : undefined;
}

/** The CID of each glyph up to the given one. In a font that is keyed by name, it is the glyph's number. */
export function cidsOfGlyphs(cff: Buffer, lastGlyph: number): number[] {
  let at = charsetOffset(readIndex(cff, readIndex(cff, cff.readUInt8(2)).end).first);
  if (at === undefined) return Array.from({ length: lastGlyph + 1 }, (_, glyph) => glyph);
  const cids = [0];
  // The three formats differ in how many bytes give the length of a range.
  const lengthSize = cff.readUInt8(at++);
  for (; cids.length <= lastGlyph; at += 2 + lengthSize) {
    const more = lengthSize === 0 ? 0 : cff.readUIntBE(at + 2, lengthSize);
    for (let step = 0; step <= more; step++) cids.push(cff.readUInt16BE(at) + step);
  }
  return cids;
}
