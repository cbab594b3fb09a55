// A field, or an item of a list, may be taken from another entry: `xdata=key-field` or `xdata=key-field-2`.
// biblatex's manual, 3.14.6.
import type { Report } from '../../support/diagnostics.js';
import { splitList } from './names.js';
import type { RawEntry } from './raw-entry.js';

const REFERENCE = /^xdata=(.+?)-([a-z]+)(?:-(\d+))?$/i;

const refersToData = (source: string): boolean => source.includes('xdata=');

/** Puts in what such references name. One that leads nowhere stays as it is written. */
export function resolveXdataFields(entries: readonly RawEntry[], report: Report): void {
  let byKey: Map<string, RawEntry> | undefined;
  const resolved = (entry: RawEntry, item: string): string => {
    const [, key = '', field = '', place] = REFERENCE.exec(item) ?? [];
    if (!key) return item;
    byKey ??= new Map(entries.toReversed().map((entry) => [entry.key, entry]));
    const whole = byKey.get(key)?.fields.get(field.toLowerCase());
    const source = place && whole ? splitList(whole).items[Number(place) - 1] : whole;
    if (source && !refersToData(source)) return source;
    report.warn(entry, `"${item}" names nothing among the entries, and is printed as it is; correct it`);
    return item;
  };
  for (const entry of entries) {
    entry.fields.forEach((source, name) => {
      if (!refersToData(source)) return;
      const { items, more } = splitList(source);
      const filled = items.map((item) => resolved(entry, item));
      if (filled.some((item, index) => item !== items[index]))
        entry.fields.set(name, [...filled, ...(more ? ['others'] : [])].join(' and '));
    });
  }
}
