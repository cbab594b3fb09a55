// A large bibliography has faults in entries that a document does not cite, and those must not drown the ones that matter.
import { keysOf, textOf, type Database } from '../model/bib/entry.js';
import { Catalogue } from '../prepare/catalogue.js';
import type { Selection } from '../prepare/select.js';
import { revise, type Diagnostic } from '../support/diagnostics.js';

/** The keys of some entries, and of all that they inherit from, relate to or hold. */
function withDependencies(keys: readonly string[], catalogue: Catalogue): Set<string> {
  const needed = new Set(keys);
  for (const key of needed) {
    const entry = catalogue.find(key);
    if (!entry) continue;
    const named = [
      ...['crossref', 'xref'].map((field) => textOf(entry, field)),
      ...['xdata', 'related', 'entryset'].flatMap((field) => keysOf(entry, field)),
    ];
    for (const other of [entry.key, ...named]) if (other) needed.add(other);
  }
  return needed;
}

/** Leaves out the warnings about entries that were not asked for. Errors stay, since they may have cost other entries. */
export function forPrintedEntries(
  diagnostics: readonly Diagnostic[],
  databases: readonly Database[],
  printed: readonly { readonly key: string }[],
  { cite = ['*'], keywords, types, groups }: Selection,
): readonly Diagnostic[] {
  const citesAll = cite.includes('*');
  if (diagnostics.length === 0 || (citesAll && ![keywords, types, groups].some((filter) => filter?.length)))
    return diagnostics;
  const catalogue = new Catalogue(databases.flatMap(({ entries }) => entries));
  const needed = withDependencies([...printed.map(({ key }) => key), ...cite], catalogue);
  // A key that no entry has is that of one which could not be read, and which might have passed the filters.
  const matters = (key: string): boolean => needed.has(key) || (citesAll && !catalogue.byKey.has(key));
  return revise(diagnostics, (diagnostic, rivalKey) => {
    const { severity, key } = diagnostic;
    return severity === 'error' || key === undefined || matters(key) || needed.has(rivalKey ?? key)
      ? diagnostic
      : undefined;
  });
}
