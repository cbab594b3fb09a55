import { extname } from 'node:path';
import type { EntryFormat } from '../api/entry-formats.js';
import { readTags } from '../api/extract.js';
import type { JobFile } from '../job/files.js';
import { FORMATS, openJob } from '../job/job.js';
import { isLastChangedByBibtag } from '../pdf/authorship.js';
import { describeSummary } from '../retag/result.js';
import { BibtagError } from '../support/diagnostics.js';
import { describeTags, speakTags } from '../tagging/describe.js';
import {
  checkIsNoInput,
  checkIsReplaceable,
  print,
  readInput,
  readJournals,
  readMacros,
  STANDARD_STREAM,
  writeOutput,
} from './files.js';
import { Arguments, describeFlags, GENERAL_FLAGS, HELP_FLAG, usageError, type FlagGroups } from './flags.js';
import { finderFor, readInputs } from './inputs.js';
import { conclude, EXIT, hasFailed, tell } from './terminal.js';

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

const RETAG_FLAGS = {
  Options: {
    bib: { value: 'FILE', help: 'the entries: a .bib, .bbl, .tex or .docx file, or an export; may be repeated' },
    output: { short: 'o', value: 'FILE', help: 'default: the name of the PDF, with -tagged added' },
    lang: { short: 'l', value: 'TAG', help: "the language of the list (default: the PDF's)" },
    abbreviations: { value: 'short|spoken', help: 'spoken makes every reader say "pages" for "pp."' },
    journals: { value: 'FILE', help: "the full names of abbreviated journals, in JabRef's format" },
    macros: { value: 'FILE', help: 'TeX macros that the fields use; may be repeated' },
    encoding: { value: 'NAME', help: 'of the entries, if it is not recognised' },
    texmf: { value: 'FOLDER', help: 'a TeX tree for a .tex file, or none' },
    'resource-path': { value: 'FOLDER', help: 'where the files that a .tex file names may be, besides its folder' },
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

function help(summary: string, examples: readonly string[], flags: FlagGroups<string>): Promise<number> {
  const lines = examples.map((example) => `  bibtag ${example}\n`).join('');
  return print(`${summary}\n\nExamples:\n${lines}\n${describeFlags(flags)}`);
}

/** Runs an action on the one PDF that a command is given, and names that in its errors. */
async function onPdf<Result>(
  command: string,
  [path, second]: readonly string[],
  output: string,
  action: (pdf: JobFile & { readonly content: Uint8Array }) => Promise<Result>,
): Promise<Result> {
  if (path === undefined || second !== undefined)
    throw usageError(`name one PDF file, as in "bibtag ${command} paper.pdf"`);
  checkIsNoInput(output, [path]);
  const { name, content } = await readInput(path);
  try {
    return await action({ name, content, kind: 'pdf' });
  } catch (error) {
    if (!(error instanceof BibtagError)) throw error;
    throw new BibtagError(error.kind, error.message, { file: name, ...error.position });
  }
}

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

export async function retagCommand(words: readonly string[]): Promise<number> {
  const args = new Arguments<keyof typeof RETAG_FLAGS.Options>(words, RETAG_FLAGS);
  if (args.has('help'))
    return help(
      "bibtag retag tags the fields and abbreviations of the references in another program's tagged PDF.",
      ['retag thesis.pdf --bib refs.bib -o thesis-tagged.pdf', 'retag thesis.pdf --bib thesis.tex'],
      RETAG_FLAGS,
    );
  const [path = STANDARD_STREAM] = args.positionals;
  const output = args.get('output') ?? (path === STANDARD_STREAM ? path : `${path.replace(/\.pdf$/i, '')}-tagged.pdf`);
  if (!args.has('bib')) throw usageError('name the entries, as in "bibtag retag thesis.pdf --bib refs.bib"');
  if (output === STANDARD_STREAM && process.stdout.isTTY)
    throw usageError('a PDF cannot be shown in a terminal; name a file with -o');
  const read = new Set([...args.all('bib'), ...args.all('macros'), ...args.all('journals')]);
  const sources = await readInputs(args.all('bib'));
  const options = {
    lang: args.get('lang'),
    abbreviations: args.choice('abbreviations', ['short', 'spoken']),
    journals: readJournals(args.all('journals')),
    encoding: args.get('encoding'),
    macros: readMacros(args.all('macros')),
    finder: finderFor(args, read),
  };
  const job = await onPdf('retag', args.positionals, output, (pdf) =>
    openJob([pdf, ...sources], { ...options, task: 'retag' }),
  );
  const result = await job.finish();
  checkIsNoInput(output, [...read]);
  const isEarlierOutput = (earlier: Uint8Array): boolean =>
    isLastChangedByBibtag(earlier) || Buffer.compare(earlier, result.content) === 0;
  if (!args.has('output')) checkIsReplaceable(output, isEarlierOutput);
  const diagnostics = result.diagnostics.map((diagnostic) => ({ file: path, ...diagnostic }));
  await writeOutput(output, [result.content], () => !hasFailed(diagnostics, args));
  const code = conclude(diagnostics, args);
  if (code === EXIT.done && !args.has('quiet') && job.summary) tell(`${output}: ${describeSummary(job.summary)}\n`);
  return code;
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
