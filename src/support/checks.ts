// Checks of what callers pass in, for programs in JavaScript, which get no help from the types.
import { BibtagError } from './diagnostics.js';
import { suggest } from './suggest.js';

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value))
    throw new BibtagError('usage', `${name} cannot be "${value}"; ${suggest(value, choices)}`);
}

export function checkInteger(name: string, value: number | undefined, max: number): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= 1 && value <= max)) {
    throw new BibtagError('usage', `${name} cannot be ${value}; give a whole number from 1 to ${max}`);
  }
}

/** `what` starts the message, as in "a style has no property". */
export function checkNames(what: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new BibtagError('usage', `${what} "${unknown}"; ${suggest(unknown, known)}`);
}

/** For each property of `given` that `known` has, refuses the names within it that are not among the words there. */
export function checkInnerNames(what: string, given: object, known: Readonly<Record<string, string>>): void {
  for (const [key, names] of Object.entries(known)) {
    const inner = (given as Record<string, object | undefined>)[key] ?? {};
    checkNames(`the ${key} of ${what} has no`, Object.keys(inner), names.split(/\s+/));
  }
}
