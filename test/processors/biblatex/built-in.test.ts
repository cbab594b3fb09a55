// Without TeX, a preamble applies to the built-in styles.
import { describe, expect, test } from '@jest/globals';
import { extract, loadBiblatexStyle, render, toDocument } from '../../../src/index.js';
import { all, list, messages } from '../../support/index.js';
import { BIB, latex } from '../../support/latex.js';

const run = (preamble, key = '*', options = '') =>
  latex(String.raw`\usepackage[${options}]{biblatex}${preamble}`, String.raw`\nocite{${key}}\printbibliography`, {
    tex: false,
  });

/** Each line is the key of an entry, a preamble, an arrow and a part of what is printed. */
function cases(table, options = '') {
  const rows = table.trim().split('\n');
  test.each(rows.map((row) => /^\s*(\S+) (.*) → (.*)$/.exec(row).slice(1)))('%s %s', (key, preamble, expected) => {
    const { entries, warnings } = run(preamble, key, options);
    expect([...entries, ...warnings]).toEqual([expect.stringContaining(expected)]);
    expect(run('', key, options).entries[0]).not.toContain(expected);
  });
}

test("the defaults are biblatex's", () => {
  expect(run('', 'frog', 'backend=biber,natbib,hyperref=auto')).toMatchObject({
    warnings: [],
    entries: [
      '[1] Bo Erik Ash and Cleo Birch. “Frogs of the Nile Delta”. In: Pond Letters 12.3 (Mar. 5, 2023), pp. 101–108. DOI: 10.1000/frog.',
    ],
  });
});

describe('formats', () => {
  cases(String.raw`
    frog \DeclareFieldFormat[article]{title}{#1} → Birch. Frogs of the Nile Delta. In
    reed \DeclareFieldFormat{title}{\mkbibquote{#1}} → “Reeds. A Guide”.
    frog \DeclareFieldFormat*{title}{\MakeUppercase{#1}} → Birch. FROGS OF THE NILE DELTA.
    frog \DeclareFieldFormat{titlecase}{\MakeSentenceCase*{#1}} → “Frogs of the Nile delta”
    frog \DeclareFieldFormat{pages}{\mkcomprange{#1}} → 2023), 101–8.
    frog \DeclareFieldFormat[article]{number}{\bibstring{number}~#1} → 12.No. 3 (
    frog \DeclareFieldFormat{doi}{\url{https://doi.org/#1}} → 108. https://doi.org/10.1000/frog.
    reed \DeclareFieldFormat{edition}{\ifinteger{#1}{\mkbibordedition{#1} printing}{#1}} → 2nd printing. Kiel
    tide \DeclareFieldFormat{urldate}{[seen #1]} → /t [seen 03/09/2022].
    reed \DeclareFieldFormat{labelnumberwidth}{#1\adddot} → 1. Dev`);
});

describe('names and delimiters', () => {
  cases(String.raw`
    frog \DeclareNameAlias{author}{family-given} → Ash, Bo Erik and Birch, Cleo.
    frog \DeclareNameAlias{default}{last-first/first-last} → Ash, Bo Erik and Cleo Birch.
    frog \DeclareDelimFormat{finalnamedelim}{\ifnumgreater{\value{liststop}}{2}{,}{}\addspace\&\space} → Ash & Cleo
    frog \renewcommand\mkbibnamefamily[1]{\MakeUppercase{#1}} → Bo Erik ASH and Cleo BIRCH
    frog \ExecuteBibliographyOptions{giveninits}\DeclareNameAlias{author}{family-given}\def\revsdnamepunct{}\def\bibinitdelim{} → Ash B.E. and Birch C.
    reed \renewcommand\labelnamepunct{\addcolon\space}\renewcommand\subtitlepunct{ -- } → Cedar: Reeds – A Guide.
    reed \renewcommand\newunitpunct{\addcomma\space}\renewcommand\finentrypunct{;} → Guide, German, 2nd ed., Kiel and Wien: Ufer, 1998, ISBN: 1-2;
    frog \renewcommand\bibpagespunct{\ifentrytype{article}{\addcolon}{\addcomma}\space} → 2023): pp.
    frog \DefineBibliographyStrings{english}{in = {within}} → Within: Pond`);
});

