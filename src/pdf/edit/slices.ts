// The slices of a sequence are given in the order of reading, but content is divided in the order of painting. In right-to-left
// text the two differ: the title "ספר 2" is one slice, which is painted as "2" and then as " רפס".
import type { Cluster } from '../read/logical-order.js';
import type { MarkedContent } from '../read/structure.js';

/** Words that are the text of some slices, in place of that of their glyphs. */
export interface StandIn {
  readonly words: string;
  /** The words have been written. That fails where there is no glyph to go with, or a font that cannot be copied. */
  isSaid: boolean;
}

/** A stretch of a marked-content sequence that is to belong to an element of its own. */
export interface Slice {
  /** The offset in the text of the sequence. The first is 0. */
  readonly start: number;
  readonly standIn?: StandIn;
  /** The slice has no glyphs, as for a drawn rule. Its words go before the glyph at its offset. */
  readonly isInserted?: boolean;
  /** The slice is to be in no element, so it becomes no sequence with a number. */
  readonly isArtifact?: boolean;
  /** The sequences that the slice has become. */
  readonly contents: MarkedContent[];
}

/** Clusters of one slice that are neighbours in both orders. */
interface ClusterGroup {
  readonly whole: Slice;
  readonly clusters: Cluster[];
}

const follows = (first: Cluster, second: Cluster): boolean => first.paintedAt + first.text.length === second.paintedAt;
const isReversed = ({ clusters: [first, second] }: ClusterGroup): boolean =>
  first !== undefined && second !== undefined && follows(second, first);

function continues(group: ClusterGroup, cluster: Cluster): boolean {
  const last = group.clusters.at(-1) ?? cluster;
  return follows(last, cluster) || follows(cluster, last);
}

function groupsOf(slices: readonly Slice[], clusters: readonly Cluster[]): ClusterGroup[] {
  const groups: ClusterGroup[] = [];
  let offset = 0;
  for (const cluster of clusters) {
    const whole = slices.findLast(({ start }) => start <= offset);
    const group = groups.at(-1);
    if (group && group.whole === whole && continues(group, cluster)) group.clusters.push(cluster);
    else if (whole) groups.push({ whole, clusters: [cluster] });
    offset += cluster.text.length;
  }
  return groups;
}

/** The `painted` slices are those to divide the content into. Afterwards, `handOver` gives their contents to the original slices. */
export function inPaintingOrder(
  slices: readonly Slice[],
  clusters: readonly Cluster[],
): { readonly painted: Slice[]; readonly handOver: () => void } {
  const groups = groupsOf(slices, clusters).map((group) => {
    const start = group.clusters.reduce((least, { paintedAt }) => Math.min(least, paintedAt), Infinity);
    const slice: Slice = { start, standIn: group.whole.standIn, isArtifact: group.whole.isArtifact, contents: [] };
    return { group, slice };
  });
  return {
    painted: groups.map(({ slice }) => slice).sort((a, b) => a.start - b.start),
    handOver(): void {
      for (const { group, slice } of groups)
        group.whole.contents.push(...(isReversed(group) ? slice.contents.reverse() : slice.contents));
    },
  };
}
