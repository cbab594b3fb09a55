// Gives printed glyphs other text, in any producer's font. The words are glyphs that paint nothing, in a Type 3 font of our
// own (ISO 32000, 9.6.5). The printed glyphs are shown in a copy of their font, in which each of them is a space.
import { PdfArray, PdfDict, PdfName, PdfNumber, type PdfObject } from '@libpdf/core';
import { divideText } from '../../layout/inline/stand-ins.js';
import { fromBinary, toHex } from '../../support/bytes.js';
import { getOrAdd } from '../../support/maps.js';
import { toUnicodeMap } from '../fonts/cmap.js';
import { descendantOf, type Font } from '../read/encodings.js';
import type { ContentStream } from '../read/operations.js';
import { dictionaryOf, numbersOf, type Update } from './update.js';

/** The width of a glyph of the words, in thousandths of an em. PDFium passes over a glyph without a width, and Poppler takes it for half of the size. */
export const WORDS_WIDTH = 500;
/** Word spacing applies to code 32, so ours start after it. */
const FIRST_CODE = 33;
const LAST_CODE = 255;

interface NewFont {
  readonly dictionary: PdfDict;
  /** The text of each code, which is in hexadecimal digits. */
  readonly texts: Map<string, string>;
}

export class StandInFonts {
  readonly #blanks = new Map<Font, NewFont>();
  readonly #wordFonts: NewFont[] = [];
  readonly #glyphs = new Map<string, { readonly font: PdfDict; readonly code: string }>();

  constructor(readonly update: Update) {}

  /** A composite font that is not embedded finds its glyphs by their text, so its text cannot be blanked. */
  canBlank({ dictionary }: Font): boolean {
    const { objects } = this.update;
    const descendant = descendantOf(objects, dictionary);
    const descriptor = objects.dictionary(descendant, 'FontDescriptor');
    const isEmbedded = ['FontFile', 'FontFile2', 'FontFile3'].some((key) => descriptor?.has(key));
    // The copy's ToUnicode map has codes of one length.
    return !descendant || (isEmbedded && objects.name(dictionary.get('Encoding'))?.startsWith('Identity') === true);
  }

  /** The copy of a font in which a code is a space. */
  blank(font: Font, code: string): PdfDict {
    const copy = getOrAdd(this.#blanks, font, () => this.#newFont(new PdfDict([...font.dictionary])));
    copy.texts.set(toHex(fromBinary(code)), ' ');
    return copy.dictionary;
  }

  glyphsOf(words: string): { readonly font: PdfDict; readonly code: string }[] {
    return divideText(words, 1).map((text) => {
      const known = this.#glyphs.get(text);
      if (known) return known;
      let font = this.#wordFonts.at(-1);
      if (!font || FIRST_CODE + font.texts.size > LAST_CODE)
        this.#wordFonts.push((font = this.#newFont(new PdfDict())));
      const glyph = { font: font.dictionary, code: (FIRST_CODE + font.texts.size).toString(16) };
      font.texts.set(glyph.code, text);
      this.#glyphs.set(text, glyph);
      return glyph;
    });
  }

  /** Adds a font to the resources of a stream, and returns its name there. */
  nameIn({ resources }: ContentStream, font: PdfDict): string {
    const { objects } = this.update;
    const fonts = objects.dictionary(resources, 'Font') ?? new PdfDict();
    if (!resources?.has('Font')) resources?.set('Font', fonts);
    const name = `Bibtag${objects.references.get(this.update.add(font))?.objectNumber ?? 0}`;
    if (!fonts.has(name)) fonts.set(name, font);
    return `/${name}`;
  }

  finish(): void {
    for (const font of this.#wordFonts) this.#describe(font);
    for (const { dictionary, texts } of [...this.#blanks.values(), ...this.#wordFonts])
      dictionary.set('ToUnicode', this.update.addStream(toUnicodeMap([...texts])));
  }

  #newFont(dictionary: PdfDict): NewFont {
    return { dictionary: this.update.add(dictionary), texts: new Map() };
  }

  #describe({ dictionary, texts }: NewFont): void {
    const names = [...texts.keys()].map((code) => `words${code}`);
    const box = [0, 0, WORDS_WIDTH, 700];
    const glyph = this.update.addStream(`${WORDS_WIDTH} 0 ${box.join(' ')} d1`);
    const differences: PdfObject[] = [PdfNumber.of(FIRST_CODE), ...names.map((name) => PdfName.of(name))];
    const entries = dictionaryOf({
      Type: 'Font',
      Subtype: 'Type3',
      FontBBox: numbersOf(box),
      FontMatrix: numbersOf([0.001, 0, 0, 0.001, 0, 0]),
      CharProcs: dictionaryOf(Object.fromEntries(names.map((name) => [name, glyph]))),
      Encoding: dictionaryOf({ Differences: new PdfArray(differences) }),
      FirstChar: FIRST_CODE,
      LastChar: FIRST_CODE + names.length - 1,
      Widths: numbersOf(names.map(() => WORDS_WIDTH)),
      FontDescriptor: this.update.add(
        dictionaryOf({ Type: 'FontDescriptor', FontName: 'BibtagWords', Flags: 4, ItalicAngle: 0 }),
      ),
      Resources: new PdfDict(),
    });
    for (const [key, value] of entries) dictionary.set(key, value);
  }
}
