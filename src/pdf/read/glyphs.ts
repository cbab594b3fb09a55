// The glyphs that can be seen on a page, with their text and their places on it.
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { getOrAdd } from '../../support/maps.js';
import { Clip } from './clip.js';
import { UNKNOWN_TEXT } from './encodings.js';
import type { Objects, PdfDict, PdfStream } from './objects.js';
import { ContentStream, type Marking, type Operation } from './operations.js';
import { Pen, turned, type Place } from './pen.js';

/** Lengths are in points, from the top left corner of the page when its text is upright. */
export interface Glyph {
  text: string;
  left: number;
  right: number;
  baseline: number;
  readonly size: number;
  readonly turns: number;
  readonly isItalic: boolean;
  readonly isBold: boolean;
  /** It is the first that its operator paints. */
  readonly startsString: boolean;
  /** The page or form that paints it, and the marked content that it is in there. */
  readonly owner: PdfDict;
  readonly marking: Marking;
}

export interface PageGlyphs {
  /** In the order of painting. */
  readonly glyphs: readonly Glyph[];
  readonly height: number;
}

/** Forms that paint each other could multiply the work without end. A page of small print has 20,000 glyphs. */
const MOST = { glyphsOnPage: 300_000, glyphs: 30_000_000, repaintedBytes: 100_000_000 };
/** Painting even an empty form takes about as long as reading so many bytes. */
const COST_OF_FORM = 200;
const LETTER_PAPER = [0, 0, 612, 792];
/** A page is read sideways if that is how nearly all its text runs, and that is more than a stamp in the margin. */
const SIDEWAYS = { glyphs: 300, share: 0.8 };

export function tooMuchTextError(): BibtagError {
  return new BibtagError('input', 'the PDF paints far more text than any real document');
}

function turnsOf(glyphs: readonly Glyph[], declared: number): number {
  const counts = [0, 0, 0, 0];
  for (const { turns } of glyphs) counts[turns] = (counts[turns] ?? 0) + 1;
  const most = counts.findIndex((count) => count >= Math.max(SIDEWAYS.glyphs, SIDEWAYS.share * glyphs.length));
  return most < 0 ? declared : most;
}

/** Puts replacement text in place of the glyphs from an index on, unless those say more about what is seen where. */
function replace(glyphs: Glyph[], from: number, text: string): void {
  const first = glyphs[from];
  if (!first) return;
  const replaced = glyphs.slice(from);
  const onLine = replaced.filter(({ baseline }) => Math.abs(baseline - first.baseline) < first.size * 0.8);
  if (onLine.length < replaced.length && replaced.every((glyph) => glyph.text !== UNKNOWN_TEXT)) return;
  if (!text && replaced.length === 1 && /^[-\u00ad\u2010]$/.test(first.text)) text = '\u00ad';
  for (const { left, right } of onLine) {
    first.left = Math.min(first.left, left);
    first.right = Math.max(first.right, right);
  }
  first.text = text;
  glyphs.length = from + 1;
}

const numbersIn = (objects: Objects, dictionary: PdfDict | undefined, key: string): (number | undefined)[] =>
  objects.list(dictionary, key).map((item) => objects.number(item));

/** What can be seen of a page, measured as text is that is turned so often. */
export function frameOf(
  objects: Objects,
  page: PdfDict,
  turns: number,
): Readonly<Record<'left' | 'top' | 'width' | 'height', number>> {
  const boxes = ['CropBox', 'MediaBox'].map((key) => numbersIn(objects, objects.holderOf(page, key), key));
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] =
    boxes.find((box) => box.length === 4 && box[0] !== box[2] && box[1] !== box[3]) ?? LETTER_PAPER;
  const one = turned(x0, y0, turns);
  const other = turned(x1, y1, turns);
  return {
    left: Math.min(one.along, other.along),
    top: Math.max(one.across, other.across),
    width: Math.abs(one.along - other.along),
    height: Math.abs(one.across - other.across),
  };
}

/** Reads the pages of one file, and keeps them together within limits. */
export class GlyphReader {
  /** A form that can paint no text has no stream here. */
  readonly #forms = new Map<PdfStream, ContentStream | false>();
  readonly #open = new Set<PdfDict>();
  #repaintedBytes = 0;
  #glyphCount = 0;

  constructor(readonly objects: Objects) {}

