// Both the pages' geometry and the tags say where the references are. This decides between them where they disagree.
import type { PrintedReference } from '../../reading/recognise/find-entries.js';
import { COVERAGE, coverageOf } from '../../reading/recognise/identify.js';
import type { FoundReference } from '../../reading/segment/found.js';
import { hasAddress, isLikelyReference, mayBeReference } from '../../reading/segment/reference-signs.js';
import { isOwnList } from '../../reading/segment/series.js';
import { isNoteParagraph } from '../../reading/text/note-paragraphs.js';
import { nodeRange, nodesIn, roleOf, roleOfNode, type TextNode } from '../../reading/text/passage.js';
import { firstAfter, overlap, type Range } from '../../reading/text/printed-text.js';
import { NOTES } from '../../reading/text/roles.js';
import { parsedNames } from '../../tagging/v2/parsed.js';
import type { Flow, ReferenceSpan } from './flow.js';

/** The list items or paragraphs that the tags alone give for one list. */
export interface TaggedSeries {
  readonly references: readonly PrintedReference[];
  readonly isAnnounced: boolean;
}

/** An element that may be one reference. */
interface Tagged extends Range {
  readonly reference: PrintedReference;
}

export interface Reconciled {
  /** In the order of the flow. No two overlap. */
  readonly spans: readonly ReferenceSpan[];
  /** What stands in a list or just beside it, and is taken for no reference though it may be one. */
  readonly passedOver: readonly FoundReference[];
}

const LEAST_ENDNOTES = 3;

const isEntry = (node: TextNode): boolean => roleOfNode(node) === 'BibEntry';

/** bibtag or the producer has said that it is one reference, and not more or less. */
const isDeclared = ({ isTagged, passage }: PrintedReference): boolean =>
  isTagged || nodesIn(passage.root, isEntry).length > 0;

/** All its text is that of one entry. Two references that share a paragraph look like a set, so a set does not count. */
const isOneEntry = ({ matches: [match] }: PrintedReference): boolean =>
  match?.isSure === true &&
  match.alignments.every((found, index) => index === 0 && coverageOf(found) >= COVERAGE.whole);

/** Word makes an item of the second line of a reference too, if that starts like a label, as "https://example.org/2020-" does. */
function isLabelledItem({ passage: { text, bodyStart } }: PrintedReference): boolean {
  return bodyStart > 0 && !hasAddress(text.slice(0, bodyStart));
}

/** An element that the geometry does not account for may still show itself to be a reference. */
const standsAlone = ({ element, passage }: PrintedReference): boolean =>
  roleOf(element) === 'LI' || isLikelyReference(passage.text);

/** An address that has a paragraph to itself, with a date of access perhaps, is the rest of the reference above. */
const startsAnew = (text: string): boolean =>
  isLikelyReference(text) && !/^[^\p{L}\p{N}]*(?:https?:|www\.)/u.test(text);

const keyOf = ({ matches }: PrintedReference): string | undefined => matches[0]?.alignments[0]?.entry.key;

/** Such an address matches by itself the entry that the paragraph above does. */
const isAddressOf = (above: PrintedReference, other: PrintedReference): boolean =>
  keyOf(other) !== undefined && keyOf(other) === keyOf(above) && !isDeclared(other) && !startsAnew(other.passage.text);

/** A footnote may have a whole reference, and a list from bibtag needs nothing. */
function isOutsideLists({ element }: TextNode): boolean {
  return element !== undefined && (NOTES.has(roleOf(element)) || isNoteParagraph(element) || isOwnList(element));
}

const isParsedEntry = ({ element }: TextNode): boolean => parsedNames(element?.properties.values).length > 0;

/** For each of some ranges, those of the others that overlap it. Both are in order. */
function overlapping<Other extends Range>(ranges: readonly Range[], others: readonly Other[]): Other[][] {
  let first = 0;
  return ranges.map((range) => {
    while ((others[first]?.end ?? Infinity) <= range.start) first++;
    let limit = first;
    while ((others[limit]?.start ?? Infinity) < range.end) limit++;
    return others.slice(first, limit).filter((other) => overlap(other, range));
  });
}

const inOrder = <Some extends Range>(ranges: readonly Some[]): Some[] => ranges.toSorted((a, b) => a.start - b.start);

