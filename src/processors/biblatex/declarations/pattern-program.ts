// A pattern in JavaScript's syntax as a list of instructions, which `BoundedPattern` runs one at a time.

/** The targets of `fork` and `jump` count from the instruction itself, so that a stretch of a program can be repeated as it is. */
export type Instruction =
  /** One character, or an anchor. `test` is sticky. In a look-behind, its first group captures the character before the position. */
  | { readonly kind: 'atom'; readonly test: RegExp; readonly isBackward: boolean }
  | { readonly kind: 'fork'; readonly first: number; readonly second: number }
  | { readonly kind: 'jump'; readonly by: number }
  /** Group n starts at mark 2n, and ends at mark 2n + 1. */
  | { readonly kind: 'mark'; readonly mark: number }
  | { readonly kind: 'backReference'; readonly group: number; readonly isBackward: boolean }
  | { readonly kind: 'look'; readonly program: Program; readonly isNegative: boolean };

export type Program = readonly Instruction[];

/** `a{3}` is written out as `aaa`, so counts inside counts multiply. */
const LONGEST_PROGRAM = 50_000;

const ELEMENT =
  /\((?:\?(?:[:=!]|<[=!]|<\w+>))?|\[(?:\\[^]|[^\]\\])*\]|\\(?:[pPu]\{[^}]*\}|u\w{4}|k<\w+>|c\w|[1-9]\d*|[^])|(?:[*+?]|\{[\d,]+\})\??|[^]/gu;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})/;

export const elementsOf = (source: string): string[] => source.match(ELEMENT) ?? [];
export const isQuantifier = (element: string): boolean => QUANTIFIER.test(element);

function checkLength(length: number): void {
  if (length > LONGEST_PROGRAM) throw new RangeError('the pattern is too long');
}

function countsOf(quantifier: string): { readonly least: number; readonly most: number } {
  const [sign, least, comma, most] = QUANTIFIER.exec(quantifier) ?? [];
  if (least === undefined) return { least: sign === '+' ? 1 : 0, most: sign === '?' ? 1 : Infinity };
  return { least: Number(least), most: comma && !most ? Infinity : Number(comma ? most : least) };
}

function repeated(body: Program, quantifier: string): Program {
  const { least, most } = countsOf(quantifier);
  const isLazy = quantifier.length > 1 && quantifier.endsWith('?');
  const enterOrSkip = (by: number): Instruction => ({ kind: 'fork', first: isLazy ? by : 1, second: isLazy ? 1 : by });
  const size = body.length + 1;
  checkLength(size * (most === Infinity ? least + 1 : most));
  const required = Array.from({ length: least }, () => body).flat();
  if (most === Infinity) return [...required, enterOrSkip(size + 1), ...body, { kind: 'jump', by: -size }];
  const optional = Array.from({ length: most - least }, (_, done) => [
    enterOrSkip((most - least - done) * size),
    ...body,
  ]);
  return [...required, ...optional.flat()];
}

class Compiler {
  /** The name of each group, in its angle brackets. */
  readonly groups = [''];
  #next = 0;

  constructor(
    readonly elements: readonly string[],
    readonly flags: string,
  ) {}

  /** Reads up to and including the parenthesis that ends a group. A look-behind is matched from right to left. */
  alternatives(isBackward: boolean): Program {
    const terms: Program[] = [];
    let length = 0;
    let element = this.elements[this.#next++];
    for (; element !== undefined && element !== ')' && element !== '|'; element = this.elements[this.#next++]) {
      const term = isQuantifier(element) ? repeated(terms.pop() ?? [], element) : this.#term(element, isBackward);
      length += term.length;
      checkLength(length);
      terms.push(term);
    }
    const sequence = (isBackward ? terms.reverse() : terms).flat();
    if (element !== '|') return sequence;
    const others = this.alternatives(isBackward);
    checkLength(sequence.length + others.length);
    return [
      { kind: 'fork', first: 1, second: sequence.length + 2 },
      ...sequence,
      { kind: 'jump', by: others.length + 1 },
      ...others,
    ];
  }

  #term(element: string, isBackward: boolean): Program {
    if (element === '(?:') return this.alternatives(isBackward);
    if (/^\(\?<?[=!]/.test(element))
      return [{ kind: 'look', program: this.alternatives(element.includes('<')), isNegative: element.endsWith('!') }];
    if (element.startsWith('(')) {
      const start = 2 * (this.groups.push(element.slice('(?'.length)) - 1);
      return [
        { kind: 'mark', mark: start + Number(isBackward) },
        ...this.alternatives(isBackward),
        { kind: 'mark', mark: start + Number(!isBackward) },
      ];
    }
    if (/^\\[1-9k]/.test(element)) {
      const group = Number(element.slice(1)) || this.groups.indexOf(element.slice('\\k'.length));
      return [{ kind: 'backReference', group, isBackward }];
    }
    return [{ kind: 'atom', test: new RegExp(isBackward ? `(?<=(${element}))` : element, this.flags), isBackward }];
  }
}

/** `groupCount` includes the whole match. @throws RangeError */
export function compile({ source, ignoreCase }: RegExp): { readonly program: Program; readonly groupCount: number } {
  const compiler = new Compiler(elementsOf(source), ignoreCase ? 'iuy' : 'uy');
  const program = compiler.alternatives(false);
  return { program, groupCount: compiler.groups.length };
}
