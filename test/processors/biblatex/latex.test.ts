// A LaTeX document as input.
import { describe, expect, test } from '@jest/globals';
import { all } from '../../support/index.js';
import { BIB, latex, POND } from '../../support/latex.js';

const UNSORTED = String.raw`\usepackage[style=pond,sorting=none]{biblatex}`;

/** The headings, and the label and key of each entry. */
function outline({ document }) {
  const textOf = (node) => node.text ?? node.children.map(textOf).join('');
  return all(document, ({ kind }) => kind === 'heading' || kind === 'label')
    .map((node) => textOf(node).trim() + (node.entry?.key ?? ''))
    .join(' ');
}

const cited = (body, preamble = '', more = {}) =>
  outline(latex(UNSORTED + preamble, `${body}\n\\printbibliography`, more)).replace(/Works |\(\d\)/g, '');

describe('citations', () => {
  test.each([
    [String.raw`\textcite[see][3]{tide} \parencites(a)(b)[1]{reed}{frog} {tide}`, 'tide reed frog'],
    [String.raw`\citep*{reed, tide}\footnote{\volcite{2}[3]{frog}}`, 'reed tide frog'],
    ['% \\cite{frog}\n\\cite{reed} 5\\% \\cite{tide}', 'reed tide'],
    [String.raw`\verb|\cite{frog}| \begin{verbatim}\cite{tide}\end{verbatim} \url{a%b} \cite{reed}`, 'reed'],
    [
      String.raw`\iffalse \cite{frog} \fi \begin{figure}\caption{\cite{tide}}\end{figure} $x^2$ \unknown[a]{\cite{reed}}`,
      'tide reed',
    ],
    [String.raw`\newcommand\see[1]{(\autocite{#1})}\newcommand\unused{\cite{frog}}\see{tide}`, 'tide'],
    [
      String.raw`\blockcquote[3]{tide}{Text}\begin{foreigndisplaycquote}{german}{reed}Text\end{foreigndisplaycquote}`,
      'tide reed',
    ],
    [
      String.raw`\excludecomment{draft}\includecomment{comment}\begin{draft}\cite{frog}\end{draft}\begin{comment}\cite{tide}\end{comment}`,
      'tide',
    ],
    [String.raw`\lstnewenvironment{code}[1][]{}{}\begin{code}\cite{frog}%\end{code}\cite{tide}`, 'tide'],
    [
      String.raw`\newenvironment{own}{\small\verbatim}{\endverbatim}\begin{own}\cite{frog}\end{own}\mintinline{tex}|\cite{reed}|\cite{tide}`,
      'tide',
    ],
    [String.raw`\defcitealias{frog}{F}\citepalias{tide}`, 'tide'],
    [String.raw`\cite{tide}\nocite{*}`, 'tide frog reed'],
  ])('%s', (body, keys) => {
    expect(cited(body)).toBe(keys);
  });

  test('in other files', () => {
    const files = {
      'one.tex': String.raw`\cite{tide}`,
      'parts/two.tex': String.raw`\cite{reed}`,
      'three.tex': String.raw`\documentclass[paper]{subfiles}\begin{document}\cite{frog}\end{document}`,
    };
    expect(cited(String.raw`\input one \include{parts/two}\subfile{three}`, '', { files })).toBe('tide reed frog');
  });

  test('in files that name others from their own folders', () => {
    const files = {
      'parts/a.tex': String.raw`\input{b}\subimport{../more/}{c}`,
      'parts/b.tex': String.raw`\cite{tide}`,
      'more/c.tex': String.raw`\cite{reed}`,
      'deep/d e.tex': String.raw`\cite{frog}`,
    };
    for (const start of [String.raw`\import{./parts/}{a}`, String.raw`\subfile{parts/a}`])
      expect(cited(String.raw`${start}\input{"d e"}`, String.raw`\csdef{input@path}{{other/}{deep/}}`, { files })).toBe(
        'tide reed frog',
      );
  });

  test('after a file that is a document of its own', () => {
    const files = {
      'map.tex': String.raw`\documentclass{standalone}\nocite{reed}\begin{document}\cite{tide}\end{document}
        \cite{reed}`,
    };
    expect(cited(String.raw`\input{map}\cite{frog}`, '', { files })).toBe('tide frog');
  });

  test('an unknown command that seems to cite is reported', () => {
    const { warnings } = latex(POND, String.raw`\setcitestyle{round}\cite{reed}\citeA{tide}\printbibliography`);
    expect(warnings).toEqual([expect.stringContaining('citeA is not known')]);
  });

  test('an unknown key and a missing file are reported, and nothing else is', () => {
    const { warnings } = latex(
      POND + String.raw`\usepackage{tikz}\usetikzlibrary{calc}`,
      String.raw`\maketitle\cite{frog,toad}\input{gone}\printbibliography`,
    );
    expect(warnings).toEqual([
      expect.stringContaining('gone is not found'),
      expect.stringContaining('no entry has it'),
    ]);
  });
});

