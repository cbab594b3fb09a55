import { describe, expect, test } from '@jest/globals';
import { latexToDocument, loadBiblatexStyle, read, toDocument, toText } from '../../../src/index.js';
import { list, messages } from '../../support/index.js';

const tex = String.raw;
const style = 'authortitle';
const books = (...titles) =>
  titles.map((title, index) => `@book{k${index}, sortkey={${index}}, title={${title}}}`).join('\n');
const withPreamble = (preamble, ...titles) => `@preamble{{${preamble}}}\n${books(...titles)}`;
const item = (definitions, ...bodies) =>
  `\\begin{thebibliography}{1}\n${definitions}\n${bodies.map((body, index) => `\\bibitem{k${index}} ${body}\n`).join('')}\\end{thebibliography}`;

function inDocument(preamble, title, options = {}) {
  const source = tex`\documentclass{article}\usepackage[style=authortitle]{biblatex}\addbibresource{refs.bib}${preamble}
    \begin{document}\nocite{*}\printbibliography\end{document}`;
  const texFiles = (name) => (name === 'refs.bib' ? { name, content: books(title), isLocal: true } : undefined);
  return latexToDocument(source, { texFiles, ...options });
}

describe.each([
  ['\\ifx', tex`\newcommand\pick[1]{\ifx#1xReeds\else Sedges\fi}`, tex`\pick{x} and \pick{y}`, 'Reeds and Sedges'],
  ['\\ifcase', tex`\def\n#1{\ifcase#1 None\or One\else Many\fi}`, tex`\n0 \n1 \n{7}`, 'None One Many'],
  ['\\newif', tex`\newif\iflong\longtrue\edef\was{\iflong Long\fi}\longfalse`, tex`\was\iflong er\fi`, 'Long'],
  [
    '\\@ifundefined',
    tex`\makeatletter\def\has#1{\@ifundefined{#1}{No}{Yes}}\makeatother`,
    tex`\has{emph} \has{x}`,
    'Yes No',
  ],
  ['\\ifthenelse', tex`\def\is#1{\ifthenelse{\equal{#1}{a}}{Same}{Other}}`, tex`\is{a} \is{b}`, 'Same Other'],
  ['a toggle', tex`\newtoggle{anon}\toggletrue{anon}`, tex`\iftoggle{anon}{Anon}{Named}`, 'Anon'],
  ['a counter', tex`\newcounter{part}\setcounter{part}{4}`, tex`Part \Roman{part}`, 'Part IV'],
  ['\\csname', tex`\expandafter\def\csname a-b\endcsname{Reeds}`, tex`\csname a-b\endcsname`, 'Reeds'],
  ['delimited parameters', tex`\def\pair(#1,#2){#2 then #1}`, tex`\pair(x,Y)`, 'Y then x'],
  ['an optional argument', tex`\newcommand\opt[2][A]{#1:#2}`, tex`\opt{b} \opt[c]{d}`, 'A:b c:d'],
  ['xparse', tex`\NewDocumentCommand\x{s r() O{z}}{\IfBooleanT{#1}{Star }#2#3}`, tex`\x*(a) \x(b)[c]`, 'Star az bc'],
  [
    "xparse's processors and embellishments",
    tex`\NewDocumentCommand\x{>{\SplitArgument{1}{;}}m e{^_}}{\y#1#2#3}\def\y#1#2{#2 of #1}`,
    tex`\x{a; B}_c^d`,
    'B of adc',
  ],
  [
    'expl3',
    tex`\ExplSyntaxOn\NewDocumentCommand\n{m}{\clist_count:n{#1}}\ExplSyntaxOff`,
    tex`\n{a,b} Reeds`,
    '2 Reeds',
  ],
  ['the end of a formula', tex`\def\m{\ifmmode 1\else T\fi}`, tex`\m{} \(\m\) \m{} $\m$ \m`, 'T 1 T 1 T'],
  ['an environment', tex`\newenvironment{aside}{(}{)}`, tex`Reeds \begin{aside}wet\end{aside}`, 'Reeds (wet)'],
  ['\\let of a built-in command', tex`\let\old\textbf\renewcommand\textbf[1]{[\old{#1}]}`, tex`A \textbf{b}`, 'A [b]'],
  ['\\ifmmode', tex`\def\R{\ifmmode\mathbb{R}\else Reals\fi}`, tex`\R{} $\R$ \ensuremath{\R}`, 'Reals ℝ ℝ'],
  ['\\let in mathematics', tex`\let\bb\mathbb`, tex`On $\bb{Z}$`, 'On ℤ'],
  ['\\xspace', tex`\def\r{Reed\xspace}`, tex`\r beds, \r, \r`, 'Reed beds, Reed, Reed'],
  ['a space after a command', tex`\def\is#1{#1 is}`, tex`\is\TeX`, 'TeX is'],
  ['an address', tex`\def\b{B}`, tex`\b{} \url{http://a.org/\b%20~c}`, tex`B http://a.org/\b%20~c`],
  ['\\string', '', tex`A \string\emph\string~`, tex`A \emph~`],
  ['a drawn letter', tex`\def\Dbar{\leavevmode\lower.6ex\hbox{-}D}\def\d@{}`, tex`\Dbar uro`, 'Đuro'],
])('%s means the same', (_, definitions, title, expected) => {
  test('in a @preamble', () => {
    const source = withPreamble(definitions, title);
    expect(list(source, { style })).toEqual([`${expected}.`]);
    expect(messages(toDocument(source, { style }))).toEqual([]);
  });

  test('in a file of macros', () => {
    expect(list(books(title), { style, macros: definitions })).toEqual([`${expected}.`]);
  });

  test('in a .bbl', () => {
    expect(list(item(definitions, title))).toEqual([`[1] ${expected}`]);
  });

  test('in a document', () => {
    expect(toText(inDocument(definitions, title).document)).toContain(`\n${expected}.`);
  });
});

