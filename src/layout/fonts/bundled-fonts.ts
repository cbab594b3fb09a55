import type { Font } from '../../model/document/document.js';
import { bundledFontAsset, type BundledFamily } from '../../support/font-files.js';
import { getOrAdd } from '../../support/maps.js';
import { requiredAsset } from '../../support/platform.js';
import { Face } from './face.js';

const faces = new Map<string, Face>();

function bundled(family: BundledFamily, bold = false, italic = false): () => Face {
  const load = (): Face =>
    new Face(requiredAsset(...bundledFontAsset(family, bold, italic)), 0, true, family === 'Noto Serif');
  const key = [family, bold, italic].join();
  return () => getOrAdd(faces, key, load);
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
