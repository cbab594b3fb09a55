import type { Sources } from '../formats/read.js';
import type { Layout } from '../layout/page/page.js';
import { typesetDocument, type TypesetOptions } from '../layout/typeset.js';
import type { Document } from '../model/document/document.js';
import { writePdfChunks, type PdfOptions } from '../pdf/document.js';
import { collect } from '../support/bytes.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import type { Bytes } from '../support/byte-array.js';
import { ifLoaded, streamWhenLoaded, whenLoaded } from '../support/loading.js';
import { checkOptions } from './check-options.js';
import { printedEntries } from './extract.js';
import { translateFormulas } from './formula-speech.js';
import { toDocument } from './lists.js';
import type { OutputOptions, RenderOptions } from './options.js';

export interface TypesetResult {
  readonly layout: Layout;
  readonly diagnostics: readonly Diagnostic[];
}

export interface RenderResult {
  readonly pdf: Bytes;
  readonly diagnostics: readonly Diagnostic[];
}

export interface PdfStream extends AsyncIterable<Bytes> {
  /** Complete once the last bytes have been read. */
  readonly diagnostics: readonly Diagnostic[];
}

function checkPdfOptions(options: PdfOptions): void {
  checkOptions(options);
  const { standard, date } = options;
  checkChoice('the standard', standard, ['ua-1', 'ua-2']);
  const year = date?.getUTCFullYear() ?? 0;
  if (!(year >= 0 && year <= 9999))
    throw new BibtagError('usage', 'the date is not valid; give one such as 2026-05-26');
}

/** Breaks a document into lines and pages. */
export function typeset(document: Document, options: TypesetOptions = {}): TypesetResult {
  checkOptions(options);
  const report = new Report();
  const layout = typesetDocument(document, options, report);
  return { layout: { ...layout, pages: [...layout.pages] }, diagnostics: report.diagnostics };
}

/** Writes pages as a tagged PDF. */
export async function writePdf(layout: Layout, options: PdfOptions = {}): Promise<RenderResult> {
  checkPdfOptions(options);
  return whenLoaded(async () => {
    const report = new Report();
    return { pdf: await collect(writePdfChunks(layout, options, report)), diagnostics: report.diagnostics };
  });
}

/** Typesets a document and gives its PDF piece by piece, holding only a few pages at a time. */
export function streamPdf(document: Document, options: OutputOptions = {}): PdfStream {
  checkPdfOptions(options);
  let report = new Report();
  // Wrong options are refused at once. The layout serves the first attempt alone, since another needs a fresh report.
  let first = ifLoaded(() => typesetDocument(document, options, report));
  async function* chunks(): AsyncGenerator<Bytes> {
    const translated = await translateFormulas(document);
    const layout =
      first && translated === document ? first : typesetDocument(translated, options, (report = new Report()));
    first = undefined;
    const attachment = options.attachSource ? printedEntries(document) : undefined;
    yield* writePdfChunks(layout, { ...options, attachment }, report) as AsyncGenerator<Bytes>;
  }
  return {
    [Symbol.asyncIterator]: () => streamWhenLoaded(chunks),
    get diagnostics(): Diagnostic[] {
      return report.diagnostics;
    },
  };
}

/** Typesets a document as a tagged PDF. */
export async function toPdf(document: Document, options: OutputOptions = {}): Promise<RenderResult> {
  const stream = streamPdf(document, options);
  return { pdf: await collect(stream), diagnostics: stream.diagnostics };
}

/** The whole way: from the text or bytes of a bibliography to a tagged PDF of its reference list. */
export async function render(sources: Sources, options: RenderOptions = {}): Promise<RenderResult> {
  checkPdfOptions(options);
  const { document, diagnostics } = await whenLoaded(() => toDocument(sources, options));
  const result = await toPdf(document, options);
  return { pdf: result.pdf, diagnostics: [...diagnostics, ...result.diagnostics] };
}
