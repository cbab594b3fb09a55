// The languages that the tags give to a text. Word declares that of its menus for the document, and marks all the words in another.
import { primaryLanguage } from '../../model/text/languages.js';
import type { TextNode } from './passage.js';

export const isSameLanguage = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && primaryLanguage(a.toLowerCase()) === primaryLanguage(b.toLowerCase());

/** The language with the most text comes first. `outer` is the one that the nodes inherit. */
export function languagesIn(nodes: readonly TextNode[], outer: string | undefined): (string | undefined)[] {
  const lengths = new Map<string | undefined, number>();
  const visit = ({ element, children, start, end }: TextNode, inherited: string | undefined): void => {
    const lang = element?.properties.lang || inherited;
    if (children.length === 0 && end > start) lengths.set(lang, (lengths.get(lang) ?? 0) + end - start);
    for (const child of children) visit(child, lang);
  };
  for (const node of nodes) visit(node, outer);
  return [...lengths].sort((a, b) => b[1] - a[1]).map(([lang]) => lang);
}
