import type { InputFile } from '../../messages.js';
import { isPdf } from '../../routing.js';
import { byId, make } from '../dom.js';
import type { Shell, Task } from '../shell.js';
import { arrange, keepingFocus } from './controls.js';
import { DocumentRow } from './document-row.js';
import { DocumentView } from './document-view.js';
import { PdfDocument } from './document.js';
import { figuresAmong, ownerOf, unusedName } from './names.js';
import { Strays } from './strays.js';
import { namesOf } from './words.js';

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
    this.shell.say(`${namesOf(files)}: ${document ? `added to ${document.name}` : 'left out'}.`);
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
    const pdfs = drop.filter(isPdf);
    const figures = figuresAmong(pdfs, drop);
    const added = pdfs.filter((pdf) => !figures.includes(pdf)).map((pdf) => this.#open(pdf));
    const candidates = added.length > 0 ? added.map(({ document }) => document) : earlier;
    const [only, second] = candidates;
    // A PDF that has sources or corrections may be done with, and the file meant for the next.
    const takesAll = !second && (added.length > 0 || (only?.files.length === 0 && only.draft.corrections.length === 0));
    const named = candidates.map((document) => ({ name: document.pdf.name, document }));
    const byName = ({ name }: InputFile): PdfDocument | undefined => ownerOf(name, named)?.document;
    // Files that came before any PDF have been waiting for these.
    const waiting = this.#strays.files.filter((file) => earlier.length === 0 || (added.length > 0 && byName(file)));
    const others = [...waiting, ...drop.filter((file) => !pdfs.includes(file))];
    const owners = new Map(others.map((file) => [file, takesAll ? only : byName(file)]));
    const news: string[] = [];
    for (const document of candidates) {
      const files = others.filter((file) => owners.get(file) === document);
      if (files.length === 0 && added.length === 0) continue;
      document.addFiles(files);
      if (added.length < 2) news.push(`Reading ${document.name}${files.length > 0 ? ` with ${namesOf(files)}` : ''}…`);
    }
    const strays = others.filter((file) => !owners.get(file));
    this.#change(() => {
      this.#strays.remove(others);
      this.#strays.add(strays);
      if (added[0]) this.#show(added[0]);
    });
    if (added.length > 1) news.push(`Reading ${added.length} PDFs, one after the other…`);
    if (figures.length > 0) news.push(`Left out as figures: ${namesOf(figures)}.`);
    if (strays.length > 0) news.push(`${only ? 'Choose' : 'Add'} the PDF for ${namesOf(strays)}.`);
    this.shell.say(news.join(' '));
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
