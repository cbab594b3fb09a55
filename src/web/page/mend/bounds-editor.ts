import type { ReportedReference } from '../../../retag/report/report.js';
import { make } from '../dom.js';
import { button, group, hint, labelled, newId, row } from './controls.js';
import { joining, parting, type Correction } from './corrections.js';
import { asStart, wordsOf, type Stretch } from './stretches.js';
import { mention } from './words.js';

/** A reference, with those before and after it in the document. */
export interface Neighbours {
  readonly reference: ReportedReference;
  readonly previous?: ReportedReference;
  readonly next?: ReportedReference;
}

const hasOpenBounds = (reference?: ReportedReference): boolean =>
  reference?.place === 'list' && !reference.isTaggedBefore;

/** Parts a reference, or joins it with a neighbour. */
export class BoundsEditor {
  readonly elements: readonly [parting: HTMLElement, joining: HTMLElement];
  readonly #cut = make('select', {});
  readonly #joins: readonly {
    readonly side: 'previous' | 'next';
    readonly line: HTMLElement;
    readonly words: HTMLElement;
  }[];
  #starts: readonly Stretch[] = [];

  constructor(
    private neighbours: Neighbours,
    correct: (correction: Correction) => void,
  ) {
    const part = button('Part it there', () => {
      const start = this.#starts[this.#cut.selectedIndex - 1];
      if (start) correct(parting(this.neighbours.reference, start.start));
      else this.#cut.focus();
    });
    this.#joins = (['previous', 'next'] as const).map((side) => {
      const words = Object.assign(hint(''), { id: newId() });
      const join = button(`Join with the one ${side === 'next' ? 'after' : 'before'}`, () => {
        const { reference, [side]: other } = this.neighbours;
        if (other) correct(side === 'next' ? joining(reference, other) : joining(other, reference));
      });
      join.setAttribute('aria-describedby', words.id);
      return { side, words, line: make('div', {}, join, words) };
    });
    this.elements = [
      group('Is it two references?', labelled('The second starts at', this.#cut), row(part)),
      group('Is it only a part of one?', ...this.#joins.map(({ line }) => line)),
    ];
    this.update(neighbours);
  }

  update(neighbours: Neighbours): void {
    const { reference, previous, next } = neighbours;
    const { text } = reference;
    if (this.#starts.length === 0 || text !== this.neighbours.reference.text) {
      const canStart = ({ start, end }: Stretch): boolean =>
        start > 0 && /^\s|[\p{L}\p{N}\p{Ps}]$/u.test(text.slice(start - 1, end));
      this.#starts = wordsOf(reference).filter(canStart);
      this.#cut.replaceChildren(
        new Option('(choose a word)'),
        ...this.#starts.map((word) => new Option(asStart(text, word))),
      );
    }
    this.neighbours = neighbours;
    this.elements[0].hidden = !hasOpenBounds(reference) || this.#starts.length === 0;
    this.elements[1].hidden = !hasOpenBounds(reference) || ![previous, next].some(hasOpenBounds);
    for (const { side, line, words } of this.#joins) {
      const other = neighbours[side];
      line.hidden = !hasOpenBounds(other);
      words.textContent = other ? mention(other) : '';
    }
  }

  /** A stretch that is selected with the mouse may be where the second reference starts. */
  choose({ start }: Stretch): void {
    this.#cut.selectedIndex = start > 0 ? this.#starts.findIndex((word) => word.end > start) + 1 : 0;
  }
}
