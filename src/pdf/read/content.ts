// The text of marked content: ISO 32000, 9.4.3 and 14.6.
import { RIGHT_TO_LEFT } from '../../model/text/direction.js';
import { LIMITS } from '../../support/limits.js';
import { getOrAdd } from '../../support/maps.js';
import { readingOrderOf, type Cluster } from './logical-order.js';
import type { Objects, PdfDict, PdfStream } from './objects.js';
import {
  ContentStream,
  shownBy,
  showsText,
  UNMARKED,
  type Inherited,
  type Marking,
  type Operation,
} from './operations.js';
import { isApart, Pen, type Place } from './pen.js';
import { addGlyph, placedBetween, type PlacedText } from './placed-text.js';
import { bytesOf } from './tokens.js';

/** A file that moves the pen between strings by more than this, in thousandths of an em, may do so in place of a space. */
const WIDE_GAP = 180;

export interface MarkedText {
  /** The text in the order of reading. */
  text: string;
  /** The offsets at which the pen jumps, as it does to a new line, so that a word may end there without a space. */
  readonly gaps: number[];
  /** The ranges that cannot be divided, such as replacement text. The text of a `form` can be, if that is painted nowhere else. */
  readonly wholes: { readonly start: number; readonly end: number; readonly form?: PdfStream }[];
  /** Where the characters are on the page, in order. There is nothing here unless the reader `findsGaps`. */
  readonly placed: PlacedText[];
  /** The pieces of the text, if they are painted in another order. */
  readonly clusters?: readonly Cluster[];
}

interface Texts {
  readonly byId: Map<number, MarkedText>;
  /** The forms that are painted outside all marked content, with their names. */
  readonly forms: (readonly [name: unknown, form: PdfStream])[];
  /** Every form, as often as it is painted. */
  readonly painted: PdfStream[];
}

const emptyText = (): MarkedText => ({ text: '', gaps: [], wholes: [], placed: [] });
const NO_TEXT: Readonly<MarkedText> = emptyText();

/** Reads pages and forms, each once. */
export class ContentReader {
  readonly #texts = new Map<PdfDict, Texts>();
  readonly #uses = new Map<PdfStream, number>();
  /** What each form inherits where it is first painted. */
  readonly #inherited = new Map<PdfDict, Inherited & { readonly pen: Pen }>();
  #hasSpaces = false;
  #hasWideGaps = false;
  /** The last glyph was a hyphen that line breaking has added, so the word goes on after the next gap. */
  #isInWord = false;
  /** The last sequence whose glyphs have been passed over for its replacement text. */
  #replaced: Marking | undefined;

  /** To find gaps, each glyph must be measured. That takes time, which a caller that needs only the text can save. */
  constructor(
    readonly objects: Objects,
    readonly findsGaps = true,
  ) {}

  /** Whether what has been read leaves gaps instead of drawing spaces, as TeX does. */
  get gapsAreSpaces(): boolean {
    return this.#hasWideGaps && !this.#hasSpaces;
  }

  streamOf(owner: PdfDict): ContentStream {
    return new ContentStream(this.objects, owner, this.#inherited.get(owner));
  }

  /** A marked-content sequence in a page, or in a form on that `page`. */
  read(owner: PdfDict, mcid: number, page?: PdfDict): Readonly<MarkedText> {
    if (page && page !== owner) this.#read(page, 0);
    return this.#read(mcid === UNMARKED ? owner : this.holderOf(owner), 0).byId.get(mcid) ?? NO_TEXT;
  }

  /** Has pages and forms read again, since their content has changed. */
  forget(owners: Iterable<PdfDict>): void {
    for (const owner of owners) {
      for (const form of this.#texts.get(owner)?.painted ?? []) this.#uses.set(form, (this.#uses.get(form) ?? 1) - 1);
      this.#texts.delete(owner);
    }
  }

  isPaintedOnce(form: PdfStream): boolean {
    return this.#uses.get(form) === 1;
  }

  lastMcid(owner: PdfDict): number {
    return [...this.#read(this.holderOf(owner), 0).byId.keys()].reduce((a, b) => Math.max(a, b), UNMARKED);
  }

  /**
   * The page or form that holds a page's marked content. A program that adds a watermark moves it into a form, and leaves the tags as they
   * are. The watermark may have marked content too; qpdf names the page's own form Fx0.
   */
  holderOf(owner: PdfDict, depth = 0): PdfDict {
    const marked = (holder: PdfDict): number => {
      const { byId } = this.#read(holder, 0);
      return byId.size - Number(byId.has(UNMARKED));
    };
    if (marked(owner) > 0 || depth > LIMITS.nesting) return owner;
    const { forms } = this.#read(owner, 0);
    const pageForm = forms.find(([name]) => name === '/Fx0')?.[1];
    if (pageForm) return this.holderOf(pageForm, depth + 1);
    return forms.reduce<PdfDict>((best, [, form]) => (marked(form) > marked(best) ? form : best), owner);
  }

  #read(owner: PdfDict, depth: number): Texts {
    const known = this.#texts.get(owner);
    if (known) return known;
    const texts: Texts = { byId: new Map(), forms: [], painted: [] };
    this.#texts.set(owner, texts);
    const stream = this.streamOf(owner);
    const textOf = (mcid: number): MarkedText => getOrAdd(texts.byId, mcid, emptyText);
    const pen = this.#inherited.get(owner)?.pen.inForm([]) ?? new Pen();
    let previous: Place | undefined;
    stream.forEach((operation) => {
      const { operator, operands, marking } = operation;
      const marked = textOf(marking.mcid);
      if (operator === 'BDC' && marking.actualText !== undefined) addWhole(marked, marking.actualText);
      else if (operator === 'EMC' && (marking.alt ?? marking.expansion) !== undefined)
        marked.wholes.push({ start: 0, end: marked.text.length });
      else if (operator === 'Do' && depth < LIMITS.nesting) {
        const form = stream.formOf(operation);
        if (!form) return;
        this.#uses.set(form, (this.#uses.get(form) ?? 0) + 1);
        texts.painted.push(form);
        getOrAdd(this.#inherited, form, () => ({
          resources: stream.resources,
          text: operation.text,
          pen: pen.inForm(this.objects.list(form, 'Matrix').map((item) => this.objects.number(item))),
        }));
        if (marking.isSilent) return;
        if (marking.mcid === UNMARKED) texts.forms.push([operands[0], form]);
        addForm(marked, form, this.#read(form, depth + 1).byId.get(UNMARKED) ?? NO_TEXT);
      }
      if (this.findsGaps)
        pen.follow(operation, (code, place) => {
          previous = this.#addGlyph(marked, operation, code, place, previous);
        });
      else if (showsText(operator) && !marking.isSilent) marked.text += this.#textOf(operation);
      if (showsText(operator) && !marking.isSilent)
        this.#hasWideGaps ||= shownBy(operation).some((item) => typeof item === 'number' && item < -WIDE_GAP);
    });
    const textOfForm = (form: PdfStream): string => this.#texts.get(form)?.byId.get(UNMARKED)?.text ?? '';
    if ([...texts.byId.values()].some(({ text }) => RIGHT_TO_LEFT.test(text)))
      for (const [mcid, clusters] of readingOrderOf(stream, textOfForm))
        texts.byId.set(mcid, reordered(textOf(mcid), clusters));
    return texts;
  }

  #textOf(operation: Operation): string {
    const text = shownBy(operation).reduce<string>(
      (sum, item) => sum + (operation.font?.decode(bytesOf(item) ?? '') ?? ''),
      '',
    );
    this.#hasSpaces ||= text.includes(' ');
    return text;
  }

