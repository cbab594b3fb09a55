import { expect, test } from '@jest/globals';
import { Fonts } from '../../../src/layout/fonts/fonts.js';
import { column, font, itemsOf, text } from '../../support/layout.js';

const fileOf = (content) => itemsOf(content)[0].word.face.data;
const [MONO, MATH] = [fileOf(text('a', font('monospace'))), fileOf('∮')];
const nameFor = (fonts, character, ...changes) =>
  new Fonts(fonts, false).stackFor(font(...changes).font).faceFor(character, 'en').name;

test.each([
  [[], 'LibertinusMath-Regular'],
  [['italic'], 'NotoSerif-Italic'],
  [['bold'], 'NotoSerif-Bold'],
  [['monospace'], 'NotoSansMono-Regular'],
])("with a user's upright font, %j is set in %s", (changes, name) => {
  expect(nameFor([MATH], 'a', ...changes)).toBe(name);
});

test("a user's font of another style comes before the bundled ones for symbols", () => {
  expect([nameFor([], '∀', 'italic'), nameFor([MONO], '∀', 'italic')]).toEqual([
    'LibertinusMath-Regular',
    'NotoSansMono-Regular',
  ]);
});

test("the user's fonts are tried in their order", () => {
  expect(column({ fonts: [MONO, MATH] }).shape('a').items[0].word.face.name).toBe('NotoSansMono-Regular');
});

test.each([
  [new Uint8Array(20), 'not in TrueType or OpenType format'],
  ['No Such Family', 'no font file or installed font family is called "No Such Family"'],
])('what is no font is refused (%#)', (source, message) => {
  expect(() => new Fonts([source], false)).toThrow(message);
});
