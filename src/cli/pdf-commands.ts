import { extname } from 'node:path';
import type { EntryFormat } from '../api/entry-formats.js';
import { readTags } from '../api/extract.js';
import { FORMATS, openJob } from '../job/job.js';
import { describeTags, speakTags } from '../tagging/describe.js';
import { checkIsNoInput, readInput, STANDARD_STREAM, writeOutput } from './files.js';
import { Arguments, GENERAL_FLAGS, HELP_FLAG, usageError } from './flags.js';
import { help, onPdf } from './subcommand.js';
import { conclude, EXIT, hasFailed } from './terminal.js';

const EXTRACT_FLAGS = {
  Options: {
    output: { short: 'o', value: 'FILE', help: 'ends in .bib, .ris, or .json for CSL-JSON (default: standard output)' },
    to: { value: 'bib|csl-json|ris', help: 'the format, whatever the name ends in' },
    ...GENERAL_FLAGS,
  },
} as const;

const PARSE_FLAGS = {
  Options: {
    output: EXTRACT_FLAGS.Options.output,
    to: { value: 'bib|csl-json|ris|spans', help: 'the format; spans is a line of JSON for each reference, as printed' },
    lines: { help: 'each line of the text is one reference' },
    lang: { short: 'l', value: 'TAG', help: "the language of the list (default: the file's)" },
    encoding: { value: 'NAME', help: 'of a text file, if it is not recognised' },
    ...GENERAL_FLAGS,
  },
} as const;

const TAGS_FLAGS = {
  Options: {
    json: { help: 'print the tree as JSON' },
    speak: { help: 'print what the tags ask a screen reader to say; a real one may say less' },
    output: { short: 'o', value: 'FILE', help: 'default: standard output' },
    help: HELP_FLAG,
  },
} as const;

const BY_ENDING: Partial<Record<string, EntryFormat>> = { '.bib': 'bib', '.json': 'csl-json', '.ris': 'ris' };

function entryFormatOf(output: string): EntryFormat {
  const format = output === STANDARD_STREAM ? 'bib' : BY_ENDING[extname(output).toLowerCase()];
  if (format) return format;
  throw usageError(`cannot tell the format of "${output}"; end its name in .bib, .json or .ris, or give --to`);
}

export async function parseCommand(words: readonly string[]): Promise<number> {
  const args = new Arguments<keyof typeof PARSE_FLAGS.Options>(words, PARSE_FLAGS);
  if (args.has('help'))
    return help(
      'bibtag parse reads references from their printed text, in a text file, a Word file or a PDF.',
      ['parse list.txt -o refs.bib', 'parse thesis.pdf -o refs.ris', 'parse thesis.docx --to spans'],
      PARSE_FLAGS,
    );
  const [path, second] = args.positionals;
  if (path === undefined || second !== undefined) throw usageError('name one file, as in "bibtag parse list.txt"');
  const output = args.get('output') ?? STANDARD_STREAM;
  const to = args.choice('to', FORMATS.parse) ?? (output.endsWith('.jsonl') ? 'spans' : entryFormatOf(output));
  checkIsNoInput(output, [path]);
  const options = { lines: args.has('lines'), lang: args.get('lang'), encoding: args.get('encoding') };
  const job = await openJob([await readInput(path)], { ...options, task: 'parse', to });
  const diagnostics = job.diagnostics.map((diagnostic) => ({ file: path, ...diagnostic }));
  await writeOutput(output, job, () => !hasFailed(diagnostics, args));
  return conclude(diagnostics, args);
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
  const format = args.choice('to', FORMATS.extract) ?? entryFormatOf(output);
  const job = await onPdf('extract', args.positionals, output, (pdf) =>
    openJob([pdf], { task: 'extract', to: format }),
  );
  const diagnostics = job.diagnostics.map((diagnostic) => ({ file: args.positionals[0], ...diagnostic }));
  await writeOutput(output, job, () => !hasFailed(diagnostics, args));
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
  const root = await onPdf('tags', args.positionals, output, ({ content }) => readTags(content));
  const isJson = args.has('json') || (!args.has('speak') && extname(output) === '.json');
  const describe = args.has('speak') ? speakTags : describeTags;
  await writeOutput(output, [isJson ? `${JSON.stringify(root)}\n` : describe(root)]);
  return EXIT.done;
}
