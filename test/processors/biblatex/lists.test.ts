// What a document does to its lists, and around them.
import { describe, expect, test } from '@jest/globals';
import { all } from '../../support/index.js';
import { latex } from '../../support/latex.js';

const style = (options = '', code = '') =>
  String.raw`\usepackage[style=pond,sorting=none,${options}]{biblatex}\DeclareBibliographyDriver{*}{\thefield{entrykey}${code}}`;

function printed(preamble, body, more = {}) {
  const { lines, warnings } = latex(preamble, body, more);
  return [...lines, ...warnings].join(' ').replace(/Works /g, '| ');
}

describe('code that runs before the lists', () => {
  test('each citation may put its entry into a category', () => {
    const preamble = String.raw`${style()}\AtEveryCitekey{\addtocategory{cited}{\thefield{entrykey}}}`;
    const body = String.raw`\printbibliography[category=cited]\printbibliography[notcategory=cited]\cite{tide}\nocite{*}`;
    expect(printed(preamble, body)).toBe('| (1) tide | (2) frog (3) reed');
  });

  test('the entries may be counted as they are read', () => {
    const preamble = String.raw`${style('', '/\\arabic{all}')}\newcounter{all}\AtDataInput{\stepcounter{all}}\AtDataInput[book]{\addtocounter{all}{10}}`;
    expect(printed(preamble, String.raw`\cite{reed,tide}\printbibliography\printbibliography[type=book]`)).toBe(
      '| (1) reed/12 (2) tide/12 | (1) reed/12',
    );
  });

  test('a list knows whether an entry is cited, and how often', () => {
    const preamble = style('citetracker,citecounter', String.raw`\ifciteseen{+}{-}\arabic{citecounter}`);
    expect(printed(preamble, String.raw`\cite{reed}\nocite{frog}\cite{reed}\printbibliography`)).toBe(
      '| (1) reed+2 (2) frog-0',
    );
  });

  test('a section has hooks', () => {
    const preamble = String.raw`${style()}\AtBeginRefsection{\nocite{tide}}\AtNextRefsection{\nocite{frog}}`;
    expect(printed(preamble, String.raw`\newrefsection\printbibliography\newrefsection\printbibliography`)).toBe(
      '| (1) tide (2) frog | (1) tide',
    );
  });
});

describe('what holds at the place of a list', () => {
  const list = String.raw`\printbibliography`;

  test.each([
    [String.raw`{\def\finentrypunct{!}${list}}${list}`, '| (1) reed! | (1) reed.'],
    [String.raw`${list}\def\finentrypunct{!}${list}`, '| (1) reed. | (1) reed!'],
    [String.raw`\AtNextBibliography{\def\finentrypunct{!}}${list}${list}`, '| (1) reed! | (1) reed.'],
  ])('%s', (body, expected) => {
    expect(printed(style('', '\\finentry'), String.raw`\cite{reed}${body}`)).toBe(expected);
  });

  test('a built-in style says that it cannot follow', () => {
    const body = String.raw`\cite{reed}{\def\finentrypunct{!}${list}}`;
    expect(latex(String.raw`\usepackage{biblatex}`, body, { tex: false }).warnings).toEqual([
      expect.stringContaining('for this list alone'),
    ]);
  });

  const BILINGUAL = String.raw`\usepackage[swedish,english]{babel}${style('', ' \\bibstring{references}')}`;

  test("the first list's language is the output's", () => {
    const { document, lines } = latex(BILINGUAL, String.raw`\cite{reed}\selectlanguage{swedish}${list}`);
    expect([document.lang, ...lines]).toEqual(['sv', 'Källor', '(1) reed Källor']);
  });

  test('the words of a list in another language say so', () => {
    const { document } = latex(
      BILINGUAL,
      String.raw`\cite{reed}${list}\begin{otherlanguage}{swedish}${list}\end{otherlanguage}`,
    );
    const foreign = all(document, ({ kind, lang }) => kind === 'span' && lang === 'sv');
    expect([document.lang, ...foreign.map(({ children }) => children[0].text)]).toEqual(['en', 'Källor']);
  });
});

test.each([
  [
    String.raw`\printbibliography[type=book,omitnumbers]\printbibliography[nottype=book]`,
    '| () reed | (1) frog (2) tide',
  ],
  [
    String.raw`\printbibliography[type=book]\printbibliography[nottype=book,resetnumbers=7]`,
    '| (1) reed | (7) frog (8) tide',
  ],
  [
    String.raw`\printbibliography[type=book]\printbibliography[nottype=book,resetnumbers=false]`,
    '| (1) reed | (2) frog (3) tide',
  ],
])('%s', (body, expected) => {
  expect(printed(style('defernumbers'), String.raw`\nocite{*}${body}`)).toBe(expected);
});

test.each([
  [String.raw`\defbibentryset{both}{tide,frog}\cite{reed}\cite{frog}`, '| (1) reed (2) tide; frog.'],
  [String.raw`\mcite{both,*tide,*frog}\cite{reed}`, '| (1) tide; frog. (2) reed'],
])('a document defines a set: %s', (body, expected) => {
  expect(printed(style(), String.raw`${body}\printbibliography`)).toBe(expected);
});

test('only the files that \\includeonly names are included', () => {
  const files = { 'one.tex': String.raw`\cite{tide}`, 'two.tex': String.raw`\cite{reed}` };
  expect(
    printed(String.raw`${style()}\includeonly{two}`, String.raw`\include{one}\include{two}\printbibliography`, {
      files,
    }),
  ).toBe('| (1) reed');
});

