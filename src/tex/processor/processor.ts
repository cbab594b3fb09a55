// TeX's expansion and its main loop: The TeXbook, chapters 20 and 24. Characters go to a listener, and nothing is typeset.
// The code that runs for each token uses no iterator and no array destructuring: a short job ends before V8 optimises them.
import { nonBlank } from '../../support/words.js';
import { Input } from './input.js';
import { charactersOf, substitute } from './token-cache.js';
import { Scope } from './scope.js';
import {
  BEGIN_GROUP,
  Category,
  END,
  hasMeaning,
  macroOf,
  Token,
  toSource,
  type Command,
  type Expandable,
  type Macro,
  type Meaning,
  type Register,
  type Tokens,
} from './token.js';
import { Tokenizer, withCategories } from './tokenizer.js';

/** Takes the place of TeX's typesetting, and hears of what TeX would report. */
export interface Listener {
  character(token: Token): void;
  /** Takes several letters and spaces of a field at once, which is quicker than a call of `character` for each. */
  words?(text: string, field: string): void;
  undefinedCommand(token: Token): void;
  /** Hears that `\patchcmd` or one of its kin could not change a command. */
  failedPatch?(token: Token): void;
  /** Hears that a length is read. No text is measured here, so a test of the length may come out otherwise than in TeX. */
  length?(): void;
  /** Hears that the input has ended in a branch that was being skipped. */
  incompleteConditional?(): void;
  /** Hears that a counter or a register is read which has not been defined, and so counts as zero. */
  undefinedValue?(token: Token): void;
}

export const RELAX: Command = { kind: 'command', run: () => undefined };

/** A token that runs a function, and that no file can name or redefine. A name's format may get one as its `#1`. */
export function commandFor(run: () => void, name = 'content', field?: string): Token {
  const token = new Token(Category.command, name, field);
  token.meaning = { kind: 'command', run };
  return token;
}

const wordsOf = (names: string): string[] => (names.includes(' ') ? names.trim().split(/\s+/) : [names]);

export class Processor extends Input {
  readonly scope = new Scope();
  /** The tokens that hold etoolbox's toggles and LaTeX's counters, under the names that those give them. */
  readonly toggle = this.scope.family('etb@tgl@');
  readonly counter = this.scope.family('c@');
  listener: Listener = { character: () => undefined, undefinedCommand: () => undefined };
  /** What `\global` and `\protected` have asked of the next assignment. */
  readonly prefixes = { isGlobal: false, isProtected: false };
  /** Reads the `=5` of `\count@=5`. primitives.ts sets this, because the code that reads numbers imports this file. */
  assignRegister: (register: Register) => void = () => undefined;
  /** The token that `\afterassignment` has saved for after the next assignment. */
  afterAssignment: Token | undefined;
  /** Whether the code that is running is the author's or a package's, which may not replace a guarded command. */
  isGuarding: () => boolean = () => false;
  /** The answer of `\ifmmode`. */
  isInMath: () => boolean = () => false;
  /** For each conditional that awaits its `\fi`, whether its condition is still being read. */
  readonly openConditionals: boolean[] = [];
  /** The assignments made outside all groups while `isGuarding`, even refused ones. Fields follow these definitions. */
  readonly authored = new Map<string, Meaning | undefined>();
  /** After `\let\bb\mathbb`, the name `mathbb` for `bb`. Neither has a meaning here, but a formula in a field knows one. */
  readonly aliases = new Map<string, string>();
  /** The depth of the innermost `grouped` call. A stray `}` closes no group at or below it. */
  #floor = 0;
  #isInDefinition = false;
  #isAffirmed = false;
  /** The true and the false branch that `holds` puts after a test. The first records that it has run. */
  readonly #answers = [commandFor(() => (this.#isAffirmed = true)), this.cs('relax')];

  /** Whether expansion is for an `\edef`, where `\protect` has to keep the next token from expanding. */
  get isInDefinition(): boolean {
    return this.#isInDefinition;
  }

  /** The control sequence with a name. */
  cs(name: string): Token {
    return this.scope.command(name);
  }

  /** The tokens of some source, with `@` as a letter. */
  tokenize(source: string): Tokens {
    const vocabulary = withCategories(this.scope, this.scope.categories.with(0x40, Category.letter));
    const tokenizer = new Tokenizer(source, undefined, vocabulary);
    const tokens: Token[] = [];
    for (let token = tokenizer.next(); token; token = tokenizer.next()) tokens.push(token);
    return tokens;
  }

  /** Sets a meaning, unless the token is fixed or guarded. */
  assign(target: Token | string, meaning: Meaning | undefined, isGlobal = false): void {
    // A command that knows its field is only a view of the control sequence.
    const isView = typeof target !== 'string' && target.field !== undefined && target.category === Category.command;
    const token = typeof target === 'string' ? this.cs(target) : isView ? this.cs(target.text) : target;
    if ((isGlobal || this.scope.depth === 0) && this.isGuarding()) this.authored.set(token.text, meaning);
    if (token.isFixed || (token.isGuarded && this.isGuarding())) return;
    if (hasMeaning(token)) this.scope.assign(token, meaning, isGlobal);
  }

