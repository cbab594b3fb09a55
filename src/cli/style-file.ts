import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { StyleOptions } from '../api/options.js';
import { checkStyle, type CslStyle } from '../csl/style.js';
import { decode } from '../formats/decode.js';
import * as styleApi from '../style-api.js';
import { BibtagError, Report } from '../support/diagnostics.js';
import { readFile } from './files.js';

export function isStyleFile(style: string): boolean {
  return /[/\\]|\.(?:[cm]?js|csl|xml)$/i.test(style);
}

export function loadCslStyle(path: string): CslStyle {
  try {
    const style = { csl: decode(readFile(path), path, undefined, new Report()) };
    checkStyle(style);
    return style;
  } catch (error) {
    throw error instanceof BibtagError ? new BibtagError('usage', error.message, { file: path }) : error;
  }
}

/**
 * A built-in style's name, or the style in a file. A module's default export is a definition, or a function that makes
 * one from the style API, which works even where `bibtag/style` cannot be imported.
 */
export async function loadStyle(style: string | undefined, version: number): Promise<StyleOptions['style']> {
  if (style === undefined || !isStyleFile(style)) return style;
  if (!/\.[cm]?js$/i.test(style)) return loadCslStyle(style);
  const unusable = (message: string): BibtagError => new BibtagError('usage', message, { file: style });
  let definition: unknown;
  try {
    readFile(style);
    // Node keeps a module for good, so each run of --watch asks for it under a new address.
    const loaded = (await import(`${pathToFileURL(resolve(style)).href}?${version}`)) as { default?: unknown };
    definition =
      typeof loaded.default === 'function' ? (loaded.default as (api: unknown) => unknown)(styleApi) : loaded.default;
  } catch (error) {
    const message = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '') : String(error);
    throw unusable(error instanceof BibtagError ? message : `the style does not load: ${message}`);
  }
  if (typeof definition !== 'object' || !definition)
    throw unusable('the module must export a style by default, as in export default defineStyle({ … })');
  return definition;
}
