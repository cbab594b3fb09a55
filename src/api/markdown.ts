import { decode } from '../formats/decode.js';
import { parseMarkdown, type MarkdownResult } from '../documents/markdown/markdown.js';
import { toSource, type DecodeOptions, type Source } from '../formats/read.js';
import { Report } from '../support/diagnostics.js';

/** Reads CommonMark with pandoc's citations, footnotes, pipe tables and front matter. */
export function readMarkdown(
  source: string | Uint8Array | Source,
  options: Pick<DecodeOptions, 'encoding'> & {
    /** What `date: today` and the like print. Without it they print nothing, so that the same input gives the same output. */
    readonly date?: Date;
  } = {},
): MarkdownResult {
  const { name, content } = toSource(source);
  const report = new Report();
  return parseMarkdown(decode(content, name, options.encoding, report), name, report, options.date);
}
