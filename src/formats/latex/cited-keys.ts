import { BibtagError, type Diagnostic } from '../../support/diagnostics.js';
import type { Resolver } from '../../support/resolver.js';
import { nonBlank } from '../../support/words.js';
import { decode } from '../decode.js';
import type { Source } from '../read.js';
import { withAuxInputs } from './aux-file.js';
import { readControlFile } from './control-file.js';

export interface CitedKeysOptions {
  /** Gives the `.aux` file of a chapter, by its path from the folder of the main one. */
  readonly resolve?: Resolver;
  /** Hears of such a file that is missing. Without it, that is an error. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

const AUX_CITATION = /\\(?:citation|abx@aux@cite(?:\{\d+\}(?=\{))?)\{([^{}]*)\}/g;

function listsInAuxFile(text: string, file: string | undefined, { resolve, onWarning }: CitedKeysOptions): string[] {
  const whole = withAuxInputs(text, (name) => {
    const content = /^[/\\]|(?:^|[/\\])\.\.[/\\]/.test(name) ? undefined : resolve?.(name);
    if (content) return decode(content, name);
    const advice = resolve ? 'give that file too, or run LaTeX on the whole document' : 'give the option resolve';
    const message = `the file takes in ${name}, which is not found, so the citations there are missing; ${advice}`;
    if (!onWarning) throw new BibtagError('input', message, { file });
    onWarning({ severity: 'warning', file, message });
    return '';
  });
  return [...whole.matchAll(AUX_CITATION)].map(([, keys = '']) => keys);
}

/** The keys that a LaTeX document cites, in order, from its `.aux` or `.bcf` file. `*` stands for all. @throws BibtagError */
export function readCitedKeys({ name, content }: Source, options: CitedKeysOptions = {}): string[] {
  const text = decode(content, name);
  const lists = text.includes('<bcf:')
    ? readControlFile({ name, content: text }).keys
    : listsInAuxFile(text, name, options);
  const keys = nonBlank(lists.flatMap((list) => list.split(','))).filter((key) => key !== 'biblatex-control');
  if (keys.length === 0)
    throw new BibtagError('input', 'the file records no citations; run LaTeX on the document first', { file: name });
  return [...new Set(keys)];
}
