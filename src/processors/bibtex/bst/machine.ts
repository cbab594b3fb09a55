// Runs a `.bst` program on some entries. The stack, the variables and the commands are here, and the functions in built-ins.ts.
import { BibtagError, type Position, type Report } from '../../../support/diagnostics.js';
import { Output } from './output.js';
import {
  LONGEST_ENTRY_STRING,
  LONGEST_GLOBAL_STRING,
  type Callable,
  type Command,
  type Procedure,
  type Program,
  type Variable,
} from './program.js';
import { EMPTY, FROM_STYLE, Traced, withoutFillers, type Origin } from './traced.js';

/** An entry as a style sees it. All text has its fillers. */
export interface BstEntry {
  readonly key: string;
  readonly type: string;
  readonly fields: ReadonlyMap<string, string>;
  readonly position?: Position;
}

/** A number that has been worked out from a field, such as the code of one of its digits. */
class TracedInteger {
  constructor(
    readonly value: number,
    readonly origin: Origin,
  ) {}
}

/** What a field is when the entry lacks it. */
export const MISSING = Symbol('missing');

export type Value = number | TracedInteger | Traced | Callable | typeof MISSING;
export type BuiltIn = (machine: Machine) => void;

interface EntryState {
  readonly entry: BstEntry;
  /** Its place among the citations, which settles ties in sorting. */
  readonly place: number;
  readonly fields: readonly (Traced | typeof MISSING)[];
  readonly integers: Value[];
  readonly strings: Traced[];
}

/**
 * The steps that one function may take for one entry, and more for each character of it. The slowest styles in TeX Live,
 * gbt7714's, take up to 1,300,000 for an ordinary entry, since they go through its text byte by byte.
 */
const STEPS = { ofACall: 6_000_000, ofACharacter: 3000 };
/** The steps that a whole run may take beyond one call's, for each entry. Those styles take 520,000 on average. */
const STEPS_OF_AN_ENTRY = 2_000_000;
const STEPS_OF_A_FAULT = 10;
const DEEPEST_STACK = 10_000;
const DEEPEST_CALL = 1000;
const LONGEST_STRING = 4_000_000;

/** Styles put these fields into words of their own: `edition "2" = {"Second"} …`. Such words stand for the field. */
const WORDED_FIELDS = ['edition', 'month', 'journal'];

export const isInteger = (value: Value | undefined): boolean =>
  typeof value === 'number' || value instanceof TracedInteger;

export class Machine {
  readonly output = new Output();
  readonly stack: Value[] = [];
  /** The field behind the operands that the running built-in function has taken so far, which its result inherits. */
  cause: Origin = FROM_STYLE;
  readonly #entries: EntryState[];
  readonly #integers: Value[] = [LONGEST_ENTRY_STRING, LONGEST_GLOBAL_STRING];
  readonly #strings: Traced[] = [];
  readonly #wordedFields: readonly Origin[];
  readonly #reported = new Set<string>();
  /** The field that has chosen the running branch, if it is one of the worded ones. */
  #wording: Origin = FROM_STYLE;
  #current: EntryState | undefined;
  #line = 1;
  #depth = 0;
  #stepsOfCall = 0;
  #stepsOfRun = STEPS.ofACall;

