// A `thebibliography` has no fields. Where the `.bib` file is at hand too, each item gets those of the entry with its key.
import { isOnlyText, textOf, type Database, type Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';

/** BibTeX's inheritance: a field that an entry lacks is its parent's field of the same name. */
export function withInherited(entry: Entry, parent: Entry | undefined): Entry {
  return parent ? { ...entry, fields: new Map([...parent.fields, ...entry.fields]) } : entry;
}

export function withFieldsFrom(items: Database, entries: readonly Entry[], report: Report): Database {
  const byKey = new Map(entries.map((entry) => [entry.key.toLowerCase(), entry]));
  const withFields = items.entries.map((item) => {
    const entry = byKey.get(item.key.toLowerCase());
    if (!entry)
      report.warn(item, 'the bibliography has no entry with this key, so the fields of the item are not known');
    const whole = entry && withInherited(entry, byKey.get(textOf(entry, 'crossref').toLowerCase()));
    return whole ? { ...item, type: whole.type, fields: whole.fields } : item;
  });
  return { ...items, entries: withFields };
}

/** The lists to print. Entries that give some `thebibliography` its fields are no list of their own. */
export function withFieldsOfItems(data: readonly Database[], lists: readonly Database[], report: Report): Database[] {
  const entries = data.filter(({ prepared }) => !prepared).flatMap((database) => database.entries);
  const keys = new Set(lists.length > 0 ? entries.map(({ key }) => key.toLowerCase()) : []);
  const isServed = (list: Database): boolean =>
    list.entries.some((item) => isOnlyText(item) && keys.has(item.key.toLowerCase()));
  if (!lists.some(isServed)) return [...data, ...lists];
  return lists.map((list) => (isServed(list) ? withFieldsFrom(list, entries, report) : list));
}
