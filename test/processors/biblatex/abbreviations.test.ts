import { expect, test } from '@jest/globals';
import { compose, loadBiblatexStyle, readMarkdown, toText } from '../../../src/index.js';
import { all } from '../../support/index.js';
import { BIB, driven, installed, latex } from '../../support/latex.js';

const expansionsIn = ({ document }) => all(document, (node) => node.expansion).map(({ expansion }) => expansion);

test.each([
  [String.raw`Ed. \printfield{edition}`, 'reed', ['edition']],
  [String.raw`Rev. of \printfield{title}`, 'reed', []],
  [String.raw`Rev. ed. \printfield{title}`, 'reed', ['revised', 'edition']],
  [String.raw`1971, rev. \printfield{year}`, 'reed', ['revised']],
  [String.raw`Ed. by \printnames{author}`, 'reed', ['edited']],
  [String.raw`\printnames{author}, Ed.`, 'reed', []],
  [String.raw`IEEE Trans. Ponds, Rep. no. \printfield{number}`, 'frog', ['number']],
  [String.raw`P. Smith, vol. \printfield{volume}`, 'frog', ['volume']],
])('what a style types, %s, is expanded by its place', (code, key, expansions) => {
  expect(expansionsIn(driven(code, key))).toEqual(expansions);
});

test.each([
  ['byeditor = {comp\\adddot}', []],
  ['byeditor = {edit\\adddot}', ['edited by']],
])('a string of a preamble, %s, keeps only an expansion that fits it', (string, expansions) => {
  const bib = '@book{a, author = {Ash, Bo}, editor = {Elm, Cy}, title = {T}}';
  const preamble = String.raw`\usepackage{biblatex}\DefineBibliographyStrings{english}{${string}}`;
  expect(expansionsIn(latex(preamble, undefined, { bib, tex: false }))).toEqual(expansions);
});

test.each([
  ['[@reed{}, 40]', '40'],
  ['[@reed, 40]', 'pg. 40'],
  ['[@reed, pp. 3, 5 and more]', 'pgs. 3, 5 and more'],
])("a style's files print the locator of %s", (citation, end) => {
  const preamble = String.raw`\DeclareFieldFormat{postnote}{\mkpageprefix{#1}}`;
  const style = loadBiblatexStyle('pond', { texFiles: installed, preamble });
  const text = toText(compose(readMarkdown(`# T\n\nx${citation}`).manuscript, BIB, style).document);
  expect(text.replaceAll('\u00a0', ' ')).toContain(`x[1, ${end}]`);
});
