import { childrenOf, type Container, type Document, type EntryHead, type Text } from '../model/document/document.js';
import type { ElementProperties } from './element.js';

/** A structure element of a PDF file. Its children are elements and text, in reading order. */
export interface Tag extends ElementProperties {
  /** The address that it links to. */
  readonly url?: string;
  readonly children: readonly (Tag | string)[];
}

export const isField = ({ type }: Tag): boolean => type.startsWith('Bib-');
export const isEntry = ({ type, role }: Tag): boolean => type === 'BibEntry' || role === 'BibEntry';
export const elementsIn = (tag: Tag): Tag[] => tag.children.filter((child) => typeof child !== 'string');

/** The text as it is copied: with replacement text, but no expansions or descriptions. */
export function textOfTag(node: Tag | string): string {
  return typeof node === 'string' ? node : (node.actualText ?? node.children.map(textOfTag).join(''));
}

const head = (entry: EntryHead | undefined): Partial<Tag> =>
  entry ? { title: `@${entry.type}::${entry.key}`, values: entry.values } : {};

/** As much of the tags that a document will get as it takes to find its entries. */
export function tagsOfDocument(node: Document | Container | Text): Tag | string {
  if (node.kind === 'text') return node.text;
  const children = childrenOf(node).map(tagsOfDocument);
  switch (node.kind) {
    case 'listItem':
      return { type: 'LI', children };
    case 'label':
    case 'row':
      return { type: node.kind === 'row' ? 'TR' : 'Lbl', ...head(node.entry), children };
    case 'entry':
      return { type: 'BibEntry', title: node.key, values: node.values, children };
    case 'field':
      return {
        type: `Bib-${node.name}`,
        actualText: node.actualText,
        values: node.key ? { entrykey: node.key, ...node.values } : node.values,
        children,
      };
    default:
      return { type: 'Span', children };
  }
}
