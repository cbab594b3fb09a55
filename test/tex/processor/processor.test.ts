import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { LimitError } from '../../../src/support/limits.js';
import { createProcessor } from '../../../src/tex/processor/index.js';
import { SEED } from '../../support/index.js';
import { typeset } from '../../support/typeset.js';

/** Each line is some source, an arrow and what it typesets. */
function cases(table) {
  const rows = table.trim().split('\n');
  test.each(rows.map((row) => row.split(' → ').map((side) => side.trim())))('%s', (source, expected) => {
    expect(typeset(source)).toBe(expected);
  });
}

test('a comment takes its line end, and a command the spaces after it', () => {
  expect(typeset('a% b\n   c\\relax   d\ne')).toBe('acd e');
});

describe('definitions', () => {
  cases(String.raw`
    \def\b{[\a]}\afterassignment\b\let\a=x\afterassignment\b\def\a{y} → [x][y]
    \def\a#1#2{#2#1}\a x{yz} → yzx
    \def\a#1#2{[#1#2]}\def\b#1{\a{xy}{#1}}\b1\b1\b2\b{21}\a{xz}{21} → [xy1][xy1][xy2][xy21][xz21]
    \def\a#1{(#1)}\def\b#1{[#1]}\def\c#1{\a{#1}\b{#1}}\def\d{\c{xy}}\d\d → (xy)[xy](xy)[xy]
    \def\a{x1   y}\a → x1 y
    \def\a#1,#2.{[#1|#2]}\a {p,q},r s. → [p,q|r s]
    \def\a#1#{[#1]}\a xy{z} → [xy]z
    \def\a#1{\def\b##1{#1##1}}\a x\b y → xy
    \def\a{1}\let\b\a \def\a{2}\b\a → 12
    \def\a{1}\edef\b{\a\noexpand\a}\def\a{2}\b → 12
    \protected\def\a{1}\edef\b{\a\unexpanded{\c}}\def\a{2}\def\c{3}\b → 23
    \def\a{1}{\def\a{2}\a}\a{\gdef\a{3}}\a → 213
    \def\a{\ifx\n*s\else n\fi}\futurelet\n\a*\futurelet\n\a+ → s*n+
    \expandafter\def\csname a b\endcsname{1}\csname a b\endcsname → 1
    \def\a{xy}\def\b#1#2{#2#1}\expandafter\b\a → yx
    \def\a{!}{\aftergroup\a x}y → x!y
    \catcode33=13 \def!{bang}! → bang
    \string\ab\detokenize{\c d} → \ab\c d
    \uppercase{ab}\lowercase{CD} → ABcd
    \nothing x → <nothing>x`);
});

describe('numbers and conditions', () => {
  cases(String.raw`
    \newcount\n \n=7 \advance\n by -2 \multiply\n 3 \the\n → 15
    \the\numexpr (1+2)*5/2\relax → 8
    \number"1F \number'17 \romannumeral 14 → 3115xiv
    \the\dimexpr 2pt*3\relax → 6.0pt
    \newcount\n {\n=1 }\the\n{\global\n=2 }\the\n → 02
    \ifnum 1<2 a\else b\fi\ifdim 1in<1cm a\else b\fi\ifodd 3 c\fi → abc
    \ifcase 2 a\or b\or c\else d\fi\ifcase 9 a\else d\fi → cd
    \iffalse\iftrue a\else b\fi\else c\fi\unless\iftrue d\else e\fi → ce
    \def\a{x}\def\b{x}\ifx\a\b same\fi\ifdefined\c\else no\fi → sameno
    \newif\ifwet \wettrue\ifwet y\fi\wetfalse\ifwet y\else n\fi → yn`);
});

describe("LaTeX's commands", () => {
  cases(String.raw`
    \newcommand\a[2][d]{(#1#2)}\a{x}\a[o]{y} → (dx)(oy)
    \newcommand\a{1}\providecommand\a{2}\providecommand\b{3}\a\b → 13
    \def\a{\@ifstar{s}{\@ifnextchar[{o}{n}}}\a*\a[\a x → so[nx
    \NewDocumentCommand\a{s O{d} m}{\IfBooleanTF{#1}{S}{N}#2#3}\a*{x}\a[o]{y} → SdxNoy
    \newcounter{c}\setcounter{c}{3}\stepcounter{c}\arabic{c}\Roman{c}\alph{c} → 4IVd
    \@for\x:=a,b\do{[\x]} → [a][b]`);
});

