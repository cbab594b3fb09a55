import { statOf } from '../../platform/node/disk.js';
import { Arguments, usageError } from '../flags.js';
import { help } from '../subcommand.js';
import { RETAG_FLAGS, type RetagArguments } from './flags.js';
import { retagOne } from './one.js';

export async function retagCommand(words: readonly string[]): Promise<number> {
  const args: RetagArguments = new Arguments(words, RETAG_FLAGS);
  if (args.has('help'))
    return help(
      "bibtag retag makes a list of the references in another program's tagged PDF, tags their fields, and links addresses and citations.",
      [
        'retag thesis.pdf --report report.html',
        'retag thesis.pdf --bib refs.bib -o thesis-tagged.pdf',
        'retag untagged.pdf --autotag',
        'retag theses --out-dir tagged --report tagged/index.html',
      ],
      RETAG_FLAGS,
    );
  if (args.has('fields-only') && !args.has('bib'))
    throw usageError('name the entries, as in "bibtag retag thesis.pdf --bib refs.bib"');
  for (const flag of ['autotag-timeout', 'title'] as const)
    if (args.has(flag) && !args.has('autotag')) throw usageError(`--${flag} needs --autotag`);
  if (args.integer('autotag-timeout') === 0) throw usageError('--autotag-timeout cannot be 0; give 1 or more');
  if (args.integer('jobs') === 0) throw usageError('--jobs cannot be 0; give 1 or more');
  if (args.positionals.length === 0) throw usageError('name one PDF file, as in "bibtag retag paper.pdf"');
  const isSeveral = args.positionals.length > 1 || args.positionals.some((path) => statOf(path)?.isDirectory());
  if (isSeveral && args.has('title')) throw usageError('--title cannot serve several PDFs');
  return isSeveral || args.has('out-dir') ? (await import('./several.js')).retagSeveral(args) : retagOne(args);
}
