import { openJob } from '../../job/job.js';
import { isLastChangedByBibtag } from '../../pdf/authorship.js';
import { describeSummary } from '../../retag/result.js';
import {
  checkIsNoInput,
  checkIsReplaceable,
  readJournals,
  readMacros,
  STANDARD_STREAM,
  writeOutput,
} from '../files.js';
import { Arguments, GENERAL_FLAGS, usageError } from '../flags.js';
import { finderFor, readInputs } from '../inputs.js';
import { help, onPdf } from '../subcommand.js';
import { conclude, EXIT, hasFailed, tell } from '../terminal.js';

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
