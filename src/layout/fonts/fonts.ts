import type { Font } from '../../model/document/document.js';
import { BibtagError, Report } from '../../support/diagnostics.js';
import { fontPosition } from '../../support/font-files.js';
import { bundledFonts, type Candidate } from './bundled-fonts.js';
import { facesIn, type Face, type Word } from './face.js';
import { systemFaceFor, systemFamily } from './system-fonts.js';

/** The bytes of a TrueType or OpenType font or collection, or the name of an installed family. */
export type FontSource = Uint8Array | string;

const loaded = new WeakMap<Uint8Array, Face[]>();

function facesOf(source: FontSource): Face[] {
  if (typeof source === 'string') {
    const family = systemFamily(source);
    if (family.length === 0)
      throw new BibtagError('usage', `no font file or installed font family is called "${source}"`);
    return family;
  }
  const faces = loaded.get(source) ?? facesIn(source);
  if (faces.length === 0)
    throw new BibtagError(
      'usage',
      'a font is not in TrueType or OpenType format; give a .ttf, .otf or .ttc file',
      fontPosition(source),
    );
  loaded.set(source, faces);
  return faces;
}

/** Finds a font for each character in one style: the user's, then the bundled ones, then the system's. */
export class FontStack {
  readonly #byCharacter = new Map<string, Face | undefined>();
  /** The first choice, and whether it has all of ASCII, in which case such text needs no search. */
  readonly main: Face;
  readonly coversAscii: boolean;
  readonly space: Word;
  readonly tie: Word;
  /** Words that need no other font and have no place to break. */
  readonly simpleWords = new Map<string, Word>();

  constructor(
    readonly candidates: readonly Candidate[],
    readonly fallback: (character: string, lang: string) => Face | undefined,
  ) {
    const main = this.faceFor('a', '');
    if (!main) throw new Error('the bundled fonts are missing');
    this.main = main;
    this.space = main.shape(' ');
    this.tie = main.shape('\u00a0');
    this.coversAscii = Array.from({ length: 95 }, (_, index) => index + 32).every((codePoint) =>
      main.covers(codePoint),
    );
  }

  faceFor(character: string, lang: string): Face | undefined {
    const key = character < '\u2e80' ? character : character + lang;
    if (this.#byCharacter.has(key)) return this.#byCharacter.get(key);
    const codePoint = character.codePointAt(0) ?? 0;
    const found = this.candidates.find(
      ([face, characters]) => (characters?.test(character) ?? true) && face().covers(codePoint),
    );
    const face = found?.[0]() ?? this.fallback(character, lang);
    this.#byCharacter.set(key, face);
    return face;
  }
}

/** The fonts of one document. */
export class Fonts {
  readonly #userFaces: readonly Face[];
  readonly #stacks = new Map<Font, FontStack>();
  /** For each language, the installed fonts that have been needed, which are tried before any other. */
  readonly #installed = new Map<string, Face[]>();

  constructor(
    sources: readonly FontSource[],
    readonly usesSystemFonts: boolean,
    report = new Report(),
  ) {
    this.#userFaces = sources.flatMap(facesOf);
    for (const source of sources)
      for (const { name, restriction } of facesOf(source).filter((face) => face.restriction))
        report.warn(
          { position: typeof source === 'string' ? {} : fontPosition(source) },
          `the licence of the font ${name} forbids ${restriction ?? ''}, which a PDF needs; choose another, unless you have permission`,
        );
  }

  stackFor(font: Font): FontStack {
    let stack = this.#stacks.get(font);
    if (stack) return stack;
    const fits = ({ style }: Face): boolean =>
      !font.monospace && style.bold === Boolean(font.bold) && style.italic === Boolean(font.italic);
    const candidate = (face: Face): Candidate => [(): Face => face];
    // A user's upright font must not take the place of italics, but it may have characters that no italic has.
    const bundled = bundledFonts(font);
    const candidates = [
      ...this.#userFaces.filter(fits).map(candidate),
      ...bundled.slice(0, 1),
      ...this.#userFaces.map(candidate),
      ...bundled.slice(1),
    ];
    stack = new FontStack(candidates, (character, lang) => this.#fromSystem(character, lang));
    this.#stacks.set(font, stack);
    return stack;
  }

  #fromSystem(character: string, lang: string): Face | undefined {
    if (!this.usesSystemFonts || /[\p{Co}\p{Cn}]/u.test(character)) return undefined;
    const known = this.#installed.get(lang) ?? [];
    const face =
      known.find((candidate) => candidate.covers(character.codePointAt(0) ?? 0)) ?? systemFaceFor(character, lang);
    if (face && !known.includes(face)) this.#installed.set(lang, [...known, face]);
    return face;
  }
}
