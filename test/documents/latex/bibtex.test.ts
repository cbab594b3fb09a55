import { latexToBbl } from '../../../src/api/latex.js';
import { toHtml } from '../../../src/index.js';
import { LIST, listsOf, paper } from '../../support/bibtex-document.js';

const tex = String.raw;
const quiet = (text) => ({ text, warnings: [] });
const bbl = (items) => `\\begin{thebibliography}{9}\n${items}\n\\end{thebibliography}\n`;

describe('several lists', () => {
  test.each([
    ['', '[2]'],
    ['[resetlabels]', '[1]'],
  ])('multibib%s', (options, label) => {
    const body = tex`\cite{ash}\citeown{birch}${LIST}\bibliographystyleown{tiny}\bibliographyown{refs}`;
    expect(listsOf(tex`\usepackage${options}{multibib}\newcites{own}{Our work}`, body)).toMatchObject(
      quiet(`References | [1] Frogs. | Our work | ${label} Reeds.`),
    );
  });

  test.each([
    tex`\begin{bibunit}[tiny]\cite{birch}\putbib[refs]\end{bibunit}\begin{bibunit}[tiny]\cite{ash}\putbib[refs]\end{bibunit}`,
    tex`\defaultbibliography{refs}\defaultbibliographystyle{tiny}
      \begin{bibunit}\cite{birch}\putbib\end{bibunit}\cite{cedar}\begin{bibunit}\cite{ash}\putbib\end{bibunit}`,
    tex`\bibliographyunit[\section]\bibliography*{refs}\bibliographystyle*{tiny}
      \section{A}\cite{birch}\putbib\section{B}\cite{ash}\putbib`,
  ])('bibunits: %s', (body) => {
    expect(listsOf(tex`\usepackage{bibunits}`, body)).toMatchObject(
      quiet('References | [1] Reeds. | References | [1] Frogs.'),
    );
  });

  test("chapterbib's root list has what all chapters cite", () => {
    const files = { 'one.tex': tex`\cite{birch}${LIST}`, 'two.tex': tex`\cite{ash}${LIST}` };
    expect(listsOf(tex`\usepackage[rootbib]{chapterbib}`, tex`\include{one}\include{two}${LIST}`, files)).toMatchObject(
      quiet('References | [1] Reeds. | References | [1] Frogs. | References | [1] Reeds. | [2] Frogs.'),
    );
  });
});

describe('a typed list', () => {
  const ITEMS = tex`\bibitem{a} One. \bibitem[X]{b} Two.`;
  const files = { 'items.tex': ITEMS, 'paper.bbl': bbl(ITEMS) };
  test.each([
    ['', bbl(ITEMS)],
    ['', bbl(tex`\input{items}`)],
    ['', tex`\input{paper.bbl}`],
    [
      tex`\newenvironment{refs}{\begin{thebibliography}{9}}{\end{thebibliography}}`,
      tex`\begin{refs}${ITEMS}\end{refs}`,
    ],
    [tex`\newenvironment{refs}{\thebibliography{9}}{\endthebibliography}`, tex`\begin{refs}${ITEMS}\end{refs}`],
    [tex`\newcommand\start{\begin{thebibliography}{9}}`, tex`\start ${ITEMS}\end{thebibliography}`],
    [tex`\newcommand\start{\begin{thebibliography}{9}}`, tex`\start\input{items}\end{thebibliography}`],
    [
      tex`\newcommand\start{\begin{thebibliography}{9}}\newcommand\finish{\end{thebibliography}}`,
      tex`\start ${ITEMS}\finish`,
    ],
    [tex`\newcommand\all{${bbl(ITEMS)}}`, tex`\all`],
  ])('%s %s', (preamble, body) => {
    expect(listsOf(preamble, tex`\cite{a,b}${body}`, files)).toMatchObject(quiet('References | [1] One. | [X] Two.'));
  });
});

