// Programs in JavaScript get no help from the types, so the kind of each option is checked before it is used.
import { BibtagError, type Diagnostic } from '../support/diagnostics.js';
import { suggest } from '../support/suggest.js';

const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

const KINDS = {
  string: ['a string', (value) => typeof value === 'string'],
  number: ['a number', (value) => typeof value === 'number'],
  function: ['a function', (value) => typeof value === 'function'],
  object: ['an object', isObject],
  array: ['an array', Array.isArray],
  strings: ['an array of strings', isStrings],
  fonts: [
    'an array of names or bytes',
    (value) => Array.isArray(value) && value.every((item) => typeof item === 'string' || ArrayBuffer.isView(item)),
  ],
  date: ['a Date', (value) => Object.prototype.toString.call(value) === '[object Date]'],
} satisfies Record<string, readonly [string, (value: unknown) => boolean]>;

/** The kinds of value that each option takes. A switch has an empty list, and takes any value. */
export type OptionKinds = Readonly<Record<string, readonly (keyof typeof KINDS)[] | undefined>>;

const of = (kinds: OptionKinds[string], names: string): OptionKinds =>
  Object.fromEntries(names.split(' ').map((name) => [name, kinds]));

const OPTIONS: OptionKinds = {
  ...of(['string'], 'encoding macros lang title heading abbreviations groupBy layout graphics paper standard'),
  ...of(['strings'], 'cite keywords types groups columns'),
  ...of(['number'], 'headingLevel section'),
  ...of(['string', 'number'], 'margin fontSize'),
  ...of(['object'], 'locale options logo'),
  ...of(['function'], 'resolve onPage'),
  ...of([], 'annotations shorthands systemFonts justify pageNumbers pdfa showBBoxes attachSource'),
  style: ['string', 'object'],
  journals: ['string', 'object', 'array'],
  fonts: ['fonts'],
  date: ['date'],
};

/** The options that refuse `null`. For all others it is the same as `undefined`. */
const NEVER_NULL = /^(?:abbreviations|groupBy|layout|graphics|standard|keywords|style|fonts|align|mode)$/;

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, 40)}"`;
  if (typeof value === 'function') return 'a function';
  return Array.isArray(value) ? 'this array' : isObject(value) ? 'an object' : String(value);
}

/** `more` are the options of one function alone. */
export function checkOptions(options: unknown, more: OptionKinds = {}): void {
  if (!isObject(options)) throw new BibtagError('usage', `the options cannot be ${describe(options)}; give an object`);
  for (const [name, value] of Object.entries(options as object) as [string, unknown][]) {
    const kinds =
      (Object.hasOwn(more, name) ? more[name] : Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined) ?? [];
    if (value === undefined || (value === null && !NEVER_NULL.test(name)) || kinds.length === 0) continue;
    if (kinds.some((kind) => KINDS[kind][1](value))) continue;
    const wanted = kinds.map((kind) => KINDS[kind][0]).join(' or ');
    throw new BibtagError('usage', `the option ${name} cannot be ${describe(value)}; give ${wanted}`);
  }
}

export function unknownOptions(options: object, more: OptionKinds = {}): Diagnostic[] {
  const known = Object.keys({ ...OPTIONS, ...more });
  return Object.keys(options)
    .filter((name) => !known.includes(name))
    .map((name) => ({ severity: 'warning', message: `there is no option "${name}"; ${suggest(name, known)}` }));
}