  /** Gives the place of the last glyph that counts. */
  #addGlyph(marked: MarkedText, operation: Operation, code: string, place: Place, previous?: Place): Place | undefined {
    const { marking, font, text: state } = operation;
    const text = font?.textOf(code) ?? '';
    const isGap = !this.#isInWord && (!previous || isApart(previous, place, state.characterSpacing / state.size));
    if (!marking.isSilent) {
      if (isGap) addGap(marked);
      addGlyph(marked.placed, marked.text.length, marked.text.length + text.length, place, font?.face);
      marked.text += text;
      this.#hasSpaces ||= text.includes(' ');
      this.#isInWord = text.endsWith('\u00ad');
      return place;
    }
    this.#isInWord = /^[-\u00ad\u2010]$/.test(text) && marking.actualText !== '-';
    if (marking.artifact) return previous;
    // Replacement text has been added already, and a gap before its first glyph is a gap before it.
    const start = marked.text.length - (marking === this.#replaced ? 0 : (marking.actualText?.length ?? 0));
    if (isGap && start < marked.text.length) addGap(marked, start);
    addGlyph(marked.placed, start, marked.text.length, place, font?.face);
    this.#replaced = marking;
    return place;
  }
}

function addGap({ gaps, text }: MarkedText, offset = text.length): void {
  if ((gaps.at(-1) ?? -1) < offset) gaps.push(offset);
}

function addWhole(marked: MarkedText, text: string, form?: PdfStream): void {
  marked.wholes.push({ start: marked.text.length, end: marked.text.length + text.length, form });
  marked.text += text;
}

function addForm(marked: MarkedText, form: PdfStream, { text, gaps, wholes, placed }: Readonly<MarkedText>): void {
  // Forms that paint each other could multiply a text without end.
  if (marked.text.length + text.length > LIMITS.fieldSize) return;
  const offset = marked.text.length;
  for (const gap of gaps) marked.gaps.push(offset + gap);
  for (const whole of wholes) marked.wholes.push({ ...whole, start: offset + whole.start, end: offset + whole.end });
  for (const part of placed) marked.placed.push({ ...part, start: offset + part.start, edges: [...part.edges] });
  if (text) addWhole(marked, text, form);
}

function reordered(painted: MarkedText, clusters: readonly Cluster[]): MarkedText {
  const marked: MarkedText = { ...emptyText(), clusters };
  const gaps = new Set(painted.gaps);
  const wholes = new Map(painted.wholes.map(({ start, end }) => [start, end]));
  let previous: Cluster | undefined;
  for (const cluster of clusters) {
    const { paintedAt, text, line } = cluster;
    // A gap is noted at the cluster that is painted after it, which in right-to-left text is the one that is read first.
    if (line !== previous?.line || gaps.has(Math.max(paintedAt, previous.paintedAt))) addGap(marked);
    const shift = marked.text.length - paintedAt;
    marked.placed.push(...placedBetween(painted.placed, paintedAt, paintedAt + text.length, shift));
    if (wholes.get(paintedAt) === paintedAt + text.length) addWhole(marked, text);
    else marked.text += text;
    previous = cluster;
  }
  if (painted.wholes.some(({ form, start, end }) => form ?? end - start === marked.text.length))
    marked.wholes.push({ start: 0, end: marked.text.length });
  return marked;
}

/** The text with a character put in each gap that has no space before it. */
export function withGaps({ text, gaps }: Pick<MarkedText, 'text' | 'gaps'>, space: string): string {
  let result = '';
  let from = 0;
  for (const gap of gaps) {
    if (text[gap - 1] === ' ' || (gap === from && result)) continue;
    result += text.slice(from, gap) + space;
    from = gap;
  }
  return result + text.slice(from);
}
