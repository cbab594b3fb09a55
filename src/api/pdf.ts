import type { Sources } from '../formats/read.js';
import type { Layout } from '../layout/page/page.js';
import type { TypesetOptions } from '../layout/typeset.js';
import { typesetDocument } from '../layout/typeset.js';
import type { Document } from '../model/document/document.js';
import { writePdfChunks, type PdfOptions } from '../pdf/document.js';
import { concat } from '../support/bytes.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import { whenLoaded } from '../support/platform.js';
import { printedEntries } from './extract.js';
import { translateFormulas } from './formula-speech.js';
import { toDocument } from './lists.js';
import type { OutputOptions } from './options.js';
import { type RenderOptions } from './options.js';

export interface TypesetResult {
  readonly layout: Layout;
  readonly diagnostics: readonly Diagnostic[];
}

export interface RenderResult {
  readonly pdf: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

export interface PdfStream extends AsyncIterable<Uint8Array> {
  /** Complete once the last bytes have been read. */
  readonly diagnostics: readonly Diagnostic[];
}

function checkPdfOptions({ standard, date }: PdfOptions): void {
  checkChoice('the standard', standard, ['ua-1', 'ua-2']);
  const year = date?.getUTCFullYear() ?? 0;
  if (!(year >= 0 && year <= 9999))
    throw new BibtagError('usage', 'the date is not valid; give one such as 2026-05-26');
}

async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return concat(all);
}

/** Breaks a document into lines and pages. */
export function typeset(document: Document, options: TypesetOptions = {}): TypesetResult {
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
  const report = new Report();
  const layout = typesetDocument(document, options, report);
  const attachment = options.attachSource ? printedEntries(document) : undefined;
  return {
    async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
      const translated = await translateFormulas(document);
      const own = translated === document ? layout : typesetDocument(translated, options, report);
      yield* writePdfChunks(own, { ...options, attachment }, report);
    },
    get diagnostics(): Diagnostic[] {
      return report.diagnostics;
    },
  };
}

/** Typesets a document as a tagged PDF. */
export async function toPdf(document: Document, options: OutputOptions = {}): Promise<RenderResult> {
  return whenLoaded(async () => {
    const stream = streamPdf(document, options);
    return { pdf: await collect(stream), diagnostics: stream.diagnostics };
  });
}

/** The whole way: from the text or bytes of a bibliography to a tagged PDF of its reference list. */
export async function render(sources: Sources, options: RenderOptions = {}): Promise<RenderResult> {
  checkPdfOptions(options);
  const { document, diagnostics } = await whenLoaded(() => toDocument(sources, options));
  const result = await toPdf(document, options);
  return { pdf: result.pdf, diagnostics: [...diagnostics, ...result.diagnostics] };
}
