// The text of fonts that have no ToUnicode map.
import { expect, test } from '@jest/globals';
import { readTags } from '../../../src/index.js';
import { foreignPdf } from '../../support/foreign.js';
import { textOf } from '../../support/index.js';

const stream = (entries, data) => `<<${entries}/Length ${data.length}>>\nstream\n${data}\nendstream`;
const read = async (font, hex, more = []) =>
  textOf(await readTags(foreignPdf([['P', { show: `<${hex}>Tj` }]], { font, more })));
const composite = (encoding, ordering) =>
  `/Subtype/Type0/Encoding${encoding}/DescendantFonts[<</CIDSystemInfo<</Registry(Adobe)/Ordering(${ordering})>>>>]`;

test.each([
  ['oslash/Lslash/afii10017/alpha', 'øŁАα'],
  ['f_f_i.alt/fi/uni20AC0041/u1D465', 'ffifi€A𝑥'],
  ['a.sc/g123/.notdef/uni12', 'a\ufffd\ufffd\ufffd'],
])('the glyphs %s', async (names, text) => {
  expect(await read(`/Subtype/Type1/Encoding<</Differences[1/${names}]>>`, '01020304')).toBe(text);
});

test.each([
  ['Times-Roman', '27aef9', '’fiø'],
  ['Symbol', '6162', 'αβ'],
  ['ZapfDingbats', '33', '✓'],
])('the encoding of %s', async (name, hex, text) => {
  expect(await read(`/Subtype/Type1/BaseFont/${name}`, hex)).toBe(text);
});

test('the encoding in a Type 1 program', async () => {
  const program = stream('', '/Encoding 256 array dup 12 /fi put\ndup 8#173/endash put readonly def currentfile eexec');
  expect(await read('/Subtype/Type1/FontDescriptor<</FontFile 5 0 R>>', '0c7b', [program])).toBe('fi–');
});

test('the encoding in a compact font', async () => {
  // A header, four indexes, then at 26 the one glyph's name (111 is endash), at 29 its code, and at 32 the outlines.
  const hex = '01000401 0001010102 41 0001010107 a50fa810ab11 0000 0000 00 00006f 00017b 0002010102030e0e';
  const program = stream('/Subtype/Type1C/Filter/ASCIIHexDecode', `${hex}>`);
  expect(await read('/Subtype/Type1/FontDescriptor<</FontFile3 5 0 R>>', '7b', [program])).toBe('–');
});

test.each([
  ['/UniJIS-UTF16-H', 'Japan1', '68eed842dfb7002e', '森𠮷.'],
  ['/UniGB-UTF8-H', 'GB1', 'e6a3ae2e', '森.'],
  ['/UniKS-UTF32-H', 'Korea1', '0000d55c', '한'],
  ['/90ms-RKSJ-H', 'Japan1', '419058b1', 'A森ｱ'],
  ['/90ms-RKSJ-V', 'Japan1', '419058', 'A森'],
  ['/GBK-EUC-H', 'GB1', 'c9ad41', '森A'],
  ['/ETen-B5-H', 'CNS1', 'b4cb', '森'],
  ['/KSCms-UHC-H', 'Korea1', 'c7d1', '한'],
  ['/Identity-H', 'Japan1', '0022034b', 'Aあ'],
  ['/Identity-H', 'Identity', '0022', '\ufffd'],
])('the CMap %s of %s', async (encoding, ordering, hex, text) => {
  expect(await read(composite(encoding, ordering), hex)).toBe(text);
});

test('an embedded CMap that adds to a predefined one', async () => {
  const cmap = stream('', '/90ms-RKSJ-H usecmap 1 begincidrange <41> <42> 843 endcidrange');
  expect(await read(composite(' 5 0 R', 'Japan1'), '419058', [cmap])).toBe('あ森');
});
