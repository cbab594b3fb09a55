import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { StyleOptions } from '../api/options.js';
import { checkStyle, type CslStyle } from '../processors/csl/style.js';
import { parseJson } from '../formats/csl/json-syntax.js';
import { decode } from '../formats/decode.js';
import { filesIn } from '../platform/node/folders.js';
import * as styleApi from '../style-api.js';
import { BibtagError, Report } from '../support/diagnostics.js';
import { readFile } from './files.js';

const isModule = (path: string): boolean => /\.[cm]?js$/i.test(path);

export function isStyleFile(style: string): boolean {
  return /[/\\]|\.(?:[cm]?js|csl|xml)$/i.test(style);
}

/** The parent of a dependent style may lie beside it, in the folder above, as in CSL's repository, or in other `folders`. */
export function loadCslStyle(path: string, folders: readonly string[]): CslStyle {
  try {
    const style = {
      csl: decode(readFile(path), path, undefined, new Report()),
      resolve: filesIn([dirname(path), ...folders, resolve(path, '../..')]),
    };
    checkStyle(style);
    return style;
  } catch (error) {
    throw error instanceof BibtagError ? new BibtagError('usage', error.message, { file: path }) : error;
  }
}

/** A module's default export, or what that makes of the style API, which works even where `bibtag/style` cannot be imported. */
async function loadModule(path: string, version: number): Promise<unknown> {
  readFile(path);
  // Node keeps a module for good, so each run of --watch asks for it under a new URL.
  const loaded = (await import(`${pathToFileURL(resolve(path)).href}?${version}`)) as { default?: unknown };
  return typeof loaded.default === 'function'
    ? (loaded.default as (api: unknown) => unknown)(styleApi)
    : loaded.default;
}

async function loadDefinition(what: 'style' | 'locale', path: string, version: number): Promise<object> {
  const unusable = (message: string): BibtagError => new BibtagError('usage', message, { file: path });
  let definition: unknown;
  try {
    definition = isModule(path)
      ? await loadModule(path, version)
      : parseJson(decode(readFile(path), path, undefined, new Report()), path);
  } catch (error) {
    const message = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '') : String(error);
    if (error instanceof BibtagError) throw new BibtagError('usage', message, { ...error.position, file: path });
    throw unusable(`the ${what} does not load: ${message}`);
  }
  if (typeof definition === 'object' && definition) return definition;
  const example = what === 'style' ? 'defineStyle' : 'defineLocale';
  throw unusable(`the module must export a ${what} by default, as in export default ${example}({ … })`);
}

/** A built-in style's name, or the style in a file. */
export async function loadStyle(
  style: string | undefined,
  folders: readonly string[],
  version: number,
): Promise<StyleOptions['style']> {
  if (style === undefined || !isStyleFile(style)) return style;
  return isModule(style) ? loadDefinition('style', style, version) : loadCslStyle(style, folders);
}

export async function loadLocale(path: string | undefined, version: number): Promise<StyleOptions['locale']> {
  return path === undefined ? undefined : ((await loadDefinition('locale', path, version)) as StyleOptions['locale']);
}
