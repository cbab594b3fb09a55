import { listStyles } from '../api/settings.js';
import { lazyPackage } from '../model/lazy.js';
import { Arguments, describeFlags, usageError } from './flags.js';
import { RENDER_FLAGS, type RenderArguments } from './render-flags.js';
import { renderOnce } from './render.js';
import { EXIT, reportFailure } from './terminal.js';

const ownPackage = lazyPackage<{ readonly version: string }>('bibtag/package.json');

function help(): string {
  return `bibtag prints a bibliography as an accessible reference list, in which every field is tagged.

Usage:
  bibtag INPUT... [-o OUT]    print .bib, .bbl, RIS or CSL-JSON files; - is standard input
  bibtag styles               list the built-in styles

Examples:
  bibtag refs.bib
  bibtag thesis.bbl -o references.pdf --standard ua-2
  bibtag refs.bib --style apa --lang de --cite paper.aux
  bibtag refs.bib --group-by year --option maxnames=99 -o publications.html

${describeFlags(RENDER_FLAGS)}
Exit codes: 0 all was printed, 1 an entry or the job failed, 2 wrong usage.
`;
}

function print(text: string): number {
  process.stdout.write(text);
  return EXIT.done;
}

async function dispatch(words: readonly string[]): Promise<number> {
  const args: RenderArguments = new Arguments(words, RENDER_FLAGS);
  if (args.has('help') || words[0] === 'help') return print(help());
  if (args.has('version')) return print(`${ownPackage().version}\n`);
  if (words[0] !== 'styles') return renderOnce(args);
  if (words.length > 1) throw usageError('bibtag styles takes no arguments');
  return print(
    listStyles()
      .map(({ name, description }) => `${name.padEnd(20)}${description}\n`)
      .join(''),
  );
}

/** Runs the command, and returns its exit code. */
export async function main(words: readonly string[]): Promise<number> {
  // A reader such as head may stop listening at any time.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = reportFailure(error);
  });
  try {
    return await dispatch(words);
  } catch (error) {
    return reportFailure(error);
  }
}
