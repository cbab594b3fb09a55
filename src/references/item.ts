import type { Entry } from '../model/bib/entry.js';
import type { Printed } from '../model/document/annotation.js';
import type { Block } from '../model/document/document.js';
import { fieldAsBlocks } from '../processors/native/print/field-blocks.js';
import type { ListContext } from '../processors/native/style/style.js';
import type { ListPrinter } from '../processors/processor.js';
import type { EntryAbove } from './dash.js';
import { withJournalNames } from './journals.js';
import type { PrintedEntry } from './pieces.js';
import { tagPieces, type TaggedEntry } from './tag-pieces.js';

const NONE: ReadonlySet<string> = new Set();

/** An entry of the list as it is printed. */
export interface PrintedItem extends Printed, TaggedEntry {
  readonly blocks: readonly Block[];
  readonly printed: PrintedEntry;
}

export interface ItemSettings {
  readonly printer: ListPrinter;
  readonly annotations: boolean;
  /** The entry's place in its list, from 1. */
  readonly number: number;
  readonly above?: EntryAbove & { readonly printed: PrintedEntry };
}

/** Prints one entry of a list. Doing so again gives the same. */
export function printItem(list: ListContext, entry: Entry, settings: ItemSettings): PrintedItem {
  const { printer, number, above } = settings;
  const printed = printer.print(entry, list, { number, previous: above?.printed });
  const { label, body: tagged } = tagPieces(printed, entry, list, above);
  const body = printer.expandsJournals ? tagged : withJournalNames(tagged, entry, list);
  const { blocks: tables = [], transformed = NONE } = printed;
  const blocks = settings.annotations ? [...tables, ...fieldAsBlocks(list, entry, 'annotation')] : tables;
  const nodes = (label as Printed['nodes']).concat(body, blocks);
  return { label, body, blocks, printed, nodes, transformed, steering: printed.steering };
}
