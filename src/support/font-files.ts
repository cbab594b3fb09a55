import type { Position } from './diagnostics.js';

export type BundledFamily =
  'Noto Serif' | 'Noto Sans Mono' | 'Noto Serif Hebrew' | 'Noto Naskh Arabic' | 'Libertinus Math';

/** The package and the path of one of the fonts that come with bibtag. */
export function bundledFontAsset(
  family: BundledFamily,
  bold = false,
  italic = false,
): [packageName: string, path: string] {
  const variant = `${bold ? '700Bold' : '400Regular'}${italic ? '_Italic' : ''}`;
  return [
    `@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}`,
    `${variant}/${family.replaceAll(' ', '')}_${variant}.ttf`,
  ];
}

const fileNames = new WeakMap<Uint8Array, string>();

/** Notes where the bytes of a font came from, so that a fault in it can name the file. */
export function fromFontFile<Data extends Uint8Array>(data: Data, file: string): Data {
  fileNames.set(data, file);
  return data;
}

export function fontPosition(data: Uint8Array): Position {
  return { file: fileNames.get(data) };
}
