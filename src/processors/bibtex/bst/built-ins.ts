// BibTeX's 37 built-in functions: "Designing BibTeX Styles", section 5.3. Given a value of the wrong type, each reports that
// and pushes 0 or an empty string, as BibTeX does.
import { toUtf8 } from '../../../support/bytes.js';
import { isInteger, MISSING, type BuiltIn, type Machine } from './machine.js';
import { formatName, splitNames } from './names.js';
import { addPeriod, changeCase, purify, substring, textLength, textPrefix, width } from './text.js';
import { EMPTY, FROM_STYLE, isFiller, Traced } from './traced.js';

const QUOTE = new Traced('"');
/** The work of keeping a line or a warning, in steps. */
const STEPS_OF_A_RECORD = 40;
/** The work of taking a name apart and printing it, in steps for each character. */
const STEPS_IN_A_NAME = 10;

/** Joining or comparing strings is quick, but not so quick that a loop could do it to long ones for nothing. */
const stepsToCopy = ({ text }: Traced): number => text.length >> 6;

const arithmetic =
  (calculate: (left: number, right: number) => number): BuiltIn =>
  (machine) => {
    const right = machine.popInteger();
    const left = machine.popInteger();
    machine.pushInteger(left === undefined || right === undefined ? 0 : calculate(left, right) | 0);
  };

/** A comparison by size says too little about a field for its result to keep the origin. */
const comparison =
  (compare: (left: number, right: number) => boolean): BuiltIn =>
  (machine) => {
    const right = machine.popInteger();
    const left = machine.popInteger();
    machine.push(Number(left !== undefined && right !== undefined && compare(left, right)));
  };

const transform =
  (change: (value: Traced) => Traced): BuiltIn =>
  (machine) => {
    machine.push(change(machine.popStringToRead() ?? EMPTY));
  };

const measure =
  (count: (text: string) => number): BuiltIn =>
  (machine) => {
    machine.push(count(machine.popStringToRead()?.text ?? ''));
  };

const areEqualIntegers = arithmetic((left, right) => Number(left === right));

function equals(machine: Machine): void {
  if (isInteger(machine.stack.at(-1))) {
    areEqualIntegers(machine);
    return;
  }
  const right = machine.popString();
  const left = machine.popString();
  if (left && left.text.length === right?.text.length) machine.spend(stepsToCopy(left));
  const areEqual = left !== undefined && left.text === right?.text;
  machine.cause = areEqual ? left.originAt(0) || right.originAt(0) : FROM_STYLE;
  machine.pushInteger(Number(areEqual));
}

function characterCode(machine: Machine): void {
  const value = machine.popString();
  if (value && value.text.length !== 1) machine.fault('chr.to.int$ is not given one character');
  const unit = value?.text.length === 1 ? value.text : '\0';
  machine.cause = value?.originAt(0) ?? FROM_STYLE;
  machine.pushInteger(isFiller(unit) ? 0x80 : unit < '\x80' ? unit.charCodeAt(0) : (toUtf8(unit)[0] ?? 0));
}

function characterOfCode(machine: Machine): void {
  const code = machine.popInteger();
  const isAscii = code !== undefined && code >= 0 && code < 128;
  if (code !== undefined && !isAscii) machine.fault('int.to.chr$ is given a number beyond ASCII');
  machine.push(isAscii ? Traced.from(String.fromCharCode(code), machine.cause) : EMPTY);
}

function inCase(machine: Machine): void {
  const change = machine.popStringToRead()?.text.toLowerCase();
  const value = machine.popStringToRead();
  const isKnown = change === 't' || change === 'l' || change === 'u';
  if (change !== undefined && !isKnown) machine.fault('change.case$ knows only "t", "l" and "u"');
  machine.push(!value || change === undefined ? EMPTY : isKnown ? changeCase(value, change) : value);
}

/** A style asks for the names of one list in turn. Dividing it each time would take long if it has thousands. */
let lastList: { readonly text: string; readonly names: ReturnType<typeof splitNames> } | undefined;

function namesOf(machine: Machine, text: string): ReturnType<typeof splitNames> {
  if (lastList?.text === text) return lastList.names;
  machine.spend(text.length);
  lastList = { text, names: splitNames(text) };
  return lastList.names;
}

function nameInFormat(machine: Machine): void {
  const format = machine.popStringToRead();
  const number = machine.popInteger();
  const list = machine.popString();
  if (!format || number === undefined || !list) {
    machine.push(EMPTY);
    return;
  }
  const names = namesOf(machine, list.text);
  if (number > names.length) machine.fault('format.name$ is asked for a name that the list does not have');
  const [start = 0, end = 0] = names[Math.min(number, names.length) - 1] ?? [];
  machine.spend((end - start + format.text.length) * STEPS_IN_A_NAME);
  machine.push(formatName(list.slice(start, end), format.text, machine.warn.bind(machine)));
}

