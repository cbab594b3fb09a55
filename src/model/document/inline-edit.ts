import type { FieldSpan, Font, Inline, InlineContainer, Text } from './document.js';
import { PLAIN } from '../text/font.js';

/** A container without its content. */
export type Head<Node = InlineContainer> = Node extends InlineContainer ? Omit<Node, 'children'> : never;

export function textNode(text: string, font: Font, breaks?: Text['breaks']): Text {
  if (breaks) return font === PLAIN ? { kind: 'text', text, breaks } : { kind: 'text', text, font, breaks };
  return font === PLAIN ? { kind: 'text', text } : { kind: 'text', text, font };
}

/** Removes what a pattern matches at one edge of some content, and returns it. */
export function takeFromEdge(nodes: Inline[], edge: 'first' | 'last', characters: string): string {
  const index = edge === 'first' ? 0 : nodes.length - 1;
  const node = nodes[index];
  if (!node || node.kind === 'formula' || node.kind === 'graphic') return '';
  let taken: string;
  if (node.kind === 'text') {
    const { text } = node;
    let count = 0;
    while (count < text.length && characters.includes(text.charAt(edge === 'first' ? count : text.length - 1 - count)))
      count++;
    if (count === 0) return '';
    const cut = edge === 'first' ? count : text.length - count;
    taken = edge === 'first' ? text.slice(0, cut) : text.slice(cut);
    nodes[index] = { ...node, text: edge === 'first' ? text.slice(cut) : text.slice(0, cut) };
    if (count < text.length) return taken;
  } else {
    taken = takeFromEdge(node.children as Inline[], edge, characters);
    if (node.children.length > 0) return taken;
  }
  nodes.splice(index, 1);
  const more = takeFromEdge(nodes, edge, characters);
  return edge === 'first' ? taken + more : more + taken;
}

const SEPARATORS = ' \u00a0\u202f,;:';

/** Adds a field to its siblings. Separators that its author typed at its edges are not part of it. */
export function addWithCleanEdges(siblings: Inline[], field: FieldSpan, font: Font): void {
  const children = field.children as Inline[];
  const before = takeFromEdge(children, 'first', SEPARATORS);
  const after = takeFromEdge(children, 'last', SEPARATORS);
  if (before) siblings.push(textNode(before, font));
  if (children.length > 0) siblings.push(field);
  if (after) siblings.push(textNode(after, font));
}
