// Collects what a style prints, and tracks its punctuation as biblatex does: by TeX's space factor.
import type { Head } from '../../../model/document/inline-edit.js';
import type { Font, Inline } from '../../../model/document/document.js';
import { changeFont, PLAIN } from '../../../model/text/font.js';
import { LimitError, LIMITS } from '../../../support/limits.js';
import { Variable, type Scope } from '../../../tex/processor/scope.js';
import type { Piece } from '../../../references/pieces.js';

/** The space factor says what was printed last. Styles compare these numbers, so they are biblatex's. */
export const SPACE_FACTOR = {
  word: 1000,
  dot: 1002,
  comma: 1003,
  semicolon: 1004,
  colon: 1005,
  period: 1006,
  exclam: 1007,
  question: 1008,
  nopunct: 1009,
  par: 1010,
} as const;

/** A star is biblatex's sign for the dot of an abbreviation. */
export const FACTOR_OF_MARK: ReadonlyMap<string, number> = new Map(
  Object.entries({ '*': 1002, ',': 1003, ';': 1004, ':': 1005, '.': 1006, '!': 1007, '?': 1008 }),
);

/** Characters that leave the space factor alone, so that "(Why?)" still ends in a question mark. */
const TRANSPARENT = new Set('()[]<>“”‘’„‚«»‹›\'`" \u00a0\u202f');
const LIGATURES = new Map(Object.entries({ '--': '–', '–-': '—', '‘`': '“', "’'": '”', '<<': '«', '>>': '»' }));
const QUOTES = new Map(Object.entries({ '`': '‘', "'": '’' }));

export class Output {
  pieces: Piece[] = [];
  spaceFactor: number = SPACE_FACTOR.par;
  path: readonly Head[] = [];
  /**
   * The field that printed text stands for, as "May" stands for `month`. Unlike a field's characters, such text names
   * none.
   */
  valueOf: string | undefined;
  /** The marks that go before a closing quotation mark. */
  readonly quotePunctuation: Variable<string>;
  readonly font: Variable<Font>;
  /** Whether a space goes before `;`, `:`, `!` and `?`, as babel has it in French. */
  readonly spacesMarks: Variable<boolean>;
  /** Under the option `punctfont`, the font of the text just printed, whose italics the next mark takes on. */
  markFont: Font | undefined;
  isInUrl = false;
  #length = 0;
  #kept: Piece | undefined;
  /** Whether the next text must start a new piece. */
  #isSealed = false;

  constructor(scope: Scope) {
    this.quotePunctuation = new Variable(scope, '');
    this.spacesMarks = new Variable(scope, false);
    this.font = new Variable(scope, PLAIN);
  }

  get endsInSpace(): boolean {
    return /[ \u00a0\u202f]$/.test(this.pieces.at(-1)?.text ?? '');
  }

  /** Gives what has been printed, and starts again. */
  take(): Piece[] {
    const { pieces } = this;
    this.pieces = [];
    this.path = [];
    this.spaceFactor = SPACE_FACTOR.par;
    this.#length = 0;
    this.markFont = this.valueOf = undefined;
    return pieces;
  }

  /** Collects what an action prints in `pieces`, apart from the running text, as for a box or a footnote. */
  aside(print: () => void, pieces: Piece[] = []): Piece[] {
    const outer = { pieces: this.pieces, path: this.path, spaceFactor: this.spaceFactor };
    this.pieces = pieces;
    this.path = [];
    this.spaceFactor = SPACE_FACTOR.word;
    print();
    Object.assign(this, outer);
    return pieces;
  }

  /** Makes the next text start a new piece, and returns the index of that piece. */
  mark(): number {
    this.#isSealed = true;
    return this.pieces.length;
  }

