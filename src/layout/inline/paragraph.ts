import type { LineBox, Mark, StructurePath } from '../page/page.js';
import { breakLines, SPACE_STRETCH, type LooseLine, type Measure } from './break-lines.js';
import { hyphenate, rejoin } from './hyphenate.js';
import { FORCED, NEVER, PENALTY, type Item } from './items.js';
import { leftEdges, toMarks } from './marks.js';
import { sizeGraphics, widthOf, type ShapedText } from './runs.js';
import type { Shaper } from './shape.js';
import { giveWords } from './stand-ins.js';

export interface ParagraphStyle {
  readonly size: number;
  readonly left: number;
  readonly width: number;
  /** The greatest height of a graphic. */
  readonly height: number;
  /** Of the lines after the first. */
  readonly hangingIndent?: number;
  readonly firstIndent?: number;
  readonly align: 'left' | 'justify' | 'center' | 'right';
}

const LEADING = 1.36;
/** From the top of a line to its baseline, in ems. */
const ASCENT = 1.02;
/** A line whose spaces would have to grow by more than this many times their stretch stays ragged. */
const MOST_STRETCH = 4;
const VERY_LOOSE = 1.75;

/** Replaces the items of each stretch that is too wide for a line and has no place to break. */
function divideOverlong(items: Item[], width: number, divide: (item: Item) => Item[]): Item[] {
  let result: Item[] | undefined;
  let start = 0;
  let stretch = 0;
  let end = 0;
  for (const item of items) {
    if (!item.isSpace || item.penalty === NEVER) stretch += item.width + item.kerning;
    if (++end < items.length && item.penalty === NEVER) continue;
    const isOverlong = stretch + (item.hyphen ? item.hyphen.width * item.size : 0) > width;
    if (isOverlong) result ??= items.slice(0, start);
    if (result) {
      for (const whole of items.slice(start, end))
        for (const part of isOverlong && !whole.isSpace ? divide(whole) : [whole]) result.push(part);
    }
    start = end;
    stretch = 0;
  }
  return result ?? items;
}

/** A word as its characters, after any of which a line may end. */
function cutUp(item: Item, shaper: Shaper): Item[] {
  const clusters = item.word.text.match(/[^]\p{M}*/gu);
  if (!clusters) return [item];
  const parts: Item[] = [];
  for (const [place, cluster] of clusters.entries()) {
    const keepsPenalty = place === clusters.length - 1 && !item.hyphen;
    const penalty = keepsPenalty ? Math.min(item.penalty, PENALTY.anywhere) : PENALTY.anywhere;
    shaper.word(item.run, shaper.fonts.stackFor(item.run.font), cluster, penalty, item.level, parts);
  }
  return parts;
}

/** Hyphenates what is too wide for a line, and where that is not enough, lets a line end anywhere in it. */
function breakOverlong(items: Item[], width: number, shaper: Shaper): Item[] {
  const hyphenated = divideOverlong(items, width, hyphenate);
  return hyphenated === items ? items : divideOverlong(hyphenated, width, (item) => cutUp(item, shaper));
}

function languageOfRoot(scope: StructurePath | undefined): string | undefined {
  return scope?.parent ? languageOfRoot(scope.parent) : scope?.lang;
}

/** The item is part of a compound, or of a word that has been hyphenated already. */
function isPartOfWord(items: readonly Item[], index: number): boolean {
  return [items[index - 1], items[index]].some((item) => item?.hyphen ?? item?.penalty === PENALTY.dash);
}

