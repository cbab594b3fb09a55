import type { RichNode, RichText } from '../../model/text/rich-text.js';

const INVISIBLE = new Set(['hint', 'sortOnly']);

function collapse(text: RichText, state: { afterSpace: boolean }): RichNode[] {
  const result: RichNode[] = [];
  for (const node of text) {
    if (typeof node === 'string') {
      const piece: string = state.afterSpace && node.startsWith(' ') ? node.slice(1) : node;
      if (!piece) continue;
      state.afterSpace = piece.endsWith(' ');
      const last = result.at(-1);
      if (typeof last === 'string') result[result.length - 1] = last + piece;
      else result.push(piece);
    } else if (node.kind !== 'math' && 'children' in node) {
      if (node.kind === 'quoted') state.afterSpace = true;
      const children = collapse(node.children, state);
      if (node.kind === 'quoted') state.afterSpace = false;
      // Empty braces at the start keep the first letter from getting a capital.
      const shields = node.kind === 'protected' && result.length === 0;
      if (children.length > 0 || shields || node.kind === 'doubtful') result.push({ ...node, children });
    } else {
      if (!INVISIBLE.has(node.kind)) state.afterSpace = node.kind === 'paragraphBreak';
      result.push(node);
    }
  }
  return result;
}

/** Removes the space at the end, from inside any markup. */
export function trimEnd(text: RichText): RichText {
  const last = text.at(-1);
  if (last === undefined) return text;
  const before = text.slice(0, -1);
  if (typeof last === 'string') {
    const trimmed = last.trimEnd();
    return trimmed === last ? text : trimmed ? [...before, trimmed] : trimEnd(before);
  }
  if (last.kind === 'paragraphBreak') return trimEnd(before);
  if (!('children' in last) || (last.children.length === 0 && last.kind === 'doubtful')) return text;
  const children = trimEnd(last.children);
  return children.length > 0 ? [...before, { ...last, children }] : trimEnd(before);
}

/** Joins adjacent strings, and removes empty markup, doubled spaces and the spaces at both ends. */
export function tidy(text: RichText): RichText {
  return trimEnd(collapse(text, { afterSpace: true }));
}
