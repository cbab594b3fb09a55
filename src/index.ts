export { format, prepare, toDocument, type FormatResult, type PrepareResult } from './api/lists.js';
export type { FormatOptions, ListOptions, PrepareOptions, RenderOptions, StyleOptions } from './api/options.js';
export {
  render,
  streamPdf,
  toPdf,
  typeset,
  writePdf,
  type PdfStream,
  type RenderResult,
  type TypesetResult,
} from './api/pdf.js';
export { listStyles } from './api/settings.js';
export { toText } from './export/text.js';
export { BibtagError, formatDiagnostic, type Diagnostic } from './model/diagnostics.js';
export type * from './model/document.js';
export type { Bibliography, Database, Entry, FieldValue } from './model/entry.js';
export type { RichText } from './model/rich-text.js';
export type { PdfOptions } from './pdf/document.js';
export { readCitedKeys } from './read/citations.js';
export { read, type ReadOptions, type ReadResult, type Source, type Sources } from './read/read.js';
export type { FontSource } from './typeset/fonts.js';
export type { Layout } from './typeset/page.js';
export type { TypesetOptions } from './typeset/typeset.js';
