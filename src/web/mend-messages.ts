// What the task "Mend a PDF" and its worker say to each other. The worker keeps nothing from one request to the next.
import type { RetagEdit } from '../retag/edits/edit.js';
import type { RetagReport } from '../retag/report/report.js';
import type { Bytes } from '../support/byte-array.js';
import type { Diagnostic } from '../support/diagnostics.js';
import type { InputFile } from './messages.js';

export interface MendChoices {
  readonly lang?: string;
  readonly abbreviations?: 'spoken';
}

/** All that a mended file is made of, beside the original. */
export interface Recipe {
  readonly sources: readonly InputFile[];
  readonly choices: MendChoices;
  readonly edits: readonly RetagEdit[];
}

export interface Mended {
  readonly pdf: Bytes;
  readonly report: RetagReport;
  /** What is wrong in the sources. What concerns the PDF is in the report. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Untagged {
  readonly lack: string;
  readonly advice: string;
}

export interface Product {
  readonly content: Bytes;
  readonly diagnostics: readonly Diagnostic[];
}

export interface MendJobs {
  /** For each file, why it is no source, or nothing if it is one. */
  readonly sift: (files: readonly InputFile[]) => Promise<(string | undefined)[]>;
  readonly retag: (given: { readonly pdf: InputFile } & Recipe) => Promise<Mended | Untagged>;
  readonly report: (given: { readonly report: RetagReport; readonly name: string }) => Promise<Product>;
  readonly extract: (mended: Uint8Array) => Promise<Product>;
  readonly tags: (mended: Uint8Array) => Promise<string>;
  /** The printed list of a PDF that cannot be retagged. */
  readonly list: (given: {
    readonly pdf: InputFile;
    readonly to: 'fragment' | 'html' | 'pdf' | 'bib';
    readonly fonts?: readonly InputFile[];
  }) => Promise<Product>;
}

export type JobName = keyof MendJobs;
export type Given<Name extends JobName> = Parameters<MendJobs[Name]>[0];
export type Made<Name extends JobName> = Awaited<ReturnType<MendJobs[Name]>>;

export interface MendRequest {
  readonly name: JobName;
  readonly given: unknown;
}

export type MendAnswer = { readonly made: unknown } | { readonly failure: string };
