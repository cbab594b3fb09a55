// The standard structure types that matter to reading and retagging, and the sets of them: ISO 32000-2, 14.8.4.
import type { ElementProperties } from '../../tagging/element.js';

const GROUPS = ['Document', 'DocumentFragment', 'Part', 'Art', 'Sect', 'Div', 'Aside', 'BlockQuote'] as const;
const TABLE_PARTS = ['Table', 'THead', 'TBody', 'TFoot', 'TR', 'TH', 'TD'] as const;
const LIST_PARTS = ['L', 'LI', 'Lbl', 'LBody', 'TOC', 'TOCI'] as const;
const ASIDES = ['Note', 'FENote', 'Caption', 'Figure'] as const;
const INLINES = ['Formula', 'Quote', 'Code', 'Sub', 'Ruby', 'Warichu', 'Form'] as const;
const OTHERS = ['H', 'P', 'Title', 'Index', 'Artifact', 'BibEntry', 'Link', 'Reference', 'NonStruct'] as const;
const ROLES = [...GROUPS, ...TABLE_PARTS, ...LIST_PARTS, ...ASIDES, ...INLINES, ...OTHERS];

/** `H` is a heading of any level, and `other` any type that no rule here mentions. */
export type Role = (typeof ROLES)[number] | 'other';

const BY_NAME = new Map<string, Role>(ROLES.map((role) => [role, role]));
const setOf = (...roles: readonly Role[]): ReadonlySet<Role> => new Set(roles);

/** An element counts as the standard type that its producer has mapped it to: LaTeX's `text` is a `P`. */
export function standardRole({ type, role = type }: ElementProperties): Role {
  return BY_NAME.get(role) ?? (/^H\d+$/.test(role) ? 'H' : 'other');
}

/** An element that holds one of these is more than a paragraph. */
export const BLOCK_LEVEL = setOf(...GROUPS, ...TABLE_PARTS, 'H', 'P', 'L', 'LI', 'TOC');
/** A list item that holds one of these is more than a reference. */
export const LISTS_AND_TABLES = setOf('L', 'Table');
/** The elements that may each be one reference. */
export const REFERENCE_HOLDERS = setOf('LI', 'TOCI', 'P');
/** A full citation in a footnote or a caption looks like a reference, but belongs to no list. */
export const BESIDE_THE_TEXT = setOf(...ASIDES);
export const NEVER_A_LIST = setOf(...ASIDES, 'TOC', 'TOCI', 'Formula', 'Artifact', 'Title', 'Index');
/** No tag may begin or end inside these. */
export const INDIVISIBLE = setOf('Formula', 'Figure');
/** The layers that producers put between a list item and its text. */
export const TEXT_HOLDERS = setOf('Lbl', 'LBody', 'P', 'Part', 'Div');
/** A new inline element goes inside these, never around them. */
export const CONTAINERS = setOf(...TEXT_HOLDERS, 'Sect', 'BibEntry', 'TD', 'TH', 'BlockQuote');
/** PDF 2.0 does not allow these directly in a `BibEntry`. */
export const NOT_IN_ENTRY = setOf(...INLINES);
export const LINKS = setOf('Link', 'Reference');
export const NOTES = setOf('Note', 'FENote');
export const CELLS = setOf('TD', 'TH');
/** The parts of a document, which may be pages long. */
export const SECTIONS = setOf('Document', 'DocumentFragment', 'Part', 'Art', 'Sect');
/** A new list may stand directly in these. */
export const LIST_HOLDERS = setOf(...GROUPS, ...CELLS, ...NOTES, 'LBody');
/** What a producer may have put around references, and a new list takes the place of. */
export const SCAFFOLDING = setOf(...GROUPS, ...TABLE_PARTS, ...LIST_PARTS);
