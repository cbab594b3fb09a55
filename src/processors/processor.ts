// What the rest of bibtag knows of a style, whatever its kind. Each folder beside this file implements it in its `index.ts`.
import type { DecodeOptions, StyleRules } from '../formats/read.js';
import type { Bibliography, Database, Entry } from '../model/bib/entry.js';
import type { BiblatexOptions } from '../model/bib/options.js';
import type { Inline, List } from '../model/document/document.js';
import type { Citation } from '../model/text/rich-text.js';
import type { Selection } from '../prepare/select.js';
import type { PrintedEntry } from '../references/pieces.js';
import type { Bytes } from '../support/byte-array.js';
import type { Diagnostic, Report } from '../support/diagnostics.js';
import type { Locale } from './native/locale/locale.js';
import type { ListContext, Style } from './native/style/style.js';

export interface StyleProcessor {
  /**
   * The data model, options and templates by which entries are read, sorted and labelled. Its parts also print what a kind
   * of style has no rules for, such as the columns of a table, or a citation inside a field.
   */
  readonly base: Style;
  /** Selects, sorts and labels the entries, in a style that does so by itself. */
  readonly prepare?: (database: Database, selection: ListSelection, report: Report) => Bibliography;
  /** The file that BibTeX would write for a list. */
  readonly writeBbl?: (database: Database, selection: ListSelection, report: Report) => Bytes;
  /** Starts one list and its citations. */
  readonly open: (list: ListContext, entries: readonly Entry[]) => ListRun;
  /** Whether works get their numbers as they are cited, when citations have to be printed before the list is known. */
  readonly numbersAsCited: (options: BiblatexOptions, knowsAllKeys: boolean) => boolean;
  /** The source maps and macros for one reading of the sources. A style that has these has taken in the user's macros. */
  readonly readingRules?: () => StyleRules;
  /** Picks out the warnings from reading that do not concern this style. */
  readonly ignores?: (diagnostic: Diagnostic) => boolean;
  /** The language that the style is meant for. */
  readonly language?: () => string | undefined;
  /** The words of a language that is not built in. */
  readonly otherLocale?: (tag: string) => Locale | undefined;
  readonly heading?: () => string | undefined;
  /** What has been found wrong in the style itself so far. */
  readonly diagnostics?: () => readonly Diagnostic[];
  /** The environments, drivers and definitions that a LaTeX document has at the place of a list are followed. */
  readonly followsDocument?: boolean;
}

export interface ListSelection extends Selection, Pick<DecodeOptions, 'macros'> {}

/** One reference list in progress, with the memory of what has been cited. */
export interface ListRun {
  /** The keys are those of the entries, or unknown ones. */
  readonly cite: (citation: Citation, place: CitationPlace) => PrintedCitation;
  readonly endParagraph?: () => void;
  /** Hears that other entries are listed than it was opened with, or the same in another order. */
  readonly relist?: (entries: readonly Entry[]) => void;
  /** Begins to print a list that is not empty. */
  readonly printer: (entries: readonly Entry[], form?: ListForm) => ListPrinter;
}

export interface CitationPlace {
  /** The number of the footnote that the citation is or would be in, or 0 if the caller numbers the notes. */
  readonly note: number;
  readonly isInNote: boolean;
}

/** A citation in running text. In a style that cites in footnotes, most or all of it is in the `note`. */
export interface PrintedCitation {
  readonly text: Inline[];
  readonly note?: Inline[];
}

/** What a LaTeX document asks of one list. */
export interface ListForm {
  readonly environment?: string;
  /** Its items are full citations, which have no numbers or codes, and no dash for repeated names. */
  readonly isUnlabelled?: boolean;
  /** A `\printbiblist` has one driver for all its entries, and hooks that go by its name. */
  readonly biblist?: { readonly name: string; readonly driver: string };
}

export interface ListPrinter {
  /** In the order of the list. */
  readonly entries: readonly Entry[];
  readonly labels: List['labels'];
  /** An entry is printed several times with some of its fields left out, to see which matter. That must leave no trace. */
  readonly print: (entry: Entry, list: ListContext, place: EntryPlace) => PrintedEntry;
  /** `print` gives abbreviated journals their full names by itself. */
  readonly expandsJournals?: boolean;
  /** `print` adds the pages on which LaTeX has cited an entry by itself. */
  readonly printsPageReferences?: boolean;
}

export interface EntryPlace {
  /** From 1. */
  readonly number: number;
  /** The entry above, for whose names a dash may stand. */
  readonly previous?: PrintedEntry;
}
