// Groups a document's list items and paragraphs into series, any of which may turn out to be a reference list.
import { announcesReferences, isLikelyReference } from './reference-signs.js';
import type { ContentReader } from '../../pdf/read/content.js';
import type { StructureElement } from '../../pdf/read/structure.js';
import { FORMAT_PROPERTY } from '../../tagging/v1/infer.js';
import { isNoteParagraph } from '../text/note-paragraphs.js';
import { elementsIn, readPassage, roleOf } from '../text/passage.js';
import { BLOCK_LEVEL, LISTS_AND_TABLES, NEVER_A_LIST, NOTES } from '../text/roles.js';

/** A list item or a paragraph, with the language that it has or inherits. */
export interface TextElement {
  readonly element: StructureElement;
  readonly parent: StructureElement;
  readonly lang: string | undefined;
}

/** The items of a list, or the paragraphs between two lists or headings. */
export interface Series {
  readonly members: TextElement[];
  readonly isList: boolean;
  /** A heading above it says that references follow. */
  readonly isAnnounced: boolean;
}

const LONGEST_HEADING = 120;

function holds(element: StructureElement, test: (inner: StructureElement) => boolean): boolean {
  return elementsIn(element).some((inner) => test(inner) || (!NEVER_A_LIST.has(roleOf(inner)) && holds(inner, test)));
}

/** Whether an element is a group of paragraphs or items, and not one itself. */
function isGroup(element: StructureElement): boolean {
  const role = roleOf(element);
  if (role === 'LI') return holds(element, (inner) => LISTS_AND_TABLES.has(roleOf(inner)));
  if (role === 'BibEntry') return false;
  if (
    holds(element, (inner) => BLOCK_LEVEL.has(roleOf(inner))) ||
    elementsIn(element).filter((inner) => roleOf(inner) === 'BibEntry').length > Number(role === 'P')
  )
    return true;
  // Chromium writes `NonStruct` both for a `div` and for each stretch of text. Only the first kind has elements inside.
  return (
    role !== 'P' &&
    element.kids.every((kid) => 'kids' in kid && roleOf(kid) === 'NonStruct' && elementsIn(kid).length > 0)
  );
}

/** Whether bibtag has tagged the element already. */
export function isTagged(element: StructureElement): boolean {
  const isOurs = ({ properties }: StructureElement): boolean =>
    properties.type.startsWith('Bib-') || properties.values?.[FORMAT_PROPERTY] !== undefined;
  return isOurs(element) || holds(element, isOurs);
}

/** Whether bibtag has typeset the list. A producer may have a style that is called "Biblio" too. */
export const isOwnList = ({ properties }: StructureElement): boolean =>
  properties.type === 'Biblio' && properties.values?.[FORMAT_PROPERTY] !== undefined;

/** Whether the producer calls the element a reference, by `BibEntry` or by a style such as LibreOffice's "Bibliography 1". */
export function isMarkedAsEntry(element: StructureElement): boolean {
  const isEntry = (inner: StructureElement): boolean =>
    roleOf(inner) === 'BibEntry' || /^bibliogra/i.test(inner.properties.type);
  return isEntry(element) || holds(element, isEntry);
}

/** A list that an earlier run has made of endnotes. */
const isTaggedList = ({ element }: TextElement): boolean => roleOf(element) === 'L' && isTagged(element);

const inside = (parent: StructureElement, lang: string | undefined): TextElement[] =>
  elementsIn(parent).map((element) => ({ element, parent, lang: element.properties.lang || lang }));

/** `ownLists` are the lists that bibtag itself has typeset, which are in no series. */
export function findSeries(
  root: StructureElement,
  reader: ContentReader,
): { readonly series: readonly Series[]; readonly ownLists: readonly StructureElement[] } {
  const series: Series[] = [];
  const ownLists: StructureElement[] = [];
  let open: Series | undefined;
  /** The level of the heading that announces references, until a heading of the same or a higher rank ends its section. */
  let announcedAt: number | undefined;

  const announces = (element: StructureElement): boolean => announcesReferences(readPassage(element, reader).text);
  /** Word tags a paragraph as a heading if its style has an outline level, which that of the references may have by mistake. */
  const isReference = (heading: StructureElement): boolean => {
    if (announcedAt === undefined) return false;
    const { text } = readPassage(heading, reader);
    return text.length > LONGEST_HEADING || isLikelyReference(text);
  };
  /** LibreOffice tags every index that it generates as a table of contents, its bibliography too. */
  const isBibliography = (contents: StructureElement): boolean => {
    const children = elementsIn(contents);
    const caption = children.find((child) => roleOf(child) === 'Caption');
    return children.some(isMarkedAsEntry) || (caption ? announces(caption) : announcedAt !== undefined);
  };
  const addContents = ({ element, lang }: TextElement): void => {
    const members = inside(element, lang)
      .filter((item) => roleOf(item.element) === 'TOCI')
      .flatMap((item) => (isGroup(item.element) ? inside(item.element, item.lang) : item));
    series.push({ members, isList: true, isAnnounced: true });
    open = undefined;
  };
  const addHeading = (level: number, isAnnouncement: boolean): void => {
    open = undefined;
    if (level <= (announcedAt ?? Infinity)) announcedAt = isAnnouncement ? level : undefined;
  };
  const addMember = (member: TextElement, isList: boolean): void => {
    open ??= { members: [], isList, isAnnounced: announcedAt !== undefined };
    if (open.members.length === 0) series.push(open);
    open.members.push(member);
  };
  const visit = (member: TextElement): void => {
    const { element, lang } = member;
    const { type, role: mapped = type } = element.properties;
    const role = roleOf(element);
    if (isOwnList(element)) ownLists.push(element);
    else if (role === 'H' && !isReference(element)) addHeading(Number(mapped.slice(1)) || 1, announces(element));
    else if (role === 'TOC' && isBibliography(element)) addContents(member);
    else if (NOTES.has(role)) inside(element, lang).filter(isTaggedList).forEach(visit);
    else if (NEVER_A_LIST.has(role) || role === 'Lbl' || isNoteParagraph(element)) return;
    else if (role === 'L') {
      open = undefined;
      inside(element, lang).forEach(visit);
      open = undefined;
    } else if (isGroup(element)) inside(element, lang).forEach(visit);
    // A paragraph that says only "References" is a heading which its author has set by hand.
    else if (role !== 'LI' && announces(element)) addHeading(announcedAt ?? Infinity, true);
    else addMember(member, role === 'LI');
  };
  inside(root, root.properties.lang).forEach(visit);
  return { series, ownLists };
}