test('notes stand before and after a list', () => {
  const preamble = String.raw`${style()}\defbibnote{a}{Read \emph{first}.}\defbibnote{b}{Done.}`;
  expect(printed(preamble, String.raw`\cite{reed}\printbibliography[prenote=a,postnote=b]`)).toBe(
    '| Read first. (1) reed Done.',
  );
});

test('subheadings stand below a main heading, if there is one', () => {
  const lists = String.raw`\nocite{*}\printbibliography[heading=subbibliography,type=book]\printbibliography[heading=subbibliography]`;
  const levels = (body) =>
    all(latex(style(), body).document, ({ kind }) => kind === 'heading').map(({ level }) => level);
  expect([levels(lists), levels(String.raw`\printbibheading${lists}`)]).toEqual([
    [1, 1],
    [1, 2, 2],
  ]);
});

test("quotation marks keep to the document's language, unless csquotes has autostyle", () => {
  const quoted = (options) =>
    latex(
      String.raw`\usepackage[english,swedish]{babel}\usepackage[${options}]{csquotes}${style('', '\\mkbibquote{a}')}`,
      String.raw`\cite{reed}\selectlanguage{english}\printbibliography`,
    ).entries[0];
  expect([quoted(''), quoted('autostyle')]).toEqual(['(1) reed”a”', '(1) reed“a”']);
});

test('sortsets puts the members of a set in order', () => {
  const body = String.raw`\defbibentryset{both}{tide,frog}\printbibliography`;
  expect(printed(style('sorting=nty,sortsets'), body)).toBe('| (1) frog; tide.');
});

describe("the list's environment", () => {
  const inEnvironment = (opening) =>
    latex(
      String.raw`${style()}\newcounter{own}\defbibenvironment{bibliography}{${opening}}{}{\item}`,
      String.raw`\cite{reed,tide}\printbibliography`,
    );

  test.each([
    [String.raw`\begin{enumerate}`, ['1. reed', '2. tide']],
    [String.raw`\enumerate[label={[P\arabic*]}, start=4]`, ['[P4] reed', '[P5] tide']],
    [String.raw`\enumerate[(i)]`, ['(i) reed', '(ii) tide']],
    [String.raw`\begin{etaremune}`, ['2. reed', '1. tide']],
    [String.raw`\list{\Alph{own}:}{\usecounter{own}}`, ['A: reed', 'B: tide']],
    [String.raw`\begin{itemize}`, ['• reed', '• tide']],
  ])('%s gives the labels', (opening, expected) => {
    const { entries, warnings } = inEnvironment(opening);
    expect([...entries, ...warnings]).toEqual(expected);
  });

  test('its number is tagged, and a bullet is not the whole label', () => {
    const fields = (opening) =>
      all(all(inEnvironment(opening).document, ({ kind }) => kind === 'label')[0], ({ kind }) => kind === 'field').map(
        ({ name }) => name,
      );
    expect([fields(String.raw`\enumerate`), fields(String.raw`\itemize`)]).toEqual([['labelnumber'], ['entrykey']]);
  });
});

test('a filter that is not defined is reported', () => {
  expect(printed(style(), String.raw`\cite{reed}\printbibliography[filter=wet]`)).toContain(
    '(1) reed there is no filter "wet"',
  );
});

describe('languages', () => {
  const inEnglish = (options, more = '', files = {}) =>
    latex(
      String.raw`\usepackage[swedish,english]{babel}\usepackage{csquotes}${style(options, String.raw` \bibstring{references}\mkbibquote{\own}`)}\def\own{a}${more}`,
      String.raw`\cite{reed}\printbibliography`,
      { files },
    ).entries[0];

  test("with babel, biblatex's option language counts only with autolang", () => {
    expect([inEnglish('language=swedish'), inEnglish('language=swedish,autolang=other')]).toEqual([
      '(1) reed Works“a”',
      '(1) reed Källor”a”',
    ]);
  });

  test("a language's extras are taken back when another follows", () => {
    const extras = String.raw`\DefineBibliographyExtras{english}{\def\own{b}}\UndefineBibliographyExtras{english}{\def\own{c}}`;
    expect([inEnglish('', extras), inEnglish('language=swedish,autolang=other', extras)]).toEqual([
      '(1) reed Works“b”',
      '(1) reed Källor”c”',
    ]);
  });

  test("a style's file for a language reaches those that inherit from it", () => {
    const files = {
      'english-own.lbx': String.raw`\DeclareBibliographyStrings{inherit={english}, references={{Own}{Own}}}`,
    };
    const preamble = String.raw`\usepackage[american]{babel}${style()}\DeclareLanguageMapping{english}{english-own}`;
    expect(latex(preamble, undefined, { files }).lines[0]).toBe('Own');
  });
});

test("without TeX, a heading has the built-in style's terms", () => {
  const preamble = String.raw`\usepackage[ngerman]{babel}\usepackage{biblatex}\defbibheading{own}{\section*{\bibname{} A}}`;
  const { lines, warnings } = latex(preamble, String.raw`\nocite{*}\printbibliography[heading=own]`, { tex: false });
  expect([lines[0], warnings]).toEqual(['Literatur A', []]);
});

test("biblatex's former options are known", () => {
  const preamble = String.raw`\usepackage[style=authoryear,datelabel=iso,sortgiveninits]{biblatex}`;
  const bib =
    '@online{tide, author = {Teal, Mina}, title = {Tides}, url = {https://example.org}, urldate = {2021-06-14}}';
  const { entries, warnings } = latex(preamble, undefined, { bib, tex: false });
  expect([entries[0], warnings]).toEqual([expect.stringContaining('(2021-06-14)'), []]);
});
