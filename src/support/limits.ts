import { BibtagError, type Position } from './diagnostics.js';

/** Bounds far above real use, which keep a hostile or runaway file from exhausting memory or time. */
export const LIMITS = {
  /** Bytes in one input. */
  fileSize: 256 * 1024 * 1024,
  /** Characters in one field, after strings and macros are expanded. */
  fieldSize: 1024 * 1024,
  /** Groups inside groups, and entries that inherit from or relate to entries. */
  nesting: 100,
  /** Characters that strings, macros or inheritance may add to a job, beside `expansionFactor` times its size. */
  expansion: 4 * 1024 * 1024,
  expansionFactor: 4,
  /** Members of a set, and related entries that are printed inside one entry. */
  innerEntries: 200,
  /** Characters in one formula. */
  formulaSize: 10_000,
  /** Columns in one table. */
  columns: 200,
  /** Bytes in one image file. */
  imageSize: 64 * 1024 * 1024,
  /** Pixels in one image. */
  pixels: 64_000_000,
  /** Elements in one SVG file, counting each use of a shared one. */
  svgElements: 200_000,
} as const;

/** Thrown when input goes past one of the limits. It costs the entry in which that happens. */
export class LimitError extends Error {}

/** Keeps a small input from growing into a list that takes minutes to set. Going too far stops the job. */
export class Growth {
  #allowed: number = LIMITS.expansion;
  #added = 0;

  /** A larger input may grow by more. */
  allowFor(characters: number): void {
    this.#allowed += characters * LIMITS.expansionFactor;
  }

  /** @throws BibtagError */
  add(characters: number, cause: string, position?: Position): void {
    if ((this.#added += characters) <= this.#allowed) return;
    throw new BibtagError(
      'input',
      `${cause} add more than ${this.#allowed} characters to the entries; use fewer or shorter ones`,
      position,
    );
  }
}

export function tooLarge(file: string | undefined): BibtagError {
  return new BibtagError('input', `the file is larger than ${LIMITS.fileSize / 2 ** 20} MB; split it`, { file });
}
