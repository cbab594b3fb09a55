// Thirty steps that each double a title would fill any memory, so what the maps do to one entry is counted.
import type { RawEntry } from '../../../formats/bib/raw-entry.js';
import { LimitError } from '../../../support/limits.js';
import type { BoundedPattern } from './bounded-pattern.js';

/** An entry, together with its clones, may grow by this many times its size, and by `LEAST_GROWTH` characters more. */
const GROWTH_FACTOR = 30;
const LEAST_GROWTH = 20_000;
/** The most characters that the steps may read for one entry. `foreach` reads a field again for each value that it loops over. */
const MOST_WORK = 20_000_000;
/** What a step or a new entry costs however short its text is, in characters. */
const OVERHEAD = 100;
const WORK_OF_A_SEARCH_STEP = 5;

export function sizeOf({ key, fields }: RawEntry): number {
  let size = OVERHEAD + key.length;
  for (const value of fields.values()) size += value.length;
  return size;
}

export class MapLimits {
  /** The characters that have been added, less those that have been removed. */
  added = 0;
  #work = 0;
  readonly #mostAdded: number;

  constructor(entry: RawEntry) {
    this.#mostAdded = LEAST_GROWTH + GROWTH_FACTOR * sizeOf(entry);
  }

  /** @throws LimitError */
  grow(characters: number): void {
    this.added += characters;
    if (this.added > this.#mostAdded) throw new LimitError(`they add more than ${this.#mostAdded} characters to it`);
  }

  /** @throws LimitError */
  goThrough(text = ''): void {
    this.#spend(OVERHEAD + text.length);
  }

  /** Counts the work of a search with a pattern. @throws LimitError */
  search<Result>(pattern: BoundedPattern, run: () => Result): Result {
    const { steps } = pattern;
    const result = run();
    this.#spend((pattern.steps - steps) * WORK_OF_A_SEARCH_STEP);
    return result;
  }

  #spend(work: number): void {
    this.#work += work;
    if (this.#work > MOST_WORK) throw new LimitError('they take too many steps');
  }
}
