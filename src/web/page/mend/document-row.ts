import { make } from '../dom.js';
import { button, keepingFocus } from './controls.js';
import type { PdfDocument } from './document.js';

/** A document in the list of all: its name, how far it is, and the buttons that act on it alone. */
export class DocumentRow {
  readonly element: HTMLElement;
  readonly opener: HTMLElement;

  constructor(document: PdfDocument, actions: { readonly show: () => void; readonly remove: () => void }) {
    const { name } = document;
    const state = make('span', { className: 'state' });
    const progress = make('progress', { ariaLabel: `Work on ${name}` });
    const stop = button(
      'Stop',
      () => {
        document.stop();
        document.say('Stopped.');
      },
      name,
    );
    this.opener = button(name, actions.show);
    this.opener.classList.add('opener');
    this.element = make('li', {}, this.opener, state, progress, stop, button('Remove', actions.remove, name));
    const update = (): void => {
      state.textContent = document.state;
      stop.hidden = progress.hidden = !document.agenda.doing;
    };
    document.changes.addEventListener('change', () => {
      keepingFocus(update, () => this.opener);
    });
  }
}
