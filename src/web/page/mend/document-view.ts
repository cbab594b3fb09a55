import { make } from '../dom.js';
import { arrange, button, hint, keepingFocus, row } from './controls.js';
import type { Outcome, PdfDocument } from './document.js';
import { Downloads } from './downloads.js';
import { Pictures } from './pictures.js';
import { Review } from './review.js';
import { SourcesView } from './sources-view.js';
import { untaggedView } from './untagged-view.js';

/** All that is shown of one document. */
export class DocumentView {
  readonly element = make('section', { className: 'card document' });
  readonly heading: HTMLElement;
  readonly #sources: SourcesView;
  readonly #downloads: Downloads;
  readonly #pictures: Pictures;
  #review: Review | undefined;
  #shown: Outcome | undefined;
  #parts: readonly HTMLElement[] = [];
  readonly #busy = hint('');
  readonly #again: HTMLElement;

  constructor(private readonly document: PdfDocument) {
    this.heading = make('h2', { tabIndex: -1 }, document.name);
    this.element.ariaLabel = document.name;
    this.#sources = new SourcesView(document);
    this.#downloads = new Downloads(document);
    this.#pictures = new Pictures(document.pdf.content);
    this.#again = row(
      button('Read it again', () => {
        document.read();
      }),
    );
    document.changes.addEventListener('change', () => {
      keepingFocus(
        () => {
          this.#update();
        },
        () => this.heading,
      );
    });
  }

  get hasUnsavedWork(): boolean {
    return this.document.draft.corrections.length > 0 && !this.#downloads.isSaved;
  }

  /** Gives back the memory of the pictures, while another document is shown. */
  rest(): void {
    this.#pictures.close();
  }

  #update(): void {
    const { outcome, agenda, state } = this.document;
    this.#sources.update();
    if (outcome !== this.#shown) this.#parts = this.#partsOf(outcome);
    this.#shown = outcome;
    this.#busy.textContent = agenda.doing ? state : 'The reading was stopped.';
    const isEmpty = outcome.kind === 'unread';
    const canRetry = !agenda.doing && (isEmpty || outcome.kind === 'refused');
    const parts = isEmpty ? [this.#busy, ...this.#parts] : this.#parts;
    arrange(this.element, [this.heading, ...parts, ...(canRetry ? [this.#again] : [])]);
  }

  #partsOf(outcome: Outcome): HTMLElement[] {
    const { document } = this;
    const sources = this.#sources.element;
    if (outcome.kind === 'unread') return [sources];
    if (outcome.kind === 'refused') return [make('p', { className: 'note error' }, outcome.reason), sources];
    if (outcome.kind === 'untagged') return untaggedView(document, outcome);
    if (this.#review?.draft !== document.draft) {
      this.#pictures.forgetAll();
      this.#review = new Review(document, this.#pictures, this.#downloads.first);
    }
    this.#review.update(outcome.report);
    this.#downloads.update();
    return [this.#review.summary, this.#downloads.element, sources, this.#review.element];
  }
}
