// A style marks no label, so the label of a list without numbers is found in what it has printed: the first names, and a year after them.
import type { Head } from '../model/document/inline-edit.js';
import { cut, tag, type Piece } from './pieces.js';

const DATE = /(?:year|date|month)$/;
const DASH = /^[\s]*[—–⸻_]+/;
/** More than this between the names and a year, and the year is no part of the label. */
const LONGEST_GAP = 30;

function fieldOf({ path: [head] }: Piece): string | undefined {
  return head?.kind === 'field' ? head.name : undefined;
}

/** Makes a dash at the start of an entry the field that it stands for. */
export function tagDash(pieces: Piece[], head: () => Head | undefined): void {
  const index = pieces.findIndex(({ text }) => text.trim());
  const dash = pieces[index]?.isTagged ? undefined : DASH.exec(pieces[index]?.text ?? '')?.[0];
  const field = dash && head();
  if (!dash || !field) return;
  cut(pieces, index, dash.length);
  const piece = pieces[index];
  if (piece) piece.path = [field];
}

/** Takes the label off the start of an entry. */
export function takeLabel(pieces: Piece[], withYear: boolean): Piece[] {
  const endOfField = (from: number): number => {
    let end = from + 1;
    while (pieces[end]?.path[0] && pieces[end]?.path[0] === pieces[from]?.path[0]) end++;
    return end;
  };
  const first = pieces.findIndex(fieldOf);
  if (first < 0) return pieces.splice(0);
  let end = endOfField(first);
  for (let next = end, gap = 0; withYear && next < pieces.length && gap < LONGEST_GAP; next++) {
    const piece = pieces[next];
    const field = piece && fieldOf(piece);
    if (field && !DATE.test(field)) break;
    if (field) end = next + 1;
    else gap += piece?.text.length ?? 0;
  }
  for (let piece = pieces[end]; piece?.path.length === 0; piece = pieces[end]) {
    const { length } = /^[\s.,:;)\]”’»]*/.exec(piece.text)?.[0] ?? '';
    cut(pieces, end, length);
    if (length > 0) end++;
    if (length < piece.text.length || length === 0) break;
  }
  return pieces.splice(0, end);
}

/** A number that the list's environment gives is the entry's. */
export function tagItemNumber(label: Piece[]): void {
  if (label.some(({ isTagged }) => isTagged)) return;
  for (let index = 0; index < label.length; index++) {
    const match = /[\p{L}\p{N}]+/u.exec(label[index]?.text ?? '');
    if (!match) continue;
    cut(label, index, match.index || match[0].length);
    if (match.index === 0) tag(label.slice(index, index + 1), 0, [{ kind: 'field', name: 'labelnumber' }]);
  }
}
