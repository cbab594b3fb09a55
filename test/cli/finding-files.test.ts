// How the command finds the files that a document, or what LaTeX has left of it, names.
import { describe, expect, test } from '@jest/globals';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { filesIn, readCitedKeys, texFilesIn } from '../../src/index.js';
import { folderWith, run } from '../support/index.js';

function treeWith(files) {
  const folder = folderWith();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content as string);
  }
  return folder;
}

function printed(files, args, variables = {}) {
  const env = { ...process.env, TEXINPUTS: '', BIBINPUTS: '', ...variables };
  const { stdout, stderr } = run(treeWith(files), [...args, '--texmf', 'none', '--to', 'text', '-o', '-'], { env });
  return { text: stdout.replace(/\s+/g, ' ').replace('References', '').trim(), stderr };
}

const book = (key, title = key) => `@book{${key}, title = {${title}}}`;
const paper = (preamble, body) =>
  String.raw`\documentclass{article}\usepackage{biblatex}${preamble}\begin{document}${body}\printbibliography\end{document}`;

describe('an .aux file', () => {
  const files = {
    'refs.bib': ['A', 'B', 'C', 'D'].map((key) => book(key)).join(),
    'out/main.aux': '\\citation{C}\n\\@input{parts/one.aux}\n\\@input{gone.aux}\n\\citation{A}',
    'out/parts/one.aux': '\\@input{parts/two.aux}\n\\@input{parts/one.aux}\n\\@input{main.aux}',
    'out/parts/two.aux': '\\abx@aux@cite{0}{B}',
  };

  test('takes in others, each once, and reports one that is missing', () => {
    const args = ['refs.bib', '--cite', 'out/main.aux', '-s', 'numeric', '--option', 'sorting=none'];
    expect(printed(files, args)).toEqual({
      text: '[1] C. [2] B. [3] A.',
      stderr: expect.stringMatching(/^out.main.aux: warning: the file takes in gone.aux, which is not found[^\n]*\n$/),
    });
  });

  test('in a program, needs a resolver for them', () => {
    const source = { name: 'main.aux', content: '\\@input{parts/two.aux}\\citation{A}' };
    expect(readCitedKeys(source, { resolve: filesIn([join(treeWith(files), 'out')]) })).toEqual(['B', 'A']);
    expect(() => readCitedKeys(source)).toThrow(/takes in parts\/two.aux.*give the option resolve/);
  });
});

describe('a .bcf file in an output folder', () => {
  const control = (sources, keys) => `<bcf:controlfile>${sources}${keys}</bcf:controlfile>`;
  const ALL = '<bcf:citekey order="1">*</bcf:citekey>';

  test('has its globs, encodings and sets', () => {
    const files = {
      'doc/build/main.bcf': control(
        '<bcf:datasource glob="true">bib/*.bib</bcf:datasource><bcf:datasource encoding="latin2" glob="false">old.bib</bcf:datasource>',
        '<bcf:citekey type="set" members="A,B">both</bcf:citekey><bcf:citekey order="1">C</bcf:citekey><bcf:citekey order="2">both</bcf:citekey>',
      ),
      'doc/bib/a.bib': book('A'),
      'doc/bib/b.bib': book('B'),
      'doc/old.bib': Buffer.from(book('C', 'Dvo\xf8\xe1k'), 'latin1'),
    };
    expect(printed(files, ['doc/build/main.bcf', '-s', 'numeric', '--option', 'sorting=none'])).toEqual({
      text: '[1] Dvořák. [2] A; B.',
      stderr: '',
    });
  });

  test('leads to its document', () => {
    const files = {
      'build/main.bcf': control('<bcf:datasource>a.bib</bcf:datasource>', ALL),
      'main.tex': paper(String.raw`\addbibresource[glob]{[ab].bib}\addbibresource{a.bib}`, String.raw`\nocite{*}`),
      'a.bib': book('A'),
      'b.bib': book('B'),
      'c.bib': book('C'),
    };
    expect(printed(files, ['build/main.bcf'])).toEqual({ text: '[1] A. [2] B.', stderr: '' });
  });

  test('says which bibliography is missing', () => {
    const files = { 'main.bcf': control('<bcf:datasource glob="true">lost-*.bib</bcf:datasource>', ALL) };
    expect(printed(files, ['main.bcf']).stderr).toContain('main.bcf: error: the bibliography lost-*.bib is not found');
  });
});

