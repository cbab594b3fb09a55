import type { Mark, TextMark } from '../page/page.js';
import { visualOrder } from './bidi.js';
import type { Item } from './items.js';

/** Where each item of a line starts. Its spaces grow by a share of their width. */
export function leftEdges(line: readonly Item[], start: number, growth: number, isRightToLeft: boolean): number[] {
  const last = line.at(-1);
  const levelOf = (item: Item): number => (item === last && item.isSpace ? Number(isRightToLeft) : item.level);
  const isMixed = line.some((item) => item.level > 0);
  const order = isMixed ? visualOrder(line.map((item, index) => ({ index, level: levelOf(item) }))) : undefined;
  const edges = new Array<number>(line.length);
  let x = start;
  for (let place = 0; place < line.length; place++) {
    const index = order?.[place]?.index ?? place;
    const item = line[index];
    if (!item) continue;
    edges[index] = x += item.kerning;
    x += item.isSpace && item !== last ? item.width * (1 + growth) : item.width;
  }
  return edges;
}

/** The marks of a line, in reading order. Words that simply follow one another share one. */
export function toMarks(line: readonly Item[], edges: readonly number[], baseline: number, fontSize: number): Mark[] {
  const marks: Mark[] = [];
  const rules: Mark[] = [];
  let open: TextMark | undefined;
  let previous: Item | undefined;
  let index = 0;
  for (const item of line) {
    const { run, word, size, width, placement } = item;
    const { scope, standIn } = run;
    const x = edges[index++] ?? 0;
    const isPlain = !word.isOpaque && word.glyphs.length > 0 && width === word.width * size;
    if (
      open &&
      isPlain &&
      run === previous?.run &&
      word.face === previous.word.face &&
      size === open.size &&
      Math.abs(open.x + open.width - x) < 1e-6
    ) {
      open.words.push(word);
      open.width += width;
    } else if (placement && scope.node.kind === 'graphic') {
      const graphic = scope.node;
      marks.push({
        kind: 'graphic',
        graphic,
        placement,
        scope: graphic.mode === 'artifact' ? undefined : scope,
        space: word.face.shape(' '),
        x,
        y: baseline,
      });
      open = undefined;
    } else {
      const mark: TextMark = { kind: 'text', scope, words: [word], size, width, x, y: baseline - run.rise, standIn };
      marks.push(mark);
      open = isPlain ? mark : undefined;
    }
    if (run.font.overline)
      rules.push({ kind: 'rule', x, y: baseline - fontSize * 0.86, width, height: fontSize * 0.045 });
    previous = item;
  }
  return rules.length > 0 ? [...marks, ...rules] : marks;
}
