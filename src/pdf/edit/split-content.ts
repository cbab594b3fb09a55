// Divides marked-content sequences, so that their parts can belong to different elements. Nothing that paints is changed.
//
// A sequence may not end inside a text object or a saved graphics state that began within it (ISO 32000, 14.6.1). So the
// sequence's own brackets are dropped. New ones open just before something is painted, and close before any operator that
// nests, or where the next part starts.
import { fromBinary, toHex } from '../../support/bytes.js';
import { string } from '../objects/syntax.js';
import type { ContentReader } from '../read/content.js';
import { PdfStream, type PdfDict } from '../read/objects.js';
import { ContentStream, shownBy, showsText, UNMARKED, type Marking, type Operation } from '../read/operations.js';
import type { MarkedContent } from '../read/structure.js';
import { bytesOf } from '../read/tokens.js';
import { exactNumber } from './serialise.js';
import type { Update } from './update.js';

export interface Part {
  /** Its offset in the text of the sequence. The first is 0. */
  readonly start: number;
  /** The sequences that it has become. */
  readonly contents: MarkedContent[];
}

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

/** Rewrites the content of one page or form. */
class Rewriter {
  readonly #stream: ContentStream;
  readonly #outer: (Progress | undefined)[] = [];
  #output = '';
  /** How much of the source has been dealt with. */
  #done = 0;
  #open: Part | undefined;

  /** `owner` numbers the sequences. A form that is part of a sequence comes with the `progress` of that. */
  constructor(
    readonly splitter: ContentSplitter,
    holder: PdfDict,
    readonly owner: PdfDict,
    readonly divisions: ReadonlyMap<number, Division>,
    public progress?: Progress,
  ) {
    this.#stream = new ContentStream(splitter.reader.objects, holder);
  }

  run(): string {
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
    if (!progress || (isBracket ? marking.outer : marking)?.isSilent) return;
    this.#copyTo(start);
    if (isBracket && marking.actualText !== undefined) {
      if (operator !== 'EMC') this.#take(progress, marking.actualText.length);
    } else if (NESTING.has(operator)) this.#close();
    else if (showsText(operator)) {
      this.#done = end;
      this.#show(progress, operation);
    } else if (PAINTING.has(operator)) this.#paint(progress, operation);
  }

  #numberedBracket({ operator, marking, start, end }: Operation): void {
    this.#copyTo(start);
    this.#close();
    const division = this.divisions.get(marking.mcid);
    if (division) this.#done = end;
    if (operator === 'EMC') this.progress = this.#outer.pop();
    else {
      this.#outer.push(this.progress);
      this.progress = division && { ...division, marking, offset: 0, index: 0, hasOwnMcid: true };
    }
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
    const { operator, operands, font, start, end } = operation;
    const items = shownBy(operation);
    const length = items.reduce<number>((sum, item) => sum + (font?.decode(bytesOf(item) ?? '').length ?? 0), 0);
    const part = partAt(progress, progress.offset);
    if (!font || (progress.parts[progress.index + 1]?.start ?? Infinity) >= progress.offset + length) {
      this.#take(progress, length);
      this.#output += this.#stream.source.slice(start, end);
      return;
    }
    this.#enter(progress, part);
    if (operator === '"')
      this.#output += ` ${exactNumber(Number(operands[0]))} Tw ${exactNumber(Number(operands[1]))} Tc`;
    if (operator === '"' || operator === "'") this.#output += ' T*';
    let array = '';
    const flush = (): void => {
      if (array) this.#output += ` [${array.replaceAll('><', '')}]TJ`;
      array = '';
    };
    for (const item of items) {
      if (typeof item === 'number') array += ` ${exactNumber(item)} `;
      const bytes = bytesOf(item) ?? '';
      for (let at = 0, step = font.codeLength ?? bytes.length; at < bytes.length; at += step) {
        const code = bytes.slice(at, at + step);
        if (partAt(progress, progress.offset) !== this.#open) flush();
        this.#take(progress, font.decode(code).length);
        array += `<${toHex(fromBinary(code))}>`;
      }
    }
    flush();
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
    this.#output += `\n${marking.tag}<</MCID ${mcid}${marking.lang === undefined ? '' : `/Lang${string(marking.lang)}`}>>BDC `;
    this.#open = part;
  }

  #close(): void {
    if (this.#open) this.#output += ' EMC\n';
    this.#open = undefined;
  }

  #copyTo(offset: number): void {
    this.#output += this.#stream.source.slice(this.#done, offset);
    this.#done = offset;
  }
}

export class ContentSplitter {
  readonly #divisions = new Map<PdfDict, Map<number, Division>>();
  readonly #lastMcids = new Map<PdfDict, number>();

  constructor(
    readonly reader: ContentReader,
    readonly update: Update,
  ) {}

  /** The parts get their contents when `finish` is called. */
  add(division: Division): void {
    const { owner, mcid } = division.content;
    this.#divisions.set(owner, (this.#divisions.get(owner) ?? new Map<number, Division>()).set(mcid, division));
  }

  finish(): void {
    // A form that is also part of a sequence is rewritten along with that, and leaves the map.
    for (const owner of this.#divisions.keys())
      if (!(owner instanceof PdfStream)) this.rewrite(this.reader.holderOf(owner), owner);
    for (const form of this.#divisions.keys()) this.rewrite(form, form);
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
