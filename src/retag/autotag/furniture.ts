// A tagger takes line numbers and running heads for text. In a list they would be read in the middle of a title, or would end the
// list after each item. So on its pages they become artifacts.
import { ContentSplitter } from '../../pdf/edit/split-content.js';
import { frameOf } from '../../pdf/read/glyphs.js';
import { commonest } from '../../reading/text/bands.js';
import type { Line } from '../../reading/text/line.js';
import { nodesIn, readPassage, roleOfNode, type TextNode } from '../../reading/text/passage.js';
import { stretchesIn, type PlacedStretch } from '../../reading/text/placement.js';
import { firstAfter } from '../../reading/text/printed-text.js';
import { INDIVISIBLE, LINKS } from '../../reading/text/roles.js';
import { groupBy } from '../../support/group-by.js';
import { NodeEditor } from '../nodes.js';
import type { TaggedPdf } from '../tagged-pdf.js';

/** The stretches of one page that are in none of its lines. Text that runs another way has no lines, and is not meant. */
function besideLines(
  stretches: readonly PlacedStretch[],
  lines: readonly Line[],
  { objects }: TaggedPdf,
): PlacedStretch[] {
  const page = stretches[0]?.page;
  const turns = commonest(
    stretches,
    (stretch) => stretch.turns,
    ({ start, end }) => end - start,
  );
  if (!page || turns === undefined) return [];
  const frame = frameOf(objects, page, turns);
  const isIn = ({ left, right, baseline, size }: Line, stretch: PlacedStretch): boolean =>
    Math.abs(frame.top - stretch.across - baseline) < size &&
    stretch.right - frame.left > left - size / 2 &&
    stretch.left - frame.left < right + size / 2;
  return stretches.filter((stretch) => stretch.turns === turns && !lines.some((line) => isIn(line, stretch)));
}

/** Takes out the content that has become artifacts, and the elements that had nothing else. Says whether the node is one of those. */
function prune(node: TextNode, nodes: NodeEditor): boolean {
  if (!node.element) return node.kids.length === 0;
  const kept = node.children.filter((child) => !prune(child, nodes));
  if (kept.length === node.children.length) return false;
  nodes.setChildren(node, kept);
  return kept.length === 0;
}

export function hideFurniture(pages: ReadonlySet<number>, pdf: TaggedPdf): void {
  const { objects, reader, editor, update } = pdf;
  const { root, wholes } = readPassage(pdf.root, reader);
  const isPassedOver = (node: TextNode): boolean => [INDIVISIBLE, LINKS].some((roles) => roles.has(roleOfNode(node)));
  const stretches = nodesIn(root, (node) => node.content !== undefined || isPassedOver(node))
    .filter(({ content }) => content && pages.has(objects.numberOf(content.page) ?? 0))
    .flatMap((node) => stretchesIn(node, node, reader));
  const lines = groupBy(pdf.lines(), ({ page }) => page);
  const furniture = [...groupBy(stretches, ({ page }) => objects.numberOf(page) ?? 0)]
    .flatMap(([page, onPage]) => besideLines(onPage, lines.get(page) ?? [], pdf))
    .filter(
      ({ start, end }) =>
        !wholes.some((whole) => whole.start < end && whole.end > start && (whole.start < start || whole.end > end)),
    )
    .sort((a, b) => a.start - b.start);
  if (furniture.length === 0) return;
  const nodes = new NodeEditor(editor);
  const splitter = new ContentSplitter(reader, update);
  const edges = furniture.flatMap(({ start, end }) => [start, end]);
  nodes.divide(root, edges, splitter, (edge, content) => [
    {
      start: edge - content.start,
      contents: [],
      isArtifact: (furniture[firstAfter(furniture, edge)]?.start ?? Infinity) <= edge,
    },
  ]);
  splitter.finish();
  nodes.takeSlices(root);
  prune(root, nodes);
}
