// Where a field begins and ends. Styles that print the same text differ in how much of it they hand over as the value.
import { textOf, type Entry } from '../model/bib/entry.js';
import { printedText, type FieldSpan, type Inline } from '../model/document/document.js';
import { splitAt } from './pieces.js';

/** The start of an address, up to the identifier: "https://doi.org/" or "arxiv.org/abs/". */
const RESOLVER = /(?:https?:\/\/)?(?:[a-z\d-]+\.)+[a-z]{2,}\/(?:[\w/?]*[/=])?$/;
const LONGEST_RESOLVER = 80;

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** Where some text starts to be a resolver's address, or else its length. */
function startOfResolver(text: string): number {
  return text.length - (RESOLVER.exec(text.slice(-LONGEST_RESOLVER))?.[0].length ?? 0);
}

/** Takes the nodes after the last field off a list. */
function takeLoose(nodes: Inline[]): Inline[] {
  return nodes.splice(nodes.findLastIndex(({ kind }) => kind === 'field') + 1);
}

/** In "arXiv: 1008.2849", a style's files print the name of the archive as a word of their own, but it is the `eprinttype`. */
function tagArchive(before: Inline[], entry: Entry): void {
  const archive = lettersOf(textOf(entry, 'eprinttype').slice(0, LONGEST_RESOLVER));
  const loose = takeLoose(before);
  const text = printedText(loose);
  const pattern = new RegExp(`(?<![\\p{L}/])${Array.from(archive).join(' ?')}(?=[:,\\s]+$)`, 'iu');
  const match = archive ? pattern.exec(text.slice(0, startOfResolver(text))) : null;
  const [start, rest] = splitAt(loose, match?.index ?? text.length);
  const [name, end] = splitAt(rest, match?.[0].length ?? 0);
  const isWhole = printedText(name) === match?.[0];
  before.push(...start, ...(isWhole ? [{ kind: 'field', name: 'eprinttype', children: name } as const] : name), ...end);
}

/** A DOI or an eprint that is printed as an address is one link, and one field. */
function withResolver(before: Inline[], field: FieldSpan): FieldSpan {
  const [link, second] = field.children;
  if (link?.kind !== 'link' || second) return field;
  const loose = takeLoose(before);
  const text = printedText(loose);
  const [start, resolver] = splitAt(loose, startOfResolver(text));
  before.push(...start);
  return resolver.length > 0 ? { ...field, children: [{ ...link, children: [...resolver, ...link.children] }] } : field;
}

/** "Trans. by" says how a translation is related, as "Repr. from" does of a reprint, so it is no part of the related entry. */
function withoutIntroduction(before: Inline[], field: FieldSpan): FieldSpan {
  const firstField = field.children.findIndex(({ kind }) => kind === 'field');
  const lead = field.children[firstField];
  if (lead?.kind !== 'field' || lead.name !== 'translator') return field;
  const words = /^.*\s/.exec(printedText(field.children.slice(0, firstField)));
  if (!words) return field;
  const [introduction, children] = splitAt(field.children, words[0].length);
  before.push(...introduction);
  return { ...field, children };
}

/** The nodes of one entry, with the same edges for each field whoever has printed it. */
export function settleEdges(
  nodes: readonly Inline[],
  entry: Entry,
  find: (key: string) => Entry | undefined,
): Inline[] {
  const settled: Inline[] = [];
  for (const node of nodes) {
    const last = settled.at(-1);
    let next = node;
    if (node.kind === 'field' && node.key !== undefined) {
      const children = settleEdges(node.children, find(node.key) ?? entry, find);
      next = withoutIntroduction(settled, { ...node, children });
    } else if (node.kind === 'field' && (node.name === 'doi' || node.name === 'eprint')) {
      if (node.name === 'eprint') tagArchive(settled, entry);
      next = withResolver(settled, node);
    } else if (
      node.kind === 'field' &&
      last?.kind === 'field' &&
      last.name === node.name &&
      node.name.startsWith('label')
    ) {
      // biblatex prints "Knu86" and "a" as two fields.
      next = { ...last, children: [...last.children, ...node.children] };
      settled.pop();
    }
    settled.push(next);
  }
  return settled;
}
