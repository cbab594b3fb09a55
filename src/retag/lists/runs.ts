// Groups references into the runs that can each be one list, and gives the spaces and empty paragraphs between them to the items.
import { nodesIn, roleOfNode, type TextNode } from '../../reading/text/passage.js';
import type { Range } from '../../reading/text/printed-text.js';
import { CELLS, INDIVISIBLE, LINKS, NOTES, SECTIONS } from '../../reading/text/roles.js';
import { hasTextOfItsOwn, pathTo } from '../nodes.js';
import type { EditedSpan } from '../edits/bounds.js';
import type { Flow } from './flow.js';

/** A reference with all that is to be in its list item. The items of a run follow each other without a gap. */
export interface PlannedItem extends Range {
  readonly span: EditedSpan;
  /** Where the label can be cut off, if it has one. */
  readonly labelEnd: number | undefined;
  /** The producer's list item, if that has this reference and nothing else. */
  readonly existing: TextNode | undefined;
}

/** A link would lose its annotation if it were cut in two. */
export function isCuttable(node: TextNode): boolean {
  const role = roleOfNode(node);
  if (role === 'BibEntry' || [LINKS, NOTES, INDIVISIBLE].some((roles) => roles.has(role))) return false;
  return !hasTextOfItsOwn(node);
}

/** The nodes that lie across an offset. */
const across = (flow: Flow, edge: number): TextNode[] => pathTo(flow.root, { start: edge - 1, end: edge + 1 });

/** A note lies across an edge only if the whole list is in it, and is then not cut. */
function canCut(flow: Flow, edge: number): boolean {
  return (
    across(flow, edge).every((node) => isCuttable(node) || NOTES.has(roleOfNode(node))) &&
    !flow.wholes.some(({ start, end }) => start < edge && end > edge)
  );
}

/** A list cannot begin or end inside a table's row, unless all of it is in one cell. */
function canEndList(flow: Flow, edge: number, run: Range): boolean {
  const holders = pathTo(flow.root, run);
  const cell = holders.findLastIndex((node) => CELLS.has(roleOfNode(node)));
  const cut = across(flow, edge).slice(cell + 1);
  return canCut(flow, edge) && cut.every((node) => roleOfNode(node) !== 'TR');
}

/** The span widened to the edges of its paragraph, row or item, as far as that adds only marks and spaces within the `room`. */
function widened(flow: Flow, { start, end }: Range, room: Range): Range {
  const around = (offset: number): TextNode[] =>
    pathTo(flow.root, { start: offset, end: offset + 1 }).filter(
      (node) => !SECTIONS.has(roleOfNode(node)) && !NOTES.has(roleOfNode(node)),
    );
  const first = around(start).find((node) => node.start >= room.start && !flow.hasLetters(node.start, start));
  const last = around(end - 1).find((node) => node.end <= room.end && !flow.hasLetters(end, node.end));
  return { start: first?.start ?? start, end: last?.end ?? end };
}

function itemAround(flow: Flow, span: EditedSpan, room: Range): TextNode | undefined {
  const item = pathTo(flow.root, span).findLast((node) => roleOfNode(node) === 'LI');
  if (!item || item.start < room.start || item.end > room.end) return undefined;
  return flow.hasLetters(item.start, span.start) || flow.hasLetters(span.end, item.end) ? undefined : item;
}

function plannedItem(flow: Flow, span: EditedSpan, room: Range): PlannedItem {
  const existing = flow.isGuessed ? undefined : itemAround(flow, span, room);
  const hasLabel = span.bodyStart > span.start && canCut(flow, span.bodyStart);
  return { ...widened(flow, existing ?? span, room), span, existing, labelEnd: hasLabel ? span.bodyStart : undefined };
}

/** The references that are `inseparable` from the text around them are in no run. */
export function runsOf(
  spans: readonly EditedSpan[],
  flow: Flow,
): { readonly runs: PlannedItem[][]; readonly inseparable: EditedSpan[] } {
  const figures = nodesIn(flow.root, (node) => roleOfNode(node) === 'Figure').map(({ start }) => start);
  const follows = (before: Range, { start }: Range): boolean =>
    !flow.hasLetters(before.end, start) && !figures.some((offset) => offset >= before.end && offset <= start);
  const runs: PlannedItem[][] = [];
  const inseparable: EditedSpan[] = [];
  let last: PlannedItem | undefined;
  for (const [index, span] of spans.entries()) {
    const item = plannedItem(flow, span, { start: last?.end ?? 0, end: spans[index + 1]?.start ?? Infinity });
    if (!item.existing && !(canCut(flow, item.start) && canCut(flow, item.end))) {
      inseparable.push(span);
      continue;
    }
    const run = runs.at(-1);
    if (last && run && follows(last, item)) run.splice(-1, 1, { ...last, end: item.start }, item);
    else runs.push([item]);
    last = item;
  }
  for (const run of runs.filter((items) => items.some(({ existing }) => !existing))) {
    const whole = rangeOf(run);
    const giveUp = (item?: PlannedItem): void => void inseparable.push(...(item ? [item.span] : []));
    while (run.length > 0 && !canEndList(flow, rangeOf(run).start, whole)) giveUp(run.shift());
    while (run.length > 0 && !canEndList(flow, rangeOf(run).end, whole)) giveUp(run.pop());
  }
  return { runs: runs.filter((run) => run.length > 0), inseparable };
}

export const rangeOf = (run: readonly Range[]): Range => ({ start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 });
