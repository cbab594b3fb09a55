import { EDITABLE_FIELDS } from '../../../retag/edits/edit.js';
import { nameOfField } from '../../../retag/report/names.js';
import type { ReportedReference } from '../../../retag/report/report.js';
import { make } from '../dom.js';
import { button, group, hint, labelled, newId, row } from './controls.js';
import { editableName, fieldCorrection, type Correction } from './corrections.js';
import { asEnd, asStart, choosablePartsOf, wordsOf, type Stretch } from './stretches.js';
import { shortened } from './words.js';

/** Gives a stretch of a reference's text a field. The stretch is chosen from lists, which a keyboard and a screen reader can use. */
export class FieldEditor {
  readonly element: HTMLElement;
  readonly #part = make('select', {});
  readonly #first = make('select', {});
  readonly #last = make('select', {});
  readonly #field = make('select', {});
  readonly #chosen = make('p', { className: 'hint' });
  #words: readonly Stretch[] = [];
  #parts: readonly Stretch[] = [];

  constructor(
    private reference: ReportedReference,
    correct: (correction: Correction) => void,
    private readonly onChoice: (stretch: Stretch) => void,
  ) {
    this.#field.append(
      new Option('no field', ''),
      ...EDITABLE_FIELDS.map((name) => new Option(nameOfField(name), name)),
    );
    const set = button('Set the field', () => {
      correct(fieldCorrection(this.reference, this.#stretch, this.#field.value));
    });
    set.className = '';
    this.#chosen.id = newId();
    set.setAttribute('aria-describedby', this.#chosen.id);
    const lists = { Text: this.#part, From: this.#first, To: this.#last, Field: this.#field };
    this.element = group(
      'Give some text a field',
      hint('Select the text above with the mouse, or choose it here.'),
      make('div', { className: 'pairs' }, ...Object.entries(lists).map(([words, list]) => labelled(words, list))),
      row(set, this.#chosen),
    );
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
    this.update(reference);
  }

  get #stretch(): Stretch {
    const start = this.#words[this.#first.selectedIndex]?.start ?? 0;
    return { start, end: this.#words[this.#last.selectedIndex]?.end ?? start };
  }

  /** What is chosen stays, as the person may be at the next correction when the last one is done. */
  update(reference: ReportedReference): void {
    const { text } = reference;
    const kept = this.#words.length > 0 && text === this.reference.text ? this.#stretch : undefined;
    const field = this.#field.value;
    this.reference = reference;
    const words = (this.#words = wordsOf(reference));
    this.#parts = choosablePartsOf(reference);
    const describe = ({ name, start, end }: Stretch): string =>
      `${name ? nameOfField(name) : 'no field'}: ${shortened(text.slice(start, end))}`;
    this.#part.replaceChildren(...this.#parts.map((part) => new Option(describe(part))));
    this.#first.replaceChildren(...words.map((word) => new Option(asStart(text, word))));
    this.#last.replaceChildren(...words.map((word) => new Option(asEnd(text, word))));
    this.choose(kept ?? this.#parts[0] ?? { start: 0, end: text.length });
    if (kept) this.#field.value = field;
  }

  /** Takes the whole words that a stretch touches. */
  choose({ start, end }: Stretch): void {
    const first = this.#words.findIndex((word) => word.end > start);
    const last = this.#words.findLastIndex((word) => word.start < end);
    if (first < 0 || last < first) return;
    this.#first.selectedIndex = first;
    this.#last.selectedIndex = last;
    const part = this.#parts.findIndex((one) => one.end > this.#stretch.start);
    this.#part.selectedIndex = Math.max(part, 0);
    this.#field.value = editableName(this.#parts[part]?.name) ?? '';
    this.#showChoice();
  }

  #showChoice(): void {
    const { start, end } = this.#stretch;
    this.#chosen.textContent = `Chosen: “${this.reference.text.slice(start, end)}”`;
    this.onChoice(this.#stretch);
  }
}
