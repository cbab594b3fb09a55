// References that follow one another within a row, as in a journal that saves space or in text that has lost its line ends.
import { labelOf } from './labels.js';
import { isDated, startsWithName } from './reference-signs.js';
import { clipped, type Row } from './row.js';

/** How many rows may lie between two labels. */
const REACH = 8;

/** The offsets of the labels that go on counting from `last`, each after the end of a sentence. */
function offsetsIn(text: string, last: number): number[] {
  const offsets: number[] = [];
  for (const { index, 1: bracketed, 2: dotted, 0: whole } of text.matchAll(
    /(?<=[.\d)/] )(?:\[(\d{1,4})\] ?|(\d{1,3})\. )/g,
  )) {
    if (Number(bracketed ?? dotted) !== last + offsets.length + 1) continue;
    const after = text.slice(index + whole.length, index + whole.length + 100);
    const isCited = /(?:vol|no|pp?|bd|ch)\. $/i.test(text.slice(Math.max(0, index - 5), index));
    if (bracketed ? /^[\p{Lu}“"„]/u.test(after) : startsWithName(after) && !isCited) offsets.push(index);
  }
  return offsets;
}

function pieceOf(row: Row, from: number, to: number): Row {
  const text = row.text.slice(from, to).trimEnd();
  const piece = { ...row, text, italics: clipped(row.italics, from, from + text.length) };
  return from === 0 ? piece : { ...piece, label: undefined, drop: row.size };
}

/** Gives each such reference a row of its own, unless a row nearby starts with its number already. */
export function withRunInsParted(rows: readonly Row[]): Row[] {
  const numbers = rows.map((row) => labelOf(row)?.number);
  let last = { number: NaN, index: -Infinity, isDated: false };
  return rows.flatMap((row, index) => {
    const own = numbers[index];
    if (own !== undefined && (own <= 1 || own === last.number + 1)) last = { number: own, index, isDated: false };
    if (index - last.index > REACH) return row;
    last.isDated ||= isDated(row.text);
    const offsets = last.isDated ? offsetsIn(row.text, last.number) : [];
    if (offsets.length === 0 || numbers.slice(index + 1, index + REACH).includes(last.number + 1)) return row;
    last = { number: last.number + offsets.length, index, isDated: true };
    return [0, ...offsets].map((from, position) => pieceOf(row, from, offsets[position] ?? row.text.length));
  });
}
