// What the page and its worker say to each other.
import type { RenderOptions } from '../api/options.js';
import type { Diagnostic } from '../support/diagnostics.js';
import type { Bytes } from '../support/byte-array.js';

/** A file that has been dropped, or text that has been pasted. A file from a folder is named by its path. */
export interface InputFile {
  readonly name: string;
  readonly content: Uint8Array;
}

/** The name of the text in the page's box. */
export const PASTED = 'pasted text';

/** The options that the page has controls for. Without a `style` or a `lang`, the input may choose. */
export interface Choices extends Pick<
  RenderOptions,
  'lang' | 'abbreviations' | 'standard' | 'layout' | 'groupBy' | 'title' | 'annotations' | 'options'
> {
  /** A built-in style, or the name of a `.csl` or `.bst` file among the inputs. */
  readonly style?: string;
  /** The name of the paper to print, if there are several. */
  readonly document?: string;
}

/** An entry by its key, or else a line of a file. */
export type Place = Pick<Diagnostic, 'key' | 'file' | 'line'>;

export interface Request {
  readonly task: 'list' | 'pdf' | 'html' | 'excerpt';
  readonly files: readonly InputFile[];
  readonly choices: Choices;
  /** What the excerpt is to show. */
  readonly place?: Place;
}

/** The text of a file, cut around the part that the user is to edit. */
export interface Excerpt {
  readonly file: string;
  readonly before: string;
  readonly text: string;
  readonly after: string;
  /** The name of the `.bib` file that this is the text of, if the file itself has no text to edit. */
  readonly convertedTo?: string;
}

/** The choices that can have no effect on some input, and why. */
export interface IdleChoices {
  readonly names: readonly (keyof Choices)[];
  readonly reason: string;
}

export interface Outcome {
  /** For a list, a fragment of HTML. Nothing if the job has failed. */
  readonly content?: string | Bytes;
  /** What to call a download, without its ending. */
  readonly name?: string;
  readonly excerpt?: Excerpt;
  readonly diagnostics: readonly Diagnostic[];
  /** The names of the files that play no part, each with the reason. */
  readonly setAside?: ReadonlyMap<string, string>;
  readonly idle?: IdleChoices;
}

export type Answer = { readonly page: number } | Outcome;