describe('lists', () => {
  test.each([
    ['', '[type=book,title={Books}]', 'Books (2)reed'],
    ['', '[nottype=book,notkeyword=wet]', 'Works (3)tide'],
    ['', '[heading=none,keyword=wet]', '(1)frog'],
    [String.raw`\addtocategory{own}{tide}`, '[category=own]', 'Works (3)tide'],
    [String.raw`\defbibfilter{f}{type=book or keyword=wet}`, '[filter=f]', 'Works (1)frog (2)reed'],
    [String.raw`\defbibcheck{new}{\ifnumless{\thefield{year}}{2022}{\skipentry}{}}`, '[check=new]', 'Works (1)frog'],
    [
      String.raw`\ExecuteBibliographyOptions{defernumbers}`,
      String.raw`[type=online]\printbibliography[type=book]`,
      'Works (1)tide Works (2)reed',
    ],
  ])('%s %s', (preamble, options, expected) => {
    expect(outline(latex(POND + preamble, String.raw`\nocite{*}\printbibliography${options}`))).toBe(expected);
  });

  test('each refsection has its own numbers, and segments share theirs', () => {
    const twice = (kind, option = '') =>
      ['tide', 'frog']
        .map((key) => String.raw`\begin{${kind}}\cite{${key}}\printbibliography[${option}]\end{${kind}}`)
        .join('');
    expect(outline(latex(POND, twice('refsection')))).toBe('Works (1)tide Works (1)frog');
    expect(outline(latex(POND, twice('refsegment', String.raw`segment=\therefsegment`)))).toBe(
      'Works (2)tide Works (1)frog',
    );
  });

  test('a refcontext has its own order and prefix', () => {
    const body = String.raw`\nocite{*}\begin{refcontext}[sorting=ynt,labelprefix=A]\printbibliography[nottype=online]\end{refcontext}\printbibliography[type=online]`;
    const result = latex(String.raw`\usepackage[defernumbers]{biblatex}`, body, { tex: false });
    expect(outline(result)).toBe('References [A1]reed [A2]frog References [1]tide');
  });

  test('each category may have a list', () => {
    const preamble = String.raw`\DeclareBibliographyCategory{a}\addtocategory{a}{tide}\defbibheading{a}[First]{}\DeclareBibliographyCategory{b}\addtocategory{b}{reed}`;
    expect(outline(latex(POND + preamble, String.raw`\nocite{*}\bibbycategory`))).toBe('First (3)tide Works (2)reed');
  });

  test('a heading has the words that its definition prints', () => {
    const preamble = String.raw`\defbibheading{own}{\section*{Books \emph{cited}}\markboth{B}{B}}`;
    expect(outline(latex(POND + preamble, String.raw`\cite{reed}\printbibliography[heading=own]`))).toBe(
      'Books cited (1)reed',
    );
  });

  test('an empty one is reported', () => {
    expect(latex(POND, String.raw`\nocite{*}\printbibliography[type=patent]`).warnings).toEqual([
      expect.stringContaining('empty'),
    ]);
  });
});

