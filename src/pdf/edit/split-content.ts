// Divides marked-content sequences, so that their slices can belong to different elements. A slice can get other text,
// but nothing that paints is changed.
//
// A sequence may not end inside a text object or a saved graphics state that began within it (ISO 32000, 14.6.1). So the
// sequence's own brackets are dropped. New ones open just before something is painted, and close before any operator that
// nests, or where the next slice starts.
import { fromBinary, toHex } from '../../support/bytes.js';
import { getOrAdd } from '../../support/maps.js';
import { string } from '../objects/syntax.js';
import type { ContentReader } from '../read/content.js';
import { damagedError } from '../read/errors.js';
import { PdfStream, type PdfDict } from '../read/objects.js';
import { shownBy, showsText, UNMARKED, type ContentStream, type Marking, type Operation } from '../read/operations.js';
import type { MarkedContent } from '../read/structure.js';
import { bytesOf } from '../read/tokens.js';
import { inPaintingOrder, type Slice } from './slices.js';
import { exactNumber } from './serialise.js';
import { StandInFonts, WORDS_WIDTH } from './stand-in-fonts.js';
import type { Update } from './update.js';

export interface Division {
  readonly content: MarkedContent;
  readonly slices: readonly Slice[];
}

/** How far the text of a sequence has been rewritten. */
interface Progress extends Division {
  readonly marking: Marking;
  offset: number;
  index: number;
  /** The first slice keeps the sequence's MCID, and the later ones get new numbers. */
  mayKeepMcid: boolean;
}

const NESTING = new Set(['BT', 'ET', 'q', 'Q', 'BX', 'EX', 'BMC', 'BDC', 'EMC']);
/** The operators with which something other than text starts to be painted. */
const PAINTING = new Set(['m', 're', 'sh', 'BI', 'Do']);
/** The rest of a path that only clips, as Word writes one before each run of text. */
const CLIPS = /^(?:[\d\s.+-]|re|[mlcvyh])*W\*?\s+n\s/;
const LONGEST_CLIP = 500;

function sliceAt(progress: Progress, offset: number): Slice | undefined {
  while ((progress.slices[progress.index + 1]?.start ?? Infinity) <= offset) progress.index++;
  return progress.slices[progress.index];
}

/** The inserted slice just before the current one, if its words have not been written yet. */
function insertedAt({ slices, index }: Progress): Slice | undefined {
  const slice = slices[index - 1];
  return slice?.isInserted && slice.contents.length === 0 ? slice : undefined;
}

/** Rewrites the content of one page or form. */
class Rewriter {
  readonly #stream: ContentStream;
  readonly #outer: (Progress | undefined)[] = [];
  /** The sequences that have begun, by MCID. A faulty producer may close one and go on with it later. */
  readonly #begun = new Map<number, Progress>();
  #output = '';
  /** How much of the source has been dealt with. */
  #done = 0;
  #open: Slice | undefined;
  /** The open slice has replacement text around its glyphs. */
  #isReplaced = false;
  /** The producer's replacement text that is being left out. */
  #dropped: Marking | undefined;

  /** `holder` has the content, and `owner` is what its MCIDs count in. A form that is painted inside a sequence continues its `progress`. */
  constructor(
    readonly splitter: ContentSplitter,
    holder: PdfDict,
    readonly owner: PdfDict,
    readonly divisions: ReadonlyMap<number, Division>,
    public progress?: Progress,
  ) {
    this.#stream = splitter.reader.streamOf(holder);
  }

