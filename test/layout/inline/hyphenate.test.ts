import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { hyphenate, rejoin } from '../../../src/layout/inline/hyphenate.js';
import { NEVER, PENALTY } from '../../../src/layout/inline/items.js';
import { SEED } from '../../support/index.js';
import { font, itemsOf, text } from '../../support/layout.js';

const syllables = (content, lang = 'en-US') => hyphenate(itemsOf(content, { lang })[0]);
const texts = (items) => items.map(({ word }) => word.text);

describe('a word is divided', () => {
  test.each([
    ['en-US', 'hy-phen-ation'],
    ['en-US', 'knowl-edge'],
    ['en-GB', 'know-ledge'],
    ['en-US', '(Win-dow),'],
    ['de', 'Sil-ben-tren-nung'],
    // Before 1996 it was Fen-ster.
    ['de-AT', 'Fens-ter'],
    ['fr', 'bi-blio-thèque'],
    ['sv', 'för-fat-tare'],
    ['da', 'for-fat-ter'],
    ['nb', 'for-fat-ter'],
    ['pl', 'wy-daw-nic-two'],
    ['cs', 'vy-da-va-tel'],
    ['ru', 'ли-те-ра-тура'],
    ['es', 'ven-tana'],
  ])('in %s as %s', (lang, expected) => {
    expect(texts(syllables(expected.replaceAll('-', ''), lang)).join('-')).toBe(expected);
  });

  test('so that at least three letters go to the next line', () => {
    expect(texts(syllables('Bananenschale', 'de'))).toEqual(['Ba', 'na', 'nen', 'schale']);
  });

  test('with a hyphen and a penalty after each syllable but the last, and its kerning before the first', () => {
    const parts = hyphenate({ ...itemsOf('hyphenation')[0], kerning: -1 });
    expect(parts.map(({ hyphen, penalty, kerning }) => [hyphen?.text, penalty, kerning])).toEqual([
      ['\u00ad', PENALTY.hyphenation, -1],
      ['\u00ad', PENALTY.hyphenation, 0],
      [undefined, NEVER, 0],
    ]);
    expect(parts[0].hyphen.glyphs[0].id).toBe(itemsOf('-')[0].word.glyphs[0].id);
  });
});

test.each([
  ['a word of five letters', 'under'],
  ['a word in capitals', 'HYPHENATION'],
  ['a word with a capital inside', 'JavaScript'],
  ['a name', text('Henderson', { breaks: 'spaces' })],
  ['an address', text('hyphenation', { breaks: 'address' })],
  ['code', text('hyphenation', font('monospace'))],
  ['small capitals', text('hyphenation', font('smallCaps'))],
  ['a language without patterns', { kind: 'span', lang: 'tlh', children: [text('hyphenation')] }],
])('%s is not divided', (_, content) => {
  expect(syllables(content)).toHaveLength(1);
});

describe('syllables on one line', () => {
  test('get their ligature back', () => {
    const parts = syllables('office');
    expect(texts(parts)).toEqual(['of', 'fice']);
    expect(rejoin(parts)).toMatchObject([{ width: itemsOf('office')[0].width, penalty: NEVER }]);
  });

  test('end in a hyphen if the word goes on', () => {
    expect(texts(rejoin([...itemsOf('on '), ...syllables('hyphenation').slice(0, 2)]))).toEqual([
      'on',
      ' ',
      'hyphen',
      '\u00ad',
    ]);
  });

  test('are the word again, whatever its letters', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^\(?[a-zäé]{1,20}[,.]?$/), fc.constantFrom('en-US', 'de'), (word, lang) => {
        expect(texts(rejoin(syllables(word, lang)))).toEqual([word]);
      }),
      { seed: SEED, numRuns: 50 },
    );
  });
});
