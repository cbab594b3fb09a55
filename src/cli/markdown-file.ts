import { dirname } from 'node:path';
import { compose } from '../api/compose.js';
import type { FormatResult } from '../api/lists.js';
import { readMarkdown } from '../api/markdown.js';
import type { RenderOptions } from '../api/options.js';
import type { Source } from '../formats/read.js';
import { findOnDisk, within } from '../platform/node/file-names.js';
import { readFile } from './files.js';
import { loadCslStyle } from './style-file.js';

/** A Markdown file as a document. What the command line gives comes before what its front matter names. */
export function composeFile(
  path: string,
  given: readonly Source[],
  options: RenderOptions,
  folders: readonly string[],
  read: Set<string>,
): FormatResult {
  const { manuscript, bibliographies, csl, diagnostics } = readMarkdown(
    { name: path, content: readFile(path) },
    options,
  );
  const beside = (name: string): string => {
    const written = within(dirname(path), name);
    const file = findOnDisk(written) ?? written;
    read.add(file);
    return file;
  };
  const sources =
    given.length > 0 ? given : bibliographies.map(beside).map((name) => ({ name, content: readFile(name) }));
  const composed = compose(manuscript, sources, {
    ...options,
    style: options.style ?? (csl && loadCslStyle(beside(csl), folders)),
  });
  return { ...composed, diagnostics: [...diagnostics, ...composed.diagnostics] };
}