test.each([
  [tex`Bo \ifmmode \check{S}\else \v{S}\fi{}ima`, 'Šima, Bo. T.'],
  [tex`Ho\ifmmode \check{r}\else \v{r}\fi{}ava, Bo`, 'Hořava, Bo. T.'],
])('a conditional in the name %s divides no words', (author, expected) => {
  expect(list(`@book{a, author={${author}}, title={T}}`, { style })).toEqual([expected]);
});

test('a macro in braces does not protect its case, and braces in a macro do', () => {
  const source = tex`@preamble{"\def\a{Reed}\def\b{{Leeds}}"} @book{a, title={On {\a} and \b}}`;
  expect(list(source, { style: 'apa' })[0]).toContain('On reed and Leeds');
});

test('macros that a loaded style has run are not run again', () => {
  const macros = tex`\let\old\textbf\renewcommand\textbf[1]{[\old{#1}]}`;
  expect(list(books(tex`A \textbf{b}`), { ...loadBiblatexStyle(style, { preamble: macros }), macros })).toEqual([
    'A [b].',
  ]);
});

describe('one field does not change a later one', () => {
  test.each([
    ['a definition', tex`\def\a{Sedges}\a`],
    ['a global definition', tex`\gdef\a{Sedges}\a`],
    ['a switch', tex`\global\wettrue x`],
    ['a category code', tex`\catcode92=12 x`],
    ['an open conditional', tex`\iftrue x`],
    ['an open group', tex`\begingroup\def\a{Sedges}x`],
    ['an open formula', tex`$\a`],
    ['a prefix', tex`x\global`],
  ])('by %s', (_, first) => {
    const source = withPreamble(tex`\def\a{Reeds}\newif\ifwet`, first, tex`\ifwet Wet\fi\ifmmode x\fi\a\else{} grow`);
    expect(list(source, { style })[1]).toBe('Reeds grow.');
  });

  test('and a global assignment is reported', () => {
    expect(messages(toDocument(books(tex`\gdef\a{x}\a`)))).toEqual([expect.stringContaining('only for that field')]);
  });

  test('but an item of a .bbl does, as in TeX', () => {
    expect(list(item('', tex`\def\a{Reeds}\a`, tex`\a`))).toEqual(['[1] Reeds', '[2] Reeds']);
  });
});

describe('broken TeX', () => {
  test('a conditional without its end is reported', () => {
    expect(messages(toDocument(books(tex`Reeds \iffalse and sedges`)))).toEqual([
      expect.stringContaining('has no \\fi'),
    ]);
  });

  test('an endless preamble is reported, and what came before it holds', () => {
    const source = withPreamble(tex`\def\a{Reeds}\def\b{\b}\b`, tex`\a`);
    expect(list(source, { style })).toEqual(['Reeds.']);
    expect(messages(toDocument(source))).toEqual([expect.stringContaining('does not stop expanding')]);
  });

  test('each of many endless fields costs only its entry', () => {
    const source = withPreamble(tex`\def\a{\a}\def\b{B}`, ...Array(200).fill(tex`\a`), tex`\b`);
    expect(read(source).databases[0].entries.map(({ key }) => key)).toEqual(['k200']);
  });

  test('signs that are special to TeX stay text beside a macro', () => {
    expect(list(withPreamble(tex`\def\a{Reeds}`, tex`\a: 5% & #1, \odd 2, \oé`), { style })).toEqual([
      'Reeds: 5% & #1, odd 2, øé.',
    ]);
  });
});

test("a test of the entry in an author's macro is reported", () => {
  const result = inDocument(tex`\def\a{\iffieldundef{note}{Bare}{Noted}}`, tex`\a`);
  expect(messages(result)).toContainEqual(expect.stringContaining('\\a uses \\iffieldundef'));
});

test.each([
  [tex`\arabic{author}`, 'the counter author'],
  [tex`\the\year`, '\\year'],
  [tex`\ifnum\depth>1 Deep\fi`, '\\depth'],
])('%s has no value in a field, and is reported', (title, name) => {
  for (const result of [toDocument(books(title)), inDocument('', title)])
    expect(messages(result)).toContainEqual(expect.stringContaining(`${name} has no value`));
});

test.each([
  [tex`101\hbox{-}\penalty\@m 118`, '101-118'],
  [tex`\def\stop{\ifnum\spacefactor>1000 \else.\fi}Why?\stop{} So\stop`, 'Why? So.'],
  [tex`\path|a%20b| % a comment`, 'a%20b'],
  [tex`\urldef\kept\url{http://a.org/~b#c}At \kept`, 'At http://a.org/~b#c'],
])('the item %s is read as TeX would', (body, expected) => {
  expect(list(item('', body))).toEqual([`[1] ${expected}`]);
});

test("a .bbl's own tests of the language and of the last space are followed", () => {
  const definitions = tex`\ProvideTextCommandDefault{\rule@}{\iflanguage{russian}{\hbox to.8em{--\hss--}}{\textemdash}}
    \providecommand*{\BibDash}{\ifdim\lastskip>0pt\unskip\nobreak\hskip.2em plus 0.1em\fi\rule@\hskip.2em\ignorespaces}`;
  expect(list(item(definitions, tex`Reeds. \BibDash Leeds`))).toEqual(['[1] Reeds. — Leeds']);
});
