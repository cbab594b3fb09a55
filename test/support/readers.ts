import { sourceOf } from '../../src/formats/bib/write-fields.js';
import { read } from '../../src/index.js';

/** Each entry as its type, its key and the source of its fields in a .bib file, without braces. */
export const entriesOf = (source) => described(read(source).databases[0].entries);

export function described(entries) {
  return entries.map(({ type, key, fields }) => {
    const sources = [...fields].flatMap(([name, value]) => Object.entries(sourceOf(name, value)));
    return { '@': type, key, ...Object.fromEntries(sources.map(([name, text]) => [name, text.replace(/[{}]/g, '')])) };
  });
}

export const entryOf = (source) => entriesOf(source)[0];

export const problemsOf = (source) => read(source).diagnostics.map(({ message }) => message);

/** A record of RIS from lines such as `TI Reeds`, which are separated by bars. */
export const ris = (type, lines) =>
  [`TY ${type}`, 'ID k', ...lines.split(/\s*\|\s*/), 'ER '].map((line) => line.replace(' ', '  - ')).join('\n') + '\n';
