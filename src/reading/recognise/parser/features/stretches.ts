// Phrases, which any punctuation ends, and sentences. A word is often known by its company: "Royal" in "Royal Society Press".
import type { Gap } from './gaps.js';
import { mix } from './hashing.js';
import { CLASS } from './word-classes.js';
import { bucket, Shape, type Word } from './words.js';

export interface Stretch {
  /** How many there are before it. */
  readonly index: number;
  readonly first: number;
  readonly limit: number;
  /** Of all its words together. */
  readonly identity: number;
  /** The classes of any of its words. */
  readonly classes: number;
  /** Its rough length, and how much of it is in small letters, capitals, initials and numbers. */
  readonly look: number;
}

const LENGTHS = [2, 3, 4, 6, 10];

function stretchOf(words: readonly Word[], index: number, first: number, limit: number): Stretch {
  let [identity, classes, small, capitals, initials, numbers] = [0, 0, 0, 0, 0, 0];
  for (const word of words.slice(first, limit)) {
    identity = mix(identity, word.identity);
    classes |= word.classes;
    if (word.shape === Shape.small && word.length > 3) small++;
    else if (word.shape === Shape.capitals && word.length > 3) capitals++;
    else if (word.shape === Shape.initial || word.shape === Shape.capitals) initials++;
    else if (word.shape === Shape.number || word.shape === Shape.year) numbers++;
  }
  const length = limit - first;
  const share = (count: number): number => Number(count > 0) + Number(3 * count > length);
  const look = [small, capitals, initials, numbers].reduce(
    (sum, count) => 3 * sum + share(count),
    bucket(length, LENGTHS),
  );
  return { index, first, limit, identity, classes, look };
}

/** For each word, the stretch that it is in. */
function stretchesOf(words: readonly Word[], endsBefore: (token: number) => boolean): Stretch[] {
  const stretches: Stretch[] = [];
  for (let limit = 1, index = 0; limit <= words.length; limit++) {
    const isApart = words[limit]?.shape === Shape.identifier || words[limit - 1]?.shape === Shape.identifier;
    if (limit < words.length && !isApart && !endsBefore(limit)) continue;
    const stretch = stretchOf(words, index++, stretches.length, limit);
    while (stretches.length < limit) stretches.push(stretch);
  }
  return stretches;
}

export function phrasesOf(words: readonly Word[], gaps: readonly Gap[]): Stretch[] {
  return stretchesOf(words, (token) => gaps[token]?.endsPhrase ?? true);
}

export function sentencesOf(words: readonly Word[], gaps: readonly Gap[]): Stretch[] {
  return stretchesOf(words, (token) => {
    const [word, gap, next] = [words[token - 1], gaps[token], words[token]];
    if (!word || !gap || !next) return true;
    if (gap.quotes > 0 || (word.shape === Shape.year && gap.brackets < 0)) return true;
    const isShortened = word.shape === Shape.initial || (word.length < 5 && (word.classes & CLASS.cues) !== 0);
    return gap.hasStop && !isShortened && gap.lastMark === gap.firstMark;
  });
}
