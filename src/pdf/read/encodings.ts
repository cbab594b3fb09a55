// From the codes of a font to text: ISO 32000, 9.10.2. The font's ToUnicode map comes first. For a code that it lacks, a
// simple font has the name of the glyph, and a composite font the CID in one of Adobe's collections.
import { fromBinary, fromUtf8 } from '../../support/bytes.js';
import { memoised } from '../../support/memoised.js';
import { textsOfBitmapFont } from './bitmap-fonts.js';
import { parseCMap, predefinedCMap, valueOfCode, type CMap } from './cmaps.js';
import { readFace, type Face } from './faces.js';
import {
  encodingOfCff,
  encodingOfType1,
  namedEncoding,
  standardWidthOf,
  textOfGlyph,
  type GlyphNames,
} from './font-tables.js';
import { PdfDict, PdfStream, type Objects } from './objects.js';
import { fromUtf16 } from './tokens.js';
import { widthsOfCidFont, widthsOfSimpleFont } from './widths.js';

export interface Font {
  readonly dictionary: PdfDict;
  readonly face: Face;
  /** The bytes of each code in a string. */
  codesIn(bytes: string): string[];
  textOf(code: string): string;
  decode(bytes: string): string;
  /** In ems. */
  widthOf(code: string): number;
}

/** Stands for a glyph whose text the file does not give. */
export const UNKNOWN_TEXT = '\ufffd';

interface Encoding {
  codeLengthAt(bytes: string, at: number): number;
  textOf(code: string): string | undefined;
  /** What the glyph's width is listed under, if that is not its code. */
  cidOf?(code: number): number | undefined;
}

const CODE_PAGES: Readonly<Record<string, string | undefined>> = {
  WinAnsiEncoding: 'windows-1252',
  MacRomanEncoding: 'macintosh',
};

function builtInEncoding(objects: Objects, font: PdfDict): GlyphNames {
  const descriptor = objects.dictionary(font, 'FontDescriptor');
  const type1 = objects.get(descriptor, 'FontFile');
  if (type1 instanceof PdfStream) return encodingOfType1(objects.content(type1));
  const cff = objects.get(descriptor, 'FontFile3');
  if (cff instanceof PdfStream && objects.name(cff.get('Subtype')) === 'Type1C')
    return encodingOfCff(fromBinary(objects.content(cff)));
  const name = objects.name(font.get('BaseFont')) ?? '';
  if (name.endsWith('Symbol')) return namedEncoding('SymbolSetEncoding');
  return namedEncoding(name.endsWith('ZapfDingbats') ? 'ZapfDingbatsEncoding' : 'StandardEncoding');
}

function simpleEncoding(objects: Objects, font: PdfDict): Encoding {
  const encoding = objects.dictionary(font, 'Encoding');
  const differences = new Map<number, string>();
  let next = 0;
  for (const item of objects.list(encoding, 'Differences')) {
    const name = objects.name(item);
    if (name === undefined) next = objects.number(item) ?? 0;
    else differences.set(next++, name);
  }
  // TrueType and Type 3 fonts have no names of their own for their codes. Most producers then keep to those of Windows.
  const hasNames = objects.name(font.get('Subtype'))?.endsWith('Type1');
  const base =
    objects.name(encoding ? encoding.get('BaseEncoding') : font.get('Encoding')) ?? (hasNames ? '' : 'WinAnsiEncoding');
  const isDingbats = objects.name(font.get('BaseFont'))?.endsWith('ZapfDingbats');
  const codePage = CODE_PAGES[base];
  const bitmaps = objects.name(font.get('Subtype')) === 'Type3' ? textsOfBitmapFont(differences) : undefined;
  let names: GlyphNames | undefined;
  return {
    codeLengthAt: () => 1,
    textOf(code) {
      const value = code.charCodeAt(0);
      // In a stream, the decoder does not take the short cut that confuses Windows-1252 with Latin-1 in some versions of Node.
      if (codePage && !differences.has(value))
        return value < 32 ? undefined : new TextDecoder(codePage).decode(fromBinary(code), { stream: true });
      const name =
        differences.get(value) ?? (names ??= base ? namedEncoding(base) : builtInEncoding(objects, font))[value];
      return bitmaps?.get(value) ?? (name ? textOfGlyph(name, isDingbats) : undefined);
    },
  };
}

