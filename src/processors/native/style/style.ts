// What a style is made of, and what its parts are given. These types refer to one another, so they share a file.

import type { DataModel } from '../../../model/bib/data-model.js';
import type { DataTemplates } from '../../../model/bib/data-templates.js';
import type { DateValue } from '../../../model/bib/date.js';
import type { Entry } from '../../../model/bib/entry.js';
import type { NamePart } from '../../../model/bib/name.js';
import type { JournalList } from '../../../model/bib/journals.js';
import type { BiblatexOptions, OptionValue } from '../../../model/bib/options.js';
import type { Block, Inline } from '../../../model/document/document.js';
import type { Image } from '../../../model/document/graphic.js';
import type { TableOf } from '../../../model/document/table.js';
import type { Citation, RichText } from '../../../model/text/rich-text.js';
import type { Report, Subject } from '../../../support/diagnostics.js';
import { getOrAdd } from '../../../support/maps.js';
import type { BibStrings } from '../locale/bib-strings.js';
import type { StringSet, Terms } from '../locale/locale.js';
import type { Punctuation } from '../output/punctuation.js';
import type { Writer } from '../output/writer.js';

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
  /** @deprecated Use `templates`. */
  readonly conventions: DataTemplates;
  /** The language of the list. */
  readonly lang: string;
  /** The entry in which this one is printed as a related work or a cross-reference. */
  readonly parent?: Context;
  /** @deprecated Use `parent`. */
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
  /** The value of an option, also of one that the style has declared. */
  option(name: string): OptionValue | undefined;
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
  readonly journals?: JournalList;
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
  /** What is printed for the end of a range of numbers. With nothing, the range is only its start. */
  readonly rangeEnd?: (start: string, end: string) => string;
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
  /** How many names or items the list that is being printed shows. */
  shownItems: number;
  /** How many more entries may be printed inside this one. */
  relatedLeft: number;
}

/** The entry that is being printed, as the engine's own parts see it. */
export interface EntryContext extends Context {
  readonly list: ListContext;
  readonly writer: Writer;
  readonly item: ItemState;
  readonly parent?: EntryContext;
  /** The fields that have been printed or omitted. */
  readonly printed: Set<string>;
  formatState: FormatState;
  isDashed: boolean;
  print(content: Content): void;
  printWith(changes: FormatState, content: Content): void;
  /** Prints another entry inside this one, unless that would lead in a circle or never end. */
  printRelated(entry: Entry, content: Content, changes?: FormatState): void;
}

export interface NameFormat {
  /** Which names have the family name first. By default none. */
  readonly inverted?: 'none' | 'first' | 'all';
  /** Prints as a citation does: family names, with only as much more as tells people apart. */
  readonly cited?: boolean;
  /** A comma follows an inverted name before "and" and "et al.": always if all are inverted, else in a language with the serial comma. */
  readonly commaAfterInverted?: boolean;
  /** "Hale, Tom, Jr." rather than "Hale Jr., Tom". */
  readonly suffixLast?: boolean;
  /** "van Gennep, Arnold" keeps its small letter at the start of an entry. */
  readonly keepsPrefixCase?: boolean;
  /** In place of the language's word for "and". */
  readonly and?: string;
  /** What ends a list that is cut. By default "et al." */
  readonly others?: Content;
  /** All the names are printed, whatever the options say. */
  readonly uncut?: boolean;
  /** A list that is cut ends with an ellipsis and its last name instead. */
  readonly ellipsis?: boolean;
  /** What follows an initial, what stands between two, and what between those of a name with a hyphen. By default ".", " " and ".-". */
  readonly initials?: readonly [after: string, between: string, hyphen: string];
  /** Formats for the parts of a name, such as small capitals for the `family`. */
  readonly parts?: Readonly<Partial<Record<NamePart, Format>>>;
  /** What follows a name that has data annotations, such as a role. */
  readonly annotate?: (annotations: ReadonlyMap<string, RichText>) => Content;
}