describe('the source of a list', () => {
  const stale = { 'paper.bbl': bbl(tex`\bibitem{ash} Ash. \emph{Frogs}, 2021. \bibitem{cedar} Cedar. Tides, 2005.`) };

  test('the style is run, though there is a .bbl file', () => {
    expect(listsOf('', tex`\cite{birch}${LIST}`, stale)).toMatchObject(quiet('References | [1] Reeds.'));
  });

  test('without the style, a stale .bbl file serves with a warning, and has the fields of the .bib file', () => {
    const { text, warnings, document } = listsOf('', tex`\cite{ash,birch}${LIST}`, { ...stale, 'tiny.bst': undefined });
    expect(text).toBe('References | [1] Ash. Frogs, 2021. | [2] Cedar. Tides, 2005.');
    expect(warnings).toEqual([expect.stringMatching(/lacks birch.* has cedar.*out of date/)]);
    expect(toHtml(document)).toMatch(/title[^>]*>(?:<[^>]*>)*Frogs/i);
  });

  test.each([
    ['', 'plain', /\[1\] Ash.*\[2\] Birch/],
    ['', 'unsrt', /\[1\] Birch.*\[2\] Ash/],
    ['', 'IEEEtran', /\[1\] Birch.*\[2\] Ash/],
    ['', 'alpha', /\[Ash21\] Ash.*\[Bir98\] Birch/],
    [tex`\usepackage{natbib}`, 'plainnat', /\| Ash.*\| Birch/],
    [tex`\usepackage[numbers]{natbib}`, 'plainnat', /\[1\] Ash.*\[2\] Birch/],
    [tex`\usepackage[numbers]{natbib}`, 'unsrtnat', /\[1\] Birch.*\[2\] Ash/],
  ])('with neither, a stand-in is numbered and ordered as %s %s', (preamble, style, expected) => {
    const { text, warnings } = listsOf(preamble, tex`\cite{birch,ash}\bibliographystyle{${style}}\bibliography{refs}`);
    expect(text).toMatch(expected);
    expect(warnings).toEqual([expect.stringContaining('stands in')]);
  });

  test('a document gives its .bbl file', () => {
    const { content } = latexToBbl(...paper('', tex`\cite{birch}${LIST}`));
    expect(Buffer.from(content).toString()).toBe(bbl('\\bibitem{birch}\nReeds.\n'));
  });

  test('a class that loads biblatex makes it a document for biblatex', () => {
    const files = { 'own.cls': tex`\LoadClass{article}\RequirePackage[style=alphabetic]{biblatex}` };
    const { text } = listsOf(tex`\documentclass{own}\bibliography{refs}`, tex`\cite{ash}\printbibliography`, files);
    expect(text).toMatch(/^References \| \[Ash21\] Ash\. Frogs/);
  });
});

test.each([
  [tex`\documentclass{report}`, '', 'Bibliography'],
  [tex`\renewcommand\refname{Sources}`, '', 'Sources'],
  [tex`\documentclass{report}\renewcommand\refname{Sources}`, '', 'Bibliography'],
  [tex`\usepackage[ngerman]{babel}`, '', 'Literatur'],
  [tex`\usepackage[ngerman]{babel}\renewcommand\refname{Quellen}`, '', 'Literatur'],
  [tex`\usepackage[ngerman]{babel}`, tex`\renewcommand\refname{Quellen}`, 'Quellen'],
  [tex`\usepackage[ngerman]{babel}\addto\captionsngerman{\renewcommand\refname{Quellen}}`, '', 'Quellen'],
  [tex`\documentclass[ngerman]{scrbook}\usepackage{babel}`, '', 'Literaturverzeichnis'],
  [
    tex`\documentclass{scrartcl}\usepackage[ngerman]{babel}\renewcaptionname{ngerman}{\refname}{Quellen}`,
    '',
    'Quellen',
  ],
  [tex`\usepackage[french,english]{babel}`, tex`\selectlanguage{french}`, 'Références'],
  [tex`\usepackage{natbib}\renewcommand\bibsection{\section{Works}}`, '', 'Works'],
  ['', tex`\section{Papers}\renewcommand\refname{}`, 'Papers'],
])('the heading with %s %s', (preamble, before, heading) => {
  expect(listsOf(preamble, tex`\cite{ash}${before}${LIST}`)).toMatchObject(quiet(`${heading} | [1] Frogs.`));
});

