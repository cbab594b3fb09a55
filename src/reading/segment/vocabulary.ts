// Whether the hyphen at the end of a line belongs to the word, judged by how the rest of the document writes it.
import type { Row } from './row.js';

const LONGEST_WORD = 60;

/** The letters on both sides of a hyphen that ends `before`. */
export function halvesOf(before: string, after: string): [head: string, tail: string] | undefined {
  if (!/[-‐]/.test(before.slice(-1))) return undefined;
  const head = /(?<![\p{L}\p{M}])[\p{L}\p{M}]+(?=.$)/u.exec(before.slice(-LONGEST_WORD))?.[0];
  const tail = /^[\p{L}\p{M}]+/u.exec(after.slice(0, LONGEST_WORD))?.[0];
  return head && tail ? [head, tail] : undefined;
}

export class Vocabulary {
  /** Each word as it is written and in small letters, and each pair of words that a hyphen joins. */
  readonly #words = new Set<string>();
  readonly #smallWords = new Set<string>();
  /** The halves around each soft hyphen at a line's end, with a space between them. */
  readonly #softBreaks = new Set<string>();
  readonly #breaksWords: boolean;

  constructor(rows: readonly Pick<Row, 'text'>[]) {
    const breaks: [string, string][] = [];
    let isCut = false;
    for (const [index, { text }] of rows.entries()) {
      const halves = halvesOf(text.replace(/\u00ad$/, '-'), rows[index + 1]?.text ?? '');
      // The halves of a word that a line's end has cut are no evidence.
      const whole = text.slice(isCut ? `${text} `.indexOf(' ') : 0, text.length - (halves ? halves[0].length + 1 : 0));
      for (const compound of whole.match(/[\p{L}\p{M}‐-]+/gu) ?? []) this.#add(compound);
      if (halves && text.endsWith('\u00ad')) this.#softBreaks.add(halves.join(' '));
      else if (halves && /^\p{Ll}/u.test(halves[1])) breaks.push(halves);
      isCut = halves !== undefined;
    }
    const broken = breaks.filter(([head, tail]) => this.knows(head + tail)).length;
    const compounds = breaks.filter(([head, tail]) => this.knows(`${head}-${tail}`)).length;
    this.#breaksWords = broken * 3 >= compounds || compounds < 3;
  }

  #add(compound: string): void {
    if (this.#words.has(compound)) return;
    this.#words.add(compound);
    const parts = compound.split(/[‐-]/);
    for (const [index, part] of parts.entries()) {
      this.#words.add(part);
      this.#smallWords.add(part.toLowerCase());
      if (index > 0) this.#smallWords.add(`${parts[index - 1]}-${part}`.toLowerCase());
    }
  }

  /** The pages show a hyphen to be soft that the text of the tags gives as any other. */
  isSoftBreak(head: string, tail: string): boolean {
    return this.#softBreaks.has(`${head} ${tail}`);
  }

  knows(word: string): boolean {
    return this.#smallWords.has(word.toLowerCase());
  }

  /** Word hyphenates addresses too, but most hyphens in them are true. "wiki-" and "pedia" are one word, and "data-" and "base" need not be. */
  isOneWord(head: string, tail: string): boolean {
    const isWord = (half: string): boolean => this.knows(half);
    return (
      this.#breaksWords && this.knows(head + tail) && !this.knows(`${head}-${tail}`) && ![head, tail].every(isWord)
    );
  }

  /** "image-" and "based" keep their hyphen, and "bibli-" and "ography" do not. */
  keepsHyphen(head: string, tail: string): boolean {
    const isSmall = (word: string): boolean => /\p{Ll}/u.test(word);
    if (head.length === 1) return true;
    if (/^\p{Lu}/u.test(tail))
      return (
        !this.knows(head + tail) || this.knows(`${head}-${tail}`) || (isSmall(head) && !this.#words.has(head + tail))
      );
    if (this.knows(`${head}-${tail}`)) return true;
    if (this.knows(head + tail)) return false;
    if (/^(?:ment|[ts]ion|ing|ity|ness|ung|keit|ci[oó]n)s?$/.test(tail)) return false;
    if (!this.#breaksWords || /^\p{Lu}{2,}$/u.test(head)) return true;
    if (/^(?:self|well|cross|high|low)$/i.test(head) && tail.length > 4) return true;
    if (/^(?:based|driven|oriented|aware|related|specific|dependent|induced|dimensional|scale)$/.test(tail))
      return true;
    return head.length > 3 && tail.length > 3 && this.knows(head) && this.#words.has(tail);
  }
}
