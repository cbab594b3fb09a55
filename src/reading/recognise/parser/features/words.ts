// What a word or number is like, wherever it stands.
import { hashOf } from './hashing.js';
import { classesOf, CLASS, folded } from './word-classes.js';

export const Shape = {
  edge: 0,
  identifier: 1,
  year: 2,
  number: 3,
  initial: 4,
  capitals: 5,
  capitalised: 6,
  small: 7,
  caseless: 8,
} as const;

export interface Word {
  /** The same in either case, and with or without accents. Most numbers have only their form. */
  readonly identity: number;
  readonly shape: number;
  /** The shape with the rough length or size. */
  readonly form: number;
  readonly prefix: number;
  readonly suffix: number;
  readonly ending: number;
  /** The bits of `CLASS`. */
  readonly classes: number;
  /** The identity of a word that is in a class, and otherwise the form. */
  readonly gist: number;
  readonly length: number;
  /** Zero, unless it is a number. */
  readonly value: number;
}

/** How many of the limits the value has reached. */
export function bucket(value: number, limits: readonly number[]): number {
  let reached = 0;
  while (reached < limits.length && value >= (limits[reached] ?? 0)) reached++;
  return reached;
}

function plainWord(shape: number, size: number, classes = 0, value = 0): Word {
  const form = shape * 16 + size;
  return { identity: form, shape, form, prefix: 0, suffix: 0, ending: 0, classes, gist: form, length: 0, value };
}

/** What stands before the first word and after the last. */
export const edgeWord = (): Word => plainWord(Shape.edge, 0);
export const identifierWord = (isUrl: boolean): Word => plainWord(Shape.identifier, Number(isUrl));

function numberWord(digits: string): Word {
  const value = Number(digits.slice(0, 9)) || 0;
  if (digits.length === 4 && value >= 1500 && value < 2040) {
    return plainWord(Shape.year, Number(value >= 1900), CLASS.year, value);
  }
  const size = digits.startsWith('0')
    ? 9 + Number(digits.length > 2)
    : bucket(value, [10, 13, 32, 100, 1000, 1e4, 1e5]);
  return plainWord(Shape.number, size, CLASS.number, value);
}

function shapeOf(text: string): number {
  const small = text.toLowerCase();
  if (text === text.toUpperCase())
    return text === small ? Shape.caseless : text.length > 1 ? Shape.capitals : Shape.initial;
  return text === small ? Shape.small : Shape.capitalised;
}

export function wordOf(printed: string): Word {
  const text = printed.normalize('NFKC');
  if (/^\d/.test(text)) return numberWord(text);
  const plain = folded(text);
  const shape = shapeOf(text);
  const form = shape * 16 + bucket(text.length, shape === Shape.small ? [2, 4] : [2, 3, 4, 5]);
  const identity = hashOf(plain);
  const classes = classesOf(plain, shape === Shape.caseless);
  // One character of Chinese says as much as several letters.
  const [short, long] = shape === Shape.caseless ? [1, 2] : [2, 4];
  return {
    identity,
    shape,
    form,
    prefix: hashOf(plain.slice(0, shape === Shape.caseless ? 1 : 4)),
    suffix: hashOf(plain.slice(-long)),
    ending: hashOf(plain.slice(-short)),
    classes,
    gist: classes & CLASS.cues && shape !== Shape.initial ? identity + shape : form,
    length: text.length,
    value: 0,
  };
}
