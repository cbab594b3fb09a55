// Adds to a text that PDFKit has been told to continue. PDFKit sets each piece as if it were a whole paragraph: it may end a
// line between any two, and aligns each on its own. So we end the lines, and ask it only to put each piece after the last.

type TextOptions = Record<string, unknown> & {
  align?: string;
  textWidth?: number;
  lineWidth?: number;
  lineGap?: number;
};

/** PDFKit's state for one paragraph. */
interface Wrapper {
  lineWidth: number;
  /** How much of the current line is taken. */
  continuedX: number;
  wrap(text: string, options: TextOptions): void;
  emit(event: string, ...values: unknown[]): unknown;
}

export interface KitText {
  y: number;
  _font: { readonly ascender: number };
  _fontSize: number;
  _lineGap: number;
  _wrapper: Wrapper | null | undefined;
  _textOptions: TextOptions | null | undefined;
  addPage(options?: object): unknown;
  font(name: string): unknown;
  text(text: string, options: TextOptions): unknown;
  widthOfString(text: string, options?: TextOptions): number;
  currentLineHeight(withGap: boolean): number;
}

export interface TextFragment {
  readonly text: string;
  /** The name of one of the document's fonts, if not the current one. */
  readonly font?: string;
  /** Its size and its rise, as shares of the current size. */
  readonly scale: number;
  readonly rise: number;
  /** Calls `write`, which takes further options for PDFKit, inside whatever it needs around it. */
  readonly around: (write: (options: TextOptions) => void) => void;
}

/** What a line keeps free after a citation, for the marks that may follow. */
const ROOM_AFTER = '.” ';
const SHARES: Readonly<Record<string, number | undefined>> = { center: 0.5, right: 1 };

/** For a paragraph that is not aligned left, the line that we have made so. */
const plainLines = new WeakMap<Wrapper, number>();

/** The pieces between the places where a line may end. */
function wordsOf(pieces: readonly TextFragment[]): TextFragment[][] {
  const words: TextFragment[][] = [];
  let isOpen = false;
  for (const piece of pieces)
    for (const text of piece.text.split(/(?<= )(?! )/).filter(Boolean)) {
      // A no-break space shares its glyph with the space, and PDFKit gives a glyph the text of its first use.
      const fragment = { ...piece, text: text.replace(/[\u00a0\u202f]/g, ' ') };
      if (isOpen || (text.trim() === '' && words.length > 0)) words.at(-1)?.push(fragment);
      else words.push([fragment]);
      isOpen = !text.endsWith(' ');
    }
  return words;
}

/** Lets the caller's next text go on from ours: PDFKit would centre its first line alone, or trim the space that starts it. */
function prepareForMore(wrapper: Wrapper): void {
  wrapper.wrap = (text, options): void => {
    Reflect.deleteProperty(wrapper, 'wrap');
    const space = options.align === 'justify' ? (/^ +(?=\S)/.exec(text)?.[0] ?? '') : '';
    if (space) wrapper.wrap(space, { ...options, continued: true });
    if (SHARES[options.align ?? ''])
      wrapper.emit = (event, line, lineOptions, ...rest): unknown => {
        if (event === 'line') Reflect.deleteProperty(wrapper, 'emit');
        const emit = (Object.getPrototypeOf(wrapper) as Wrapper).emit.bind(wrapper);
        return emit(
          event,
          line,
          event === 'line' ? { ...(lineOptions as TextOptions), align: 'left' } : lineOptions,
          ...rest,
        );
      };
    wrapper.wrap(text.slice(space.length), options);
  };
}

export class ContinuedText {
  readonly #font: KitText['_font'];
  readonly #size: number;
  /** The options of the caller's text, which hold for what follows ours too. */
  readonly #options: TextOptions;

  constructor(readonly kit: KitText) {
    this.#font = kit._font;
    this.#size = kit._fontSize;
    this.#options = { ...kit._textOptions };
  }

  /** The lines with our text cannot be aligned as the others are. */
  get losesAlignment(): boolean {
    return (this.#options.align ?? 'left') !== 'left';
  }

  add(pieces: readonly TextFragment[], isContinued: boolean): void {
    const { kit } = this;
    this.#skipAlignment();
    const words = wordsOf(pieces);
    // Pieces are joined again within a line, so that there is no more marked content than needed.
    let line: TextFragment[] = [];
    let taken = 0;
    const flush = (): void => {
      this.#write(line);
      line = [];
      taken = 0;
    };
    for (const [index, word] of words.entries()) {
      const width = word.reduce(
        (sum, piece) => sum + this.#inFontOf(piece, () => kit.widthOfString(piece.text, this.#options)),
        0,
      );
      const needed = width + (isContinued && index === words.length - 1 ? kit.widthOfString(ROOM_AFTER) : 0);
      const wrapper = kit._wrapper;
      const used = (wrapper?.continuedX ?? 0) + taken;
      // A raised mark stays with its word, even in the margin.
      if (wrapper && used > 0 && used + needed > wrapper.lineWidth && !(index === 0 && word[0]?.rise)) {
        flush();
        wrapper.continuedX = 0;
        kit.y += this.#lineHeight;
      }
      for (const piece of word) {
        const last = line.at(-1);
        if (last?.around === piece.around) line[line.length - 1] = { ...last, text: last.text + piece.text };
        else line.push(piece);
      }
      taken += width;
      if (!wrapper) flush();
    }
    flush();
    this.#end(isContinued);
  }

  get #lineHeight(): number {
    return this.kit.currentLineHeight(true) + (this.#options.lineGap || this.kit._lineGap);
  }

  /** Centred text ends further right than PDFKit has noted. */
  #skipAlignment(): void {
    const { align = '', lineWidth = 0, textWidth = 0 } = this.#options;
    const wrapper = this.kit._wrapper;
    if (wrapper && plainLines.get(wrapper) !== this.kit.y)
      wrapper.continuedX += (lineWidth - textWidth) * (SHARES[align] ?? 0);
  }

  #write(line: readonly TextFragment[]): void {
    const { kit } = this;
    for (const piece of line) {
      const wrapper = kit._wrapper;
      const given = this.#options.baseline;
      const baseline =
        (typeof given === 'number' ? given : given === 'alphabetic' ? 0 : -(this.#font.ascender / 1000) * this.#size) +
        piece.rise * this.#size;
      const overhang = wrapper && piece.rise ? kit.widthOfString(piece.text) : 0;
      if (wrapper) wrapper.lineWidth += overhang;
      piece.around((options) =>
        this.#inFontOf(piece, () => kit.text(piece.text, { ...options, baseline, align: 'left', continued: true })),
      );
      if (wrapper) wrapper.lineWidth -= overhang;
    }
  }

  #end(isContinued: boolean): void {
    const { kit } = this;
    const wrapper = kit._wrapper;
    if (!wrapper) return;
    if (isContinued) {
      kit._textOptions = { width: kit._textOptions?.width, ...this.#options };
      plainLines.set(wrapper, kit.y);
      prepareForMore(wrapper);
      return;
    }
    kit.text('', { continued: false });
    kit.y += this.#lineHeight;
  }

  #inFontOf<Result>({ font, scale }: TextFragment, action: () => Result): Result {
    const { kit } = this;
    try {
      if (font) kit.font(font);
      kit._fontSize = this.#size * scale;
      return action();
    } finally {
      kit._font = this.#font;
      kit._fontSize = this.#size;
    }
  }
}
