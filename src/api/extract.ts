import { writeBib } from '../formats/bib/write.js';
import { toCslItem } from '../formats/csl/write.js';
import type { Document } from '../model/document/document.js';
import { damagedError, describeDamage } from '../pdf/read/errors.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../support/diagnostics.js';
import { whenLoaded } from '../support/loading.js';
import { Extraction } from '../tagging/extraction.js';
import { tagsOfDocument, type Tag } from '../tagging/tag.js';
import { describeUntagged, untaggedReferences } from '../reading/segment/untagged.js';
import { read } from './read.js';
import { resolveSettings } from './settings.js';

export interface ExtractOptions {
  /** By default `bib`. */
  readonly format?: 'bib' | 'csl-json';
}

export interface ExtractResult {
  /** The content of a `.bib` or CSL-JSON file. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

export function checkIsPdf(pdf: unknown): void {
  if (!ArrayBuffer.isView(pdf)) throw new BibtagError('usage', 'give the bytes of a PDF file, as a Uint8Array');
}

async function readPdf(pdf: Uint8Array): Promise<{ readonly root: Tag; readonly damage?: string }> {
  checkIsPdf(pdf);
  const { readStructure } = await import('../pdf/read/structure.js');
  return whenLoaded(() => readStructure(pdf));
}

/** The tag tree of any tagged PDF. @throws BibtagError if it is untagged, needs a password or is too damaged to read. */
export async function readTags(pdf: Uint8Array): Promise<Tag> {
  return (await readPdf(pdf)).root;
}

function toCslJson(bib: string): string {
  const { strings } = resolveSettings({});
  const entries = read(bib)
    .databases.flatMap((database) => database.entries)
    .filter(({ type, options }) => type !== 'set' && !options?.skipbib);
  const items = entries.map((entry) => toCslItem(entry, { term: (key) => strings.get(key)?.long }).item);
  return `${JSON.stringify(items, undefined, 2)}\n`;
}

/** Rebuilds a bibliography from the tags of a PDF. */
export async function extract(pdf: Uint8Array, { format = 'bib' }: ExtractOptions = {}): Promise<ExtractResult> {
  checkChoice('the format', format, ['bib', 'csl-json']);
  const report = new Report();
  const extraction = new Extraction(report);
  const { root, damage } = await readPdf(pdf);
  extraction.add(root);
  const bib = writeBib(extraction.records);
  if (damage && !bib) throw damagedError(damage);
  if (!bib && report.diagnostics.length > 0)
    throw new BibtagError('input', 'the PDF has tags for references, but their text is not on its pages');
  if (!bib) throw new BibtagError('input', 'the PDF has tags, but none for references (BibEntry or Bib-*)');
  const untagged = untaggedReferences(root);
  if (untagged.length > 0) report.warn({}, describeUntagged(untagged));
  if (bib.includes('\ufffd'))
    report.warn({}, 'a font does not say what text some of its glyphs stand for, so those come back as U+FFFD');
  if (damage) report.warn({}, `${describeDamage(damage)}, so entries may be missing or incomplete`);
  return { text: format === 'bib' ? bib : await whenLoaded(() => toCslJson(bib)), diagnostics: report.diagnostics };
}

/** What `extract` would get from a document's PDF. */
export function printedEntries(document: Document): string {
  const extraction = new Extraction(new Report());
  extraction.add({ type: 'Document', children: [tagsOfDocument(document)] }, true);
  return writeBib(extraction.records);
}
