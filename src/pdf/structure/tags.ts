// Which structure element stands for each node of the semantic tree: ISO 32000, 14.8.4.
import type { StructurePath } from '../../layout/page/page.js';
import type { Cell, EntryHead, FieldSpan, Graphic, Link, Section } from '../../model/document/document.js';
import { spokenText } from '../../model/document/speech.js';
import { memoised } from '../../support/memoised.js';
import type { ElementProperties } from '../../tagging/element.js';
import { FORMAT_PROPERTY, FORMAT_VERSION } from '../../tagging/v1/infer.js';
import { bytes, string } from '../objects/syntax.js';

export type Standard = 'ua-1' | 'ua-2';

type PathNode = StructurePath['node'] | undefined;

export interface NewElement extends ElementProperties {
  /** Its standard attributes, as the entries of a dictionary. */
  readonly attributes?: string;
}

/** The namespaces of PDF 2.0. */
export const NAMESPACES = {
  standard: 'http://iso.org/pdf2/ssn',
  old: 'http://iso.org/pdf/ssn',
  bibtag: 'urn:bibtag:tags',
} as const;
export type Namespace = keyof typeof NAMESPACES;

/** Standard in PDF 1.7 only. */
const OLD_TYPES = new Set(['Art', 'BibEntry', 'BlockQuote', 'Code', 'Note', 'Quote', 'Reference']);

export function namespaceOf({ type, role }: ElementProperties): Namespace {
  return role ? 'bibtag' : OLD_TYPES.has(type) ? 'old' : 'standard';
}

const LIST_NUMBERING = {
  'ua-1': { names: 'None', letters: 'None', numbers: 'Decimal', bullets: 'Disc' },
  'ua-2': { names: 'Description', letters: 'Ordered', numbers: 'Decimal', bullets: 'Disc' },
} as const;

/** The entries of an element's dictionary. User properties (14.7.6.4) are the standard's place for a producer's data. */
export function entriesOf({ title, expansion, lang, alt, actualText, values, attributes }: NewElement): string {
  let entries = title === undefined ? '' : `/T${string(title)}`;
  if (expansion !== undefined) entries += `/E${string(expansion)}`;
  if (lang !== undefined) entries += `/Lang${string(lang)}`;
  if (alt !== undefined) entries += `/Alt${string(alt)}`;
  if (actualText !== undefined) entries += `/ActualText${string(actualText)}`;
  if (attributes) return `${entries}/A<<${attributes}>>`;
  if (!values) return entries;
  let list = '';
  for (const name in values) list += `<</N${string(name)}/V${string(values[name] ?? '')}>>`;
  return `${entries}/A<</O/UserProperties/P[${list}]>>`;
}

function withEntryTitle(type: string, entry: EntryHead | undefined): NewElement {
  return entry ? { type, title: `@${entry.type}::${entry.key}`, values: entry.values } : { type };
}

const plainField = memoised((name): NewElement => ({ type: `Bib-${name}`, role: 'Span', title: name }));

/** The names behind a dash are the text of its content. As the element's replacement text, they would silence it in Firefox. */
function fieldTag({ name, lang, key, values }: FieldSpan): NewElement {
  const tag = plainField(name);
  if ((lang ?? key ?? values) === undefined) return tag;
  return { lang, values: key === undefined ? values : { entrykey: key, ...values }, ...tag };
}

/** What a link is called. Firefox says a link twice, by its text and by its annotation, unless the element has this too. */
export function descriptionOf({ children, target }: Link): string {
  return spokenText(children).trim() || ('url' in target ? target.url : target.id);
}

/** A citation, or the mark of a note, is a `Reference` that holds the `Link`. The semantic tree has only the link. */
export function referenceAround(scope: StructurePath): StructurePath | undefined {
  const { node } = scope;
  const isReference = node.kind === 'link' && 'id' in node.target && !node.isCrossReference;
  return isReference ? { ...scope, node: { kind: 'span', tag: 'Reference', children: [node] } } : undefined;
}

function cellTag({ scope, rowSpan, columnSpan, headers }: Cell): NewElement {
  const attributes =
    (scope ? `/Scope/${scope}` : '') +
    (rowSpan > 1 ? `/RowSpan ${rowSpan}` : '') +
    (columnSpan > 1 ? `/ColSpan ${columnSpan}` : '') +
    (headers.length > 0 ? `/Headers[${headers.map(bytes).join('')}]` : '');
  return { type: scope ? 'TH' : 'TD', attributes: attributes && `/O/Table${attributes}` };
}

function graphicTag({ mode, text, tag = 'Figure' }: Graphic): NewElement | undefined {
  if (mode === 'alt') return { type: tag, alt: text };
  return mode === 'actualtext' ? { type: 'Span', actualText: text } : undefined;
}

function sectionTag({ kind, tag, alt }: Section, parent: PathNode, standard: Standard): NewElement {
  if (kind === 'bibliography')
    return { type: 'Biblio', role: 'Sect', values: { [FORMAT_PROPERTY]: String(FORMAT_VERSION) } };
  if (kind === 'quotation') return { type: 'BlockQuote' };
  if (kind === 'caption') return { type: parent?.kind === 'table' && parent.tagging !== 'table' ? 'Div' : 'Caption' };
  // In PDF 2.0 a Div's children count as its parent's, so a figure's caption would seem to belong to the whole section.
  return { type: tag ?? (kind === 'figure' && standard === 'ua-2' ? 'Aside' : 'Div'), alt };
}

function inTable(table: PathNode, tag: NewElement): NewElement | undefined {
  const tagging = table?.kind === 'table' ? table.tagging : 'table';
  return tagging === 'table' ? tag : tagging === 'presentation' ? { type: 'Div' } : undefined;
}

/** The element for a node, or undefined if its content goes straight into the enclosing element. */
export function tagOf({ node, parent }: StructurePath, standard: Standard): NewElement | undefined {
  switch (node.kind) {
    case 'field':
      return fieldTag(node);
    case 'span':
      return {
        type: node.tag ?? 'Span',
        expansion: node.expansion,
        lang: node.lang,
        alt: node.alt,
      };
    case 'document':
      return { type: 'Document' };
    case 'heading':
      return { type: `H${node.level}` };
    case 'paragraph':
      return node.role === 'title' ? { type: 'Title', role: standard === 'ua-1' ? 'P' : undefined } : { type: 'P' };
    case 'list':
      return { type: 'L', attributes: `/O/List/ListNumbering/${LIST_NUMBERING[standard][node.labels]}` };
    case 'listItem':
      return { type: 'LI' };
    case 'label':
      return withEntryTitle('Lbl', node.entry);
    case 'body':
      return { type: 'LBody' };
    case 'entry':
      return { type: 'BibEntry', title: node.key, values: node.values };
    case 'link':
      return { type: 'Link', alt: descriptionOf(node) };
    case 'formula':
      return { type: 'Formula', alt: node.speech };
    case 'note':
      return standard === 'ua-2' ? { type: 'FENote', attributes: '/O/FENote/NoteType/Footnote' } : { type: 'Note' };
    case 'graphic':
      return graphicTag(node);
    case 'table':
      return inTable(node, { type: 'Table' });
    case 'row':
      return inTable(parent?.node, withEntryTitle('TR', node.entry));
    case 'cell':
      return inTable(parent?.parent?.node, cellTag(node));
    case 'piece':
    case 'pageReferences':
    case 'rule':
      return undefined;
    default:
      return sectionTag(node, parent?.node, standard);
  }
}
