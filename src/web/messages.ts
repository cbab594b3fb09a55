// What the page and its worker say to each other.
import type { RenderOptions } from '../api/options.js';
import type { Diagnostic } from '../support/diagnostics.js';
import type { Bytes } from '../support/byte-array.js';

/** A file that has been dropped, or text that has been pasted. */
export interface InputFile {
  readonly name: string;
  readonly content: Uint8Array;
}

/** The options that the page has controls for. Without a `style` or a `lang`, the input may choose. */
export interface Choices extends Pick<
  RenderOptions,
  'lang' | 'abbreviations' | 'standard' | 'layout' | 'groupBy' | 'title' | 'annotations' | 'options'
> {
  /** A built-in style, or the name of a `.csl` or `.bst` file among the inputs. */
  readonly style?: string;
}

export interface Request {
  readonly task: 'list' | 'pdf' | 'html' | 'tags' | 'extract' | 'parse' | 'retag';
  readonly files: readonly InputFile[];
  readonly choices: Choices;
}

export interface Outcome {
  /** For a list, a fragment of HTML. Nothing if the job has failed. */
  readonly content?: string | Bytes;
  readonly summary?: string;
  readonly diagnostics: readonly Diagnostic[];
}

export type Answer = { readonly page: number } | Outcome;
