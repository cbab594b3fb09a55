import { BibtagError, Report } from '../../support/diagnostics.js';
import { decode } from '../decode.js';
import type { Source } from '../read.js';

const AUX_CITATION = /\\(?:citation|abx@aux@cite(?:\{\d+\}(?=\{))?)\{([^{}]*)\}/g;
const BCF_CITATION = /<bcf:citekey\b[^<>]*>([^<]*)</g;
const XML_ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };

export function withoutEntities(xml: string): string {
  return xml.replace(/&\w+;/g, (entity) => XML_ENTITIES[entity] ?? entity);
}

/** The keys that a LaTeX document cites, in order, from its `.aux` or `.bcf` file. `*` stands for all. */
export function readCitedKeys({ name, content }: Source): string[] {
  const text = decode(content, name, undefined, new Report());
  const lists = text.includes('<bcf:')
    ? [...text.matchAll(BCF_CITATION)].map(([, key = '']) => withoutEntities(key))
    : [...text.matchAll(AUX_CITATION)].map(([, keys = '']) => keys);
  const keys = lists
    .flatMap((list) => list.split(','))
    .map((key) => key.trim())
    .filter((key) => key && key !== 'biblatex-control');
  if (keys.length === 0)
    throw new BibtagError('input', 'the file records no citations; run LaTeX on the document first', { file: name });
  return [...new Set(keys)];
}