/** The codes of a CMap such as `UniJIS-UTF16-H` are text already. */
function unicodeEncoding(name: string): Encoding | undefined {
  const form = /^Uni\w+-(UCS2|UTF16|UTF32|UTF8)-/.exec(name)?.[1];
  if (form === 'UTF32')
    return { codeLengthAt: () => 4, textOf: (code) => String.fromCodePoint(Math.min(valueOfCode(code), 0x10ffff)) };
  if (form === 'UTF8')
    return {
      codeLengthAt: (bytes, at) => Math.max(1, Math.clz32(~bytes.charCodeAt(at) << 24)),
      textOf: (code) => fromUtf8(fromBinary(code)),
    };
  return form
    ? { codeLengthAt: (bytes, at) => (bytes.charCodeAt(at) >> 2 === 0xd8 >> 2 ? 4 : 2), textOf: fromUtf16 }
    : undefined;
}

function embeddedCMap(objects: Objects, stream: PdfStream): CMap {
  const cmap = parseCMap(objects.content(stream));
  const base = objects.get(stream, 'UseCMap');
  cmap.base ??= base instanceof PdfStream ? parseCMap(objects.content(base)) : predefinedCMap(objects.name(base) ?? '');
  return cmap;
}

export function descendantOf(objects: Objects, font: PdfDict): PdfDict | undefined {
  const descendant = objects.resolve(objects.list(font, 'DescendantFonts')[0]);
  return descendant instanceof PdfDict ? descendant : undefined;
}

function compositeEncoding(objects: Objects, font: PdfDict): Encoding {
  const given = objects.get(font, 'Encoding');
  const name = objects.name(given) ?? '';
  const unicode = unicodeEncoding(name);
  if (unicode) return unicode;
  const named = name.startsWith('Identity') ? undefined : predefinedCMap(name);
  const cmap = given instanceof PdfStream ? embeddedCMap(objects, given) : named;
  const system = objects.dictionary(descendantOf(objects, font), 'CIDSystemInfo');
  const collection = `${objects.text(system, 'Registry') ?? ''}-${objects.text(system, 'Ordering') ?? ''}`;
  return {
    codeLengthAt: (bytes, at) => cmap?.codeLengthAt(bytes, at) ?? 2,
    cidOf: (code) => cmap?.cidOf(code),
    textOf(code) {
      const cid = cmap ? cmap.cidOf(valueOfCode(code)) : valueOfCode(code);
      return cid === undefined ? undefined : predefinedCMap(`${collection}-UCS2`)?.textOf(cid);
    },
  };
}

export function readFont(objects: Objects, dictionary: PdfDict): Font {
  const isComposite = objects.name(dictionary.get('Subtype')) === 'Type0';
  const encoding = (isComposite ? compositeEncoding : simpleEncoding)(objects, dictionary);
  const stream = objects.get(dictionary, 'ToUnicode');
  const toUnicode = stream instanceof PdfStream ? embeddedCMap(objects, stream) : undefined;
  const textOf = memoised(
    (code: string) => toUnicode?.textOf(valueOfCode(code)) ?? encoding.textOf(code) ?? UNKNOWN_TEXT,
  );
  const face = readFace(objects, isComposite ? descendantOf(objects, dictionary) : dictionary);
  const standardWidth = (code: number): number | undefined =>
    standardWidthOf(
      objects.name(dictionary.get('BaseFont')) ?? '',
      face,
      encoding.textOf(String.fromCharCode(code)) ?? '',
    );
  let widths: ((glyph: number) => number) | undefined;
  const widthOf = memoised((code: string) => {
    widths ??= isComposite
      ? widthsOfCidFont(objects, descendantOf(objects, dictionary))
      : widthsOfSimpleFont(objects, dictionary, standardWidth);
    return widths(encoding.cidOf?.(valueOfCode(code)) ?? valueOfCode(code));
  });
  const codesIn = (bytes: string): string[] => {
    const codes: string[] = [];
    for (let at = 0; at < bytes.length;) codes.push(bytes.slice(at, (at += encoding.codeLengthAt(bytes, at))));
    return codes;
  };
  return {
    dictionary,
    face,
    textOf,
    codesIn,
    widthOf,
    decode: (bytes) => codesIn(bytes).reduce((text, code) => text + textOf(code), ''),
  };
}
