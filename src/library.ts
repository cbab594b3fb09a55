// What the library exports on every platform.
export { openJob, type Job, type JobOptions, type JobResult } from './job/job.js';
export type { FileKind } from './job/files.js';
export { compose } from './api/compose.js';
export { extract, readTags, type ExtractOptions, type ExtractResult } from './api/extract.js';
export { translateFormulas } from './api/formula-speech.js';
export {
  format,
  prepare,
  toBbl,
  toDocument,
  type BblResult,
  type FormatResult,
  type PrepareResult,
} from './api/lists.js';
export { loadBiblatexStyle, type BiblatexStyleOptions } from './api/biblatex-style.js';
export { loadBibtexStyle, type BibtexStyleOptions } from './api/bibtex-style.js';
export { latexToDocument, type LatexOptions } from './api/latex.js';
export type { TexResolver } from './support/resolver.js';
export { readMarkdown } from './api/markdown.js';
export type {
  FormatOptions,
  ListOptions,
  OutputOptions,
  PrepareOptions,
  ReadOptions,
  RenderOptions,
  StyleOptions,
} from './api/options.js';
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
export { parse, type ParseOptions, type ParseResult, type ReferenceSpans } from './api/parse.js';
export { read } from './api/read.js';
export { retag, type RetagOptions, type RetagResult, type Tagger } from './api/retag.js';
export type { RetagSummary } from './retag/result.js';
export { reportToHtml, type ReportHtmlOptions } from './retag/report/html.js';
export type * from './retag/report/report.js';
export { listLanguages } from './api/locales.js';
export { listStyles } from './api/styles.js';
export type { CslStyle } from './processors/csl/style.js';
export { toHtml, toJson, toText, type HtmlOptions } from './output/index.js';
export { describeTags, speakTags } from './tagging/describe.js';
export type { Tag } from './tagging/tag.js';
export type { Bytes } from './support/byte-array.js';
export { whenLoaded } from './support/loading.js';
export type { FileFinder, Resolver } from './support/resolver.js';
export type { MarkdownResult } from './documents/markdown/markdown.js';
export { BibtagError, formatDiagnostic, type Diagnostic } from './support/diagnostics.js';
export type {
  Block,
  Body,
  Cell,
  Document,
  EntryHead,
  EntrySpan,
  FieldSegment,
  FieldSpan,
  Font,
  Formula,
  Graphic,
  Heading,
  Inline,
  Label,
  Link,
  List,
  ListItem,
  Note,
  PageReferences,
  Paragraph,
  /** @deprecated Use `FieldSegment`. */
  FieldSegment as Piece,
  Rule,
  Section,
  Span,
  Table,
  TableRow,
  Text,
  Values,
} from './model/document/document.js';
export type { Bibliography, Database, Entry, FieldValue } from './model/bib/entry.js';
export type { Drawing, GraphicMode, Image, Transform } from './model/document/graphic.js';
export type * from './model/document/manuscript.js';
export type { RichText } from './model/text/rich-text.js';
export type { PdfOptions } from './pdf/document.js';
export { readCitedKeys, type CitedKeysOptions } from './formats/latex/cited-keys.js';
export type { ReadResult, Source, Sources } from './formats/read.js';
export type { Layout } from './layout/page/page.js';
export type { TypesetOptions } from './layout/typeset.js';
export type { RetagEdit } from './retag/edits/edit.js';
