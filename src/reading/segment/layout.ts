// What the places of a list's rows say of each: whether it is indented, has a gap above it, or follows a short line.
import { mayEndReference } from './reference-signs.js';
import { quantile, type Row } from './row.js';

/** A cue holds for a row, fails, or cannot be told, as a gap cannot at the top of a column. */
export type Cue = (boolean | undefined)[];

/** In ems. Less than this is the unevenness of letters that protrude. */
const LEAST_INDENT = 0.45;
const LEAST_GAP = 0.15;
/** No one wraps typed text at more letters than this. */
const LONGEST_WRAPPED = 170;

function byColumn(rows: readonly Row[]): Map<number, Row[]> {
  const columns = new Map<number, Row[]>();
  for (const row of rows) {
    const column = columns.get(row.column) ?? [];
    columns.set(row.column, column);
    column.push(row);
  }
  return columns;
}

/** A column whose rows all start alike may have only first lines or only later ones. It takes the margin of a column at its place. */
export function atMargin(rows: readonly Row[]): Cue {
  const margins = new Map<number, number>();
  const answers = new Map<number, boolean>();
  for (const [column, members] of byColumn(rows)) {
    const margin = members.reduce((least, { left }) => Math.min(least, left), Infinity);
    if (!members.some(({ left, size }) => left > margin + size * LEAST_INDENT)) continue;
    margins.set(column, margin);
    for (const { left, size } of members) answers.set(Math.round(left), left <= margin + size * LEAST_INDENT);
  }
  return rows.map(({ column, left, size }) => {
    const margin = margins.get(column);
    return margin === undefined ? answers.get(Math.round(left)) : left <= margin + size * LEAST_INDENT;
  });
}

/** The distance between two lines of one reference. */
export function pitchOf(rows: readonly Row[]): number {
  const drops = rows.flatMap(({ drop = 0, size }) => (drop > size * 0.8 ? drop : []));
  return quantile(drops, 0.15) ?? Infinity;
}

export function afterGap(rows: readonly Row[]): Cue {
  const pitch = pitchOf(rows.slice(1));
  const excesses = rows.slice(1).flatMap(({ drop = 0, size }) => (drop > pitch + size * LEAST_GAP ? drop - pitch : []));
  // A line with a taller font drops a little more too, but by far less than the list's usual gap.
  const slack = (quantile(excesses, 0.7) ?? 0) * 0.25;
  const cue = rows.map(({ drop, size, isTyped }, index) => {
    if (drop === undefined) return undefined;
    const least = drop - Math.max(size * LEAST_GAP, slack);
    if (least <= pitch) return false;
    // Where no row nearby is closer, either each reference has one line or the spacing has changed.
    const nearby = rows.slice(Math.max(0, index - 2), index + 3);
    return isTyped === true || nearby.some((row) => row.drop !== undefined && row.drop < least) || undefined;
  });
  return cue.includes(true, 1) ? cue : [];
}

/** The first word would have fitted on the line before, so something else has ended that line. */
export function afterShortLine(rows: readonly Row[]): Cue {
  const edges = new Map<number, number>();
  for (const [column, members] of byColumn(rows)) {
    edges.set(
      column,
      quantile(
        members.map(({ right }) => right),
        members.length > 10 ? 0.9 : 1,
      ) ?? 0,
    );
  }
  return rows.map(({ firstWordWidth, size }, index) => {
    const before = rows[index - 1];
    return before && before.right + firstWordWidth + size < (edges.get(before.column) ?? 0);
  });
}

export function inNewBlock(rows: readonly Row[]): Cue {
  return rows.map(({ block, column }, index) => {
    const before = rows[index - 1];
    if (!block || !before?.block) return undefined;
    // Some producers end every element with its page.
    return block === before.block ? false : column === before.column || mayEndReference(before.text) || undefined;
  });
}

/** Typed lines are wrapped if many of them are about as long as the longest, and stop in mid-sentence. */
export function isWrapped(rows: readonly Row[]): boolean {
  if (!rows[0]?.isTyped) return true;
  const width =
    quantile(
      rows.map(({ right }) => right),
      0.9,
    ) ?? 0;
  const cut = rows.filter(({ text, right }) => right > width * 0.7 && !mayEndReference(text));
  return width < LONGEST_WRAPPED && cut.length > rows.length * 0.15;
}
