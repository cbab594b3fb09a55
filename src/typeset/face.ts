import { HarfBuzzFont, type ShapedGlyph } from './harfbuzz.js';

/** Lengths are in ems. */
export interface Glyph {
  readonly id: number;
  /** The characters that it stands for; none if the glyph before it stands for them. */
  readonly text: string;
  /** From the left edge of the word, and up from the baseline. */
  readonly x: number;
  readonly y: number;
}

/** A word, shaped. Its glyphs are in the order of its characters, whatever its direction. */
export interface Word {
  readonly face: Face;
  readonly text: string;
  readonly glyphs: readonly Glyph[];
  readonly width: number;
  readonly isSpace: boolean;
  /** The glyphs alone do not tell the text. */
  readonly isOpaque: boolean;
}

export type Shaping = 'plain' | 'smallCaps' | 'rightToLeft';

/** Keeps a process that runs for long from growing. */
const MOST_CACHED_WORDS = 50_000;

const VECTOR_ARROW = '\u20d7';
/** No table that we read has more to tell after this many bytes. */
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

  /** `index` picks a font from a collection. */
  constructor(
    readonly data: Uint8Array,
    readonly index = 0,
  ) {
    this.#font = new HarfBuzzFont(data, index);
    this.unitsPerEm = this.#font.unitsPerEm;
  }

  table(tag: string): Buffer | undefined {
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
      const own = text.length < 13 ? text : structuredClone(text);
      words.set(own, (word = this.#shape(own, shaping)));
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

  #shape(text: string, shaping: Shaping): Word {
    const { unitsPerEm } = this;
    const { glyphs: shaped, advance } = this.#font.shape(
      text,
      shaping === 'rightToLeft' ? shaping : 'leftToRight',
      shaping === 'smallCaps',
    );
    if (shaping === 'rightToLeft') shaped.reverse();
    const glyphs: Glyph[] = [];
    let isOpaque = false;
    let previous: ShapedGlyph | undefined;
    let next = 0;
    for (const glyph of shaped) {
      const { id, cluster } = glyph;
      while (next < shaped.length && shaped[next]?.cluster === cluster) next++;
      const own = previous?.cluster === cluster ? '' : text.slice(cluster, shaped[next]?.cluster);
      // A maths font leaves the place of an accent to the typesetter.
      if (previous && own === VECTOR_ARROW)
        glyph.x = previous.x + this.#font.middle(previous.id) - this.#font.middle(id);
      if (id !== 0) glyphs.push({ id, text: own, x: glyph.x / unitsPerEm, y: glyph.y / unitsPerEm });
      isOpaque ||= !own || id === 0;
      previous = glyph;
    }
    return {
      face: this,
      text,
      glyphs,
      width: advance / unitsPerEm,
      isSpace: text === ' ' || text === '\u00a0',
      isOpaque,
    };
  }
}

/** A word that looks like another but stands for other text, as a capital does for a small capital. */
export function standingFor(word: Word, text: string, isOpaque = false): Word {
  const characters = Array.from(text);
  if (isOpaque || word.glyphs.length !== characters.length) return { ...word, text, isOpaque: true };
  return { ...word, text, glyphs: word.glyphs.map((glyph, index) => ({ ...glyph, text: characters[index] ?? '' })) };
}

/** The fonts in a file, which may be a collection. */
export function facesIn(data: Uint8Array): Face[] {
  const header = Buffer.from(data.subarray(0, 12));
  const count =
    header.length === 12 && header.toString('latin1', 0, 4) === 'ttcf' ? Math.min(header.readUInt32BE(8), 64) : 1;
  return Array.from({ length: count }, (_, index) => new Face(data, index)).filter((face) => face.outlines);
}
