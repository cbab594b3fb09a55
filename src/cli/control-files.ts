// The data of a `.bcf` file on the command line.
import { dirname, join, relative, resolve } from 'node:path';
import { readControlFile, type ControlFile } from '../formats/latex/control-file.js';
import { decodeDeclared, isCodePage } from '../formats/latex/encodings.js';
import type { Source } from '../formats/read.js';
import { bibliographiesIn } from '../platform/node/bibliographies.js';
import { isBelow } from '../platform/node/file-names.js';
import { TexTrees } from '../platform/node/texmf.js';
import { BibtagError, type Report } from '../support/diagnostics.js';
import { readFile } from './files.js';
import { usageError } from './flags.js';
import type { RenderArguments } from './render-flags.js';

export const controlFileAt = (path: string): ControlFile => readControlFile({ name: path, content: readFile(path) });

/**
 * The folders in which LaTeX may have been run, the likeliest first. With `-output-directory=build`, what it leaves lies below
 * the document, so after the file's own folder come the one above and any others up to the current one.
 */
export function foldersOfJob(path: string): string[] {
  const folders = [dirname(path), join(dirname(path), '..')];
  for (let folder = resolve(path, '../../..'); isBelow('.', folder); folder = dirname(folder)) {
    folders.push(relative('.', folder) || '.');
    if (folder === dirname(folder)) break;
  }
  return folders;
}

function finderFor(path: string, args: RenderArguments): ReturnType<typeof bibliographiesIn> {
  return bibliographiesIn([...foldersOfJob(path), '.', ...args.all('resource-path')]);
}

/** The paths of the bibliographies that the file names. */
export function dataSourcesOf(path: string, args: RenderArguments): string[] {
  const { dataSources } = controlFileAt(path);
  if (dataSources.length === 0) throw usageError(`${path} names no bibliography; give the .bib file too`);
  const find = finderFor(path, args);
  const trees = new TexTrees(args.has('texmf') ? args.all('texmf').filter((tree) => tree !== 'none') : undefined);
  const paths = dataSources.flatMap(({ name, isGlob }) => {
    const found = find(name, isGlob);
    if (found.length > 0) return found;
    const installed = trees.locate(name);
    if (installed) return installed;
    throw new BibtagError('input', `the bibliography ${name} is not found; give the file too`, { file: path });
  });
  return [...new Set(paths)];
}

/** The sources in the encodings that the file declares, and after them the sets that its document defines. */
export function completeSources(
  path: string,
  sources: readonly Source[],
  args: RenderArguments,
  report: Report,
): Source[] {
  const { dataSources, sets } = controlFileAt(path);
  const find = finderFor(path, args);
  const encodings = new Map(
    dataSources.flatMap(({ name, isGlob, encoding }) => find(name, isGlob).map((file) => [resolve(file), encoding])),
  );
  const decoded = sources.map((source) => {
    const encoding = args.has('encoding') ? undefined : encodings.get(resolve(source.name ?? ''));
    return isCodePage(encoding) ? { name: source.name, content: decodeDeclared(source, encoding, report) } : source;
  });
  // A `.bbl` file has the sets already.
  if (sets.size === 0 || sources.some(({ name }) => /\.bbl$/i.test(name ?? ''))) return decoded;
  const content = [...sets].map(([key, members]) => `@set{${key}, entryset = {${members}}}`).join('\n');
  return [...decoded, { name: path, content }];
}
