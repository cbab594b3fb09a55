// What a processor prints, as a flat list. A style may take spaces back, move marks into quotations and wrap a value in words
// of its own, so the containers are built only at the end.
import type { Entry } from '../model/bib/entry.js';
import { addWithCleanEdges, textNode, type Head } from '../model/document/inline-edit.js';
import { printedText, type Block, type Font, type Inline, type InlineContainer } from '../model/document/document.js';
import { PLAIN } from '../model/text/font.js';

export interface Piece {
  text: string;
  readonly font: Font;
  /** The containers that it is in, from the outermost. */
  path: readonly Head[];
  /** The field from whose value it comes. */
  readonly field?: string;
  isTagged?: boolean;
  /** The value has been replaced by the dash for repeated names. */
  readonly isDash?: boolean;
  /** A closing quotation mark, before which a following mark may have to go. */
  readonly admitsMarks?: boolean;
  readonly isUrl?: boolean;
  /** What stands in place of text, such as a formula. */
  readonly nodes?: readonly Inline[];
}

/** What a processor has printed for one entry of a list. */
export interface PrintedEntry {
  /** What the style sets apart as the label, such as "[1] ". With nothing, the label is found in the other pieces. */
  readonly label: readonly Piece[];
  /** Those of a set are in an `entry` container for each member. */
  readonly pieces: readonly Piece[];
  /** What follows on lines of its own. */
  readonly blocks?: readonly Block[];
  /** A label that has to be found goes on to the year. */
  readonly hasYearInLabel?: boolean;
  /** The entry whose fields the pieces name, if the processor has restated it. */
  readonly entry?: Entry;
  /** The fields whose case the style may have changed. */
  readonly transformed?: ReadonlySet<string>;
  /** The fields that may have had an effect although printing has not asked for them. */
  readonly steering?: readonly string[];
  /** Who or what leads the entry, by which the processor decides on a dash in the next. */
  readonly labelName?: string;
}

/** Nodes that a processor has built itself, as pieces. With a `field`, they are its value. */
export function finished(nodes: readonly Inline[], field?: string, isDash?: boolean): Piece[] {
  return [{ text: '', font: PLAIN, path: [], nodes, field, isDash }];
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
  const isUnclaimed = ({ isTagged, text, nodes }: Piece): boolean =>
    !isTagged && (nodes !== undefined || !BLANK.test(text));
  const isValue = (piece: Piece): boolean => isUnclaimed(piece) && (piece.field !== undefined || /\d/.test(piece.text));
  const shows = !isWhole && pieces.some(isValue) ? isValue : isUnclaimed;
  return pieces.slice(Math.max(0, pieces.findIndex(shows)), pieces.findLastIndex(shows) + 1);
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
      const last = nodes.at(-1);
      const breaks = piece.isUrl ? 'address' : undefined;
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
  if (!piece || length <= 0 || length >= piece.text.length) return;
  const { text } = piece;
  pieces.splice(index, 1, { ...piece, text: text.slice(0, length) }, { ...piece, text: text.slice(length) });
}

/** Divides nodes after some characters. Only text is cut, so a container at that place goes into the second part. */
export function splitAt(nodes: readonly Inline[], length: number): [Inline[], Inline[]] {
  let room = length;
  for (const [index, node] of nodes.entries()) {
    const size = node.kind === 'text' ? node.text.length : printedText(node.children).length;
    if (room > 0 && size <= room) room -= size;
    else if (room === 0 || node.kind !== 'text') return [nodes.slice(0, index), nodes.slice(index)];
    else
      return [
        [...nodes.slice(0, index), textNode(node.text.slice(0, room), node.font ?? PLAIN, node.breaks)],
        [textNode(node.text.slice(room), node.font ?? PLAIN, node.breaks), ...nodes.slice(index + 1)],
      ];
  }
  return [[...nodes], []];
}