describe('the preamble', () => {
  test.each([
    String.raw`\usepackage[english,swedish]{babel}`,
    String.raw`\usepackage[main=swedish,english]{babel}`,
    String.raw`\PassOptionsToPackage{language=swedish}{biblatex}`,
    String.raw`\usepackage{polyglossia}\setmainlanguage{swedish}`,
  ])('%s sets the language', (preamble) => {
    const { document, lines } = latex(preamble + POND);
    expect([document.lang, lines[0]]).toEqual(['sv', 'Källor']);
  });

  test.each([
    [String.raw`\ExecuteBibliographyOptions{noroman}`, 'noroman'],
    [String.raw`\DeclareSortTranslit{\translit{title}{iast}{devanagari}}`, 'DeclareSortTranslit'],
  ])('%s is not followed, which is reported', (preamble, name) => {
    expect(latex(POND + preamble).warnings).toEqual([expect.stringContaining(`${name} is not followed`)]);
  });

  test('\\printbibliography has defaults, which its own options replace', () => {
    const preamble = String.raw`${POND}\DeclarePrintbibliographyDefaults{title=Books,type=book}`;
    expect(latex(preamble).lines).toEqual(['Books', expect.stringContaining('Reeds')]);
    expect(latex(preamble, String.raw`\nocite{*}\printbibliography[title=Own]`).lines[0]).toBe('Own');
  });

  test('\\AddToHook runs code when the document begins', () => {
    const code = String.raw`{\DeclareBibliographyDriver{book}{A book}}`;
    const { entries } = latex(String.raw`${POND}\AddToHook{begindocument}[me]${code}\AddToHook{shipout}{\stop}`);
    expect(entries).toContainEqual(expect.stringContaining('A book'));
  });

  test('\\DeclareSortInclusion takes an exclusion back for one type', () => {
    const bib = '@book{a, presort = {zz}, author = {Ash}, title = {A}} @book{b, author = {Birch}, title = {B}}';
    const first = (more) =>
      latex(String.raw`\usepackage{biblatex}\DeclareSortExclusion{*}{presort}${more}`, undefined, { bib, tex: false })
        .entries[0];
    expect(first('')).toContain('Ash');
    expect(first(String.raw`\DeclareSortInclusion{book}{presort}`)).toContain('Birch');
  });

  test('a local package and biblatex.cfg are read', () => {
    const files = {
      'house.sty': String.raw`\DeclareOption{dry}{\PassOptionsToPackage{places=false}{biblatex}}\ProcessOptions\relax\RequirePackage[style=pond]{biblatex}`,
      'biblatex.cfg': String.raw`\DeclareFieldFormat{title}{<#1>}`,
    };
    expect(latex(String.raw`\usepackage[dry]{house}`, undefined, { files }).entries[1]).toBe(
      '(2) Cedar Dev: <Reeds>. 1998.',
    );
  });

  test.each([
    String.raw`\def\chapter{\secdef\own\other}\def\own[#1]#2{}\def\maketitle{\own}\def\cite#1{}\def\footnote#1{}`,
    String.raw`\def\runaway#1\stop{}\runaway \RequirePackage{xcolor}`,
    String.raw`\begingroup \catcode92=12 `,
    String.raw`\input{size10.clo}\def\measure{\unknown\measure}\measure`,
  ])('a class cannot hide the citations: %s', (code) => {
    const { lines } = latex(POND, String.raw`\maketitle\chapter{One}\footnote{\cite{tide}}\printbibliography`, {
      files: { 'article.cls': code },
    });
    expect(lines).toEqual(['Works', '(1) Teal Mina: Tides? 14 June 2021.']);
  });

  test("filecontents is a bibliography, whose fields may use the document's macros", () => {
    const preamble = `\\newcommand\\bog{Marsh}\\begin{filecontents*}[overwrite]{refs.bib}\n@misc{a, title={The \\bog}}\n\\end{filecontents*}${POND}`;
    expect(latex(preamble, undefined, { bib: '' }).entries).toEqual(['(1) The Marsh.']);
  });

  test('a document for BibTeX gets the nearest built-in style, and is told so', () => {
    const { entries, warnings } = latex('', String.raw`\cite{reed}\bibliographystyle{alpha}`);
    expect([entries[0].slice(0, 8), ...warnings]).toEqual([
      '[vCed98]',
      expect.stringContaining("alphabetic stands in for BibTeX's alpha"),
    ]);
  });

  test.each([
    ['naturemag', 'nature'],
    ['apsrev4-2', 'phys'],
    ['ama', 'vancouver'],
    ['mla-good', 'mla'],
  ])("BibTeX's %s is nearest to %s", (name, style) => {
    const { warnings } = latex('', String.raw`\cite{reed}\bibliographystyle{${name}}`);
    expect(warnings).toEqual([expect.stringContaining(`${style} stands in for BibTeX's ${name}`)]);
  });
});

