// Where one reference begins and ends: after its label, and perhaps on the next page.
import type { ContentReader } from '../../pdf/read/content.js';
import { contentsOf, readPassage, roleOf, type Passage } from '../text/passage.js';
import { isTagged, type TextElement } from './series.js';

/** A list item or a paragraph with its text, which may be one reference. */
export interface Segment extends TextElement {
  readonly passage: Passage;
  /** The offset at which the fields may begin, after any label. */
  readonly start: number;
  /** The element on the next page in which the text goes on. */
  readonly rest?: TextElement;
  /** bibtag has tagged the fields already. */
  readonly isTagged: boolean;
}

/** A label that is typed in a paragraph: "[Ash04]", "(3)", "3." or a bullet. */
const LABEL = /^\s*(?:\[[^\]]{1,20}\]|\(\d{1,3}\)|\d{1,4}[.)](?!\d)|\d{1,3}(?=\s+\p{Lu})|[•◦▪])/u;

/** An `Lbl` element is skipped, unless it has names or the dash for them, as "Ash, Bo. 2004." has in an author-year list. */
function startOf({ text, bodyStart }: Passage): number {
  if (bodyStart === 0) return LABEL.exec(text)?.[0].length ?? 0;
  const label = text.slice(0, bodyStart);
  return !LABEL.test(label) && /\p{L}{2}[^]*[\s,][^]*[\p{L}\d]|^[\s\p{Pd}]*—/u.test(label) ? 0 : bodyStart;
}

export function segmentOf(member: TextElement, reader: ContentReader): Segment {
  const passage = readPassage(member.element, reader);
  return { ...member, passage, start: startOf(passage), isTagged: isTagged(member.element) };
}

/** A paragraph without a label or a letter, such as a page number, is no reference. */
export function isBlank({ element, passage, start, isTagged: hasFields }: Segment): boolean {
  const hasLetters = /[\p{L}\ufffd]/u.test(passage.text.slice(start));
  return !hasLetters && !hasFields && passage.bodyStart === 0 && roleOf(element) !== 'LI';
}

/** Two segments as one, if they may be the halves of a paragraph. LibreOffice ends an element with the page, and starts another. */
export function joinedOverPage(first: Segment, second: Segment, reader: ContentReader): Segment | undefined {
  if (first.isTagged || first.rest || second.isTagged || second.start > 0) return undefined;
  if (first.element.properties.type !== second.element.properties.type) return undefined;
  if (contentsOf(first.passage.root).at(-1)?.page === contentsOf(second.passage.root)[0]?.page) return undefined;
  const passage = readPassage({ ...first.element, kids: [...first.element.kids, ...second.element.kids] }, reader);
  return { ...first, passage, start: startOf(passage), rest: second };
}
