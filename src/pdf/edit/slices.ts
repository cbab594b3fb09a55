// The parts of a sequence are given in the order of reading, but content is divided in the order of painting. In right-to-left
// text the two differ: the title "ספר 2" is one part, which is painted as "2" and then as " רפס".
import type { Cluster } from '../read/logical-order.js';
import type { MarkedContent } from '../read/structure.js';

/** Words that are the text of some parts, in place of that of their glyphs. */
export interface StandIn {
  readonly words: string;
  /** They have been written. That fails where there is no glyph to go with, or a font that cannot be copied. */
  isSaid: boolean;
}

export interface Part {
  /** Its offset in the text of the sequence. The first is 0. */
  readonly start: number;
  readonly standIn?: StandIn;
  /** It has no text of its own, as a rule has none. Its words go before the glyph at its offset. */
  readonly isInserted?: boolean;
  /** The sequences that it has become. */
  readonly contents: MarkedContent[];
}

/** Clusters of one part that are neighbours in both orders. */
interface Run {
  readonly whole: Part;
  readonly clusters: Cluster[];
}

const follows = (first: Cluster, second: Cluster): boolean => first.paintedAt + first.text.length === second.paintedAt;
const isReversed = ({ clusters: [first, second] }: Run): boolean =>
  first !== undefined && second !== undefined && follows(second, first);

function continues(run: Run, cluster: Cluster): boolean {
  const last = run.clusters.at(-1) ?? cluster;
  return follows(last, cluster) || follows(cluster, last);
}

function runsOf(parts: readonly Part[], clusters: readonly Cluster[]): Run[] {
  const runs: Run[] = [];
  let offset = 0;
  for (const cluster of clusters) {
    const whole = parts.findLast(({ start }) => start <= offset);
    const run = runs.at(-1);
    if (run && run.whole === whole && continues(run, cluster)) run.clusters.push(cluster);
    else if (whole) runs.push({ whole, clusters: [cluster] });
    offset += cluster.text.length;
  }
  return runs;
}

/** The parts to divide the content into, and a function that then hands what they have become to the parts that were given. */
export function inPaintingOrder(
  parts: readonly Part[],
  clusters: readonly Cluster[],
): { readonly painted: Part[]; readonly handOver: () => void } {
  const runs = runsOf(parts, clusters).map((run) => {
    const start = run.clusters.reduce((least, { paintedAt }) => Math.min(least, paintedAt), Infinity);
    const part: Part = { start, standIn: run.whole.standIn, contents: [] };
    return { run, part };
  });
  return {
    painted: runs.map(({ part }) => part).sort((a, b) => a.start - b.start),
    handOver(): void {
      for (const { run, part } of runs)
        run.whole.contents.push(...(isReversed(run) ? part.contents.reverse() : part.contents));
    },
  };
}
