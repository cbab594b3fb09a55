import type { Conventions } from '../../model/bib/data-templates.js';
import type { DateValue } from '../../model/bib/date.js';
import { sourceKey, textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { optionsFor, type BiblatexOptions } from '../../model/bib/options.js';
import type { Block, Inline } from '../../model/document/document.js';
import type { Image } from '../../model/document/graphic.js';
import type { TableOf } from '../../model/document/table.js';
import type { Citation, RichText } from '../../model/text/rich-text.js';
import type { Report, Subject } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import type { Vocabulary } from '../locale/bib-strings.js';
import { Writer } from '../output/writer.js';
import type { Style } from '../style/style.js';

/** Something that a style can print. Parts are made by the functions of the style API, never by hand. */
export type Part = (printer: Printer) => void;

/** A part, or text that is printed as it is. */
export type Content = Part | string;

/** What a style may know of the entry that is being printed. */
export interface Context {
  readonly entry: Entry;
  /** With the entry's own options applied. */
  readonly options: BiblatexOptions;
  readonly conventions: Conventions;
  /** The language of the list. */
  readonly lang: string;
  /** The entry in which this one is printed as a related work or a cross-reference. */
  readonly outer?: Context;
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
export interface Job {
  readonly style: Style;
  readonly vocabulary: Vocabulary;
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
  readonly cite: (printer: Printer, citation: Citation) => void;
  readonly table: (job: Job, entry: Entry, table: TableOf<RichText>, id: string) => Block[];
}

/** How values are printed within some part of an entry. */
export interface Manner {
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
export interface Item {
  readonly label: Inline[];
  readonly body: Inline[];
  /** Tables from its fields, which follow it. */
  readonly blocks: Block[];
  /** The fields that have been printed through a change of their text. */
  readonly transformed: Set<string>;
  hasLabel: boolean;
  /** Who or what leads this entry and the one before, for the dash. */
  lead?: string;
  readonly previousLead?: string;
  /** How many more entries may be printed inside this one. */
  budget: number;
}

/** With every property, so that all manners have one shape, which is faster. */
const PLAIN_MANNER: Manner = {
  transform: undefined,
  delimiter: undefined,
  link: undefined,
  termForm: undefined,
  repeats: false,
  untagged: false,
};

export function newItem(previousLead?: string): Item {
  return {
    label: [],
    body: [],
    blocks: [],
    transformed: new Set(),
    hasLabel: false,
    previousLead,
    budget: LIMITS.innerEntries,
  };
}

/** Prints one entry. */
export class Printer implements Context {
  readonly options: BiblatexOptions;
  readonly printed = new Set<string>();
  manner: Manner = PLAIN_MANNER;
  isDashed = false;

  constructor(
    readonly job: Job,
    readonly entry: Entry,
    readonly writer: Writer,
    readonly item: Item,
    readonly outer?: Printer,
  ) {
    this.options = optionsFor(entry, job.options);
  }

  /** A printer with a writer of its own. */
  static into(nodes: Inline[], job: Job, entry: Entry, item: Item = { ...newItem(), hasLabel: true }): Printer {
    return new Printer(job, entry, new Writer(nodes, job.vocabulary.locale.typography, job.style.punctuation), item);
  }

  get conventions(): Conventions {
    return this.job.style.conventions;
  }

  get lang(): string {
    return this.job.vocabulary.locale.tag;
  }

  has(field: string): boolean {
    return this.entry.fields.has(field);
  }

  pending(field: string): boolean {
    return this.entry.fields.has(field) && (this.manner.repeats === true || !this.printed.has(field));
  }

  text(field: string): string {
    return textOf(this.entry, field);
  }

  date(field: string): DateValue | undefined {
    return valueOf(this.entry, field, 'date');
  }

  listed(field: string): Entry | undefined {
    const key = this.text(field);
    return this.job.ids.has(key) ? this.job.find(key) : undefined;
  }

  hasTerm(key: string): boolean {
    return this.job.vocabulary.get(key) !== undefined;
  }

  print(content: Content): void {
    if (typeof content === 'string') this.writer.write(content);
    else content(this);
  }

  printWith(manner: Manner, content: Content): void {
    const outer = this.manner;
    this.manner = {
      transform: manner.transform ?? outer.transform,
      delimiter: manner.delimiter ?? outer.delimiter,
      link: manner.link ?? outer.link,
      termForm: manner.termForm ?? outer.termForm,
      repeats: manner.repeats ?? outer.repeats,
      untagged: manner.untagged ?? outer.untagged,
    };
    this.print(content);
    this.manner = outer;
  }

  /** Prints another entry inside this one, unless that would lead in a circle or never end. */
  printInner(entry: Entry, content: Content, manner: Manner = {}): void {
    for (let printer: Printer | undefined = this.outer && this; printer?.outer; printer = printer.outer) {
      if (sourceKey(printer.entry) === sourceKey(entry)) return;
    }
    if (this.item.budget-- <= 0) {
      this.job.report.warnOnce(
        this.entry,
        `only the first ${LIMITS.innerEntries} related entries are printed; relate fewer`,
      );
      return;
    }
    const { untagged, termForm } = this.manner;
    new Printer(this.job, entry, this.writer, this.item, this).printWith({ untagged, termForm, ...manner }, content);
  }
}
