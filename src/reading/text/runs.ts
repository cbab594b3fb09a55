// Gathers a page's glyphs into runs: stretches of a line with no gap as wide as that between two columns.
import type { Glyph } from '../../pdf/read/glyphs.js';
import { LEAST_SPACE, MOST_RISE } from '../../pdf/read/pen.js';
import { bandsOf, commonest, type Box } from './bands.js';

/** A glyph that leaves a mark. A drawn space is only noted, since rows of them may fill any gap. */
export interface Letter {
  readonly glyph: Glyph;
  text: string;
  isAfterSpace: boolean;
}

export interface Run extends Box {
  /** From left to right. */
  readonly letters: readonly Letter[];
  /** Its place in the order of painting. */
  readonly order: number;
}

/** In ems. LaTeX parts columns of 12-point type by 10 points. TeX moves back by a whole letter to put an accent under it. */
const MOST = { gap: 0.7, stepBack: 1.1 };
/** Text of more than so many times the size of its neighbour is no part of it. */
const SIZE_RATIO = 2.2;
const NEAR_IN_ORDER = 3;
const LONG_RUN = 15;

const isAlike = (a: Box, b: Box): boolean => a.size < b.size * SIZE_RATIO && b.size < a.size * SIZE_RATIO;
export const isAccent = (text: string): boolean => text > '\u005d' && /^[\p{M}\p{Sk}ˆˇˉ~]$/u.test(text);

function follows(previous: Glyph, glyph: Glyph): boolean {
  const em = Math.max(previous.size, glyph.size);
  const gap = glyph.left - previous.right;
  if (gap > MOST.gap * em || Math.abs(glyph.baseline - previous.baseline) > MOST_RISE * em) return false;
  if (!isAlike(previous, glyph)) return false;
  if (glyph.left > previous.left + 0.1 * (previous.right - previous.left)) return true;
  if (isAccent(glyph.text) || isAccent(previous.text)) return gap > -MOST.stepBack * em;
  return gap > -0.01 * em;
}

function runOf(letters: readonly Letter[], order: number): Run {
  let [left, right] = [Infinity, -Infinity];
  for (const { glyph } of letters) {
    left = Math.min(left, glyph.left);
    right = Math.max(right, glyph.right);
  }
  const size = commonest(letters, ({ glyph }) => glyph.size) ?? 0;
  const usual = letters.find(({ glyph, text }) => glyph.size === size && !isAccent(text)) ?? letters[0];
  return { letters, order, left, right, size, baseline: usual?.glyph.baseline ?? 0 };
}

function paintedRuns(glyphs: readonly Glyph[]): Run[] {
  const runs: Letter[][] = [];
  let previous: Glyph | undefined;
  let isAfterSpace = false;
  for (const glyph of glyphs) {
    const text = glyph.text.trim();
    if (!text) isAfterSpace ||= glyph.text !== '';
    else {
      const letter = { glyph, text, isAfterSpace: isAfterSpace || !glyph.text.startsWith(text) };
      if (previous && follows(previous, glyph)) runs.at(-1)?.push(letter);
      else runs.push([{ ...letter, isAfterSpace: false }]);
      isAfterSpace = !glyph.text.endsWith(text);
      previous = glyph;
    }
  }
  return runs.map(runOf);
}

/** Runs that touch are one, in whatever order they are painted. What is painted twice, for a shadow or for weight, counts once. */
function merged(runs: readonly Run[]): readonly Run[] {
  if (runs.length === 1) return runs;
  const letters: Letter[] = [];
  let collisions = 0;
  const middleOf = ({ glyph }: Letter): number => (glyph.left + glyph.right) / 2;
  for (const letter of runs.flatMap((run) => run.letters).sort((a, b) => middleOf(a) - middleOf(b))) {
    const last = letters.at(-1);
    const isOver = last && middleOf(letter) - middleOf(last) <= 0.4 * (last.glyph.right - last.glyph.left);
    if (isOver && last.text === letter.text) continue;
    if (isOver && !isAccent(letter.text) && !isAccent(last.text)) collisions++;
    letters.push(letter);
  }
  // Different texts on top of each other would be shuffled together.
  if (collisions > 2 + letters.length / 50) return runs;
  return [
    runOf(
      letters,
      runs.reduce((first, { order }) => Math.min(first, order), Infinity),
    ),
  ];
}

/** Runs that are painted far apart in time may be of two columns, of which the left has a line that is too long. */
function touches(run: Run, reaching: Run): boolean {
  const em = Math.max(run.size, reaching.size);
  const gap = run.left - reaching.right;
  if (!isAlike(run, reaching) || gap > MOST.gap * em) return false;
  if (Math.abs(run.order - reaching.order) <= NEAR_IN_ORDER || run.right < reaching.right + LEAST_SPACE * em)
    return true;
  const isRepeated = run.left - reaching.left < em;
  const isRestOfWord =
    Math.abs(gap) < LEAST_SPACE * em && Math.min(run.letters.length, reaching.letters.length) < LONG_RUN;
  return run.size === reaching.size && (isRepeated || isRestOfWord);
}

export function runsOf(glyphs: readonly Glyph[]): Run[] {
  return bandsOf(paintedRuns(glyphs)).flatMap((band) => {
    const groups: Run[][] = [];
    let reaching: Run | undefined;
    for (const run of band) {
      const isJoined = reaching && touches(run, reaching);
      if (isJoined) groups.at(-1)?.push(run);
      else groups.push([run]);
      if (!reaching || !isJoined || run.right > reaching.right) reaching = run;
    }
    return groups.flatMap(merged);
  });
}
