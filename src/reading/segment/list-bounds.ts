// Which items of a run belong to a reference list. Those for which no entry is found count too: the user must be told of each.
import { isDated, isLikelyReference, mayBeReference } from './reference-signs.js';
import { isMarkedAsEntry, type Run } from './series.js';
import type { Item } from '../recognise/reference.js';

/** How many odd paragraphs in a row, such as a subheading or the second line of an address, a list may have. */
const MOST_ODD = 2;
/** How many references in a row make a list that has neither a heading nor a known entry. */
const LEAST_UNANNOUNCED = 3;

const isEntry = ({ isTagged, matches }: Item): boolean => isTagged || matches.length > 0;
const isSureEntry = ({ isTagged, matches }: Item): boolean => isTagged || matches[0]?.isSure === true;

/** From the first known entry to the last, if those show that the run holds a list. */
function knownStretch(items: readonly Item[], isNamed: boolean): Item[] {
  const sure = items.filter(isSureEntry).length;
  const test = sure > 0 ? isSureEntry : isEntry;
  const first = items.findIndex(test);
  const last = items.findLastIndex(test);
  const isDense = sure * 2 > last - first && (sure > 1 || /^\s*\[/.test(items[first]?.passage.text ?? ''));
  return first >= 0 && (isNamed || isDense) ? items.slice(first, last + 1) : [];
}

/** The stretches in which items that belong follow each other closely. */
function stretchesOf(items: readonly Item[], belonging: ReadonlySet<Item>): Item[][] {
  const stretches: [first: number, last: number][] = [];
  for (const [index, item] of items.entries()) {
    if (!belonging.has(item)) continue;
    const stretch = stretches.at(-1);
    if (stretch && index - stretch[1] <= MOST_ODD + 1) stretch[1] = index;
    else stretches.push([index, index]);
  }
  return stretches.map(([first, last]) => items.slice(first, last + 1));
}

/** A list element is taken whole or not at all. Among paragraphs, prose may come before and after the references. */
export function listedItems(run: Run, items: readonly Item[]): Item[] {
  const isNamed = run.isAnnounced || items.some(({ element }) => isMarkedAsEntry(element));
  const known = new Set(knownStretch(items, isNamed));
  const looksListed = run.isAnnounced ? mayBeReference : isLikelyReference;
  const belonging = new Set(
    items.filter(
      (item) =>
        known.has(item) ||
        isMarkedAsEntry(item.element) ||
        (run.isAnnounced && isEntry(item)) ||
        looksListed(item.passage.text),
    ),
  );
  const isList = (stretch: readonly Item[]): boolean => {
    if (stretch.some((item) => known.has(item) || isMarkedAsEntry(item.element))) return true;
    const dated = stretch.filter((item) => belonging.has(item) && isDated(item.passage.text)).length;
    return dated >= (isNamed ? 1 : LEAST_UNANNOUNCED) && dated * 3 >= stretch.length;
  };
  return (run.isList ? [items] : stretchesOf(items, belonging)).filter(isList).flat();
}
