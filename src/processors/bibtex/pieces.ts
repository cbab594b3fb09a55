// An item's text as a flat list of pieces, so that fields and abbreviations can be laid over it by their offsets.
import { printedText, type Inline } from '../../model/document/document.js';
import type { Head } from '../../model/document/inline-edit.js';
import { PLAIN } from '../../model/text/font.js';
import type { Expansion } from '../../reading/recognise/alignment.js';
import type { Range } from '../../reading/text/printed-text.js';
import type { Piece } from '../../references/pieces.js';
import { addTo } from '../../support/maps.js';

export interface Named extends Range {
  readonly name: string;
}

export interface Markup {
  /** In the order of the text. */
  readonly fields: readonly Named[];
  /** The single names in the fields that are lists of names. */
  readonly names: readonly Range[];
  readonly expansions: readonly Expansion[];
}

export const textOfPiece = ({ text, nodes }: Piece): string => (nodes ? printedText(nodes) : text);

/** A piece's `field` is that of the innermost `field` node around it. */
export function piecesOf(nodes: readonly Inline[], path: readonly Head[] = [], field?: string): Piece[] {
  return nodes.flatMap((node): Piece | Piece[] => {
    if (node.kind === 'text')
      return { text: node.text, font: node.font ?? PLAIN, path, field, isUrl: node.breaks === 'address' };
    if (node.kind === 'field') return piecesOf(node.children, path, node.name);
    if (node.kind !== 'link' && node.kind !== 'span') return { text: '', font: PLAIN, path, field, nodes: [node] };
    const { children, ...head } = node;
    return piecesOf(children, [...path, head], field);
  });
}

const covering = <Some extends Range>(ranges: readonly Some[], offset: number): Some | undefined =>
  ranges.find(({ start, end }) => start <= offset && offset < end);

const ADDRESS = /^(?:url|doi)$/;

/**
 * A link cannot hold fields, and cut at each of them it would be read out many times. So one around "Pond Letters 3, 101 (2004)"
 * stays on its first field alone, or on the field that is its address. A DOI takes in the "https://doi.org/" before it.
 */
function keepLinksWhole(pieces: readonly Piece[]): void {
  const byLink = new Map<Head, Piece[]>();
  for (const piece of pieces) for (const head of piece.path) if (head.kind === 'link') addTo(byLink, head, piece);
  for (const [link, linked] of byLink) {
    const fields = linked.flatMap(({ field }) => field ?? []);
    const kept = fields.find((field) => ADDRESS.test(field) || field === 'eprint') ?? fields[0];
    const [first, second] = linked;
    if (first && !first.field && second?.field === 'doi' && /^https?:\/\/(?:dx\.)?doi\.org\/$/.test(first.text))
      Object.assign(first, { field: 'doi', isUrl: true });
    for (const piece of linked) if (piece.field !== kept) piece.path = piece.path.filter((head) => head !== link);
  }
}

/** New pieces, which end wherever a field, a name or an abbreviation does, and know which of those they are in. */
export function withMarkup(pieces: readonly Piece[], { fields, names, expansions }: Markup): Piece[] {
  const edges = [...new Set([...fields, ...names, ...expansions].flatMap(({ start, end }) => [start, end]))].sort(
    (a, b) => a - b,
  );
  const items = names.map((range) => ({ ...range, head: { kind: 'piece', role: 'item' } as const }));
  const spans = expansions.map(({ start, end, expansion, lang }) => ({
    start,
    end,
    head: { kind: 'span', expansion, ...(lang && { lang }) } as const,
  }));
  const marked: Piece[] = [];
  let offset = 0;
  let edge = 0;
  for (const piece of pieces) {
    const first = offset;
    const last = first + textOfPiece(piece).length;
    do {
      while ((edges[edge] ?? Infinity) <= offset) edge++;
      const end = piece.nodes ? last : Math.min(last, edges[edge] ?? last);
      const field = covering(fields, offset)?.name;
      const item = covering(items, offset)?.head;
      const span = covering(spans, offset)?.head;
      const path = [...(item ? [item] : []), ...piece.path, ...(span ? [span] : [])];
      const text = piece.text.slice(offset - first, end - first);
      const isUrl = piece.isUrl === true || ADDRESS.test(field ?? '');
      marked.push({ ...piece, text, field, path, isUrl });
      offset = end;
    } while (offset < last);
  }
  keepLinksWhole(marked);
  return marked;
}
