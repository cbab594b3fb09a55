import { readFileSync } from 'node:fs';
import type { Font } from '../model/document.js';
import { packageFile } from '../model/lazy.js';
import { Face } from './face.js';

const faces = new Map<string, Face>();

function bundled(family: string, bold = false, italic = false): () => Face {
  const variant = `${bold ? '700Bold' : '400Regular'}${italic ? '_Italic' : ''}`;
  const path = `@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}/${variant}/${family.replaceAll(' ', '')}_${variant}.ttf`;
  return () => {
    const face = faces.get(path) ?? new Face(readFileSync(packageFile(path)));
    faces.set(path, face);
    return face;
  };
}

export const mathFace = bundled('Libertinus Math');

/** A font, and the characters for which it is worth loading. */
export type Candidate = readonly [face: () => Face, characters?: RegExp];

/** The fonts that come with bibtag, in the order in which they are tried. */
export function bundledFonts({ bold, italic, monospace }: Font): Candidate[] {
  return [
    ...(monospace ? [[bundled('Noto Sans Mono', bold)] as const] : []),
    [bundled('Noto Serif', bold, italic)],
    [bundled('Noto Serif Hebrew', bold), /\p{scx=Hebrew}/u],
    [bundled('Noto Naskh Arabic', bold), /\p{scx=Arabic}/u],
    [mathFace],
    [bundled('Noto Sans Mono')],
  ];
}
