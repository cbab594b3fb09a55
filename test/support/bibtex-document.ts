import { latexToDocument, toText } from '../../src/index.js';

/** Lists titles in the order of citation. `label` is what follows `\bibitem`, in the language of `.bst` files. */
export const bst = (label = '""') => String.raw`
ENTRY {author title year} {} {}
FUNCTION {book} { "\bibitem" ${label} * "{" * cite$ * "}" * write$ newline$ title "." * write$ newline$ newline$ }
FUNCTION {begin} { "\begin{thebibliography}{9}" write$ newline$ }
FUNCTION {end} { "\end{thebibliography}" write$ newline$ }
READ EXECUTE {begin} ITERATE {call.type$} EXECUTE {end}`;

export const FILES = {
  'tiny.bst': bst(),
  'named.bst': bst('"[" author * "(" * year * ")]" *'),
  'refs.bib': `@book{ash, author = {Ash}, title = {Frogs}, year = 2021}
    @book{birch, author = {Birch}, title = {Reeds}, year = 1998}
    @book{cedar, author = {Cedar}, title = {Tides}, year = 2005}`,
};

export const LIST = String.raw`\bibliographystyle{tiny}\bibliography{refs}`;

/** The arguments of `latexToDocument`, for a document with `files` beside it. */
export function paper(preamble, body, files = {}) {
  const all = { ...FILES, ...files };
  const find = (name) => (all[name] === undefined ? undefined : { name, content: all[name], isLocal: true });
  const start = preamble.includes('\\documentclass') ? '' : '\\documentclass{article}';
  const content = `${start}${preamble}\n\\begin{document}\n${body}\n\\end{document}`;
  return [
    { name: 'paper.tex', content },
    { texFiles: find, bibliography: find },
  ] as const;
}

/** `text` has the headings and items, with bars between them. */
export function listsOf(preamble, body, files = {}) {
  const { document, diagnostics } = latexToDocument(...paper(preamble, body, files));
  const text = toText(document)
    .replace(/[\u00a0\u202f]/g, ' ')
    .trim()
    .replaceAll('\n\n', ' | ');
  return { document, text, warnings: diagnostics.map(({ message }) => message) };
}
