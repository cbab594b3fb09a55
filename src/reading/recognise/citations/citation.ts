// What the search for citations is given, and what it gives back.
import type { Entry } from '../../../model/bib/entry.js';
import type { Range } from '../../text/printed-text.js';
import type { Prose } from './prose.js';

/** A reference in a list. */
export interface ListedWork {
  /** As it is printed: "[3]", "3." or "[Ash04]". */
  readonly label?: string;
  /** What is printed after the label, on one line. */
  readonly text: string;
  /** Its fields may be parsed, and so be wrong or missing. */
  readonly entry?: Entry;
  /** The index of the first running text after it. Where each chapter has a list, that tells which one a citation means. */
  readonly position: number;
}

/** Its range is what is to be the link: the "3" of "[3, 5]", or "Ash et al. (2004)". Works are given by their indices. */
export interface Citation extends Range {
  /** One if the citation is sure, none if it has no entry, and several if it is ambiguous. */
  readonly works: readonly number[];
  /** The works between this end of a range and the one before: 3 for the "4" of "[2–4]". */
  readonly implied?: readonly number[];
}

/** A citation with the text that it is in. */
export interface Found extends Citation {
  readonly prose: Prose;
}

export function numberOf({ label = '' }: ListedWork): number | undefined {
  const digits = /^[^\p{L}\d]*(\d{1,4})[^\p{L}\d]*$/u.exec(label)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
