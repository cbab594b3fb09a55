import * as hb from 'harfbuzzjs';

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
  /** The glyphs alone do not tell the text. */
  readonly isOpaque: boolean;
}

export type Shaping = 'plain' | 'smallCaps' | 'rightToLeft';

/** Keeps a process that runs for long from growing. */
const MOST_CACHED_WORDS = 50_000;

const VECTOR_ARROW = '\u20d7';
const POSTSCRIPT_NAME = 6;
const SMALL_CAPS = [new hb.Feature('smcp')];
const buffer = new hb.Buffer();

/** One font: what it covers, and how it shapes words. */
export class Face {
  readonly unitsPerEm: number;
  readonly #face: hb.Face;
  readonly #font: hb.Font;
  readonly #words: Record<Shaping, Map<string, Word>> = {
    plain: new Map(),
    smallCaps: new Map(),
    rightToLeft: new Map(),
  };
  readonly #kerning = new Map<string, number>();
  readonly #coverage = new Map<number, boolean>();

  /** `index` picks a font from a collection. */
  constructor(
    readonly data: Uint8Array,
    readonly index = 0,
  ) {
    this.#face = new hb.Face(new hb.Blob(data), index);
    this.#font = new hb.Font(this.#face);
    this.unitsPerEm = this.#face.upem;
  }

  table(tag: string): Buffer | undefined {
    const table = this.#face.referenceTable(tag);
    return table && Buffer.from(table);
  }

  /** The format of the outlines, if a PDF can hold them. */
  get outlines(): 'TrueType' | 'CFF' | undefined {
    if (this.#face.referenceTable('glyf')) return 'TrueType';
    return this.#face.referenceTable('CFF ') && 'CFF';
  }

  get name(): string {
    const entry = this.#face.listNames().find(({ nameId }) => nameId === POSTSCRIPT_NAME);
    return entry ? this.#face.getName(POSTSCRIPT_NAME, entry.language) : 'Unnamed';
  }

  get style(): { readonly bold: boolean; readonly italic: boolean } {
    const macStyle = this.table('head')?.[45] ?? 0;
    return { bold: (macStyle & 1) !== 0, italic: (macStyle & 2) !== 0 };
  }

  covers(codePoint: number): boolean {
    let covers = this.#coverage.get(codePoint);
    if (covers === undefined) this.#coverage.set(codePoint, (covers = Boolean(this.#font.nominalGlyph(codePoint))));
    return covers;
  }

  advance(glyph: number): number {
    return this.#font.glyphHAdvance(glyph) / this.unitsPerEm;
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

  /** The kerning between two characters that are shaped apart. */
  kerning(pair: string): number {
    let kerning = this.#kerning.get(pair);
    if (kerning === undefined) {
      const { glyphs, width } = this.#shape(pair, 'plain');
      kerning = glyphs.length === 2 ? width - glyphs.reduce((sum, { id }) => sum + this.advance(id), 0) : 0;
      if (this.#kerning.size < MOST_CACHED_WORDS) this.#kerning.set(pair, kerning);
    }
    return kerning;
  }

  /** A maths font leaves the place of an accent to the typesetter. */
  #centreArrows(glyphs: readonly { readonly id: number; readonly cluster: number; x: number }[], text: string): void {
    const middleOf = (id: number): number => {
      const { xBearing = 0, width = 0 } = this.#font.glyphExtents(id) ?? {};
      return (xBearing + width / 2) / this.unitsPerEm;
    };
    glyphs.forEach((glyph, index) => {
      const base = glyphs[index - 1];
      if (base && text[glyph.cluster] === VECTOR_ARROW) glyph.x = base.x + middleOf(base.id) - middleOf(glyph.id);
    });
  }

  #shape(text: string, shaping: Shaping): Word {
    buffer.clearContents();
    buffer.addText(text);
    buffer.setClusterLevel(hb.ClusterLevel.MONOTONE_CHARACTERS);
    buffer.setDirection(shaping === 'rightToLeft' ? hb.Direction.RTL : hb.Direction.LTR);
    buffer.guessSegmentProperties();
    hb.shape(this.#font, buffer, shaping === 'smallCaps' ? SMALL_CAPS : undefined);

    const positions = buffer.getGlyphPositions();
    let pen = 0;
    const placed = buffer.getGlyphInfos().map(({ codepoint, cluster }, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
      const x = pen + xOffset;
      pen += xAdvance;
      return { id: codepoint, cluster, x: x / this.unitsPerEm, y: yOffset / this.unitsPerEm };
    });
    if (shaping === 'rightToLeft') placed.reverse();
    else if (text.includes(VECTOR_ARROW)) this.#centreArrows(placed, text);

    const glyphs = placed.map(({ id, cluster, x, y }, index): Glyph => {
      if (placed[index - 1]?.cluster === cluster) return { id, text: '', x, y };
      let next = index + 1;
      while (placed[next]?.cluster === cluster) next++;
      return { id, text: text.slice(cluster, placed[next]?.cluster), x, y };
    });
    return {
      face: this,
      text,
      glyphs: glyphs.filter(({ id }) => id !== 0),
      width: pen / this.unitsPerEm,
      isOpaque: glyphs.some((glyph) => !glyph.text || glyph.id === 0),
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
