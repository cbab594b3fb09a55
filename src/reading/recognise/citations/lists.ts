// Which of a document's lists a citation means.
import { firstAfter, type Range } from '../../text/printed-text.js';
import { numberOf, type ListedWork } from './citation.js';

/** A subheading and a remark may stand between two parts of one list. More texts than this make a chapter. */
const MOST_TEXTS_BETWEEN = 3;

/** Works that are listed in one place form a list, which serves the texts between the list before it and itself. */
export class Lists {
  /** For each list, the indices of the texts that it serves. */
  readonly #served: Range[] = [];
  readonly #ofWork: number[] = [];

  constructor(works: readonly ListedWork[]) {
    let next: number | undefined;
    for (const [work, listed] of [...works.entries()].sort((a, b) => a[1].position - b[1].position)) {
      const { position } = listed;
      const number = numberOf(listed);
      // A list that counts on is the same one, whatever tables or biographies the tags have put into it.
      const countsOn = number !== undefined && number === next;
      next = number === undefined ? undefined : number + 1;
      const last = this.#served.at(-1);
      if (last && (countsOn || position - last.end <= MOST_TEXTS_BETWEEN))
        this.#served.splice(-1, 1, { ...last, end: position });
      else this.#served.push({ start: last?.end ?? 0, end: position });
      this.#ofWork[work] = this.#served.length - 1;
    }
  }

  ofWork(work: number): number {
    return this.#ofWork[work] ?? 0;
  }

  /** An appendix after the last list cites that one. */
  ofText(index: number): number {
    return Math.min(firstAfter(this.#served, index), this.#served.length - 1);
  }

  /** Of works that a citation fits equally, those in its own list, if there are any. */
  nearest(works: readonly number[], text: number): readonly number[] {
    const list = this.ofText(text);
    const near = works.filter((work) => this.ofWork(work) === list);
    return near.length > 0 ? near : works;
  }
}
