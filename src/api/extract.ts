import { writeBib } from '../formats/bib/write.js';
import type { Document } from '../model/document/document.js';
import { damagedError, describeDamage } from '../pdf/read/errors.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, quoted, Report, type Diagnostic } from '../support/diagnostics.js';
import { whenLoaded } from '../support/loading.js';
import { counted } from '../support/words.js';
import { Extraction } from '../tagging/extraction.js';
import { tagsOfDocument, type Tag } from '../tagging/tag.js';
import { describeUntagged, untaggedReferences } from '../reading/segment/untagged.js';
import { ENTRY_FORMATS, exportEntries, type EntryFormat } from './entry-formats.js';
import { read } from './read.js';

export interface ExtractOptions {
  /** By default `bib`. */
  readonly format?: EntryFormat;
}

export interface ExtractResult {
  /** The content of a `.bib`, CSL-JSON or RIS file. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

const TRY_PARSE = 'bibtag parse reads references from their printed text';

export function checkIsPdf(pdf: unknown): void {
  if (!ArrayBuffer.isView(pdf)) throw new BibtagError('usage', 'give the bytes of a PDF file, as a Uint8Array');
}

async function readPdf(
  pdf: Uint8Array,
  ifUntagged?: string,
): Promise<{ readonly root: Tag; readonly damage?: string }> {
  checkIsPdf(pdf);
  const { readStructure } = await import('../pdf/read/structure.js');
  return whenLoaded(() => readStructure(pdf, ifUntagged));
}

/** The tag tree of any tagged PDF. @throws BibtagError if it is untagged, needs a password or is too damaged to read. */
export async function readTags(pdf: Uint8Array): Promise<Tag> {
  return (await readPdf(pdf)).root;
}

/** Rebuilds a bibliography from the tags of a PDF. */
export async function extract(pdf: Uint8Array, { format = 'bib' }: ExtractOptions = {}): Promise<ExtractResult> {
  checkChoice('the format', format, ENTRY_FORMATS);
  const report = new Report();
  const extraction = new Extraction(report);
  const { root, damage } = await readPdf(pdf, `the PDF has no tags; ${TRY_PARSE}`);
  extraction.add(root);
  const { records } = extraction;
  const bib = writeBib(records);
  if (damage && !bib) throw damagedError(damage);
  if (!bib && report.diagnostics.length > 0)
    throw new BibtagError('input', 'the PDF has tags for references, but their text is not on its pages');
  if (!bib)
    throw new BibtagError('input', `the PDF has tags, but none for references (BibEntry or Bib-*); ${TRY_PARSE}`);
  const untagged = untaggedReferences(root);
  if (untagged.length > 0) report.warn({}, `${describeUntagged(untagged)}; ${TRY_PARSE}`);
  const parsed = records.filter(({ comment }) => comment).map(({ key }) => key);
  if (parsed.length > 0) {
    const which = format === 'bib' ? 'a comment marks each' : `they are ${quoted(parsed.join(', '))}`;
    const entries = counted(parsed.length, 'entry has', 'entries have');
    report.warn({}, `${entries} fields that were parsed from the printed text, and may be wrong; ${which}`);
  }
  if (bib.includes('\ufffd'))
    report.warn({}, 'a font does not say what text some of its glyphs stand for, so those come back as U+FFFD');
  if (damage) report.warn({}, `${describeDamage(damage)}, so entries may be missing or incomplete`);
  if (format === 'bib') return { text: bib, diagnostics: report.diagnostics };
  return whenLoaded(() => {
    const writing = new Report();
    const text = exportEntries(
      read(bib).databases.flatMap(({ entries }) => entries),
      format,
      writing,
    );
    return { text, diagnostics: [...report.diagnostics, ...writing.diagnostics] };
  });
}

/** What `extract` would get from a document's PDF. */
export function printedEntries(document: Document): string {
  const extraction = new Extraction(new Report());
  extraction.add({ type: 'Document', children: [tagsOfDocument(document)] }, true);
  return writeBib(extraction.records);
}