describe('macros, drivers and hooks', () => {
  cases(String.raw`
    frog \renewbibmacro{in:}{} → Delta”. Pond Letters
    frog \renewbibmacro*{volume+number+eid}{\printfield{volume}\setunit*{\addspace}\printtext[parens]{\printfield{number}}} → Letters 12 (3) (Mar.
    reed \renewbibmacro*{publisher+location+date}{\printlist{publisher}\setunit*{\addcomma\space}\usebibmacro{date}\newunit} → ed. Ufer, 1998. ISBN
    frog \renewbibmacro{doi+eprint+url}{\printtext{Online}} → 108. Online.
    reed \xapptobibmacro{title}{\setunit{ }\printtext{[own]}}{}{} → A Guide [own]. German
    reed \DeclareBibliographyDriver{book}{\usebibmacro{author}\newunit\printfield{year}\newunit\usebibmacro{title}\finentry} → Cedar. 1998. Reeds. A Guide.
    frog \AtEveryBibitem{\clearfield{month}\clearfield{number}} → Letters 12 (2023),
    reed \AtEveryBibitem{\ifentrytype{book}{\clearlist{location}\togglefalse{bbx:isbn}}{}} → ed. Ufer, 1998.
    reed \ExecuteBibliographyOptions[book]{maxitems=1} → Kiel et al.
    reed \DeclareSourcemap{\maps{\map{\step[fieldset=subtitle, null]}}} → Reeds. German`);
});

describe('in the author-year style', () => {
  cases(
    String.raw`
    frog \DeclareNameAlias{sortname}{family-given} → Ash, Bo Erik and Birch, Cleo (
    reed \DeclareDelimFormat[bib]{nametitledelim}{\addcolon\space} → (1998): Reeds`,
    'style=authoryear-comp',
  );
});

test('a format without a star leaves those for single types', () => {
  expect(run(String.raw`\DeclareFieldFormat{title}{#1}`, 'frog').entries[0]).toContain('“Frogs');
});

test('a changed abbreviation keeps its expansion', () => {
  const { document } = run(String.raw`\DefineBibliographyStrings{english}{pages = {pgs\adddot}}`, 'frog');
  expect(all(document, ({ expansion }) => expansion === 'pages')[0].children[0].text).toBe('pgs.');
});

test.each([
  [String.raw`\renewbibmacro{name:andothers}{}`, 'macro "name:andothers"'],
  [String.raw`\DeclareNameFormat{author}{\namepartfamily}`, 'format for names "author"'],
  [String.raw`\DeclareListFormat{location}{#1}`, 'format "location"'],
  [String.raw`\xpatchbibmacro{title}{\newunit}{}{}{}`, 'xpatchbibmacro{title}'],
  [String.raw`\renewcommand\bibrangedash{-}`, 'bibrangedash'],
  [String.raw`\ExecuteBibliographyOptions{dateera=secular}`, 'dateera=secular'],
])('%s cannot be applied, and is reported', (preamble, what) => {
  expect(run(preamble).warnings).toEqual([expect.stringContaining(what)]);
});

test('a style that is not built in is replaced, and that is reported', () => {
  expect(run('', 'reed', 'style=oxyear').warnings).toEqual([expect.stringContaining('authoryear stands in')]);
});

test('a customised list comes back from its PDF', async () => {
  const preamble = String.raw`\DeclareFieldFormat{pages}{#1}\AtEveryBibitem{\clearfield{isbn}\clearfield{day}}\renewbibmacro{in:}{}`;
  const style = loadBiblatexStyle('numeric', { preamble });
  const { text: bib } = await extract((await render(BIB, style)).pdf);
  expect(list(bib, style)).toEqual(list(BIB, style));
  expect(bib).not.toContain('isbn');
});

test('customisations among the macros of a plain style are reported', () => {
  expect(messages(toDocument(BIB, { macros: String.raw`\renewbibmacro{in:}{}` }))).toEqual([
    expect.stringContaining('no effect'),
  ]);
});
