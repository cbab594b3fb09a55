/** Bounds far above real use, which keep a hostile or runaway file from exhausting memory or time. */
export const LIMITS = {
  /** Bytes in one input. */
  fileSize: 256 * 1024 * 1024,
  /** Characters in one field, after strings and macros are expanded. */
  fieldSize: 1024 * 1024,
  /** Groups inside groups, and entries that inherit from or relate to entries. */
  nesting: 100,
  /** Macro calls in one field. */
  macroCalls: 10_000,
  /** Characters that strings and macros may add to all the fields of one input together. */
  expansion: 256 * 1024 * 1024,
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
