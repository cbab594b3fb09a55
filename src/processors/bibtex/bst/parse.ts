// Reads a `.bst` file: "Designing BibTeX Styles", sections 5.1 and 5.2.
import { BibtagError, quoted, Report } from '../../../support/diagnostics.js';
import { LIMITS } from '../../../support/limits.js';
import { BUILT_INS } from './built-ins.js';
import type { Callable, Command, Instruction, Procedure, Program, Variable } from './program.js';
import { Traced, withoutFillers } from './traced.js';

const SPACE = /(?:[ \t\n\f]+|%.*)*/y;
const NAME = /[^\s"#%'(),{}]+/y;
const WORD = /[^ \t\n}%]*/y;
const STRING = /"[^"\n]*"/y;
const BLANK_LINE = /\n[ \t]*\n/g;
/** A file with more faults than this is no style. */
const MOST_FAULTS = 20;

const PREDEFINED: readonly (readonly [Variable['kind'], string])[] = [
  ['field', 'crossref'],
  ['entryString', 'sort.key$'],
  ['integer', 'entry.max$'],
  ['integer', 'global.max$'],
];

/** A fault that costs the rest of a command. */
class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

class Parser {
  readonly #report = new Report();
  readonly #names = new Map<string, Callable>([...BUILT_INS.keys()].map((name) => [name, { kind: 'builtIn', name }]));
  readonly #variables: Record<Variable['kind'], string[]> = {
    field: [],
    entryInteger: [],
    entryString: [],
    integer: [],
    string: [],
  };
  readonly #macros = new Map<string, string>();
  readonly #types = new Map<string, Procedure>();
  readonly #commands: Command[] = [];
  #hasEntry = false;
  #hasRead = false;
  #faults = 0;
  #index = 0;
  #line = 1;

  constructor(
    readonly text: string,
    readonly file: string,
  ) {
    for (const [kind, name] of PREDEFINED) this.#declare(kind, name);
  }

  /** Styles that docstrip has made may end in TeX's `\endinput`, of which BibTeX complains to no effect. */
  parse(): Program {
    while (this.#peek() !== undefined && !this.text.startsWith('\\endinput', this.#index)) {
      try {
        this.#command();
      } catch (error) {
        if (!(error instanceof SyntaxFault)) throw error;
        this.#note(error.message, error.line);
        // BibTeX takes up again after the next blank line.
        BLANK_LINE.lastIndex = this.#index;
        this.#moveTo(BLANK_LINE.test(this.text) ? BLANK_LINE.lastIndex : this.text.length);
      }
    }
    if (!this.#hasRead) throw this.#refusal('the style has no READ command');
    return {
      file: this.file,
      fields: this.#variables.field,
      macros: this.#macros,
      types: this.#types,
      commands: this.#commands,
      faults: this.#report.diagnostics,
    };
  }

  /** The first fault is the cause of any later ones. */
  #refusal(otherwise: string): BibtagError {
    const [{ message, line } = { message: otherwise, line: this.#line }] = this.#report.diagnostics;
    return new BibtagError('input', message, { file: this.file, line });
  }

  #note(message: string, line = this.#line): void {
    this.#report.error({ position: { file: this.file, line } }, withoutFillers(message));
    if (++this.#faults > MOST_FAULTS) throw this.#refusal(message);
  }

  #fault(message: string, line = this.#line): SyntaxFault {
    return new SyntaxFault(message, line);
  }

  #moveTo(end: number): void {
    for (; this.#index < end; this.#index++) if (this.text.charCodeAt(this.#index) === 10) this.#line++;
  }

  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.#index);
    if (pattern.test(this.text)) this.#moveTo(pattern.lastIndex);
    return this.text.slice(start, this.#index);
  }

  /** The next character that is neither space nor comment. */
  #peek(): string | undefined {
    this.#take(SPACE);
    return this.text[this.#index];
  }

  #expect(brace: string): void {
    if (this.#peek() !== brace) throw this.#fault(`"${brace}" is missing`);
    this.#index++;
  }

  #name(): string {
    this.#peek();
    const name = this.#take(NAME).toLowerCase();
    if (!name || /^\d/.test(name)) throw this.#fault('a name is missing, or starts with a digit');
    return name;
  }

  #inBraces<Value>(read: () => Value): Value {
    this.#expect('{');
    const value = read();
    this.#expect('}');
    return value;
  }

  #checkIsNew(name: string): void {
    if (this.#names.has(name)) throw this.#fault(`${name} is defined twice; remove one, or rename it`);
  }

  #declare(kind: Variable['kind'], name: string): void {
    this.#checkIsNew(name);
    this.#names.set(name, { kind, name, slot: this.#variables[kind].push(name) - 1 });
  }

  #declareAll(kind: Variable['kind']): void {
    this.#inBraces(() => {
      while (this.#peek() !== '}') this.#declare(kind, this.#name());
    });
  }

  #command(): void {
    const line = this.#line;
    const name = this.#take(/[a-z]+/iy).toLowerCase();
    const isBeforeRead = /^(?:entry|macro|read)$/.test(name);
    if (/^(?:execute|iterate|reverse|sort)$/.test(name) ? !this.#hasRead : isBeforeRead && this.#hasRead)
      throw this.#fault(`${name.toUpperCase()} must come ${isBeforeRead ? 'before' : 'after'} the one READ command`);
    switch (name) {
      case 'entry':
        if (this.#hasEntry) throw this.#fault('there is a second ENTRY command');
        this.#hasEntry = true;
        for (const kind of ['field', 'entryInteger', 'entryString'] as const) this.#declareAll(kind);
        break;
      case 'integers':
      case 'strings':
        this.#declareAll(name === 'integers' ? 'integer' : 'string');
        break;
      case 'macro':
        this.#macro();
        break;
      case 'function':
        this.#function();
        break;
      case 'read':
        if (!this.#hasEntry) throw this.#fault('READ must come after ENTRY');
        this.#hasRead = true;
        break;
      case 'sort':
        this.#commands.push({ name });
        break;
      case 'execute':
      case 'iterate':
      case 'reverse': {
        const called = this.#inBraces(() => this.#name());
        const target = this.#names.get(called);
        if (!target) throw this.#fault(`the function ${called} is not defined`);
        this.#commands.push({ name, line, target });
        break;
      }
      default:
        throw this.#fault(
          `${quoted(name + this.#take(WORD) || '}')} is no command of BibTeX's; check the braces before it`,
        );
    }
  }

  #string(): string {
    const text = this.#take(STRING);
    if (!text) throw this.#fault('a string in quotation marks is missing, or does not end on its line');
    return text.slice(1, -1);
  }

  #macro(): void {
    const name = this.#inBraces(() => this.#name());
    if (this.#macros.has(name)) throw this.#fault(`the macro ${name} is defined twice; remove one`);
    this.#inBraces(() => {
      this.#peek();
      this.#macros.set(name, this.#string());
    });
  }

  /** A function cannot call itself, since its name is known only after its body. */
  #function(): void {
    const name = this.#inBraces(() => this.#name());
    this.#checkIsNew(name);
    this.#expect('{');
    const procedure = this.#body(name, 0);
    this.#names.set(name, procedure);
    if (!this.#hasRead) this.#types.set(name, procedure);
  }

  #body(name: string, depth: number): Procedure {
    const start = this.#line;
    if (depth > LIMITS.nesting * 5) throw this.#fault('blocks are nested too deeply');
    const body: Instruction[] = [];
    for (let next = this.#peek(); next !== '}'; next = this.#peek()) {
      const line = this.#line;
      if (next === undefined) throw this.#fault('this "{" is never closed', start);
      if (next === '{') this.#index++;
      const instruction = next === '{' ? { line, pushes: this.#body('', depth + 1) } : this.#instruction(next, line);
      if (instruction) body.push(instruction);
    }
    this.#index++;
    return { kind: 'procedure', name, body };
  }

  /** As in BibTeX, a word that is not understood is left out, and the rest of the function is kept. */
  #instruction(first: string, line: number): Instruction | undefined {
    const text = first === '"' ? this.#take(STRING) : '';
    const word = this.#take(WORD);
    if (text && !word) return { line, pushes: new Traced(text.slice(1, -1)) };
    if (!text && /^#-?\d+$/.test(word)) return { line, pushes: Number(word.slice(1)) | 0 };
    const callable = text ? undefined : this.#names.get(word.replace(/^'/, '').toLowerCase());
    if (callable) return first === "'" ? { line, pushes: callable } : { line, calls: callable };
    if (first === '"') this.#note(text ? 'a space is missing after a string' : 'a string does not end on its line');
    else this.#note(`${quoted(word)} is no ${first === '#' ? 'integer' : 'function that is defined above'}`);
    return undefined;
  }
}

/** `text` has its fillers already. @throws BibtagError if the file is beyond use */
export function parseStyle(text: string, file: string): Program {
  return new Parser(text, file).parse();
}
