import type { Position } from '../../support/diagnostics.js';
import { plainText, type RichText } from '../text/rich-text.js';
import type { DateValue } from './date.js';
import type { Formatted } from './formatted.js';
import type { NameList } from './name.js';
import type { EntryOptions } from './options.js';

export interface TextValue {
  readonly kind: 'text';
  readonly text: RichText;
}

/** Characters that mean only themselves, such as a URL. */
export interface VerbatimValue {
  readonly kind: 'verbatim';
  readonly value: string;
}

/** Entry keys or keywords. */
export interface KeysValue {
  readonly kind: 'keys';
  readonly keys: readonly string[];
}

export interface ListValue {
  readonly kind: 'list';
  readonly items: readonly RichText[];
  /** The source ends the list with "and others". */
  readonly more: boolean;
}

export interface RangesValue {
  readonly kind: 'ranges';
  /** An open range has an empty `end`. */
  readonly ranges: readonly { readonly start: RichText; readonly end?: RichText }[];
}

export type FieldValue = TextValue | VerbatimValue | KeysValue | ListValue | RangesValue | NameList | DateValue;
export type FieldKind = FieldValue['kind'];

/** What identifies an entry among the others of its list. */
export interface Labels {
  /** What goes before the number, in one of a document's several lists. */
  readonly prefix?: string;
  /** The name field that the entry is cited by. */
  readonly nameSource?: string;
  /** The date field that the entry is cited by. */
  readonly dateSource?: string;
  /** Tells apart works of one author and year: 1 for 2004a. */
  readonly extraDate?: number;
  /** Tells apart works of the same people, from 1, in a style that counts them. */
  readonly extraName?: number;
  /** The code of alphabetic styles, such as Knu86. */
  readonly alpha?: string;
  /** Tells apart works with one code: 1 for Knu86a. */
  readonly extraAlpha?: number;
  /** The place in the list, from 1. */
  readonly place?: number;
  /** The same, but entries with a shorthand have none and are not counted. */
  readonly number?: number;
  /** How many names of a long list it takes to tell it from other lists. */
  readonly uniqueList?: number;
  /** For each name, what it takes beyond the family name to tell it from other people. */
  readonly uniqueNames?: readonly ('none' | 'initials' | 'full')[];
}

export interface BibtexRecord {
  /** The key in the `.bib` file, which an earlier entry may have too. */
  readonly key?: string;
  readonly type: string;
  readonly fields: ReadonlyMap<string, string>;
}

/** One work. Types and fields go by their biblatex names, whatever the source called them. */
export interface Entry {
  readonly key: string;
  readonly type: string;
  readonly fields: ReadonlyMap<string, FieldValue>;
  readonly options?: EntryOptions;
  readonly labels?: Labels;
  readonly position?: Position;
  /** What the entry was before the style changed its type or options, or renamed its fields (`names`, by the new). */
  readonly source?: {
    readonly type: string;
    readonly options?: EntryOptions;
    readonly names: ReadonlyMap<string, string>;
  };
  /** The variables of an entry that was read from CSL-JSON, which a CSL style gets as they are. */
  readonly csl?: Readonly<Record<string, unknown>>;
  /** The entry as a `.bst` style gets it: its type and its fields' TeX source, by the names in its `.bib` file. */
  readonly bibtex?: BibtexRecord;
  /** The reference as BibTeX has formatted it, or as its author has typed it. No other style applies to it. */
  readonly formatted?: Formatted;
}

/** Entries that belong to one reference list. */
export interface Database {
  readonly entries: readonly Entry[];
  /** Inheritance, order and labels are settled already, as in a `.bbl` file. */
  readonly prepared: boolean;
  /** The `@preamble`s of its files, which a `.bst` style writes into the list. */
  readonly preamble?: string;
  /** The heading and the language of a list that has been read from print. */
  readonly heading?: string;
  readonly lang?: string;
  /** The built-in style that fits the labels in a `.bbl` file, unless those are years or names. */
  readonly likelyStyle?: 'numeric' | 'alphabetic';
}

/** A list that is ready for a style. */
export interface Bibliography {
  /** What is printed, in order. */
  readonly entries: readonly Entry[];
  /** Every entry that a printed one may refer to, by key. */
  readonly byKey: ReadonlyMap<string, Entry>;
  /** The heading that the list had in print. */
  readonly heading?: string;
  /** The order is a `.bbl` file's, and sorting would give another. */
  readonly hasOwnOrder?: boolean;
  /** By entry, those that share its label and take up a letter, though `skipbib` keeps them out of the list. */
  readonly unlistedPeers?: ReadonlyMap<Entry, readonly Entry[]>;
}

/** Whether all that is known of a reference is its text. */
export function isOnlyText({ formatted, fields }: Entry): boolean {
  return formatted !== undefined && fields.size === 0;
}

export function textValue(text: string): TextValue {
  return { kind: 'text', text: [text] };
}

/** A copy of an entry with some fields set, or removed where the value is `undefined`. */
export function withFields(entry: Entry, changes: Readonly<Record<string, FieldValue | undefined>>): Entry {
  const fields = new Map(entry.fields);
  for (const [name, value] of Object.entries(changes)) {
    if (value) fields.set(name, value);
    else fields.delete(name);
  }
  return { ...entry, fields };
}

export function valueOf<Kind extends FieldKind>(
  entry: Entry,
  field: string,
  kind: Kind,
): Extract<FieldValue, { kind: Kind }> | undefined {
  const value = entry.fields.get(field);
  return value?.kind === kind ? (value as Extract<FieldValue, { kind: Kind }>) : undefined;
}

export function keysOf(entry: Entry, field: string): readonly string[] {
  return valueOf(entry, field, 'keys')?.keys ?? [];
}

/** The entries of a set. Any other entry has none. */
export function membersOf(entry: Entry | undefined, find: (key: string) => Entry | undefined): Entry[] {
  return entry?.type === 'set' ? keysOf(entry, 'entryset').flatMap((key) => find(key) ?? []) : [];
}

/** The characters of a field that is neither names nor a date; otherwise, and if it is missing, nothing. */
export function textOf(entry: Entry, field: string): string {
  const value = entry.fields.get(field);
  switch (value?.kind) {
    case 'text':
      return plainText(value.text);
    case 'verbatim':
      return value.value;
    case 'keys':
      return value.keys.join(', ');
    case 'list':
      return value.items.map(plainText).join(', ');
    case 'ranges':
      return value.ranges.map(({ start, end }) => plainText(start) + (end ? `–${plainText(end)}` : '')).join(', ');
    default:
      return '';
  }
}

/** biber gives a related entry a new key, and notes its own. */
export function sourceKey(entry: Entry): string {
  return textOf(entry, 'clonesourcekey') || entry.key;
}

/** A copy with every property, so that all the entries that a style sees have one shape, which is faster. */
export function withLabels<Given extends Labels | undefined>(
  entry: Entry,
  labels: Given,
  fields = entry.fields,
): Entry & { readonly labels: Given } {
  const { key, type, options, position, source, formatted, csl } = entry;
  return { key, type, fields, options, labels, position, source, formatted, csl };
}
