// The macro processor as fields use it. It runs all that defines, tests and expands. A command that typesets, such as `\emph`,
// is only written down again, for the interpreter: `\pick{x}` goes in, and `\emph{Reeds}` comes out.
import { LimitError } from '../../support/limits.js';
import { memoised } from '../../support/memoised.js';
import { createProcessor } from '../processor/index.js';
import { runPrelude } from '../processor/latex.js';
import { POINT } from '../processor/numbers.js';
import { constant } from '../processor/primitives.js';
import { Variable } from '../processor/scope.js';
import {
  Category,
  END,
  fromString,
  inGroup,
  macroWith,
  type Macro,
  type Meaning,
  type Register,
  type Token,
} from '../processor/token.js';
import { Tokenizer } from '../processor/tokenizer.js';
import { substitute } from '../processor/token-cache.js';
import { ExpandedSource } from './expanded-source.js';
import { packWith } from './packs/index.js';
import { fromField, TracingTokenizer, type TracedSource } from './traced-source.js';

/** The commands of documents that a file of definitions may have. No package is loaded, and no other file is read. */
const PRELUDE = String.raw`
\let\AtBeginDocument\@firstofone \let\AtEndPreamble\@firstofone \let\AfterPreamble\@firstofone
\def\@ifpackageloaded#1#2#3{#3}\let\@ifclassloaded\@ifpackageloaded \let\IfFileExists\@ifpackageloaded
\let\IfPackageLoadedTF\@ifpackageloaded
`;

/** A macro that draws a letter or a logo from boxes means what the built-in command of its name does. */
const DRAWS = /^(?:[hv]box|setbox|kern|[hv]skip|raise|raisebox|lower|accent|ooalign|[lr]lap|font|vrule)$/;
/** `\string` and `\detokenize` give these as plain characters, which the interpreter must not take for markup. */
const ESCAPED: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '{': '\\{',
  '}': '\\}',
  $: '\\$',
};
const INTERPRETED_ENVIRONMENT = /^(?:tabular|longtable|table|figure|tikzpicture|(?:mcite)?thebibliography)/;
/** The parser of formulas knows these, and LaTeX always has them, so `\providecommand` must find them defined. */
const MATH_COMMANDS = ') ] mathrm mathbf mathit mathsf mathtt mathcal frac sqrt langle rangle'.split(' ');
const VERBATIM = /^(?:url|nolinkurl|path|verb)$/;
/** In a formula, the argument of these is text. */
const LEAVES_MATH = /^(?:[mhf]box|emph|text(?:rm|it|bf|sf|tt|sc|sl|up|normal)?)$/;
const TAKES_ARGUMENT =
  /^(?:emph|mbox|enquote|ensuremath|mkbib\w+|Make\w+case|text(?:rm|it|bf|sf|tt|sc|sl|up|su\w+script))$/;

export const INCOMPLETE_CONDITIONAL = 'a conditional has no \\fi, so what follows it is left out; add one';

