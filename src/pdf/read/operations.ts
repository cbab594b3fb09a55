// The operators of a page or a form, each with the font and the marked content that it is in: ISO 32000, 9.3 and 14.6.
import { fromBinary } from '../../support/bytes.js';
import { getOrAdd } from '../../support/maps.js';
import { readFont, type Font } from './encodings.js';
import { decodeText, PdfDict, PdfStream, type Objects } from './objects.js';
import { bytesOf, forEachOperator, type Operand } from './tokens.js';

/** The MCID of all that is in no marked-content sequence with a number. */
export const UNMARKED = -1;

/** A marked-content sequence. */
export interface Marking {
  readonly outer?: Marking;
  readonly tag: string;
  /** The sequence's MCID, or else that of the sequence around it. */
  readonly mcid: number;
  /** Artifacts, and what is under replacement text, are not read. */
  readonly isSilent: boolean;
  /** The type of the artifact that it is in, such as `/Pagination`, or `/Artifact` if that has none. */
  readonly artifact?: string;
  readonly actualText?: string;
  readonly lang?: string;
  readonly alt?: string;
  readonly expansion?: string;
}

export interface Operation {
  readonly operator: string;
  readonly operands: readonly Operand[];
  /** The operation's place in the source, with its operands. */
  readonly start: number;
  readonly end: number;
  /** For `BDC`, `BMC` and `EMC`, the sequence that they begin or end. */
  readonly marking: Marking;
  readonly font: Font | undefined;
  readonly text: TextState;
}

/** As much of the text state as it takes to show other glyphs in between. */
export interface TextState {
  readonly font?: Font;
  /** The font's name in the stream's resources. A font that is set by a graphics state, or inherited by a form, has none. */
  readonly fontName?: string;
  readonly size: number;
  readonly characterSpacing: number;
}

/** What a form takes over from the page or form that paints it: ISO 32000, 7.8.3 and 8.10.1. */
export interface Inherited {
  readonly resources: PdfDict | undefined;
  readonly text: TextState;
}

const OUTSIDE: Marking = { tag: '', mcid: UNMARKED, isSilent: false };
const fonts = new WeakMap<PdfDict, Font>();

export function showsText(operator: string): boolean {
  return operator === 'TJ' || operator === 'Tj' || operator === "'" || operator === '"';
}

/** The strings that a text operator shows, and the numbers between them. */
export function shownBy({ operands }: Operation): readonly Operand[] {
  const last = operands.at(-1);
  return Array.isArray(last) ? last : last === undefined ? [] : [last];
}

/** The content of a page or a form. */
export class ContentStream {
  readonly source: string;
  /** No part of the content is missing or cut short. */
  readonly isWhole: boolean;
  readonly resources: PdfDict | undefined;

  constructor(
    readonly objects: Objects,
    readonly owner: PdfDict,
    readonly inherited?: Inherited,
  ) {
    const streams =
      owner instanceof PdfStream ? [owner] : objects.list(owner, 'Contents').map((item) => objects.resolve(item));
    this.source = streams.map((stream) => (stream instanceof PdfStream ? objects.content(stream) : '')).join('\n');
    if (streams.includes(undefined)) objects.damage ??= 'the content of a page is missing';
    this.isWhole = streams.every((stream) => stream && !objects.decoder.cutShort.has(stream as PdfStream));
    this.resources = objects.dictionary(objects.holderOf(owner, 'Resources'), 'Resources') ?? inherited?.resources;
  }

  /** The form that a `Do` paints, unless it paints an image. */
  formOf({ operands }: Operation): PdfStream | undefined {
    const form = this.#resource('XObject', operands[0]);
    return form instanceof PdfStream && this.objects.name(form.get('Subtype')) === 'Form' ? form : undefined;
  }

  forEach(visit: (operation: Operation) => void): void {
    const saved: TextState[] = [];
    let marking = OUTSIDE;
    let text: TextState = { size: 0, characterSpacing: 0, ...this.inherited?.text, fontName: undefined };
    forEachOperator(this.source, (operator, operands, start, end) => {
      if (operator === 'BDC' || operator === 'BMC') marking = this.#begin(marking, operands);
      else if (operator === 'Tf')
        text = {
          ...text,
          font: this.#font(this.#resource('Font', operands[0])),
          fontName: typeof operands[0] === 'string' ? operands[0] : undefined,
          size: Number(operands[1]),
        };
      else if (operator === 'gs') text = this.#withGraphicsState(text, operands[0]);
      else if (operator === 'Tc' || operator === '"')
        text = { ...text, characterSpacing: Number(operands[operator === 'Tc' ? 0 : 1]) };
      else if (operator === 'q') saved.push(text);
      else if (operator === 'Q') text = saved.pop() ?? text;
      visit({ operator, operands, start, end, marking, font: text.font, text });
      if (operator === 'EMC') marking = marking.outer ?? marking;
    });
  }

  #resource(category: string, name: Operand | undefined): PdfDict | undefined {
    if (typeof name !== 'string') return undefined;
    const key = name.slice(1).replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return this.objects.dictionary(this.objects.dictionary(this.resources, category), key);
  }

  #withGraphicsState(text: TextState, name: Operand | undefined): TextState {
    const [given, size] = this.objects.list(this.#resource('ExtGState', name), 'Font');
    const dictionary = this.objects.resolve(given);
    if (!(dictionary instanceof PdfDict)) return text;
    return { ...text, font: this.#font(dictionary), fontName: undefined, size: this.objects.number(size) ?? 0 };
  }

  #font(dictionary: PdfDict | undefined): Font | undefined {
    return dictionary && getOrAdd(fonts, dictionary, () => readFont(this.objects, dictionary));
  }

  #begin(outer: Marking, [tag, given]: readonly Operand[]): Marking {
    const { objects } = this;
    const named = this.#resource('Properties', given);
    const value = (key: string): Operand | undefined =>
      Array.isArray(given) && given.includes(key) ? given[given.indexOf(key) + 1] : undefined;
    const text = (key: string): string | undefined => {
      const bytes = bytesOf(value(`/${key}`));
      return bytes === undefined ? objects.text(named, key) : decodeText(fromBinary(bytes));
    };
    const mcid = value('/MCID') ?? objects.number(named?.get('MCID'));
    const isUnread = typeof mcid !== 'number' && (outer.isSilent || tag === '/Artifact');
    const actualText = isUnread ? undefined : text('ActualText');
    const type = tag === '/Artifact' ? value('/Type') : undefined;
    const artifact = typeof type === 'string' ? type : (outer.artifact ?? (tag === '/Artifact' ? tag : undefined));
    return {
      outer,
      artifact: typeof mcid === 'number' && tag !== '/Artifact' ? undefined : artifact,
      tag: typeof tag === 'string' ? tag : '/Span',
      mcid: typeof mcid === 'number' ? mcid : outer.mcid,
      isSilent: isUnread || actualText !== undefined,
      actualText,
      lang: text('Lang'),
      alt: text('Alt'),
      expansion: text('E'),
    };
  }
}