  endAssignment(): void {
    if (this.afterAssignment) this.push([this.afterAssignment]);
    this.afterAssignment = undefined;
  }

  /** Drops what broken input has left waiting, such as a `\global` with no assignment, so that it cannot affect the next. */
  forgetUnfinished(): void {
    this.prefixes.isGlobal = this.prefixes.isProtected = false;
    this.afterAssignment = undefined;
    this.openConditionals.length = 0;
  }

  /** Makes assignments to some commands void, so that a file's TeX version cannot replace one that is written here. */
  fix(names: string, isFixed = true): void {
    for (const name of wordsOf(names)) this.cs(name).isFixed = isFixed;
  }

  /** Defines a command under each of some names, which are separated by white space. */
  command(names: string, run: (name: string) => void): void {
    for (const name of wordsOf(names))
      this.cs(name).meaning = { kind: 'command', name, run: run.bind(undefined, name) };
  }

  expandable(
    names: string,
    expand: (name: string) => ReturnType<Expandable['expand']>,
    role?: Expandable['role'],
  ): void {
    for (const name of wordsOf(names))
      this.cs(name).meaning = { kind: 'expandable', name, expand: expand.bind(undefined, name), role };
  }

  /** Defines a test in LaTeX's manner, such as `\iftoggle{name}{true}{false}`. `holds` reads all but the two branches. */
  test(names: string, holds: (name: string) => boolean, isExpandable = true): void {
    const choose = (name: string): void => {
      this.branch(holds(name));
    };
    if (isExpandable) this.expandable(names, choose);
    else this.command(names, choose);
  }

  /** Reads two arguments, and puts one of them back to be run. */
  branch(isFirst: boolean): void {
    const first = this.argument();
    const second = this.argument();
    this.push(isFirst ? first : second);
  }

  /** `shape` has a letter for each argument, as in xparse: `som` passes over the `*[a]{b}` of `\section*[a]{b}`. */
  skipArguments(shape: string): void {
    for (const kind of shape) {
      if (kind === 's') this.skip('*');
      else if (kind === 'o') this.optional();
      else this.deferredArgument();
    }
  }

  /** Defines commands that only pass over their arguments. `shape` is that of `skipArguments`. */
  ignore(names: string, shape = ''): void {
    this.command(names, () => {
      this.skipArguments(shape);
    });
  }

  define(name: string, body: Tokens, isGlobal = false): void {
    this.assign(name, macroOf(body), isGlobal);
  }

  bodyOf(target: Token | string | undefined): Tokens | undefined {
    const meaning = typeof target === 'string' ? this.scope.meaningOf(target) : target?.meaning;
    return meaning?.kind === 'macro' ? meaning.body : undefined;
  }

  /** As for LaTeX's `\@ifundefined`, a name that means `\relax` is undefined, since `\csname` leaves it so. */
  isDefined(name: string): boolean {
    const meaning = this.scope.meaningOf(name);
    return meaning !== undefined && meaning !== RELAX;
  }

  /** Replaces a macro's arguments in the input by its replacement text. */
  call(macro: Macro): void {
    const { delimiters, body } = macro;
    if (delimiters.length === 1 && delimiters[0]?.length === 0) {
      this.push(body);
      return;
    }
    const values = this.argumentsOf(macro);
    if (values) this.push(substitute(body, values));
  }

  /** Reads a macro's arguments. There are none if its use does not match its definition, and TeX too then gives the macro up. */
  argumentsOf({ delimiters, defaultArgument }: Macro): Tokens[] | undefined {
    const before = delimiters[0];
    if (before && before.length > 0 && !this.skipAll(before)) return undefined;
    const values: Tokens[] = [];
    for (let index = 1; index < delimiters.length; index++) {
      const delimiter = delimiters[index] ?? [];
      if (index === 1 && defaultArgument) values.push(this.optional() ?? defaultArgument);
      else values.push(delimiter.length > 0 ? this.until(delimiter, true) : this.argument());
    }
    return values;
  }

  /** Expands a token that has been read by one step, or puts it back if it does not expand. */
  expandOnce(token: Token): void {
    const { meaning } = token;
    if (meaning?.kind === 'macro') this.call(meaning);
    else if (meaning?.kind === 'expandable') this.push(meaning.expand() ?? []);
    else this.back(token);
  }

  /** Expands until the next token is unexpandable, and reads that. After `\noexpand`, any token counts as unexpandable. */
  nextExpanded(): Token {
    for (;;) {
      const token = this.next();
      const { meaning } = token;
      if (meaning === undefined) return token;
      if (meaning.kind === 'macro') this.call(meaning);
      else if (meaning.kind !== 'expandable') return token;
      else if (token.text === 'noexpand') return this.next();
      else {
        const result = meaning.expand();
        if (result) this.push(result);
      }
    }
  }

