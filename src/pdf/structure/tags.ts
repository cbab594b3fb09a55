// Which structure element stands for each node of the semantic tree: ISO 32000, 14.8.4.
import type { StructurePath } from '../../layout/page/page.js';
import type { Cell, EntryHead, FieldSpan, Graphic, Section, Values } from '../../model/document/document.js';
import { FORMAT_PROPERTY, FORMAT_VERSION } from '../../tagging/v1/infer.js';
import { bytes, string } from '../objects/syntax.js';

export type Standard = 'ua-1' | 'ua-2';

export interface Tag {
  readonly type: string;
  /** The standard type that one of our own stands for. */
  readonly role?: string;
  /** Further entries of the element's dictionary. */
  readonly entries?: string;
}

const LIST_NUMBERING = {
  'ua-1': { names: 'None', letters: 'None', numbers: 'Decimal', bullets: 'Disc' },
  'ua-2': { names: 'Description', letters: 'Ordered', numbers: 'Decimal', bullets: 'Disc' },
} as const;

const optional = (key: string, text: string | undefined): string => (text === undefined ? '' : key + string(text));

/** User properties (14.7.6.4) are the standard's own place for a producer's data, and other programs keep them. */
function properties(values: Values | undefined): string {
  if (!values) return '';
  let list = '';
  for (const name in values) list += `<</N${string(name)}/V${string(values[name] ?? '')}>>`;
  return `/A<</O/UserProperties/P[${list}]>>`;
}

function entryTitle(entry: EntryHead | undefined): string {
  return entry ? `/T${string(`@${entry.type}::${entry.key}`)}${properties(entry.values)}` : '';
}

const plainFields = new Map<string, Tag>();

function fieldTag({ name, lang, actualText, key, values }: FieldSpan): Tag {
  let tag = plainFields.get(name);
  if (!tag) plainFields.set(name, (tag = { type: `Bib-${name}`, role: 'Span', entries: `/T${string(name)}` }));
  if ((lang ?? actualText ?? key ?? values) === undefined) return tag;
  const all = key === undefined ? values : { entrykey: key, ...values };
  return {
    ...tag,
    entries: `${tag.entries ?? ''}${optional('/Lang', lang)}${optional('/ActualText', actualText)}${properties(all)}`,
  };
}

function cellTag({ scope, rowSpan, columnSpan, headers }: Cell): Tag {
  const attributes =
    (scope ? `/Scope/${scope}` : '') +
    (rowSpan > 1 ? `/RowSpan ${rowSpan}` : '') +
    (columnSpan > 1 ? `/ColSpan ${columnSpan}` : '') +
    (headers.length > 0 ? `/Headers[${headers.map(bytes).join('')}]` : '');
  return { type: scope ? 'TH' : 'TD', entries: attributes && `/A<</O/Table${attributes}>>` };
}

function graphicTag({ mode, text, tag = 'Figure' }: Graphic): Tag | undefined {
  if (mode === 'alt') return { type: tag, entries: `/Alt${string(text)}` };
  return mode === 'actualtext' ? { type: 'Span', entries: `/ActualText${string(text)}` } : undefined;
}

function sectionTag({ kind, tag, alt }: Section, parent: StructurePath['node'] | undefined, standard: Standard): Tag {
  if (kind === 'bibliography')
    return { type: 'Biblio', role: 'Sect', entries: properties({ [FORMAT_PROPERTY]: String(FORMAT_VERSION) }) };
  if (kind === 'quotation') return { type: 'BlockQuote' };
  if (kind === 'caption') return { type: parent?.kind === 'table' && parent.tagging !== 'table' ? 'Div' : 'Caption' };
  // PDF 2.0 looks through a Div, and would find the caption in the wrong place.
  return { type: tag ?? (kind === 'figure' && standard === 'ua-2' ? 'Aside' : 'Div'), entries: optional('/Alt', alt) };
}

function inTable(table: StructurePath['node'] | undefined, tag: Tag): Tag | undefined {
  const tagging = table?.kind === 'table' ? table.tagging : 'table';
  return tagging === 'table' ? tag : tagging === 'presentation' ? { type: 'Div' } : undefined;
}

/** Nothing for a node whose content belongs to the element around it. */
export function tagOf({ node, parent }: StructurePath, standard: Standard): Tag | undefined {
  switch (node.kind) {
    case 'field':
      return fieldTag(node);
    case 'span':
      return {
        type: node.tag ?? 'Span',
        entries: optional('/E', node.expansion) + optional('/Lang', node.lang) + optional('/Alt', node.alt),
      };
    case 'document':
      return { type: 'Document' };
    case 'heading':
      return { type: `H${node.level}` };
    case 'paragraph':
      return node.role === 'title' ? { type: 'Title', role: standard === 'ua-1' ? 'P' : undefined } : { type: 'P' };
    case 'list':
      return { type: 'L', entries: `/A<</O/List/ListNumbering/${LIST_NUMBERING[standard][node.labels]}>>` };
    case 'listItem':
      return { type: 'LI' };
    case 'label':
      return { type: 'Lbl', entries: entryTitle(node.entry) };
    case 'body':
      return { type: 'LBody' };
    case 'entry':
      return { type: 'BibEntry', entries: `/T${string(node.key)}${properties(node.values)}` };
    case 'link':
      return { type: 'Link' };
    case 'formula':
      return { type: 'Formula', entries: `/Alt${string(node.speech)}` };
    case 'note':
      return standard === 'ua-2' ? { type: 'FENote', entries: '/A<</O/FENote/NoteType/Footnote>>' } : { type: 'Note' };
    case 'graphic':
      return graphicTag(node);
    case 'table':
      return inTable(node, { type: 'Table' });
    case 'row':
      return inTable(parent?.node, { type: 'TR', entries: entryTitle(node.entry) });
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
