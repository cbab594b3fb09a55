// What the commands that read a PDF share.
import type { JobFile } from '../job/files.js';
import { BibtagError } from '../support/diagnostics.js';
import { checkIsNoInput, print, readInput } from './files.js';
import { describeFlags, usageError, type FlagGroups } from './flags.js';

export function help(summary: string, examples: readonly string[], flags: FlagGroups<string>): Promise<number> {
  const lines = examples.map((example) => `  bibtag ${example}\n`).join('');
  return print(`${summary}\n\nExamples:\n${lines}\n${describeFlags(flags)}`);
}

/** Runs an action on the one PDF that a command is given, and names that in its errors. */
export async function onPdf<Result>(
  command: string,
  [path, second]: readonly string[],
  output: string | undefined,
  action: (pdf: JobFile & { readonly content: Uint8Array }) => Promise<Result>,
): Promise<Result> {
  if (path === undefined || second !== undefined)
    throw usageError(`name one PDF file, as in "bibtag ${command} paper.pdf"`);
  if (output !== undefined) checkIsNoInput(output, [path]);
  const { name, content } = await readInput(path);
  try {
    return await action({ name, content, kind: 'pdf' });
  } catch (error) {
    if (!(error instanceof BibtagError)) throw error;
    throw new BibtagError(error.kind, error.message, { file: name, ...error.position });
  }
}
