// What the marks and spaces between two tokens are like.
import { hashOf } from './hashing.js';

export interface Gap {
  /** With its spaces, each kind of quotation mark and dash as one. */
  readonly printed: number;
  /** The same without spaces, which real text loses and gains. */
  readonly marks: number;
  readonly firstMark: number;
  readonly lastMark: number;
  /** It has more than spaces, hyphens and apostrophes. */
  readonly endsPhrase: boolean;
  readonly hasStop: boolean;
  readonly isDash: boolean;
  /** Brackets that are opened, less those that are closed. */
  readonly brackets: number;
  readonly quotes: number;
}

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export function gapOf(text: string): Gap {
  const plain = text
    .replace(/[´¨˜ˆˇ˘¸˚\u00ad]/g, '')
    .normalize('NFKC')
    .replace(/[“”„‟«»「」『』《》〈〉]|``|''|’’|‘‘|,,|<<|>>/g, '"')
    .replace(/[‘’‚`‹›]/g, "'")
    .replace(/[‐-―−-]+/g, '-')
    .replace(/。/g, '.')
    .replace(/[、،]/g, ',')
    .replace(/\s+/g, ' ');
  // An apostrophe has no other mark beside it.
  const printed = /^' ?$/.test(plain) ? plain : plain.replaceAll("'", '"');
  const marks = printed.replaceAll(' ', '');
  return {
    printed: hashOf(printed),
    marks: hashOf(marks),
    firstMark: marks.charCodeAt(0) || 0,
    lastMark: marks.charCodeAt(marks.length - 1) || 0,
    endsPhrase: /[.,;:?!()[\]"|•·]| [-/] |\/\//.test(printed),
    hasStop: /[.?!"|]|\/\//.test(marks),
    isDash: marks === '-',
    brackets: countOf(marks, /[([]/g) - countOf(marks, /[)\]]/g),
    quotes: countOf(marks, /"/g),
  };
}
