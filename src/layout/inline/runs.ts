import { DISPLAY_SIZE, plain, type Font, type Graphic, type Inline } from '../../model/document/document.js';
import { place, type Size } from '../../model/document/placement.js';
import { changeFont, PLAIN } from '../../model/text/font.js';
import { enter, type StandIn, type StructurePath } from '../page/page.js';
import { RIGHT_TO_LEFT } from '../../model/text/direction.js';
import { embeddingLevels } from './bidi.js';
import { NEVER, type Item, type Run } from './items.js';
import type { Shaper } from './shape.js';
import { isDispensable, type StandIns } from './stand-ins.js';

const SCRIPT_SCALE = 0.72;
const RISES = { superscript: 0.38, subscript: -0.17 };
const ON_BASELINE = scriptPlace(undefined);

/** The size and the rise of text, as shares of the size around it. */
export function scriptPlace(font: Font | undefined): { readonly scale: number; readonly rise: number } {
  let scale = 1;
  let rise = 0;
  for (const script of font?.scripts ?? []) {
    rise += scale * RISES[script];
    scale *= SCRIPT_SCALE;
  }
  return { scale, rise };
}

/** A formula that is drawn has no glyphs to carry its words, so it gets a blank. */
function displayed(graphic: Graphic, size: number): Inline[] {
  return [{ ...graphic, transforms: [{ scale: size / DISPLAY_SIZE }] }, plain('\u00a0')];
}

export interface RunStyle {
  readonly size: number;
  readonly bold?: boolean;
  readonly standIns: StandIns;
}

/** Lists the text of inline content, with the container of each item. An empty container gets an empty run. */
export function collectRuns(
  nodes: readonly Inline[],
  scope: StructurePath,
  style: RunStyle,
  runs: Run[],
  standIn?: StandIn,
): Run[] {
  const { size, bold, standIns } = style;
  if (nodes.length === 0) runs.push({ text: '', font: PLAIN, breaks: undefined, scope, size, rise: 0, standIn });
  for (const node of nodes) {
    if (node.kind !== 'text') {
      const inner = scope.isSpoken && isDispensable(node) ? scope : enter(scope, node);
      const children = node.kind === 'formula' && node.display ? displayed(node.display, size) : node.children;
      collectRuns(children, inner, style, runs, standIn ?? standIns?.get(node));
      continue;
    }
    const font: Font = bold ? changeFont(node.font ?? PLAIN, 'bold') : (node.font ?? PLAIN);
    const { scale, rise } = font.scripts ? scriptPlace(font) : ON_BASELINE;
    runs.push({ text: node.text, font, breaks: node.breaks, scope, size: size * scale, rise: size * rise, standIn });
  }
  return runs;
}

export interface ShapedText {
  readonly items: Item[];
  readonly isRightToLeft: boolean;
  /** Some item may be a graphic or a footnote. */
  readonly hasInserts: boolean;
  readonly hasStandIns: boolean;
}

/** In a formula, a superscript stands above the subscript before it. */
function stackScripts(items: readonly Item[]): void {
  const endOf = (start: number, script: string): number => {
    let end = start;
    while (items[end]?.run.font.scripts?.[0] === script && items[end]?.run.scope.node.kind === 'formula') end++;
    return end;
  };
  for (let start = 0; start < items.length; start++) {
    const middle = endOf(start, 'subscript');
    const end = middle > start ? endOf(middle, 'superscript') : middle;
    const above = items[middle];
    const next = items[end];
    if (above && end > middle) {
      const lower = widthOf(items.slice(start, middle));
      const upper = widthOf(items.slice(middle, end));
      above.kerning -= lower;
      if (next) next.kerning += Math.max(0, lower - upper);
    }
    start = end;
  }
}

export function shapeRuns(runs: readonly Run[], shaper: Shaper): ShapedText {
  const items: Item[] = [];
  let isMixed = false;
  let hasInserts = false;
  let hasSubscripts = false;
  let hasStandIns = false;
  for (const { text, rise, standIn } of runs) {
    hasStandIns ||= standIn !== undefined;
    isMixed ||= RIGHT_TO_LEFT.test(text);
    hasInserts ||= !text;
    hasSubscripts ||= rise < 0;
  }
  const bidi = isMixed ? embeddingLevels(runs.map((run) => run.text).join('')) : undefined;
  let offset = 0;
  for (const run of runs) {
    if (!run.text) shaper.word(run, shaper.fonts.stackFor(run.font), '', NEVER, 0, items);
    else if (!bidi) shaper.shape(run, run.text, 0, items);
    else {
      for (let start = 0, end = 1; start < run.text.length; end++) {
        const level = bidi.levels[offset + start] ?? 0;
        const goesOn = bidi.levels[offset + end] === level || /[\udc00-\udfff]/.test(run.text.charAt(end));
        if (end < run.text.length && goesOn) continue;
        shaper.shape(run, run.text.slice(start, end), level, items);
        start = end;
      }
    }
    offset += run.text.length;
  }
  if (hasSubscripts) stackScripts(items);
  return { items, isRightToLeft: bidi?.isRightToLeft ?? false, hasInserts, hasStandIns };
}

export function widthOf(items: readonly Item[]): number {
  let width = 0;
  for (const item of items) width += item.width + item.kerning;
  return width;
}

/** Sizes the items that are graphics to fit the available room. */
export function sizeGraphics(items: readonly Item[], room: Size): void {
  for (const item of items) {
    const { node } = item.run.scope;
    if (node.kind !== 'graphic') continue;
    const usable = { width: Math.max(room.width, 1), height: room.height * 0.95 };
    item.placement = place(node.picture, node.transforms, usable, node.adjustBBox);
    item.width = item.placement.width;
  }
}