const fieldTest =
  (holds: (text: string, machine: Machine) => boolean): BuiltIn =>
  (machine) => {
    const isMissing = machine.stack.at(-1) === MISSING;
    const value = isMissing ? machine.pop() : machine.popString();
    machine.push(Number(value instanceof Traced ? holds(value.text, machine) : isMissing));
  };

const ofEntry =
  (textOf: (entry: NonNullable<Machine['entry']>, machine: Machine) => string): BuiltIn =>
  (machine) => {
    const { entry } = machine;
    if (entry) machine.push(new Traced(textOf(entry, machine)));
  };

const FUNCTIONS: Readonly<Record<string, BuiltIn>> = {
  '>': comparison((left, right) => left > right),
  '<': comparison((left, right) => left < right),
  '=': equals,
  '+': arithmetic((left, right) => left + right),
  '-': arithmetic((left, right) => left - right),
  '*': (machine) => {
    const right = machine.popString();
    const left = machine.popString();
    const joined = left && right ? left.concat(right) : EMPTY;
    machine.spend(stepsToCopy(joined));
    machine.push(joined);
  },
  ':=': (machine) => {
    const target = machine.popCallable();
    const value = machine.pop();
    if (target && value !== undefined) machine.assign(target, value);
  },
  if$: (machine) => {
    const otherwise = machine.popCallable();
    const then = machine.popCallable();
    const condition = machine.popInteger();
    if (!otherwise || !then || condition === undefined) return;
    if (condition > 0) machine.callChosenBy(machine.cause, then);
    else machine.call(otherwise);
  },
  while$: (machine) => {
    const body = machine.popCallable();
    const condition = machine.popCallable();
    while (body && condition) {
      machine.spend(1);
      machine.call(condition);
      if ((machine.popInteger() ?? 0) <= 0) return;
      machine.call(body);
    }
  },
  'call.type$': (machine) => {
    const { entry, program } = machine;
    const printer = entry && (program.types.get(entry.type) ?? program.types.get('default.type'));
    if (printer) machine.call(printer);
  },
  skip$: () => undefined,

  duplicate$: (machine) => {
    const value = machine.pop();
    if (value === undefined) return;
    machine.push(value);
    machine.push(value);
  },
  swap$: (machine) => {
    const top = machine.pop();
    const below = machine.pop();
    if (top !== undefined) machine.push(top);
    if (below !== undefined) machine.push(below);
  },
  pop$: (machine) => machine.pop(),
  // These two write to BibTeX's log, where styles announce their versions.
  top$: (machine) => machine.pop(),
  stack$: (machine) => machine.stack.splice(0),

  cite$: ofEntry(({ key }) => key),
  type$: ofEntry(({ type }, { program }) => (program.types.has(type) ? type : '')),
  preamble$: (machine) => {
    machine.push(new Traced(machine.preamble));
  },
  quote$: (machine) => {
    machine.push(QUOTE);
  },
  empty$: fieldTest((text, machine) => {
    const first = text.search(/[^ \t]/);
    machine.spend((first < 0 ? text.length : first) >> 4);
    return first < 0;
  }),
  missing$: fieldTest(() => false),

  'chr.to.int$': characterCode,
  'int.to.chr$': characterOfCode,
  'int.to.str$': (machine) => {
    machine.push(Traced.from(String(machine.popInteger() ?? ''), machine.cause));
  },
  'add.period$': transform(addPeriod),
  purify$: transform(purify),
  'change.case$': inCase,
  'text.length$': measure(textLength),
  width$: measure(width),
  'text.prefix$': (machine) => {
    const length = machine.popInteger() ?? 0;
    machine.push(textPrefix(machine.popStringToRead() ?? EMPTY, length));
  },
  substring$: (machine) => {
    const length = machine.popInteger() ?? 0;
    const start = machine.popInteger() ?? 0;
    machine.push(substring(machine.popString() ?? EMPTY, start, length));
  },
  'num.names$': (machine) => {
    machine.push(namesOf(machine, machine.popString()?.text ?? '').length);
  },
  'format.name$': nameInFormat,

  write$: (machine) => {
    const value = machine.popStringToRead();
    machine.spend(machine.output.pending.text.length);
    if (value) machine.output.write(value);
  },
  newline$: (machine) => {
    machine.spend(STEPS_OF_A_RECORD);
    machine.output.newLine();
  },
  warning$: (machine) => {
    const message = machine.popStringToRead();
    machine.spend(STEPS_OF_A_RECORD * 10);
    if (message) machine.warn(`the style says: ${message.text.trim()}`);
  },
};

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(Object.entries(FUNCTIONS));
