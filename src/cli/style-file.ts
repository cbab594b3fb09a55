import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { StyleOptions } from '../api/options.js';
import { parseJson } from '../formats/csl/json-syntax.js';
import { decode } from '../formats/decode.js';
import { readFile } from '../platform/node/disk.js';
import * as styleApi from '../style-api.js';
import { BibtagError } from '../support/diagnostics.js';

const isModule = (path: string): boolean => /\.[cm]?js$/i.test(path);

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
    definition = isModule(path) ? await loadModule(path, version) : parseJson(decode(readFile(path), path), path);
  } catch (error) {
    const message = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '') : String(error);
    if (error instanceof BibtagError) throw new BibtagError('usage', message, { ...error.position, file: path });
    throw unusable(`the ${what} does not load: ${message}`);
  }
  if (typeof definition === 'object' && definition) return definition;
  const example = what === 'style' ? 'defineStyle' : 'defineLocale';
  throw unusable(`the module must export a ${what} by default, as in export default ${example}({ … })`);
}

/** A module is imported here. A job finds any other style by its name or path. */
export async function loadStyle(style: string | undefined, version: number): Promise<StyleOptions['style']> {
  return style !== undefined && isModule(style) ? loadDefinition('style', style, version) : style;
}

export async function loadLocale(path: string | undefined, version: number): Promise<StyleOptions['locale']> {
  return path === undefined ? undefined : ((await loadDefinition('locale', path, version)) as StyleOptions['locale']);
}
