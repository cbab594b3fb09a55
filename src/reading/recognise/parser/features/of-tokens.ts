// The features that say which field a token is in.
import type { Observed } from './observed.js';
import { mix, type Features } from './hashing.js';

function addWord(features: Features, seen: Observed, token: number): void {
  const word = seen.word(token);
  features.add(1, word.form);
  features.addEach(2, word.classes, word.shape);
  if (word.length === 0) return;
  features.addWords(3, word.identity);
  if (word.length > 2) features.add(4, word.ending, word.shape);
  features.addWords(5, word.prefix);
  features.addWords(6, word.suffix);
}

function addNeighbours(features: Features, seen: Observed, token: number): void {
  const word = seen.word(token);
  const last = seen.word(token - 1);
  const next = seen.word(token + 1);
  const before = seen.gap(token).marks;
  const after = seen.gap(token + 1).marks;
  features.add(10, word.gist, mix(before, after));
  features.add(11, word.form, mix(before, last.gist));
  features.add(12, word.form, mix(after, next.gist));
  features.add(13, mix(mix(last.shape, before), word.shape), mix(after, next.shape));
  features.addWords(14, last.identity);
  features.addWords(15, next.identity);
  features.addWords(16, last.identity, word.identity);
  features.add(17, seen.word(token - 2).gist, word.shape);
  features.add(18, seen.word(token + 2).gist, word.shape);
}

function addStretches(features: Features, seen: Observed, token: number): void {
  const phrase = seen.phrase(token);
  const before = seen.gap(phrase.first).marks;
  const after = seen.gap(phrase.limit).marks;
  features.add(20, phrase.look);
  features.addEach(21, phrase.classes);
  features.addWords(22, phrase.identity);
  features.add(23, before, after);
  features.add(24, before, seen.word(phrase.first - 1).gist);
  features.add(25, after, seen.word(phrase.limit).gist);
  features.addWords(26, seen.word(phrase.limit - 1).identity);

  const sentence = seen.sentence(token);
  features.add(30, sentence.look);
  features.addEach(31, sentence.classes);
  features.add(32, seen.word(sentence.first).gist);
  features.add(33, seen.gap(sentence.limit).marks, seen.word(sentence.limit).gist);
  features.add(34, Math.min(sentence.index, 5), Math.min(seen.sentence(seen.length - 1).index - sentence.index, 4));
}

function addPlace(features: Features, seen: Observed, token: number): void {
  const { past, future, enclosure, fromStart, fromEnd, lastCue, nextCue } = seen.place(token);
  const { shape } = seen.word(token);
  features.add(40, past);
  features.add(41, future);
  features.add(42, enclosure, shape);
  features.add(43, fromStart, shape);
  features.add(44, fromEnd, shape);
  features.add(45, lastCue);
  features.add(46, nextCue);
}

export function addTokenFeatures(features: Features, seen: Observed, token: number): void {
  addWord(features, seen, token);
  addNeighbours(features, seen, token);
  addStretches(features, seen, token);
  addPlace(features, seen, token);
}
