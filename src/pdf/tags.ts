// Which structure element stands for each node of the semantic tree: ISO 32000, 14.8.4.
import type { Scope } from '../typeset/page.js';
import { string } from './syntax.js';

export type Standard = 'ua-1' | 'ua-2';

export interface Tag {
  readonly type: string;
  /** The standard type that one of our own stands for. */
  readonly role?: string;
  /** Further entries of the element's dictionary. */
  readonly entries?: string;
}

const LIST_NUMBERING = {
  'ua-1': { names: 'None', letters: 'None', numbers: 'Decimal' },
  'ua-2': { names: 'Description', letters: 'Ordered', numbers: 'Decimal' },
} as const;

const optional = (key: string, text: string | undefined): string => (text === undefined ? '' : key + string(text));

/** Nothing for a node that is only a marked-content sequence of its parent. */
export function tagOf(node: Scope['node'], standard: Standard): Tag | undefined {
  switch (node.kind) {
    case 'document':
      return { type: 'Document' };
    case 'bibliography':
      return { type: 'Biblio', role: 'Sect' };
    case 'heading':
      return { type: `H${node.level}` };
    case 'paragraph':
      return { type: 'P' };
    case 'list':
      return { type: 'L', entries: `/A<</O/List/ListNumbering/${LIST_NUMBERING[standard][node.labels]}>>` };
    case 'listItem':
      return { type: 'LI' };
    case 'label':
      return { type: 'Lbl', entries: `/T${string(`@${node.entry.type}::${node.entry.key}`)}` };
    case 'body':
      return { type: 'LBody' };
    case 'entry':
      return { type: 'BibEntry', entries: `/T${string(node.key)}` };
    case 'field':
      return {
        type: `Bib-${node.name}`,
        role: 'Span',
        entries: `/T${string(node.name)}${optional('/Lang', node.lang)}${optional('/ActualText', node.actualText)}`,
      };
    case 'span':
      return { type: 'Span', entries: optional('/E', node.expansion) + optional('/Lang', node.lang) };
    case 'link':
      return { type: 'Link' };
    case 'formula':
      return { type: 'Formula', entries: `/Alt${string(node.speech)}` };
    case 'piece':
      return undefined;
  }
}
