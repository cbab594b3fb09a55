// The text of marked content: ISO 32000, 9.4.3 and 14.6.
import { fromBinary } from '../../support/bytes.js';
import { LIMITS } from '../../support/limits.js';
import { decoderFor, type Decoder } from './encodings.js';
import { decodeText, PdfStream, type Objects, type PdfDict } from './objects.js';
import { bytesOf, forEachOperator, type Operand } from './tokens.js';

/** In thousandths of an em. */
const LEAST_GAP = 180;
/** The text of all that is in no marked-content sequence with a number. */
const UNMARKED = -1;

interface Marking {
  readonly id: number;
  /** Artifacts, and what is under replacement text, are not read. */
  readonly isSilent: boolean;
}

/** Reads pages and forms, each once. */
export class ContentReader {
  readonly #decoders = new Map<PdfDict, Decoder>();
  readonly #texts = new Map<PdfDict, Map<number, string>>();

  hasSpaces = false;
  hasGaps = false;

  /** With `readsGaps`, a gap between glyphs is a space, as it is in the files of TeX. */
  constructor(
    readonly objects: Objects,
    readonly readsGaps: boolean,
  ) {}

  /** The text of a marked-content sequence in a page or form. */
  text(owner: PdfDict, id: number): string {
    return this.#read(owner, 0).get(id) ?? '';
  }

  #resourcesOf(owner: PdfDict): PdfDict | undefined {
    let node: PdfDict | undefined = owner;
    for (let depth = 0; node && !node.has('Resources') && depth < LIMITS.nesting; depth++)
      node = this.objects.dictionary(node, 'Parent');
    return this.objects.dictionary(node, 'Resources');
  }

  #decoder(font: PdfDict | undefined): Decoder | undefined {
    if (font && !this.#decoders.has(font)) this.#decoders.set(font, decoderFor(this.objects, font));
    return font && this.#decoders.get(font);
  }

  #read(owner: PdfDict, depth: number): Map<number, string> {
    const { objects } = this;
    const known = this.#texts.get(owner);
    if (known) return known;
    const texts = new Map<number, string>();
    this.#texts.set(owner, texts);
    const resources = this.#resourcesOf(owner);
    const resource = (category: string, name: Operand | undefined): PdfDict | undefined =>
      typeof name === 'string'
        ? objects.dictionary(
            objects.dictionary(resources, category),
            name.slice(1).replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
          )
        : undefined;
    const [markings, saved]: [Marking[], (Decoder | undefined)[]] = [[], []];
    let marking: Marking = { id: UNMARKED, isSilent: false };
    let decode: Decoder | undefined;
    const add = (text: string): void => {
      this.hasSpaces ||= text.includes(' ');
      if (!marking.isSilent) texts.set(marking.id, (texts.get(marking.id) ?? '') + text);
    };
    const gap = (): void => {
      if (this.readsGaps && !texts.get(marking.id)?.endsWith(' ')) add(' ');
    };
    const show = (operand: Operand | undefined): void => {
      if (Array.isArray(operand)) for (const item of operand) if (!Array.isArray(item)) show(item);
      if (typeof operand === 'number' && operand < -LEAST_GAP) {
        this.hasGaps = true;
        gap();
      }
      const bytes = bytesOf(operand);
      if (bytes && decode) add(decode(bytes));
    };
    const begin = ([tag, given]: readonly Operand[]): void => {
      const named = resource('Properties', given);
      const value = (key: string): Operand | undefined =>
        Array.isArray(given) && given.includes(key) ? given[given.indexOf(key) + 1] : undefined;
      const id = value('/MCID') ?? objects.number(named?.get('MCID'));
      const replacement = bytesOf(value('/ActualText'));
      const actual =
        replacement === undefined ? objects.text(named, 'ActualText') : decodeText(fromBinary(replacement));
      markings.push(marking);
      marking =
        typeof id === 'number'
          ? { id, isSilent: false }
          : { ...marking, isSilent: marking.isSilent || tag === '/Artifact' };
      if (actual === undefined) return;
      add(actual);
      marking = { ...marking, isSilent: true };
    };
    const streams =
      owner instanceof PdfStream ? [owner] : objects.list(owner, 'Contents').map((item) => objects.resolve(item));
    forEachOperator(
      streams.map((stream) => (stream instanceof PdfStream ? objects.content(stream) : '')).join('\n'),
      (operator, operands) => {
        if (operator === 'TJ' || operator === 'Tj' || operator === "'" || operator === '"') show(operands.at(-1));
        else if (operator === 'BDC' || operator === 'BMC') begin(operands);
        else if (operator === 'EMC') marking = markings.pop() ?? marking;
        else if (operator === 'Tf') decode = this.#decoder(resource('Font', operands[0]));
        else if (operator === 'Td' || operator === 'TD' || operator === 'Tm' || operator === 'T*') gap();
        else if (operator === 'q') saved.push(decode);
        else if (operator === 'Q') decode = saved.pop();
        else if (operator === 'Do' && depth < LIMITS.nesting) {
          const form = resource('XObject', operands[0]);
          if (form && objects.name(form.get('Subtype')) === 'Form')
            add((this.#read(form, depth + 1).get(UNMARKED) ?? '').slice(0, LIMITS.fieldSize));
        }
      },
    );
    return texts;
  }
}