  /** Text that runs in another direction than the page's is left out. @throws BibtagError */
  read(page: PdfDict): PageGlyphs {
    const { objects } = this;
    const painted: Glyph[] = [];
    this.#paint(new ContentStream(objects, page), new Pen(), new Clip(), painted);

    const rotation = objects.number(objects.holderOf(page, 'Rotate')?.get('Rotate')) ?? 0;
    const turns = turnsOf(painted, Math.round(rotation / 90) & 3);
    const { left, top, width, height } = frameOf(objects, page, turns);
    for (const glyph of painted) {
      glyph.left -= left;
      glyph.right -= left;
      glyph.baseline += top;
    }
    // A line that runs over the right edge keeps its end, since a long address often does.
    let previous: Glyph | undefined;
    const glyphs = painted.filter((glyph) => {
      const goesOn = glyph.baseline === previous?.baseline && Math.abs(glyph.left - previous.right) < glyph.size;
      const isOnPage =
        glyph.right >= 0 && (glyph.left <= width || goesOn) && glyph.baseline >= 0 && glyph.baseline <= height;
      previous = isOnPage ? glyph : undefined;
      return isOnPage && glyph.turns === turns;
    });
    return { glyphs, height };
  }

  /** `around` is the marked content that a form is painted in. */
  #paint(
    stream: ContentStream,
    pen: Pen,
    clip: Clip,
    glyphs: Glyph[],
    around?: Pick<Glyph, 'owner' | 'marking'>,
  ): void {
    let current: Operation;
    let first = 0;
    let replacement: { readonly marking: Marking; readonly from: number } | undefined;
    const sourceOf = ({ marking }: Operation): typeof around =>
      marking.mcid < 0 && !marking.artifact ? around : undefined;
    const add = (code: string, place: Place): void => {
      const { along, across, width, em, turns, isSlanted, isStroked } = place;
      const { font } = current;
      if (++this.#glyphCount > MOST.glyphs || glyphs.length > MOST.glyphsOnPage) throw tooMuchTextError();
      if (!font || turns === undefined || !(em > 0) || !Number.isFinite(along + across + width + em)) return;
      if (clip.hidesLineOf(place)) return;
      const outer = sourceOf(current);
      glyphs.push({
        text: font.textOf(code),
        left: Math.min(along, along + width),
        right: Math.max(along, along + width),
        baseline: -across,
        size: em,
        turns,
        isItalic: font.face.isItalic || isSlanted === true,
        isBold: font.face.isBold || isStroked === true,
        startsString: glyphs.length === first,
        owner: outer?.owner ?? stream.owner,
        marking: outer?.marking ?? current.marking,
      });
    };
    stream.forEach((operation) => {
      const { operator, marking } = (current = operation);
      first = glyphs.length;
      pen.follow(operation, add);
      clip.follow(operation, pen);
      if (operator === 'BDC' && marking.actualText !== undefined) replacement ??= { marking, from: glyphs.length };
      else if (operator === 'EMC' && marking === replacement?.marking) {
        replace(glyphs, replacement.from, marking.actualText ?? '');
        replacement = undefined;
      } else if (operator === 'Do') {
        const form = this.#formStream(stream, operation);
        if (!form) return;
        this.#open.add(form.owner);
        const source = sourceOf(operation) ?? { owner: stream.owner, marking };
        const inner = pen.inForm(numbersIn(this.objects, form.owner, 'Matrix'));
        this.#paint(form, inner, clip.inForm(numbersIn(this.objects, form.owner, 'BBox'), inner), glyphs, source);
        this.#open.delete(form.owner);
      }
    });
  }

  #formStream(outer: ContentStream, operation: Operation): ContentStream | false {
    const form = outer.formOf(operation);
    if (!form || this.#open.has(form) || this.#open.size > LIMITS.nesting) return false;
    const known = this.#forms.get(form);
    this.#repaintedBytes += COST_OF_FORM * Number(Boolean(known)) + (known ? known.source.length : 0);
    if (this.#repaintedBytes > MOST.repaintedBytes) throw tooMuchTextError();
    return getOrAdd(this.#forms, form, () => {
      const stream = new ContentStream(this.objects, form, { resources: outer.resources, text: operation.text });
      return /BT|Do/.test(stream.source) && stream;
    });
  }
}