describe('a CV', () => {
  const body = (command) =>
    tex`\section{Books}\subsection{New}${command}{cedar}${command}{ash}\section{Talks}${command}{birch}`;

  test('\\bibentry', () => {
    const { text } = listsOf(
      tex`\usepackage{bibentry}`,
      tex`\bibliographystyle{tiny}\nobibliography{refs}${body('\\bibentry')}`,
    );
    expect(text).toBe('Books | New | Tides. | Frogs. | Talks | Reeds.');
  });

  test.each([
    [tex`\usepackage{bibentry}\bibliographystyle{plain}\nobibliography{refs}`, '\\bibentry'],
    [tex`\usepackage{biblatex}\addbibresource{refs.bib}`, '\\fullcite'],
  ])('in a built-in style: %s', (preamble, command) => {
    expect(listsOf(preamble, body(command)).text).toMatch(
      /^Books \| New \| Cedar[^|]*\| Ash[^|]*\| Talks \| Birch[^|]*$/,
    );
  });
});

test.each([
  [tex`\usepackage{natbib}`, 'Frogs.'],
  [tex`\usepackage[numbers]{natbib}`, '[1] Frogs.'],
  [tex`\usepackage{natbib}\setcitestyle{numbers}\renewcommand\bibnumfmt[1]{#1.}`, '1. Frogs.'],
])('labels with %s', (preamble, item) => {
  expect(listsOf(preamble, tex`\citep{ash}\bibliographystyle{named}\bibliography{refs}`)).toMatchObject(
    quiet(`References | ${item}`),
  );
});

test('a class for theses that is built on article has its heading', () => {
  const files = { 'mythesis.cls': tex`\LoadClass{article}` };
  expect(listsOf(tex`\documentclass{mythesis}`, tex`\cite{ash}${LIST}`, files).text).toBe('References | [1] Frogs.');
});

test("a class's keys decide whether it loads natbib", () => {
  const files = {
    'own.cls': tex`\define@boolkey+{own.cls}[own@]{natbib}[true]{}{}\ExecuteOptionsX{natbib=true}\ProcessOptionsX
      \LoadClass{article}\ifown@natbib\RequirePackage[numbers]{natbib}\renewcommand\bibnumfmt[1]{#1)}\fi`,
  };
  const textWith = (options) => listsOf(tex`\documentclass[${options}]{own}`, tex`\cite{ash}${LIST}`, files).text;
  expect(textWith('')).toBe('References | 1) Frogs.');
  expect(textWith('natbib=false')).toBe('References | [1] Frogs.');
});

describe('a .bbl file without its packages', () => {
  test.each([
    [tex`\language\csname l@english\endcsname Frogs.`, 'Frogs.'],
    [tex`\language\l@english Frogs.`, 'Frogs.'],
    [
      tex`\btxnamefont{\btxlastnamefont{Ash}, B.} \btxandlong{}\ Birch\btxauthorcolon\ \btxtitlefont{Frogs}. \Btxinlong{}\ Ponds, \btxpageslong{}\ 1--2.`,
      'Ash, B. and Birch: Frogs. In Ponds, pages 1–2.',
    ],
    [
      tex`Ash, B\BPBI E.\BCBT{} \BBA{} Birch, C. \APACrefYearMonthDay{2021}{\APACmonth{03}}{}. \APACjournalVolNumPages{Ponds}{3}{2}{1--2}.`,
      'Ash, B. E., & Birch, C. (2021, March). Ponds, 3(2), 1–2.',
    ],
  ])('%s', (item, expected) => {
    const files = { 'paper.bbl': bbl(`\\bibitem{ash}\n${item}`), 'tiny.bst': undefined, 'refs.bib': undefined };
    const { text, warnings } = listsOf('', tex`\cite{ash}${LIST}`, files);
    expect(text).toBe(`References | [1] ${expected}`);
    // With no .bib file, an item that looks like a reference is parsed, and that is said.
    expect(warnings.filter((warning) => !warning.includes('read from the printed text'))).toEqual([]);
  });
});
