// What lies beside a .bbl or .bcf file says in which style LaTeX has printed it.
import { basename, join } from 'node:path';
import { hasLocale } from '../api/locales.js';
import type { StyleOptions } from '../api/options.js';
import { parseEntryOptions } from '../model/bib/options.js';
import { languageTag } from '../model/text/languages.js';
import type { Diagnostic } from '../support/diagnostics.js';
import { controlFileAt, dataSourcesOf, foldersOfJob } from './control-files.js';
import { readFile, statOf } from './files.js';
import type { RenderArguments } from './render-flags.js';

export interface LeftBehind {
  readonly inputs: readonly string[];
  readonly options?: StyleOptions;
  readonly diagnostics?: readonly Diagnostic[];
}

const beside = (path: string, extension: string): string | undefined => [path.slice(0, -4) + extension].find(statOf);

/** The `.tex` file of which LaTeX has left a file. */
function documentOf(path: string): string | undefined {
  return foldersOfJob(path)
    .map((folder) => join(folder, `${basename(path).slice(0, -4)}.tex`))
    .find(statOf);
}

function styleOf(path: string): Omit<LeftBehind, 'inputs'> {
  const { options } = controlFileAt(path);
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
  const data = (): readonly string[] => (control && inputs.length === 0 ? dataSourcesOf(control, args) : inputs);
  if (!job || args.has('style')) return { inputs: data() };
  const choosesMore = (['lang', 'locale', 'cite', 'section'] as const).some((flag) => args.has(flag));
  const [document, ownControl] = [choosesMore ? undefined : documentOf(job), control ?? beside(job, '.bcf')];
  if (document) return { inputs: [document, ...inputs] };
  return { inputs: data(), ...(ownControl && styleOf(ownControl)) };
}
