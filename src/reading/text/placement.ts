// Where on the pages a passage's text stands.
import type { ContentReader } from '../../pdf/read/content.js';
import type { PdfDict } from '../../pdf/read/objects.js';
import { endOf, placedBetween, type PlacedText } from '../../pdf/read/placed-text.js';
import { inText, type Passage, type TextNode } from './passage.js';
import type { Range } from './printed-text.js';

/** Glyphs that touch each other, on one baseline and in one font. `across` grows upwards, and `left` and `right` count along the text. */
export interface PlacedStretch extends Range, Omit<PlacedText, 'start' | 'edges'> {
  readonly page: PdfDict | undefined;
  readonly left: number;
  readonly right: number;
}

/** The stretches within a range of a passage's nodes. Their own ranges count in the nodes too. */
export function stretchesIn(root: TextNode, range: Range, reader: ContentReader): PlacedStretch[] {
  const stretches: PlacedStretch[] = [];
  const add = ({ start, end, content, children }: TextNode): void => {
    if (start >= range.end || end <= range.start) return;
    children.forEach(add);
    if (!content) return;
    const { placed } = reader.read(content.owner, content.mcid, content.page);
    const isWhole = start >= range.start && end <= range.end;
    for (const part of isWhole ? placed : placedBetween(placed, range.start - start, range.end - start)) {
      const { edges, across, em, turns, isItalic, isMonospaced } = part;
      const first = edges[0] ?? 0;
      const last = edges.at(-1) ?? 0;
      stretches.push({
        start: start + part.start,
        end: start + endOf(part),
        page: content.page,
        left: Math.min(first, last),
        right: Math.max(first, last),
        across,
        em,
        turns,
        isItalic,
        isMonospaced,
      });
    }
  };
  add(root);
  return stretches;
}

/** All the stretches of a passage, in order, with ranges that count in its text. An element's replacement text has none. */
export function stretchesOf(passage: Passage, reader: ContentReader): PlacedStretch[] {
  return inText(passage, stretchesIn(passage.root, passage.root, reader));
}
