// The names of the outputs. No two inputs get the same, and an input keeps its name from run to run.
import { join, relative } from 'node:path';
import { statOf } from '../../platform/node/disk.js';
import type { FoundPdf } from './find-files.js';
import { digestOfFile, type JournalEntry } from './journal.js';

export const ENDINGS = { pdf: '.pdf', html: '.report.html', json: '.report.json' } as const;

export interface NamedPdf extends FoundPdf {
  /** The path of its outputs within their folder, without their endings. */
  readonly name: string;
  /** What an earlier run has written under that name. */
  readonly earlier?: JournalEntry;
}

/** On macOS and Windows, names that differ only in case or in the encoding of an accent are one file. */
export const keyOf = (name: string): string => name.normalize().toLowerCase();

/** `a/thesis.pdf` and `b/thesis.pdf` become `thesis` and `thesis-2`, also if they come in different runs. */
export function nameOutputs(pdfs: readonly FoundPdf[], folder: string, journal: readonly JournalEntry[]): NamedPdf[] {
  const byName = new Map(journal.map((entry) => [keyOf(entry.name), entry]));
  const byInput = new Map(journal.map((entry) => [entry.input, entry]));
  const names = new Map<FoundPdf, string>();
  const taken = new Set<string>();

  const isAnothersResult = (name: string, { path }: FoundPdf): boolean => {
    const earlier = byName.get(keyOf(name));
    if (!earlier || earlier.input === relative(folder, path)) return false;
    const isThere = Object.values(ENDINGS).some((ending) => statOf(join(folder, earlier.name + ending)));
    const hasMoved = (): boolean => !statOf(join(folder, earlier.input)) && earlier.inputDigest === digestOfFile(path);
    return isThere && !hasMoved();
  };
  const offer = (pdf: FoundPdf, name: string): void => {
    if (names.has(pdf) || taken.has(keyOf(name)) || isAnothersResult(name, pdf)) return;
    names.set(pdf, name);
    taken.add(keyOf(name));
  };

  for (const pdf of pdfs) {
    const name = byInput.get(relative(folder, pdf.path))?.name;
    if (name?.replace(/-\d+$/, '') === pdf.stem) offer(pdf, name);
  }
  // A file that is really called `thesis-2.pdf` comes before one that needs a number.
  for (const pdf of pdfs) offer(pdf, pdf.stem);
  const lastNumbers = new Map<string, number>();
  for (const pdf of pdfs)
    while (!names.has(pdf)) {
      const number = (lastNumbers.get(pdf.stem) ?? 1) + 1;
      lastNumbers.set(pdf.stem, number);
      offer(pdf, `${pdf.stem}-${number}`);
    }
  return pdfs.map((pdf) => {
    const name = names.get(pdf) ?? pdf.stem;
    return { ...pdf, name, earlier: byName.get(keyOf(name)) };
  });
}
