import type { FieldSpan, Inline, Text } from '../../model/document/document.js';

const isLabel = (node: Inline): node is FieldSpan =>
  node.kind === 'field' && (node.name === 'labelnumber' || node.name === 'labelalpha' || node.name === 'entrysetcount');

function textsOf(node: Inline): Inline[] {
  return node.kind === 'field' && !node.values ? node.children.flatMap(textsOf) : [node];
}

/** Moves the brackets of a label into its field. A jump to the entry reads the first marked content, and no more. */
export function withWholeLabel(nodes: readonly Inline[]): readonly Inline[] {
  const field = nodes.find(isLabel);
  const last = nodes.at(-1);
  if (!field || !last) return nodes;
  const gap = last.kind === 'text' ? last.text.slice(last.text.trimEnd().length) : '';
  const shown: Inline[] = gap ? nodes.with(-1, { ...(last as Text), text: (last as Text).text.trimEnd() }) : [...nodes];
  const children = shown.flatMap(textsOf).filter((node) => node.kind !== 'text' || node.text);
  // A label that has names or a title too is no code.
  if (nodes.some((node) => node.kind === 'field' && !/^(?:label|extra|entryset)/.test(node.name))) return nodes;
  return [{ ...field, children }, ...(gap ? [{ ...(last as Text), text: gap }] : [])];
}
