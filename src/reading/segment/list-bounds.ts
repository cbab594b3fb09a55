// Which segments of a series belong to a reference list. Those that match no entry count too: the user must be told of each.
import { isDated, isLikelyReference, mayBeReference } from './reference-signs.js';
import { isMarkedAsEntry, type Series } from './series.js';
import type { Segment } from './segment.js';

/** How many odd paragraphs in a row, such as a subheading or the second line of an address, a list may have. */
const MOST_ODD = 2;
/** How many references in a row make a list that has neither a heading nor a known entry. */
const LEAST_UNANNOUNCED = 3;

/** What recognising has made of a segment. A `possible` reference has an entry's title and names, but a sentence may have those too. */
type Certainty = 'sure' | 'possible' | 'unknown';

/**
 * The segments from the first recognised reference to the last. Without a heading or a producer's mark (`isNamed`), most of
 * them must be sure, and a lone one needs a label in brackets.
 */
function knownStretch<Member extends Segment>(
  segments: readonly Member[],
  certaintyOf: (segment: Member) => Certainty,
  isNamed: boolean,
): Member[] {
  const certainties = segments.map(certaintyOf);
  const sure = certainties.filter((certainty) => certainty === 'sure').length;
  const best = sure > 0 ? 'sure' : 'possible';
  const first = certainties.indexOf(best);
  const last = certainties.lastIndexOf(best);
  const isDense = sure * 2 > last - first && (sure > 1 || /^\s*\[/.test(segments[first]?.passage.text ?? ''));
  return first >= 0 && (isNamed || isDense) ? segments.slice(first, last + 1) : [];
}

/** The stretches in which no more than `MOST_ODD` segments lie between two that belong to a list. */
function stretchesOf<Member>(segments: readonly Member[], belonging: ReadonlySet<Member>): Member[][] {
  const stretches: [first: number, last: number][] = [];
  for (const [index, segment] of segments.entries()) {
    if (!belonging.has(segment)) continue;
    const stretch = stretches.at(-1);
    if (stretch && index - stretch[1] <= MOST_ODD + 1) stretch[1] = index;
    else stretches.push([index, index]);
  }
  return stretches.map(([first, last]) => segments.slice(first, last + 1));
}

/** A list element is taken whole or not at all. Among paragraphs, prose may come before and after the references. */
export function listedIn<Member extends Segment>(
  { isAnnounced, isList }: Series,
  segments: readonly Member[],
  certaintyOf: (segment: Member) => Certainty,
): Member[] {
  const marked = segments.filter(({ element }) => isMarkedAsEntry(element));
  const isNamed = isAnnounced || marked.length > 0;
  const known = new Set([...knownStretch(segments, certaintyOf, isNamed), ...marked]);
  const looksListed = (segment: Member): boolean =>
    isAnnounced
      ? certaintyOf(segment) !== 'unknown' || mayBeReference(segment.passage.text)
      : isLikelyReference(segment.passage.text);
  const belonging = new Set(segments.filter((segment) => known.has(segment) || looksListed(segment)));
  const holdsReferences = (stretch: readonly Member[]): boolean => {
    if (stretch.some((segment) => known.has(segment))) return true;
    const dated = stretch.filter((segment) => belonging.has(segment) && isDated(segment.passage.text)).length;
    return dated >= (isNamed ? 1 : LEAST_UNANNOUNCED) && dated * 3 >= stretch.length;
  };
  return (isList ? [segments] : stretchesOf(segments, belonging)).filter(holdsReferences).flat();
}