test("BibTeX's .bbl file is in the encoding of its document", () => {
  const files = {
    'main.tex': '\\usepackage[latin2]{inputenc}\n\\bibliographystyle{plain}',
    'main.bbl': Buffer.from('\\begin{thebibliography}{1}\\bibitem{a} Dvo\xf8\xe1k.\\end{thebibliography}', 'latin1'),
  };
  expect(printed(files, ['main.tex']).text).toBe('[1] Dvořák.');
});

describe('search paths', () => {
  test('the command follows TEXINPUTS and BIBINPUTS', () => {
    const files = {
      'main.tex': paper(String.raw`\addbibresource{refs.bib}`, String.raw`\input{part}`),
      'text/deep/part.tex': String.raw`\cite{A}`,
      'bibs/refs.bib': book('A'),
    };
    const variables = { TEXINPUTS: `text//${delimiter}`, BIBINPUTS: `${delimiter}./bibs` };
    expect(printed(files, ['main.tex'], variables)).toEqual({ text: '[1] A.', stderr: '' });
  });

  const folder = treeWith({
    'doc/both.tex': 'doc',
    'a/both.tex': 'a',
    'a/x/deep.tex': 'a/x',
    'a/y/z/deep.tex': 'a/y/z',
    'a/.git/hidden.tex': 'hidden',
    'b/ls-R': '% ls-R\n./x:\nlisted.tex\n',
    'b/x/listed.tex': 'listed',
    'b/x/new.tex': 'new',
  });

  test.each([
    ['@/a:', 'both.tex', 'a'],
    [':@/a', 'both.tex', 'doc'],
    ['@/b::@/a', 'both.tex', 'doc'],
    ['.:../a:', 'both.tex', 'doc'],
    ['@/a:', 'deep.tex', undefined],
    ['@/a:', 'x/deep.tex', 'a/x'],
    ['@/a//:', 'deep.tex', 'a/x'],
    ['@/a//z:', 'deep.tex', 'a/y/z'],
    ['@/a//:', 'hidden.tex', undefined],
    ['@/{b,a}/x:', 'deep.tex', 'a/x'],
    ['@/b//:', 'new.tex', 'new'],
    ['!!@/b//:', 'new.tex', undefined],
    ['!!@/b//:', 'listed.tex', 'listed'],
    ['@/a/x:', '../both.tex', undefined],
  ])('with TEXINPUTS=%s, %s is that of %s', (value, name, expected) => {
    const { env } = process;
    process.env = { ...env, TEXINPUTS: value.replaceAll(':', delimiter).replaceAll('@', folder) };
    const find = texFilesIn([join(folder, 'doc')], []);
    process.env = env;
    expect(find(name)?.content.toString()).toBe(expected);
  });

  test('a tree is searched on the disk too, unless it is marked with !!', () => {
    const tree = treeWith({
      'ls-R': '% ls-R\n./tex/context:\nold.sty\n\n./tex/latex/old:\nmoved.sty\nold.sty\n',
      'tex/context/old.sty': 'context',
      'tex/latex/old/old.sty': 'old',
      'tex/latex/new/moved.sty': 'moved',
    });
    const contents = (given) =>
      ['old.sty', 'moved.sty'].map((name) => texFilesIn([], [given])(name)?.content.toString());
    expect(contents(tree)).toEqual(['old', 'moved']);
    expect(contents(`!!${tree}`)).toEqual(['old', undefined]);
  });
});

describe.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('a name that a document has in %s and the disk in %s', (written, stored) => {
  test('is found as an input and as a bibliography', () => {
    const files = {
      'main.tex': paper(String.raw`\addbibresource{Bücher.bib}`, String.raw`\include{Teil é/Einführung}`).normalize(
        written,
      ),
      ['Teil é/'.normalize(written) + 'Einführung.tex'.normalize(stored)]: String.raw`\cite{A}`,
      ['Bücher.bib'.normalize(stored)]: book('A'),
      'main.md': '---\nbibliography: Bücher.bib\n---\n[@A]'.normalize(written),
    };
    expect(printed(files, ['main.tex'])).toEqual({ text: '[1] A.', stderr: '' });
    expect(printed(files, ['main.md', '-s', 'numeric']).text).toContain('[1] A.');
  });

  test('is found as an image', () => {
    const resolve = filesIn([treeWith({ ['é/ü.png'.normalize(stored)]: 'image' })]);
    expect(resolve('é/ü.png'.normalize(written))?.toString()).toBe('image');
  });
});
