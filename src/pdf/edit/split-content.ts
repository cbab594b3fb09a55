// Divides marked-content sequences, so that their parts can belong to different elements. A part can get other text,
// but nothing that paints is changed.
//
// A sequence may not end inside a text object or a saved graphics state that began within it (ISO 32000, 14.6.1). So the
// sequence's own brackets are dropped. New ones open just before something is painted, and close before any operator that
// nests, or where the next part starts.
import { fromBinary, toHex } from '../../support/bytes.js';
import { string } from '../objects/syntax.js';
import type { ContentReader } from '../read/content.js';
import { damagedError } from '../read/errors.js';
import { PdfStream, type PdfDict } from '../read/objects.js';
import { shownBy, showsText, UNMARKED, type ContentStream, type Marking, type Operation } from '../read/operations.js';
import type { MarkedContent } from '../read/structure.js';
import { bytesOf } from '../read/tokens.js';
import { inPaintingOrder, type Part } from './slices.js';
import { exactNumber } from './serialise.js';
import { StandInFonts, WORDS_WIDTH } from './stand-in-fonts.js';
import type { Update } from './update.js';

export interface Division {
  readonly content: MarkedContent;
  readonly parts: readonly Part[];
}

/** How far the text of a sequence has been rewritten. */
interface Progress extends Division {
  readonly marking: Marking;
  offset: number;
  index: number;
  hasOwnMcid: boolean;
}

const NESTING = new Set(['BT', 'ET', 'q', 'Q', 'BX', 'EX', 'BMC', 'BDC', 'EMC']);
/** The operators with which something other than text starts to be painted. */
const PAINTING = new Set(['m', 're', 'sh', 'BI', 'Do']);

function partAt(progress: Progress, offset: number): Part | undefined {
  while ((progress.parts[progress.index + 1]?.start ?? Infinity) <= offset) progress.index++;
  return progress.parts[progress.index];
}

/** A part without glyphs that is due, and has not been written. */
function insertedAt({ parts, index }: Progress): Part | undefined {
  const part = parts[index - 1];
  return part?.isInserted && part.contents.length === 0 ? part : undefined;
}

/** Rewrites the content of one page or form. */
class Rewriter {
  readonly #stream: ContentStream;
  readonly #outer: (Progress | undefined)[] = [];
  /** By MCID. A faulty producer may close a sequence and go on with it later. */
  readonly #begun = new Map<number, Progress>();
  #output = '';
  /** How much of the source has been dealt with. */
  #done = 0;
  #open: Part | undefined;
  /** The open part has replacement text around its glyphs. */
  #isReplaced = false;
  /** The producer's replacement text that is being left out. */
  #dropped: Marking | undefined;

  /** `owner` numbers the sequences. A form that is part of a sequence comes with the `progress` of that. */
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
    // To write the rest as if it were all would hide the damage, and leave nothing to repair it from.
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
      division && (this.#begun.get(marking.mcid) ?? { ...division, marking, offset: 0, index: 0, hasOwnMcid: true });
    if (!this.progress) return;
    this.#begun.set(marking.mcid, this.progress);
    if (actualText === undefined) return;
    // The sequence's own replacement text becomes that of a span within it, unless a stand-in takes its place.
    this.#take(this.progress, actualText.length);
    this.#dropped = this.#open?.standIn && marking;
    if (!this.#dropped) this.#output += `/Span<</ActualText${string(actualText)}>>BDC`;
  }

  #paint(progress: Progress, operation: Operation): void {
    const { reader } = this.splitter;
    const form = operation.operator === 'Do' ? this.#stream.formOf(operation) : undefined;
    const length = form ? reader.read(form, UNMARKED).text.length : 0;
    const { offset, parts } = progress;
    if (form && parts.some(({ start }) => start > offset && start < offset + length)) {
      this.#close();
      this.splitter.rewrite(form, form, progress);
    } else if (length > 0 || !this.#open) this.#take(progress, length);
  }

  #show(progress: Progress, operation: Operation): void {
    const { operator, operands, font, marking, start, end } = operation;
    const items = shownBy(operation);
    // Replacement text has been counted already.
    const lengthOf = (bytes: string): number => (marking.isSilent ? 0 : (font?.decode(bytes).length ?? 0));
    const partHere = (): Part | undefined =>
      marking.isSilent ? progress.parts[progress.index] : partAt(progress, progress.offset);
    const length = items.reduce<number>((sum, item) => sum + lengthOf(bytesOf(item) ?? ''), 0);
    const part = partHere();
    const isWhole = (progress.parts[progress.index + 1]?.start ?? Infinity) >= progress.offset + length;
    if (!font || (isWhole && !part?.standIn && !insertedAt(progress))) {
      this.#take(progress, length);
      this.#output += this.#stream.source.slice(start, end);
      return;
    }
    if (!insertedAt(progress)) this.#enter(progress, part);
    if (operator === '"')
      this.#output += ` ${exactNumber(Number(operands[0]))} Tw ${exactNumber(Number(operands[1]))} Tc`;
    if (operator === '"' || operator === "'") this.#output += ' T*';
    let array = '';
    let blank: PdfDict | undefined;
    const flush = (): void => {
      const shown = array && ` [${array.replaceAll('><', '')}]TJ`;
      this.#output += blank ? this.#inFont(blank, shown, operation) : shown;
      [array, blank] = ['', undefined];
    };
    const { fonts } = this.splitter;
    for (const item of items) {
      if (typeof item === 'number') array += ` ${exactNumber(item)} `;
      for (const code of font.codesIn(bytesOf(item) ?? '')) {
        const [own, inserted] = [partHere(), insertedAt(progress)];
        if (own !== this.#open || inserted || (own?.standIn && !this.#isReplaced)) flush();
        if (inserted) this.#say(progress, inserted, operation);
        this.#enter(progress, own);
        if (own?.standIn && fonts.canBlank(font)) {
          this.#say(progress, own, operation);
          blank = fonts.blank(font, code);
        }
        progress.offset += lengthOf(code);
        array += `<${toHex(fromBinary(code))}>`;
      }
    }
    flush();
  }

  /** Starts the replacement text of a part. The first of a stand-in gets the words, and leaves the pen where it was. */
  #say(progress: Progress, part: Part, operation: Operation): void {
    const { standIn } = part;
    this.#enter(progress, part);
    if (!standIn || this.#isReplaced) return;
    const words = standIn.isSaid ? '' : standIn.words;
    this.#output += `/Span<</ActualText${string(words)}>>BDC`;
    this.#isReplaced = standIn.isSaid = true;
    const { size, characterSpacing } = operation.text;
    const glyphs = this.splitter.fonts.glyphsOf(words);
    const back = exactNumber(glyphs.length * (WORDS_WIDTH + (size ? (characterSpacing * 1000) / size : 0)));
    // Inserted words end where the next glyph starts. On top of it, they would be taken for another line.
    const shown = glyphs.map(({ font, code }, index) => {
      const before = part.isInserted && index === 0 ? back : '';
      const after = !part.isInserted && index === glyphs.length - 1 ? back : '';
      return this.#inFont(font, ` [${before}<${code}>${after}]TJ`, operation);
    });
    this.#output += shown.join('');
  }

  #inFont(font: PdfDict, operators: string, { text }: Operation): string {
    const nameOf = (dictionary: PdfDict): string => this.splitter.fonts.nameIn(this.#stream, dictionary);
    const size = exactNumber(text.size);
    return ` ${nameOf(font)} ${size} Tf${operators} ${text.fontName ?? nameOf(text.font?.dictionary ?? font)} ${size} Tf`;
  }

  /** Makes the next so many characters belong to the part in which they start. */
  #take(progress: Progress, length: number): void {
    this.#enter(progress, partAt(progress, progress.offset));
    progress.offset += length;
  }

