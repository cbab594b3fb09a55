import type { InputFile } from '../../messages.js';
import { make } from '../dom.js';
import { button, hint, row } from './controls.js';
import type { PdfDocument } from './document.js';

/** The files of which it is not known what PDF they are for. None is used until the user has said so. */
export class Strays {
  files: readonly InputFile[] = [];
  readonly element = make('div', { className: 'card strays' });
  readonly #unticked = new WeakSet<InputFile>();

  /** Without a document, the files are to be left out. */
  constructor(private readonly give: (files: readonly InputFile[], document?: PdfDocument) => void) {}

  get control(): HTMLElement | null {
    return this.element.querySelector('input');
  }

  add(files: readonly InputFile[]): void {
    this.files = [...this.files, ...files];
  }

  remove(files: readonly InputFile[]): void {
    this.files = this.files.filter((file) => !files.includes(file));
  }

  show(documents: readonly PdfDocument[]): void {
    this.element.hidden = this.files.length === 0;
    const tick = (file: InputFile): HTMLElement => {
      const box = make('input', { type: 'checkbox', checked: !this.#unticked.has(file) });
      box.onchange = (): void => {
        if (box.checked) this.#unticked.delete(file);
        else this.#unticked.add(file);
      };
      const isFalsePdf = /\.pdf$/i.test(file.name);
      return make(
        'label',
        { className: 'tick' },
        box,
        ` ${file.name}`,
        isFalsePdf ? ' (named as a PDF, but it is none)' : '',
      );
    };
    const choice = (words: string, document?: PdfDocument): HTMLElement =>
      button(words, () => {
        const ticked = this.files.filter((file) => !this.#unticked.has(file));
        if (ticked.length === 0) {
          this.control?.focus();
          return;
        }
        for (const file of this.files) this.#unticked.delete(file);
        this.give(ticked, document);
      });
    this.element.replaceChildren(
      make('h2', {}, 'Which PDF are these files for?'),
      hint(
        documents.length > 0
          ? 'They are not used until you choose. The buttons act on those that are ticked.'
          : 'Add the PDF, and they become its sources. To make a list of them instead, choose “Make a list”, and add them there.',
      ),
      ...this.files.map(tick),
      row(...documents.map((document) => choice(`Use for ${document.name}`, document)), choice('Leave out')),
    );
  }
}