/** Tells whether a range starts in a note or in a list of bibtag's. Word sets a list that is made of endnotes as one note. */
function outsideListsOf(flow: Flow, onPages: readonly ReferenceSpan[]): (range: Range) => boolean {
  const labelled = inOrder(onPages.filter(({ isAnnounced, wording }) => isAnnounced && wording.label));
  const nodes = nodesIn(flow.root, isOutsideLists);
  const spansOf = overlapping(nodes, labelled);
  const outside = nodes.filter(
    (node, index) => !NOTES.has(roleOfNode(node)) || (spansOf[index]?.length ?? 0) < LEAST_ENDNOTES,
  );
  return ({ start }) => (outside[firstAfter(outside, start)]?.start ?? Infinity) <= start;
}

function rangeOfElement(reference: PrintedReference, { nodes }: Flow): Tagged[] {
  const first = nodes.get(reference.element);
  const last = nodes.get((reference.rest ?? reference).element);
  return first && last && last.end > first.start ? [{ start: first.start, end: last.end, reference }] : [];
}

/** The spans that cut no trusted element, and join none to another reference. `isSettled` says that no new ones are wanted. */
function acceptedSpans(
  spans: readonly ReferenceSpan[],
  tagged: readonly Tagged[],
  flow: Flow,
  isSettled: boolean,
): ReferenceSpan[] {
  const covers = (outer: Range, inner: Range): boolean =>
    !flow.hasLetters(inner.start, outer.start) && !flow.hasLetters(outer.end, inner.end);
  const spansOf = overlapping(tagged, spans);
  const trusted = new Set(
    tagged.filter(({ reference }, index) => {
      // A tagger that works from the page may put several labelled references into one item.
      const labels = spansOf[index]?.filter(({ wording }) => wording.label).length ?? 0;
      return (
        isDeclared(reference) || isOneEntry(reference) || (!flow.isGuessed && isLabelledItem(reference) && labels < 2)
      );
    }),
  );
  const taggedOf = overlapping(spans, tagged);
  return spans.filter((span, index) => {
    const elements = taggedOf[index] ?? [];
    const [sure, ...others] = elements.filter((element) => trusted.has(element));
    if (!sure) return !isSettled || elements.some(({ reference }) => reference.matches.length > 0);
    if (others.some((other) => !isAddressOf(sure.reference, other.reference)) || !covers(span, sure)) return false;
    if (isDeclared(sure.reference)) return covers(sure, span);
    // A span may add what is no reference by itself, such as an address in the next paragraph.
    return elements.every((element) => element === sure || !startsAnew(element.reference.passage.text));
  });
}

export function reconcile(
  onPages: readonly ReferenceSpan[],
  inTags: readonly TaggedSeries[],
  flow: Flow,
  wordingOf: (reference: PrintedReference) => FoundReference,
): Reconciled {
  const isOutside = outsideListsOf(flow, onPages);
  const located = inOrder(onPages).filter(
    (span, index, all) => span.start >= (all[index - 1]?.end ?? 0) && !isOutside(span),
  );
  const elements = inTags.flatMap(({ references }) =>
    references.flatMap((reference) => rangeOfElement(reference, flow)),
  );
  const tagged = inOrder(elements.filter((element) => !isOutside(element)));
  // Our own tags change what the geometry makes of the text around them, so a second run leaves that as the first did.
  const isSettled = nodesIn(flow.root, isParsedEntry).length > 0;
  const accepted = acceptedSpans(located, tagged, flow, isSettled);

  const claims = overlapping(tagged, accepted);
  const claimed = new Set(tagged.flatMap(({ reference }, index) => (claims[index]?.length ? reference : [])));
  const isList = ({ references, isAnnounced }: TaggedSeries): boolean =>
    isAnnounced || references.some((reference) => claimed.has(reference) || reference.matches.length > 0);
  const listed = new Set(inTags.filter(isList).flatMap(({ references }) => references));
  const isTaken = ({ reference }: Tagged): boolean =>
    isDeclared(reference) ||
    reference.matches.length > 0 ||
    (!isSettled && !flow.isGuessed && listed.has(reference) && standsAlone(reference));
  const unclaimed = tagged.filter(({ reference }) => !claimed.has(reference));
  const added = unclaimed.filter(isTaken).map(({ start, end, reference }): ReferenceSpan => {
    const label = nodeRange(reference.passage, { start: 0, end: reference.start });
    return { start, end, bodyStart: start + label.end, wording: wordingOf(reference) };
  });
  const spans = inOrder([...accepted, ...added]);
  const pages = new Set(spans.map(({ wording }) => wording.page));
  return {
    spans,
    passedOver: unclaimed
      .filter((element) => !isTaken(element) && mayBeReference(element.reference.passage.text))
      .map(({ reference }) => wordingOf(reference))
      .filter(({ page }) => pages.has(page)),
  };
}
