// From what a processor has printed for an entry to the label and the body of its item. README.md has an example.
import type { Entry } from '../model/bib/entry.js';
import { plain, printedText, type EntrySpan, type Inline } from '../model/document/document.js';
import type { ListContext } from '../processors/native/style/style.js';
import { giveDashWords, tagLooseDash, type EntryAbove } from './dash.js';
import { settleEdges } from './edges.js';
import { NOTHING_PRINTED, tagFields } from './fields.js';
import { findLabel, settleLabel } from './label.js';
import { toInlines, type Piece, type PrintedEntry } from './pieces.js';

export interface TaggedEntry {
  /** Never empty. */
  readonly label: Inline[];
  /** The element of the entry, or one for each member of a set. */
  readonly body: Inline[];
}

/** A bullet is nothing to look an entry up by. */
function isTelling(label: readonly Inline[]): boolean {
  return label.some(({ kind }) => kind !== 'text') || /[\p{L}\p{N}]/u.test(printedText(label));
}

export function tagPieces(printed: PrintedEntry, entry: Entry, list: ListContext, above?: EntryAbove): TaggedEntry {
  const shown = printed.entry ?? entry;
  const nodesOf = (pieces: readonly Piece[]): Inline[] => {
    tagFields(pieces, 0, shown, list.strings.locale.tag);
    return toInlines(pieces);
  };
  let label = settleEdges(nodesOf(printed.label), shown, list.find);
  const nodes = nodesOf(printed.pieces);
  const hasElements = nodes.some(({ kind }) => kind === 'entry') || (nodes.length === 0 && printed.blocks?.length);
  const elements: Inline[] = hasElements ? nodes : [{ kind: 'entry', key: entry.key, children: nodes }];
  const body = elements.map((node): Inline => {
    if (node.kind !== 'entry') return node;
    const member = node.key === entry.key ? shown : (list.find(node.key) ?? shown);
    return { kind: node.kind, key: node.key, children: settleEdges(node.children, member, list.find) };
  });

  // The label of a set is that of its first member.
  const first = body.find((node): node is EntrySpan => node.kind === 'entry');
  if (!first) return { label, body };
  const children = tagLooseDash([...first.children], shown);
  const isNamed = isTelling(label);
  const [start, rest] = isNamed
    ? settleLabel(label, children)
    : findLabel(children, shown, printed.hasYearInLabel === true);
  label = isNamed ? start : [...label, ...start];
  body[body.indexOf(first)] = { kind: 'entry', key: first.key, children: rest };
  giveDashWords([...label, ...rest], shown, above, (term) => list.strings.get(term)?.long ?? '');
  if (label.length > 0) return { label, body };
  list.report.warnOnce(entry, NOTHING_PRINTED);
  return { label: [{ kind: 'field', name: 'entrykey', children: [plain(entry.key)] }], body };
}
