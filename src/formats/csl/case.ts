// A `.bib` file has its titles in title case, and braces around what must stay so. CSL has them in sentence case.
import { sparingFormulas } from '../../model/text/chemistry.js';
import { mapUnprotected, type RichNode, type RichText } from '../../model/text/rich-text.js';

const WORD_OR_STOP = /[\p{L}\p{M}\p{N}]+(?:[’'][\p{L}\p{M}]+)*|[:.?!](?=\s|$)/gu;
/** A word with further capitals, such as DNA, and a single letter other than "A" keep theirs. */
const isCapitalised = (text: string): boolean => /^(?:\p{Lu}[\p{Ll}\p{M}][\p{Ll}\p{M}’']*|A)$/u.test(text);

/** Braces around a part of a word, as in {E}uler, hold for all of it. */
export function withWholeWordsProtected(text: RichText): RichText {
  const nodes: RichNode[] = [];
  for (const given of sparingFormulas(text)) {
    const node =
      typeof given === 'object' && (given.kind === 'font' || given.kind === 'quoted')
        ? { ...given, children: withWholeWordsProtected(given.children) }
        : given;
    const last = nodes.at(-1);
    if (typeof node === 'string' && typeof last === 'object' && last.kind === 'protected') {
      const rest = /^[\p{L}\p{M}]*(?:’[\p{L}\p{M}]+)?/u.exec(node)?.[0] ?? '';
      nodes.splice(-1, 1, { ...last, children: [...last.children, rest] }, node.slice(rest.length));
    } else if (typeof node === 'object' && node.kind === 'protected' && typeof last === 'string') {
      const start = /[\p{L}\p{M}]*$/u.exec(last)?.[0] ?? '';
      nodes.splice(-1, 1, last.slice(0, last.length - start.length), { ...node, children: [start, ...node.children] });
    } else nodes.push(node);
  }
  return nodes;
}

export function inSentenceCase(text: RichText): RichText {
  let startsSentence = true;
  const change = (piece: string): string =>
    piece.replace(WORD_OR_STOP, (word) => {
      const changed = startsSentence || !isCapitalised(word) ? word : word.toLowerCase();
      startsSentence = /^[:.?!]$/.test(word);
      return changed;
    });
  return mapUnprotected(text, change, () => (startsSentence = false));
}
