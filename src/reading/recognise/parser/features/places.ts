// What comes before and after a token in the whole reference, which a chain of labels cannot remember by itself.
import { nearestCues } from './cues.js';
import type { Gap } from './gaps.js';
import { CLASS } from './word-classes.js';
import { bucket, Shape, type Word } from './words.js';

export interface Place {
  /** Bits for what has come before: a year, "in", a word for editors, an address, a quotation, ordinary words. */
  readonly past: number;
  /** The same for what is still to come. */
  readonly future: number;
  /** Whether it is in brackets, whether in quotation marks, and whether those opened in mid-phrase. */
  readonly enclosure: number;
  /** How far it is from the start, and from the end. */
  readonly fromStart: number;
  readonly fromEnd: number;
  readonly lastCue: number;
  readonly nextCue: number;
}

const DISTANCES = [1, 2, 3, 5, 8, 13, 21];
const QUOTATION = 1;
const QUOTE = 0x22;

function landmarkOf(word: Word, before: Gap | undefined): number {
  if (word.shape === Shape.year) return 2;
  if (word.shape === Shape.identifier) return 4;
  if (word.classes & CLASS.within && before?.endsPhrase) return 8;
  if (word.classes & CLASS.editor && before?.endsPhrase) return 16;
  if (word.classes & CLASS.access) return 32;
  if (word.shape === Shape.number) return 64;
  return word.shape === Shape.small && word.length > 3 ? 128 : 0;
}

export function placesOf(words: readonly Word[], gaps: readonly Gap[]): Place[] {
  const landmarks = words.map((word, token) => landmarkOf(word, gaps[token]));
  const futures = new Array<number>(words.length + 1).fill(0);
  for (let token = words.length - 1; token > 0; token--) {
    futures[token - 1] = (futures[token] ?? 0) | (landmarks[token] ?? 0) | (gaps[token]?.quotes ? QUOTATION : 0);
  }
  const [lastCues, nextCues] = [nearestCues(words, gaps, 1), nearestCues(words, gaps, -1)];
  let [past, brackets, quotes] = [0, 0, 0];
  let isInPhrase = false;
  return gaps.map((gap, token) => {
    brackets = Math.max(0, brackets + gap.brackets);
    quotes += gap.quotes;
    if (gap.quotes > 0) isInPhrase = quotes % 2 === 1 && token > 0 && gap.firstMark === QUOTE;
    past |= (landmarks[token - 1] ?? 0) | (quotes > 1 ? QUOTATION : 0);
    return {
      past,
      future: futures[token] ?? 0,
      enclosure: Number(brackets > 0) + 2 * (quotes % 2) + 4 * Number(isInPhrase),
      fromStart: bucket(token, DISTANCES),
      fromEnd: bucket(words.length - token, DISTANCES),
      lastCue: lastCues[token] ?? 0,
      nextCue: nextCues[token] ?? 0,
    };
  });
}
