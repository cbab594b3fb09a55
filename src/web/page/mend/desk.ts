import { counted } from '../../../support/words.js';
import type { InputFile } from '../../messages.js';
import { isPdf } from '../../routing.js';
import { byId, make } from '../dom.js';
import type { Shell, Task } from '../shell.js';
import { arrange, keepingFocus } from './controls.js';
import { DocumentRow } from './document-row.js';
import { DocumentView } from './document-view.js';
import { PdfDocument } from './document.js';
import { namesake, unusedName } from './names.js';
import { Strays } from './strays.js';

interface Place {
  readonly document: PdfDocument;
  readonly row: DocumentRow;
  readonly view: DocumentView;
}

/** All the PDFs that have been given, of which one is shown. Each has a view of its own, which never shows another. */
export class Desk implements Task {
  #places: readonly Place[] = [];
  #shown: Place | undefined;
  readonly #rows = make('ul', { className: 'documents' });
  readonly #list = make('div', { className: 'card' }, make('h2', {}, 'Your PDFs'), this.#rows);
  readonly #strays = new Strays((files, document) => {
    this.#change(() => {
      this.#strays.remove(files);
    });
    if (document) document.addFiles(files);
    this.shell.say(
      `${files.map(({ name }) => name).join(', ')}: ${document ? `added to ${document.name}` : 'left out'}.`,
    );
  });

  constructor(
    private readonly root: HTMLElement,
    private readonly empty: HTMLElement,
    private readonly shell: Shell,
  ) {
    addEventListener('beforeunload', (event) => {
      if (this.#places.some(({ view }) => view.hasUnsavedWork)) event.preventDefault();
    });
  }

  add(drop: readonly InputFile[]): void {
    const earlier = this.#places.map(({ document }) => document);
    const added = drop.filter(isPdf).map((pdf) => this.#open(pdf));
    // Files that came before any PDF have been waiting for this one.
    const others = [...(earlier.length === 0 ? this.#strays.files : []), ...drop.filter((file) => !isPdf(file))];
    const candidates = added.length > 0 ? added.map(({ document }) => document) : earlier;
    const [only, second] = candidates;
    // A PDF that has sources or corrections may be done with, and the file meant for the next.
    const isOpen = added.length > 0 || (only?.files.length === 0 && only.draft.corrections.length === 0);
    const named = candidates.map((document) => ({ name: document.pdf.name, document }));
    const ownerOf = ({ name }: InputFile): PdfDocument | undefined =>
      !second && isOpen ? only : namesake(name, named)?.document;
    for (const document of candidates) {
      const files = others.filter((file) => ownerOf(file) === document);
      if (files.length > 0 || !earlier.includes(document)) document.addFiles(files);
    }
    const strays = others.filter((file) => !ownerOf(file));
    this.#change(() => {
      this.#strays.remove(others);
      this.#strays.add(strays);
      if (added[0]) this.#show(added[0]);
    });
    const question = candidates.length > 0 ? 'Choose the PDF for' : 'Add the PDF for';
    const news = [
      added.length > 0 && `Reading ${added.length > 1 ? counted(added.length, 'PDF') : (only?.name ?? '')}…`,
      added.length === 0 && strays.length < others.length && 'Reading again, with the new files…',
      strays.length > 0 &&
        `${question} ${strays.length > 1 ? counted(strays.length, 'file') : (strays[0]?.name ?? '')}.`,
    ];
    this.shell.say(news.filter(Boolean).join(' '));
  }

  reset(): void {
    for (const place of this.#places) this.#remove(place);
    this.#change(() => {
      this.#strays.remove(this.#strays.files);
    });
  }

  #open(pdf: InputFile): Place {
    const name = unusedName(
      pdf.name,
      this.#places.map(({ document }) => document.name),
    );
    const document = new PdfDocument(pdf, name, (text) => {
      this.shell.say(text);
    });
    const view = new DocumentView(document);
    const row = new DocumentRow(document, {
      show: () => {
        this.#change(() => {
          this.#show(place);
        });
        view.heading.focus();
      },
      remove: () => {
        this.#remove(place);
        this.shell.say(`${name} is removed.`);
      },
    });
    const place = { document, row, view };
    this.#places = [...this.#places, place];
    return place;
  }

  #show(place: Place | undefined): void {
    if (place !== this.#shown) this.#shown?.view.rest();
    this.#shown = place;
  }

  #remove(place: Place): void {
    place.document.stop();
    this.#change(() => {
      this.#places = this.#places.filter((other) => other !== place);
      if (place === this.#shown) this.#show(this.#places[0]);
    });
  }

  #change(change: () => void): void {
    const show = (): void => {
      change();
      const places = this.#places;
      for (const place of places) place.row.opener.ariaCurrent = place === this.#shown ? 'true' : null;
      arrange(
        this.#rows,
        places.map(({ row }) => row.element),
      );
      this.#strays.show(places.map(({ document }) => document));
      const rest = this.#shown ? [this.#list, this.#shown.view.element] : [this.empty];
      arrange(this.root, [this.#strays.element, ...rest]);
    };
    keepingFocus(show, () => this.#strays.control ?? this.#shown?.row.opener ?? byId('file', HTMLElement));
  }
}
