// What a style prints, as a flat list. A style takes spaces back, moves marks into quotations and wraps a value in words of
// its own, so which pieces are a field is settled only when the field has been printed.
import { addWithCleanEdges, textNode, type Head } from '../model/document/inline-edit.js';
import type { Font, Inline, InlineContainer } from '../model/document/document.js';
import { PLAIN } from '../model/text/font.js';

export interface Piece {
  text: string;
  readonly font: Font;
  /** The containers that it is in, from the outermost. */
  path: readonly Head[];
  /** The field from whose value it comes. */
  readonly field?: string;
  isTagged?: boolean;
  /** A closing quotation mark, before which a following mark may have to go. */
  readonly admitsMarks?: boolean;
  readonly isUrl?: boolean;
  /** What stands in place of text, such as a formula. */
  readonly nodes?: readonly Inline[];
}

const BLANK = /^[\s,;:]*$/;

/** Puts pieces into a field, at a depth of their paths. Those of a field inside it stay apart. */
export function tag(pieces: readonly Piece[], depth: number, heads: readonly Head[]): void {
  const hasLink = heads.some(({ kind }) => kind === 'link');
  for (const piece of pieces.filter(({ isTagged }) => !isTagged)) {
    const path = piece.path.toSpliced(depth, 0, ...heads);
    piece.path = hasLink ? path.filter((head) => head.kind !== 'link' || heads.includes(head)) : path;
    piece.isTagged = true;
  }
}

/** The pieces from the first that shows the value to the last, or if `isWhole`, to the end. */
export function valueAmong(pieces: readonly Piece[], isWhole: boolean): readonly Piece[] {
  const isOwn = ({ isTagged, text, nodes }: Piece): boolean => !isTagged && (nodes !== undefined || !BLANK.test(text));
  const isValue = (piece: Piece): boolean => isOwn(piece) && (piece.field !== undefined || /\d/.test(piece.text));
  const shows = pieces.some(isValue) ? isValue : isOwn;
  return pieces.slice(
    Math.max(0, pieces.findIndex(isWhole ? isOwn : shows)),
    pieces.findLastIndex(isWhole ? isOwn : shows) + 1,
  );
}

function nodesOf(pieces: readonly Piece[], depth: number): Inline[] {
  const nodes: Inline[] = [];
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    const piece = pieces[start];
    const head = piece?.path[depth];
    if (head) {
      while (pieces[end]?.path[depth] === head) end++;
      // V8 would give each result of `{ ...head, children }` a shape of its own, which slows all that reads it.
      const node = Object.assign({}, head, {
        children: nodesOf(pieces.slice(start, end), depth + 1),
      }) as InlineContainer;
      if (node.kind === 'field') addWithCleanEdges(nodes, node, PLAIN);
      else if (node.children.length > 0) nodes.push(node);
    } else if (piece?.nodes) nodes.push(...piece.nodes);
    else if (piece?.text) {
      const [last, breaks] = [nodes.at(-1), piece.isUrl ? 'address' : undefined] as const;
      const goesOn = last?.kind === 'text' && (last.font ?? PLAIN) === piece.font && last.breaks === breaks;
      nodes.splice(goesOn ? -1 : nodes.length, 1, textNode((goesOn ? last.text : '') + piece.text, piece.font, breaks));
    }
  }
  return nodes;
}

export function toInlines(pieces: readonly Piece[]): Inline[] {
  return nodesOf(pieces, 0);
}

/** Divides a piece after some characters. */
export function cut(pieces: Piece[], index: number, length: number): void {
  const piece = pieces[index];
  if (piece && length > 0 && length < piece.text.length)
    pieces.splice(
      index,
      1,
      { ...piece, text: piece.text.slice(0, length) },
      { ...piece, text: piece.text.slice(length) },
    );
}
