// Which items of a run belong to a reference list. Those for which no entry is found count too: the user must be told of each.
import { isLikelyReference, mayBeReference } from '../model/text/reference-signs.js';
import { isMarkedAsEntry, type Run } from './blocks.js';
import type { Item } from './items.js';

/** How many odd paragraphs in a row, such as a subheading or the second line of an address, a list may have. */
const MOST_ODD = 2;
/** How many references in a row make a list that has neither a heading nor a known entry. */
const LEAST_UNANNOUNCED = 3;

const isEntry = ({ isTagged, matches }: Item): boolean => isTagged || matches.length > 0;
const isSureEntry = ({ isTagged, matches }: Item): boolean => isTagged || matches[0]?.isSure === true;

/** From the first known entry to the last, if those show that the run holds a list. */
function knownStretch(items: readonly Item[], isNamed: boolean): readonly [first: number, last: number] | undefined {
  const sure = items.filter(isSureEntry).length;
  const test = sure > 0 ? isSureEntry : isEntry;
  const first = items.findIndex(test);
  const last = items.findLastIndex(test);
  const isDense = sure * 2 > last - first && (sure > 1 || /^\s*\[/.test(items[first]?.passage.text ?? ''));
  return first >= 0 && (isNamed || isDense) ? [first, last] : undefined;
}

/** The stretches in which items that belong follow each other closely. */
function stretchesOf(belongs: readonly boolean[]): { first: number; last: number; count: number }[] {
  const stretches: ReturnType<typeof stretchesOf> = [];
  for (const [index, isIn] of belongs.entries()) {
    if (!isIn) continue;
    const stretch = stretches.at(-1);
    if (stretch && index - stretch.last <= MOST_ODD + 1)
      Object.assign(stretch, { last: index, count: stretch.count + 1 });
    else stretches.push({ first: index, last: index, count: 1 });
  }
  return stretches;
}

/** A list element is taken whole or not at all. Among paragraphs, prose may come before and after the references. */
export function listedItems(run: Run, items: readonly Item[]): Item[] {
  const isNamed = run.isAnnounced || items.some(({ element }) => isMarkedAsEntry(element));
  const known = knownStretch(items, isNamed);
  const isKnown = (index: number): boolean => known !== undefined && index >= known[0] && index <= known[1];
  const belongs = items.map((item, index) => {
    const { element, passage } = item;
    if (isKnown(index) || isMarkedAsEntry(element)) return true;
    return run.isAnnounced ? isEntry(item) || mayBeReference(passage.text) : isLikelyReference(passage.text);
  });
  const least = isNamed ? 1 : LEAST_UNANNOUNCED;
  if (run.isList) {
    const count = belongs.filter(Boolean).length;
    return known || (count >= least && count * 2 >= items.length) ? [...items] : [];
  }
  return stretchesOf(belongs)
    .filter(({ first, last, count }) => count >= least || (known && first <= known[0] && last >= known[1]))
    .flatMap(({ first, last }) => items.slice(first, last + 1));
}
