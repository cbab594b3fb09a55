import { keysOf, type Bibliography, type Entry } from '../model/bib/entry.js';
import { type EntryAnnotator, type Printed } from '../model/document/annotation.js';
import {
  plain,
  type Block,
  type EntryHead,
  type Heading,
  type Inline,
  type List,
  type ListItem,
  type Section,
} from '../model/document/document.js';
import { plainText } from '../model/text/rich-text.js';
import { Report } from '../support/diagnostics.js';
import { addBackReferences } from '../processors/native/cite/back-references.js';
import { writeCitation } from '../processors/native/cite/citations.js';
import { tableBlocks } from '../processors/native/print/field-blocks.js';
import type { ListContext, Style } from '../processors/native/style/style.js';
import { groupEntries, type Grouping } from './groups.js';
import { printItem, type BackendPrinter } from '../processors/native/index.js';
import { entryTable, printRow, shorthandCells, shorthandTable, type EntryRow } from './tables.js';

export interface FormatSettings extends Pick<
  ListContext,
  'style' | 'strings' | 'options' | 'spellsOut' | 'journals' | 'idPrefix' | 'graphic'
> {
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

/** A list that something other than the style's drivers has put in order and prints. */
export interface BibliographyBackend {
  readonly entries: readonly Entry[];
  readonly labels: List['labels'];
  readonly print: BackendPrinter;
}

/** Labels longer than this run on into the text, rather than standing in a column of their own. */
const LONGEST_CODE = 12;

export function createListContext(bibliography: Bibliography, settings: FormatSettings, report: Report): ListContext {
  const { style, strings, options, spellsOut, journals, idPrefix, graphic } = settings;
  const ids = new Map<string, string>();
  for (const entry of bibliography.entries)
    for (const member of keysOf(entry, 'entryset')) ids.set(member, idPrefix + entry.key);
  for (const { key } of bibliography.entries) ids.set(key, idPrefix + key);
  const find = (key: string): Entry | undefined => bibliography.byKey.get(key);
  return {
    style,
    strings,
    options,
    spellsOut,
    journals,
    idPrefix,
    graphic,
    find,
    ids,
    report,
    cite: writeCitation,
    table: tableBlocks,
  };
}

function labelKind(entries: readonly Entry[], style: Style): List['labels'] {
  if (entries[0]?.formatted) {
    const labels = entries.map((entry) => plainText(entry.formatted?.label));
    if (labels.every((label) => /^\d*$/.test(label))) return 'numbers';
    return labels.some((label) => label.length > LONGEST_CODE) ? 'names' : 'letters';
  }
  if (style.itemLabel === undefined) return 'names';
  return style.templates.citedBy === 'number' ? 'numbers' : 'letters';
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
    readonly backend?: BibliographyBackend,
  ) {
    if (bibliography.hasOwnOrder)
      this.#places = new Map(bibliography.entries.map((entry, index) => [entry, index + 1]));
  }

  items(entries: readonly Entry[], group: string): ListItem[] {
    let previousLabelName: string | undefined;
    return entries.map((entry, index) => {
      const settings = {
        annotations: this.settings.annotations,
        number: index + 1,
        previousLabelName,
        print: this.backend?.print,
      };
      const { result, id, head } = this.#print(entry, group, (list, own) => printItem(list, own, settings));
      const { label, body: children, blocks } = result;
      previousLabelName = result.labelName;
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
    const print: BackendPrinter | undefined =
      this.backend && ((entry, _, list) => this.backend?.print(entry, true, list) ?? { label: [], body: [] });
    return entries.map((entry, index) => {
      const settings = { annotations: this.settings.annotations, number: index + 1, print };
      const { result, id, head } = this.#print(entry, group, (list, own) => printRow(list, own, columns, settings));
      return { cells: result.cells, id, entry: head };
    });
  }

  /** The keyword that brings an entry into this list, or under this heading. */
  #keywordOf(entry: Entry, group: string): string | undefined {
    const { groupBy, keywords = [] } = this.settings;
    const wanted = (groupBy === 'keyword' ? [group] : keywords).map((own) => own.toLowerCase());
    return wanted.length > 0 ? keysOf(entry, 'keywords').find((own) => wanted.includes(own.toLowerCase())) : undefined;
  }

  #print<Result extends Printed & { readonly body?: Inline[] }>(
    entry: Entry,
    group: string,
    print: (list: ListContext, entry: Entry) => Result,
  ): { result: Result; id: string; head: EntryHead } {
    const { list, settings } = this;
    const id = list.ids.get(entry.key) ?? entry.key;
    // What the table of shorthands shows has to come back too.
    const printAll = (own: ListContext, watched: Entry): Result => {
      const printed = print(own, watched);
      if (!settings.shorthands || !watched.fields.has('shorthand')) return printed;
      return { ...printed, nodes: [...printed.nodes, ...shorthandCells(own, watched).flat()] };
    };
    const { result, values } = entry.formatted
      ? { result: print(list, entry), values: undefined }
      : settings.annotate({
          entry,
          find: list.find,
          templates: list.style.templates,
          options: list.options,
          isSpoken: settings.isSpoken,
          print: (own, find, isTrial) => printAll({ ...list, find, report: isTrial ? new Report() : list.report }, own),
          keyword: this.#keywordOf(entry, group),
          place: this.#places?.get(entry),
          peers: this.bibliography.unlistedPeers?.get(entry) ?? [],
        });
    const citations = settings.citations?.get(id);
    // A backend that is given the pages prints them in its own way.
    if (list.options.backref && result.body && (citations ?? !this.backend))
      addBackReferences(list, entry, result.body, citations);
    return { result, id, head: { key: entry.key, type: (entry.source ?? entry).type, ...(values && { values }) } };
  }
}

/** Prints a reference list in a style. */
export function formatBibliography(
  list: ListContext,
  bibliography: Bibliography,
  settings: FormatSettings,
  backend?: BibliographyBackend,
): Section {
  const { entries } = backend ?? bibliography;
  const { headingLevel, groupBy, columns } = settings;
  const maker = new ListMaker(list, bibliography, settings, backend);
  const labels = backend?.labels ?? labelKind(entries, list.style);
  const subheading = (text: string): Heading[] => heading(text, headingLevel + (settings.heading ? 1 : 0));
  const groups =
    groupBy && !entries[0]?.formatted
      ? groupEntries(entries, groupBy, list.strings, settings.keywords)
      : [{ heading: '', entries }];
  const lists = groups.flatMap((group, index): Block[] => {
    if (group.entries.length === 0) return [];
    if (columns)
      return [
        ...subheading(group.heading),
        ...entryTable(list, columns, maker.rows(group.entries, group.heading, columns), String(index)),
      ];
    return [
      ...subheading(group.heading),
      { kind: 'list', labels, children: maker.items(group.entries, group.heading) },
    ];
  });
  const shorthands = settings.shorthands ? shorthandTable(list, entries) : [];
  if (settings.shorthands && shorthands.length === 0)
    list.report.warn({}, 'no entry has a shorthand, so there is no table of them');
  const after = shorthands.length > 0 ? [...subheading(list.strings.get('shorthands')?.long ?? ''), ...shorthands] : [];
  return { kind: 'bibliography', children: [...heading(settings.heading, headingLevel), ...lists, ...after] };
}
