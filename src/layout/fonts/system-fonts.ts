import { memoised } from '../../support/memoised.js';
import { lazyPackage, platform } from '../../support/platform.js';
import { Face } from './face.js';

const fontkit = lazyPackage('fontkit');

interface InstalledFont {
  readonly path: string;
  readonly index: number;
  readonly name: string;
  readonly family: string;
  readonly characters: Uint32Array;
  face?: Face;
}

const NOT_REGULAR = /bold|italic|oblique|light|thin|black|heavy|medium|condensed|lastresort/i;
const EAST_ASIAN =
  /cjk|han(?!d)|song|ming|mincho|simsun|batang|hei|gothic|pingfang|hiragino|yahei|malgun|nanum|wqy|ipa|fallback|(?:sc|tc|jp|kr)[-.[]/i;
export const hasEastAsian = (text: string): boolean =>
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff00-\uffef]/u.test(text);

/** The forms of Han characters differ by country, and collections hold a font for each. */
const REGIONS: Readonly<Record<string, RegExp | undefined>> = {
  ja: /jp/i,
  ko: /kr/i,
  'zh-TW': /tc/i,
  'zh-Hant': /tc/i,
  'zh-HK': /hk/i,
};

const basename = (path: string): string => path.replace(/^.*[/\\]/, '');

const describe = memoised((path): InstalledFont[] => {
  try {
    const file = fontkit().create(platform().readInstalledFont(path));
    return ('fonts' in file ? file.fonts : [file]).map((font, index) => ({
      path,
      index,
      name: font.postscriptName ?? '',
      family: font.familyName ?? '',
      characters: Uint32Array.from(font.characterSet),
    }));
  } catch {
    // Someone else's damaged font is no reason to fail.
    return [];
  }
});

function load(font: InstalledFont): Face {
  return (font.face ??= new Face(platform().readInstalledFont(font.path), font.index));
}

/** An installed font that has a character and may be embedded, preferring an upright serif one. */
export function systemFaceFor(character: string, lang: string): Face | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  const isEastAsian = hasEastAsian(character);
  const rank = (name: string): number =>
    Number(NOT_REGULAR.test(name)) * 4 +
    Number(EAST_ASIAN.test(name) !== isEastAsian) * 2 +
    Number(!/serif|song|ming|mincho/i.test(name));
  const region = REGIONS[lang] ?? /sc/i;
  const ranked = platform()
    .installedFonts()
    .map((path) => ({ path, rank: rank(basename(path)) }))
    .sort((a, b) => a.rank - b.rank);
  for (const { path } of ranked) {
    const fonts = describe(path).filter((font) => font.characters.includes(codePoint));
    const font = fonts.find(({ name }) => region.test(name)) ?? fonts[0];
    if (font && load(font).outlines && !load(font).restriction && load(font).covers(codePoint)) return load(font);
  }
  return undefined;
}

/** The installed fonts of a family. */
export function systemFamily(family: string): Face[] {
  const simplify = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  const wanted = simplify(family);
  const search = (files: readonly string[]): InstalledFont[] =>
    files.flatMap(describe).filter((font) => simplify(font.family) === wanted);
  const installed = platform().installedFonts();
  const likely = search(installed.filter((path) => simplify(basename(path)).startsWith(wanted)));
  return (likely.length > 0 ? likely : search(installed)).map(load).filter((face) => face.outlines);
}
