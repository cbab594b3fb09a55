import { latexToDocument, texFilesIn, toText } from '../../src/index.js';

export const TEXMF = 'fixtures/texmf';
export const installed = texFilesIn([], [TEXMF]);

export const BIB = String.raw`
@article{frog, author = {Ash, Bo Erik and Birch, Cleo}, title = {Frogs of the {Nile} Delta}, journaltitle = {Pond Letters},
  volume = {12}, number = {3}, date = {2023-03-05}, pages = {101--108}, keywords = {wet}, doi = {10.1000/frog}}
@book{reed, author = {van Cedar, Dev}, title = {Reeds}, subtitle = {A Guide}, location = {Kiel and Wien}, publisher = {Ufer},
  date = {1998}, edition = {2}, isbn = {1-2}, language = {german}}
@online{tide, author = {Teal, Mina}, title = {Tides?}, date = {2021-06-14}, url = {https://example.org/t}, urldate = {2022-03-09}}`;

/** A document's lists. `files` lie beside it, and with `tex`, the fixtures' styles are installed. */
export function latex(
  preamble,
  body = String.raw`\nocite{*}\printbibliography`,
  { bib = BIB, files = {}, tex = true, ...more } = {},
) {
  const result = latexToDocument(
    {
      name: 'paper.tex',
      content: `\\documentclass{article}\n${preamble}\n\\addbibresource{refs.bib}\n\\begin{document}\n${body}\n\\end{document}`,
    },
    {
      texFiles: (name) =>
        name in files ? { name, content: files[name], isLocal: true } : tex ? installed(name) : undefined,
      bibliography: (name) => (bib && name === 'refs.bib' ? { name, content: bib } : undefined),
      ...more,
    },
  );
  const lines = toText(result.document)
    .replace(/[\u00a0\u202f]/g, ' ')
    .trim()
    .split('\n\n');
  return { ...result, lines, entries: lines.slice(1), warnings: result.diagnostics.map(({ message }) => message) };
}

export const POND = String.raw`\usepackage[style=pond]{biblatex}`;

/** One entry, printed by a driver of the test's own. */
export function driven(code, key = 'frog', { preamble = '', ...more } = {}) {
  const result = latex(
    String.raw`${POND}\defbibenvironment{bibliography}{\list{-}{}}{}{\item}\DeclareBibliographyDriver{*}{${code}}${preamble}`,
    String.raw`\nocite{${key}}\printbibliography`,
    more,
  );
  return { ...result, text: result.entries[0].slice(2) };
}
