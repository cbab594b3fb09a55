// What the readers of Word's and OpenDocument's text have in common.
import { toRoman } from '../../model/text/numerals.js';
import type { TextParagraph } from '../../reading/text/paragraph.js';
import type { Range } from '../../reading/text/printed-text.js';
import type { XmlNode } from '../../support/xml.js';

/** Styles that are based on one another, perhaps in a circle. */
export const LONGEST_CHAIN = 20;
export const LONGEST_LABEL = 100;

/** What a program has left at a place in the text, such as the code of a field. */
export interface Mark {
  readonly code: string;
  /** Base64, in pieces, which EndNote keeps beside the code. */
  readonly data?: readonly string[];
  /** One of LibreOffice's own citations, which have no code. */
  readonly element?: XmlNode;
}

export interface Body {
  readonly paragraphs: TextParagraph[];
  /** In the order of reading, with those of a note where the note is called. */
  readonly marks: readonly Mark[];
  readonly lang?: string;
}

export interface Look {
  readonly isItalic?: boolean;
  readonly isBold?: boolean;
  readonly isHidden?: boolean;
  /** Text has three languages at once, and its script tells which one holds. */
  readonly lang?: string;
  readonly asianLang?: string;
  readonly complexLang?: string;
}

export type MadeAs = TextParagraph['madeAs'];

const BIBLIOGRAPHY =
  /^\s*(?:ADDIN\s+)?(?:BIBLIOGRAPHY\b|ZOTERO_BIBL|(?:Mendeley Bibliography )?CSL_BIBLIOGRAPHY|MENDELEY_BIBLIOGRAPHY|Mendeley Bibliography|EN\.REFLIST|CITAVI[. ]?BIBLIOGRAPHY|R(?:W|EFMGR)\.(?:BIB|REFLIST)|NE\.Bib|JR_bib)/i;

/** The kind of list that a field, a section or a content control stands for, by its code or name. */
export function listMadeBy(code: string): MadeAs {
  if (/^\s*(?:TOC|INDEX)\b/.test(code)) return 'contents';
  return BIBLIOGRAPHY.test(code) ? 'bibliography' : undefined;
}

/** Zotero and Mendeley can cite by a bookmark NAME, whose code is divided among the properties NAME_1, NAME_2 and so on. */
export function takeCodeOfBookmark(name: string, properties: Map<string, string>): string {
  let code = '';
  for (let piece = 1; properties.has(`${name}_${piece}`); piece++) {
    code += properties.get(`${name}_${piece}`) ?? '';
    properties.delete(`${name}_${piece}`);
  }
  return code;
}

/** Kana, Han and Hangul; and the scripts from Hebrew to Thai. */
const ASIAN = /[\u3040-\u9fff\uac00-\ud7af]/;
const COMPLEX = /[\u05d0-\u0e7f]/;

/** Tells the language that most of a text is marked as. */
export class Languages {
  readonly #lengths = new Map<string, number>();

  count(text: string, look: Look): void {
    const lang = ASIAN.test(text) ? look.asianLang : COMPLEX.test(text) ? look.complexLang : look.lang;
    if (lang && /^(?!zxx)[a-z]{2,3}(?:-|$)/i.test(lang))
      this.#lengths.set(lang, (this.#lengths.get(lang) ?? 0) + text.length);
  }

  get commonest(): string | undefined {
    return [...this.#lengths].sort(([, a], [, b]) => b - a)[0]?.[0];
  }
}

export class ParagraphBuilder {
  #text = '';
  readonly #italics: Range[] = [];
  #isBold: boolean | undefined;
  #madeAs: MadeAs;

  add(written: string, look: Look, madeAs: MadeAs): void {
    if (look.isHidden) return;
    const text = written
      .replace(/[\u00ad\u200b\u2060\ufeff]/g, '')
      .replaceAll('\u2011', '-')
      .replaceAll('\t', ' ');
    const start = this.#text.length;
    this.#text += text;
    if (look.isItalic && text) {
      const joined = this.#italics.at(-1)?.end === start ? this.#italics.pop() : undefined;
      this.#italics.push({ start: joined?.start ?? start, end: this.#text.length });
    }
    if (!/\S/.test(text)) return;
    this.#isBold = this.#isBold !== false && look.isBold === true;
    this.#madeAs ??= madeAs;
  }

  finish({ label, headingLevel, row }: Pick<TextParagraph, 'label' | 'headingLevel' | 'row'>): TextParagraph {
    return {
      text: this.#text,
      italics: this.#italics,
      ...(label && { label }),
      ...(headingLevel && { headingLevel }),
      ...(this.#isBold && { isBold: true }),
      ...(row && { row }),
      ...(this.#madeAs && { madeAs: this.#madeAs }),
    };
  }
}

/** A number in the format whose first is `1`, `01`, `a`, `A`, `i` or `I`. Letters go on as aa, bb. */
export function numeral(number: number, format: string): string {
  if (format === '01') return String(number).padStart(2, '0');
  if (!/^[ai]$/i.test(format) || !(number >= 1 && number < 4000)) return String(number);
  if (/[AI]/.test(format)) return numeral(number, format.toLowerCase()).toUpperCase();
  if (format === 'a') return String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
  return toRoman(number);
}

/** Stands for any bullet, since most are private characters of a font of symbols. */
export const BULLET = '•';
