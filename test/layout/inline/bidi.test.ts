import { describe, expect, test } from '@jest/globals';
import bidiFactory from 'bidi-js';
import fc from 'fast-check';
import { embeddingLevels, visualOrder } from '../../../src/layout/inline/bidi.js';
import { SEED } from '../../support/index.js';

/** As in the Unicode bidirectional algorithm's examples, capitals stand for right-to-left letters. */
const hebrew = (text) => text.replace(/[A-Z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 65 + 0x5d0));
const reordered = (text, levels) =>
  visualOrder([...text].map((character, index) => ({ character, level: Number(levels[index]) })))
    .map(({ character }) => character)
    .join('');

describe('embedding levels', () => {
  test.each([
    ['car means CAR.', '00000000001110'],
    ['car MEANS CAR.', '22211111111111'],
    ['some words AB 12 CD', '0000000000011122111'],
    ['some words AB, cd', '00000000000110000'],
    ['ABC (de) FG', '11111221111'],
  ])('of "%s" are %s', (text, levels) => {
    expect(embeddingLevels(hebrew(text)).levels.join('')).toBe(levels);
  });
});

describe('a paragraph runs right to left', () => {
  test.each([
    ['if most letters do, whatever comes first', 'ab CDE', true],
    ['not if half do', 'AB cd', false],
    ['whatever its digits', 'AB 20045', true],
    ['whatever its addresses', 'AB https://example.org/reeds', true],
    ['in Arabic', 'كتاب ab', true],
    ['not without letters', '12', false],
  ])('%s', (_, text, expected) => {
    expect(embeddingLevels(hebrew(text)).isRightToLeft).toBe(expected);
  });
});

describe('the visual order', () => {
  test.each([
    ['car means car.', '00000000000000', 'car means car.'],
    ['car means CAR.', '00000000001110', 'car means RAC.'],
    ['car MEANS CAR.', '22211111111111', '.RAC SNAEM car'],
    ['a AB 12 CD b EF', '001112211100011', 'a DC 12 BA b FE'],
    ['AB cd EF gh IJ', '11122233222111', 'JI cd FE gh BA'],
    ['', '', ''],
  ])('of "%s" at levels %s is "%s"', (text, levels, expected) => {
    expect(reordered(text, levels)).toBe(expected);
  });

  test("is that of bidi-js's own reordering, which the layout does not use", () => {
    const bidi = bidiFactory();
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'abאבג12 ,-'), maxLength: 20 }), (own) => {
        const text = `${own}.`;
        const { levels, isRightToLeft } = embeddingLevels(text);
        const theirs = bidi.getEmbeddingLevels(text, isRightToLeft ? 'rtl' : 'ltr');
        expect(reordered(text, levels)).toBe(bidi.getReorderedString(text, theirs));
      }),
      { seed: SEED, numRuns: 200 },
    );
  });
});
