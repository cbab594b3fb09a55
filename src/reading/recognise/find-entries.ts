// Decides which entry each segment of a series prints.
import type { Entry } from '../../model/bib/entry.js';
import type { ContentReader } from '../../pdf/read/content.js';
import { listedIn } from '../segment/list-bounds.js';
import { isBlank, joinedOverPage, segmentOf, type Segment } from '../segment/segment.js';
import type { Series } from '../segment/series.js';
import type { Match, MatchOptions } from './match.js';

export interface PrintedReference extends Segment {
  /** The matches that fit equally well. The first is the one that is tagged. */
  matches: readonly Match[];
  /** The key of an entry that nearly fits, but which another reference prints. */
  resembles?: string;
}

export type MatchSegment = (segment: Segment, options: MatchOptions) => Match[];

const entryOf = (reference?: PrintedReference): Entry | undefined => reference?.matches[0]?.alignments[0]?.entry;
const scoreOf = ({ matches }: PrintedReference): number => matches[0]?.score ?? 0;

/** The members of a series that belong to a reference list, each with the entries that it matches. */
export function referencesIn(series: Series, reader: ContentReader, match: MatchSegment): PrintedReference[] {
  const references: PrintedReference[] = [];
  const recognised = (segment: Segment, before: PrintedReference | undefined): PrintedReference => ({
    ...segment,
    matches: segment.isTagged ? [] : match(segment, { previous: entryOf(before) }),
  });
  for (const member of series.members) {
    const last = references.at(-1);
    const next = recognised(segmentOf(member, reader), last);
    const joined = last && !next.matches[0]?.isSure ? joinedOverPage(last, next, reader) : undefined;
    const whole = joined && recognised(joined, references.at(-2));
    // Two halves are one reference if they match better together than apart.
    if (last && whole && scoreOf(whole) > scoreOf(last) + scoreOf(next)) references.splice(-1, 1, whole);
    else if (!isBlank(next)) references.push(next);
  }
  return listedIn(series, references, ({ isTagged, matches: [best] }) =>
    isTagged || best?.isSure ? 'sure' : best ? 'possible' : 'unknown',
  );
}
