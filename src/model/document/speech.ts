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

type NodeStretch = Stretch & { readonly node: Inline };

/** A node that is not `isSaid` counts as printed. */
function stretchesOf(paragraph: readonly Inline[], isSaid?: (node: Inline) => boolean): NodeStretch[] {
  const stretches: NodeStretch[] = [];
  const add = (nodes: readonly Inline[], field: string | undefined): void => {
    for (const node of nodes) {
      if (node.kind === 'text' || node.kind === 'graphic') {
        stretches.push({ node, printed: node.text, words: undefined, field });
        continue;
      }
      const words = wordsOf(node);
      const inner = node.kind === 'field' ? node.name : field;
      if (words === undefined) add(node.children, inner);
      else {
        const said = isSaid?.(node) === false ? undefined : words;
        stretches.push({ node, printed: printedText(node.children), words: said, field: inner });
      }
    }
  };
  add(paragraph, undefined);
  return stretches;
}

/** For the nodes of a paragraph that stand for words, or for some of them, those words as they fit into it. */
export function wordsIn(paragraph: readonly Inline[], isWanted?: (node: Inline) => boolean): Map<Inline, string> {
  const stretches = stretchesOf(paragraph, isWanted);
  const said = inSentence(stretches);
  const result = new Map<Inline, string>();
  stretches.forEach(({ node, words }, index) => {
    if (words) result.set(node, said[index] ?? words);
  });
  return result;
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
