import type { Source } from '../../formats/bib/write-fields.js';
import { keysOf, type Bibliography, type Entry } from '../../model/bib/entry.js';
import {
  plain,
  type Block,
  type EntryHead,
  type Heading,
  type Inline,
  type List,
  type ListItem,
  type Section,
} from '../../model/document/document.js';
import { primaryLanguage } from '../../model/text/languages.js';
import { plainText } from '../../model/text/rich-text.js';
import type { Report } from '../../support/diagnostics.js';
import { Recovery, type Printed } from '../../tagging/annotate-entry.js';
import { peerValues } from '../../tagging/ordering.js';
import { addBackReferences } from '../cite/back-references.js';
import { writeCitation } from '../cite/citations.js';
import { Vocabulary } from '../locale/bib-strings.js';
import type { Locale } from '../locale/locale.js';
import type { Job } from '../print/entry-context.js';
import { tableBlocks } from '../print/field-blocks.js';
import type { Style } from '../style/style.js';
import { groupEntries, type Grouping } from './groups.js';
import { printReference, type OtherPrinter } from './items.js';
import { entryTable, printRow, shorthandCells, shorthandTable, type EntryRow } from './tables.js';

export interface FormatSettings extends Pick<
  Job,
  'style' | 'vocabulary' | 'options' | 'spellsOut' | 'idPrefix' | 'graphic'
> {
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
export interface OtherList {
  readonly entries: readonly Entry[];
  readonly labels: List['labels'];
  readonly print: OtherPrinter;
}

/** Labels longer than this run on into the text, rather than standing in a column of their own. */
const LONGEST_CODE = 12;

export function vocabularyFor(style: Style, locale: Locale, fallback: Locale): Vocabulary {
  const own = style.terms.flatMap((terms) => [terms[primaryLanguage(locale.tag)], terms[locale.tag]]);
  // Words that only English has, such as those of American law, are better than none.
  const wording = style.wording ?? '';
  return new Vocabulary(locale, [fallback.styleTerms[wording], locale.terms, locale.styleTerms[wording], ...own]);
}

export function createJob(bibliography: Bibliography, settings: FormatSettings, report: Report): Job {
  const { style, vocabulary, options, spellsOut, idPrefix, graphic } = settings;
  const ids = new Map<string, string>();
  for (const entry of bibliography.entries)
    for (const member of keysOf(entry, 'entryset')) ids.set(member, idPrefix + entry.key);
  for (const { key } of bibliography.entries) ids.set(key, idPrefix + key);
  const find = (key: string): Entry | undefined => bibliography.byKey.get(key);
  return {
    style,
    vocabulary,
    options,
    spellsOut,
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
  return style.conventions.citedBy === 'number' ? 'numbers' : 'letters';
}

function heading(text: string, level: number): Heading[] {
  return text ? [{ kind: 'heading', level: Math.min(level, 6), children: [plain(text)] }] : [];
}

class ListMaker {
  /** The place of each entry, where sorting would not give it back. */
  readonly #places: ReadonlyMap<Entry, number> | undefined;

  constructor(
    readonly job: Job,
    readonly bibliography: Bibliography,
    readonly settings: FormatSettings,
    readonly other?: OtherList,
  ) {
    if (bibliography.hasOwnOrder)
      this.#places = new Map(bibliography.entries.map((entry, index) => [entry, index + 1]));
  }

  items(entries: readonly Entry[], group: string): ListItem[] {
    let previousLead: string | undefined;
    return entries.map((entry, index) => {
      const settings = {
        annotations: this.settings.annotations,
        number: index + 1,
        previousLead,
        print: this.other?.print,
      };
      const { result, id, head } = this.#print(entry, group, (job, own) => printReference(job, own, settings));
      const { label, body: children, blocks } = result;
      previousLead = result.lead;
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
    const print: OtherPrinter | undefined =
      this.other && ((entry) => this.other?.print(entry, true) ?? { label: [], body: [] });
    return entries.map((entry, index) => {
      const settings = { annotations: this.settings.annotations, number: index + 1, print };
      const { result, id, head } = this.#print(entry, group, (job, own) => printRow(job, own, columns, settings));
      return { cells: result.cells, id, entry: head };
    });
  }

  /** The values that bring an entry into this list, under this heading, at this place and with this letter. */
  #extras(entry: Entry, group: string): Source {
    const { job, settings } = this;
    const extras: Source = {};
    const wanted = (settings.groupBy === 'keyword' ? [group] : (settings.keywords ?? [])).map((own) =>
      own.toLowerCase(),
    );
    const keyword = wanted.length > 0 && keysOf(entry, 'keywords').find((own) => wanted.includes(own.toLowerCase()));
    if (keyword) extras.keywords = keyword;
    const place = this.#places?.get(entry);
    if (place) extras.presort = String(place).padStart(7, '0');
    for (const peer of this.bibliography.unlistedPeers?.get(entry) ?? [])
      Object.assign(extras, peerValues(peer, job.style.conventions, job.options));
    return extras;
  }

  #print<Result extends Printed & { readonly body?: Inline[] }>(
    entry: Entry,
    group: string,
    print: (job: Job, entry: Entry) => Result,
  ): { result: Result; id: string; head: EntryHead } {
    const { job, settings } = this;
    const id = job.ids.get(entry.key) ?? entry.key;
    // What the table of shorthands shows has to come back too.
    const printAll = (own: Job, watched: Entry): Result => {
      const printed = print(own, watched);
      if (!settings.shorthands || !watched.fields.has('shorthand')) return printed;
      return { ...printed, nodes: [...printed.nodes, ...shorthandCells(own, watched).flat()] };
    };
    const { result, values } = entry.formatted
      ? { result: print(job, entry), values: undefined }
      : new Recovery(job, entry, printAll, this.#extras(entry, group));
    const citations = job.options.backref ? settings.citations?.get(id) : undefined;
    if (citations && result.body) addBackReferences(job, entry, result.body, citations);
    return { result, id, head: { key: entry.key, type: (entry.source ?? entry).type, ...(values && { values }) } };
  }
}

/** Prints a reference list in a style. */
export function formatBibliography(
  job: Job,
  bibliography: Bibliography,
  settings: FormatSettings,
  other?: OtherList,
): Section {
  const { entries } = other ?? bibliography;
  const { headingLevel, groupBy, columns } = settings;
  const maker = new ListMaker(job, bibliography, settings, other);
  const labels = other?.labels ?? labelKind(entries, job.style);
  const subheading = (text: string): Heading[] => heading(text, headingLevel + (settings.heading ? 1 : 0));
  const groups =
    groupBy && !entries[0]?.formatted
      ? groupEntries(entries, groupBy, job.vocabulary, settings.keywords)
      : [{ heading: '', entries }];
  const lists = groups.flatMap((group, index): Block[] => {
    if (group.entries.length === 0) return [];
    if (columns)
      return [
        ...subheading(group.heading),
        ...entryTable(job, columns, maker.rows(group.entries, group.heading, columns), String(index)),
      ];
    return [
      ...subheading(group.heading),
      { kind: 'list', labels, children: maker.items(group.entries, group.heading) },
    ];
  });
  const shorthands = settings.shorthands ? shorthandTable(job, entries) : [];
  if (settings.shorthands && shorthands.length === 0)
    job.report.warn({}, 'no entry has a shorthand, so there is no table of them');
  const after =
    shorthands.length > 0 ? [...subheading(job.vocabulary.get('shorthands')?.long ?? ''), ...shorthands] : [];
  return { kind: 'bibliography', children: [...heading(settings.heading, headingLevel), ...lists, ...after] };
}
