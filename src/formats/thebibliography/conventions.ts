// What a LaTeX document and its packages settle for a `thebibliography`.
import type { Citing } from '../../model/bib/formatted.js';

export interface Conventions {
  /** Without a `mode`, the items' labels decide. */
  readonly citing?: Partial<Citing>;
  /** No package takes labels apart, so LaTeX prints one such as `[Ash et al., 2021]` as it is. */
  readonly printsAnyLabel?: boolean;
  /** What stands around a label, or `false` if the list shows none. By default, square brackets. */
  readonly aroundLabel?: readonly [before: string, after: string] | false;
  /** What the styles of the harvard package print between two names. By default, an ampersand. */
  readonly harvardAnd?: string;
  /** babel's name for the language, if babel is loaded. */
  readonly language?: string;
  /** Whether `\enquote` gives the language's quotation marks. */
  readonly hasCsquotes?: boolean;
  /** Gives the text of a file that the list takes in with `\input`. */
  readonly input?: (name: string) => string | undefined;
}

/** natbib's defaults. */
export function citingIn(mode: Citing['mode'], given: Partial<Citing> = {}): Citing {
  const isByYear = mode === 'authoryear';
  return {
    brackets: isByYear ? ['(', ')'] : ['[', ']'],
    betweenWorks: isByYear ? ';' : ',',
    afterNames: ',',
    betweenYears: ',',
    beforeNote: ', ',
    sorts: false,
    compresses: false,
    ...given,
    mode,
  };
}
