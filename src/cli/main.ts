import { listStyles } from '../api/styles.js';
import '../node.js';
import { print } from './files.js';
import { Arguments, describeFlags, usageError } from './flags.js';
import { version } from './installation.js';
import { RENDER_FLAGS, type RenderArguments } from './render-flags.js';
import { renderOnce } from './render.js';
import { reportFailure } from './terminal.js';

export { isAllWritten } from './terminal.js';

function help(): string {
  return `bibtag prints a bibliography as an accessible reference list, in which every field is tagged.

Usage:
  bibtag INPUT... [-o OUT]    print .bib and .bbl files, and exports such as RIS; - is standard input
  bibtag PAPER.md [-o OUT]    print a Markdown document with its citations
  bibtag PAPER.tex [-o OUT]   print the reference lists of a LaTeX document
  bibtag FILE.pdf -o OUT      print the reference list of a PDF or a Word file again, with its fields tagged
  bibtag parse FILE           read references from their printed text: a text file, a Word file or a PDF
  bibtag retag FILE.pdf       tag and link the references in another program's PDF, or in a folder of them
  bibtag extract FILE.pdf     rebuild a bibliography from a PDF's tags
  bibtag tags FILE.pdf        show a PDF's tags; with --speak, what they ask a screen reader to say
  bibtag web                  serve a web page that does all this, on this machine
  bibtag styles               list the built-in styles

Examples:
  bibtag refs.bib
  bibtag thesis.bbl -o references.pdf --standard ua-2
  bibtag refs.bib --style apa --lang de --cite paper.aux
  bibtag refs.bib --group-by year --option maxnames=99 -o publications.html
  bibtag paper.md --bib refs.bib --style journal.csl -o paper.pdf
  bibtag retag thesis.pdf --report report.html
  bibtag extract paper.pdf -o refs.bib
  bibtag parse list.txt -o refs.bib

${describeFlags(RENDER_FLAGS)}
Exit codes: 0 all was printed, 1 an entry or the job failed, 2 wrong usage.
`;
}

async function dispatch(words: readonly string[]): Promise<number> {
  if (words[0] === 'parse' || words[0] === 'extract' || words[0] === 'tags')
    return (await import('./pdf-commands.js'))[`${words[0]}Command`](words.slice(1));
  if (words[0] === 'retag') return (await import('./retag/command.js')).retagCommand(words.slice(1));
  // Only the command itself starts a worker, with a channel to it.
  if (words[0] === 'retag-worker' && process.send) return (await import('./retag/worker.js')).workerCommand();
  if (words[0] === 'web') return (await import('./web.js')).webCommand(words.slice(1));
  const args: RenderArguments = new Arguments(words, RENDER_FLAGS);
  if (args.has('help') || words[0] === 'help') return print(help());
  if (args.has('version')) return print(`${version()}\n`);
  if (words[0] !== 'styles') return args.has('watch') ? (await import('./watch.js')).watch(args) : renderOnce(args);
  if (words.length > 1) throw usageError('bibtag styles takes no arguments');
  const lines = listStyles().map(({ name, description }) => `${name.padEnd(20)}${description}\n`);
  return print(lines.join(''));
}

/** Runs the command, and returns its exit code. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    return await dispatch(words);
  } catch (error) {
    return reportFailure(error);
  }
}
