// Cuts a TrueType font down to some glyphs: the OpenType specification, on the tables glyf, loca and hmtx.
// It trusts the font, so it is only for those that come with bibtag. HarfBuzz does the same for any font, but V8 takes a tenth
// of a short job to compile it.
import { concat, fromBinary, toBinary, viewOf } from '../../support/bytes.js';

/** With those that are made here, all that ISO 32000, 9.9, asks for. OS/2 has the licence to embed. */
const COPIED = ['OS/2', 'cvt ', 'fpgm', 'prep'];
const AT = { checksumAdjustment: 8, indexFormat: 50, glyphCount: 4, metricsCount: 34, firstComponent: 10 };
const COMPONENT = { hasWordArguments: 0x1, hasScale: 0x8, hasNext: 0x20, hasTwoScales: 0x40, hasMatrix: 0x80 };
const CHECKSUM_OF_A_FONT = 0xb1b0afba;

/** The table with a tag, from an OpenType file. */
export function tableOf(font: Uint8Array, tag: string): Uint8Array {
  for (let record = 12; record < 12 + viewOf(font).getUint16(4) * 16; record += 16) {
    const offset = viewOf(font).getUint32(record + 8);
    if (toBinary(font.subarray(record, record + 4)) === tag)
      return font.subarray(offset, offset + viewOf(font).getUint32(record + 12));
  }
  return new Uint8Array();
}

/** The glyphs that an outline is put together from. */
function componentsOf(outline: Uint8Array): number[] {
  const view = viewOf(outline);
  const glyphs: number[] = [];
  let hasNext = outline.length > 0 && view.getInt16(0) < 0;
  for (let at = AT.firstComponent; hasNext;) {
    const flags = view.getUint16(at);
    glyphs.push(view.getUint16(at + 2));
    const scales =
      flags & COMPONENT.hasMatrix ? 4 : flags & COMPONENT.hasTwoScales ? 2 : flags & COMPONENT.hasScale ? 1 : 0;
    at += 4 + (flags & COMPONENT.hasWordArguments ? 4 : 2) + 2 * scales;
    hasNext = (flags & COMPONENT.hasNext) !== 0;
  }
  return glyphs;
}

/** By glyph, with those that they are made of. The first glyph is always there. */
function outlinesOf(font: Uint8Array, glyphs: Iterable<number>): Map<number, Uint8Array> {
  const all = tableOf(font, 'glyf');
  const index = viewOf(tableOf(font, 'loca'));
  const isLong = viewOf(tableOf(font, 'head')).getUint16(AT.indexFormat) === 1;
  const startOf = (glyph: number): number => (isLong ? index.getUint32(glyph * 4) : index.getUint16(glyph * 2) * 2);
  const outlines = new Map<number, Uint8Array>();
  const wanted = new Set([0, ...glyphs]);
  for (const glyph of wanted) {
    const outline = all.subarray(startOf(glyph), startOf(glyph + 1));
    outlines.set(glyph, outline);
    for (const component of componentsOf(outline)) wanted.add(component);
  }
  return outlines;
}

const aligned = (length: number): number => (length + 3) & ~3;

/** The tables that have something for each glyph. A glyph that is left out keeps its number, and is empty. */
function glyphTables(
  font: Uint8Array,
  outlines: ReadonlyMap<number, Uint8Array>,
  count: number,
): Record<string, Uint8Array> {
  const metrics = viewOf(tableOf(font, 'hmtx'));
  const withAdvance = viewOf(tableOf(font, 'hhea')).getUint16(AT.metricsCount);
  const glyf = new Uint8Array([...outlines.values()].reduce((sum, { length }) => sum + aligned(length), 0));
  const loca = new Uint8Array((count + 1) * 4);
  const hmtx = new Uint8Array(count * 4);
  const starts = viewOf(loca);
  const widths = viewOf(hmtx);
  for (let glyph = 0, end = 0; glyph < count; glyph++) {
    const outline = outlines.get(glyph);
    if (outline) {
      glyf.set(outline, end);
      end += aligned(outline.length);
      // The last advance holds for the glyphs after it, which have only a bearing each.
      widths.setUint16(glyph * 4, metrics.getUint16(Math.min(glyph, withAdvance - 1) * 4));
      const bearingAt = glyph < withAdvance ? glyph * 4 + 2 : (withAdvance + glyph) * 2;
      widths.setUint16(glyph * 4 + 2, metrics.getUint16(bearingAt));
    }
    starts.setUint32((glyph + 1) * 4, end);
  }
  return { glyf, loca, hmtx };
}

/** The length must be a multiple of four. */
function checksumOf(data: Uint8Array): number {
  const view = viewOf(data);
  let sum = 0;
  for (let at = 0; at < data.length; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum;
}

function fileOf(tables: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const tags = Object.keys(tables).sort();
  const directory = new Uint8Array(12 + tags.length * 16);
  const view = viewOf(directory);
  const power = Math.floor(Math.log2(tags.length));
  [1, 0, tags.length, 16 << power, power, tags.length * 16 - (16 << power)].forEach((value, index) => {
    view.setUint16(index * 2, value);
  });
  let offset = directory.length;
  let total = 0;
  const contents = tags.map((tag, index) => {
    const { length } = tables[tag] ?? [];
    const content = new Uint8Array(aligned(length));
    content.set(tables[tag] ?? []);
    const record = 12 + index * 16;
    const checksum = checksumOf(content);
    directory.set(fromBinary(tag), record);
    view.setInt32(record + 4, checksum);
    view.setInt32(record + 8, offset);
    view.setInt32(record + 12, length);
    offset += content.length;
    total += checksum;
    return content;
  });
  const head = contents[tags.indexOf('head')];
  if (head) viewOf(head).setUint32(AT.checksumAdjustment, CHECKSUM_OF_A_FONT - total - checksumOf(directory));
  return concat([directory, ...contents]);
}

export function subsetTrueType(font: Uint8Array, glyphs: Iterable<number>): Uint8Array {
  const outlines = outlinesOf(font, glyphs);
  const count = Math.max(...outlines.keys()) + 1;
  const changed = (tag: string, at: number, value: number): Uint8Array => {
    const table = new Uint8Array(tableOf(font, tag));
    viewOf(table).setUint16(at, value);
    return table;
  };
  const copied = COPIED.map((tag) => [tag, tableOf(font, tag)] as const).filter(([, { length }]) => length > 0);
  return fileOf({
    ...Object.fromEntries(copied),
    ...glyphTables(font, outlines, count),
    head: changed('head', AT.indexFormat, 1).fill(0, AT.checksumAdjustment, AT.checksumAdjustment + 4),
    hhea: changed('hhea', AT.metricsCount, count),
    maxp: changed('maxp', AT.glyphCount, count),
  });
}
