// What a document cites in one `refsection`.
import { getOrAdd } from '../../support/maps.js';

export interface LoggedCitation {
  readonly key: string;
  /** Whether the citation comes from `\nocite`. */
  readonly isSilent: boolean;
}

export interface Usage {
  /** The number of the first citation command with this key. A key that first appears after `\nocite{*}` has none. */
  readonly order: number | undefined;
  /** How often the work is cited in the text, without `\nocite`. */
  count: number;
  isNocited: boolean;
  readonly segments: Set<number>;
}

export class CitationLog {
  readonly citations: LoggedCitation[] = [];
  /** The use of each key. `\nocite{*}` counts as a use of the key `*`. */
  readonly usage = new Map<string, Usage>();
  /** The sets that the document defines, each with its members. They are listed whether they are cited or not. */
  readonly sets = new Map<string, readonly string[]>();
  #commands = 0;

  constructor(readonly section: number) {}

  /** Notes the keys of one command. */
  add(keys: readonly string[], segment: number, isSilent: boolean): void {
    this.#commands++;
    for (const key of keys) {
      this.citations.push({ key, isSilent });
      const order = this.usage.has('*') ? undefined : this.#commands;
      const usage = getOrAdd(this.usage, key, () => ({
        order,
        count: 0,
        isNocited: false,
        segments: new Set<number>(),
      }));
      usage.segments.add(segment);
      if (isSilent) usage.isNocited = true;
      else usage.count++;
    }
  }

  /**
   * The keys in the order of citation. Those after `\nocite{*}` are left out, since they keep the file's order, unless
   * they are unknown and so must be reported.
   */
  keys(isKnown: (key: string) => boolean): string[] {
    const cited = [...this.usage].flatMap(([key, { order }]) => (order !== undefined || !isKnown(key) ? key : []));
    return [...cited, ...this.sets.keys()];
  }
}
