import { packageFile } from './lazy.js';

export type BundledFamily =
  'Noto Serif' | 'Noto Sans Mono' | 'Noto Serif Hebrew' | 'Noto Naskh Arabic' | 'Libertinus Math';

/** The path of one of the fonts that come with bibtag. */
export function bundledFontFile(family: BundledFamily, bold = false, italic = false): string {
  const variant = `${bold ? '700Bold' : '400Regular'}${italic ? '_Italic' : ''}`;
  return packageFile(
    `@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}/${variant}/${family.replaceAll(' ', '')}_${variant}.ttf`,
  );
}
