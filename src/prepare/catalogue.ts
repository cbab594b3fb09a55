import { keysOf, type Entry } from '../model/bib/entry.js';

/** Finds entries by key or by one of their `ids`, and failing that, as BibTeX does, regardless of case. */
export class Catalogue<Listed extends Entry = Entry> {
  readonly byKey = new Map<string, Listed>();
  #byLowerCase: Map<string, Listed> | undefined;

  constructor(readonly entries: readonly Listed[]) {
    for (const entry of entries) for (const id of keysOf(entry, 'ids')) this.byKey.set(id, entry);
    for (const entry of entries) this.byKey.set(entry.key, entry);
  }

  find(key: string): Listed | undefined {
    const exact = this.byKey.get(key);
    if (exact) return exact;
    this.#byLowerCase ??= new Map([...this.byKey].map(([name, entry]) => [name.toLowerCase(), entry]));
    return this.#byLowerCase.get(key.toLowerCase());
  }
}
