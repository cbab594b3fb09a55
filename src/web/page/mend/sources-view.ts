import { getOrAdd } from '../../../support/maps.js';
import { counted } from '../../../support/words.js';
import type { InputFile } from '../../messages.js';
import { isPdf } from '../../routing.js';
import { make } from '../dom.js';
import { arrange, button, hint, keepingFocus, labelled, note, noteOf, row } from './controls.js';
import type { PdfDocument } from './document.js';
import { namesOf, plain } from './words.js';

/** The build fills this in. */
declare const LANGUAGES: readonly string[];

/** A folder may have hundreds of files. */
const MOST_SHOWN_UNASKED = 8;

/** A document's own sources and options. */
export class SourcesView {
  readonly element = make('details', { className: 'sources' });
  readonly #summary = make('summary', {});
  readonly #files = make('ul', { className: 'files' });
  readonly #notes = make('div', {});
  readonly #items = new WeakMap<InputFile, { readonly item: HTMLElement; readonly words: HTMLElement }>();
  readonly #add: HTMLElement;
  #setAside: PdfDocument['setAside'] | undefined;

  constructor(private readonly document: PdfDocument) {
    const chooser = make('input', { type: 'file', multiple: true, hidden: true });
    chooser.onchange = (): void => {
      this.#take([...(chooser.files ?? [])]).catch(() => {
        document.say('That did not work: a file cannot be read. Add it again.');
      });
      chooser.value = '';
    };
    this.#add = button(
      'Add sources',
      () => {
        chooser.click();
      },
      `to ${document.name}`,
    );
    this.element.append(
      this.#summary,
      hint(
        'A source gives exact fields, and whole names for initials: the .bib file, an export from a reference manager, the Word file, or the .tex file with its .bib. It serves this PDF alone.',
      ),
      this.#files,
      this.#notes,
      row(this.#add, chooser),
      this.#options(),
    );
  }

  update(): void {
    const { files, setAside, outcome, drafts, draft } = this.document;
    const used = files.filter((file) => !setAside.has(file));
    const diagnostics = outcome.kind === 'mended' ? outcome.diagnostics : [];
    const facts = [
      namesOf(used) || 'no source',
      used.length < files.length && `${counted(files.length - used.length, 'file')} set aside`,
      diagnostics.length > 0 && counted(diagnostics.length, 'warning'),
    ];
    this.#summary.textContent = `Sources and options: ${facts.filter(Boolean).join('; ')}`;
    const kept = drafts.filter((other) => other !== draft && other.corrections.length > 0);
    const hasNews = kept.length > 0 || (setAside.size > 0 && files.length <= MOST_SHOWN_UNASKED);
    if (setAside !== this.#setAside && hasNews) this.element.open = true;
    this.#setAside = setAside;
    keepingFocus(
      () => {
        arrange(
          this.#files,
          files.map((file) => this.#itemOf(file)),
        );
      },
      () => this.#add,
    );
    this.#notes.replaceChildren(
      ...kept.map(({ sources, corrections }) => {
        const names = namesOf(sources) || 'no source';
        return note(
          `Not in use: ${counted(corrections.length, 'correction')} that you made with ${names}. Go back to that to have ${corrections.length > 1 ? 'them' : 'it'} again.`,
        );
      }),
      ...diagnostics.map(noteOf),
    );
  }

  #itemOf(file: InputFile): HTMLElement {
    const { document } = this;
    const { item, words } = getOrAdd(this.#items, file, () => {
      const remove = (): void => {
        document.files = document.files.filter((other) => other !== file);
        document.read();
      };
      const words = make('span', {});
      return { words, item: make('li', {}, words, button('Remove', remove, file.name)) };
    });
    const fault = document.setAside.get(file);
    words.textContent = fault ? `${file.name} is set aside. ${plain(fault)}` : file.name;
    words.className = fault ? 'note' : '';
    return item;
  }

  async #take(chosen: readonly File[]): Promise<void> {
    const read = async (file: File): Promise<InputFile> => ({
      name: file.name,
      content: new Uint8Array(await file.arrayBuffer()),
    });
    const files = await Promise.all(chosen.map(read));
    const sources = files.filter((file) => !isPdf(file));
    if (sources.length > 0) this.document.addFiles(sources);
    this.document.say(
      sources.length < files.length
        ? 'A PDF is no source. To mend it too, add it at the top of the page.'
        : 'Reading again…',
    );
  }

  #options(): HTMLElement {
    const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
    const languages = LANGUAGES.map((tag) => new Option(names.of(tag) ?? tag, tag));
    const lang = make('select', {}, new Option('As the PDF says', ''), ...languages);
    const abbreviations = make(
      'select',
      {},
      new Option('With their words in the tags', ''),
      new Option('Also as words for a browser to read', 'spoken'),
    );
    lang.onchange = abbreviations.onchange = (): void => {
      this.document.choices = {
        lang: lang.value || undefined,
        abbreviations: abbreviations.value ? 'spoken' : undefined,
      };
      this.document.read();
    };
    return make(
      'div',
      { className: 'pairs' },
      labelled('Language of the references', lang),
      labelled('Abbreviations in the PDF', abbreviations),
    );
  }
}
