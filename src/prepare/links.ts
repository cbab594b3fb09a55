import { keysOf, textOf, withFields, type Entry } from '../model/bib/entry.js';
import type { Report } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import type { Catalogue } from './catalogue.js';

/** What a set must not take from its first member, although it sorts and is labelled like it. */
const NOT_BORROWED = new Set(['annotation', 'ids', 'related', 'crossref', 'xref', 'shorthand']);

function resolveKeys(entry: Entry, field: string, catalogue: Catalogue, report: Report): Entry[] {
  return [...new Set(keysOf(entry, field))].flatMap((key) => {
    const target = catalogue.find(key);
    const isCircular = target === entry || (field === 'entryset' && target?.type === 'set');
    if (target && !isCircular) return [target];
    report.warn(
      entry,
      target
        ? `${field} "${key}" is circular or a set within a set, and is not followed; remove it`
        : `${field} names "${key}", which is not among the entries; add it or correct the key`,
    );
    return [];
  });
}

function withKeys(entry: Entry, field: string, targets: readonly Entry[]): Entry {
  return withFields(entry, {
    [field]: targets.length > 0 ? { kind: 'keys', keys: targets.map(({ key }) => key) } : undefined,
  });
}

/** Checks the keys by which entries name one another, and spells each as its entry does. */
export function resolveLinks(catalogue: Catalogue, report: Report): Entry[] {
  return catalogue.entries.map((original) => {
    let entry = original;
    for (const field of ['crossref', 'xref']) {
      const parent = entry.fields.has(field) ? catalogue.find(textOf(entry, field)) : undefined;
      if (parent && parent.key !== textOf(entry, field))
        entry = withFields(entry, { [field]: { kind: 'verbatim', value: parent.key } });
    }
    if (entry.fields.has('related'))
      entry = withKeys(entry, 'related', resolveKeys(original, 'related', catalogue, report));
    if (entry.type !== 'set') return entry;
    const members = resolveKeys(original, 'entryset', catalogue, report);
    if (members.splice(LIMITS.innerEntries).length > 0)
      report.warn(
        entry,
        `a set may have ${LIMITS.innerEntries} members, so the others are entries of their own; split the set`,
      );
    const borrowed = [...(members[0]?.fields ?? [])].filter(([name]) => !NOT_BORROWED.has(name));
    return withKeys({ ...entry, fields: new Map([...borrowed, ...entry.fields]) }, 'entryset', members);
  });
}
