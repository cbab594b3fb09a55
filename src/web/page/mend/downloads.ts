import type { Mended, Product } from '../../mend-messages.js';
import { download, make } from '../dom.js';
import type { Run } from './agenda.js';
import { button, noteOf, row } from './controls.js';
import type { PdfDocument } from './document.js';
import { stemOf } from './names.js';
import { plain } from './words.js';

const TYPES = { pdf: 'application/pdf', html: 'text/html', bib: 'application/x-bibtex' } as const;

export interface Offer {
  readonly words: string;
  /** What follows the document's name in that of the file. */
  readonly suffix: string;
  readonly type: keyof typeof TYPES;
  readonly produce: (run: Run) => Promise<Product>;
}

/** What is wrong with the file is shown in `notes`. */
export function downloadButton(
  document: PdfDocument,
  notes: HTMLElement,
  { words, suffix, type, produce }: Offer,
): HTMLElement {
  const name = `${stemOf(document.name)}${suffix}.${type}`;
  return button(words, () => {
    document.ask(`Making ${name}`, async (run) => {
      const { content, diagnostics } = await produce(run);
      download(name, content, TYPES[type]);
      notes.replaceChildren(...diagnostics.map((diagnostic) => noteOf({ ...diagnostic, file: name, line: undefined })));
      const isWhole = diagnostics.every(({ severity }) => severity !== 'error');
      const remark = diagnostics.length > 0 ? ' See the notes under the buttons.' : '';
      document.say(`${name} is downloaded${isWhole ? '' : ', but is not complete'}.${remark}`);
    });
  });
}

/** The buttons that act on the mended file, as it is when their turn comes. */
export class Downloads {
  readonly element: HTMLElement;
  readonly first: HTMLElement;
  readonly #notes = make('div', {});
  readonly #tags = make('pre', { className: 'tags', role: 'region', ariaLabel: 'Tags', tabIndex: 0, hidden: true });
  readonly #toggle = button('Show the tags', () => {
    this.#tags.hidden = !this.#tags.hidden;
    this.#toggle.ariaExpanded = String(!this.#tags.hidden);
    this.#showTags();
  });
  #saved: Mended | undefined;

  constructor(private readonly document: PdfDocument) {
    const offer = (one: Offer): HTMLElement => downloadButton(document, this.#notes, one);
    this.first = offer({
      words: 'Download the mended PDF',
      suffix: '-tagged',
      type: 'pdf',
      produce: () => {
        this.#saved = this.#mended;
        return Promise.resolve({ content: this.#saved.pdf, diagnostics: [] });
      },
    });
    this.first.className = '';
    this.#toggle.ariaExpanded = 'false';
    const buttons = row(
      this.first,
      offer({
        words: 'Download the report',
        suffix: '-report',
        type: 'html',
        produce: (run) => run('report', { report: this.#mended.report, name: document.name }),
      }),
      offer({
        words: 'Download the .bib',
        suffix: '-references',
        type: 'bib',
        produce: (run) => run('extract', this.#mended.pdf),
      }),
      this.#toggle,
    );
    this.element = make('div', { className: 'downloads' }, buttons, this.#notes, this.#tags);
  }

  get isSaved(): boolean {
    return this.#saved === this.document.outcome;
  }

  get #mended(): Mended {
    const { outcome } = this.document;
    if (outcome.kind !== 'mended') throw new Error('there is no mended file');
    return outcome;
  }

  /** For a new mended file. */
  update(): void {
    this.#notes.replaceChildren();
    if (!this.#tags.hidden) this.#showTags(true);
  }

  #showTags(isQuiet = false): void {
    const { document } = this;
    if (this.#tags.hidden) return;
    this.#tags.textContent = 'The tags are being read…';
    const step = async (run: Run): Promise<void> => {
      this.#tags.textContent = await run('tags', this.#mended.pdf);
      if (!isQuiet) document.say('The tags of the mended file are shown under the buttons.');
    };
    // This may be called while the views are being updated, which the agenda would begin again.
    queueMicrotask(() => {
      document.agenda.add('asked', 'Reading the tags', step, (message) => (this.#tags.textContent = plain(message)));
    });
  }
}
