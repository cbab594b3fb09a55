import type { DataModel } from '../model/bib/data-model.js';
import { membersOf, textOf, type Entry } from '../model/bib/entry.js';
import type { Printed } from '../model/document/annotation.js';
import { paragraph, plain, type Block, type EntryHead, type Inline, type Table } from '../model/document/document.js';
import { buildTable } from '../model/document/grid.js';
import { BibtagError } from '../support/diagnostics.js';
import { suggest } from '../support/suggest.js';
import { upperFirst } from '../model/text/case.js';
import { date, labelDate } from '../processors/native/print/dates.js';
import { newItemState, printingInto } from '../processors/native/print/entry-context.js';
import { fieldAsBlocks } from '../processors/native/print/field-blocks.js';
import { asTerm } from '../processors/native/print/field-formats.js';
import { inField, value } from '../processors/native/print/fields.js';
import { extraDate } from '../processors/native/print/labels.js';
import { names } from '../processors/native/print/names.js';
import { wholeEntry } from '../processors/native/print/related.js';
import { role } from '../processors/native/print/roles.js';
import { first, italic, seq, units } from '../processors/native/style/parts.js';
import type { Content, ListContext } from '../processors/native/style/style.js';
import { printItem, type ItemSettings } from './item.js';

export const DEFAULT_COLUMNS: readonly string[] = ['label', 'reference'];

const withSubtitle = (prefix: string): Content => units(': ', value(`${prefix}title`), value(`${prefix}subtitle`));
const people = (field: string): Content => names(field, { inverted: 'first' });
const entryKey: Content = (context) => {
  inField(context, 'entrykey', () => {
    context.writer.write(context.entry.key, 'address');
  });
};

/** The columns that are more than one field. */
const COLUMNS = new Map<string, Content>([
  ['author', first(people('author'), units(', ', people('editor'), role('editor')))],
  ['title', withSubtitle('')],
  ['year', seq(first(date('date', { parts: 'year' }), labelDate({ parts: 'year' })), extraDate)],
  ['source', italic(first(withSubtitle('journal'), withSubtitle('book'), withSubtitle('main')))],
  ['journal', italic(withSubtitle('journal'))],
  ['publisher', first(value('publisher'), value('institution'), value('organization'))],
  ['key', entryKey],
]);

export function checkColumns(columns: readonly string[], model: DataModel): void {
  const known = [...DEFAULT_COLUMNS, ...COLUMNS.keys(), ...model.fields.keys()];
  const unknown = columns.find((name) => !known.includes(name));
  if (columns.length === 0) throw new BibtagError('usage', 'name at least one column, as in year,author,title');
  if (unknown === undefined) return;
  const advice = suggest(unknown, known);
  throw new BibtagError(
    'usage',
    `unknown column "${unknown}"; ${advice.startsWith('did') ? advice : `give a field, or ${[...DEFAULT_COLUMNS, ...COLUMNS.keys()].join(', ')}`}`,
  );
}

function contentOf(column: string, model: DataModel): Content {
  const kind = model.fields.get(column);
  const content = kind === 'names' ? people(column) : kind === 'date' ? date(column) : value(column);
  return COLUMNS.get(column) ?? (column === 'type' || column === 'pubstate' ? asTerm(content) : content);
}

export interface PrintedRow extends Printed {
  readonly cells: readonly (readonly Block[])[];
  /** Where a back reference goes. */
  readonly body?: Inline[];
}

/** Prints one entry as cells. Each cell that shows fields of it holds an element for the entry. */
export function printRow(
  list: ListContext,
  entry: Entry,
  columns: readonly string[],
  settings: ItemSettings,
): PrintedRow {
  const isWhole = columns.includes('reference');
  const reference = isWhole || columns.includes('label') ? printItem(list, entry, settings) : undefined;
  const members = membersOf(entry, list.find);
  const cells = columns.map((column): Block[] => {
    if (column === 'annotation') return fieldAsBlocks(list, entry, column);
    if (reference && column === 'label') return [paragraph(reference.label)];
    if (reference && column === 'reference') {
      const children = columns.includes('label') ? reference.body : [...reference.label, ...reference.body];
      return [...(children.length > 0 ? [paragraph(children)] : []), ...reference.blocks];
    }
    return (members.length > 0 ? members : [entry]).flatMap((member) => {
      const item = { ...newItemState(), hasLabel: true };
      printingInto(item.body, list, member, item).print(contentOf(column, list.style.dataModel));
      return [paragraph([{ kind: 'entry', key: member.key, children: item.body }]), ...item.blocks];
    });
  });
  return {
    cells,
    body: isWhole ? reference?.body : undefined,
    nodes: cells.flat(),
    transformed: reference?.transformed ?? new Set(),
  };
}

export interface EntryRow {
  readonly cells: readonly (readonly Block[])[];
  readonly id?: string;
  readonly entry?: EntryHead;
}

function headingOf(column: string, { strings }: ListContext): string {
  const isAcronym = /^(doi|url|is[a-z]n)$/.test(column);
  return strings.get(`head${column}`)?.long ?? (isAcronym ? column.toUpperCase() : upperFirst(column));
}

/** A table under a row of headers. If it starts with labels, they head their rows. */
export function entryTable(
  list: ListContext,
  columns: readonly string[],
  rows: readonly EntryRow[],
  name: string,
): Table[] {
  const header = columns.map((column) => [paragraph([plain(headingOf(column, list))])]);
  const table = buildTable(
    {
      rows: [header, ...rows.map(({ cells }) => cells)].map((cells) => cells.map((content) => ({ content }))),
      headerColumns: columns[0] === 'label' ? [1] : [],
    },
    `${list.idPrefix}table ${name}`,
    list.report,
  );
  const children = table?.children.map((row, index) => ({
    ...row,
    id: rows[index - 1]?.id,
    entry: rows[index - 1]?.entry,
  }));
  return table && children ? [{ ...table, children }] : [];
}

/** What a shorthand stands for. The entry is not tagged again, since the list has it. */
export function shorthandCells(list: ListContext, entry: Entry): Block[][] {
  const label: Inline[] = [];
  const body: Inline[] = [];
  const context = printingInto(label, list, entry);
  context.writer.link({ id: list.ids.get(entry.key) ?? '' }, () => {
    context.printWith({ untagged: true }, value('shorthand'));
  });
  const whole = printingInto(body, list, entry);
  whole.printWith({ untagged: true }, wholeEntry);
  whole.writer.mark('.');
  return [[paragraph(label)], [paragraph(body)]];
}

export function shorthandTable(list: ListContext, entries: readonly Entry[]): Table[] {
  const collator = new Intl.Collator(list.strings.locale.tag);
  const rows = entries
    .filter((entry) => entry.fields.has('shorthand'))
    .sort((a, b) => collator.compare(textOf(a, 'shorthand'), textOf(b, 'shorthand')))
    .map((entry) => ({ cells: shorthandCells(list, entry) }));
  return rows.length > 0 ? entryTable(list, DEFAULT_COLUMNS, rows, 'shorthands') : [];
}