  /** Expands tokens as `\edef` does: until only unexpandable and protected ones are left, and without executing any. */
  expandAll(tokens: Tokens): Tokens {
    if (tokens.every(({ meaning }) => meaning === undefined)) return tokens;
    const wasInDefinition = this.#isInDefinition;
    this.#isInDefinition = true;
    try {
      return this.within(tokens, () => {
        const result: Token[] = [];
        for (let token = this.next(); token !== END; token = this.next()) {
          const { meaning } = token;
          if (meaning?.kind === 'macro' && !meaning.isProtected && !meaning.defaultArgument) this.call(meaning);
          else if (meaning?.kind !== 'expandable') result.push(token);
          else for (const kept of meaning.expand() ?? []) result.push(kept);
        }
        return result;
      });
    } finally {
      this.#isInDefinition = wasInDefinition;
    }
  }

  /** The characters that some tokens expand to. */
  textOf(tokens: Tokens): string {
    const text = charactersOf(tokens);
    return text === false ? toSource(this.expandAll(tokens)) : text;
  }

  /** The text that the next argument expands to, such as the name of a counter. */
  name(): string {
    return this.textOf(this.argument());
  }

  /** The names in a list with commas. */
  names(tokens: Tokens | undefined): string[] {
    const names = this.textOf(tokens ?? []).split(',');
    return nonBlank(names.map((name) => name.replace(/\\par |[{}]/g, '')));
  }

  /** The next argument, which is one token, such as the command that is being defined. */
  target(): Token {
    return this.argument().find(({ category }) => category !== Category.space) ?? END;
  }

  /** TeX's ⟨general text⟩: a group, before whose `{` macros are expanded, as in `\uppercase\expandafter{\name}`. */
  generalText(): Tokens {
    let token = this.nextExpanded();
    while (token.category === Category.space || token.meaning === RELAX) token = this.nextExpanded();
    const isBrace =
      token.category === Category.beginGroup ||
      (token.meaning?.kind === 'character' && token.meaning.token === BEGIN_GROUP);
    return isBrace ? this.restOfGroup() : token === END ? [] : [token];
  }

  endGroup(): void {
    const after = this.scope.depth > this.#floor ? this.scope.endGroup() : undefined;
    if (after) this.push(after);
  }

  /** Does something in a group, and closes any groups that it leaves open. */
  grouped(action: () => void): void {
    const floor = this.#floor;
    const { depth } = this.scope;
    this.scope.beginGroup();
    this.#floor = depth + 1;
    let after: Tokens | undefined;
    try {
      action();
    } finally {
      this.#floor = floor;
      while (this.scope.depth > depth) {
        const saved = this.scope.endGroup();
        if (saved) after = after ? [...after, ...saved] : saved;
      }
    }
    if (after) this.run(after);
  }

  /** Expands and executes some tokens. A macro among them cannot take an argument from beyond their end. */
  run(tokens: Tokens): void {
    if (tokens.length > 0) this.within(tokens, this.#runAll);
  }

  /** Runs a file. If `recovers` accepts an error, the pending expansions are dropped and the rest of the file is read. */
  runFile(text: string, file: string, recovers?: (error: unknown) => boolean): void {
    const source = new Tokenizer(text, file, this.scope);
    const { depth } = this.scope;
    for (;;) {
      try {
        this.within([], this.#runAll, source);
        return;
      } catch (error) {
        if (!recovers?.(error)) throw error;
        while (this.scope.depth > depth) this.scope.endGroup();
        this.renewExpansionLimit();
      }
    }
  }

  /** Runs a test such as `\iftoggle{name}`, and gives its answer. */
  holds(test: Tokens): boolean {
    const outer = this.#isAffirmed;
    this.#isAffirmed = false;
    this.within(this.#answers, () => {
      this.push(test);
      this.#runAll();
    });
    const answer = this.#isAffirmed;
    this.#isAffirmed = outer;
    return answer;
  }

  readonly #runAll = (): void => {
    const wasInDefinition = this.#isInDefinition;
    this.#isInDefinition = false;
    for (let token = this.nextExpanded(); token !== END; token = this.nextExpanded()) {
      const { meaning } = token;
      if (meaning === undefined) this.#character(token);
      else if (meaning.kind === 'command') meaning.run();
      else if (meaning.kind === 'character') this.#character(meaning.token);
      else if (meaning.kind === 'register') this.assignRegister(meaning);
    }
    this.#isInDefinition = wasInDefinition;
  };

  #character(token: Token): void {
    const { category } = token;
    if (category === Category.beginGroup) this.scope.beginGroup();
    else if (category === Category.endGroup) this.endGroup();
    else if (category === Category.command || category === Category.active) this.listener.undefinedCommand(token);
    else if (category === Category.letter && token.field && this.listener.words)
      this.listener.words(this.wordsFrom(token), token.field);
    else this.listener.character(token);
  }
}
