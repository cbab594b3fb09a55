// Compares a built-in style with biblatex's on generated entries. `bibtag` is the library, so that tests can give its source.
import { APA } from './apa.js';
import { BIBLATEX } from './biblatex.js';
import { CHICAGO } from './chicago.js';
import { generateEntries } from './entries.js';
import { MLA } from './mla.js';

/** Names recur within a list of this length, as they do in a real one. */
const LIST_LENGTH = 100;

const RECIPES = { apa: APA, mla: MLA, 'chicago-authordate': CHICAGO, 'chicago-notes': CHICAGO };

/** Folds what a reader cannot tell apart. */
const fold = (text) =>
  text
    .normalize('NFKC')
    .replace(/[⟦⟧\u00ad\u200b\u2060\u2063]/g, '')
    .replaceAll('\u2010', '-')
    .replaceAll('⸻', '———')
    .replaceAll('. . .', '...')
    .replace(/\s+/g, ' ')
    // LaTeX has only a box's width after a raised number.
    .replace(/^(\d+) /, '$1')
    .trim();
const italicLetters = (text) => fold(text.match(/⟦.*?⟧/g)?.join('') ?? '').replace(/[^\p{L}\d]/gu, '');

export const agree = (one, other) => fold(one) === fold(other) && italicLetters(one) === italicLetters(other);

const childrenOf = (node) => (node.kind === 'listItem' ? [node.label, node.body] : (node.children ?? []));
const marked = (node) =>
  node.kind === 'text' ? (node.font?.italic ? `⟦${node.text}⟧` : node.text) : childrenOf(node).map(marked).join('');
const itemsOf = (node) => (node.kind === 'listItem' ? [node] : childrenOf(node).flatMap(itemsOf));

/** The key and text of each entry in a semantic tree, with italics between ⟦ and ⟧. */
export function referencesIn(document) {
  return itemsOf(document).map((item) => ({ key: item.label.entry.key, text: marked(item).replaceAll('⟧⟦', '') }));
}

export const printed = (bibtag, source, options) => referencesIn(bibtag.toDocument(source, options).document);

/** Prints with a style's own files, which `texFiles` finds. */
export function styleFiles(bibtag, texFiles, style, lang) {
  const options = bibtag.loadBiblatexStyle(style, { texFiles, lang });
  return (source) => printed(bibtag, source, options);
}

/** One row for each entry that the referee prints, and the number of lists whose order differs. */
export function compare(bibtag, referee, { style, lang = 'en-US', count, seed, only = /./, length = LIST_LENGTH }) {
  const recipes = RECIPES[style] ?? BIBLATEX;
  const rows = [];
  let disordered = 0;
  for (let list = 0; list * length < count; list++) {
    const entries = generateEntries(recipes, length, seed * 1000 + list, only);
    const source = entries.map((entry) => entry.source).join('\n');
    const found = new Map(printed(bibtag, source, { style, lang }).map(({ key, text }) => [key, text]));
    const expected = referee(source);
    if (expected.map(({ key }) => key).join() !== [...found.keys()].join()) disordered++;
    for (const { key, text } of expected.filter(({ unreliable }) => !unreliable)) {
      const printedText = found.get(key) ?? '';
      rows.push({
        ...entries.find((entry) => entry.key === key),
        expected: text,
        found: printedText,
        agrees: agree(printedText, text),
      });
    }
  }
  return { rows, disordered };
}