describe('what LaTeX has left behind', () => {
  const aux = [1, 2, 3, 7].map((page) => String.raw`\abx@aux@backref{${page}}{reed}{0}{${page}}{${page}}`).join('\n');
  const files = { 'paper.aux': String.raw`\@input{one.aux}`, 'one.aux': aux };
  const body = String.raw`\cite{reed}\printbibliography`;

  test('the .aux files have the back references', () => {
    const preamble = String.raw`\usepackage[style=pond,backref]{biblatex}\renewbibmacro{source}{\printlist[][1-9]{pageref}}`;
    expect(latex(preamble, body, { files }).entries).toEqual(['(1) Cedar Dev: Reeds. 1 / 2 / 3 / 7.']);
    expect(latex(String.raw`\usepackage[backref]{biblatex}`, body, { files, tex: false }).entries[0]).toMatch(
      / \(cit\. on pp\. 1–3, 7\)\.$/,
    );
    expect(latex(preamble, body).warnings).toEqual([expect.stringContaining('no file paper.aux')]);
  });

  test('the .bbl file stands in for a missing .bib', () => {
    const bbl = '\\refsection{0}\n\\entry{a}{misc}{}\n\\field{title}{Left}\n\\endentry\n\\endrefsection';
    const { entries, warnings } = latex(POND, body, { bib: '', files: { 'paper.bbl': bbl } });
    expect([...entries, ...warnings]).toEqual(['(1) Left.', expect.stringContaining('come from paper.bbl')]);
    expect(() => latex(POND, body, { bib: '' })).toThrow('refs.bib is not found');
  });
});

describe('bad input is refused, with the place', () => {
  test.each([
    [String.raw`\def\a{\a}\a`, 'does not stop'],
    [String.raw`\def\a{\appto\b{0123456789}\a}\a`, 'does not stop'],
    [String.raw`\ExplSyntaxOn \def\b{b} \def\a{\tl_put_right:NV\b\b\a}\a`, 'does not stop'],
    [String.raw`\def\a{\printbibliography\a}\a`, 'does not stop'],
    [String.raw`\input{../secret}`, 'outside'],
    [String.raw`\input{/etc/hostname}`, 'outside'],
  ])('%s', (body, message) => {
    const error = {
      name: 'BibtagError',
      message: expect.stringContaining(message),
      position: { file: 'paper.tex', line: 5 },
    };
    expect(() => latex(POND, body, { bib: BIB })).toThrow(expect.objectContaining(error));
  });

  test('a file that inputs itself', () => {
    expect(() => latex(POND, String.raw`\input{a}`, { files: { 'a.tex': String.raw`\input{a}` } })).toThrow(
      'includes itself',
    );
  });
});
