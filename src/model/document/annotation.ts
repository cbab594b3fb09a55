// What the engine and the tagging know of each other. The engine prints, and the tagging adds what extraction needs.
import type { DataTemplates } from '../bib/data-templates.js';
import type { Entry } from '../bib/entry.js';
import type { BiblatexOptions } from '../bib/options.js';
import type { Container, Text, Values } from './document.js';

/** What has been printed for an entry of the list. */
export interface Printed {
  readonly nodes: readonly (Container | Text)[];
  /** The fields whose case the style may change, so that their braces matter. */
  readonly transformed: ReadonlySet<string>;
  /** The fields that are kept for extraction without a trial. */
  readonly steering?: readonly string[];
}

export type FindEntry = (key: string) => Entry | undefined;

/** An item of a list, and how to print it. */
export interface ItemToAnnotate<Result extends Printed> {
  readonly entry: Entry;
  readonly find: FindEntry;
  readonly templates: DataTemplates;
  readonly options: BiblatexOptions;
  /** The text of its abbreviations and formulas will be their words. */
  readonly isSpoken: boolean;
  /** Prints the item from these entries. What a trial reports is thrown away. */
  readonly print: (entry: Entry, find: FindEntry, isTrial: boolean) => Result;
  /** The keyword by which it is in the list, or under its heading. */
  readonly keyword?: string;
  /** Its place, if sorting would not give that back. */
  readonly place?: number;
  /** The entries that take up a letter of its label, although they are not listed. */
  readonly peers: readonly Entry[];
}

export interface Annotated<Result> {
  readonly result: Result;
  /** The values of a set, which has no element of its own to hold them. */
  readonly values?: Values;
}

export type EntryAnnotator = <Result extends Printed>(item: ItemToAnnotate<Result>) => Annotated<Result>;
