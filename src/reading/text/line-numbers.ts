// The numbers that a manuscript has beside its lines. Unlike the labels of a list, they count every line.
import { groupBy } from '../../support/group-by.js';
import { bandsOf } from './bands.js';
import type { Piece } from './pieces.js';

const LEAST_LINES = 6;
/** In ems: the most that lines are apart if they are set solid, and the width of a strip that holds numbers. */
const SOLID = 1.5;
const STRIP = 2;

function countsLines(numbers: readonly Piece[], lineOf: ReadonlyMap<Piece, number>, em: number): boolean {
  let [counted, fitting] = [0, 0];
  numbers.forEach((number, at) => {
    const previous = numbers[at - 1];
    const step = Number(number.text) - Number(previous?.text);
    if (!previous || step < 1 || step > 10) return;
    const lines = (lineOf.get(number) ?? 0) - (lineOf.get(previous) ?? 0);
    // The lines of another column, or a ruler of numbers that ignores the text, may be out of step.
    const distance = (number.baseline - previous.baseline) / step / em;
    if (lines !== step && (distance > SOLID || distance < 0.8)) return;
    counted += step;
    fitting++;
  });
  return counted >= LEAST_LINES && fitting >= 0.75 * (numbers.length - 1);
}

/** Those of a page's pieces that look like line numbers. `em` is the size of the document's text. */
export function lineNumbersIn(pieces: readonly Piece[], em: number): Piece[] {
  const isNumber = ({ text, block }: Piece): boolean =>
    /^\d{1,5}$/.test(text) && block?.role !== 'item' && block?.role !== 'entry' && block?.role !== 'cell';
  const numbers = pieces.filter(isNumber).sort((a, b) => a.left - b.left);
  if (numbers.length < 2) return [];
  const bands = bandsOf(pieces);
  const lineOf = new Map(bands.flatMap((band, line) => band.map((piece) => [piece, line] as const)));
  // Labels count every line too, if each reference takes only one.
  const endsSentence = (number: Piece): boolean => bands[lineOf.get(number) ?? 0]?.at(-1)?.text.endsWith('.') ?? false;
  let start = -Infinity;
  const strips = groupBy(numbers, ({ left }) => (left - start > STRIP * em ? (start = left) : start));
  return [...strips.values()]
    .map((strip) => strip.sort((a, b) => a.baseline - b.baseline))
    .filter((strip) => countsLines(strip, lineOf, em) && !(strip.length >= LEAST_LINES && strip.every(endsSentence)))
    .flat();
}
