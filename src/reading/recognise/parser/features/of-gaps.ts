// The features that say which field ends before a token, and which begins with it.
import type { Observed } from './observed.js';
import { mix, type Features } from './hashing.js';

function addNeighbours(features: Features, seen: Observed, token: number): void {
  const { printed, marks, firstMark, lastMark, isDash } = seen.gap(token);
  const last = seen.word(token - 1);
  const next = seen.word(token);
  features.add(1, printed);
  features.add(2, firstMark, last.form);
  features.add(3, lastMark, next.form);
  features.add(4, marks, mix(last.form, next.form));
  features.add(5, last.gist, marks);
  features.add(6, next.gist, marks);
  features.addEach(7, last.classes);
  features.addEach(8, next.classes);
  features.addWords(9, last.identity);
  features.addWords(10, next.identity);
  // The second number of a range is the larger, unless it is shortened.
  if (last.value > 0 && next.value > 0) features.add(11, Number(isDash), Number(next.value > last.value));
}

/** Runs of shapes and marks, such as those of "12(3):" and "Ash, B.,". */
function addPatterns(features: Features, seen: Observed, token: number): void {
  const { marks } = seen.gap(token);
  const back = mix(mix(seen.word(token - 1).shape, seen.gap(token - 1).marks), seen.word(token - 2).shape);
  const on = mix(mix(seen.word(token).shape, seen.gap(token + 1).marks), seen.word(token + 1).shape);
  const furtherOn = mix(mix(on, seen.gap(token + 2).marks), seen.word(token + 2).shape);
  features.add(20, back, mix(marks, seen.word(token).shape));
  features.add(21, on, mix(marks, seen.word(token - 1).shape));
  features.add(22, furtherOn, marks);
  features.add(23, mix(back, seen.gap(token - 2).marks), marks);
  features.add(24, seen.word(token).gist, seen.gap(token + 1).marks);
  features.add(25, seen.word(token - 2).gist, seen.word(token - 1).shape);
  features.add(26, seen.word(token + 1).gist, seen.word(token).shape);
}

function addStretches(features: Features, seen: Observed, token: number): void {
  const { firstMark } = seen.gap(token);
  const last = seen.phrase(token - 1);
  const next = seen.phrase(token);
  if (last === next) return;
  features.add(30, last.look, firstMark);
  features.add(31, next.look, firstMark);
  features.addEach(32, last.classes);
  features.addEach(33, next.classes);
  features.addWords(34, last.identity);
  features.addWords(35, next.identity);
  features.add(36, seen.gap(next.limit).marks, mix(firstMark, seen.word(next.limit).gist));
  features.add(37, seen.gap(last.first).marks, firstMark);
  features.addEach(38, seen.phrase(next.limit).classes);

  const sentence = seen.sentence(token);
  const isStart = sentence.first === token;
  features.add(40, Number(isStart), sentence.look);
  features.add(41, Number(isStart), seen.sentence(sentence.limit).look);
  if (isStart) features.addEach(42, seen.sentence(sentence.limit).classes);
  features.add(43, seen.place(token).past, firstMark);
  features.add(44, seen.place(token).future, firstMark);
  features.add(45, seen.place(token - 1).lastCue, firstMark);
  features.add(46, seen.place(token).nextCue, firstMark);
  features.add(47, seen.place(token - 1).nextCue);
  // A comma ends fields where there are few full stops, and where little of the sentence is left.
  const sentences = Math.min(seen.sentence(seen.length - 1).index, 4);
  features.add(48, firstMark, mix(sentences, Math.min(seen.phrase(sentence.limit - 1).index - next.index, 4)));
}

export function addGapFeatures(features: Features, seen: Observed, token: number): void {
  addNeighbours(features, seen, token);
  addPatterns(features, seen, token);
  addStretches(features, seen, token);
  const { enclosure, fromStart } = seen.place(token);
  features.add(50, enclosure, seen.place(token - 1).enclosure);
  if (seen.gap(token).quotes > 0) features.add(52, seen.place(token - 1).enclosure, seen.word(token).shape);
  features.add(51, fromStart, seen.gap(token).firstMark);
}
