// A tagger hides text that it cannot read, as OpenDataLoader does that of some TrueType fonts and of TeX's bitmap fonts. bibtag
// can read those by their encodings, and writes what it knows into the map that every program reads: ISO 32000, 9.10.3.
import { Update } from '../../pdf/edit/update.js';
import { toUnicodeMap } from '../../pdf/fonts/cmap.js';
import { readFont, UNKNOWN_TEXT } from '../../pdf/read/encodings.js';
import { Objects, PdfDict } from '../../pdf/read/objects.js';

const CODES = 256;

/** A font that is not embedded may find its glyphs by their text, so it is left alone. */
function lacksMap(font: PdfDict, objects: Objects): boolean {
  const type = objects.name(font.get('Subtype'));
  const isEmbedded = objects.dictionary(font, 'FontDescriptor')?.has('FontFile2') === true;
  return !font.has('ToUnicode') && (type === 'Type3' || (type === 'TrueType' && isEmbedded));
}

export async function withFontTexts(pdf: Uint8Array): Promise<Uint8Array> {
  const objects = await Objects.load(pdf);
  if (objects.damage) return pdf;
  const update = new Update(objects, pdf);
  for (const page of objects.pages.filter((item) => item instanceof PdfDict)) {
    const fonts = objects.dictionary(objects.dictionary(objects.holderOf(page, 'Resources'), 'Resources'), 'Font');
    for (const [, value] of fonts ?? []) {
      const dictionary = objects.resolve(value);
      if (!(dictionary instanceof PdfDict) || !lacksMap(dictionary, objects)) continue;
      const font = readFont(objects, dictionary);
      const texts = Array.from({ length: CODES }, (_, code): [string, string] => [
        code.toString(16).padStart(2, '0'),
        font.textOf(String.fromCharCode(code)),
      ]).filter(([, text]) => text && !text.includes(UNKNOWN_TEXT));
      if (texts.length > 0) dictionary.set('ToUnicode', update.addStream(toUnicodeMap(texts)));
    }
  }
  return update.save();
}
