// The document outline: ISO 32000, 12.3.3.
import { ref, string } from '../objects/syntax.js';
import { goTo } from './links.js';
import type { Structure, Target } from './structure.js';

export interface OutlineItem {
  readonly title: string;
  readonly level: number;
  readonly target: Target;
}

interface Node {
  readonly id: number;
  readonly item?: OutlineItem;
  readonly children: Node[];
}

function descendants(node: Node): number {
  return node.children.reduce((sum, child) => sum + 1 + descendants(child), 0);
}

/** Returns the number of the outline's root. */
export function writeOutline(items: readonly OutlineItem[], structure: Structure): number {
  const { sink } = structure;
  const root: Node = { id: sink.reserve(), children: [] };
  const path: Node[] = [];
  for (const item of items) {
    while ((path.at(-1)?.item?.level ?? 0) >= item.level) path.pop();
    const node = { id: sink.reserve(), item, children: [] };
    (path.at(-1) ?? root).children.push(node);
    path.push(node);
  }
  const link = (key: string, node: Node | undefined): string => (node ? `/${key} ${ref(node.id)}` : '');
  const write = (node: Node, place: string): void => {
    const { item, children } = node;
    const entries = item ? `/Title${string(item.title)}${goTo(item.target, structure)}` : '/Type/Outlines';
    const count = children.length > 0 ? `/Count ${descendants(node)}` : '';
    sink.object(node.id, `<<${entries}${place}${link('First', children[0])}${link('Last', children.at(-1))}${count}>>`);
    children.forEach((child, index) => {
      write(child, link('Parent', node) + link('Prev', children[index - 1]) + link('Next', children[index + 1]));
    });
  };
  write(root, '');
  return root.id;
}
