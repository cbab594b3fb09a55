import { kindOf, type FileKind } from '../../../job/files.js';
import type { InputFile } from '../../messages.js';
import { byId, make } from '../dom.js';

const KINDS: Readonly<Record<FileKind, string>> = {
  entries: 'references',
  pdf: 'PDF',
  csl: 'style',
  bst: 'BibTeX style',
  markdown: 'Markdown paper',
  latex: 'LaTeX document',
  citations: 'cited keys',
  resource: 'used if a document names it',
};

/** The files that have been given, each with a button that removes it. */
export class FileList {
  files: readonly InputFile[] = [];

  /** `onChange` gets the files that are new. */
  constructor(readonly onChange: (added: readonly InputFile[]) => void) {}

  /** A file replaces another of its name, and a PDF any other PDF. */
  add(added: readonly InputFile[]): void {
    for (const file of added) {
      const isReplaced = (old: InputFile): boolean =>
        old.name === file.name || (kindOf(old) === 'pdf' && kindOf(file) === 'pdf');
      this.files = [...this.files.filter((old) => !isReplaced(old)), file];
    }
    this.#show(added);
  }

  #show(added: readonly InputFile[]): void {
    const items = this.files.map((file) => {
      const onclick = (): void => {
        this.files = this.files.filter((other) => other !== file);
        this.#show([]);
        byId('file', HTMLInputElement).focus();
      };
      const ariaLabel = `Remove ${file.name}`;
      const button = make('button', { type: 'button', className: 'quiet', ariaLabel, onclick }, 'Remove');
      return make('li', {}, make('span', {}, `${file.name} (${KINDS[kindOf(file)]})`), button);
    });
    byId('files', HTMLElement).replaceChildren(...items);
    this.onChange(added);
  }
}
