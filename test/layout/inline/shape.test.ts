import { describe, expect, test } from '@jest/globals';
import { toDocument, typeset } from '../../../src/index.js';
import { FORCED, NEVER, PENALTY } from '../../../src/layout/inline/items.js';
import { messages } from '../../support/index.js';
import { column, font, itemsOf, text, widthOf } from '../../support/layout.js';

const faces = (content) => itemsOf(content).map(({ word }) => `${word.text} ${word.face.name}`);
const glyphs = (content) => itemsOf(content).flatMap(({ word }) => word.glyphs.map(({ id }) => id));

test('a line may end after a space, must after a line feed, and cannot at a tie', () => {
  expect(
    itemsOf('a b\u00a0c\nd')
      .filter(({ isSpace }) => isSpace)
      .map(({ penalty }) => penalty),
  ).toEqual([PENALTY.space, NEVER, FORCED]);
});

test('the same word is divided in an address and in prose, and not in a name, whichever came first', () => {
  const { shape } = column();
  const count = (word, breaks) => shape(text(word, { breaks })).items.length;
  expect([count('Jean-Luc', 'spaces'), count('Jean-Luc'), count('Jean-Luc')]).toEqual([1, 2, 2]);
  expect([count('a.org'), count('a.org', 'address')]).toEqual([1, 2]);
});

describe('fonts', () => {
  test.each([
    [[], 'NotoSerif-Regular'],
    [['italic'], 'NotoSerif-Italic'],
    [['bold', 'italic'], 'NotoSerif-BoldItalic'],
    [['monospace'], 'NotoSansMono-Regular'],
  ])('%j is set in %s', (changes, name) => {
    expect(faces(text('a', font(...changes)))).toEqual([`a ${name}`]);
  });

  test('change inside a word where one lacks a character', () => {
    expect(faces('a∮b')).toEqual(['a NotoSerif-Regular', '∮ LibertinusMath-Regular', 'b NotoSerif-Regular']);
  });

  test('do not change for a vowel point or a joiner', () => {
    expect(faces('סֵפֶר')).toEqual(['סֵפֶר NotoSerifHebrew-Regular']);
    expect(faces('می\u200cرود')).toEqual(['می\u200cرود NotoNaskhArabic-Regular']);
  });

  test('give way to a box for each character that none has, which is reported once', () => {
    const { shape, report } = column();
    expect(shape('aกก').items.map(({ word }) => [word.text, word.isOpaque])).toEqual([
      ['a', false],
      ['ก', true],
      ['ก', true],
    ]);
    expect(messages(report)).toEqual([expect.stringContaining('"ก" (U+0E01)')]);
  });
});

test('letters are kerned across the edge of a field, but not across a change of font', () => {
  const after = (more) => ['A', { kind: 'field', name: 'title', children: [text('V', more)] }];
  expect(widthOf('AV')).toBeLessThan(widthOf('A') + widthOf('V'));
  expect(widthOf(after({}))).toBeCloseTo(widthOf('AV'));
  expect(itemsOf(after(font('italic')))[1].kerning).toBe(0);
});

test('small capitals have glyphs of their own, and keep their text', () => {
  const small = text('Ash', font('smallCaps'));
  expect(
    itemsOf(small)
      .map(({ word }) => word.text)
      .join(''),
  ).toBe('Ash');
  expect(glyphs(small).map((id, index) => id === glyphs('Ash')[index])).toEqual([true, false, false]);
});

test('a bracket in right-to-left text is mirrored', () => {
  expect(glyphs('אב (גד)').at(-1)).toBe(glyphs('(')[0]);
});

test('Arabic letters take their joined forms, and their glyphs run from the right', () => {
  const [{ word }] = itemsOf('سلم');
  expect(word.glyphs.map((glyph) => glyph.text)).toEqual([...'سلم']);
  expect(word.glyphs.slice(1).map(({ step }) => step < 0)).toEqual([true, true]);
  for (const letter of 'سلم') expect(glyphs('سلم')).not.toContain(glyphs(letter)[0]);
});

test.each([{}, { layout: 'table' }, { style: 'alphabetic' }])(
  'a missing character is reported with its entry, in %j',
  (options) => {
    const { document } = toDocument('@book{thai, author={ก}}', options);
    expect(typeset(document, { systemFonts: false }).diagnostics).toMatchObject([{ key: 'thai' }]);
  },
);
