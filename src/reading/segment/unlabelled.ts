// The references of a list without labels, up to the next heading or to where prose takes over.
import {
  isDated,
  isPunctuatedAsReference,
  mayBeReference,
  startsWithDitto,
  startsWithName,
} from './reference-signs.js';
import { asidesIn, isHeading, startsBackMatter, type Setting } from './row-kinds.js';
import { textOf, type Row } from './row.js';
import { startsIn } from './starts.js';
import { cutBefore, leftOut, type Stretch } from './stretch.js';

/** So many letters more of prose than of references end a list. A line that shows a reference vouches for two lines beside it. */
const MOST_PROSE = 1500;
const VOUCHED_FOR = 200;
const LONGEST_WITH_NAMES = 3000;

const showsReference = ({ text, role }: Row): boolean =>
  role === 'entry' || startsWithName(text) || (isDated(text) && isPunctuatedAsReference(text));

function endOf(rows: readonly Row[], from: number, to: number, setting: Setting): number {
  let prose = 0;
  for (let index = from; index < to; index++) {
    const row = rows[index];
    if (!row || prose > MOST_PROSE || (index > from && (isHeading(rows, index, setting) || startsBackMatter(row)))) return index;
    const { length } = row.text;
    prose = showsReference(row) ? Math.max(0, prose - Math.max(length, VOUCHED_FOR)) : prose + Math.max(length, 30);
  }
  return to;
}

/** Several sentences with hardly any punctuation. A long title and a publisher's name are fewer words. */
export function isProse(text: string): boolean {
  if (
    mayBeReference(text) ||
    startsWithDitto(text) ||
    (startsWithName(text) && isDated(text) && text.length < LONGEST_WITH_NAMES)
  )
    return false;
  const hasDateNearEdge = isDated(text.slice(0, 60)) || isDated(text.slice(-60));
  return text.length > (hasDateNearEdge ? 400 : 150);
}

export function isReference(rows: readonly Row[]): boolean {
  const text = textOf(rows);
  if (!/\p{L}/u.test(text)) return false;
  return (
    rows[0]?.role === 'entry' ||
    mayBeReference(text) ||
    ((isDated(text) || startsWithName(text)) && !isProse(text) && /\S\s\S.*\s\S|[。，．]/.test(text.slice(0, 200)))
  );
}

export function unlabelledStretch(rows: readonly Row[], from: number, to: number, setting: Setting): Stretch {
  const end = endOf(rows, from, to, setting);
  const span = rows.slice(from, end);
  const asides = asidesIn(span, setting);
  const own = span.filter((_, index) => !asides[index]);
  const starts = startsIn(own);
  const runs = cutBefore(own, (index) => starts[index]);
  const isSure = (run: readonly Row[]): boolean => {
    const text = textOf(run);
    return (
      isReference(run) && (isDated(text) || startsWithName(text) || startsWithDitto(text) || run[0]?.role === 'entry')
    );
  };
  // At the edges a doubtful run counts only beside a sure one, since an introduction or a declaration may stand there.
  const [first, last] = [runs.findIndex(isSure), runs.findLastIndex(isSure)];
  const listed = runs.filter((run, index) => {
    if (first < 0) return isReference(run);
    if (index < first - 1 || index > last + 1) return false;
    if (index < first || index > last) return isReference(run) && !textOf(run).endsWith(':');
    return /\p{L}/u.test(textOf(run)) && !isProse(textOf(run));
  });
  const lastRow = listed.at(-1)?.at(-1);
  const within = span.slice(0, lastRow ? span.indexOf(lastRow) + 1 : 0);
  return { items: listed.map((run) => ({ rows: run })), passedOver: leftOut(within, new Set(listed.flat())), end };
}
