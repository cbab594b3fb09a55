import type { DataTemplates } from '../../../model/bib/data-templates.js';
import type { DateValue } from '../../../model/bib/date.js';
import { sourceKey, textOf, valueOf, type Entry } from '../../../model/bib/entry.js';
import { optionsFor, optionValue, type BiblatexOptions, type OptionValue } from '../../../model/bib/options.js';
import type { Inline } from '../../../model/document/document.js';
import { LIMITS } from '../../../support/limits.js';
import { Writer } from '../output/writer.js';
import type { Content, EntryContext, FormatState, ItemState, ListContext } from '../style/style.js';

/** With every property, so that all states have one shape, which is faster. */
const UNFORMATTED: FormatState = {
  transform: undefined,
  delimiter: undefined,
  rangeEnd: undefined,
  link: undefined,
  termForm: undefined,
  repeats: false,
  untagged: false,
};

/** The entry for text that belongs to none, such as a citation or a formula in a document. */
export const NO_ENTRY: Entry = { key: '', type: 'misc', fields: new Map() };

export function newItemState(previousLabelName?: string): ItemState {
  return {
    label: [],
    body: [],
    blocks: [],
    transformed: new Set(),
    hasLabel: false,
    previousLabelName,
    shownItems: 0,
    relatedLeft: LIMITS.innerEntries,
  };
}

/** Prints one entry. */
export class EntryPrinter implements EntryContext {
  readonly options: BiblatexOptions;
  readonly printed = new Set<string>();
  formatState: FormatState = UNFORMATTED;
  isDashed = false;

  constructor(
    readonly list: ListContext,
    readonly entry: Entry,
    readonly writer: Writer,
    readonly item: ItemState,
    readonly parent?: EntryContext,
  ) {
    this.options = optionsFor(entry, list.options);
  }

  get templates(): DataTemplates {
    return this.list.style.templates;
  }

  get conventions(): DataTemplates {
    return this.templates;
  }

  get outer(): EntryContext | undefined {
    return this.parent;
  }

  option(name: string): OptionValue | undefined {
    return optionValue(this.options, name);
  }

  get lang(): string {
    return this.list.strings.locale.tag;
  }

  has(field: string): boolean {
    return this.entry.fields.has(field);
  }

  pending(field: string): boolean {
    return this.entry.fields.has(field) && (this.formatState.repeats === true || !this.printed.has(field));
  }

  text(field: string): string {
    return textOf(this.entry, field);
  }

  date(field: string): DateValue | undefined {
    return valueOf(this.entry, field, 'date');
  }

  listed(field: string): Entry | undefined {
    const key = this.text(field);
    return this.list.ids.has(key) ? this.list.find(key) : undefined;
  }

  hasTerm(key: string): boolean {
    return this.list.strings.get(key) !== undefined;
  }

  print(content: Content): void {
    if (typeof content === 'string') this.writer.write(content);
    else content(this);
  }

  printWith(formatState: FormatState, content: Content): void {
    const outer = this.formatState;
    this.formatState = {
      transform: formatState.transform ?? outer.transform,
      delimiter: formatState.delimiter ?? outer.delimiter,
      rangeEnd: formatState.rangeEnd ?? outer.rangeEnd,
      link: formatState.link ?? outer.link,
      termForm: formatState.termForm ?? outer.termForm,
      repeats: formatState.repeats ?? outer.repeats,
      untagged: formatState.untagged ?? outer.untagged,
    };
    this.print(content);
    this.formatState = outer;
  }

  printRelated(entry: Entry, content: Content, formatState: FormatState = {}): void {
    for (let context: EntryContext | undefined = this.parent && this; context; context = context.parent) {
      if (sourceKey(context.entry) === sourceKey(entry)) return;
    }
    if (this.item.relatedLeft-- <= 0) {
      this.list.report.warnOnce(
        this.entry,
        `only the first ${LIMITS.innerEntries} related entries are printed; relate fewer`,
      );
      return;
    }
    const { untagged, termForm } = this.formatState;
    new EntryPrinter(this.list, entry, this.writer, this.item, this).printWith(
      { untagged, termForm, ...formatState },
      content,
    );
  }
}

/** A context with a new writer, which appends to `nodes`. */
export function printingInto(
  nodes: Inline[],
  list: ListContext,
  entry: Entry,
  item: ItemState = { ...newItemState(), hasLabel: true },
): EntryContext {
  return new EntryPrinter(list, entry, new Writer(nodes, list.strings.locale.typography, list.style.punctuation), item);
}

/** The nodes that some content prints by itself, apart from any item of the list. */
export function printApart(list: ListContext, entry: Entry, content: Content): Inline[] {
  const nodes: Inline[] = [];
  printingInto(nodes, list, entry).print(content);
  return nodes;
}
