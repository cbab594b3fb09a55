// Whether what has been cut from a run of rows is a list of references. The less a heading promises, the more it must show.
import {
  isDated,
  isDatedReference,
  isLikelyReference,
  mayBeReference,
  readsAsReference,
  startsWithName,
} from './reference-signs.js';
import { textOf } from './row.js';
import type { Item, Stretch } from './stretch.js';

/** How many references make a list that no heading announces. */
export const LEAST_UNANNOUNCED = 3;

type Test = (text: string, item: Item) => boolean;

const shareOf = (items: readonly Item[], test: Test): number =>
  items.filter((item) => test(textOf(item.rows), item)).length / (items.length || 1);

const isNamed: Test = (text, { label }) => isLikelyReference(text) || startsWithName(text.slice(label?.end));

/** A thesis may end with a report on plagiarism, whose "Primary sources" each have their share of the text, such as "<1%". */
function isSimilarityReport(items: readonly Item[]): boolean {
  const shares = items.flatMap(({ rows }) => textOf(rows).match(/(?:^|\s)<?\d{1,2} ?%(?![\dA-F]{2})/g) ?? []);
  return shares.length >= Math.max(3, items.length * 0.6);
}

/** Enough under a heading that announces references. */
export function isPlausible({ items, passedOver }: Stretch): boolean {
  const [first] = items;
  if (first?.rows[0]?.role === 'entry') return true;
  if (isSimilarityReport(items)) return false;
  const isCounted = first?.label?.shape === '[]' || first?.label?.number !== undefined;
  const isDatedEnough = isCounted || shareOf(items, (text) => isDated(text) || startsWithName(text)) >= 0.3;
  if (!first?.label && shareOf(items, (text) => mayBeReference(text) || startsWithName(text)) === 0) return false;
  const isMostly = first?.label !== undefined || passedOver.length <= items.length / 2 + 2;
  return (
    isDatedEnough &&
    isMostly &&
    shareOf(items, (text, { label }) => label?.shape === '[]' || readsAsReference(text.slice(label?.end))) >= 0.4
  );
}

/** Enough under a subheading that says nothing of references. */
export function isConvincing(stretch: Stretch): boolean {
  const { items } = stretch;
  const share = shareOf(items, (text, { label }) => isDatedReference(text.slice(label?.end)));
  return (items.length > 1 || shareOf(items, isNamed) > 0) && isPlausible(stretch) && share >= 0.6;
}

/** Enough with no heading at all. */
export function isEvident(stretch: Stretch): boolean {
  return (
    stretch.items.length >= LEAST_UNANNOUNCED &&
    isConvincing(stretch) &&
    shareOf(stretch.items, (text, item) => isNamed(text, item) || (item.label?.shape === '[]' && isDated(text))) >= 0.4
  );
}

/** Enough for a file that is nothing else. The lines of a log have brackets too, and a recipe has numbers. */
export function hasDatesOrNames({ items }: Stretch): boolean {
  return shareOf(items, (text, item) => isDated(text) || isNamed(text, item)) >= 0.3;
}

/** Enough for a short list beside a long one. A chapter on method may have a section "Sources" too. */
export function isBeyondDoubt(items: readonly Item[]): boolean {
  return shareOf(items, (text, item) => isDated(text) && (isNamed(text, item) || item.label?.shape === '[]')) >= 0.5;
}