  /**
   * Prints one character. TeX's ligatures, such as `--`, apply only to a style's text: a field has had them already.
   */
  character(text: string, sourceField?: string): void {
    if (
      this.spacesMarks.value &&
      !this.isInUrl &&
      ';:!?'.includes(text) &&
      /[^\s([;:!?]$/.test(this.pieces.at(-1)?.text ?? '')
    )
      this.#append(text === ':' ? '\u00a0' : '\u202f', sourceField, this.font.value);
    const last = this.pieces.at(-1);
    const field = sourceField ?? this.valueOf;
    const isSource = sourceField === undefined && !this.isInUrl;
    const ligature = isSource && last && !last.field ? LIGATURES.get(last.text.slice(-1) + text) : undefined;
    if (ligature && last) last.text = last.text.slice(0, -1) + ligature;
    else if (last?.admitsMarks && this.quotePunctuation.value.includes(text)) this.#markInsideQuotes(text);
    else if (text !== ' ' || (last && !last.text.endsWith(' ')))
      this.#append(isSource ? (QUOTES.get(text) ?? text) : text, field, this.font.value);
    if (!TRANSPARENT.has(text)) this.spaceFactor = (text !== '*' && FACTOR_OF_MARK.get(text)) || SPACE_FACTOR.word;
  }

  /** Prints a field's letters and spaces at once. This is the fast path, since no rule of `character` concerns them. */
  words(text: string, field: string): void {
    this.#append(text, field, this.font.value);
    this.spaceFactor = SPACE_FACTOR.word;
  }

  text(text: string, field?: string): void {
    for (const character of text) this.character(character, field);
  }

  punctuation(mark: string): void {
    const { value: font } = this.font;
    if (this.markFont?.italic) this.font.set(changeFont(font, 'italic'));
    this.character(mark);
    this.font.set(font);
    this.markFont = undefined;
  }

  closingQuote(text: string, admitsMarks: boolean): void {
    this.pieces.push({ text, font: this.font.value, path: this.path, field: this.valueOf, admitsMarks });
    this.#isSealed = true;
  }

  insert(nodes: readonly Inline[], field: string): void {
    this.pieces.push({ text: '', font: PLAIN, path: this.path, field, nodes });
    this.spaceFactor = SPACE_FACTOR.word;
    this.#isSealed = true;
  }

  /** Prints a space that `unspace` does not take back, as `\hspace*` does. */
  keptSpace(text: string): void {
    this.character(text);
    this.#kept = this.pieces.at(-1);
    this.#isSealed = true;
  }

  unspace(): void {
    for (let last = this.pieces.at(-1); last && last !== this.#kept && this.endsInSpace; last = this.pieces.at(-1)) {
      last.text = last.text.slice(0, -1);
      if (!last.text) this.pieces.pop();
      this.#isSealed ||= !last.text;
    }
  }

  /** Prints something inside a container, such as a link. */
  inside(head: Head, print: () => void): void {
    const { path } = this;
    const isNestedLink = head.kind === 'link' && path.some(({ kind }) => kind === 'link');
    this.path = isNestedLink ? path : [...path, head];
    try {
      print();
    } finally {
      this.path = path;
    }
  }

  #append(text: string, field: string | undefined, font: Font): void {
    if ((this.#length += text.length) > LIMITS.fieldSize * 2) throw new LimitError('the style prints without end');
    const last = this.pieces.at(-1);
    const isAlike =
      last?.font === font && last.path === this.path && last.field === field && last.isUrl === this.isInUrl;
    if (last && isAlike && !this.#isSealed && !last.isTagged) last.text += text;
    else this.pieces.push({ text, font, path: this.path, field, isUrl: this.isInUrl });
    this.#isSealed = false;
  }

  #markInsideQuotes(text: string): void {
    const at = this.pieces.findLastIndex(({ admitsMarks }) => !admitsMarks) + 1;
    const quote = this.pieces[at];
    if (quote) this.pieces.splice(at, 0, { text, font: quote.font, path: quote.path, isTagged: quote.isTagged });
  }
}
