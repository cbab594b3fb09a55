import { TITLE_FIELDS } from '../../model/bib/data-model.js';
import { keysOf, type Entry } from '../../model/bib/entry.js';
import type { Printed } from '../../model/document/annotation.js';
import {
  plain,
  printedText,
  type Block,
  type Inline,
  type List,
  type ListItem,
} from '../../model/document/document.js';
import { toLetters } from '../../model/text/numerals.js';
import { newItemState, printingInto } from './print/entry-context.js';
import { fieldAsBlocks } from './print/field-blocks.js';
import { inField } from './print/fields.js';
import { wholeEntry } from './print/related.js';
import { writeText } from './print/text.js';
import type { EntryContext, ItemState, ListContext } from './style/style.js';
import { withJournalNames } from '../../references/journals.js';

/** An entry of the list as it is printed. */
export interface PrintedItem extends Printed {
  readonly label: Inline[];
  readonly body: Inline[];
  readonly blocks: readonly Block[];
  /** Who or what leads it, for the dash in the next. */
  readonly labelName?: string;
}

/** Prints an entry by other means than the style's drivers. */
export type BackendPrinter = (
  entry: Entry,
  startsList: boolean,
  list: ListContext,
) => {
  readonly label: Inline[];
  readonly body: Inline[];
  /** The body has its element for the entry already, or for each member of a set. */
  readonly isWhole?: boolean;
};

export interface ItemSettings {
  readonly annotations: boolean;
  /** The entry's place in its list, from 1. */
  readonly number: number;
  readonly previousLabelName?: string;
  readonly print?: BackendPrinter;
}

/** A style that is run from its files may change the case of any of these. */
const CASED_BY_ANY_STYLE = new Set([...TITLE_FIELDS, 'titleaddon', 'origtitle', 'eventtitle']);

const SPACE = plain(' ');

/** Prints an entry through its driver, and ends it with a mark. */
function printEntry(context: EntryContext, mark: string): void {
  const { entry, writer, list } = context;
  wholeEntry(context);
  if (writer.progress === 0) {
    list.report.warn(entry, 'the entry has nothing that the style prints, so its key is printed; add a title');
    inField(context, 'entrykey', () => {
      writer.write(entry.key);
    });
  }
  writer.dropSeparator();
  if (mark === ';') writer.tracker.hint('abbreviation');
  if (mark) writer.mark(mark);
}

/** An entry whose driver named no label is looked up by its first field. */
function splitAfterFirstField(item: ItemState): void {
  const end = item.label.findIndex((node) => node.kind === 'field') + 1;
  const cut = item.label[end]?.kind === 'text' ? end + 1 : end;
  if (cut > 0) item.body.push(...item.label.splice(cut));
}

function markAfter({ style: { punctuation } }: ListContext, isLastMember: boolean): string {
  return isLastMember ? punctuation.end : (punctuation.betweenMembers ?? ';');
}

/** The members of a set follow one another, and the first lends the set its label. */
function runOn(list: ListContext, members: readonly Entry[], owner: Entry, item: ItemState): Inline[] {
  const nodes: Inline[] = [];
  members.forEach((member, index) => {
    const isLast = index === members.length - 1;
    const own: ItemState =
      index === 0 ? item : { ...item, label: [], body: [], hasLabel: true, previousLabelName: undefined };
    const labelled =
      index === 0 && member !== owner
        ? { ...member, labels: { ...member.labels, extraDate: owner.labels?.extraDate } }
        : member;
    printEntry(printingInto(own.hasLabel ? own.body : own.label, list, labelled, own), markAfter(list, isLast));
    if (!own.hasLabel) splitAfterFirstField(own);
    nodes.push({ kind: 'entry', key: member.key, children: own.body });
    if (!isLast) nodes.push(SPACE);
  });
  return nodes;
}

function subentries(list: ListContext, members: readonly Entry[], item: ItemState): List {
  const children = members.map((member, index): ListItem => {
    const letter: Inline = { kind: 'field', name: 'entrysetcount', children: [plain(toLetters(index + 1))] };
    const body: Inline[] = [];
    printEntry(
      printingInto(body, list, member, { ...item, previousLabelName: undefined }),
      markAfter(list, index === members.length - 1),
    );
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

function preformatted(list: ListContext, entry: Entry, number: number): ReturnType<BackendPrinter> {
  const [code, body]: [Inline[], Inline[]] = [[], []];
  writeText(printingInto(code, list, entry), entry.formatted?.label ?? []);
  writeText(printingInto(body, list, entry), entry.formatted?.body ?? []);
  const isNumbered = !printedText(code).trim();
  const name = isNumbered || /^\d+$/.test(printedText(code)) ? 'labelnumber' : 'labelalpha';
  return {
    label: [plain('['), { kind: 'field', name, children: isNumbered ? [plain(String(number))] : code }, plain('] ')],
    body,
  };
}

/** Prints one entry of a list. Doing so again gives the same. */
export function printItem(list: ListContext, entry: Entry, settings: ItemSettings): PrintedItem {
  const item = newItemState(settings.previousLabelName);
  const members = keysOf(entry, 'entryset').flatMap((key) => list.find(key) ?? []);
  const given = entry.formatted
    ? preformatted(list, entry, settings.number)
    : settings.print?.(entry, settings.number === 1, list);
  let body: Inline[] = [];
  if (given)
    body = withJournalNames(
      given.isWhole ? given.body : [{ kind: 'entry', key: entry.key, children: given.body }],
      entry,
      list,
    );
  else {
    if (list.style.itemLabel !== undefined) printingInto(item.label, list, entry).print(list.style.itemLabel);
    item.hasLabel = item.label.length > 0;
    if (item.hasLabel) item.label.push(SPACE);
    if (members.length > 0 && item.hasLabel && list.options.subentry)
      item.blocks.unshift(subentries(list, members, item));
    else body = runOn(list, members.length > 0 ? members : [entry], entry, item);
  }
  const label = given?.label ?? item.label;
  const blocks = settings.annotations ? [...item.blocks, ...fieldAsBlocks(list, entry, 'annotation')] : item.blocks;
  const lead = members.length > 0 ? undefined : item.labelName;
  return {
    label,
    body,
    blocks,
    labelName: lead,
    nodes: (label as Printed['nodes']).concat(body, blocks),
    transformed: given?.isWhole ? CASED_BY_ANY_STYLE : item.transformed,
  };
}
