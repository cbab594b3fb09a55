import { extname } from 'node:path';
import { extract, readTags } from '../api/extract.js';
import { BibtagError } from '../support/diagnostics.js';
import { describeTags, speakTags } from '../tagging/describe.js';
import { checkIsNoInput, readInput, STANDARD_STREAM, writeOutput } from './files.js';
import { Arguments, describeFlags, usageError, type FlagGroups } from './flags.js';
import { conclude, EXIT, hasFailed, print } from './terminal.js';

const EXTRACT_FLAGS = {
  Options: {
    output: { short: 'o', value: 'FILE', help: 'ends in .bib, or .json for CSL-JSON (default: standard output)' },
    to: { value: 'bib|csl-json', help: 'the format, whatever the name ends in' },
    strict: { help: 'treat any warning as an error, and write nothing then' },
    quiet: { short: 'q', help: 'report errors only' },
    help: { short: 'h', help: 'show this help' },
  },
} as const;

const TAGS_FLAGS = {
  Options: {
    json: { help: 'print the tree as JSON' },
    speak: { help: 'print the text in reading order, with expansions and descriptions applied' },
    output: { short: 'o', value: 'FILE', help: 'default: standard output' },
    help: { short: 'h', help: 'show this help' },
  },
} as const;

function help(summary: string, examples: readonly string[], flags: FlagGroups<string>): number {
  return print(
    `${summary}\n\nExamples:\n${examples.map((example) => `  bibtag ${example}\n`).join('')}\n${describeFlags(flags)}`,
  );
}

/** Runs an action on the one PDF that a command is given, and names that in its errors. */
async function onPdf<Result>(
  command: string,
  [path, second]: readonly string[],
  output: string,
  action: (pdf: Uint8Array) => Promise<Result>,
): Promise<Result> {
  if (path === undefined || second !== undefined)
    throw usageError(`name one PDF file, as in "bibtag ${command} paper.pdf"`);
  checkIsNoInput(output, [path]);
  const { name, content } = await readInput(path);
  try {
    return await action(content);
  } catch (error) {
    throw error instanceof BibtagError ? new BibtagError(error.kind, error.message, { file: name }) : error;
  }
}

export async function extractCommand(words: readonly string[]): Promise<number> {
  const args = new Arguments<keyof typeof EXTRACT_FLAGS.Options>(words, EXTRACT_FLAGS);
  if (args.has('help'))
    return help(
      'bibtag extract rebuilds a bibliography from the tags of a PDF.',
      ['extract paper.pdf -o refs.bib', 'extract paper.pdf -o refs.json'],
      EXTRACT_FLAGS,
    );
  const output = args.get('output') ?? STANDARD_STREAM;
  const extension = output === STANDARD_STREAM ? '.bib' : extname(output).toLowerCase();
  const format =
    args.choice('to', ['bib', 'csl-json']) ??
    (extension === '.bib' ? 'bib' : extension === '.json' ? 'csl-json' : undefined);
  if (!format) throw usageError(`cannot tell the format of "${output}"; end its name in .bib or .json, or give --to`);
  const result = await onPdf('extract', args.positionals, output, (pdf) => extract(pdf, { format }));
  const diagnostics = result.diagnostics.map((diagnostic) => ({ file: args.positionals[0], ...diagnostic }));
  await writeOutput(output, [result.text], () => !hasFailed(diagnostics, args));
  return conclude(diagnostics, args);
}

export async function tagsCommand(words: readonly string[]): Promise<number> {
  const args = new Arguments<keyof typeof TAGS_FLAGS.Options>(words, TAGS_FLAGS);
  if (args.has('help'))
    return help(
      'bibtag tags prints the tag tree of any tagged PDF.',
      ['tags paper.pdf', 'tags paper.pdf --speak'],
      TAGS_FLAGS,
    );
  if (args.has('json') && args.has('speak')) throw usageError('give --json or --speak, not both');
  const output = args.get('output') ?? STANDARD_STREAM;
  const root = await onPdf('tags', args.positionals, output, readTags);
  const isJson = args.has('json') || (!args.has('speak') && extname(output) === '.json');
  await writeOutput(output, [
    isJson ? `${JSON.stringify(root)}\n` : args.has('speak') ? speakTags(root) : describeTags(root),
  ]);
  return EXIT.done;
}
