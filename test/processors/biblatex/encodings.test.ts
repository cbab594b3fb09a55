// inputenc and bibencoding.
import { expect, test } from '@jest/globals';
import { latexToDocument, toText } from '../../../src/index.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const LATIN_2 = bytes('@book{a, title = {Dvo\xf8\xe1k}}');

function lists(preamble, { bib = LATIN_2, title = 'P\xf8\xedloha', files = {}, ...more } = {}) {
  const content = bytes(`${preamble}\\begin{document}\\nocite{a}\\printbibliography[title={${title}}]\\end{document}`);
  const { document, diagnostics } = latexToDocument(content, {
    texFiles: (name) => (name in files ? { name, content: bytes(files[name]), isLocal: true } : undefined),
    bibliography: (name) => ({ name, content: bib }),
    ...more,
  });
  return [toText(document).replace(/\s+/g, ' ').trim(), ...diagnostics.map(({ message }) => message)];
}

const BIBLATEX = String.raw`\usepackage{biblatex}\addbibresource{a.bib}`;

test.each([
  String.raw`\usepackage[latin2]{inputenc}${BIBLATEX}`,
  String.raw`${BIBLATEX}\usepackage[utf8,cp1250]{inputenc}`,
  String.raw`\documentclass[a4paper,latin2]{article}\usepackage{inputenc}${BIBLATEX}`,
  String.raw`\input{setup}${BIBLATEX}`,
])('the document and its bibliography are in the encoding of %s', (preamble) => {
  const files = { 'setup.tex': String.raw`\usepackage[latin2]{inputenc}` };
  expect(lists(preamble, { files })).toEqual(['Příloha [1] Dvořák.']);
});

test('so is a file that the document takes in', () => {
  const files = { 'words.tex': '\\def\\words{P\xf8\xedloha}' };
  const preamble = String.raw`\usepackage[latin2]{inputenc}\input{words}${BIBLATEX}`;
  expect(lists(preamble, { files, title: '\\words' })).toEqual(['Příloha [1] Dvořák.']);
});

test.each([
  String.raw`\usepackage[latin1]{inputenc}\usepackage[bibencoding=latin2]{biblatex}\addbibresource{a.bib}`,
  String.raw`\usepackage[bibencoding=latin1]{biblatex}\addbibresource[bibencoding=latin2]{a.bib}`,
])('the nearest declaration holds in %s', (preamble) => {
  expect(lists(preamble, { title: 'A' })).toEqual(['A [1] Dvořák.']);
});

test("LaTeX's own names are known, and the option encoding goes before any", () => {
  const preamble = String.raw`\usepackage[applemac]{inputenc}${BIBLATEX}`;
  expect(lists(preamble, { title: 'A', bib: bytes('@book{a, title = {M\x9fhle}}') })).toEqual(['A [1] Mühle.']);
  expect(lists(preamble, { encoding: 'latin2' })).toEqual(['Příloha [1] Dvořák.']);
});

test('bibencoding says nothing of what biber writes', () => {
  const content = Buffer.from(
    '\\refsection{0}\n\\entry{a}{book}{}\n\\field{title}{Dvořák}\n\\endentry\n\\endrefsection\n',
  );
  const preamble = String.raw`\usepackage[bibencoding=latin2]{biblatex}`;
  expect(lists(preamble, { title: 'A', sources: { name: 'a.bbl', content } })).toEqual(['A [1] Dvořák.']);
});

test('a declaration that cannot be right, or is unknown, is reported', () => {
  const bib = Buffer.from('@book{a, title = {Dvořák}}');
  expect(lists(String.raw`\usepackage[latin1]{inputenc}${BIBLATEX}`, { title: 'A', bib })).toEqual([
    'A [1] Dvořák.',
    expect.stringContaining('though the document declares latin1'),
  ]);
  expect(lists(String.raw`\usepackage[decmulti]{inputenc}${BIBLATEX}`, { title: 'A' })).toContainEqual(
    expect.stringContaining('the encoding decmulti is unknown'),
  );
});