  #enter(progress: Progress, part: Part | undefined): void {
    if (!part || part === this.#open) return;
    this.#close();
    const { content, marking } = progress;
    const isOwn = progress.hasOwnMcid && content.owner === this.owner;
    const mcid = isOwn ? content.mcid : this.splitter.newMcid(this.owner);
    progress.hasOwnMcid &&= !isOwn;
    part.contents.push({ owner: this.owner, page: content.page, mcid });
    const texts = { Lang: marking.lang, ...(isOwn && { Alt: marking.alt, E: marking.expansion }) };
    const entries = Object.entries(texts).map(([key, text]) => (text === undefined ? '' : `/${key}${string(text)}`));
    this.#output += `\n${marking.tag}<</MCID ${mcid}${entries.join('')}>>BDC `;
    this.#open = part;
  }

  #close(): void {
    if (this.#open) this.#output += this.#isReplaced ? ' EMC EMC\n' : ' EMC\n';
    [this.#open, this.#isReplaced] = [undefined, false];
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
  readonly #handOvers: (() => void)[] = [];

  constructor(
    readonly reader: ContentReader,
    readonly update: Update,
  ) {
    this.fonts = new StandInFonts(update);
  }

  /** The parts get their contents when `finish` is called. */
  add({ content, parts }: Division): void {
    const { owner, mcid } = content;
    const { clusters } = this.reader.read(owner, mcid);
    const reordered = clusters && inPaintingOrder(parts, clusters);
    if (reordered) this.#handOvers.push(reordered.handOver);
    const division = { content, parts: reordered?.painted ?? parts };
    this.#divisions.set(owner, (this.#divisions.get(owner) ?? new Map<number, Division>()).set(mcid, division));
  }

  finish(): void {
    // A form that is also part of a sequence is rewritten along with that, and leaves the map.
    for (const owner of this.#divisions.keys())
      if (!(owner instanceof PdfStream)) this.rewrite(this.reader.holderOf(owner), owner);
    for (const form of this.#divisions.keys()) this.rewrite(form, form);
    for (const handOver of this.#handOvers) handOver();
    this.fonts.finish();
  }

  newMcid(owner: PdfDict): number {
    const mcid = (this.#lastMcids.get(owner) ?? this.reader.lastMcid(owner)) + 1;
    this.#lastMcids.set(owner, mcid);
    return mcid;
  }

  rewrite(holder: PdfDict, owner: PdfDict, progress?: Progress): void {
    const content = new Rewriter(this, holder, owner, this.#divisions.get(owner) ?? new Map(), progress).run();
    this.#divisions.delete(owner);
    if (holder instanceof PdfStream) this.update.setContent(holder, content);
    else holder.set('Contents', this.update.addStream(content));
  }
}
