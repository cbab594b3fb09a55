import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Face, facesIn, withActualText } from '../../../src/layout/fonts/face.js';
import { SEED } from '../../support/index.js';
import { font, itemsOf, text } from '../../support/layout.js';

const faceOf = (content) => itemsOf(content)[0].word.face;
const serif = faceOf('a');
const texts = ({ glyphs }) => glyphs.map((glyph) => glyph.text);

test('a word that is shaped from pairs of letters is as HarfBuzz shapes it whole', () => {
  const whole = new Face(serif.data);
  const plain = ({ glyphs, width, isOpaque, isSpace }) => [
    glyphs.map(({ id, text, step, y }) => [id, text, step, y]),
    width,
    isOpaque,
    isSpace,
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'AVTWafilory.,-1(/~ é'), maxLength: 8 }), (word) => {
      expect(plain(serif.shape(word))).toEqual(plain(whole.shape(word)));
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test('a ligature stands for all its letters', () => {
  expect(serif.shape('fin')).toMatchObject({ isOpaque: false, glyphs: [{ text: 'fi', step: 0 }, { text: 'n' }] });
});

test('a glyph starts where the one before ends, less their kerning', () => {
  const { glyphs, width } = serif.shape('AV');
  const [kerning, [a, v]] = [serif.kerning(65, 86), glyphs.map(({ id }) => serif.advance(id))];
  expect(kerning).toBeLessThan(0);
  expect([glyphs[1].step / serif.unitsPerEm, width]).toEqual([
    expect.closeTo(a + kerning, 5),
    expect.closeTo(a + v + kerning, 5),
  ]);
  expect(serif.kerning(...[...'fi'].map((letter) => letter.charCodeAt(0)))).toBe(0);
});

test('a character that the font lacks has no glyph, so its word needs actual text', () => {
  const word = serif.shape('aก');
  expect([serif.covers(0xe01), texts(word), word.isOpaque]).toEqual([false, ['a'], true]);
});

test('a word takes other text glyph by glyph, or else as a whole', () => {
  const word = serif.shape('SS');
  expect(withActualText(word, 'ss')).toMatchObject({ isOpaque: false, glyphs: [{ text: 's' }, { text: 's' }] });
  expect(withActualText(word, 'ß')).toMatchObject({ isOpaque: true, text: 'ß' });
});

test.each([
  [[], false, false],
  [['bold'], true, false],
  [['italic'], false, true],
])('the style of %j is read from the file', (changes, bold, italic) => {
  const { data } = faceOf(text('a', font(...changes)));
  expect(facesIn(data)).toMatchObject([{ style: { bold, italic }, outlines: 'TrueType' }]);
});

test.each(['', 'ttcf', 'not a font at all'])('"%s" holds no font', (content) => {
  expect(facesIn(new TextEncoder().encode(content))).toEqual([]);
});