export interface DateFormat {
  /** By default, all that the date has. */
  readonly parts?: 'all' | 'year' | 'withoutYear';
  /** By default `short`. `terse` is three letters without a period. */
  readonly months?: 'long' | 'short' | 'terse' | 'numeric';
  /** "25 September 1918", whatever the language does. */
  readonly dayFirst?: boolean;
  /** A range is given by its start alone. */
  readonly startOnly?: boolean;
  /** "1885–88". */
  readonly shortensYears?: boolean;
  /** Shows that a date is approximate or uncertain: "ca. 1850", or in `brackets`, "[1850?]". */
  readonly doubts?: 'plain' | 'brackets';
  /** "1990s" and "20th c." for 199X and 19XX. */
  readonly periods?: boolean;
  /** "350 BCE" rather than the astronomical "−349". */
  readonly era?: boolean;
  /** By the language's clock, or by that of `24` hours. */
  readonly time?: boolean | 24;
  /** What follows the first year of a range. */
  readonly afterFirstYear?: Part;
  /** The term for the open end of a range. */
  readonly openEnd?: string;
}

/** Builds on what it is given: a field's bare value, or a macro as it was. */
export type Format = (content: Part) => Content;

/** How a style cites. Each work is `names`, then `label`; a numeric style names no one unless the sentence does. */
export interface CitationFormat {
  readonly brackets: readonly [opening: string, closing: string];
  readonly names: Content;
  /** The names as part of a sentence, if they differ there. */
  readonly namesInText?: Content;
  readonly label: Content;
  /** Between the names and the label. Without it, parenthetical citations have only the label. */
  readonly afterNames?: string;
  readonly betweenWorks: string;
  /** Between the labels of works by the same people, if their names are not repeated. */
  readonly betweenLabels?: string;
  /** What is left of such a label, if it shares its year with the one before: the "b" of "2004a,b". */
  readonly letterAfter?: (entry: Entry, previous: Entry) => string | undefined;
  /** "p." goes before a bare page number. */
  readonly pagePrefix: boolean;
  /** What goes before a page number or the like. By default a comma. */
  readonly beforeLocator?: string;
  /** Labels are raised, without brackets, unless words go with them. */
  readonly raised?: boolean;
  /** Works are cited in the order of the list. */
  readonly sorted?: boolean;
  /** Each work has its own brackets. */
  readonly separateBrackets?: boolean;
  /** Runs of numbers become ranges. By default they do with `separateBrackets` only. */
  readonly ranges?: boolean;
  /** All that a work gets if the citation before it was of the same: its `names`, `ibidem`, or in one paragraph, its `locator`. */
  readonly whenRepeated?: 'names' | 'ibidem' | 'locator';
  /** Citations are footnotes. The first for a work gives it in full: this much before the locator, and this much after. */
  readonly firstNote?: { readonly before: Content; readonly after: Content };
}

/** A definition with all that it extends folded in. */
export interface Style {
  readonly options: BiblatexOptions;
  readonly templates: DataTemplates;
  readonly punctuation: Punctuation;
  readonly names: NameFormat;
  readonly dates: DateFormat;
  readonly dataModel: DataModel;
  readonly stringSet?: StringSet;
  readonly terms: readonly Readonly<Record<string, Terms>>[];
  readonly itemLabel?: Content;
  readonly drivers: ReadonlyMap<string, Content>;
  /** The replacements for macros, each of which builds on those before it. */
  readonly macros: readonly (readonly [name: string, replace: Format])[];
  /** What stands in place of the usual separators, by biblatex's names for them. */
  readonly delimiters: ReadonlyMap<string, Content>;
  /** By field, and then by entry type or `default`. */
  readonly formats: ReadonlyMap<string, ReadonlyMap<string, Format | undefined>>;
  readonly citation: CitationFormat;
}

/** Works something out once for each style that a part is printed in. */
export function perStyle<Value>(make: (style: Style) => Value): (style: Style) => Value {
  const values = new WeakMap<Style, Value>();
  let last: { readonly style: Style; readonly value: Value } | undefined;
  return (style) => {
    if (last?.style === style) return last.value;
    const value = getOrAdd(values, style, () => make(style));
    last = { style, value };
    return value;
  };
}
