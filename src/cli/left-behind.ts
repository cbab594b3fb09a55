// What lies beside a .bbl or .bcf file says in which style LaTeX has printed it.
import { dirname, isAbsolute, join } from 'node:path';
import { hasLocale } from '../api/locales.js';
import type { StyleOptions } from '../api/options.js';
import { readControlFile } from '../formats/latex/control-file.js';
import { parseEntryOptions } from '../model/bib/options.js';
import { languageTag } from '../model/text/languages.js';
import type { Diagnostic } from '../support/diagnostics.js';
import { readFile, statOf } from './files.js';
import { usageError } from './flags.js';
import type { RenderArguments } from './render-flags.js';

export interface LeftBehind {
  readonly inputs: readonly string[];
  readonly options?: StyleOptions;
  readonly diagnostics?: readonly Diagnostic[];
}

const beside = (path: string, extension: string): string | undefined => [path.slice(0, -4) + extension].find(statOf);

function dataSourcesOf(path: string): string[] {
  const { dataSources } = readControlFile({ name: path, content: readFile(path) });
  if (dataSources.length === 0) throw usageError(`${path} names no bibliography; give the .bib file too`);
  return dataSources.map((name) => (isAbsolute(name) ? name : join(dirname(path), name)));
}

function styleOf(path: string): Omit<LeftBehind, 'inputs'> {
  const { options } = readControlFile({ name: path, content: readFile(path) });
  if (!options.has('labelalpha')) return {};
  const isSet = (name: string): boolean => (options.get(name) ?? 'false') !== 'false';
  const style = isSet('labelalpha')
    ? 'alphabetic'
    : isSet('labeldateparts')
      ? 'authoryear'
      : isSet('uniquename')
        ? 'authortitle'
        : 'numeric';
  const list = [...options].map(([name, value]) => `${name === 'sortingtemplatename' ? 'sorting' : name}=${value}`);
  const lang = languageTag(options.get('sortlocale')?.replace('_', '-') ?? '');
  const message = `the file does not name its style, but its options are like those of ${style}, which is used; give --style or the .tex file to have another`;
  return {
    options: { style, lang: hasLocale(lang) ? lang : undefined, options: { ...parseEntryOptions(list.join(',')) } },
    diagnostics: [{ severity: 'warning', file: path, message }],
  };
}

/** `inputs` are the bibliographies that the command line names. The `.tex` file may join them. */
export function useLeftBehind(args: RenderArguments, inputs: readonly string[]): LeftBehind {
  const control = args.positionals.find((path) => /\.bcf$/i.test(path));
  const job =
    control ?? inputs.find((path) => /\.bbl$/i.test(path) && statOf(path) && readFile(path).includes('\\endentry'));
  const data = (): readonly string[] => (control && inputs.length === 0 ? dataSourcesOf(control) : inputs);
  if (!job || args.has('style')) return { inputs: data() };
  const choosesMore = (['lang', 'locale', 'cite', 'section'] as const).some((flag) => args.has(flag));
  const [document, ownControl] = [choosesMore ? undefined : beside(job, '.tex'), control ?? beside(job, '.bcf')];
  if (document) return { inputs: [document, ...inputs] };
  return { inputs: data(), ...(ownControl && styleOf(ownControl)) };
}
