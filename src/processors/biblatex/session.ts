// One run of biblatex: what every command is given. Its state is in `file-loader.ts`, `state.ts` and TeX's own definitions.
import type { ListContext } from '../native/style/style.js';
import { textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { nameListIdentity } from '../../model/bib/name.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { LimitError } from '../../support/limits.js';
import { isToggled, setToggle } from '../../tex/processor/etoolbox.js';
import { memoised } from '../../support/memoised.js';
import { createProcessor } from '../../tex/processor/index.js';
import { appendTo, counter } from '../../tex/processor/latex.js';
import { Variable } from '../../tex/processor/scope.js';
import { inGroup, type Token, type Tokens } from '../../tex/processor/token.js';
import { Languages } from './commands/languages.js';
import { Loader, type FileFinder } from './file-loader.js';
import { Output } from './output/output.js';
import { Units } from './output/units.js';
import { Declared, OptionState, PrintState } from './state.js';

export class Session {
  readonly tex = createProcessor();
  readonly output = new Output(this.tex.scope);
  readonly units = new Units(this.tex, this.output);
  readonly loader: Loader;
  readonly languages: Languages = new Languages(this);
  readonly options = new OptionState((name) => {
    this.warn(`the option ${name} is unknown, and is passed over`);
  });
  readonly declared = new Declared();
  readonly printing = new PrintState();
  /** Finds a macro by the last part of its name: `slots.field('title')` is `\abx@field@title`. */
  readonly slots = {
    field: this.tex.scope.family('abx@field@'),
    list: this.tex.scope.family('abx@list@'),
    name: this.tex.scope.family('abx@name@'),
    flag: this.tex.scope.family('etb@tgl@abx@bool@'),
    macro: this.tex.scope.family('abx@macro@'),
    format: memoised((kind) => memoised((type) => this.tex.scope.family(`abx@${kind}@${type}@`))),
  };
  /** The slots that hold the current entry's data, which the next entry empties. */
  readonly loadedSlots = new Variable<readonly Token[]>(this.tex.scope, []);
  /**
   * A toggle has biblatex's inner name, because styles set it directly: `blx@useprefix`, but `abx@bool@giveninits` for
   * initials.
   */
  readonly #toggle = memoised((name) =>
    name.endsWith('inits') ? this.slots.flag(name) : this.tex.toggle(`blx@${name}`),
  );
  readonly #unknownCommands = new Set<string>();

  constructor(
    find: FileFinder,
    public report: Report,
  ) {
    this.loader = new Loader(this.tex, find);
  }

  /**
   * Whether biblatex.def is being read. Its declarations for biber are `prepare`'s defaults, so they can be passed
   * over.
   */
  get isReadingDefaults(): boolean {
    return this.tex.position.file?.endsWith('biblatex.def') === true;
  }

  /**
   * Whether `labelyear` and its kin exist. biber makes them only under `labeldateparts`, and a built-in style always
   * has them.
   */
  get hasLabelDates(): boolean {
    return this.is('labeldateparts') || !this.loader.loaded.has('biblatex.def');
  }

  get countsCitations(): boolean {
    return this.hasOption('citecounter');
  }

  /** Whether a package option is set to anything but `false`, as in `ibidtracker=context`. */
  hasOption(name: string): boolean {
    return (this.options.global.get(name) ?? 'false') !== 'false';
  }

  /**
   * Prepares for a list or a citation: closes the last list's groups, renews the expansion limit and loads the
   * languages.
   */
  begin(list: ListContext | undefined): void {
    const { tex, languages } = this;
    while (tex.scope.depth > 0) tex.scope.endGroup();
    tex.scope.journal = undefined;
    this.printing.list = list;
    tex.renewExpansionLimit();
    for (const name of [languages.main, ...languages.names]) languages.get(name);
  }

  /** Warns once: about the entry that is being printed, or else about the current place in a file. */
  warn(message: string): void {
    const { entry, list } = this.printing;
    if (entry && list) list.report.warnOnce(entry, message);
    else this.report.warnOnce({ position: this.tex.position }, message);
  }

  /** Defines commands that only warn that they are not followed. `shape` is that of `Processor.skipArguments`. */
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

  /** The text that a macro expands to, which is empty if the macro is undefined. */
  textOf(macro: string): string {
    return this.tex.textOf(this.tex.bodyOf(macro) ?? []);
  }

  /** The fields that a template such as `\DeclareLabeltitle` names for a type. */
  templateFields(macro: string, type: string): string[] {
    return (this.textOf(`${macro}@${type}`) || this.textOf(macro)).split(',');
  }

  /**
   * The text of an entry's `labeltitle`, for comparing entries. `\DeclareLabeltitle` may also name a field of names.
   */
  labelTitleOf(entry: Entry): string {
    const field = this.templateFields('blx@labeltitles', entry.type).find((name) => entry.fields.has(name)) ?? '';
    const names = valueOf(entry, field, 'names');
    return names ? nameListIdentity(names) : textOf(entry, field);
  }

  /** Calls a command with some arguments, if it is defined. */
  call(name: string, ...values: readonly Tokens[]): void {
    if (this.tex.isDefined(name)) this.tex.run([this.tex.cs(name)].concat(...values.map(inGroup)));
  }

  /** Like `tex.command`, but as an assignment: it ends with the group, and leaves a fixed or guarded command alone. */
  assignCommands(names: readonly string[], run: (name: string) => void): void {
    for (const name of names) this.tex.assign(name, { kind: 'command', run: run.bind(undefined, name) });
  }

  /** Defines commands that add their argument to a hook, which `call` runs. */
  hook(names: string, hook: string): void {
    this.tex.command(names, () => {
      if (this.tex.skip('*')) this.tex.define(hook, []);
      appendTo(this.tex, this.tex.cs(hook), this.tex.argument(), { isGlobal: true });
    });
  }
}

/** Runs an action that runs TeX. An exceeded limit or an overflowing stack becomes an input error with its place. */
export function guarded<Result>(session: Session, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof RangeError)) throw error;
    const message = error instanceof LimitError ? error.message : 'a macro calls itself without end';
    const key = session.printing.key;
    throw new BibtagError(
      'input',
      key ? `while the entry ${key} is printed, ${message}` : message,
      session.tex.position,
    );
  }
}
