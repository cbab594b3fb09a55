import { ORIGINS } from '../../../retag/report/names.js';
import { counted } from '../../../support/words.js';
import { make } from '../dom.js';
import { BoundsEditor, type Neighbours } from './bounds-editor.js';
import { button, keepingFocus, row } from './controls.js';
import { rejection, type Correction } from './corrections.js';
import type { PdfDocument } from './document.js';
import { doubtsOf } from './doubts.js';
import { FieldEditor } from './field-editor.js';
import type { Pictures } from './pictures.js';
import { Printed } from './printed.js';
import type { Stretch } from './stretches.js';

export interface CardState extends Neighbours {
  /** Counted from 1 in the order of the document. A reference that is rejected has none. */
  readonly number?: number;
  readonly lang: string;
  /** The last correction to it. */
  readonly correction?: Correction;
}

function headingOf({
  reference: { page, place, origin, citations },
  number,
  correction,
}: CardState): (Node | string)[] {
  if (number === undefined) return ['Not a reference', make('span', {}, `, page ${page}`)];
  const cited = citations.length > 0 ? counted(citations.length, 'citation') : 'no citation found';
  const facts = [`page ${page}`, correction ? 'corrected' : ORIGINS[origin], place === 'note' ? 'in a note' : cited];
  return [`Reference ${number}`, make('span', {}, `, ${facts.join(', ')}`)];
}

/** One reference beside its picture. Its controls stay the same nodes whatever it shows, so that they keep the focus. */
export class Card {
  readonly element: HTMLElement;
  readonly #heading = make('h4', {});
  readonly #printed = new Printed();
  readonly #doubts = make('div', {});
  readonly #pictures = make('div', { className: 'pictures' });
  readonly #correct = (correction: Correction): void => {
    this.document.correct(correction);
  };
  readonly #toggle = button('Edit', () => {
    if (this.#editor) this.#close();
    else this.#open();
  });
  readonly #reject = button('Not a reference', () => {
    this.#correct(rejection(this.state.reference));
  });
  readonly #undo = button('Undo', () => {
    if (this.state.correction) this.document.undo(this.state.correction);
  });
  #editor: { readonly element: HTMLElement; readonly fields: FieldEditor; readonly bounds: BoundsEditor } | undefined;
  #shown = { state: '', boxes: '' };

  constructor(
    private state: CardState,
    private readonly document: PdfDocument,
    private readonly pictures: Pictures,
  ) {
    const text = make('div', {}, this.#printed.element, this.#doubts, row(this.#toggle, this.#reject, this.#undo));
    this.element = make('li', {}, this.#heading, make('div', { className: 'beside' }, text, this.#pictures));
    this.#toggle.ariaExpanded = 'false';
    this.#printed.onPointing((stretch) => {
      this.#choose(stretch);
    });
    this.element.onkeydown = ({ key }): void => {
      if (key !== 'Escape' || !this.#editor) return;
      this.#close();
      this.#toggle.focus();
    };
  }

  get control(): HTMLElement {
    return this.#toggle.hidden ? this.#undo : this.#toggle;
  }

  update(state: CardState): void {
    this.state = state;
    const { boxes } = state.reference;
    const shown = { state: JSON.stringify(state), boxes: JSON.stringify(boxes) };
    if (shown.boxes !== this.#shown.boxes)
      this.#pictures.replaceChildren(...boxes.map((box) => this.pictures.pictureOf(box)));
    if (shown.state !== this.#shown.state) keepingFocus(this.#show.bind(this), () => this.control);
    this.#shown = shown;
  }

  #show(): void {
    const { reference, number, correction } = this.state;
    const isRejected = number === undefined;
    this.#heading.replaceChildren(...headingOf(this.state));
    this.#print();
    this.#doubts.replaceChildren(...(isRejected ? [] : doubtsOf(reference, this.#correct)));
    this.element.classList.toggle('rejected', isRejected);
    this.#toggle.hidden = isRejected;
    this.#reject.hidden = isRejected || reference.isTaggedBefore === true;
    this.#undo.hidden = !correction;
    this.#toggle.ariaLabel = `Edit reference ${number ?? ''}`;
    this.#reject.ariaLabel = `Not a reference: reject number ${number ?? ''}`;
    this.#undo.ariaLabel = `Undo: ${correction?.words ?? ''}`;
    if (isRejected) this.#close();
    this.#editor?.fields.update(reference);
    this.#editor?.bounds.update(this.state);
  }

  #print(chosen?: Stretch): void {
    const { reference, lang, number } = this.state;
    this.#printed.show(number === undefined ? { ...reference, fields: [] } : reference, lang, chosen);
  }

  #open(): void {
    const { selected } = this.#printed;
    const fields = new FieldEditor(this.state.reference, this.#correct, this.#print.bind(this));
    const bounds = new BoundsEditor(this.state, this.#correct);
    const element = make('div', { className: 'editor' }, fields.element, ...bounds.elements);
    this.#editor = { element, fields, bounds };
    this.element.append(element);
    this.#toggle.ariaExpanded = 'true';
    if (selected) this.#choose(selected);
  }

  #close(): void {
    this.#editor?.element.remove();
    this.#editor = undefined;
    this.#toggle.ariaExpanded = 'false';
    this.#print();
  }

  #choose(stretch: Stretch): void {
    this.#editor?.fields.choose(stretch);
    this.#editor?.bounds.choose(stretch);
  }
}
