// A dash for repeated names is the field that it stands for, with the names as its words.
import { textOf, type Entry } from '../model/bib/entry.js';
import { spokenNames } from '../model/bib/lead.js';
import { nameListIdentity } from '../model/bib/name.js';
import type { FieldSpan, Inline } from '../model/document/document.js';
import { spokenText } from '../model/document/speech.js';
import { splitAt } from './pieces.js';

/** An entry, and the nodes that have been printed for it. */
export interface EntryAbove {
  readonly entry: Entry;
  readonly nodes: readonly Inline[];
}

/** Makes a dash that a style has printed as mere text at the start of an entry the field that would stand there. */
export function tagLooseDash(nodes: Inline[], { labels, fields }: Entry): Inline[] {
  const [first] = nodes;
  const dash = first?.kind === 'text' ? /^\s*[—–⸻_]+/.exec(first.text)?.[0] : undefined;
  const leads = ['author', labels?.nameSource ?? '', 'editor', 'journaltitle', 'organization'];
  const name = dash && leads.find((field) => fields.has(field));
  if (!dash || !name) return nodes;
  const [children, rest] = splitAt(nodes, dash.length);
  return [{ kind: 'field', name, actualText: '', children }, ...rest];
}

function fieldsIn(nodes: readonly Inline[]): FieldSpan[] {
  return nodes.flatMap((node) => (node.kind === 'text' ? [] : node.kind === 'field' ? node : fieldsIn(node.children)));
}

/** An element has the name that its field had before a style's source map. */
function fieldOf({ source }: Entry, element: string): string {
  return [...(source?.names ?? [])].find(([, original]) => original === element)?.[0] ?? element;
}

/** The value of an element in words, or with `word` left out, what tells it from other values. */
function describe(entry: Entry, element: string, word?: (term: string) => string): string {
  const field = fieldOf(entry, element);
  const value = entry.fields.get(field);
  if (value?.kind === 'names') return word ? spokenNames(value, word) : nameListIdentity(value);
  return textOf(entry, field);
}

/** The dash among some nodes that has no words yet. A processor marks one by an empty `actualText`. */
function dashIn(nodes: readonly Inline[]): FieldSpan | undefined {
  for (const node of nodes) {
    if (node.kind === 'text') continue;
    const dash = node.kind !== 'field' ? dashIn(node.children) : node.actualText === '' ? node : undefined;
    if (dash) return dash;
  }
  return undefined;
}

/**
 * Gives a dash the words that are printed for the same value in the entry above, so that they have the style's form. Where
 * that entry has another value, as when the dash replaces only some of the names, the words are made from the entry's own.
 */
export function giveDashWords(
  nodes: readonly Inline[],
  entry: Entry,
  above: EntryAbove | undefined,
  word: (term: string) => string,
): void {
  const dash = dashIn(nodes);
  if (!dash) return;
  const identity = describe(entry, dash.name);
  const same = above && fieldsIn(above.nodes).find(({ name }) => identity && describe(above.entry, name) === identity);
  const words = same ? (same.actualText ?? spokenText(same.children)) : describe(entry, dash.name, word);
  Object.assign(dash, { actualText: words || undefined });
}
