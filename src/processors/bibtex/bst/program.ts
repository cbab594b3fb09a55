// A `.bst` file once it has been parsed. It holds no state, so one program serves any number of runs.
import type { Diagnostic } from '../../../support/diagnostics.js';
import type { Traced } from './traced.js';

export interface Variable {
  readonly kind: 'field' | 'entryInteger' | 'entryString' | 'integer' | 'string';
  readonly name: string;
  /** Its place among the variables of its kind. */
  readonly slot: number;
}

/** A function of the style's, or a block in braces, which has no name. */
export interface Procedure {
  readonly kind: 'procedure';
  readonly name: string;
  readonly body: readonly Instruction[];
}

/** Whatever a name stands for. Calling a variable pushes its value. */
export type Callable = Variable | Procedure | { readonly kind: 'builtIn'; readonly name: string };

export type Instruction =
  | { readonly line: number; readonly calls: Callable; readonly pushes?: undefined }
  | { readonly line: number; readonly calls?: undefined; readonly pushes: number | Traced | Callable };

export type Command =
  | { readonly name: 'execute' | 'iterate' | 'reverse'; readonly line: number; readonly target: Callable }
  | { readonly name: 'sort' };

export interface Program {
  readonly file: string;
  /** The fields that the style declares, after `crossref`. */
  readonly fields: readonly string[];
  /** What the `MACRO` commands define, such as the months. */
  readonly macros: ReadonlyMap<string, string>;
  /** The functions that are defined before `READ`. Those that have the name of an entry type print it. */
  readonly types: ReadonlyMap<string, Procedure>;
  /** What follows `READ`. */
  readonly commands: readonly Command[];
  /** The faults that BibTeX would report and pass over. */
  readonly faults: readonly Diagnostic[];
}

/** The two limits of BibTeX as TeX Live sets them, which styles read as `entry.max$` and `global.max$`. */
export const LONGEST_ENTRY_STRING = 500;
export const LONGEST_GLOBAL_STRING = 200_000;
