import { expect, test } from '@jest/globals';
import { systemFaceFor, systemFamily } from '../../../src/layout/fonts/system-fonts.js';
import { platform, usePlatform } from '../../../src/support/platform.js';
import { column, font, itemsOf, text } from '../../support/layout.js';

const fileOf = (content) => itemsOf(content)[0].word.face.data;
const [MONO, HEBREW] = [fileOf(text('a', font('monospace'))), fileOf('א')];
const ITALIC = fileOf(text('a', font('italic')));

/** Runs an action on a system that has only the given font files. */
function installed(files, action) {
  const real = platform();
  usePlatform({ ...real, installedFonts: () => Object.keys(files), readInstalledFont: (path) => files[path] });
  try {
    return action();
  } finally {
    usePlatform(real);
  }
}

test.each([
  ['a serif font before a sans', 'Sans.ttf', 'Serif.ttf'],
  ['an upright font before a serif one', 'Serif-Bold.ttf', 'Plain.ttf'],
  ['a Western font before an East Asian one', 'SerifCJK.ttf', 'Grotesque.ttf'],
  ['a font by the name of its file, not of its folder', 'serif/A.ttf', 'bold/Serif.ttf'],
])('a Western letter takes %s', (_, worse, better) => {
  expect(installed({ [worse]: ITALIC, [better]: MONO }, () => systemFaceFor('a', 'en')).name).toBe(
    'NotoSansMono-Regular',
  );
});

test('a font that is damaged, or lacks the character, is passed over', () => {
  const files = { 'DamagedSerif.ttf': new Uint8Array(9), 'LatinSerif.ttf': MONO, 'Hebrew.ttf': HEBREW };
  expect(installed(files, () => [...'אก'].map((letter) => systemFaceFor(letter, 'en')?.name))).toEqual([
    'NotoSerifHebrew-Regular',
    undefined,
  ]);
});

test('a family is found whatever its case and spaces, and whatever its files are called', () => {
  const files = { 'NotoSerif-Italic.ttf': ITALIC, 'NotoSerifHebrew.ttf': HEBREW, 'x1.ttf': MONO };
  const names = (family) => installed(files, () => systemFamily(family).map(({ name }) => name));
  expect(['noto-serif', 'Noto Sans Mono', 'Noto'].map(names)).toEqual([
    ['NotoSerif-Italic'],
    ['NotoSansMono-Regular'],
    [],
  ]);
  expect(installed(files, () => column({ fonts: ['Noto Sans Mono'] }).shape('a').items[0].word.face.name)).toBe(
    'NotoSansMono-Regular',
  );
});
