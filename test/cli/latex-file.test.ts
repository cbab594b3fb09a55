import { describe, expect, test } from '@jest/globals';
import { symlinkSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { folderWith, run } from '../support/index.js';
import { BIB, TEXMF } from '../support/latex.js';

const TREE = ['--texmf', resolve(TEXMF)];
const paper = (options, body = '') =>
  String.raw`\documentclass{article}\usepackage[${options}]{biblatex}\addbibresource{refs.bib}\begin{document}${body}\cite{reed}\printbibliography\end{document}`;
const BBL =
  '\\refsection{0}\n\\entry{a}{book}{}\n\\field{title}{Left}\n\\field{year}{2001}\n\\endentry\n\\endrefsection\n';

function text(files, ...args) {
  const { stdout, stderr, status } = run(folderWith({ 'refs.bib': BIB, ...files }), [
    ...args,
    '--to',
    'text',
    '-o',
    '-',
  ]);
  return { entries: stdout.replaceAll('\u00a0', ' ').trim().split('\n\n').slice(1), stderr, status };
}

test('a .tex file uses the installed style, or with none, the nearest built-in one', () => {
  const files = { 'paper.tex': paper('style=pond') };
  expect(text(files, 'paper.tex', ...TREE)).toEqual({
    entries: ['(1) Cedar Dev: Reeds. Kiel / Wien, 1998.'],
    stderr: '',
    status: 0,
  });
  expect(text(files, 'paper.tex', '--texmf', 'none')).toMatchObject({
    entries: [expect.stringMatching(/^\[1\] Dev van Cedar/)],
    stderr: expect.stringMatching(/^paper.tex:1: warning: the style pond is not installed/),
  });
});

test('--style takes a name or a path, but a built-in name means the built-in style', () => {
  const own = {
    'mine.bbx': String.raw`\RequireBibliographyStyle{pond}\renewbibmacro{source}{}`,
    'mine.cbx': '',
    'numeric.bbx': String.raw`\broken`,
  };
  const first = (style) => text(own, 'refs.bib', '--cite', 'reed', '--style', style, ...TREE).entries[0];
  expect(first('pond')).toBe('(1) Cedar Dev: Reeds. Kiel / Wien, 1998.');
  expect(first('./mine.bbx')).toBe('(1) Cedar Dev: Reeds.');
  expect(first('numeric')).toMatch(/^\[1\] Dev van Cedar/);
  expect(text({}, 'refs.bib', '--style', 'lake.bbx', ...TREE)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not found'),
  });
});

test('a bibliography may be in the TeX tree', () => {
  const tree = folderWith({ 'common.bib': BIB });
  expect(text({ 'paper.tex': paper('').replace('refs', 'common') }, 'paper.tex', '--texmf', tree).entries).toEqual([
    expect.stringContaining('Reeds'),
  ]);
});

test('customisations in --macros apply to a built-in style', () => {
  const files = { 'own.tex': String.raw`\DeclareNameAlias{author}{family-given}` };
  const args = [
    'refs.bib',
    '--cite',
    'tide',
    '-s',
    'numeric',
    '--macros',
    'own.tex',
    '--option',
    'giveninits,backend=biber',
  ];
  expect(text(files, ...args)).toMatchObject({
    entries: [expect.stringMatching(/^\[1\] Teal, M\. Tides/)],
    stderr: '',
  });
});

test("LaTeX's own PDF is not replaced, but an earlier list is", () => {
  const folder = folderWith({ 'refs.bib': BIB, 'a.tex': paper(''), 'b.tex': paper(''), 'b.pdf': '%PDF-1.5' });
  expect(['a.tex', 'a.tex', 'b.tex'].map((name) => run(folder, [name, '--texmf', 'none']).status)).toEqual([0, 0, 2]);
});

test('a link out of the folder is refused', () => {
  const folder = folderWith({ 'refs.bib': BIB, 'paper.tex': paper('', String.raw`\input{away}`) });
  symlinkSync(join(folderWith({ 'other.tex': '' }), 'other.tex'), join(folder, 'away.tex'));
  const { status, stderr } = run(folder, ['paper.tex', '--texmf', 'none']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^paper.tex:1: error: .*leads out/)]);
});

describe('what LaTeX has left behind', () => {
  const option = ([key, value]) =>
    `<bcf:option type="singlevalued"><bcf:key>${key}</bcf:key><bcf:value>${value}</bcf:value></bcf:option>`;
  const bcf = `<bcf:controlfile><bcf:options component="biblatex" type="global">
    ${Object.entries({ labelalpha: 0, labeldateparts: 1, maxbibnames: 1, sortlocale: 'ngerman' }).map(option).join('')}</bcf:options>
    <bcf:datasource type="file">refs.bib</bcf:datasource><bcf:citekey>frog</bcf:citekey></bcf:controlfile>`;

  test('a .bcf file gives the data, the entries and the options', () => {
    expect(text({ 'paper.bcf': bcf }, 'paper.bcf')).toMatchObject({
      entries: [expect.stringMatching(/^Ash, Bo Erik u\.\s?a\. \(5\. März 2023\)/)],
      stderr: expect.stringContaining('authoryear, which is used'),
    });
  });

  test('a .bbl file is printed in the style of the file beside it', () => {
    expect(text({ 'paper.bbl': BBL, 'paper.tex': paper('style=pond') }, 'paper.bbl', ...TREE).entries).toEqual([
      '(1) Left. 2001.',
    ]);
    expect(text({ 'paper.bbl': BBL, 'paper.bcf': bcf }, 'paper.bbl').entries).toEqual(['Left (2001).']);
  });

  test('alone, one without labels is numbered, with a warning', () => {
    expect(text({ 'paper.bbl': BBL }, 'paper.bbl')).toMatchObject({
      entries: ['[1] Left. 2001.'],
      stderr: expect.stringContaining('numeric'),
    });
    expect(text({ 'paper.bbl': BBL }, 'paper.bbl', '-s', 'authoryear')).toMatchObject({
      entries: ['Left (2001).'],
      stderr: '',
    });
  });

  test('a document for BibTeX gets its .bbl file', () => {
    const files = {
      'old.tex': String.raw`\begin{document}\cite{a}\bibliographystyle{plain}\bibliography{refs}\end{document}`,
      'old.bbl': String.raw`\begin{thebibliography}{1}\bibitem{a} As BibTeX set it.\end{thebibliography}`,
    };
    expect(text(files, 'old.tex', '--texmf', 'none').entries).toEqual(['[1] As BibTeX set it.']);
  });
});

test('a file outside the folder of the document is read only from a resource path', () => {
  const common = folderWith({ 'cites.tex': String.raw`\cite{tide}` });
  const files = { 'paper.tex': paper('style=pond', String.raw`\input{../${basename(common)}/cites}`) };
  expect(text(files, 'paper.tex', ...TREE)).toMatchObject({ status: 1, stderr: expect.stringContaining('outside') });
  expect(text(files, 'paper.tex', '--resource-path', common, ...TREE).entries).toHaveLength(2);
});