/** Words are hyphenated only where the lines are too loose without. */
function chooseLines(shaped: Item[], measure: Measure, shaper: Shaper): (readonly Item[])[] {
  if (widthOf(shaped) <= measure.firstWidth) return [shaped];
  let items = breakOverlong(shaped, Math.min(measure.width, measure.firstWidth), shaper);
  let { ends, loose } = breakLines(items, measure);
  const hyphenateWhere = (isWanted: (index: number) => boolean): void => {
    const divided = items.flatMap((item, index) =>
      isWanted(index) && !isPartOfWord(items, index) ? hyphenate(item) : item,
    );
    if (divided.length > items.length) ({ ends, loose } = breakLines((items = divided), measure));
  };
  // Another language's patterns take long to load, so in ragged text only a very loose line is worth them.
  const isWorthIt = ({ line, ratio }: LooseLine): boolean =>
    ratio > VERY_LOOSE ||
    items[ends[line] ?? 0]?.run.scope.lang === languageOfRoot(items[0]?.run.scope) ||
    measure.justified;
  loose = loose.filter(isWorthIt);
  if (loose.length > 0) {
    const doubtful = measure.justified ? ends : loose.map(({ line }) => ends[line] ?? 0);
    const near = new Set(doubtful.flatMap((end) => [end - 2, end, end + 1, end + 2]));
    hyphenateWhere((index) => near.has(index));
    // The new lines may end far from the old ones, at words that are still whole.
    if (measure.justified && loose.some(({ ratio }) => ratio > VERY_LOOSE)) hyphenateWhere(() => true);
  }
  return ends.map((end, line) => {
    const onLine = items.slice(ends[line - 1] ?? 0, end);
    return items === shaped ? onLine : rejoin(onLine);
  });
}

function placeLine(
  line: readonly Item[],
  left: number,
  width: number,
  style: ParagraphStyle,
  isLast: boolean,
  isRightToLeft: boolean,
  baseline: number,
): Mark[] {
  const last = line.at(-1);
  const hanging = last?.isSpace ? last.width : 0;
  const gap = width - (widthOf(line) - hanging - (line[0]?.kerning ?? 0));
  const glue =
    style.align === 'justify' ? line.reduce((sum, item) => sum + (item.isSpace ? item.width : 0), -hanging) : 0;
  const stretches = glue > 0 && (gap < 0 || (!isLast && gap < glue * SPACE_STRETCH * MOST_STRETCH));
  const growth = stretches ? gap / glue : 0;
  const slack = stretches ? 0 : gap;

  const offset = style.align === 'center' ? slack / 2 : style.align === 'right' || isRightToLeft ? slack : 0;
  const start = left + offset - (isRightToLeft ? hanging : 0) - (line[0]?.kerning ?? 0);
  return toMarks(line, leftEdges(line, start, growth, isRightToLeft), baseline, style.size);
}

/** Breaks shaped text into lines, of which neither the first nor the last stands alone on a page. */
export function layOutParagraph(
  { items, isRightToLeft, hasInserts, hasStandIns }: ShapedText,
  style: ParagraphStyle,
  shaper: Shaper,
): LineBox[] {
  const { size, width, hangingIndent = 0, firstIndent = 0 } = style;
  const measure = {
    firstWidth: width - firstIndent,
    width: width - hangingIndent,
    justified: style.align === 'justify',
    fontSize: size,
  };
  if (hasInserts) sizeGraphics(items, { width: measure.width, height: style.height });
  const lines: (readonly Item[])[] = [];
  for (let start = 0, end = 1; start < items.length; end++) {
    if (end < items.length && items[end - 1]?.penalty !== FORCED) continue;
    const stretch = end - start === items.length ? items : items.slice(start, end);
    for (const line of chooseLines(stretch, start === 0 ? measure : { ...measure, firstWidth: measure.width }, shaper))
      lines.push(line);
    start = end;
  }
  const rows = lines.map((line, index) => {
    const indent = index === 0 ? firstIndent : hangingIndent;
    const isLast = index === lines.length - 1;
    const baseline = hasInserts
      ? line.reduce((most, { placement }) => Math.max(most, placement?.height ?? 0), size * ASCENT)
      : size * ASCENT;
    const endsText = isLast || line.at(-1)?.penalty === FORCED;
    const left = style.left + (isRightToLeft ? 0 : indent);
    return {
      height: baseline + size * (LEADING - ASCENT),
      marks: placeLine(line, left, width - indent, style, endsText, isRightToLeft, baseline),
      keepsWithNext: !isLast && (index === 0 || index === lines.length - 2),
    };
  });
  if (hasStandIns) giveWords(rows);
  return rows;
}
