import type { DataTemplates } from '../../model/bib/data-templates.js';
import type { DateValue } from '../../model/bib/date.js';
import { sourceKey, textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { optionsFor, type BiblatexOptions } from '../../model/bib/options.js';
import type { Block, Inline } from '../../model/document/document.js';
import type { Image } from '../../model/document/graphic.js';
import type { TableOf } from '../../model/document/table.js';
import type { Citation, RichText } from '../../model/text/rich-text.js';
import type { Report, Subject } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import type { BibStrings } from '../locale/bib-strings.js';
import { Writer } from '../output/writer.js';
import type { Style } from '../style/style.js';

/** Something that a style can print. Parts are made by the functions of the style API, never by hand. */
export type Part = (context: EntryContext) => void;

/** A part, or text that is printed as it is. */
export type Content = Part | string;

/** What a style may know of the entry that is being printed. */
export interface Context {
  readonly entry: Entry;
  /** With the entry's own options applied. */
  readonly options: BiblatexOptions;
  readonly templates: DataTemplates;
  /** The language of the list. */
  readonly lang: string;
  /** The entry in which this one is printed as a related work or a cross-reference. */
  readonly parent?: Context;
  /** A dash has been printed for the names that lead the entry. */
  readonly isDashed: boolean;
  has(field: string): boolean;
  /** The entry has the field, and it has not been printed or omitted yet. */
  pending(field: string): boolean;
  /** The characters of a field that is neither names nor a date. */
  text(field: string): string;
  date(field: string): DateValue | undefined;
  /** The entry that a field such as `crossref` names, if it is in the list. */
  listed(field: string): Entry | undefined;
  hasTerm(key: string): boolean;
}

/** What all the entries of one list are printed with. */
export interface ListContext {
  readonly style: Style;
  readonly strings: BibStrings;
  readonly options: BiblatexOptions;
  readonly find: (key: string) => Entry | undefined;
  /** Keeps the ids of one list apart from those of the other lists in a document. */
  readonly idPrefix: string;
  /** For each key that has a place in the list, the `id` of that place. */
  readonly ids: Map<string, string>;
  /** Prints terms in full. */
  readonly spellsOut: boolean;
  readonly report: Report;
  /** Loads an image. What cannot be loaded comes back as text. */
  readonly graphic: (image: Image, subject: Subject, report: Report) => Inline[];
  /** Citations and tables may hold fields, and fields them, so they meet only here. */
  readonly cite: (context: EntryContext, citation: Citation) => void;
  readonly table: (list: ListContext, entry: Entry, table: TableOf<RichText>, id: string) => Block[];
}

/** How values are printed within some part of an entry. */
export interface FormatState {
  readonly transform?: (text: RichText, context: Context) => RichText;
  /** Between the items of a list, in place of commas and "and". */
  readonly delimiter?: string;
  /** The address that a value links to. */
  readonly link?: (context: Context) => string | undefined;
  /** Terms take this form, unless they ask for another. */
  readonly termForm?: 'long' | 'short';
  /** A field is printed even if it has been already. */
  readonly repeats?: boolean;
  /** Fields are plain text, as in a citation. */
  readonly untagged?: boolean;
}

/** What the entries of a list item share. */
export interface ItemState {
  readonly label: Inline[];
  readonly body: Inline[];
  /** Tables from its fields, which follow it. */
  readonly blocks: Block[];
  /** The fields that have been printed through a change of their text. */
  readonly transformed: Set<string>;
  hasLabel: boolean;
  /** Who or what leads this entry and the one before, for the dash. */
  labelName?: string;
  readonly previousLabelName?: string;
  /** How many more entries may be printed inside this one. */
  relatedLeft: number;
}

/** With every property, so that all manners have one shape, which is faster. */
const UNFORMATTED: FormatState = {
  transform: undefined,
  delimiter: undefined,
  link: undefined,
  termForm: undefined,
  repeats: false,
  untagged: false,
};

export function newItemState(previousLabelName?: string): ItemState {
  return {
    label: [],
    body: [],
    blocks: [],
    transformed: new Set(),
    hasLabel: false,
    previousLabelName: previousLabelName,
    relatedLeft: LIMITS.innerEntries,
  };
}

/** Prints one entry. */
export class EntryContext implements Context {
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

  /** A printer with a writer of its own. */
  static into(
    nodes: Inline[],
    list: ListContext,
    entry: Entry,
    item: ItemState = { ...newItemState(), hasLabel: true },
  ): EntryContext {
    return new EntryContext(
      list,
      entry,
      new Writer(nodes, list.strings.locale.typography, list.style.punctuation),
      item,
    );
  }

  get templates(): DataTemplates {
    return this.list.style.templates;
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
      link: formatState.link ?? outer.link,
      termForm: formatState.termForm ?? outer.termForm,
      repeats: formatState.repeats ?? outer.repeats,
      untagged: formatState.untagged ?? outer.untagged,
    };
    this.print(content);
    this.formatState = outer;
  }

  /** Prints another entry inside this one, unless that would lead in a circle or never end. */
  printRelated(entry: Entry, content: Content, formatState: FormatState = {}): void {
    for (let context: EntryContext | undefined = this.parent && this; context?.parent; context = context.parent) {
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
    new EntryContext(this.list, entry, this.writer, this.item, this).printWith(
      { untagged, termForm, ...formatState },
      content,
    );
  }
}
