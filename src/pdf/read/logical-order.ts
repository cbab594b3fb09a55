// Most producers paint Hebrew and Arabic from left to right, as they do all text, so a page has "1999 .דוד" for "דוד. 1999".
// This finds the order in which such a page is read. Each line is sorted by position, and then goes through the bidirectional
// algorithm, which undoes itself in all but rare cases. A line that is painted from right to left, as bibtag's are, is in
// order already.
import { embeddingLevels, visualOrder } from '../../layout/inline/bidi.js';
import { RIGHT_TO_LEFT } from '../../model/text/direction.js';
import { addTo } from '../../support/maps.js';
import type { PdfStream } from './objects.js';
import type { ContentStream } from './operations.js';
import { Pen, type Place } from './pen.js';

/** A glyph, or what cannot be divided: replacement text, or the text of a form. */
export interface Cluster {
  readonly mcid: number;
  readonly text: string;
  /** Its offset in the text of its marked-content sequence, in the order of painting. */
  readonly paintedAt: number;
  line: number;
  place?: Place;
}

function clustersOf(stream: ContentStream, textOfForm: (form: PdfStream) => string): Cluster[] {
  const clusters: Cluster[] = [];
  const lengths = new Map<number, number>();
  const pen = new Pen();
  stream.forEach((operation) => {
    const { operator, font, marking } = operation;
    const add = (text: string, place?: Place): void => {
      const paintedAt = lengths.get(marking.mcid) ?? 0;
      lengths.set(marking.mcid, paintedAt + text.length);
      if (text) clusters.push({ mcid: marking.mcid, text, paintedAt, line: 0, place });
    };
    const form = operator === 'Do' && !marking.isSilent ? stream.formOf(operation) : undefined;
    if (form) add(textOfForm(form));
    else if (operator === 'BDC' && marking.actualText !== undefined) add(marking.actualText);
    pen.follow(operation, (code, place) => {
      const last = clusters.at(-1);
      if (!marking.isSilent) add(font?.decode(code) ?? '', place);
      else if (last) last.place ??= place;
    });
  });
  return clusters;
}

/** A raised or lowered letter is less than an em from the one before it, and stays in its line. */
function linesOf(clusters: readonly Cluster[]): Cluster[][] {
  const lines: Cluster[][] = [];
  let previous: Place | undefined;
  for (const cluster of clusters) {
    const place = (cluster.place ??= previous ?? { along: 0, across: 0, width: 0, em: 0 });
    if (!previous || Math.abs(place.across - previous.across) > 0.8 * Math.max(place.em, previous.em)) lines.push([]);
    cluster.line = lines.length;
    lines.at(-1)?.push(cluster);
    previous = place;
  }
  return lines;
}

const alongOf = ({ place }: Cluster): number => (place ? place.along + place.width / 2 : 0);

function isPaintedRightwards(line: readonly Cluster[]): boolean {
  const letters = line.filter(({ text }) => RIGHT_TO_LEFT.test(text) && /\p{L}/u.test(text)).map(alongOf);
  return letters.reduce((sum, along, index) => sum + Math.sign(along - (letters[index - 1] ?? along)), 0) > 0;
}

/** The order of reading, of what is seen from left to right. */
export function fromVisualOrder<Item extends { readonly text: string }>(seen: readonly Item[]): Item[] {
  const { levels } = embeddingLevels(seen.map(({ text }) => text.charAt(0)).join(''));
  return visualOrder(seen.map((item, index) => ({ item, level: levels[index] ?? 0 }))).map(({ item }) => item);
}

function inReadingOrder(line: readonly Cluster[]): readonly Cluster[] {
  return isPaintedRightwards(line) ? fromVisualOrder(line.toSorted((a, b) => alongOf(a) - alongOf(b))) : line;
}

/** By MCID, the clusters in the order of reading. Sequences that are painted in that order are left out. */
export function readingOrderOf(stream: ContentStream, textOfForm: (form: PdfStream) => string): Map<number, Cluster[]> {
  const sequences = new Map<number, Cluster[]>();
  for (const cluster of linesOf(clustersOf(stream, textOfForm)).flatMap(inReadingOrder))
    addTo(sequences, cluster.mcid, cluster);
  const isReordered = (clusters: readonly Cluster[]): boolean =>
    clusters.some(({ paintedAt }, index) => paintedAt < (clusters[index - 1]?.paintedAt ?? 0));
  return new Map([...sequences].filter(([, clusters]) => isReordered(clusters)));
}
