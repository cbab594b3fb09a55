// The PDFs that a command line means, and the sources of each.
import { readdirSync, type Dirent } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileError, statOf } from '../../platform/node/disk.js';
import { inputAmong } from '../files.js';
import { JOURNAL } from './journal.js';

export interface FoundPdf {
  readonly path: string;
  /** Its path below the folder that was named, or else its own name, without `.pdf`. */
  readonly stem: string;
}

const ENDING = /\.pdf$/i;

/** The endings of a PDF's own sources. A `.json` or `.txt` file beside a deposit is more often about it, or its whole text. */
const SOURCE_ENDINGS = ['.bib', '.ris', '.docx', '.tex'];

/** `onError` hears of each folder that cannot be read. */
export function findPdfs(
  paths: readonly string[],
  outDir: string | undefined,
  onError: (folder: string, error: unknown) => void,
): FoundPdf[] {
  const entriesOf = (folder: string): Dirent[] => {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      onError(folder, fileError('read', folder, error));
      return [];
    }
  };
  const holdsResults = (folder: string): boolean =>
    Boolean(statOf(join(folder, JOURNAL)) ?? (outDir !== undefined && inputAmong([folder], [outDir])));
  // A link to a folder is not followed, since it may lead in a circle.
  const below = (root: string, way: string): FoundPdf[] =>
    entriesOf(join(root, way)).flatMap((entry) => {
      const path = join(root, way, entry.name);
      if (entry.name.startsWith('.')) return [];
      if (entry.isDirectory()) return holdsResults(path) ? [] : below(root, join(way, entry.name));
      return ENDING.test(entry.name) ? [{ path, stem: join(way, entry.name.replace(ENDING, '')) }] : [];
    });
  const found = paths.flatMap((path) =>
    statOf(path)?.isDirectory() ? below(path, '') : [{ path, stem: basename(path).replace(ENDING, '') }],
  );
  const firstByPath = new Map<string, FoundPdf>();
  for (const pdf of found) if (!firstByPath.has(resolve(pdf.path))) firstByPath.set(resolve(pdf.path), pdf);
  return [...firstByPath.values()];
}

/** A file that `--bib` names serves every PDF. In a folder that it names, `thesis.pdf` takes `thesis.bib` or `thesis.docx`. */
export function sourcesOf({ stem }: FoundPdf, named: readonly string[]): string[] {
  return named.flatMap((path) =>
    statOf(path)?.isDirectory()
      ? SOURCE_ENDINGS.map((ending) => join(path, stem + ending)).filter((source) => statOf(source)?.isFile())
      : [path],
  );
}