  run(): string {
    // A new stream made from a truncated one would look whole, which would hide the damage.
    if (!this.#stream.isWhole) throw damagedError('part of a page with references is missing');
    this.#stream.forEach((operation) => {
      this.#visit(operation);
    });
    this.#copyTo(this.#stream.source.length);
    this.#close();
    return this.#output;
  }

  #visit(operation: Operation): void {
    const { operator, marking, start, end } = operation;
    const isBracket = operator === 'BDC' || operator === 'BMC' || operator === 'EMC';
    if (isBracket && marking.outer && marking.mcid !== marking.outer.mcid) {
      this.#numberedBracket(operation);
      return;
    }
    const { progress } = this;
    const inner = isBracket ? marking.outer : marking;
    // Replacement text within a stand-in gives way to its words.
    const isReplaced = progress !== undefined && this.#dropped !== undefined && inner === this.#dropped;
    if (!progress || (inner?.isSilent && !isReplaced)) return;
    this.#copyTo(start);
    if (isBracket && marking.actualText !== undefined) {
      if (operator !== 'EMC') {
        this.#take(progress, marking.actualText.length);
        this.#dropped = this.#open?.standIn && marking;
      }
      if (this.#dropped) this.#done = end;
    } else if (NESTING.has(operator)) this.#close();
    else if (showsText(operator)) {
      this.#done = end;
      this.#show(progress, operation);
    } else if (PAINTING.has(operator)) this.#paint(progress, operation);
  }

  #numberedBracket({ operator, marking, start, end }: Operation): void {
    this.#copyTo(start);
    const division = this.divisions.get(marking.mcid);
    const actualText = division && marking.actualText;
    if (division) this.#done = end;
    if (operator === 'EMC') {
      if (actualText !== undefined && this.#dropped !== marking) this.#output += ' EMC';
      this.#close();
      this.progress = this.#outer.pop();
      return;
    }
    this.#close();
    this.#outer.push(this.progress);
    this.progress =
      division && (this.#begun.get(marking.mcid) ?? { ...division, marking, offset: 0, index: 0, mayKeepMcid: true });
    if (!this.progress) return;
    this.#begun.set(marking.mcid, this.progress);
    if (actualText === undefined) return;
    // The sequence's own replacement text becomes that of a span within it, unless a stand-in takes its place.
    this.#take(this.progress, actualText.length);
    this.#dropped = this.#open?.standIn && marking;
    if (!this.#dropped) this.#output += `/Span<</ActualText${string(actualText)}>>BDC`;
  }

  #paint(progress: Progress, operation: Operation): void {
    // A sequence for that alone would be empty, and Orca would say "blank" for a list item that starts with one.
    if (CLIPS.test(this.#stream.source.slice(operation.start, operation.end + LONGEST_CLIP))) return;
    const { reader } = this.splitter;
    const form = operation.operator === 'Do' ? this.#stream.formOf(operation) : undefined;
    const length = form ? reader.read(form, UNMARKED).text.length : 0;
    const { offset, slices } = progress;
    if (form && slices.some(({ start }) => start > offset && start < offset + length)) {
      this.#close();
      this.splitter.rewrite(form, form, progress);
    } else if (length > 0 || !this.#open) this.#take(progress, length);
  }

  #show(progress: Progress, operation: Operation): void {
    const { operator, operands, font, marking, start, end } = operation;
    const items = shownBy(operation);
    // Glyphs under replacement text add no length: that text was counted at its `BDC`.
    const lengthOf = (bytes: string): number => (marking.isSilent ? 0 : (font?.decode(bytes).length ?? 0));
    const sliceHere = (): Slice | undefined =>
      marking.isSilent ? progress.slices[progress.index] : sliceAt(progress, progress.offset);
    const length = items.reduce<number>((sum, item) => sum + lengthOf(bytesOf(item) ?? ''), 0);
    const slice = sliceHere();
    const isWhole = (progress.slices[progress.index + 1]?.start ?? Infinity) >= progress.offset + length;
    if (!font || (isWhole && !slice?.standIn && !insertedAt(progress))) {
      this.#take(progress, length);
      this.#output += this.#stream.source.slice(start, end);
      return;
    }
    if (!insertedAt(progress)) this.#enter(progress, slice);
    if (operator === '"')
      this.#output += ` ${exactNumber(Number(operands[0]))} Tw ${exactNumber(Number(operands[1]))} Tc`;
    if (operator === '"' || operator === "'") this.#output += ' T*';
    let array = '';
    let blank: PdfDict | undefined;
    const flush = (): void => {
      const shown = array && ` [${array.replaceAll('><', '')}]TJ`;
      this.#output += blank ? this.#inFont(blank, shown, operation) : shown;
      array = '';
      blank = undefined;
    };
    const { fonts } = this.splitter;
    for (const item of items) {
      if (typeof item === 'number') array += ` ${exactNumber(item)} `;
      for (const code of font.codesIn(bytesOf(item) ?? '')) {
        const current = sliceHere();
        const inserted = insertedAt(progress);
        if (current !== this.#open || inserted || (current?.standIn && !this.#isReplaced)) flush();
        if (inserted) this.#say(progress, inserted, operation);
        this.#enter(progress, current);
        if (current?.standIn && fonts.canBlank(font)) {
          this.#say(progress, current, operation);
          blank = fonts.blank(font, code);
        }
        progress.offset += lengthOf(code);
        array += `<${toHex(fromBinary(code))}>`;
      }
    }
    flush();
  }

  /** Starts the replacement text of a slice. Of the slices that share a stand-in, the first gets the words. The pen ends where it began. */
  #say(progress: Progress, slice: Slice, operation: Operation): void {
    const { standIn } = slice;
    this.#enter(progress, slice);
    if (!standIn || this.#isReplaced) return;
    const words = standIn.isSaid ? '' : standIn.words;
    this.#output += `/Span<</ActualText${string(words)}>>BDC`;
    this.#isReplaced = standIn.isSaid = true;
    const { size, characterSpacing } = operation.text;
    const glyphs = this.splitter.fonts.glyphsOf(words);
    const back = exactNumber(glyphs.length * (WORDS_WIDTH + (size ? (characterSpacing * 1000) / size : 0)));
    // Inserted words end where the next glyph starts. On top of it, they would be taken for another line.
    const shown = glyphs.map(({ font, code }, index) => {
      const before = slice.isInserted && index === 0 ? back : '';
      const after = !slice.isInserted && index === glyphs.length - 1 ? back : '';
      return this.#inFont(font, ` [${before}<${code}>${after}]TJ`, operation);
    });
    this.#output += shown.join('');
  }

  #inFont(font: PdfDict, operators: string, { text }: Operation): string {
    const nameOf = (dictionary: PdfDict): string => this.splitter.fonts.nameIn(this.#stream, dictionary);
    const size = exactNumber(text.size);
    return ` ${nameOf(font)} ${size} Tf${operators} ${text.fontName ?? nameOf(text.font?.dictionary ?? font)} ${size} Tf`;
  }

  /** Makes the next `length` characters belong to the slice in which they start. */
  #take(progress: Progress, length: number): void {
    this.#enter(progress, sliceAt(progress, progress.offset));
    progress.offset += length;
  }

  #enter(progress: Progress, slice: Slice | undefined): void {
    if (!slice || slice === this.#open) return;
    this.#close();
    this.#open = slice;
    if (slice.isArtifact) {
      this.#output += '\n/Artifact BMC ';
      return;
    }
    const { content, marking } = progress;
    const keepsMcid = progress.mayKeepMcid && content.owner === this.owner;
    const mcid = keepsMcid ? content.mcid : this.splitter.newMcid(this.owner);
    progress.mayKeepMcid &&= !keepsMcid;
    slice.contents.push({ owner: this.owner, page: content.page, mcid });
    const texts = { Lang: marking.lang, ...(keepsMcid && { Alt: marking.alt, E: marking.expansion }) };
    const entries = Object.entries(texts).map(([key, text]) => (text === undefined ? '' : `/${key}${string(text)}`));
    this.#output += `\n${marking.tag}<</MCID ${mcid}${entries.join('')}>>BDC `;
  }

  #close(): void {
    if (this.#open) this.#output += this.#isReplaced ? ' EMC EMC\n' : ' EMC\n';
    this.#open = undefined;
    this.#isReplaced = false;
  }

  #copyTo(offset: number): void {
    this.#output += this.#stream.source.slice(this.#done, offset);
    this.#done = offset;
  }
}

export class ContentSplitter {
  readonly fonts: StandInFonts;
  readonly #divisions = new Map<PdfDict, Map<number, Division>>();
  readonly #lastMcids = new Map<PdfDict, number>();
  readonly #rewritten = new Set<PdfDict>();
  readonly #handOvers: (() => void)[] = [];

  constructor(
    readonly reader: ContentReader,
    readonly update: Update,
  ) {
    this.fonts = new StandInFonts(update);
  }

  /** The slices get their contents when `finish` is called. */
  add({ content, slices }: Division): void {
    const { owner, mcid } = content;
    const { clusters } = this.reader.read(owner, mcid);
    const reordered = clusters && inPaintingOrder(slices, clusters);
    if (reordered) this.#handOvers.push(reordered.handOver);
    const division = { content, slices: reordered?.painted ?? slices };
    getOrAdd(this.#divisions, owner, () => new Map()).set(mcid, division);
  }

  finish(): void {
    // Pages go first: a form that is painted inside a divided sequence is rewritten with its page, and then leaves the map.
    for (const owner of this.#divisions.keys())
      if (!(owner instanceof PdfStream)) this.rewrite(this.reader.holderOf(owner), owner);
    for (const form of this.#divisions.keys()) this.rewrite(form, form);
    for (const handOver of this.#handOvers) handOver();
    this.fonts.finish();
    this.reader.forget(this.#rewritten);
  }

  newMcid(owner: PdfDict): number {
    const mcid = (this.#lastMcids.get(owner) ?? this.reader.lastMcid(owner)) + 1;
    this.#lastMcids.set(owner, mcid);
    return mcid;
  }

  rewrite(holder: PdfDict, owner: PdfDict, progress?: Progress): void {
    const content = new Rewriter(this, holder, owner, this.#divisions.get(owner) ?? new Map(), progress).run();
    this.#divisions.delete(owner);
    const { objects } = this.reader;
    const earlier = holder instanceof PdfStream ? holder : objects.get(holder, 'Contents');
    // The stream that a page has come with may be another page's too.
    const isOwn = earlier instanceof PdfStream && (earlier === holder || objects.newContents.has(earlier));
    if (isOwn) this.update.setContent(earlier, content);
    else holder.set('Contents', this.update.addStream(content));
    this.#rewritten.add(holder).add(owner);
  }
}
