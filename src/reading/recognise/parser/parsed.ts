// What the parser says of a printed reference.
import type { Range } from '../../text/printed-text.js';
import { LABELS } from './labels.js';

/** biblatex's names. `labelnumber` is a label that is part of the text, and `note` what fits no other field. */
export const PARSED_FIELDS = [...LABELS, 'url', 'doi', 'eprint', 'isbn', 'issn'] as const;

export type ParsedFieldName = (typeof PARSED_FIELDS)[number];

/** The range has the value alone: no "In", "pp." or "(Eds.)", no quotation marks around it, and no mark that only ends it. */
export interface ParsedField extends Range {
  readonly name: ParsedFieldName;
  /** From 0 to 1. */
  readonly confidence: number;
}

export interface ParsedReference {
  /** In the order of the text. No two overlap. */
  readonly fields: readonly ParsedField[];
  /** The fields that are too doubtful to be used. */
  readonly unsure: readonly ParsedField[];
}