export class FieldProcessor {
  readonly tex = createProcessor();
  /** What each command means before any definition is read. */
  readonly builtIn = new Map<string, Meaning>();
  /** babel's name for the language of the list. */
  language = 'english';
  /** What the reader should be told about the text that has just been expanded. */
  problems = new Set<string>();
  #output = new ExpandedSource();
  readonly #typesetters = new Set<string>();
  readonly #packMacro = memoised((body) =>
    macroWith(body.includes('#2') ? 2 : Number(body.includes('#1')), this.tex.tokenize(body)),
  );
  readonly #math = new Variable<'' | '$' | '$$'>(this.tex.scope, '');
  readonly #isInArgument = new Variable(this.tex.scope, false);
  /** The mode of the next group, after a command such as `\ensuremath` or `\text`. */
  #nextMode: '' | '$' | undefined;
  /** The depth of groups outside the text that is being expanded. */
  #floor = 0;

  /** `typesetters` are the commands that the interpreter knows, and no definition replaces one that is `fixed`. */
  constructor(typesetters: Iterable<string>, fixed: Iterable<string>) {
    const { tex } = this;
    for (const name of [...typesetters, ...MATH_COMMANDS]) {
      const token = tex.cs(name);
      if (token.meaning) continue;
      this.#typesetters.add(name);
      token.meaning = { kind: 'command', name, run: this.#writeCommand.bind(this, name) };
    }
    this.#addCommands();
    for (const name of fixed) tex.cs(name).isFixed = true;
    for (const { text, meaning } of tex.scope.commands) if (meaning) this.builtIn.set(text, meaning);
  }

  #addCommands(): void {
    const { tex } = this;
    runPrelude(tex, PRELUDE);
    tex.listener.incompleteConditional = (): void => {
      this.problems.add(INCOMPLETE_CONDITIONAL);
    };
    tex.listener.undefinedValue = (token): void => {
      const name = token.text.startsWith('c@') ? `the counter ${token.text.slice(2)}` : `\\${token.text}`;
      // babel's numbers for languages, such as `\l@english`, only choose how words are hyphenated.
      if (!token.text.startsWith('l@'))
        this.problems.add(`${name} has no value inside a field, so it counts as 0; write the number out`);
      tex.assign(token, constant(0));
    };
    for (const name of ['year', 'month', 'day', 'c@page']) tex.assign(name, undefined);
    tex.isInMath = (): boolean => this.#math.value !== '';
    tex.test('iflanguage IfLanguageName', () => tex.name() === this.language);
    tex.assign('lastskip', { kind: 'register', type: 'dimen', get: () => (this.#output.endsInSpace ? 3 * POINT : 0) });
    const spaceFactor = (): number => (/[.?!]\}*$/.test(this.#output.text.slice(-8)) ? 3000 : 1000);
    tex.assign('spacefactor', { kind: 'register', type: 'count', get: spaceFactor, set: () => undefined });
    tex.command('begingroup', this.#beginGroup.bind(this, true));
    tex.command('endgroup', this.#endGroup.bind(this));
    tex.command('xspace', () => {
      const next = this.#peek();
      if (next !== END && !/^(?:[ ,.'/?;:!~){}-]|space|footnote)$/.test(next.text)) this.#output.addSpace();
    });
    tex.test('TextOrMath', () => !tex.isInMath());
    tex.command('begin end', this.#environment.bind(this));
    // `\urldef\name\url{address}` keeps an address for later.
    tex.command('urldef', () => {
      const target = tex.target();
      const source = `\\${tex.target().text}${this.#verbatim()}`;
      const { field } = this.#output;
      const run = (): void => {
        this.#output.field = field;
        this.#output.add(source);
      };
      tex.assign(target, { kind: 'command', run });
    });
  }

  isTypesetter(name: string): boolean {
    return this.#typesetters.has(name);
  }

  /** Whether a command still means what it did before any definition was read. */
  isBuiltIn(name: string): boolean {
    return this.#meaningOf(this.tex.cs(name)) === this.builtIn.get(name) && !this.tex.aliases.has(name);
  }

  /** Whether nothing here gives a command a meaning. `\frac` is such a one, and so is a misspelt name. */
  isUndefined(name: string): boolean {
    return !this.tex.cs(name).meaning && !packWith(name) && !this.tex.aliases.has(name);
  }

  /** Runs TeX source, and gives what it would typeset. Whatever it leaves open is closed. @throws LimitError */
  expand({ text, origins }: TracedSource): TracedSource {
    const { tex } = this;
    this.#output = new ExpandedSource(origins && []);
    this.problems = new Set();
    this.#floor = tex.scope.depth;
    try {
      const source = origins
        ? new TracingTokenizer(text, origins, tex.scope)
        : new Tokenizer(text, undefined, tex.scope);
      tex.within([], this.#run, source);
      return this.#output;
    } catch (error) {
      throw error instanceof RangeError ? new LimitError('a macro calls itself without end') : error;
    } finally {
      while (tex.scope.depth > this.#floor) tex.scope.endGroup();
      this.#math.set('');
      this.#nextMode = undefined;
      tex.forgetUnfinished();
    }
  }

  readonly #run = (): void => {
    const { tex } = this;
    for (let token = tex.next(); token !== END; token = tex.next()) {
      const meaning = this.#meaningOf(token);
      this.#output.field = token.field;
      if (!meaning && token.category === Category.command) this.#undefinedCommand(token.text);
      else if (!meaning) this.#character(token);
      else if (meaning.kind === 'macro') this.#call(meaning);
      else if (meaning.kind === 'expandable') tex.push(meaning.expand() ?? []);
      else if (meaning.kind === 'character') this.#character(meaning.token);
      else if (meaning.kind === 'register') this.#register(token.text, meaning);
      // `\relax` keeps the hyphens of `-\relax-` apart, and ends the number of `\char65\relax`.
      else if (token.text === 'relax' && !tex.isInMath()) this.#output.addCommand('relax');
      else if (meaning.kind === 'command') meaning.run();
    }
  };

  /** What a macro in a field expands to is of that field too. */
  #call(macro: Macro): void {
    const { tex } = this;
    const { field } = this.#output;
    if (field === undefined) {
      tex.call(macro);
      return;
    }
    const values = tex.argumentsOf(macro);
    if (values) tex.push(substitute(macro.body, values).map((token) => fromField(token, field)));
  }

  /** A built-in command stays in force against a macro that draws it, or that needs LaTeX's inner commands. */
  #meaningOf({ meaning, text }: Token): Meaning | undefined {
    if (meaning?.kind !== 'macro' || !this.isTypesetter(text)) return meaning;
    const needsTex = meaning.body.some(
      (token) =>
        token.category === Category.command && (DRAWS.test(token.text) || (!token.meaning && token.text.includes('@'))),
    );
    return needsTex ? this.builtIn.get(text) : meaning;
  }

  #peek(): Token {
    const token = this.tex.next();
    this.tex.back(token);
    return token;
  }

  #character({ category, text }: Token): void {
    if (category === Category.beginGroup) this.#beginGroup(this.#peek().category === Category.command);
    else if (category === Category.endGroup) this.#endGroup();
    else if (category === Category.math) this.#mathShift();
    else if (category === Category.space && !this.tex.isInMath()) this.#output.addSpace();
    else if (category === Category.other) this.#output.add(ESCAPED[text] ?? text);
    else this.#output.add(text);
  }

  /** By BibTeX's rule, `{\name}` does not protect the case of its letters. `\relax` keeps that true when `\name` is gone. */
  #beginGroup(startsWithCommand: boolean): void {
    const output = this.#output;
    this.tex.scope.beginGroup();
    this.#isInArgument.set(output.expectsArgument);
    if (this.#nextMode !== undefined) this.#math.set(this.#nextMode);
    this.#nextMode = undefined;
    output.add('{');
    if (startsWithCommand && !this.#isInArgument.value && !this.tex.isInMath()) output.addCommand('relax');
  }

  #endGroup(): void {
    if (this.tex.scope.depth === this.#floor) return;
    this.#output.add('}');
    this.#output.expectsArgument = this.#isInArgument.value;
    this.tex.endGroup();
  }

  #mathShift(): void {
    const mode = this.#math.value;
    const isDouble = mode !== '$' && this.#peek().category === Category.math;
    if (isDouble) this.tex.next();
    const shift = isDouble ? '$$' : '$';
    this.#math.set(mode ? '' : shift);
    this.#output.add(shift);
  }

  /** `\parindent=0pt` assigns. In `\hspace{\parindent}` the register is a value, of a command that the interpreter runs. */
  #register(name: string, register: Register): void {
    const next = this.#peek();
    const isBeforeValue = /^(?:[\d.-]|csname|l@.+)$/.test(next.text) || next.meaning?.kind === 'register';
    const isAssigned =
      register.type === 'toks' || next.text === '=' || (isBeforeValue && !this.#output.expectsArgument);
    if (isAssigned && register.set) this.tex.assignRegister(register);
    else if (register.type === 'count') this.#output.add(`${Number(register.get())} `);
    else this.#output.addCommand(name.replaceAll('@', ''));
  }

  /** An address with its delimiters, as it stands in the field. One that comes from a macro is tokens already. */
  #verbatim(): string {
    const source = this.tex.directSource;
    while (source && /\s/.test(source.peek())) source.verbatim('', 1);
    const opening = source?.peek();
    if (!source || !opening) return '';
    const closing = opening === '{' ? '}' : opening;
    const start = source.index;
    let text = opening + source.verbatim(closing, 1) + closing;
    while (opening === '{' && source.peek() && text.split('{').length > text.split('}').length)
      text += source.verbatim(closing) + closing;
    if (source instanceof TracingTokenizer)
      this.#output.field = source.origins.slice(start, source.index).find(Boolean);
    return text;
  }

  /** An environment that the author has defined is two macros and a group. Any other is the interpreter's. */
  #environment(command: string): void {
    const { tex } = this;
    const name = tex.name();
    if (this.isTypesetter(name) || !tex.cs(`end${name}`).meaning || INTERPRETED_ENVIRONMENT.test(name)) {
      this.#output.addCommand(command);
      tex.push(inGroup(fromString(name)));
    } else if (command === 'begin') tex.push([tex.cs('begingroup'), tex.cs(name)]);
    else tex.push([tex.cs(`end${name}`), tex.cs('endgroup')]);
  }

  #writeCommand(name: string): void {
    const { tex } = this;
    this.#output.addCommand(name);
    if (name === '(' || name === '[') this.#math.set('$');
    else if (name === ')' || name === ']') this.#math.set('');
    this.#nextMode = name === 'ensuremath' ? '$' : LEAVES_MATH.test(name) ? '' : undefined;
    if (VERBATIM.test(name)) this.#output.add(this.#verbatim());
    // In `\emph\name`, the argument is all that `\name` expands to.
    else if (TAKES_ARGUMENT.test(name) && this.#peek().meaning?.kind === 'macro') tex.push(inGroup([tex.next()]));
  }

  /** The interpreter may know such a command as a rare symbol or as mathematics, and reports it otherwise. */
  #undefinedCommand(written: string): void {
    const { tex } = this;
    const name = tex.aliases.get(written) ?? written;
    const pack = tex.isInMath() ? undefined : packWith(name);
    const body = pack?.bodies.get(name);
    if (!pack || body === undefined) {
      this.#output.addCommand(name);
      if (/^[a-zA-Z]/.test(name) && /\s/.test(tex.directSource?.peek() ?? '')) this.#output.add(' ');
      return;
    }
    this.#call(this.#packMacro(body));
    if (pack.ambiguous.has(name))
      this.problems.add(
        `\\${name} is not defined, so it is taken from the macros of ${pack.name}; if it means something else, define it`,
      );
  }
}
