// What a listener should get in place of a dash, an abbreviation or a formula.
import { inSentence, type Stretch } from '../text/speech.js';
import { printedText, type Inline, type InlineContainer } from './document.js';

/** The words that a node stands for, if it is not said as it is printed. */
export function wordsOf(node: InlineContainer): string | undefined {
  if (node.kind === 'field') return node.actualText;
  return node.kind === 'span' ? node.expansion : node.kind === 'formula' ? node.speech : undefined;
}

export function hasWords(nodes: readonly Inline[]): boolean {
  return nodes.some((node) => node.kind !== 'text' && (wordsOf(node) !== undefined || hasWords(node.children)));
}

function stretchesOf(nodes: readonly Inline[], field?: string): (Stretch & { readonly node: Inline })[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'text' || node.kind === 'graphic') return { node, printed: node.text, field };
    const [words, inner] = [wordsOf(node), node.kind === 'field' ? node.name : field];
    if (words === undefined) return stretchesOf(node.children, inner);
    return { node, printed: printedText(node.children), words, field: inner };
  });
}

/** For the nodes of a paragraph that stand for words, those words as they fit into it. */
export function wordsIn(paragraph: readonly Inline[]): Map<Inline, string> {
  const stretches = stretchesOf(paragraph);
  const said = inSentence(stretches);
  return new Map(stretches.flatMap(({ node, words }, index) => (words ? [[node, said[index] ?? words]] : [])));
}

/** Part of a paragraph, all in words. */
export function spokenText(nodes: readonly Inline[]): string {
  const [first] = nodes;
  if (nodes.length === 1 && first?.kind === 'text') return first.text;
  // Whether a sentence ends with it is not known, so something is taken to follow.
  return inSentence([...stretchesOf(nodes), { printed: ',' }])
    .slice(0, -1)
    .join('');
}
