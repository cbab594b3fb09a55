import type { EntryBuilder } from '../plain/entry-builder.js';
import type { TaggedValue } from './records.js';

/** The values of one record. It knows which have been used, so that the others can be reported. */
export class Tags {
  #values: readonly TaggedValue[];
  readonly #used = new Set<string>();

  /** `nameOf` gives what the file calls a tag. */
  constructor(
    values: readonly TaggedValue[],
    readonly entry: EntryBuilder,
    readonly nameOf: (tag: string) => string = (tag) => tag,
  ) {
    this.#values = values.filter(({ value }) => value);
  }

  /** The values of some tags, which are separated by spaces, in the order of the file. */
  peek(tags: string): string[] {
    const wanted = tags.split(' ');
    return this.#values.filter(({ tag }) => wanted.includes(tag)).map(({ value }) => value);
  }

  has(tags: string): boolean {
    return this.peek(tags).length > 0;
  }

  /** Like `peek`, but leaves out tags that have been used, and marks the others as used. */
  take(tags: string): string[] {
    const unused = tags.split(' ').filter((tag) => !this.#used.has(tag));
    for (const tag of unused) this.#used.add(tag);
    return this.peek(unused.join(' '));
  }

  /** The same, in the order of the tags. */
  takeEach(tags: string): string[] {
    return tags.split(' ').flatMap((tag) => this.take(tag));
  }

  /** The value of the first of some rival tags that has one. Only the tags that repeat it are used up with it. */
  takeFirst(tags: string): string | undefined {
    const present = tags.split(' ').filter((tag) => !this.#used.has(tag) && this.has(tag));
    const [chosen] = present;
    if (chosen === undefined) return undefined;
    const [value, ...others] = this.take(chosen);
    if (others.some((other) => other !== value))
      this.entry.warn(`${this.nameOf(chosen)} is given twice, and the first is used; remove one`);
    for (const tag of present) if (this.peek(tag)[0]?.toLowerCase() === value?.toLowerCase()) this.#used.add(tag);
    return value;
  }

  /** Forgets the values of a tag that an exporter has misused, and keeps its others. */
  discard(tag: string, isMisused: (value: string) => boolean): void {
    this.#values = this.#values.filter((tagged) => tagged.tag !== tag || !isMisused(tagged.value));
  }

  /** Reports what is left, but for the tags that are known to hold nothing that a reference needs. */
  reportUnused(unneeded: ReadonlySet<string>): void {
    for (const tag of new Set(this.#values.map((value) => value.tag))) {
      if (this.#used.has(tag) || unneeded.has(tag)) continue;
      this.entry.warn(`${this.nameOf(tag)} has no place in an entry of the type @${this.entry.type}, and is left out`);
    }
  }
}
