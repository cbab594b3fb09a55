import { kindOfField } from '../model/bib/data-model.js';
import { keysOf, textOf, valueOf, type Entry } from '../model/bib/entry.js';
import { nameListIdentity } from '../model/bib/name.js';
import { Growth } from '../support/limits.js';
import type { Catalogue } from './catalogue.js';

/** In characters. Repeating an entry of an ordinary size costs no more than writing it out would. */
const ORDINARY_SIZE = 10_000;

function sizeOf(entry: Entry): number {
  let size = 0;
  for (const field of entry.fields.keys()) {
    if (!kindOfField(field) || field === 'abstract' || field === 'annotation') continue;
    const names = valueOf(entry, field, 'names');
    size += (names ? nameListIdentity(names) : textOf(entry, field)).length;
  }
  return size;
}

/** Refuses a list in which many entries inherit from a huge one, or print it. @throws BibtagError */
export function checkRepetition(catalogue: Catalogue): void {
  const growth = new Growth();
  const sizes = new Map<Entry, number>();
  for (const entry of catalogue.entries) {
    const parent = textOf(entry, 'crossref');
    if (!parent && !entry.fields.has('xdata') && !entry.fields.has('related') && entry.type !== 'set') continue;
    for (const key of [parent, ...['xdata', 'related', 'entryset'].flatMap((field) => keysOf(entry, field))]) {
      const target = catalogue.find(key);
      if (!target) continue;
      const size = sizes.get(target) ?? sizeOf(target);
      if (!sizes.has(target)) growth.allowFor(size);
      sizes.set(target, size);
      if (size > ORDINARY_SIZE) growth.add(size, 'cross-references', entry.position);
    }
  }
}
