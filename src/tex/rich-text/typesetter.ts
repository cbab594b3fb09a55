import type { RichText } from '../../model/text/rich-text.js';
import type { Cursor } from './cursor.js';

/** What a command can ask of the interpreter. `literal` turns TeX's ligatures off. */
export interface TypesetterContext {
  /** Stands after the command's name. */
  readonly cursor: Cursor;
  run(source: string, literal?: boolean): RichText;
  /** The next argument, protected from changes of case. */
  argument(literal?: boolean): RichText;
  math(formula: string): RichText;
  /** Takes back the space before the command. */
  unskip(): void;
}

/** Reads the arguments of a command such as `\emph`, and gives the text that it stands for. */
export type Typesetter = (context: TypesetterContext) => string | RichText;

/** Builds a table from rows of space-separated names and the command that they share. */
export function commandTable(
  rows: readonly (readonly [names: string, command: Typesetter])[],
): Map<string, Typesetter> {
  return new Map(rows.flatMap(([names, command]) => names.split(/\s+/).map((name) => [name, command] as const)));
}