  constructor(
    readonly program: Program,
    readonly builtIns: ReadonlyMap<string, BuiltIn>,
    entries: readonly BstEntry[],
    readonly preamble: string,
    readonly report: Report,
  ) {
    this.#wordedFields = WORDED_FIELDS.map((name) => program.fields.indexOf(name) + 1).filter(Boolean);
    this.#entries = entries.map((entry, place) => {
      const fields = program.fields.map((name, slot) => {
        const text = entry.fields.get(name);
        return text === undefined ? MISSING : Traced.from(text, slot + 1);
      });
      return { entry, place, fields, integers: [], strings: [] };
    });
  }

  /** @throws BibtagError if the style does not come to an end */
  run(): void {
    for (const state of this.#entries) this.#stepsOfRun += STEPS_OF_AN_ENTRY + this.#allowanceFor(state);
    for (const command of this.program.commands) this.#obey(command);
  }

  #allowanceFor(state: EntryState | undefined): number {
    // EXECUTE may go through the preamble, or count up to the number of entries, which is far less work.
    if (!state) return (this.preamble.length + this.#entries.length) * (STEPS.ofACharacter / 10);
    let size = 0;
    for (const value of state.fields) if (value !== MISSING) size += value.text.length;
    return size * STEPS.ofACharacter;
  }

  #obey(command: Command): void {
    if (command.name === 'sort') {
      const keyOf = ({ strings }: EntryState): string => strings[0]?.text ?? '';
      this.#entries.sort((a, b) => (keyOf(a) === keyOf(b) ? a.place - b.place : keyOf(a) < keyOf(b) ? -1 : 1));
      return;
    }
    const entries = command.name === 'reverse' ? this.#entries.toReversed() : this.#entries;
    for (const state of command.name === 'execute' ? [undefined] : entries) {
      this.#current = state;
      this.#line = command.line;
      const allowed = Math.min(this.#stepsOfRun, STEPS.ofACall + this.#allowanceFor(state));
      this.#stepsOfCall = allowed;
      this.call(command.target);
      this.#stepsOfRun -= allowed - this.#stepsOfCall;
      this.#line = command.line;
      if (this.stack.splice(0).length > 0) this.fault(`${command.target.name} leaves something on the stack`);
    }
  }

  get entry(): BstEntry | undefined {
    return this.#state?.entry;
  }

  get #state(): EntryState | undefined {
    if (!this.#current) this.fault('an entry is asked for in EXECUTE, which has none');
    return this.#current;
  }

  /** Reports a mistake in the style, once for each line. BibTeX goes on after one, and documents rely on that. */
  fault(message: string): void {
    this.#stepsOfCall -= STEPS_OF_A_FAULT;
    const position = { file: this.program.file, line: this.#line };
    if (this.#reported.has(`${this.#line} ${message}`)) return;
    this.#reported.add(`${this.#line} ${message}`);
    this.report.warn({ position, key: this.#key }, `the style has a fault: ${message}; check what it prints`);
  }

  /** Reports something about the entry. */
  warn(message: string): void {
    const position = this.#current?.entry.position ?? { file: this.program.file, line: this.#line };
    this.report.warnOnce({ position, key: this.#key }, withoutFillers(message));
  }

  get #key(): string | undefined {
    return this.#current && withoutFillers(this.#current.entry.key);
  }

  #refusal(problem: string): BibtagError {
    const message = this.#current ? `while the entry ${this.#key ?? ''} is printed, ${problem}` : problem;
    return new BibtagError('input', message, { file: this.program.file, line: this.#line });
  }

  /** Counts work towards the limit that stops an endless loop. */
  spend(steps: number): void {
    if ((this.#stepsOfCall -= steps) < 0) throw this.#refusal('a loop does not end; check the condition of its while$');
  }

  push(value: Value): void {
    if (this.stack.push(value) > DEEPEST_STACK) throw this.#refusal('the stack grows without end');
    if (value instanceof Traced && value.text.length > LONGEST_STRING)
      throw this.#refusal('a string grows without end');
  }

  pushInteger(value: number): void {
    this.push(this.cause === FROM_STYLE ? value : new TracedInteger(value, this.cause));
  }

  pop(): Value | undefined {
    const value = this.stack.pop();
    if (value === undefined) this.fault('the stack is empty');
    return value;
  }

  wrongType(value: Value | undefined, wanted: string): void {
    const found =
      value === MISSING
        ? 'a missing field'
        : isInteger(value)
          ? 'an integer'
          : value instanceof Traced
            ? 'a string'
            : 'a function';
    if (value !== undefined) this.fault(`${found} stands where ${wanted} is needed`);
  }

  popInteger(): number | undefined {
    const value = this.pop();
    if (typeof value === 'number') return value;
    if (value instanceof TracedInteger) this.cause ||= value.origin;
    else this.wrongType(value, 'an integer');
    return value instanceof TracedInteger ? value.value : undefined;
  }

  popString(): Traced | undefined {
    const value = this.pop();
    if (!(value instanceof Traced)) this.wrongType(value, 'a string');
    return value instanceof Traced ? value : undefined;
  }

  /** For a function that goes through all of a string. */
  popStringToRead(): Traced | undefined {
    const value = this.popString();
    this.spend(value?.text.length ?? 0);
    return value;
  }

  popCallable(): Callable | undefined {
    const value = this.pop();
    if (typeof value === 'object' && 'kind' in value) return value;
    this.wrongType(value, 'a function');
    return undefined;
  }

  /** Calls the branch of an `if$` whose condition has held. */
  callChosenBy(cause: Origin, branch: Callable): void {
    const outer = this.#wording;
    if (this.#wordedFields.includes(cause)) this.#wording = cause;
    this.call(branch);
    this.#wording = outer;
  }

  call(callable: Callable): void {
    switch (callable.kind) {
      case 'procedure':
        this.#runBody(callable);
        break;
      case 'builtIn':
        this.cause = FROM_STYLE;
        this.builtIns.get(callable.name)?.(this);
        break;
      case 'integer':
        this.push(this.#integers[callable.slot] ?? 0);
        break;
      case 'string':
        this.push(this.#strings[callable.slot] ?? EMPTY);
        break;
      default:
        this.#pushOfEntry(callable);
    }
  }

  #pushOfEntry({ kind, slot }: Variable): void {
    const state = this.#state;
    if (!state) return;
    if (kind === 'field') this.push(state.fields[slot] ?? MISSING);
    else this.push(kind === 'entryInteger' ? (state.integers[slot] ?? 0) : (state.strings[slot] ?? EMPTY));
  }

  #runBody({ body }: Procedure): void {
    this.spend(body.length + 1);
    if (++this.#depth > DEEPEST_CALL) throw this.#refusal('a function calls itself without end');
    for (const { line, calls, pushes } of body) {
      this.#line = line;
      if (calls) this.call(calls);
      else this.push(this.#wording === FROM_STYLE ? pushes : this.#asWording(pushes));
    }
    this.#depth--;
  }

  #asWording(literal: number | Traced | Callable): Value {
    if (typeof literal === 'number') return new TracedInteger(literal, this.#wording);
    return literal instanceof Traced ? Traced.from(literal.text, this.#wording) : literal;
  }

  /** The `:=` of a style. A string is cut to the length that BibTeX has room for. */
  assign(target: Callable, value: Value): void {
    const { kind } = target;
    const isOfEntry = kind === 'entryInteger' || kind === 'entryString';
    const state = isOfEntry ? this.#state : undefined;
    if (isOfEntry && !state) return;
    if (kind === 'integer' || kind === 'entryInteger') {
      if (isInteger(value)) (state?.integers ?? this.#integers)[target.slot] = value;
      else this.wrongType(value, 'an integer');
    } else if (kind === 'string' || kind === 'entryString') {
      const room = state ? LONGEST_ENTRY_STRING : LONGEST_GLOBAL_STRING;
      if (!(value instanceof Traced)) this.wrongType(value, 'a string');
      else
        (state?.strings ?? this.#strings)[target.slot] =
          value.text.length > room ? this.#cut(value, room, target) : value;
    } else this.fault(`${target.name || 'a block'} is no variable, and cannot be assigned to`);
  }

  #cut(value: Traced, room: number, { name }: Variable): Traced {
    if (name !== 'sort.key$') this.warn(`the style's variable ${name} holds only ${room} bytes, so the rest is lost`);
    return value.slice(0, room);
  }
}
