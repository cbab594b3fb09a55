import { isOnlyText, keysOf, type Bibliography, type Entry } from '../model/bib/entry.js';
import { type EntryAnnotator, type Printed } from '../model/document/annotation.js';
import {
  plain,
  type Block,
  type EntryHead,
  type Heading,
  type Inline,
  type ListItem,
  type Section,
} from '../model/document/document.js';
import { Report } from '../support/diagnostics.js';
import { addBackReferences } from '../processors/native/cite/back-references.js';
import type { ListSettings } from '../processors/native/list-context.js';
import type { ListContext } from '../processors/native/style/style.js';
import type { ListPrinter } from '../processors/processor.js';
import { groupEntries, type Grouping } from './groups.js';
import { printItem, type ItemSettings } from './item.js';
import { entryTable, printRow, shorthandCells, shorthandTable, type EntryRow, type PrintedRow } from './tables.js';

export interface FormatSettings extends ListSettings {
  readonly annotate: EntryAnnotator;
  readonly isSpoken: boolean;
  readonly annotations: boolean;
  /** Empty for no heading. */
  readonly heading: string;
  readonly headingLevel: number;
  readonly groupBy?: Grouping;
  /** Those that the entries were selected by. When grouping by keyword, they give the order of the headings. */
  readonly keywords?: readonly string[];
  /** With columns, the list is a table. */
  readonly columns?: readonly string[];
  readonly shorthands: boolean;
  /** For each entry's `id`, those of its citations. */
  readonly citations?: ReadonlyMap<string, readonly string[]>;
}

function heading(text: string, level: number): Heading[] {
  return text ? [{ kind: 'heading', level: Math.min(level, 6), children: [plain(text)] }] : [];
}

class ListMaker {
  /** The place of each entry, where sorting would not give it back. */
  readonly #places: ReadonlyMap<Entry, number> | undefined;

  constructor(
    readonly list: ListContext,
    readonly bibliography: Bibliography,
    readonly settings: FormatSettings,
    readonly printer: ListPrinter,
  ) {
    if (bibliography.hasOwnOrder)
      this.#places = new Map(bibliography.entries.map((entry, index) => [entry, index + 1]));
  }

  items(entries: readonly Entry[], group: string): ListItem[] {
    let above: ItemSettings['above'];
    return entries.map((entry, index) => {
      const settings = { printer: this.printer, annotations: this.settings.annotations, number: index + 1, above };
      const { result, id, head } = this.#print(entry, group, (list, watched) => printItem(list, watched, settings));
      const { label, body: children, blocks, printed } = result;
      above = { entry: printed.entry ?? entry, nodes: [...label, ...children], printed };
      return {
        kind: 'listItem',
        id,
        label: { kind: 'label', entry: head, children: label },
        body: blocks.length > 0 ? { kind: 'body', children, blocks } : { kind: 'body', children },
      };
    });
  }

  rows(entries: readonly Entry[], group: string, columns: readonly string[]): EntryRow[] {
    // A row is read on its own, so no dash stands for the row before.
    return entries.map((entry, index) => {
      const settings = { printer: this.printer, annotations: this.settings.annotations, number: index + 1 };
      const print = (list: ListContext, watched: Entry): PrintedRow => printRow(list, watched, columns, settings);
      const { result, id, head } = this.#print(entry, group, print);
      return { cells: result.cells, id, entry: head };
    });
  }

  /** The keyword that brings an entry into this list, or under this heading. */
  #keywordOf(entry: Entry, group: string): string | undefined {
    const { groupBy, keywords = [] } = this.settings;
    const wanted = (groupBy === 'keyword' ? [group] : keywords).map((keyword) => keyword.toLowerCase());
    return wanted.length > 0
      ? keysOf(entry, 'keywords').find((keyword) => wanted.includes(keyword.toLowerCase()))
      : undefined;
  }

  #print<Result extends Printed & { readonly body?: Inline[] }>(
    entry: Entry,
    group: string,
    print: (list: ListContext, entry: Entry) => Result,
  ): { result: Result; id: string; head: EntryHead } {
    const { list, settings } = this;
    const id = list.ids.get(entry.key) ?? entry.key;
    // What the table of shorthands shows has to come back too.
    const printAll = (context: ListContext, watched: Entry): Result => {
      const printed = print(context, watched);
      if (!settings.shorthands || !watched.fields.has('shorthand')) return printed;
      return { ...printed, nodes: [...printed.nodes, ...shorthandCells(context, watched).flat()] };
    };
    const { result, values } = isOnlyText(entry)
      ? { result: print(list, entry), values: undefined }
      : settings.annotate({
          entry,
          find: list.find,
          templates: list.style.templates,
          options: list.options,
          isSpoken: settings.isSpoken,
          print: (watched, find, isTrial) =>
            printAll({ ...list, find, report: isTrial ? new Report() : list.report }, watched),
          keyword: this.#keywordOf(entry, group),
          place: this.#places?.get(entry),
          peers: this.bibliography.unlistedPeers?.get(entry) ?? [],
        });
    const citations = settings.citations?.get(id);
    if (list.options.backref && result.body && (citations ?? !this.printer.printsPageReferences))
      addBackReferences(list, entry, result.body, citations);
    return { result, id, head: { key: entry.key, type: (entry.source ?? entry).type, ...(values && { values }) } };
  }
}

/** Prints a reference list under its heading. An empty list has no `printer`. */
export function formatBibliography(
  list: ListContext,
  bibliography: Bibliography,
  settings: FormatSettings,
  printer: ListPrinter | undefined,
): Section {
  const entries = printer?.entries ?? [];
  const { headingLevel, groupBy, columns } = settings;
  const maker = printer && new ListMaker(list, bibliography, settings, printer);
  const subheading = (text: string): Heading[] => heading(text, headingLevel + (settings.heading ? 1 : 0));
  const groups =
    groupBy && !entries.every(isOnlyText)
      ? groupEntries(entries, groupBy, list.strings, settings.keywords)
      : [{ heading: '', entries }];
  const lists = groups.flatMap((group, index): Block[] => {
    if (!maker) return [];
    const content: Block[] = columns
      ? entryTable(list, columns, maker.rows(group.entries, group.heading, columns), String(index))
      : [{ kind: 'list', labels: printer.labels, children: maker.items(group.entries, group.heading) }];
    return [...subheading(group.heading), ...content];
  });
  const shorthands = settings.shorthands ? shorthandTable(list, entries) : [];
  if (settings.shorthands && shorthands.length === 0)
    list.report.warn({}, 'no entry has a shorthand, so there is no table of them');
  const after = shorthands.length > 0 ? [...subheading(list.strings.get('shorthands')?.long ?? ''), ...shorthands] : [];
  return { kind: 'bibliography', children: [...heading(settings.heading, headingLevel), ...lists, ...after] };
}
