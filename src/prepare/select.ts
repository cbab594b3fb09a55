import { keysOf, textOf, type Entry } from '../model/bib/entry.js';
import type { Report } from '../support/diagnostics.js';
import type { Catalogue } from './catalogue.js';

/** Which entries to list. An entry must pass every test that is given, and one value of each. */
export interface Selection {
  /** Keys, in the order of citation. `*` stands for all the others. */
  readonly cite?: readonly string[];
  readonly keywords?: readonly string[];
  /** biblatex's entry types. */
  readonly types?: readonly string[];
  /** JabRef groups. */
  readonly groups?: readonly string[];
}

function matches(wanted: readonly string[] | undefined, present: readonly string[]): boolean {
  return (
    !wanted?.length || wanted.some((value) => present.some((other) => other.toLowerCase() === value.toLowerCase()))
  );
}

export function passesFilters(entry: Entry, { types, keywords, groups }: Selection): boolean {
  return (
    matches(types, [entry.type]) &&
    matches(keywords, keysOf(entry, 'keywords')) &&
    matches(groups, keysOf(entry, 'groups'))
  );
}

/** The entries that are cited, and those that enough of them cross-refer to. A set that is cited stands in for its members. */
function cited<Listed extends Entry>(
  catalogue: Catalogue<Listed>,
  keys: readonly string[],
  minCrossrefs: number,
  report: Report,
): Listed[] {
  const setOf = new Map<string, Listed>();
  for (const entry of catalogue.entries) {
    if (entry.type === 'set') for (const member of keysOf(entry, 'entryset')) setOf.set(member, entry);
  }
  const cited = new Set(keys);
  /** A member stands for its set only if the set is cited too. */
  const citedSetOf = (entry: Listed): Listed | undefined => {
    const set = setOf.get(entry.key);
    return set && (cited.has('*') || cited.has(set.key)) ? set : undefined;
  };
  const chosen = new Set<Listed>();
  for (const key of new Set(keys.toSorted((a, b) => Number(a === '*') - Number(b === '*')))) {
    const found = key === '*' ? catalogue.entries : [catalogue.find(key)];
    for (const entry of found) {
      if (!entry) report.warn({ key }, 'the key is cited, but no entry has it; correct it, or add the entry');
      else if (key !== '*' || !setOf.has(entry.key)) chosen.add(citedSetOf(entry) ?? entry);
    }
  }
  const references = new Map<Entry, number>();
  for (const entry of chosen) {
    const parent = catalogue.byKey.get(textOf(entry, 'crossref') || textOf(entry, 'xref'));
    if (!parent) continue;
    const count = (references.get(parent) ?? 0) + 1;
    references.set(parent, count);
    if (count >= minCrossrefs && !setOf.has(parent.key)) chosen.add(parent);
  }
  return [...chosen];
}

export function select<Listed extends Entry>(
  catalogue: Catalogue<Listed>,
  selection: Selection,
  minCrossrefs: number,
  report: Report,
): Listed[] {
  return cited(catalogue, selection.cite ?? ['*'], minCrossrefs, report).filter(
    (entry) => entry.type !== 'xdata' && passesFilters(entry, selection),
  );
}
