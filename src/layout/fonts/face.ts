import { toBinary, viewOf } from '../../support/bytes.js';
import { HarfBuzzFont, type ShapedGlyph } from './harfbuzz.js';

/** Lengths are in the font's units. */
export interface Glyph {
  readonly id: number;
  /** The characters that it stands for; none if the glyph before it stands for them. */
  readonly text: string;
  /** To the right of the glyph before it, or of the word's left edge. */
  readonly step: number;
  /** Up from the baseline. */
  readonly y: number;
}

/** A word, shaped. Its glyphs are in the order of its characters, whatever its direction. */
export interface Word {
  readonly face: Face;
  readonly text: string;
  readonly glyphs: readonly Glyph[];
  /** In ems. */
  readonly width: number;
  readonly isSpace: boolean;
  /** The text cannot be recovered from the glyphs, so the PDF needs ActualText. */
  readonly isOpaque: boolean;
  /** The PDF writer caches the word's encoding here, which is faster than a map. */
  memo: unknown;
}

interface PairedGlyph extends Glyph {
  /** From it to the end of a word that it ends. */
  readonly advance: number;
}

export type Shaping = 'plain' | 'smallCaps' | 'rightToLeft';

/** Keeps a process that runs for long from growing. */
const MOST_CACHED_WORDS = 50_000;

const LICENCE = { usage: 0xe, restricted: 0x2, noSubsetting: 0x100, bitmapsOnly: 0x200 };

const SPACE = 0x20;
const ASCII_END = 0x7f;
const VECTOR_ARROW = '\u20d7';
/** Only this many bytes from the start of a font table are ever needed. */
const TABLE_HEAD = 100;

