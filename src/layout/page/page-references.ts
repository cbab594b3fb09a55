import {
  childrenOf,
  plain,
  type Container,
  type Document,
  type Inline,
  type PageReferences,
  type Text,
} from '../../model/document/document.js';
import type { Page } from './page.js';

/** The number of the page on which each citation starts. */
export function pagesOfCitations(pages: Iterable<Page>): Map<string, number> {
  const numbers = new Map<string, number>();
  let number = 0;
  for (const { rows } of pages) {
    number++;
    for (const mark of rows.flatMap(({ row }) => row.marks)) {
      const link = mark.kind === 'text' ? mark.scope?.link?.node : undefined;
      if (link?.kind === 'link' && link.id && !numbers.has(link.id)) numbers.set(link.id, number);
    }
  }
  return numbers;
}

function filled(node: PageReferences, pages: ReadonlyMap<string, number>): PageReferences {
  const firstOnPage = new Map<number, string>();
  for (const id of node.citations) {
    const page = pages.get(id);
    if (page !== undefined && !firstOnPage.has(page)) firstOnPage.set(page, id);
  }
  const links = [...firstOnPage]
    .sort(([a], [b]) => a - b)
    .flatMap(([page, id]): Inline[] => [
      plain(', '),
      { kind: 'link', isCrossReference: true, target: { id }, children: [plain(String(page))] },
    ]);
  const before = firstOnPage.size > 1 ? node.beforeSeveral : node.beforeOne;
  return {
    ...node,
    children:
      links.length > 0
        ? [...before, { kind: 'field', name: 'pageref', children: links.slice(1) }, plain(node.after)]
        : [],
  };
}

export function hasPageReferences(node: Document | Container | Text): boolean {
  if (node.kind === 'entry') return node.children.some(({ kind }) => kind === 'pageReferences');
  if (node.kind === 'field' || node.kind === 'label') return false;
  return node.kind === 'pageReferences' || childrenOf(node).some(hasPageReferences);
}

/** A copy of a tree in which entries name the pages that cite them. */
export function withPageReferences<Node extends Document | Container | Text>(
  node: Node,
  pages: ReadonlyMap<string, number>,
): Node {
  if (node.kind === 'pageReferences') return filled(node, pages) as Node;
  if (!hasPageReferences(node)) return node;
  const copy = (nodes: readonly (Container | Text)[] | undefined): unknown =>
    nodes?.map((child) => withPageReferences(child, pages));
  if (node.kind === 'listItem') return { ...node, body: withPageReferences(node.body, pages) };
  return {
    ...node,
    ...('children' in node && { children: copy(node.children) }),
    ...('blocks' in node && { blocks: copy(node.blocks) }),
  };
}
