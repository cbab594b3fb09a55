import { keysOf, type Bibliography, type Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { writeCitation } from './cite/citations.js';
import { tableBlocks } from './print/field-blocks.js';
import type { ListContext } from './style/style.js';

export type ListSettings = Pick<
  ListContext,
  'style' | 'strings' | 'options' | 'spellsOut' | 'journals' | 'idPrefix' | 'graphic'
>;

export function createListContext(bibliography: Bibliography, settings: ListSettings, report: Report): ListContext {
  const { style, strings, options, spellsOut, journals, idPrefix, graphic } = settings;
  const ids = new Map<string, string>();
  for (const entry of bibliography.entries)
    for (const member of keysOf(entry, 'entryset')) ids.set(member, idPrefix + entry.key);
  for (const { key } of bibliography.entries) ids.set(key, idPrefix + key);
  const find = (key: string): Entry | undefined => bibliography.byKey.get(key);
  return {
    style,
    strings,
    options,
    spellsOut,
    journals,
    idPrefix,
    graphic,
    find,
    ids,
    report,
    cite: writeCitation,
    table: tableBlocks,
  };
}
