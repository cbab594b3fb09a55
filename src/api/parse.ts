// Reads references from their printed text.
import { sourceOf } from '../formats/bib/write-fields.js';
import { writeBib } from '../formats/bib/write.js';
import { toSource, type Source } from '../formats/read.js';
import { FORMAT_NAMES, formatOf } from '../formats/recognise.js';
import type { Entry } from '../model/bib/entry.js';
import type { ParsedField } from '../reading/recognise/parser/parsed.js';
import { parseLists, type ReadReference } from '../reading/recognise/read-lists.js';
import { fromUtf8, hasPdfHeader } from '../support/bytes.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import { LIMITS, tooLarge } from '../support/limits.js';
import { whenLoaded } from '../support/loading.js';
import { checkOptions } from './check-options.js';
import { exportEntries, PARSE_FORMATS, type EntryFormat } from './entry-formats.js';
import {
  allEntriesOf,
  entriesOfLists,
  holdingsOf,
  isDocument,
  noListError,
  reportDoubts,
  searchPdf,
  type SearchedSource,
} from './printed-lists.js';

export interface ParseOptions {
  /** By default `bib`. `spans` is a line of JSON for each reference. */
  readonly format?: (typeof PARSE_FORMATS)[number];
  /** Each line of a text is one reference. */
  readonly lines?: boolean;
  /** The language of the list's words, as a BCP 47 tag. By default the one that the file declares. */
  readonly lang?: string;
  /** That of a text that is given as bytes. By default it is detected. */
  readonly encoding?: string;
}

/** A field by its biblatex name, with its text as it is printed. */
export type Span = readonly [name: string, text: string];

/** A reference as it is printed, with what has been recognised in it. */
export interface ReferenceSpans {
  /** With its label. */
  readonly text: string;
  readonly fields: readonly Span[];
  /** For each of the `fields`, from 0 to 1. */
  readonly confidence: readonly number[];
  /** What may be a field, but is too doubtful to be used. */
  readonly unsure: readonly Span[];
  readonly page?: number;
  readonly line?: number;
}

export interface ParseResult {
  /** The content of a file in the format that was asked for. */
  readonly text: string;
  /** Empty if the entries are data that a Word file holds, and were not parsed. */
  readonly references: readonly ReferenceSpans[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A PDF with its lists. Any other source stays as it is. */
export async function searched<Given extends Source>(
  source: Given,
  report: Report,
): Promise<Given | (Given & SearchedSource)> {
  if (typeof source.content === 'string' || !hasPdfHeader(source.content)) return source;
  try {
    return { ...source, printed: await searchPdf(source.content, report) };
  } catch (error) {
    throw error instanceof BibtagError ? new BibtagError(error.kind, error.message, { file: source.name }) : error;
  }
}

function spansOf({ label, text, fields, unsure, page, line }: ReadReference): ReferenceSpans {
  const spanOf = ({ name, start, end }: ParsedField): Span => [name, text.slice(start, end)];
  return {
    text: label ? `${label} ${text}` : text,
    fields: fields.map(spanOf),
    confidence: fields.map(({ confidence }) => Math.round(confidence * 100) / 100),
    unsure: unsure.map(spanOf),
    ...(page ? { page } : line ? { line } : {}),
  };
}

function written(entries: readonly Entry[], format: EntryFormat, report: Report): string {
  if (format !== 'bib') return exportEntries(entries, format, report);
  const fieldsOf = ({ fields }: Entry): Record<string, string> =>
    Object.fromEntries([...fields].flatMap(([name, value]) => Object.entries(sourceOf(name, value))));
  return writeBib(entries.map((entry) => ({ type: entry.type, key: entry.key, fields: fieldsOf(entry) })));
}

/** A bibliography needs no parsing, and would come out of it much the worse. */
function checkIsNoData(source: Source): void {
  const { name, content } = source;
  const start = typeof content === 'string' ? content.slice(0, 20_000) : fromUtf8(content.subarray(0, 20_000));
  const format = isDocument(source) || !start.trim() ? undefined : formatOf(start, name);
  if (format && format !== 'yaml')
    throw new BibtagError(
      'input',
      `this is a ${FORMAT_NAMES[format]} file, which needs no parsing; give it to bibtag as it is`,
      { file: name },
    );
}

async function parseLoaded(
  given: Source,
  { format = 'bib', lines, lang, encoding }: ParseOptions,
): Promise<ParseResult> {
  const report = new Report();
  const source = await searched(given, report);
  const { name } = source;
  if (!lines) checkIsNoData(source);
  const holdings = holdingsOf(source, encoding, report, lines);
  if (holdings.entries.length > 0 && format !== 'spans') {
    const entries = allEntriesOf(holdings, name, report);
    return { text: written(entries, format, report), references: [], diagnostics: report.diagnostics };
  }
  const printed = holdings.printed();
  const lists = parseLists(printed.lists);
  if (lists.length === 0) throw noListError(name);
  reportDoubts(lists, name, report);
  const references = lists.flatMap((list) => list.references.map(spansOf));
  const text =
    format === 'spans'
      ? references.map((reference) => `${JSON.stringify(reference)}\n`).join('')
      : written(entriesOfLists(lists, name, lang ?? printed.lang).flat(), format, report);
  return { text, references, diagnostics: report.diagnostics };
}

/**
 * Reads the references of a text, a Word file or a PDF from their printed text, unless a Word file holds their data.
 * @throws BibtagError if there is no list, or the file cannot be read.
 */
export async function parse(source: string | Uint8Array | Source, options: ParseOptions = {}): Promise<ParseResult> {
  checkOptions(options, { format: ['string'] });
  checkChoice('the format', options.format, PARSE_FORMATS);
  const given = toSource(source);
  if (given.content.length > LIMITS.fileSize) throw tooLarge(given.name);
  return whenLoaded(() => parseLoaded(given, options));
}
