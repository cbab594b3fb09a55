import { readSources, type ReadResult, type Sources } from '../formats/read.js';
import type { ReadOptions } from './options.js';
import { resolveStyle, texRunOf } from './settings.js';

/** Reads bibliographies in any of the formats. @throws BibtagError if a whole source cannot be read. */
export function read(sources: Sources, options: ReadOptions = {}): ReadResult {
  return readSources(sources, options, resolveStyle(options.style).dataModel, texRunOf(options.style)?.sourcemap);
}
