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
  /** A built-in style, or the name of a `.csl` file among the inputs. */
  readonly style?: string;
}

export interface Job {
  readonly task: 'list' | 'pdf' | 'html' | 'tags' | 'extract' | 'retag';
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

export type FileKind = 'pdf' | 'csl' | 'markdown' | 'latex' | 'citations' | 'resource' | 'entries';

const BY_NAME: readonly (readonly [RegExp, FileKind])[] = [
  [/\.pdf$/i, 'pdf'],
  [/\.csl$/i, 'csl'],
  [/\.(?:md|markdown|qmd|rmd)$/i, 'markdown'],
  [/\.(?:tex|ltx)$/i, 'latex'],
  [/\.(?:aux|bcf)$/i, 'citations'],
  [/\.(?:png|jpe?g|svg|[bcdl]bx|sty|cls|cfg|def)$/i, 'resource'],
];
const BY_CONTENT: readonly (readonly [RegExp, FileKind])[] = [
  [/^%PDF-/, 'pdf'],
  [/^\s*(?:<[?!][^]*?>\s*)*<style\s/, 'csl'],
  [/^[^%\n]*\\documentclass/m, 'latex'],
  // Front matter with text after it, or a heading that is no comment of YAML's or BibTeX's.
  [/^\s*(?:---\n[^]*?\n(?:---|\.\.\.)\n\s*\S|#+ .*\n+(?![\s#@%-]|\w+:))/, 'markdown'],
];

export function kindOf({ name, content }: InputFile): FileKind {
  const start = name.includes('.') ? '' : new TextDecoder().decode(content.subarray(0, 20_000));
  return (
    (BY_NAME.find(([pattern]) => pattern.test(name)) ?? BY_CONTENT.find(([pattern]) => pattern.test(start)))?.[1] ??
    'entries'
  );
}
