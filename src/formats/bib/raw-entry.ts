import type { BibtexRecord } from '../../model/bib/entry.js';
import type { Position } from '../../support/diagnostics.js';

/** An entry in the terms of a `.bib` file, before its values have a meaning. Names are in lower case. */
export interface RawEntry {
  readonly type: string;
  /** Empty if the source gives none. */
  readonly key: string;
  /** TeX source, with strings expanded. */
  readonly fields: Map<string, string>;
  /** The same as BibTeX has it, with a `.bst` style's own months. */
  readonly bibtex?: BibtexRecord;
  readonly position: Position;
}

/** Rewrites an entry, drops it, or adds others to it. */
export type Sourcemap = (entry: RawEntry) => RawEntry[];
