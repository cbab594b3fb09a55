// Composite fonts: ISO 32000, 9.7 to 9.10.
import type { Face, Word } from '../../layout/fonts/face.js';
import { sha256, toUtf8, viewOf } from '../../support/bytes.js';
import { addObject, addStream, name, number, ref, type Sink } from '../objects/syntax.js';
import { cidsOfGlyphs } from './cff.js';
import { cmap, NO_TEXT, toUnicodeMap } from './cmap.js';
import { fetchSubsetter, subsetFont } from './subset.js';
import { subsetTrueType, tableOf } from './truetype.js';

/** A word as the operand of `TJ`, without its brackets. */
export interface EncodedWord {
  readonly operand: string;
  /** Its width, in thousandths of an em, which is where it leaves the pen. */
  readonly end: number;
  /** Identifies the font that encoded it. Shaped words are cached across documents, but codes hold for one only. */
  readonly serial: number;
}

interface Code {
  readonly id: number;
  readonly text: string;
  readonly width: number;
  readonly digits: string;
  /** The next code for the same glyph, which stands for different text. */
  readonly other: Code | undefined;
}

const MOST_CODES = 0xffff;
const IDENTITY = '<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>';
const FLAGS = { symbolic: 4, italic: 64 };

const hex = (code: number): string => code.toString(16).padStart(4, '0');

let fontCount = 0;

/** A font with one code for each pair of glyph and text, so that a glyph can stand for different text in different places. */
export class EmbeddedFont {
  readonly #codes = new Map<number, Code>();
  readonly #glyphs: Code[] = [];
  readonly #serial = ++fontCount;

  constructor(
    readonly face: Face,
    readonly id: number,
    /** Its name among the resources of a page. */
    readonly resource: string,
  ) {
    // Where this has to be fetched, the job starts again, which costs least now.
    if (!face.isBundled) fetchSubsetter();
  }

  /** Glyphs that stand for words use codes up. What is left then is enough for any one page. */
  get isNearlyFull(): boolean {
    return this.#glyphs.length > MOST_CODES * 0.75;
  }

