// Finds the citations in a document's running text. Every notation is tried on the whole document, and how many of the listed
// works it reaches says whether the document cites that way. So "(3)" is a citation in one thesis, and an equation in another.
import { groupBy } from '../../../support/group-by.js';
import type { RunningText } from '../../text/running-text.js';
import { byAuthorAndYear } from './author-year.js';
import { betweenSlashes, inParentheses, inSquareBrackets, ROUND, SQUARE } from './bracketed.js';
import type { Citation, Found, ListedWork } from './citation.js';
import { isTypewritten } from './code.js';
import { LabelledWorks } from './labelled.js';
import { Lists } from './lists.js';
import { NumberedWorks } from './numbered.js';
import { firstAfter, Prose, touches } from './prose.js';
import { raisedNumbers } from './raised.js';

/** A notation that has other uses is the document's only if it reaches this share of the labelled works, and two at least. */
const LEAST_REACH = 0.3;

const reachOf = (found: readonly Found[]): number =>
  new Set(found.flatMap(({ works, implied = [] }) => [...works, ...implied])).size;

/** Square brackets, unless a notation that has other uses too reaches far more works, and more than names do. */
function chosen(square: Found[], others: () => Found[][], count: number, byNames: number): Found[] {
  if (reachOf(square) >= count / 2) return square;
  const best = others().reduce((a, b) => (reachOf(b) > reachOf(a) ? b : a));
  if (reachOf(best) >= Math.max(2, count * LEAST_REACH, reachOf(square) * 2, byNames + 1)) return best;
  // Where names and years do the citing, a stray "[2]" is something else.
  return reachOf(square) * 4 >= byNames ? square : [];
}

function byLabels(texts: readonly Prose[], works: readonly ListedWork[], lists: Lists, byNames: number): Found[] {
  const numbered = new NumberedWorks(works, lists);
  const labelled = new LabelledWorks(works, lists);
  const isTyped = isTypewritten(texts);
  const byNumber = (): Found[] =>
    chosen(
      numbered.citationsOf(inSquareBrackets(texts, isTyped)),
      () =>
        [inParentheses(texts, isTyped), betweenSlashes(texts, isTyped), raisedNumbers(texts)].map((groups) =>
          numbered.citationsOf(groups),
        ),
      numbered.count,
      byNames,
    );
  const byCode = (): Found[] =>
    chosen(
      labelled.citationsOf(texts, SQUARE, isTyped),
      () => [labelled.citationsOf(texts, ROUND, isTyped)],
      labelled.count,
      0,
    );
  return [...(numbered.count > 0 ? byNumber() : []), ...(labelled.count > 0 ? byCode() : [])];
}

/** natbib links the names and the year apart. The citation is then the year's link. */
function withinOneLink({ prose, ...citation }: Found): Citation {
  const { links } = prose;
  const first = firstAfter(links, citation.start);
  const last = links.slice(first, first + 9).findLast(({ start }) => start < citation.end);
  if (!last || last === links[first]) return citation;
  return { ...citation, start: last.start, end: Math.min(last.end, citation.end) };
}

const byStart = (a: Citation, b: Citation): number => a.start - b.start;

/** In "Ash (2004) [3]", the label is the citation. */
const LABEL_FOLLOWS = 4;

function merged(labels: readonly Found[], names: readonly Found[]): Citation[] {
  const sorted = labels.toSorted(byStart);
  const apart = names.filter(({ start, end }) => !touches(sorted, { start, end: end + LABEL_FOLLOWS }));
  const all = [...sorted, ...apart].sort(byStart);
  return all.filter(({ start }, index) => start >= (all[index - 1]?.end ?? 0)).map(withinOneLink);
}

/** The citations of each text, sorted and apart. Their ranges count in the text of its passage. */
export function findCitations(texts: readonly RunningText[], works: readonly ListedWork[]): Citation[][] {
  if (works.length === 0) return texts.map(() => []);
  const prose = texts.map((text, index) => new Prose(text, index));
  const lists = new Lists(works);
  const named = byAuthorAndYear(prose, works, lists);
  const labelled = byLabels(prose, works, lists, reachOf(named));
  // Only where names and years do the citing is one without an entry a fault.
  const citesByName = reachOf(named) > reachOf(labelled);
  const names = groupBy(
    named.filter((citation) => citesByName || citation.works.length === 1),
    (citation) => citation.prose,
  );
  const labels = groupBy(labelled, (citation) => citation.prose);
  return prose.map((text) => merged(labels.get(text) ?? [], names.get(text) ?? []));
}
