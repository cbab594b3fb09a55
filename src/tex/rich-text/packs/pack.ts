import { simpleMacro, type Macro } from '../macros.js';

/** Macros that files use without defining them, because their community's document class does. */
export interface MacroPack {
  /** Whose macros they are, as in "the macros of TUGboat". */
  readonly name: string;
  readonly macros: ReadonlyMap<string, Macro>;
  /** Those that an author from elsewhere is likely to mean in another way. */
  readonly ambiguous: ReadonlySet<string>;
}

export function definePack(name: string, bodies: Readonly<Record<string, string>>, ambiguous = ''): MacroPack {
  const parameters = (body: string): number => (body.includes('#2') ? 2 : body.includes('#1') ? 1 : 0);
  return {
    name,
    macros: new Map(Object.entries(bodies).map(([command, body]) => [command, simpleMacro(body, parameters(body))])),
    ambiguous: new Set(ambiguous.split(' ')),
  };
}

/** Names keep their case. */
export function inBraces(names: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(names).map(([command, text]) => [command, `{${text}}`]));
}
