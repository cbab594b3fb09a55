// Adobe's tables for fonts that do not say what text their codes stand for, or how wide they are. They come from pdf.js: see build/pdfjs.js.
import { memoised } from '../../support/memoised.js';
import { lazyPackage } from '../../support/platform.js';
import type { Face } from './faces.js';

const pdfjs = lazyPackage('pdfjs-fonts');

/** By code, the names of the glyphs. */
export type GlyphNames = Readonly<Record<number, string | undefined>>;

function textOfComponent(component: string, isDingbats: boolean): string | undefined {
  const listed = (isDingbats ? pdfjs().dingbats()[component] : undefined) ?? pdfjs().glyphList()[component];
  if (listed) return String.fromCodePoint(listed);
  const digits =
    /^uni((?:[\dA-F]{4})+)$/.exec(component)?.[1]?.match(/.{4}/g) ?? /^u([\dA-F]{4,6})$/.exec(component)?.slice(1);
  const codes = digits?.map((hex) => parseInt(hex, 16));
  return codes?.every((code) => code <= 0x10ffff) ? String.fromCodePoint(...codes) : undefined;
}

/** By the Adobe Glyph List Specification: `oslash` is "ø", `f_f_i.alt` is "ffi", and `uni20AC` is "€". */
export function textOfGlyph(name: string, isDingbats = false): string | undefined {
  const texts = (name.split('.', 1)[0] ?? '').split('_').map((component) => textOfComponent(component, isDingbats));
  // The list has code points for the Latin ligatures, which a search for their letters would not find.
  return texts.includes(undefined)
    ? undefined
    : texts.join('').replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'));
}

/** An encoding such as `StandardEncoding`. */
export function namedEncoding(name: string): GlyphNames {
  return pdfjs().encoding(name) ?? {};
}

/** The encoding in the clear text of a Type 1 font, which lists lines such as `dup 12 /fi put`. */
export function encodingOfType1(program: string): GlyphNames {
  const [clearText = ''] = program.split('eexec', 1);
  const pairs = [...clearText.matchAll(/dup\s*(8#)?(\d+)\s*\/([^\s/]+)\s+put/g)];
  if (pairs.length === 0) return namedEncoding('StandardEncoding');
  return Object.fromEntries(pairs.map(([, octal, code = '', name]) => [parseInt(code, octal ? 8 : 10), name]));
}

/** The encoding of a font in the Compact Font Format. A font that cannot be parsed has none. */
export function encodingOfCff(program: Uint8Array): GlyphNames {
  const { cffEncoding } = pdfjs();
  try {
    return cffEncoding(program);
  } catch {
    return {};
  }
}

/** The standard font that a viewer shows for a font that is not in the file: Arial is Helvetica. ISO 32000, 9.6.2.2. */
function standardFontFor(name: string, { isBold, isItalic }: Face): string {
  if (/Courier|Mono/.test(name)) return 'Courier';
  if (/Symbol|Dingbats/.test(name)) return name.includes('Symbol') ? 'Symbol' : 'ZapfDingbats';
  if (!name.includes('Times')) return isBold ? 'Helvetica-Bold' : 'Helvetica';
  return `Times-${(isBold ? 'Bold' : '') + (isItalic ? 'Italic' : '') || 'Roman'}`;
}

const standardWidths = memoised((font) => {
  const byName = pdfjs().widths(font) ?? {};
  if (typeof byName === 'number') return byName;
  return new Map(Object.entries(byName).map(([name, width]) => [textOfGlyph(name, font === 'ZapfDingbats'), width]));
});

/** In thousandths of an em, the width of a glyph in a font that lists none, by its text. */
export function standardWidthOf(name: string, face: Face, text: string): number | undefined {
  const widths = standardWidths(standardFontFor(name, face));
  return typeof widths === 'number' ? widths : widths.get(text);
}