describe('the packages that styles are written with', () => {
  cases(String.raw`
    \newtoggle{t}\toggletrue{t}\ifboolexpr{togl{t} and not (test{\ifblank{x}} or test{\ifnumless{2}{1}})}{y}{n} → y
    \newtoggle{t}\def\a{\ifboolexpr{togl{t}}{y}{n}}\a\toggletrue{t}\a → ny
    \newtoggle{t}\ifboolexpr{test{\ifboolexpr{not togl{t}}} and not test{\ifboolexpr{togl{t}}}}{y}{n} → y
    \ifboolexpr{test{\ifboolexpr{test{\ifblank{}} and test{\ifblank{x}}}}}{y}{n} → n
    \def\a{b}\appto\a{c}\preto\a{a}\a → abc
    \def\a{}\def\b{ }\ifdefvoid\a{y}{n}\ifdefvoid\b{y}{n}\ifcsundef{c}{y}{n} → yny
    \listadd\l{a}\listadd\l{b}\def\do#1{[#1]}\dolistloop\l\ifinlist{b}\l{y}{n} → [a][b]y
    \def\do#1{#1\ifstrequal{#1}{b}{\listbreak}{}}\docsvlist{a, b, c}! → ab!
    \def\a#1{x#1y}\patchcmd\a{y}{z}{ok}{no}\patchcmd\a{q}{}{ok}{no}\a- → oknox-z
    \define@key{f}{k}[d]{(#1)}\setkeys{f}{k=v, k} → (v)(d)
    \ifthenelse{\equal{a}{a}\and\not 2>3}{y}{n} → y
    \newcounter{c}\whiledo{\value{c}<3}{\stepcounter{c}\arabic{c}} → 123
    \def\a{pond}\IfBeginWith{\a}{po}{y}{n}\StrBehind{\a}{o}[\b]\b\noexpandarg\IfBeginWith{\a}{po}{y}{n} → yndn
    \StrCount{aaaaa}{aa},\StrSubstitute{aaa}{aa}{b},\StrPosition[2]{aaaaa}{aa} → 2,ba,3
    \ExplSyntaxOn \regex_match:nnTF {\A\d+\Z} {12} {y} {n} \regex_match:nnTF {\d} {a} {y} {n} \ExplSyntaxOff → yn`);
});

test.each([
  String.raw`\def\a{\a}\a`,
  String.raw`\def\a{\a\a}\a`,
  String.raw`\def\a#1{\a{#1#1}}\a x`,
  String.raw`\def\a{\begingroup\a}\a`,
  String.raw`\loop\iftrue\repeat`,
])('%s is stopped', (source) => {
  expect(() => typeset(source)).toThrow(LimitError);
});

test('any run of commands ends, or is stopped by a limit', () => {
  const words =
    String.raw`\def \edef \let \futurelet \a \b #1 #2 # { } { } [ ] \csname \endcsname \expandafter \noexpand \the \numexpr
    \ifx \ifnum \ifcase \or \else \fi \relax 1 - = < , x \global \advance \count@ \catcode \newcommand \ifboolexpr ( ) \appto \patchcmd
    \StrLeft \docsvlist \string \meaning \begingroup \endgroup \aftergroup \uppercase \scantokens \NewDocumentCommand \@for \do`.split(
      /\s+/,
    );
  let printing = 0;
  const property = fc.property(
    fc.array(fc.constantFrom(...words), { minLength: 5, maxLength: 40, size: 'max' }),
    (chosen) => {
      try {
        printing += Number(typeset(chosen.join(' ')) !== '');
      } catch (error) {
        // The callers turn both into an error with the place.
        if (!(error instanceof LimitError) && !/call stack/.test(error.message)) throw error;
      }
    },
  );
  fc.assert(property, { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 400) });
  expect(printing).toBeGreaterThan(100);
});

describe('a definition whose tokens are made later', () => {
  test('ends where its braces do, and has the category codes of its time', () => {
    const source = '\\def\\}{>}\\def\\a@b{1}\\newcommand\\x[1]{\\a@b{#1}\\}% }\n !}\\makeatother\\x2.';
    expect(typeset(source)).toBe('12>!.');
  });

  test('heeds a percent sign that is no comment', () => {
    expect(typeset('\\catcode37=12 \\newcommand\\x{5%}\\x.')).toBe('5%.');
  });

  test('knows its lines', () => {
    const tex = createProcessor();
    tex.runFile('\\newcommand\\x{\n\\inner\n}\n\\later\\x', 'a.tex');
    expect(['inner', 'later'].map((name) => tex.cs(name).firstSeen.line)).toEqual([2, 4]);
  });
});
