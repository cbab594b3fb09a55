import { expect, test } from '@jest/globals';
import * as fontkit from 'fontkit';
import '../../../src/node.js';
import { subsetTrueType } from '../../../src/pdf/fonts/truetype.js';
import { bundledFontAsset } from '../../../src/support/font-files.js';
import { requiredAsset } from '../../../src/support/platform.js';

const FONTS = [
  ['Noto Serif', false, false],
  ['Noto Serif', false, true],
  ['Noto Serif', true, false],
  ['Noto Serif', true, true],
  ...['Noto Sans Mono', 'Noto Serif Hebrew', 'Noto Naskh Arabic'].flatMap((family) => [
    [family, false, false],
    [family, true, false],
  ]),
  ['Libertinus Math', false, false],
];

const open = (data) => fontkit.create(Buffer.from(data));
const shapeOf = (font, id) => {
  const { path, advanceWidth, _metrics } = font.getGlyph(id);
  return [path.toSVG(), advanceWidth, _metrics.leftBearing].join();
};

test.each(FONTS)('%s, bold %s, italic %s: another reader finds the same glyphs', (family, bold, italic) => {
  const data = requiredAsset(...bundledFontAsset(family, bold, italic));
  const whole = open(data);
  const kept = Array.from({ length: Math.ceil(whole.numGlyphs / 13) }, (_, index) => whole.numGlyphs - 1 - index * 13);
  const file = subsetTrueType(data, kept);
  const subset = open(file);
  expect(kept.map((id) => shapeOf(subset, id))).toEqual(kept.map((id) => shapeOf(whole, id)));
  const words = new DataView(file.buffer, file.byteOffset, file.length);
  const sum = Array.from({ length: file.length / 4 }, (_, index) => words.getUint32(index * 4)).reduce((a, b) => a + b);
  expect(sum % 2 ** 32).toBe(0xb1b0afba);
});

test('an accented letter brings its parts, and nothing else is kept', () => {
  const data = requiredAsset(...bundledFontAsset('Noto Serif'));
  const [a, b, umlaut] = Array.from('abä', (letter) => open(data).glyphForCodePoint(letter.codePointAt(0)).id);
  const subset = open(subsetTrueType(data, [umlaut]));
  expect([a, b, umlaut].map((id) => subset.getGlyph(id).path.commands.length > 0)).toEqual([true, false, true]);
});
