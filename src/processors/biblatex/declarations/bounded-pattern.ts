// JavaScript cannot interrupt a search, and one for `^(\w+\s?)+$` in a title with a colon would take years. So a search that
// might be slow is done here, in a way that never tries the same thing twice and that counts its steps.
import { BibtagError } from '../../../support/diagnostics.js';
import { compile, elementsOf, isQuantifier, type Program } from './pattern-program.js';

/** JavaScript's own search is used if it needs no more steps than this at worst. */
const MOST_NATIVE_STEPS = 2_000_000;
const STEPS_PER_CHARACTER = 1000;
const MOST_STEPS = 4_000_000;
/** With back references such as `\1`, a state includes the groups' positions, and remembering it costs this many steps more. */
const STEPS_OF_A_LONG_STATE = 8;

/** Where the groups start and end. */
type Marks = readonly (number | undefined)[];

interface Thread {
  readonly instruction: number;
  readonly position: number;
  readonly marks: Marks;
}

function textOfGroup(text: string, marks: Marks, group: number): string | undefined {
  const end = marks[2 * group + 1];
  return end === undefined ? undefined : text.slice(marks[2 * group], end);
}

/** The search for all the matches of a pattern in one text. */
class Search {
  #stepsLeft: number;
  readonly #hasBackReferences: boolean;

  constructor(
    readonly pattern: BoundedPattern,
    readonly text: string,
  ) {
    this.#stepsLeft = Math.min(MOST_STEPS, STEPS_PER_CHARACTER * (text.length + 100));
    this.#hasBackReferences = /\\[1-9k]/.test(pattern.source);
  }

  #spend(steps: number): void {
    this.#stepsLeft -= steps;
    this.pattern.steps += steps;
    if (this.#stepsLeft < 0) throw this.pattern.refusal(`takes too long on "${this.text.slice(0, 30)}…"`);
  }

  /** Whether a thread comes to a fork for the first time. What failed from there once would fail again. */
  #isNew({ instruction, position, marks }: Thread, tried: Set<number | string>): boolean {
    const place = instruction * (this.text.length + 1) + position;
    const state = this.#hasBackReferences ? `${place} ${marks.join()}` : place;
    this.#spend(this.#hasBackReferences ? STEPS_OF_A_LONG_STATE + marks.length : 1);
    if (tried.has(state)) return false;
    tried.add(state);
    return true;
  }

  #afterText(wanted: string, position: number, isBackward: boolean): number | undefined {
    const start = isBackward ? position - wanted.length : position;
    const found = this.text.slice(Math.max(0, start), start + wanted.length);
    this.#spend(wanted.length >> 4);
    const isSame = this.pattern.ignoreCase ? found.toLowerCase() === wanted.toLowerCase() : found === wanted;
    if (!isSame) return undefined;
    return isBackward ? start : start + wanted.length;
  }

  #afterAtom(test: RegExp, position: number, isBackward: boolean): number | undefined {
    test.lastIndex = position;
    if (!isBackward) return test.test(this.text) ? test.lastIndex : undefined;
    const character = test.exec(this.text)?.[1];
    return character === undefined ? undefined : position - character.length;
  }

  /** The first thread that gets to the end of a program. */
  run(program: Program, position: number, marks: Marks, tried = new Set<number | string>()): Thread | undefined {
    const waiting: Thread[] = [{ instruction: 0, position, marks }];
    for (let thread = waiting.pop(); thread; thread = waiting.pop()) {
      const step = program[thread.instruction];
      if (!step) return thread;
      this.#spend(1);
      const { instruction, position: at, marks: known } = thread;
      const goOn = (by: number, next: number | undefined, changed = known): void => {
        if (next !== undefined) waiting.push({ instruction: instruction + by, position: next, marks: changed });
      };
      if (step.kind === 'atom') goOn(1, this.#afterAtom(step.test, at, step.isBackward));
      else if (step.kind === 'jump') goOn(step.by, at);
      else if (step.kind === 'mark') goOn(1, at, known.with(step.mark, at));
      else if (step.kind === 'backReference')
        goOn(1, this.#afterText(textOfGroup(this.text, known, step.group) ?? '', at, step.isBackward));
      else if (step.kind === 'look') {
        const found = this.run(step.program, at, known);
        if (step.isNegative === !found) goOn(1, at, found?.marks);
      } else if (this.#isNew(thread, tried)) {
        goOn(step.second, at);
        goOn(step.first, at);
      }
    }
    return undefined;
  }
}

/** A pattern whose searches throw a `BibtagError` rather than run for long. `replace` and `match` go through its `exec`. */
export class BoundedPattern extends RegExp {
  /** The steps of all its searches so far, for a caller that limits several searches together. */
  steps = 0;
  /** Each quantifier and each alternative multiplies the ways that JavaScript may try. */
  readonly #choices: { readonly quantifiers: number; readonly alternatives: number; readonly repeatsGroup: boolean };
  #compiled: ReturnType<typeof compile> | undefined;
  #search: Search | undefined;

  /** `written` is the pattern as its author has it. @throws SyntaxError */
  constructor(
    source: string,
    flags: string,
    readonly written: string,
  ) {
    super(source, flags);
    const elements = elementsOf(source);
    const isRepetition = (element = ''): boolean => isQuantifier(element) && !element.startsWith('?');
    this.#choices = {
      quantifiers: elements.filter(isRepetition).length,
      alternatives: elements.filter((element) => element === '|' || element.startsWith('?')).length,
      repeatsGroup: elements.some((element, index) => element === ')' && isRepetition(elements[index + 1])),
    };
  }

  refusal(problem: string): BibtagError {
    return new BibtagError('input', `the pattern ${this.written.slice(0, 60)} ${problem}; simplify it`);
  }

  #isQuickOn(text: string): boolean {
    const { quantifiers, alternatives, repeatsGroup } = this.#choices;
    return !repeatsGroup && (text.length + 1) ** (quantifiers + 1) * 2 ** alternatives <= MOST_NATIVE_STEPS;
  }

  #compile(): ReturnType<typeof compile> {
    try {
      return (this.#compiled ??= compile(this));
    } catch (error) {
      throw error instanceof RangeError ? this.refusal('is too long, or repeats too much') : error;
    }
  }

  override exec(text: string): RegExpExecArray | null {
    if (this.#isQuickOn(text)) return super.exec(text);
    const { program, groupCount } = this.#compile();
    const from = this.global ? this.lastIndex : 0;
    if (from === 0 || !this.#search) this.#search = new Search(this, text);
    const unset: Marks = Array.from({ length: 2 * groupCount });
    const tried = new Set<number | string>();
    this.lastIndex = 0;
    for (let index = from; index <= text.length; index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1) {
      const found = this.#search.run(program, index, unset, tried);
      if (!found) continue;
      if (this.global) this.lastIndex = found.position;
      const marks = found.marks.with(0, index).with(1, found.position);
      const groups = Array.from({ length: groupCount }, (_, group) => textOfGroup(text, marks, group));
      return Object.assign(groups, { index, input: text }) as RegExpExecArray;
    }
    return null;
  }
}
