import { lastPartOf } from '../../../job/files.js';
import type { InputFile } from '../../messages.js';
import { roleOf, type Role } from '../../roles.js';
import { byId, download, make } from '../dom.js';

const ROLES: Readonly<Record<Role, string>> = {
  entries: 'References',
  csl: 'CSL style',
  bst: 'BibTeX style',
  markdown: 'Markdown paper',
  latex: 'LaTeX document: gives its reference lists alone',
  citations: 'Cited keys',
  font: 'Font for the PDF',
  picture: 'Picture',
  resource: 'Used if a document names it',
};

/** The files that have been given, each with a button that removes it. */
export class FileList {
  files: readonly InputFile[] = [];
  readonly #edited = new WeakSet<InputFile>();
  readonly #replacing = new WeakSet<InputFile>();
  readonly #notes = new Map<InputFile, HTMLElement>();

  /** `onChange` gets the files that are new. */
  constructor(readonly onChange: (added: readonly InputFile[]) => void) {}

  /** A file replaces another of its name, and those that are `outdated`. The `news` may include pasted text. */
  add(added: readonly InputFile[], outdated: readonly InputFile[] = [], news = added): void {
    const byName = new Map(this.files.filter((file) => !outdated.includes(file)).map((file) => [file.name, file]));
    for (const file of added) {
      if (byName.has(file.name)) this.#replacing.add(file);
      byName.set(file.name, file);
    }
    this.#show([...byName.values()], news);
  }

  remove(files: readonly InputFile[]): void {
    this.add([], files);
  }

  /** The edited file keeps its place, and is not new: what has been chosen stays so. */
  edit(old: InputFile, edited: InputFile): void {
    this.#edited.add(edited);
    this.#show(
      this.files.flatMap((file) => (file === old ? edited : file.name === edited.name ? [] : file)),
      [],
    );
  }

  showSetAside(reasons: ReadonlyMap<string, string> = new Map()): void {
    for (const [file, note] of this.#notes) {
      const reason = reasons.get(file.name);
      const history = this.#edited.has(file)
        ? ', edited here'
        : this.#replacing.has(file)
          ? ', in place of another file of this name'
          : '';
      note.textContent = reason ? `Set aside: ${reason}` : ROLES[roleOf(file)] + history;
    }
  }

  #itemOf(file: InputFile): HTMLElement {
    const button = (text: string, ariaLabel: string, onclick: () => void): HTMLElement =>
      make('button', { type: 'button', className: 'quiet', ariaLabel, onclick }, text);
    const remove = button('Remove', `Remove ${file.name}`, () => {
      const index = this.files.indexOf(file);
      this.remove([file]);
      const items = byId('files', HTMLElement).children;
      ((items[index] ?? items[index - 1])?.querySelector('button') ?? byId('pasted', HTMLElement)).focus();
    });
    const save = button('Save', `Save the edited ${file.name}`, () => {
      download(lastPartOf(file.name), file.content.slice(), 'application/octet-stream');
    });
    const note = make('small', {});
    this.#notes.set(file, note);
    return make('li', {}, make('span', {}, `${file.name} `, note), ...(this.#edited.has(file) ? [save] : []), remove);
  }

  #show(files: readonly InputFile[], added: readonly InputFile[]): void {
    this.files = files;
    this.#notes.clear();
    byId('files', HTMLElement).replaceChildren(...files.map((file) => this.#itemOf(file)));
    this.showSetAside();
    this.onChange(added);
  }
}
