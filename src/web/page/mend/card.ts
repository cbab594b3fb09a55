import { ORIGINS } from '../../../retag/report/names.js';
import { counted } from '../../../support/words.js';
import { make } from '../dom.js';
import { button, keepingFocus, note, row } from './controls.js';
import type { Correction } from './corrections.js';
import type { PdfDocument } from './document.js';
import { Editor, type Subject } from './editor.js';
import type { Pictures } from './pictures.js';
import { Printed } from './printed.js';
import type { Stretch } from './stretches.js';
import { mention, plain } from './words.js';

export interface CardState extends Subject {
  /** Counted from 1 in the order of the document. A reference that is rejected has none. */
  readonly number?: number;
  readonly lang: string;
  /** The last correction to it. */
  readonly correction?: Correction;
}

/** One reference beside its picture. Its controls stay the same nodes whatever it shows, so that they keep the focus. */
export class Card {
  readonly element: HTMLElement;
  readonly #heading = make('h4', {});
  readonly #printed = new Printed();
  readonly #doubts = make('div', {});
  readonly #pictures = make('div', { className: 'pictures' });
  readonly #toggle = button('Correct', () => {
    this.#open(this.#editor === undefined);
  });
  readonly #reject = button('Reject', () => {
    const { reference } = this.#state;
    this.document.correct({
      edit: { kind: 'reject', reference: reference.id },
      words: `${mention(reference)} is no reference`,
      seen: [reference],
    });
  });
  readonly #undo = button('Undo', () => {
    if (this.#state.correction) this.document.undo(this.#state.correction);
  });
  #editor: Editor | undefined;
  #state: CardState;
  #shown = { state: '', boxes: '' };

  constructor(
    state: CardState,
    private readonly document: PdfDocument,
    private readonly pictures: Pictures,
  ) {
    this.#state = state;
    const text = make('div', {}, this.#printed.element, this.#doubts);
    this.element = make(
      'li',
      {},
      this.#heading,
      make('div', { className: 'beside' }, text, this.#pictures),
      row(this.#toggle, this.#reject, this.#undo),
    );
    this.#toggle.ariaExpanded = 'false';
    this.#printed.element.onclick = ({ target }): void => {
      this.#chooseByMouse(target as Element);
    };
    this.element.onkeydown = ({ key }): void => {
      if (key === 'Escape')
        keepingFocus(
          () => {
            this.#open(false);
          },
          () => this.#toggle,
        );
    };
  }

  get control(): HTMLElement {
    return this.#toggle.hidden ? this.#undo : this.#toggle;
  }

  update(state: CardState): void {
    this.#state = state;
    const shown = { state: JSON.stringify(state), boxes: JSON.stringify(state.reference.boxes) };
    if (shown.boxes !== this.#shown.boxes)
      this.#pictures.replaceChildren(...state.reference.boxes.map((box) => this.pictures.pictureOf(box)));
    if (shown.state !== this.#shown.state)
      keepingFocus(
        () => {
          this.#show();
        },
        () => this.control,
      );
    this.#shown = shown;
  }

  #show(): void {
    const { reference, number, lang, correction } = this.#state;
    const { page, place, origin, citations, unsure } = reference;
    const isRejected = number === undefined;
    const facts = [
      `page ${page}`,
      place === 'note' && 'in a note',
      !isRejected && (correction ? 'corrected' : ORIGINS[origin]),
      !isRejected &&
        place === 'list' &&
        (citations.length > 0 ? counted(citations.length, 'citation') : 'no citation found'),
    ];
    this.#heading.replaceChildren(
      isRejected ? 'Rejected' : `Reference ${number}`,
      make('span', {}, `, ${facts.filter(Boolean).join(', ')}`),
    );
    this.#printed.show(isRejected ? { ...reference, fields: [] } : reference, lang);
    this.#doubts.replaceChildren(...(isRejected ? [] : unsure).map((doubt) => note(`Check: ${plain(doubt)}`)));
    this.element.classList.toggle('rejected', isRejected);
    this.#toggle.hidden = isRejected;
    this.#reject.hidden = isRejected || reference.isTaggedBefore === true;
    this.#undo.hidden = !correction;
    this.#toggle.ariaLabel = `Correct reference ${number ?? ''}`;
    this.#reject.ariaLabel = `Reject reference ${number ?? ''}`;
    this.#reject.title = 'This is no reference: leave its text as it is';
    this.#undo.ariaLabel = `Undo: ${correction?.words ?? ''}`;
    if (isRejected) this.#open(false);
    this.#editor?.update(this.#state);
  }

  #open(isOpen: boolean): void {
    if (isOpen === (this.#editor !== undefined)) return;
    this.#toggle.ariaExpanded = String(isOpen);
    this.#editor?.element.remove();
    this.#editor = undefined;
    const mark = (chosen?: Stretch): void => {
      const { reference, lang, number } = this.#state;
      this.#printed.show(number === undefined ? { ...reference, fields: [] } : reference, lang, chosen);
    };
    mark();
    if (!isOpen) return;
    this.#editor = new Editor(
      this.#state,
      (correction) => {
        this.document.correct(correction);
      },
      mark,
    );
    this.element.append(this.#editor.element);
  }

  /** A selection is the stretch to correct, and a click on a field chooses all of it. */
  #chooseByMouse(target: Element): void {
    const start = Number(target.closest<HTMLElement>('[data-field]')?.dataset.start);
    const chosen = this.#printed.selected ?? this.#state.reference.fields.find((field) => field.start === start);
    if (!chosen || this.#state.number === undefined) return;
    this.#open(true);
    this.#editor?.choose(chosen);
  }
}
