// What has been done in an output folder, and from what, so that a later run can go on. A line of JSON is added for each
// PDF once all its outputs are in place. A process that is killed can therefore only leave too few lines, or half of one.
import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileError, readFile, statOf } from '../../platform/node/disk.js';
import type { Tally } from '../../retag/report/findings.js';
import { attempt } from '../../support/attempt.js';
import { fromUtf8 } from '../../support/bytes.js';
import type { Diagnostic } from '../../support/diagnostics.js';
import { writeOutput } from '../files.js';

export const JOURNAL = '.bibtag-retag.jsonl';

/** Paths start from the output folder, so that the command may be run from anywhere. */
export interface JournalEntry {
  /** The path of the outputs, without their endings. */
  readonly name: string;
  readonly input: string;
  readonly inputDigest: string;
  /** The digest of the settings and of bibtag's version. */
  readonly recipe: string;
  /** The digest of each source. A file that was looked for and is missing has an empty one. */
  readonly read: Readonly<Record<string, string>>;
  /** The digest of each output, by its ending. */
  readonly written: Readonly<Partial<Record<string, string>>>;
  readonly counts: Tally;
  readonly warnings: readonly Diagnostic[];
}

const TYPES = {
  name: 'string',
  input: 'string',
  read: 'object',
  written: 'object',
  counts: 'object',
  warnings: 'object',
};

export const digestOf = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');

export function digestOfFile(path: string): string {
  return (statOf(path)?.isFile() && attempt(() => digestOf(readFile(path)))) || '';
}

function isEntry(value: unknown): value is JournalEntry {
  const members = (value ?? {}) as Record<string, unknown>;
  return Object.entries(TYPES).every(([key, type]) => members[key] && typeof members[key] === type);
}

const lineOf = (entry: JournalEntry): string => `${JSON.stringify(entry)}\n`;

/** The last entry for each name. */
export function readJournal(folder: string): JournalEntry[] {
  const path = join(folder, JOURNAL);
  const lines = statOf(path) ? fromUtf8(readFile(path)).split('\n') : [];
  const entries = lines.map((line) => attempt((): unknown => JSON.parse(line))).filter(isEntry);
  return [...new Map(entries.map((entry) => [entry.name, entry])).values()];
}

/** Writes the journal anew, without the lines that are out of date or torn. */
export function startJournal(folder: string, entries: readonly JournalEntry[]): Promise<void> {
  return writeOutput(join(folder, JOURNAL), entries.map(lineOf));
}

export function addToJournal(folder: string, entry: JournalEntry): void {
  const path = join(folder, JOURNAL);
  try {
    appendFileSync(path, lineOf(entry));
  } catch (error) {
    throw fileError('write', path, error);
  }
}
