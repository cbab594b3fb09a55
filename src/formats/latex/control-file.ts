// The `.bcf` file, in which biblatex tells biber of a document's options and data. It does not name the style.
import { Report } from '../../support/diagnostics.js';
import { decode } from '../decode.js';
import type { Source } from '../read.js';
import { withoutEntities } from './cited-keys.js';

export interface ControlFile {
  /** The global options that have one value each. A switch is `true` or `false`. */
  readonly options: ReadonlyMap<string, string>;
  readonly dataSources: readonly string[];
}

const GLOBAL_OPTIONS = /<bcf:options\b[^<>]*\btype="global"[^<>]*>(.*?)<\/bcf:options>/gs;
const OPTION = /<bcf:option type="singlevalued">\s*<bcf:key>(\w+)<\/bcf:key>\s*<bcf:value>([^<]*)</g;
const DATA_SOURCE = /<bcf:datasource\b[^<>]*>([^<]+)</g;

export function readControlFile({ name, content }: Source): ControlFile {
  const text = decode(content, name, undefined, new Report());
  const options = [...text.matchAll(GLOBAL_OPTIONS)]
    .flatMap(([, section = '']) => [...section.matchAll(OPTION)])
    .map(
      ([, key = '', value = '']) =>
        [key, /^[01]$/.test(value) && !/^m(?:ax|in)/.test(key) ? String(value === '1') : value] as const,
    );
  return {
    options: new Map(options),
    dataSources: [...new Set([...text.matchAll(DATA_SOURCE)].map(([, source = '']) => withoutEntities(source)))],
  };
}
