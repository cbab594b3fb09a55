// Finds and runs TeX files, and knows whose code is being read: a style's, or another package's.
import { LimitError, LIMITS } from '../../support/limits.js';
import type { Processor } from '../../tex/processor/processor.js';
import { Category } from '../../tex/processor/token.js';

export interface TexFile {
  /** The file's name in diagnostics. */
  readonly path: string;
  /** The content, which may be decoded on first use. @throws BibtagError for a binary file */
  readonly text: string;
  /** Whether the file lies beside the document, and not in a TeX installation. */
  readonly isLocal?: boolean;
}

/** Gives a file such as `numeric.bbx` by its name, or `undefined` if there is none. */
export type FileFinder = (name: string) => TexFile | undefined;

export class Loader {
  /** The packages, the class and the files that have been loaded, by their file names. */
  readonly loaded = new Set<string>();
  /** How many of the files being read belong to a style. While any does, an unknown command is reported. */
  styleDepth = 0;
  /** How many of the files being read are classes and packages that are no part of a style. */
  packageDepth = 0;
  /** Whether such a class or package has used a command that is not known here. */
  hasForeignCode = false;
  /** Says whether the rest of a file is still run after an error in it. */
  recovers: (error: unknown) => boolean = () => false;
  /** A listener that gets each file before the file is run. */
  onFile: ((file: TexFile) => void) | undefined;
  #depth = 0;

  constructor(
    private readonly tex: Processor,
    readonly find: FileFinder,
  ) {}

  run(file: TexFile): void {
    this.onFile?.(file);
    if (++this.#depth > LIMITS.nesting) throw new LimitError(`${file.path} includes itself`);
    try {
      this.tex.runFile(file.text, file.path, (error) => this.recovers(error));
    } finally {
      this.#depth--;
    }
  }

  /** Runs an action while `@` is a letter, as in a package, and then restores all category codes. */
  inPackageSyntax(action: () => void): void {
    const restoreCategories = this.tex.scope.saveCategories();
    this.tex.scope.setCategory(0x40, Category.letter);
    try {
      action();
    } finally {
      restoreCategories();
    }
  }

  /**
   * Runs a file of a style or a package, and says whether it exists. A `.bbx`, `.cbx`, `.dbx` or `.lbx` file counts as
   * part of the style, and so does any other installed file unless it `isForeign`.
   */
  load(name: string, { once = true, isForeign = false } = {}): boolean {
    if (once && this.loaded.has(name)) return true;
    const file = this.find(name);
    if (!file) return false;
    this.loaded.add(name);
    const depth = (isForeign || file.isLocal) && !/\.[bcdl]bx$/.test(name) ? 'packageDepth' : 'styleDepth';
    this[depth]++;
    try {
      this.inPackageSyntax(() => {
        this.run(file);
      });
    } finally {
      this[depth]--;
    }
    return true;
  }
}
