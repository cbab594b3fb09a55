// The built-in styles, and those that users make of the same parts.
import { membersOf, type Entry } from '../../model/bib/entry.js';
import { plain, type Inline, type List, type ListItem } from '../../model/document/document.js';
import { toLetters } from '../../model/text/numerals.js';
import { NOTHING_PRINTED } from '../../references/fields.js';
import { finished, type PrintedEntry } from '../../references/pieces.js';
import type { EntryPlace, StyleProcessor } from '../processor.js';
import { printCitation, type History } from './cite/citations.js';
import { newItemState, printingInto } from './print/entry-context.js';
import { inField } from './print/fields.js';
import { wholeEntry } from './print/related.js';
import type { EntryContext, ItemState, ListContext, Style } from './style/style.js';

const SPACE = plain(' ');

/** Prints an entry through its driver, and ends it with a mark. */
function printByDriver(context: EntryContext, isLastMember: boolean): void {
  const { entry, writer, list } = context;
  wholeEntry(context);
  if (writer.progress === 0) {
    list.report.warn(entry, NOTHING_PRINTED);
    inField(context, 'entrykey', () => {
      writer.write(entry.key);
    });
  }
  writer.dropSeparator();
  const { end, betweenMembers = ';' } = list.style.punctuation;
  const mark = isLastMember ? end : betweenMembers;
  if (mark === ';') writer.tracker.hint('abbreviation');
  if (mark) writer.mark(mark);
}

/** The members of a set follow one another, and the first lends the set its label. */
function runOn(list: ListContext, members: readonly Entry[], owner: Entry, item: ItemState): Inline[] {
  const nodes: Inline[] = [];
  members.forEach((member, index) => {
    const isLast = index === members.length - 1;
    const state: ItemState =
      index === 0 ? item : { ...item, label: [], body: [], hasLabel: true, previousLabelName: undefined };
    const labelled =
      index === 0 && member !== owner
        ? { ...member, labels: { ...member.labels, extraDate: owner.labels?.extraDate } }
        : member;
    printByDriver(printingInto(state.hasLabel ? state.body : state.label, list, labelled, state), isLast);
    // A driver that names no label has printed everything into it.
    nodes.push({ kind: 'entry', key: member.key, children: state.hasLabel ? state.body : state.label.splice(0) });
    if (!isLast) nodes.push(SPACE);
  });
  return nodes;
}

function subentries(list: ListContext, members: readonly Entry[], item: ItemState): List {
  const children = members.map((member, index): ListItem => {
    const letter: Inline = { kind: 'field', name: 'entrysetcount', children: [plain(toLetters(index + 1))] };
    const body: Inline[] = [];
    const context = printingInto(body, list, member, { ...item, previousLabelName: undefined });
    printByDriver(context, index === members.length - 1);
    return {
      kind: 'listItem',
      label: {
        kind: 'label',
        entry: { key: member.key, type: (member.source ?? member).type },
        children: [plain('('), letter, plain(') ')],
      },
      body: { kind: 'body', children: [{ kind: 'entry', key: member.key, children: body }] },
    };
  });
  return { kind: 'list', labels: 'letters', children };
}

function print(entry: Entry, list: ListContext, { previous }: EntryPlace): PrintedEntry {
  const item = newItemState(previous?.labelName);
  const members = membersOf(entry, list.find);
  if (list.style.itemLabel !== undefined) printingInto(item.label, list, entry).print(list.style.itemLabel);
  item.hasLabel = item.label.length > 0;
  if (item.hasLabel) item.label.push(SPACE);
  const hasSubentries = members.length > 0 && item.hasLabel && list.options.subentry;
  if (hasSubentries) item.blocks.unshift(subentries(list, members, item));
  const body = hasSubentries ? [] : runOn(list, members.length > 0 ? members : [entry], entry, item);
  return {
    label: finished(item.label),
    pieces: finished(body),
    blocks: item.blocks,
    transformed: item.transformed,
    labelName: members.length > 0 ? undefined : item.labelName,
  };
}

function printUnlabelled(entry: Entry, list: ListContext, { number }: EntryPlace): PrintedEntry {
  return print(entry, { ...list, style: { ...list.style, itemLabel: undefined } }, { number });
}

export function nativeProcessor(base: Style): StyleProcessor {
  const citesByNumber = base.templates.citedBy === 'number';
  const labels = base.itemLabel === undefined ? 'names' : citesByNumber ? 'numbers' : 'letters';
  return {
    base,
    numbersAsCited: ({ sorting }, knowsAllKeys) => citesByNumber && (!knowsAllKeys || sorting === 'none'),
    open: (list) => {
      const history: History = { seen: new Set() };
      return {
        cite: (citation, { isInNote }) => printCitation(list, citation, history, isInNote),
        endParagraph: (): void => {
          history.isNear = false;
        },
        printer: (entries, form) => ({
          entries,
          expandsJournals: true,
          ...(form?.isUnlabelled ? { labels: 'names', print: printUnlabelled } : { labels, print }),
        }),
      };
    },
  };
}
