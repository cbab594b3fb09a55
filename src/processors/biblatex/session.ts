// One run of biblatex: the processor, what has been declared, and the entry that is being printed.
import type { ListContext } from '../native/style/style.js';
import { textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { nameIdentity, nameListIdentity } from '../../model/bib/name.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { LimitError, LIMITS } from '../../support/limits.js';
import { isToggled, setToggle } from '../../tex/processor/etoolbox.js';
import { memoised } from '../../support/memoised.js';
import { createProcessor } from '../../tex/processor/index.js';
import { appendTo, counter } from '../../tex/processor/latex.js';
import { Category, inGroup, type Meaning, type Token, type Tokens } from '../../tex/processor/token.js';
import type { CitationLog } from './citation-log.js';
import { Languages } from './commands/languages.js';
import { Output } from './output/output.js';
import { Units } from './output/units.js';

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

export interface CitationHistory {
  /** For each work that has been cited, its last postnote. */
  readonly seen: Map<string, string | undefined>;
  /** For the names of each work, the last work by them. */
  readonly lastByNames: Map<string | undefined, string>;
  previous?: { readonly key: string; readonly names: string | undefined; readonly isAlone: boolean };
}

export class Session {
  readonly tex = createProcessor();
  readonly output = new Output(this.tex.scope);
  readonly units = new Units(this.tex, this.output);
  readonly languages: Languages = new Languages(this);
  /** The list and the entry that are being printed. */
  list: ListContext | undefined;
  entry: Entry | undefined;
  /** Only while a citation in running text is printed. */
  history: CitationHistory | undefined;
  /** The global options as they were last set, and those for entry types. */
  readonly options = new Map<string, string>();
  readonly typeOptions = new Map<string, [name: string, value: Tokens | undefined][]>();
  /** The packages, the class and the files that have been loaded, by their file names. */
  readonly loaded = new Set<string>();
  /** How many of the files that are being read belong to a style. Only there is an unknown command worth a report. */
  styleDepth = 0;
  /** Hears of each format, macro and driver that is declared. */
  onDeclared: ((kind: string, name: string) => void) | undefined;
  /** The formats that have been declared for all types at once. */
  readonly starredFormats = new Set<string>();
  /** Hears of a document's citations. One that `isSilent` prints nothing. */
  onCited: ((keys: readonly string[], isSilent?: boolean) => void) | undefined;
  /** That of the `refsection` whose entries are being read, sorted or printed. */
  citationLog: CitationLog | undefined;
  /** The parts that the style adds to names. */
  otherNameParts: readonly string[] = [];
  /** What the hashes of names are made of. */
  nameIdentity = nameIdentity;
  /** The definitions at the place of the list that is being printed, where they differ from those at the end of the document. */
  surroundings: readonly (readonly [Token, Meaning | undefined])[] = [];
  /** Says whether a file goes on after an error. */
  recovers: (error: unknown) => boolean = () => false;
  /** Hears of each file that is run. */
  onFile: ((file: TexFile) => void) | undefined;
  /** Such a class or package has used a command that is not known here. */
  hasForeignCode = false;
  /** How many classes and packages that are no part of a style are being read. */
  packageDepth = 0;
  onUnknownOption: (name: string, value: Tokens | undefined) => void = (name) => {
    this.warn(`the option ${name} is unknown, and is passed over`);
  };
  /** What is to be done with a datum, by its macro, when an entry is loaded. */
  readonly inputHandlers = new Map<Token, Tokens>();
  /** The options that the style lets entries have, and those of biblatex's that the built-in styles lack. */
  readonly entryOptions = new Set(['noinherit', 'noroman', 'nametemplates', 'skipbiblist', 'skiplos']);
  /** Until an entry is printed, text is dropped. */
  isPrinting = false;
  printedKey: string | undefined;
  /** How many entries have been printed inside the current one. */
  innerEntries = 0;
  /** The macros that hold an entry's data, and a style's own. */
  readonly slots = {
    field: this.tex.scope.family('abx@field@'),
    list: this.tex.scope.family('abx@list@'),
    name: this.tex.scope.family('abx@name@'),
    flag: this.tex.scope.family('etb@tgl@abx@bool@'),
    macro: this.tex.scope.family('abx@macro@'),
    format: memoised((kind) => memoised((type) => this.tex.scope.family(`abx@${kind}@${type}@`))),
  };
  /** Styles set these toggles by biblatex's inner names, and those for initials have another kind. */
  readonly #toggle = memoised((name) =>
    name.endsWith('inits') ? this.slots.flag(name) : this.tex.toggle(`blx@${name}`),
  );
  readonly #unknownCommands = new Set<string>();
  #fileDepth = 0;

  constructor(
    readonly find: FileFinder,
    public report: Report,
  ) {}

  /** What biblatex's own file declares for biber is what we do anyway. */
  get isReadingDefaults(): boolean {
    return this.tex.position.file?.endsWith('biblatex.def') === true;
  }

  /** biber has no fields such as `labelyear` unless it is asked for them. */
  get hasLabelDates(): boolean {
    return this.is('labeldateparts') || !this.loaded.has('biblatex.def');
  }

  get countsCitations(): boolean {
    return (this.options.get('citecounter') ?? 'false') !== 'false';
  }

  /** Leaves behind whatever was printed before. */
  begin(list: ListContext | undefined): void {
    const { tex, languages } = this;
    while (tex.scope.depth > 0) tex.scope.endGroup();
    tex.scope.journal = undefined;
    this.list = list;
    tex.renewExpansionLimit();
    for (const name of [languages.main, ...languages.names]) languages.get(name);
  }

  /** Reports something once, at the place in a file or else at the entry. */
  warn(message: string): void {
    if (this.entry && this.list) this.list.report.warnOnce(this.entry, message);
    else this.report.warnOnce({ position: this.tex.position }, message);
  }

  /** Defines commands that do nothing, and say so. `shape` is that of `Processor.ignore`. */
  notFollowed(names: string, shape: string, consequence: string): void {
    this.tex.command(names, (name) => {
      this.tex.skipArguments(shape);
      if (!this.isReadingDefaults) this.warn(`\\${name} is not followed, so ${consequence} may differ from LaTeX's`);
    });
  }

  warnOfCommand(name: string): void {
    if (this.#unknownCommands.has(name)) return;
    this.#unknownCommands.add(name);
    const position = this.tex.cs(name).firstSeen ?? this.tex.position;
    this.report.warn({ position }, `\\${name} is not known here, and is passed over; check what the style prints`);
  }

  /** Whether a toggle has been set at all. */
  hasToggle(name: string): boolean {
    return this.#toggle(name).meaning !== undefined;
  }

  is(toggle: string): boolean {
    return isToggled(this.tex, this.#toggle(toggle));
  }

  set(toggle: string, isOn: boolean, isGlobal = false): void {
    setToggle(this.tex, this.#toggle(toggle), isOn, isGlobal);
  }

  count(name: string): number {
    return Number(counter(this.tex, name).get());
  }

  setCount(name: string, value: number): void {
    counter(this.tex, name).set?.(value, false);
  }

  /** The characters that a macro stands for. */
  textOf(macro: string): string {
    return this.tex.textOf(this.tex.bodyOf(macro) ?? []);
  }

  /** The fields that a template such as `\DeclareLabeltitle` names for a type. */
  templateFields(macro: string, type: string): string[] {
    return (this.textOf(`${macro}@${type}`) || this.textOf(macro)).split(',');
  }

  /** A template may name a field of names. */
  labelTitleOf(entry: Entry): string {
    const field = this.templateFields('blx@labeltitles', entry.type).find((own) => entry.fields.has(own)) ?? '';
    const names = valueOf(entry, field, 'names');
    return names ? nameListIdentity(names) : textOf(entry, field);
  }

  /** Calls a command with some arguments, if it is defined. */
  call(name: string, ...values: readonly Tokens[]): void {
    if (this.tex.isDefined(name)) this.tex.run([this.tex.cs(name)].concat(...values.map(inGroup)));
  }

  /** Defines commands that add their argument to a hook, which `call` runs. */
  hook(names: string, hook: string): void {
    this.tex.command(names, () => {
      if (this.tex.skip('*')) this.tex.define(hook, []);
      appendTo(this.tex, this.tex.cs(hook), this.tex.argument(), { isGlobal: true });
    });
  }

  runFile(file: TexFile): void {
    const { path, text } = file;
    this.onFile?.(file);
    if (++this.#fileDepth > LIMITS.nesting) throw new LimitError(`${path} includes itself`);
    try {
      this.tex.runFile(text, path, (error) => !this.isPrinting && this.recovers(error));
    } finally {
      this.#fileDepth--;
    }
  }

  /** Does something while `@` is a letter. Any changes to the categories end with it. */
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
   * Runs a file of a style or a package. Says whether there is one.
   * An installed file belongs to a style, unless it `isForeign`.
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
        this.runFile(file);
      });
    } finally {
      this[depth]--;
    }
    return true;
  }
}

/** Runs TeX. Going past a limit stops the job, at the place where that happens. */
export function guarded<Result>(session: Session, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof RangeError)) throw error;
    const message = error instanceof LimitError ? error.message : 'a macro calls itself without end';
    const key = session.printedKey;
    throw new BibtagError(
      'input',
      key ? `while the entry ${key} is printed, ${message}` : message,
      session.tex.position,
    );
  }
}