/** One font: what it covers, and how it shapes words. */
export class Face {
  readonly unitsPerEm: number;
  readonly #font: HarfBuzzFont;
  readonly #words: Record<Shaping, Map<string, Word>> = {
    plain: new Map(),
    smallCaps: new Map(),
    rightToLeft: new Map(),
  };
  readonly #kerning = new Map<number, number>();
  readonly #coverage = new Map<number, boolean>();

  /** By two ASCII codes, the glyph of the second after the first, or `null` if they are more than kerned. */
  #pairs: (PairedGlyph | null | undefined)[] | undefined;

  /** `index` picks a font from a collection. One that `isPairwise` has no rule for ASCII that looks at three characters. */
  constructor(
    readonly data: Uint8Array,
    readonly index = 0,
    readonly isBundled = false,
    readonly isPairwise = false,
  ) {
    this.#font = new HarfBuzzFont(data, index);
    this.unitsPerEm = this.#font.unitsPerEm;
  }

  table(tag: string): Uint8Array | undefined {
    return this.#font.table(tag, TABLE_HEAD);
  }

  /** The format of the outlines, if a PDF can hold them. */
  get outlines(): 'TrueType' | 'CFF' | undefined {
    if (this.table('glyf')) return 'TrueType';
    return this.table('CFF ') && 'CFF';
  }

  get name(): string {
    return this.#font.name || 'Unnamed';
  }

  get style(): { readonly bold: boolean; readonly italic: boolean } {
    const macStyle = this.table('head')?.[45] ?? 0;
    return { bold: (macStyle & 1) !== 0, italic: (macStyle & 2) !== 0 };
  }

  /** What the font's licence forbids of what a PDF needs, by `fsType` in its OS/2 table. Of its first bits, the freest counts. */
  get restriction(): 'embedding' | 'subsetting' | undefined {
    const table = this.table('OS/2');
    const flags = table && table.length >= 10 ? viewOf(table).getUint16(8) : 0;
    if ((flags & LICENCE.usage) === LICENCE.restricted || flags & LICENCE.bitmapsOnly) return 'embedding';
    return flags & LICENCE.noSubsetting ? 'subsetting' : undefined;
  }

  covers(codePoint: number): boolean {
    let covers = this.#coverage.get(codePoint);
    if (covers === undefined) this.#coverage.set(codePoint, (covers = this.#font.covers(codePoint)));
    return covers;
  }

  advance(glyph: number): number {
    return this.#font.advance(glyph) / this.unitsPerEm;
  }

  shape(text: string, shaping: Shaping = 'plain'): Word {
    const words = this.#words[shaping];
    let word = words.get(text);
    if (!word) {
      if (words.size >= MOST_CACHED_WORDS) words.clear();
      // A copy, because a slice would keep the whole of its source in memory.
      const copy = text.length < 13 ? text : structuredClone(text);
      if (shaping === 'plain' && this.isPairwise) word = this.#shapeByPairs(copy);
      word ??= this.#shape(copy, shaping);
      words.set(copy, word);
    }
    return word;
  }

  /** The kerning between two code units that are shaped apart. */
  kerning(left: number, right: number): number {
    const pair = left * 0x10000 + right;
    let kerning = this.#kerning.get(pair);
    if (kerning === undefined) {
      const { glyphs, width } = this.#shape(String.fromCharCode(left, right), 'plain');
      kerning = glyphs.length === 2 ? width - glyphs.reduce((sum, { id }) => sum + this.advance(id), 0) : 0;
      if (this.#kerning.size < MOST_CACHED_WORDS) this.#kerning.set(pair, kerning);
    }
    return kerning;
  }

  /**
   * Shapes an ASCII word from cached pairs of letters, without calling HarfBuzz: a long list has far fewer pairs than
   * words.
   */
  #shapeByPairs(text: string): Word | undefined {
    const pairs = (this.#pairs ??= new Array<undefined>(ASCII_END * ASCII_END));
    const glyphs = new Array<Glyph>(text.length);
    let x = 0;
    let advance = 0;
    for (let index = 0, before = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code <= SPACE || code >= ASCII_END) return undefined;
      let glyph = pairs[before * ASCII_END + code];
      if (glyph === undefined) glyph = pairs[before * ASCII_END + code] = this.#pair(before, code);
      if (!glyph) return undefined;
      glyphs[index] = glyph;
      x += glyph.step;
      advance = glyph.advance;
      before = code;
    }
    return {
      face: this,
      text,
      glyphs,
      width: (x + advance) / this.unitsPerEm,
      isSpace: false,
      isOpaque: false,
      memo: undefined,
    };
  }

  /** `before` is 0 at the start of a word. */
  #pair(before: number, code: number): PairedGlyph | null {
    const text = String.fromCharCode(code);
    const both = before ? String.fromCharCode(before, code) : text;
    const { glyphs, advance } = this.#font.shape(both, 'leftToRight', false);
    const last = glyphs[both.length - 1];
    if (!last || glyphs.length > both.length) return null;
    return { id: last.id, text, step: last.x, y: last.y, advance: advance - last.x };
  }

  #shape(text: string, shaping: Shaping): Word {
    const direction = shaping === 'rightToLeft' ? shaping : 'leftToRight';
    const { glyphs: shaped, advance } = this.#font.shape(text, direction, shaping === 'smallCaps');
    if (shaping === 'rightToLeft') shaped.reverse();
    const glyphs: Glyph[] = [];
    let isOpaque = false;
    let previous: ShapedGlyph | undefined;
    let next = 0;
    let x = 0;
    for (const glyph of shaped) {
      const { id, cluster } = glyph;
      while (next < shaped.length && shaped[next]?.cluster === cluster) next++;
      const characters = previous?.cluster === cluster ? '' : text.slice(cluster, shaped[next]?.cluster);
      // A maths font leaves the place of an accent to the typesetter.
      if (previous && characters === VECTOR_ARROW)
        glyph.x = previous.x + this.#font.middle(previous.id) - this.#font.middle(id);
      if (id !== 0) {
        glyphs.push({ id, text: characters, step: glyph.x - x, y: glyph.y });
        x = glyph.x;
      }
      isOpaque ||= !characters || id === 0;
      previous = glyph;
    }
    return {
      face: this,
      text,
      glyphs,
      width: advance / this.unitsPerEm,
      isSpace: text === ' ' || text === '\u00a0',
      isOpaque,
      memo: undefined,
    };
  }
}

/** A word that looks like another but stands for other text, as a capital does for a small capital. */
export function withActualText(word: Word, text: string, isOpaque = false): Word {
  const characters = Array.from(text);
  if (isOpaque || word.glyphs.length !== characters.length) return { ...word, text, isOpaque: true, memo: undefined };
  return {
    ...word,
    text,
    memo: undefined,
    glyphs: word.glyphs.map((glyph, index) => ({ ...glyph, text: characters[index] ?? '' })),
  };
}

/** The fonts in a file, which may be a collection. */
export function facesIn(data: Uint8Array): Face[] {
  const isCollection = data.length >= 12 && toBinary(data.subarray(0, 4)) === 'ttcf';
  const count = isCollection ? Math.min(viewOf(data).getUint32(8), 64) : 1;
  return Array.from({ length: count }, (_, index) => new Face(data, index)).filter((face) => face.outlines);
}
