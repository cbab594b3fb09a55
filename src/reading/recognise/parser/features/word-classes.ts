// Classes of words, through which the model knows in many languages what it has learnt in a few.
import { CUE_WORDS } from './cue-words.js';
import { NAME_WORDS } from './name-words.js';

/** One bit each. */
export const CLASS = {
  within: 0x1,
  editor: 0x2,
  translator: 0x4,
  and: 0x8,
  volume: 0x10,
  issue: 0x20,
  pages: 0x40,
  edition: 0x80,
  access: 0x100,
  available: 0x200,
  undated: 0x400,
  grammar: 0x800,
  /** Any of the above: the small words that give a reference its structure. */
  cues: 0xfff,
  month: 0x1000,
  genre: 0x2000,
  journal: 0x4000,
  subject: 0x8000,
  meeting: 0x10000,
  publisher: 0x20000,
  university: 0x40000,
  body: 0x80000,
  place: 0x100000,
  givenName: 0x200000,
  particle: 0x400000,
  status: 0x800000,
  site: 0x1000000,
  roman: 0x2000000,
  year: 0x4000000,
  number: 0x8000000,
} as const;

export const folded = (word: string): string =>
  word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');

let known: Map<string, number> | undefined;

function allWords(): Map<string, number> {
  const words = new Map<string, number>();
  for (const [name, list] of Object.entries({ ...CUE_WORDS, ...NAME_WORDS })) {
    for (const word of folded(list).split(/\s+/)) {
      words.set(word, (words.get(word) ?? 0) | CLASS[name as keyof typeof CUE_WORDS | keyof typeof NAME_WORDS]);
    }
  }
  return words;
}

/** `word` is folded. A run of a script without spaces takes its class from its end, as "北京大学" does from "大学". */
export function classesOf(word: string, isCaseless: boolean): number {
  known ??= allWords();
  if (isCaseless) return known.get(word) ?? known.get(word.slice(-3)) ?? known.get(word.slice(-2)) ?? 0;
  const isRoman = /^(?=.)l?x{0,3}(?:ix|iv|v?i{0,3})$/.test(word);
  const compound = /.verlag$/.test(word)
    ? CLASS.publisher
    : /^bundes|ministerium$|verband$/.test(word)
      ? CLASS.body
      : 0;
  return (known.get(word) ?? compound) | (isRoman ? CLASS.roman : 0);
}