  encode(word: Word): EncodedWord {
    const known = word.memo as EncodedWord | undefined;
    if (known?.serial === this.#serial) return known;
    const { unitsPerEm } = this.face;
    const parts: (string | number)[] = ['<'];
    let pen = 0;
    let rise = 0;
    let x = 0;
    for (const { id, text, step, y } of word.glyphs) {
      const code = this.#code(id, text || NO_TEXT);
      const shift = Math.round(pen - ((x += step) / unitsPerEm) * 1000);
      // Text is set at size 1 and scaled by the text matrix, so a rise is in ems.
      if (y !== rise) parts.push(`>]TJ ${number((rise = y) / unitsPerEm)} Ts[<`);
      if (shift !== 0) parts.push('>', shift, '<');
      parts.push(code.digits);
      pen += code.width - shift;
    }
    const end = Math.round(word.width * 1000);
    parts.push(rise === 0 ? '>' : '>]TJ 0 Ts[', pen === end ? '' : `${pen - end} `);
    const operand = parts.join('');
    return (word.memo = {
      operand: operand.includes('<>') ? operand.replaceAll('<>', '') : operand,
      end,
      serial: this.#serial,
    });
  }

  #code(id: number, text: string): Code {
    const known = this.#codes.get(id);
    for (let code = known; code; code = code.other) if (code.text === text) return code;
    const code = {
      id,
      text,
      width: Math.round(this.face.advance(id) * 1000),
      digits: hex(Math.min(this.#glyphs.length + 1, MOST_CODES)),
      other: known,
    };
    if (this.#glyphs.length === MOST_CODES) return code;
    this.#glyphs.push(code);
    this.#codes.set(id, code);
    return code;
  }

  write(sink: Sink): void {
    const { face } = this;
    const ids = this.#glyphs.map(({ id }) => id);
    const file = face.isBundled ? subsetTrueType(face.data, ids) : subsetFont(face, ids);
    const digest = sha256(toUtf8(`${face.name} ${ids.join()}`));
    const subsetTag = String.fromCharCode(...Array.from(digest.subarray(0, 6), (byte) => 65 + (byte % 26)));
    const fontName = name(`${subsetTag}+${face.name}`);
    const { descendant, encoding, program } =
      face.outlines === 'CFF' ? this.#cffParts(sink, file) : this.#trueTypeParts(sink, file);

    const descriptor = addObject(sink, `<</Type/FontDescriptor/FontName${fontName}${this.#metrics()}${program}>>`);
    const cidFont = addObject(
      sink,
      `<</Type/Font${descendant}/BaseFont${fontName}/CIDSystemInfo${IDENTITY}/FontDescriptor ${ref(descriptor)}>>`,
    );
    const toUnicode = addStream(sink, '', toUnicodeMap(this.#glyphs.map(({ digits, text }) => [digits, text])));
    sink.object(
      this.id,
      `<</Type/Font/Subtype/Type0/BaseFont${fontName}/Encoding ${encoding}/DescendantFonts[${ref(cidFont)}]/ToUnicode ${ref(toUnicode)}>>`,
    );
  }

  #trueTypeParts(sink: Sink, file: Uint8Array): { descendant: string; encoding: string; program: string } {
    const glyphOfCode = new Uint8Array((this.#glyphs.length + 1) * 2);
    this.#glyphs.forEach(({ id }, index) => {
      glyphOfCode.set([id >> 8, id], (index + 1) * 2);
    });
    const widths = this.#glyphs.map(({ width }) => width).join(' ');
    return {
      descendant: `/Subtype/CIDFontType2/W[1[${widths}]]/CIDToGIDMap ${ref(addStream(sink, '', glyphOfCode))}`,
      encoding: '/Identity-H',
      program: `/FontFile2 ${ref(addStream(sink, `/Length1 ${file.length}`, file))}`,
    };
  }

  /** A CFF font cannot have a CIDToGIDMap, so a CMap leads from our codes to the font's own CIDs. */
  #cffParts(sink: Sink, file: Uint8Array): { descendant: string; encoding: string; program: string } {
    const cff = tableOf(file, 'CFF ');
    const lastGlyph = this.#glyphs.reduce((last, { id }) => Math.max(last, id), 0);
    const cids = cidsOfGlyphs(cff, lastGlyph);
    const widths = new Map(this.#glyphs.map(({ id, width }) => [cids[id] ?? 0, width]));
    const title = `Bibtag-${this.resource}`;
    const lines = this.#glyphs.map(({ id }, index) => `<${hex(index + 1)}> ${cids[id] ?? 0}`);
    const listed = [...widths].sort(([a], [b]) => a - b).map(([cid, width]) => `${cid}[${width}]`);
    const entries = `/Type/CMap/CMapName/${title}/CIDSystemInfo${IDENTITY}`;
    return {
      descendant: `/Subtype/CIDFontType0/W[${listed.join('')}]`,
      encoding: ref(addStream(sink, entries, cmap(title, 'Identity', lines))),
      program: `/FontFile3 ${ref(addStream(sink, '/Subtype/CIDFontType0C', cff))}`,
    };
  }

  #metrics(): string {
    const { face } = this;
    const read = (tag: string, offset: number): number => {
      const table = face.table(tag);
      return table && table.length >= offset + 2 ? viewOf(table).getInt16(offset) : 0;
    };
    const scaled = (tag: string, offset: number): number => Math.round((read(tag, offset) * 1000) / face.unitsPerEm);
    const box = [36, 38, 40, 42].map((offset) => scaled('head', offset)).join(' ');
    const flags = FLAGS.symbolic + (face.style.italic ? FLAGS.italic : 0);
    return `/Flags ${flags}/FontBBox[${box}]/ItalicAngle ${read('post', 4)}/Ascent ${scaled('hhea', 4)}/Descent ${scaled('hhea', 6)}/CapHeight ${scaled('OS/2', 88) || 700}/StemV ${face.style.bold ? 140 : 80}`;
  }
}
