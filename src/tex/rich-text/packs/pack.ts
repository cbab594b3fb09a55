/** Macros that files use without defining them, because their community's document class does. */
export interface MacroPack {
  /** Whose macros they are, as in "the macros of TUGboat". */
  readonly name: string;
  /** The replacement text of each. A macro has as many parameters as its text uses. */
  readonly bodies: ReadonlyMap<string, string>;
  /** Those that an author from elsewhere is likely to mean in another way. */
  readonly ambiguous: ReadonlySet<string>;
}

export function definePack(name: string, bodies: Readonly<Record<string, string>>, ambiguous = ''): MacroPack {
  return { name, bodies: new Map(Object.entries(bodies)), ambiguous: new Set(ambiguous.split(' ')) };
}

/** Names keep their case. */
export function inBraces(names: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(names).map(([command, text]) => [command, `{${text}}`]));
}
