// Decides how a document cites its labelled works. Every notation is tried on the whole text, and the one that reaches the works
// is the document's. So "(3)" is a citation in one thesis, and an equation in another.
import { betweenSlashes, inParentheses, inSquareBrackets, ROUND, SQUARE } from './bracketed.js';
import type { Found, ListedWork } from './citation.js';
import { isTypewritten } from './code.js';
import { LabelledWorks } from './labelled.js';
import type { Lists } from './lists.js';
import type { NumberGroup } from './number-groups.js';
import { NumberedWorks } from './numbered.js';
import type { Prose } from './prose.js';
import { raisedNumbers } from './raised.js';

/** A notation that has other uses is the document's only if it reaches this share of the labelled works, and two at least. */
const LEAST_REACH = 0.25;
/** And only if this share of its numbers have entries. Marks of footnotes go on counting where the list ends. */
const LEAST_LISTED = 0.75;

/** How many works some citations name. */
export const reachOf = (found: readonly Found[]): number => new Set(found.flatMap(({ works }) => works)).size;

/** Tables are full of "(1, 3, 5)", and notes of "§ 4 (2)" and of editions such as "Law²", so neither is evidence. */
const isInProse = ({ prose }: { readonly prose: Prose }): boolean => prose.kind !== 'cell' && prose.kind !== 'note';
const reachInProse = (found: readonly Found[]): number => reachOf(found.filter(isInProse));

/** Square brackets, unless a notation that has other uses too reaches far more works, and more than names do. */
function chosen(square: Found[], others: () => Found[][], count: number, byNames: number): Found[] {
  if (reachOf(square) >= count / 2) return square;
  const best = others().reduce((a, b) => (reachInProse(b) > reachInProse(a) ? b : a));
  if (reachInProse(best) >= Math.max(2, count * LEAST_REACH, reachOf(square) * 2, byNames + 1)) return best;
  // Where names and years do the citing, a stray "[2]" is something else.
  return reachOf(square) * 4 >= byNames ? square : [];
}

function byNumbers(texts: readonly Prose[], works: NumberedWorks, isTyped: boolean, byNames: number): Found[] {
  const ifListed = (groups: readonly NumberGroup[]): Found[] => {
    const found = works.citationsOf(groups);
    const listed = found.filter((citation) => isInProse(citation) && citation.works.length > 0);
    return listed.length >= groups.filter(isInProse).flatMap(({ numbers }) => numbers).length * LEAST_LISTED
      ? found
      : [];
  };
  const others = (): Found[][] =>
    [inParentheses(texts, isTyped), betweenSlashes(texts, isTyped), raisedNumbers(texts)].map(ifListed);
  return chosen(works.citationsOf(inSquareBrackets(texts, isTyped)), others, works.count, byNames);
}

function byCodes(texts: readonly Prose[], works: LabelledWorks, isTyped: boolean): Found[] {
  const others = (): Found[][] => [works.citationsOf(texts, ROUND, isTyped)];
  return [...chosen(works.citationsOf(texts, SQUARE, isTyped), others, works.count, 0), ...works.withTitles(texts)];
}

/** `byNames` is the number of works that are cited by their authors. */
export function byLabels(
  texts: readonly Prose[],
  works: readonly ListedWork[],
  lists: Lists,
  byNames: number,
): Found[] {
  const numbered = new NumberedWorks(works, lists);
  const labelled = new LabelledWorks(works, lists);
  const isTyped = isTypewritten(texts);
  return [
    ...(numbered.count > 0 ? byNumbers(texts, numbered, isTyped, byNames) : []),
    ...(labelled.count > 0 ? byCodes(texts, labelled, isTyped) : []),
  ];
}
