// Some styles mark fields in the `.bbl` file that they write. With only that file at hand, the marks say where the fields are.
import { kindOfField } from '../../model/bib/data-model.js';
import { closingBrace } from '../../tex/rich-text/cursor.js';
import type { TracedSource } from '../../tex/rich-text/traced-source.js';
import { FIELD_ALIASES } from '../bib/aliases.js';

const MARK =
  /\\(?:bib(?:info|field)\s*\{\s*(\w+)\s*\}|(showarticletitle|showDOI|showURL|doi|showeprint)\b(?:\[\w*\])?)\s*(?=\{)/g;
const BY_COMMAND: Partial<Record<string, string>> = {
  showarticletitle: 'title',
  showDOI: 'doi',
  doi: 'doi',
  showURL: 'url',
  showeprint: 'eprint',
};
const OTHER_NAMES: Partial<Record<string, string>> = {
  numpages: 'pagetotal',
  articleno: 'eid',
  year: 'year',
  month: 'month',
};

const fieldNamed = (name: string): string | undefined =>
  Object.hasOwn(OTHER_NAMES, name)
    ? OTHER_NAMES[name]
    : FIELD_ALIASES.has(name) || kindOfField(name)
      ? name
      : undefined;

/** Where marks nest, the inner one is the more exact: REVTeX's `journal` holds the volume and the pages too. */
export function withMarkedFields(text: string): TracedSource {
  const marks = [...text.matchAll(MARK)].flatMap(({ 0: mark, 1: name = '', 2: command, index }) => {
    const field = command ? BY_COMMAND[command] : fieldNamed(name);
    const start = index + mark.length + 1;
    return field ? { field, start, end: closingBrace(text, start - 1) } : [];
  });
  if (marks.length === 0) return { text };
  const origins = Array<string | undefined>(text.length).fill(undefined);
  marks.forEach(({ field, start, end }, index) => {
    const holdsAnother = (marks[index + 1]?.start ?? Infinity) < end;
    if (!holdsAnother && end > start) origins.fill(field, start, end);
  });
  return { text, origins };
}
