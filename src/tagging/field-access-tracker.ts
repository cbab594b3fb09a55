import type { FieldValue } from '../model/bib/entry.js';

type Fields = ReadonlyMap<string, FieldValue>;

/** The fields of an entry, which note which of them a style asks for. */
export class FieldAccessTracker implements Fields {
  readonly asked = new Set<string>();

  constructor(readonly fields: Fields) {}

  get size(): number {
    return this.fields.size;
  }

  get(name: string): FieldValue | undefined {
    const value = this.fields.get(name);
    if (value) this.asked.add(name);
    return value;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  entries(): ReturnType<Fields['entries']> {
    return this.#all().entries();
  }

  keys(): ReturnType<Fields['keys']> {
    return this.#all().keys();
  }

  values(): ReturnType<Fields['values']> {
    return this.#all().values();
  }

  forEach(visit: Parameters<Fields['forEach']>[0]): void {
    this.#all().forEach(visit);
  }

  [Symbol.iterator](): ReturnType<Fields['entries']> {
    return this.entries();
  }

  #all(): Fields {
    for (const name of this.fields.keys()) this.asked.add(name);
    return this.fields;
  }
}
