// The strings of a `.bst` program. Each character knows the field that it comes from.

/**
 * BibTeX counts the bytes of UTF-8, and so may cut a letter in two. Here a character is followed by a filler for each of its
 * further bytes. Lengths are then BibTeX's, while the first byte of "É" is still "É" and its second prints nothing.
 */
const FILLER = '\uffff';

export function withFillers(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return character + FILLER.repeat(code < 0x800 ? 1 : 2);
  });
}

export const withoutFillers = (text: string): string => text.replaceAll(FILLER, '');
export const isFiller = (unit: string | undefined): boolean => unit === FILLER;

/** The place of a field in the style's `ENTRY` command, from 1. */
export type Origin = number;
export const FROM_STYLE: Origin = 0;

export class Traced {
  /** `origins` has a code unit for each of the text's, or is empty if the style has written all of it. */
  constructor(
    readonly text: string,
    readonly origins = '',
  ) {}

  static from(text: string, origin: Origin): Traced {
    return new Traced(text, origin === FROM_STYLE ? '' : String.fromCharCode(origin).repeat(text.length));
  }

  originAt(index: number): Origin {
    return this.origins.charCodeAt(index) || FROM_STYLE;
  }

  slice(start: number, end?: number): Traced {
    return new Traced(this.text.slice(start, end), this.origins.slice(start, end));
  }

  concat(other: Traced): Traced {
    if (other.text === '' || this.text === '') return this.text === '' ? other : this;
    const origins = this.origins === '' && other.origins === '' ? '' : this.#allOrigins + other.#allOrigins;
    return new Traced(this.text + other.text, origins);
  }

  get #allOrigins(): string {
    return this.origins || '\0'.repeat(this.text.length);
  }
}

export const EMPTY = new Traced('');

export const isWhite = (unit: string | undefined): boolean => unit === ' ' || unit === '\t' || unit === '\n';
/** BibTeX takes every byte beyond ASCII for a letter. */
export const isLetter = (unit = ''): boolean =>
  (unit >= 'a' && unit <= 'z') || (unit >= 'A' && unit <= 'Z') || unit > '\x7f';
