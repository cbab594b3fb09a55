import { prepare, read } from '../../src/index.js';
import { textOf } from '../../src/model/bib/entry.js';

/** A .bib file of books with the given fields, whose keys are a, b, c and so on. */
export const books = (...fields) =>
  fields.map((own, index) => `@book{${String.fromCharCode(97 + index)}, ${own}}`).join('\n');

/** What biber would make of a file, in a style that has only biblatex's defaults. */
export function prepared(source, { templates = {}, ...options } = {}) {
  const style = { drivers: { default: '' }, templates };
  const { bibliography, diagnostics } = prepare(read(source).databases[0], { style, ...options });
  const { entries, byKey } = bibliography;
  return {
    ...bibliography,
    diagnostics,
    keys: entries.map(({ key }) => key).join(' '),
    labels: (name) => entries.toSorted((a, b) => a.key.localeCompare(b.key)).map(({ labels }) => labels[name]),
    text: (key, field) => textOf(byKey.get(key), field),
  };
}
