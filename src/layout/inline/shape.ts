import type { Report } from '../../support/diagnostics.js';
import { mathFace } from '../fonts/bundled-fonts.js';
import { withActualText, type Face, type Word } from '../fonts/face.js';
import type { Fonts, FontStack } from '../fonts/fonts.js';
import { hasEastAsian } from '../fonts/system-fonts.js';
import type { StructurePath } from '../page/page.js';
import { segmentsOf } from './break-points.js';
import { FORCED, makeItem, NEVER, PENALTY, type Item, type Run } from './items.js';

const ASCII = /^[ -~]*$/;
/** Marks and joiners stay in the font of the letter before them. */
const CLUSTER = /[^][\p{M}\p{Cf}]*/gu;
const INVISIBLE = /^[\p{Cf}\p{Variation_Selector}]$/u;
const SYNTHETIC_CAPS_SCALE = 0.78;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const TIE = 0xa0;
const MOST_SIMPLE_WORDS = 50_000;
const MISSING_BOX = '□';

function keyOf(scope: StructurePath | undefined): string | undefined {
  if (scope?.node.kind === 'listItem') return scope.node.label.entry?.key;
  if (scope?.node.kind === 'row') return scope.node.entry?.key;
  return scope && keyOf(scope.parent);
}

function coversAll(face: Face, cluster: string): boolean {
  for (const character of cluster)
    if (!face.covers(character.codePointAt(0) ?? 0) && !INVISIBLE.test(character)) return false;
  return true;
}

/** Turns runs of text into items: finds the fonts, the glyphs and the places where a line may end. */
export class Shaper {
  constructor(
    readonly fonts: Fonts,
    readonly report: Report,
  ) {}

  /** `text` is the part of the run that has one embedding level. */
  shape(run: Run, text: string, level: number, items: Item[]): void {
    const stack = this.fonts.stackFor(run.font);
    const firstIndex = items.length;
    const known = run.breaks === 'address' || level > 0 ? undefined : stack.simpleWords;
    for (let start = 0; start < text.length;) {
      let end = start;
      let code = text.charCodeAt(end);
      while (code !== SPACE && code !== TIE && code !== LINE_FEED && ++end < text.length) code = text.charCodeAt(end);
      if (end === start) {
        items.push(
          code === TIE
            ? makeItem(run, stack.tie, NEVER, level)
            : makeItem(run, stack.space, code === SPACE ? PENALTY.space : FORCED, level),
        );
        start++;
        continue;
      }
      const word = text.slice(start, end);
      const simple = known?.get(word);
      if (simple) items.push(makeItem(run, simple, NEVER));
      else this.#divide(run, stack, word, level, items, run.breaks ? undefined : known);
      start = end;
    }

    const before = firstIndex > 0 ? items[firstIndex - 1] : undefined;
    const first = items[firstIndex];
    if (!before || !first || before.isSpace || first.isSpace || level + before.level > 0) return;
    const left = before.word;
    const right = first.word;
    if (left.face === right.face && before.size === first.size && left.text)
      first.kerning =
        right.face.kerning(left.text.charCodeAt(left.text.length - 1), right.text.charCodeAt(0)) * first.size;
  }

  /** A word that turns out to be one item in the main font is added to the `known` ones. */
  #divide(
    run: Run,
    stack: FontStack,
    word: string,
    level: number,
    items: Item[],
    known: Map<string, Word> | undefined,
  ): void {
    const segments = segmentsOf(word, run.breaks);
    if (segments) {
      for (const { text, penalty } of segments) this.word(run, stack, text, penalty, level, items);
      return;
    }
    const count = items.length;
    this.word(run, stack, word, NEVER, level, items);
    const only = items.length === count + 1 ? items[count] : undefined;
    if (known && known.size < MOST_SIMPLE_WORDS && only?.word.face === stack.main && only.size === run.size)
      known.set(only.word.text, only.word);
  }

  word(run: Run, stack: FontStack, text: string, penalty: number, level: number, items: Item[]): void {
    if (!text || text === '\u00a0' || (stack.coversAscii && !run.font.smallCaps && level === 0 && ASCII.test(text))) {
      items.push(makeItem(run, stack.main.shape(text), penalty));
      return;
    }
    let face: Face | undefined;
    let stretch = '';
    for (const cluster of text.match(CLUSTER) ?? []) {
      const next = this.#faceFor(cluster, stack, run.scope.lang, face);
      if (stretch && (next !== face || !next)) {
        this.#stretch(run, face, stretch, level, items);
        stretch = '';
      }
      face = next;
      stretch += cluster;
    }
    if (stretch) this.#stretch(run, face, stretch, level, items);
    const last = items.at(-1);
    if (last) last.penalty = penalty;
  }

  #faceFor(cluster: string, stack: FontStack, lang: string, current: Face | undefined): Face | undefined {
    const [base = '', ...marks] = cluster;
    if (INVISIBLE.test(base)) return current ?? stack.main;
    const face = stack.faceFor(base, lang);
    if (marks.length === 0 || (face && coversAll(face, cluster))) return face;
    return marks.map((mark) => stack.faceFor(mark, lang)).find((other) => other && coversAll(other, cluster)) ?? face;
  }

  #stretch(run: Run, face: Face | undefined, text: string, level: number, items: Item[]): void {
    if (!face) {
      this.#reportMissing(run, text);
      items.push(makeItem(run, withActualText(mathFace().shape(MISSING_BOX), text, true), NEVER, level));
    } else if (level % 2 === 1) items.push(makeItem(run, face.shape(text, 'rightToLeft'), NEVER, level));
    else if (!run.font.smallCaps) items.push(makeItem(run, face.shape(text), NEVER, level));
    else this.#smallCaps(run, face, text, level, items);
  }

  /** Where a font has no small capitals, its capitals are scaled down. */
  #smallCaps(run: Run, face: Face, text: string, level: number, items: Item[]): void {
    const lacks = (letter: string): boolean =>
      face.shape(letter, 'smallCaps').glyphs[0]?.id === face.shape(letter).glyphs[0]?.id;
    if (!(text.match(/\p{Ll}/gu) ?? []).some(lacks)) {
      items.push(makeItem(run, face.shape(text, 'smallCaps'), NEVER, level));
      return;
    }
    for (const part of text.split(/((?:\p{Ll}\p{M}*)+)/u).filter(Boolean)) {
      const isSmall = /^\p{Ll}/u.test(part);
      const word = isSmall ? withActualText(face.shape(part.toUpperCase()), part) : face.shape(part);
      items.push(makeItem(run, word, NEVER, level, run.size * (isSmall ? SYNTHETIC_CAPS_SCALE : 1)));
    }
  }

  #reportMissing(run: Run, text: string): void {
    const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const advice = hasEastAsian(text)
      ? 'Chinese, Japanese or Korean characters, so boxes are drawn; install Noto Serif CJK (fonts-noto-cjk on Debian)'
      : `"${text}" (U+${code}), so a box is drawn; install the Noto font for its script`;
    this.report.warnOnce({ key: keyOf(run.scope) }, `no font has ${advice}, or give a font that does`);
  }
}
