import type { List, ListItem, Note } from '../../model/document/document.js';
import { NEVER } from '../inline/items.js';
import { collectRuns, shapeRuns, widthOf } from '../inline/runs.js';
import { standInsOf } from '../inline/stand-ins.js';
import { withWholeLabel } from '../inline/whole-label.js';
import { enter, NO_ELEMENT, spaced, type LineBox, type StructurePath } from '../page/page.js';
import type { Column, Flow } from './column.js';

/** Lengths in ems. */
const HANGING_INDENT = 2;
const LABEL_GAP = 0.7;
const ITEM_GAP = 0.45;
const NOTE_LABEL_WIDTH = 1.2;

/** The width of the widest label, without the space after it. */
function labelWidthOf(flow: Flow, list: List, scope: StructurePath, column: Column): number {
  let widest = 0;
  for (const item of list.children) {
    const { items } = flow.shape(item.label.children, enter(scope, item), column);
    widest = Math.max(widest, widthOf(items.at(-1)?.isSpace ? items.slice(0, -1) : items));
  }
  return Math.min(widest, column.width / 4);
}

/** Without a `labelWidth`, the label runs on into the text. `bodyScope` is where the text belongs. */
function layOutItem(
  flow: Flow,
  { label, body }: Pick<ListItem, 'label' | 'body'>,
  scope: StructurePath,
  bodyScope: StructurePath,
  column: Column,
  labelWidth: number | undefined,
  alignsRight: boolean,
): LineBox[] {
  const { size, left, width, height, align } = column;
  const indent = Math.min(
    labelWidth === undefined ? size * HANGING_INDENT : labelWidth + size * LABEL_GAP,
    column.width / 3,
  );
  const style = { size, standIns: standInsOf([label.children, body.children], scope.isSpoken) };
  const runs = collectRuns(withWholeLabel(label.children), enter(scope, label), style, []);
  const labelRuns = labelWidth === undefined ? [] : [...runs];
  const text = shapeRuns(collectRuns(body.children, bodyScope, style, runs), flow.shaper);
  let firstIndent = 0;
  const labelPieces = labelWidth === undefined ? [] : text.items.filter((item) => labelRuns.includes(item.run));
  const gap = labelPieces.pop();
  if (gap?.isSpace && labelWidth !== undefined && widthOf(labelPieces) <= labelWidth + 1e-6) {
    // The space after the label grows to where the text of all items starts.
    firstIndent = alignsRight ? labelWidth - widthOf(labelPieces) : 0;
    Object.assign(gap, { width: indent - firstIndent - widthOf(labelPieces), penalty: NEVER, isSpace: false });
  }
  const rows = flow.lines(text, {
    size,
    left,
    width,
    height,
    firstIndent,
    hangingIndent: indent,
    align: align === 'justify' ? align : 'left',
  });
  if (!body.blocks?.length) return rows;
  const below = [
    ...flow.blocks(body.blocks, bodyScope, { ...column, left: column.left + indent, width: column.width - indent }),
  ];
  // If the body has only blocks, the first starts on the label's line.
  const [only] = body.children.length === 0 && rows.length === 1 && below.length > 0 ? rows : [];
  if (only) return [{ ...only, height: 0, keepsWithNext: true }, ...spaced(below, 0)];
  return [...rows, ...spaced(below, size * ITEM_GAP * 0.6)];
}

export function* layOutList(flow: Flow, list: List, scope: StructurePath, column: Column): Generator<LineBox> {
  const labelWidth = list.labels === 'names' ? undefined : labelWidthOf(flow, list, scope, column);
  for (const item of list.children) {
    const { notes } = flow;
    const itemScope = enter(scope, item);
    const bodyScope = enter(itemScope, item.body);
    const rows = layOutItem(flow, item, itemScope, bodyScope, column, labelWidth, list.labels === 'numbers');
    const last = rows.at(-1);
    if (last && flow.notes === notes) (last.completes ??= []).push(itemScope);
    yield* spaced(rows, column.size * ITEM_GAP);
  }
}

export function layOutNote(flow: Flow, { label, blocks }: Note, scope: StructurePath, column: Column): LineBox[] {
  const labelWidth = widthOf(flow.shape(label.children, scope, column).items.slice(0, -1));
  const width = Math.max(column.size * NOTE_LABEL_WIDTH, labelWidth);
  const body: ListItem['body'] = { kind: 'body', children: [], blocks };
  const rows = layOutItem(flow, { label, body }, scope, enter(scope, NO_ELEMENT), column, width, true);
  if (rows[0]) rows[0] = { ...rows[0], startsNote: true };
  return spaced(rows, column.size * 0.2);
}
