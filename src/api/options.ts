import type { Grouping } from '../engine/groups.js';
import type { StyleDefinition } from '../engine/style.js';
import { BibtagError } from '../model/diagnostics.js';
import type { OptionValues } from '../model/options.js';
import { suggest } from '../model/suggest.js';
import type { PdfOptions } from '../pdf/document.js';
import type { Selection } from '../prepare/select.js';
import type { ReadOptions } from '../read/read.js';
import type { TypesetOptions } from '../typeset/typeset.js';

export interface StyleOptions {
  /** The name of a built-in style, or a definition. By default `chicago-authordate`. */
  readonly style?: string | StyleDefinition;
  /** A BCP 47 tag. By default `en-US`. */
  readonly lang?: string;
  /** biblatex's options, such as `{ maxnames: 2, doi: false }`. */
  readonly options?: OptionValues;
}

export interface PrepareOptions extends StyleOptions, Selection {}

export interface FormatOptions extends StyleOptions, Pick<Selection, 'keywords'> {
  /** The title of the document, and unless `heading` is given, the heading of the list. By default "References". */
  readonly title?: string;
  /** The heading of the list; empty for none. */
  readonly heading?: string;
  /** From 1, the default, to 6. */
  readonly headingLevel?: number;
  /** `long` prints "edited by" and "pages" in full. */
  readonly abbreviations?: 'short' | 'long';
  /** Prints each entry's `annotation` below it. */
  readonly annotations?: boolean;
  /** Divides the list under subheadings. */
  readonly groupBy?: Grouping;
}

export interface ListOptions extends ReadOptions, PrepareOptions, FormatOptions {
  /** Picks one list, counted from 1, from a `.bbl` that has several. */
  readonly section?: number;
}

export interface RenderOptions extends ListOptions, TypesetOptions, PdfOptions {}

/** Programs in JavaScript get no help from the types. */
export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new BibtagError('usage', `${name} cannot be "${value}"; ${suggest(value, choices)}`);
}

export function checkInteger(name: string, value: number | undefined, max: number): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= 1 && value <= max)) {
    throw new BibtagError('usage', `${name} cannot be ${value}; give a whole number from 1 to ${max}`);
  }
}
