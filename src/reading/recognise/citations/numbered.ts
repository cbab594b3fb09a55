// Gives cited numbers their works.
import { groupBy } from '../../../support/group-by.js';
import { addTo, getOrAdd } from '../../../support/maps.js';
import { numberOf, type Found, type ListedWork } from './citation.js';
import type { Lists } from './lists.js';
import { withRangesBetween, type CitedNumber, type NumberGroup } from './number-groups.js';

interface Numbering {
  readonly works: Map<number, number[]>;
  lowest: number;
  highest: number;
}

/** A number without an entry is a citation only up to so far past the end of the list. "[256]" is something else. */
const reachOf = ({ highest }: Numbering): number => highest * 1.25 + 5;
/** The share of the numbers in its texts that a list must have, or they cite another one. */
const LEAST_FIT = 0.8;

function add(numbering: Numbering, number: number, work: number): void {
  addTo(numbering.works, number, work);
  numbering.lowest = Math.min(numbering.lowest, number);
  numbering.highest = Math.max(numbering.highest, number);
}

const emptyNumbering = (): Numbering => ({ works: new Map(), lowest: 1, highest: 0 });

export class NumberedWorks {
  readonly #all = emptyNumbering();
  readonly #byList = new Map<number, Numbering>();
  readonly #longest: Numbering;
  /** Several lists have the same numbers. */
  readonly #startsAgain: boolean;

  constructor(
    works: readonly ListedWork[],
    readonly lists: Lists,
  ) {
    works.forEach((work, index) => {
      const number = numberOf(work);
      if (number === undefined) return;
      add(this.#all, number, index);
      add(getOrAdd(this.#byList, lists.ofWork(index), emptyNumbering), number, index);
    });
    const each = [...this.#byList.values()];
    this.#longest = each.reduce((a, b) => (b.works.size > a.works.size ? b : a), emptyNumbering());
    this.#startsAgain = each.reduce((sum, { works: own }) => sum + own.size, 0) > this.#all.works.size;
  }

  get count(): number {
    return [...this.#all.works.values()].flat().length;
  }

  /** The list of an author's own papers may stand before or after the main one, and does not serve the text before it. */
  #numberingFor(list: number, groups: readonly NumberGroup[]): Numbering {
    if (!this.#startsAgain) return this.#all;
    const cited = [...new Set(groups.flatMap(({ numbers }) => numbers.map(({ value }) => value)))];
    const fitOf = ({ works }: Numbering): number => cited.filter((value) => works.has(value)).length / cited.length;
    const own = this.#byList.get(list) ?? emptyNumbering();
    const missing = cited.filter((value) => !own.works.has(value));
    return missing.length > 1 && fitOf(own) < LEAST_FIT && fitOf(this.#longest) >= LEAST_FIT ? this.#longest : own;
  }

  citationsOf(groups: readonly NumberGroup[]): Found[] {
    const byList = groupBy(withRangesBetween(groups), ({ prose }) => this.lists.ofText(prose.index));
    return [...byList].flatMap(([list, own]) => {
      const numbering = this.#numberingFor(list, own);
      const isPossible = ({ value }: CitedNumber): boolean => value >= numbering.lowest && value <= reachOf(numbering);
      return own
        .filter(({ numbers }) => numbers.every(isPossible))
        .flatMap(({ prose, numbers }) => numbers.map((number) => ({ prose, ...citationOf(number, numbering) })));
    });
  }
}

function citationOf({ start, end, value, from = value }: CitedNumber, { works }: Numbering): Omit<Found, 'prose'> {
  const implied: number[] = [];
  for (let between = from + 1; between < value; between++) implied.push(...(works.get(between) ?? []));
  return { start, end, works: works.get(value) ?? [], ...(implied.length > 0 && { implied }) };
}
