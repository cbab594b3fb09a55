// From the codes of a font to text: ISO 32000, 9.10.
import { PdfStream, type Objects, type PdfDict } from './objects.js';
import { bytesOf, forEachOperator, fromUtf16, type Operand } from './tokens.js';

export interface Font {
  readonly dictionary: PdfDict;
  /** The bytes in a code. Nothing if the font's CMap may have codes of several lengths. */
  readonly codeLength: number | undefined;
  decode(bytes: string): string;
}

const LAST_CODE = 0xffff;
/** The glyph names that text fonts commonly put in their encodings, apart from letters. */
const GLYPHS = new Map(
  `space  exclam ! quotedbl " numbersign # dollar $ percent % ampersand & quotesingle ' parenleft ( parenright ) asterisk * plus + comma , hyphen - period . slash / zero 0 one 1 two 2 three 3 four 4 five 5 six 6 seven 7 eight 8 nine 9 colon : semicolon ; equal = question ? at @ bracketleft [ bracketright ] underscore _ endash – emdash — quoteleft ‘ quoteright ’ quotedblleft “ quotedblright ” germandbls ß ff ff fi fi fl fl ffi ffi ffl ffl`
    .match(/\w+ \S*/g)
    ?.map((pair) => [pair.split(' ')[0], pair.split(' ')[1] || ' ']),
);
const ACCENTS: Readonly<Record<string, string | undefined>> = {
  grave: '\u0300',
  acute: '\u0301',
  circumflex: '\u0302',
  tilde: '\u0303',
  dieresis: '\u0308',
  ring: '\u030a',
  caron: '\u030c',
  cedilla: '\u0327',
};

function codeOf(bytes: string): number {
  let code = 0;
  for (let index = 0; index < bytes.length; index++) code = code * 256 + bytes.charCodeAt(index);
  return code;
}

function addRange(texts: Map<number, string>, [low, high, target]: readonly Operand[]): void {
  const [first, last] = [codeOf(bytesOf(low) ?? ''), Math.min(codeOf(bytesOf(high) ?? ''), LAST_CODE)];
  const start = fromUtf16(bytesOf(target) ?? '');
  for (let code = first; code <= last; code++) {
    const next = start.slice(0, -1) + String.fromCharCode(start.charCodeAt(start.length - 1) + code - first);
    texts.set(code, Array.isArray(target) ? fromUtf16(bytesOf(target[code - first]) ?? '') : next);
  }
}

function readToUnicode(source: string, texts: Map<number, string>): void {
  let ranges = 0;
  forEachOperator(source, (operator, operands) => {
    if (operator === 'endbfchar')
      for (let at = 0; at < operands.length; at += 2)
        texts.set(codeOf(bytesOf(operands[at]) ?? ''), fromUtf16(bytesOf(operands[at + 1]) ?? ''));
    // The total size of the ranges is capped, since a file could repeat huge ones without end.
    if (operator === 'endbfrange')
      for (let at = 0; at < operands.length && ranges < LAST_CODE * 4; at += 3) {
        ranges += Math.max(0, codeOf(bytesOf(operands[at + 1]) ?? '') - codeOf(bytesOf(operands[at]) ?? ''));
        addRange(texts, operands.slice(at, at + 3));
      }
  });
}

function textOfGlyph(name: string): string {
  const code = /^uni?([\dA-F]{4})$/.exec(name)?.[1];
  const accent = name.length === 1 ? '' : ACCENTS[name.slice(1)];
  return (
    GLYPHS.get(name) ??
    (code
      ? String.fromCharCode(parseInt(code, 16))
      : accent === undefined
        ? '\ufffd'
        : (name.charAt(0) + accent).normalize())
  );
}

function readSimpleEncoding(objects: Objects, font: PdfDict, texts: Map<number, string>): void {
  const encoding = objects.dictionary(font, 'Encoding');
  const base = objects.name(encoding ? encoding.get('BaseEncoding') : font.get('Encoding'));
  const decoder = new TextDecoder(base === 'MacRomanEncoding' ? 'macintosh' : 'windows-1252');
  // In a stream, the decoder does not take the short cut that confuses Windows-1252 with Latin-1 in some versions of Node.
  for (let code = 32; code < 256; code++) texts.set(code, decoder.decode(Uint8Array.of(code), { stream: true }));
  let code = 0;
  for (const item of objects.list(encoding, 'Differences')) {
    const name = objects.name(item);
    if (name === undefined) code = objects.number(item) ?? 0;
    else texts.set(code++, textOfGlyph(name));
  }
}

function hasTwoByteCodes(objects: Objects, font: PdfDict): boolean {
  const encoding = objects.get(font, 'Encoding');
  return encoding instanceof PdfStream
    ? /begincodespacerange\s*<0000>\s*<ffff>\s*endcodespacerange/i.test(objects.content(encoding))
    : (objects.name(encoding)?.startsWith('Identity') ?? false);
}

export function readFont(objects: Objects, dictionary: PdfDict): Font {
  const texts = new Map<number, string>();
  const width = objects.name(dictionary.get('Subtype')) === 'Type0' ? 2 : 1;
  if (width === 1) readSimpleEncoding(objects, dictionary, texts);
  const toUnicode = objects.get(dictionary, 'ToUnicode');
  if (toUnicode instanceof PdfStream) readToUnicode(objects.content(toUnicode), texts);
  return {
    dictionary,
    codeLength: width === 1 || hasTwoByteCodes(objects, dictionary) ? width : undefined,
    decode(bytes) {
      let text = '';
      for (let at = 0; at < bytes.length; at += width)
        text +=
          texts.get(width === 1 ? bytes.charCodeAt(at) : bytes.charCodeAt(at) * 256 + bytes.charCodeAt(at + 1)) ??
          '\ufffd';
      return text;
    },
  };
}
