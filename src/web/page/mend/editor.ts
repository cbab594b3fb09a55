import { EDITABLE_FIELDS } from '../../../retag/edits/edit.js';
import { nameOfField } from '../../../retag/report/names.js';
import type { ReportedReference } from '../../../retag/report/report.js';
import { make } from '../dom.js';
import { button, hint, labelled, row } from './controls.js';
import type { Correction } from './corrections.js';
import { partsOf, wordsOf, type Stretch } from './stretches.js';
import { mention, shortened } from './words.js';

/** A reference, with those before and after it in the document's list. */
export interface Subject {
  readonly reference: ReportedReference;
  readonly previous?: ReportedReference;
  readonly next?: ReportedReference;
}

/** How many words tell one place of a word from another. */
const CONTEXT = 4;

const group = (legend: string, ...children: readonly Node[]): HTMLFieldSetElement =>
  make('fieldset', {}, make('legend', {}, legend), ...children);

const editableName = (name = ''): string =>
  name === 'year' ? 'date' : (EDITABLE_FIELDS.find((known) => known === name) ?? '');

/** The controls that correct one reference. A stretch is chosen from lists, which a keyboard and a screen reader can use. */
export class Editor {
  readonly element: HTMLElement;
  readonly #part = make('select', {});
  readonly #first = make('select', {});
  readonly #last = make('select', {});
  readonly #field = make(
    'select',
    {},
    new Option('no field', ''),
    ...EDITABLE_FIELDS.map((name) => new Option(nameOfField(name), name)),
  );
  readonly #cut = make('select', {});
  readonly #chosen = make('p', { className: 'hint', ariaLive: 'polite' });
  readonly #parting = group(
    'Is it two references?',
    labelled('The second starts at', this.#cut),
    row(
      button('Part it there', () => {
        this.#partIt();
      }),
    ),
  );
  readonly #joining = group('Is it only a part of one?');
  readonly #joins = [
    button('Join with the one before', () => {
      this.#join(this.#subject.previous, this.#subject.reference);
    }),
    button('Join with the one after', () => {
      this.#join(this.#subject.reference, this.#subject.next);
    }),
  ] as const;
  readonly #neighbours = [hint(''), hint('')] as const;
  #subject: Subject;
  #words: readonly Stretch[] = [];
  #parts: readonly Stretch[] = [];

  constructor(
    subject: Subject,
    private readonly correct: (correction: Correction) => void,
    private readonly onChoice: (stretch: Stretch) => void,
  ) {
    this.#subject = subject;
    const set = button('Set the field', () => {
      this.#setField();
    });
    set.className = '';
    const fields = group(
      'Give some text a field',
      hint('Select the text above with the mouse, or choose it here.'),
      make(
        'div',
        { className: 'pairs' },
        labelled('Text', this.#part),
        labelled('From', this.#first),
        labelled('To', this.#last),
        labelled('Field', this.#field),
      ),
      row(set, this.#chosen),
    );
    this.#joining.append(row(this.#joins[0], this.#neighbours[0]), row(this.#joins[1], this.#neighbours[1]));
    this.element = make('div', { className: 'editor' }, fields, this.#parting, this.#joining);
    this.#part.onchange = (): void => {
      const part = this.#parts[this.#part.selectedIndex];
      if (part) this.choose(part);
    };
    this.#first.onchange = (): void => {
      this.#last.selectedIndex = Math.max(this.#first.selectedIndex, this.#last.selectedIndex);
      this.#showChoice();
    };
    this.#last.onchange = (): void => {
      this.#first.selectedIndex = Math.min(this.#first.selectedIndex, this.#last.selectedIndex);
      this.#showChoice();
    };
    this.update(subject);
  }

  get stretch(): Stretch {
    return {
      start: this.#words[this.#first.selectedIndex]?.start ?? 0,
      end: this.#words[this.#last.selectedIndex]?.end ?? 0,
    };
  }

  update(subject: Subject): void {
    const { reference, previous, next } = subject;
    const { text } = reference;
    const kept = this.#words.length > 0 && text === this.#subject.reference.text ? this.stretch : undefined;
    this.#subject = subject;
    const words = (this.#words = wordsOf(reference));
    const textOf = ({ start, end }: Stretch): string => text.slice(start, end);
    this.#parts = partsOf(reference).filter((part) => part.name ?? /[\p{L}\p{N}]/u.test(textOf(part)));
    this.#part.replaceChildren(
      ...this.#parts.map(
        (part) => new Option(`${part.name ? nameOfField(part.name) : 'no field'}: ${shortened(textOf(part).trim())}`),
      ),
    );
    // Each option begins with its word, so that typing finds it.
    const starts = words.map(
      ({ start }, index) => text.slice(start, words[index + CONTEXT]?.end) + (words[index + CONTEXT + 1] ? ' …' : ''),
    );
    const ends = words.map((word, index) =>
      index === 0
        ? textOf(word)
        : `${textOf(word)} (after “${text.slice(words[index - CONTEXT]?.start ?? 0, word.start).trim()}”)`,
    );
    this.#first.replaceChildren(...starts.map((option) => new Option(option)));
    this.#last.replaceChildren(...ends.map((option) => new Option(option)));
    this.#cut.replaceChildren(...starts.slice(1).map((option) => new Option(option)));
    const isMovable = (one?: ReportedReference): boolean => one?.place === 'list' && !one.isTaggedBefore;
    this.#parting.hidden = !isMovable(reference) || words.length < 2;
    this.#joining.hidden = !isMovable(reference) || ![previous, next].some(isMovable);
    for (const index of [0, 1] as const) {
      const neighbour = index === 0 ? previous : next;
      this.#joins[index].hidden = this.#neighbours[index].hidden = !isMovable(neighbour);
      this.#neighbours[index].textContent = neighbour ? mention(neighbour) : '';
      this.#joins[index].ariaDescription = this.#neighbours[index].textContent;
    }
    this.choose(kept ?? this.#parts[0] ?? { start: 0, end: text.length });
  }

  /** Takes the whole words that a stretch touches. */
  choose({ start, end }: Stretch): void {
    const first = this.#words.findIndex((word) => word.end > start);
    const last = this.#words.findLastIndex((word) => word.start < end);
    if (first < 0 || last < first) return;
    this.#first.selectedIndex = first;
    this.#last.selectedIndex = last;
    this.#cut.selectedIndex = Math.max(first - 1, 0);
    const part = this.#parts.findIndex((one) => one.end > this.stretch.start);
    this.#part.selectedIndex = Math.max(part, 0);
    this.#field.value = editableName(this.#parts[part]?.name);
    this.#showChoice();
  }

  #showChoice(): void {
    const { start, end } = this.stretch;
    const words = `Chosen: “${this.#subject.reference.text.slice(start, end)}”`;
    if (words !== this.#chosen.textContent) this.#chosen.textContent = words;
    this.onChoice(this.stretch);
  }

  #setField(): void {
    const { reference } = this.#subject;
    const { start, end } = this.stretch;
    const name = EDITABLE_FIELDS.find((known) => known === this.#field.value);
    const words = `“${shortened(reference.text.slice(start, end))}” is ${name ? `the ${nameOfField(name)}` : 'in no field'}`;
    this.correct({ edit: { kind: 'field', reference: reference.id, start, end, name }, words, seen: [reference] });
  }

  #partIt(): void {
    const { reference } = this.#subject;
    const at = this.#words[this.#cut.selectedIndex + 1]?.start ?? 0;
    const words = `A new reference starts at “${shortened(reference.text.slice(at))}”`;
    this.correct({ edit: { kind: 'part', reference: reference.id, at }, words, seen: [reference] });
  }

  #join(first?: ReportedReference, second?: ReportedReference): void {
    if (!first || !second) return;
    const words = `${mention(first)} and ${mention(second)} are one reference`;
    this.correct({ edit: { kind: 'join', reference: first.id }, words, seen: [first, second] });
  }
}
