// The references of a list without labels, up to the next heading or to where prose takes over.
import {
  isDated,
  isPunctuatedAsReference,
  readsAsReference,
  isProse,
  startsWithDitto,
  startsWithName,
} from './reference-signs.js';
import { asidesIn, isHeading, startsBackMatter, type Setting } from './row-kinds.js';
import { textOf, type Row } from './row.js';
import { withoutProse } from './sequel.js';
import { startsIn } from './starts.js';
import { cutBefore, leftOut, type Stretch } from './stretch.js';

/** So many letters more of prose than of references end a list. A line that shows a reference vouches for two lines beside it. */
const MOST_PROSE = 1500;
const VOUCHED_FOR = 200;
const MOST_ROWS = 8;

const showsReference = ({ text, role }: Row): boolean =>
  role === 'entry' || startsWithName(text) || (isDated(text) && isPunctuatedAsReference(text));

function endOf(rows: readonly Row[], from: number, to: number, setting: Setting): number {
  let prose = 0;
  for (let index = from; index < to; index++) {
    const row = rows[index];
    if (!row || prose > MOST_PROSE || (index > from && (isHeading(rows, index, setting) || startsBackMatter(row))))
      return index;
    const { length } = row.text;
    prose = showsReference(row) ? Math.max(0, prose - Math.max(length, VOUCHED_FOR)) : prose + Math.max(length, 30);
  }
  return to;
}

function isReference(rows: readonly Row[]): boolean {
  const text = textOf(rows);
  return rows[0]?.role === 'entry' ? /\p{L}/u.test(text) : readsAsReference(text);
}

function isSure(run: readonly Row[]): boolean {
  const text = textOf(run);
  return (
    isReference(run) && (isDated(text) || startsWithName(text) || startsWithDitto(text) || run[0]?.role === 'entry')
  );
}

/** An introduction or a declaration may stand at the edges, so there a doubtful run counts only if references adjoin it. */
function listedAmong(runs: readonly (readonly Row[])[]): (readonly Row[])[] {
  let [first, last] = [runs.findIndex(isSure), runs.findLastIndex(isSure)];
  if (first < 0) return runs.filter(isReference);
  const adjoins = (run: readonly Row[] | undefined): boolean =>
    run !== undefined && isReference(run) && !textOf(run).endsWith(':');
  while (adjoins(runs[first - 1])) first--;
  while (adjoins(runs[last + 1])) last++;
  return runs
    .slice(first, last + 1)
    .filter((run) => isReference(run) || (/\p{L}/u.test(textOf(run)) && !isProse(textOf(run))));
}

export function unlabelledStretch(rows: readonly Row[], from: number, to: number, setting: Setting): Stretch {
  const end = endOf(rows, from, to, setting);
  const span = rows.slice(from, end);
  const asides = asidesIn(span, setting);
  const own = span.filter((_, index) => !asides[index]);
  const starts = startsIn(own);
  const listed = listedAmong(cutBefore(own, (index) => starts[index]).map(withoutProse));
  const lastRow = listed.at(-1)?.at(-1);
  const after = lastRow ? span.indexOf(lastRow) + 1 : 0;
  // A few rows before the next heading may be references that were not recognised. Many are the text that follows the list.
  const within = lastRow && span.length - after <= MOST_ROWS ? span : span.slice(0, after);
  return { items: listed.map((run) => ({ rows: run })), passedOver: leftOut(within, new Set(listed.flat())), end };
}
