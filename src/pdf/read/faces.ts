// What a font looks like, by its descriptor (ISO 32000, 9.8) and its name.
import type { Objects, PdfDict } from './objects.js';

export interface Face {
  readonly isItalic: boolean;
  readonly isBold: boolean;
  readonly isMonospaced: boolean;
  /** The size of its letters when it is set at size 1. */
  readonly em: number;
}

const FLAGS = { fixedPitch: 1, italic: 1 << 6, forceBold: 1 << 18 };
/** Beside the words, the short forms of Adobe and URW, and the names of TeX's fonts, such as CMTI10 and SFBX1200. */
const ITALIC =
  /[Ii]tal|ITAL|[Oo]bli|[Ss]lant|[Kk]ursiv|It(?![a-z])|[-.]B?I$|T[BZ]?I$|^(?:CM|SF|EC)(?:BX|SS)?(?:TI|SL|SI|BI|I)\d/;
const BOLD =
  /bold|black|heavy|demi|-Medi(?!um)|[-.]Bd?I?$|^Lin\w+[TO][BZ]I?$|^(?:CM|SF|EC)(?:SS)?(?:BX|B|BI|SX)(?:TI|SL)?\d/i;
/** Many producers leave the flag for a fixed pitch unset. Chinese and Japanese fonts may have it, and are no sign of code. */
const MONOSPACED = /mono(?!type)|courier|consol|menlo|monaco|typewriter|code|^(?:CM|SF|EC)S?[IL]?TT\d/i;
const IDEOGRAPHIC = /sim(?:sun|hei)|mincho|ms-?gothic|mingliu|kai|song|batang|gulim|dotum/i;
const LEAST_BOLD_WEIGHT = 600;
const LEAST_ITALIC_ANGLE = 5;

/** A Type 3 font has units of its own choice, such as pixels. A letter is about half an em wide. */
function emOfType3(objects: Objects, font: PdfDict): number {
  const scale = Math.abs(objects.number(objects.list(font, 'FontMatrix')[0]) ?? 0);
  const widths = objects.list(font, 'Widths').map((width) => Math.abs(objects.number(width) ?? 0) * scale);
  const used = widths.filter((width) => width > 0).sort((a, b) => a - b);
  const usual = used[used.length >> 1] ?? 0.5;
  return usual > 0.2 && usual < 1.5 ? 1 : usual * 2;
}

/** Of a composite font, give the descendant. */
export function readFace(objects: Objects, font: PdfDict | undefined): Face {
  const descriptor = objects.dictionary(font, 'FontDescriptor');
  const number = (key: string): number => objects.number(descriptor?.get(key)) ?? 0;
  const name = (objects.name(font?.get('BaseFont') ?? descriptor?.get('FontName')) ?? '').replace(/^[A-Z]{6}\+/, '');
  const has = (flag: number): boolean => (number('Flags') & flag) !== 0;
  return {
    isItalic: has(FLAGS.italic) || Math.abs(number('ItalicAngle')) >= LEAST_ITALIC_ANGLE || ITALIC.test(name),
    isBold: has(FLAGS.forceBold) || number('FontWeight') >= LEAST_BOLD_WEIGHT || BOLD.test(name),
    isMonospaced: MONOSPACED.test(name) || (has(FLAGS.fixedPitch) && !IDEOGRAPHIC.test(name)),
    em: font && objects.name(font.get('Subtype')) === 'Type3' ? emOfType3(objects, font) : 1,
  };
}
