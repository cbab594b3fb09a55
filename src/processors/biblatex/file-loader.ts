// Finds and runs TeX files, and knows whose code is being read: a style's, or another package's.
import { LimitError, LIMITS } from '../../support/limits.js';
import type { Processor } from '../../tex/processor/processor.js';
import { Category } from '../../tex/processor/token.js';

export interface TexFile {
  /** What diagnostics call it. */
  readonly path: string;
  /** It may be decoded only now. @throws BibtagError for a binary file */
  readonly text: string;
  /** It lies beside the document, and not in a TeX installation. */
  readonly isLocal?: boolean;
}

/** Gives a file such as `numeric.bbx` by its name, or `undefined` if there is none. */
export type FileFinder = (name: string) => TexFile | undefined;

export class Loader {
  /** The packages, the class and the files that have been loaded, by their file names. */
  readonly loaded = new Set<string>();
  /** How many of the files that are being read belong to a style. Only there is an unknown command worth a report. */
  styleDepth = 0;
  /** How many of them are classes and packages that are no part of a style. */
  packageDepth = 0;
  /** One of those classes or packages has used a command that is not known here. */
  hasForeignCode = false;
  /** Says whether the rest of a file is still run after an error in it. */
  recovers: (error: unknown) => boolean = () => false;
  /** Is called with each file before it is run. */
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

  /** Does something while `@` is a letter, as it is in a package. Any changes to the categories end with it. */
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
   * Runs a file of a style or a package, and says whether it exists.
   * An installed file counts as part of the style, unless it `isForeign`.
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
