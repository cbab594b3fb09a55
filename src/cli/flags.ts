import { parseArgs } from 'node:util';
import { BibtagError } from '../support/diagnostics.js';
import { addTo } from '../support/maps.js';
import { suggest } from '../support/suggest.js';

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

/** The flags of a command, under the headings of its help. */
export type FlagGroups<Name extends string> = Readonly<Record<string, Readonly<Partial<Record<Name, Flag>>>>>;

export const HELP_FLAG = { short: 'h', help: 'show this help' };
export const GENERAL_FLAGS = {
  strict: { help: 'treat any warning as an error, and write nothing then' },
  quiet: { short: 'q', help: 'report errors only' },
  help: HELP_FLAG,
};

export function usageError(message: string): BibtagError {
  return new BibtagError('usage', message);
}

/** A command line, read against the flags of one command. */
export class Arguments<Name extends string> {
  readonly positionals: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(words: readonly string[], groups: FlagGroups<Name>) {
    const flags = new Map(Object.values(groups).flatMap((group) => Object.entries(group) as [string, Flag][]));
    const options = Object.fromEntries(
      [...flags].map(([name, { value, short }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
      ]),
    );
    for (const token of parseArgs({ args: [...words], options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.positionals.push(token.value);
      if (token.kind !== 'option') continue;
      const flag = flags.get(token.name);
      if (!flag) {
        const known = [...flags.keys()].map((name) => `--${name}`);
        const advice = suggest(`--${token.name}`, known);
        const isHelpful = advice.startsWith('did') && token.name.length > 1;
        throw usageError(`unknown flag ${token.rawName}; ${isHelpful ? advice : 'see bibtag --help'}`);
      }
      const lacksValue = token.value === undefined || (!token.inlineValue && /^--[a-z]/.test(token.value));
      if (flag.value && lacksValue)
        throw usageError(`${token.rawName} needs a value, as in ${token.rawName} ${flag.value}`);
      if (!flag.value && token.value !== undefined) throw usageError(`${token.rawName} takes no value`);
      addTo(this.#values, token.name, token.value ?? '');
    }
  }

  has(name: Name): boolean {
    return this.#values.has(name);
  }

  /** The last value given. */
  get(name: Name): string | undefined {
    return this.#values.get(name)?.at(-1);
  }

  all(name: Name): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  /** The values of a flag that may be repeated, and may hold several with commas between them. */
  list(name: Name): string[] | undefined {
    const items = this.#values.get(name)?.flatMap((value) => value.split(','));
    return items?.map((item) => item.trim()).filter(Boolean);
  }

  integer(name: Name): number | undefined {
    const value = this.get(name);
    if (value === undefined) return undefined;
    if (!/^\d+$/.test(value)) throw usageError(`--${name} cannot be "${value}"; give a whole number`);
    return Number(value);
  }

  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    const value = this.get(name);
    const choice = choices.find((candidate) => candidate === value);
    if (value !== undefined && !choice) throw usageError(`--${name} cannot be "${value}"; ${suggest(value, choices)}`);
    return choice;
  }
}

export function describeFlags(groups: FlagGroups<string>): string {
  const describe = ([name, flag]: [string, Flag | undefined]): string =>
    `  ${`${flag?.short ? `-${flag.short}, ` : ''}--${name} ${flag?.value ?? ''}`.padEnd(27)} ${flag?.help ?? ''}\n`;
  return Object.entries(groups)
    .map(([heading, flags]) => `${heading}:\n${Object.entries(flags).map(describe).join('')}`)
    .join('\n');
}
