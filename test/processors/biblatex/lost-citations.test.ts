// Places where a citation is easily overlooked, and code for pages that must not cost a document its list.
import { describe, expect, test } from '@jest/globals';
import { all } from '../../support/index.js';
import { installed, latex } from '../../support/latex.js';

function run(body, more = {}) {
  const { document, warnings } = latex(
    String.raw`\usepackage[style=pond,sorting=none]{biblatex}`,
    `${body}\n\\cite{tide}\\printbibliography`,
    more,
  );
  return { keys: all(document, ({ kind }) => kind === 'label').map(({ entry }) => entry.key), warnings };
}

test.each([
  '\\begin{lstlisting}[language=C, % \\cite{frog}\n caption={[Short]After \\cite[3]{reed}}]\n\\cite{frog} %\n\\end{lstlisting}',
  '\\begin{lstlisting} [title=\\cite{reed},morekeywords={\\cite{frog}}]\n\\end{lstlisting}',
  '\\begin{lstlisting}[escapechar=\\%]\n\\cite{frog} %\\cite{reed}% \\cite{frog}\n\\end{lstlisting}',
  '\\lstdefinestyle{open}{escapeinside={(*}{*)}}\\lstset{style=open}\\begin{lstlisting}\n(*\\cite{reed}*) \\cite{frog}\n\\end{lstlisting}',
  '\\lstnewenvironment{code}[2][]{\\lstset{#1,caption=From \\cite{#2}}}{}\\begin{code}[a=b]{reed}\n\\cite{frog}\n\\end{code}',
  '\\begin{minted}[label=\\cite{reed}]{c}\n\\cite{frog}\n\\end{minted}',
  '\\newminted{c}{escapeinside=||}\\begin{ccode}\n\\cite{frog} |\\cite{reed}|\n\\end{ccode}',
  '\\newminted{c}{}\\begin{ccode*}{label=\\cite{reed}}\n\\cite{frog}\n\\end{ccode*}',
  '\\DefineVerbatimEnvironment{V}{Verbatim}{commandchars=+\\[\\]}\\begin{V}\n5% \\cite{frog} +cite[reed]\n\\end{V}',
  '\\begin{lstlisting}\n[caption=\\cite{frog}]\\end{lstlisting}\\begin{verbatim}[title=\\cite{frog}]\\end{verbatim}\\cite{reed}',
  String.raw`\lstinputlisting[caption={\cite{reed}}]{a.c}`,
  String.raw`\GenRefcontextData{sorting=ynt}\cite{reed}`,
  String.raw`\marginpar{\cite{reed}}`,
  String.raw`\phantom{\cite{reed}}`,
  String.raw`\NewDocumentEnvironment{source}{O{}m}{}{\cite{#2}}\begin{source}{reed}\end{source}`,
  String.raw`\NewDocumentEnvironment{twice}{+b}{\def\key{reed}#1}{}\begin{twice}\begin{twice}\end{twice}\cite{\key}\end{twice}`,
  String.raw`\addtocontents{toc}{\cite{frog}}\cite{reed}`,
  String.raw`\def\again{\cite{reed}\afterpage{\again}}\again`,
  String.raw`\def\again{\AtBeginShipoutNext{\cite{reed}\again}}\again`,
  String.raw`\loop\ifnum\value{page}<4 \null\newpage\repeat\cite{reed}`,
])('only reed is cited in %s', (body) => {
  expect(run(body)).toEqual({ keys: ['reed', 'tide'], warnings: [] });
});

test.each([
  String.raw`\AtEndDocument{\nocite{reed}}`,
  String.raw`\def\again{\AddToHookNext{shipout/background}{\cite{reed}\again}}\again`,
])('what is put off cites at the end: %s', (body) => {
  expect(run(body)).toEqual({ keys: ['tide', 'reed'], warnings: [] });
});

test('a chapter in a TeX tree is read too', () => {
  const texFiles = (name) => (name === 'part.tex' ? { name, content: String.raw`\cite{reed}` } : installed(name));
  expect(run(String.raw`\input{part}`, { texFiles }).keys).toEqual(['reed', 'tide']);
});

test('\\localrefcontext holds in its group', () => {
  expect(run(String.raw`\cite{reed,frog}\localrefcontext[sorting=nty]`).keys).toEqual(['frog', 'reed', 'tide']);
});

describe('a loop that waits for a full page', () => {
  const FILL = String.raw`\def\fill{\ifdim\pagetotal<300pt \vspace{1em}\expandafter\fill\fi}`;

  test('is passed over with a warning, however often it is used', () => {
    expect(run(`${FILL}${'\\fill\n'.repeat(8)}\\cite{reed}`)).toEqual({
      keys: ['reed', 'tide'],
      warnings: [expect.stringMatching(/where there are no pages.*\(8 times\)/)],
    });
  });

  test('may count in lengths that only LaTeX knows', () => {
    const body = String.raw`\newlength\used\loop\ifdim\used<5cm \advance\used\baselineskip\repeat`;
    expect(run(body)).toEqual({ keys: ['tide'], warnings: [expect.stringContaining('where there are no pages')] });
  });

  test('may put itself off with new code each time', () => {
    expect(run(String.raw`\def\again#1{\afterpage{\again{#1x}}}\again{}`).keys).toEqual(['tide']);
  });
});

describe('\\IfFileExists', () => {
  const TEST = String.raw`\IfFileExists{logo.pdf}{\cite{reed}}{\cite{frog}}`;

  test('finds a binary file', () => {
    const files = { 'logo.pdf': Buffer.from('%PDF-1.7\n\0\x01') };
    expect(run(TEST, { files })).toEqual({ keys: ['reed', 'tide'], warnings: [] });
    expect(run(TEST).keys).toEqual(['frog', 'tide']);
  });

  test('finds a file that may not be read', () => {
    const files = {
      get 'logo.pdf'() {
        throw new Error('it is larger than 64 MB');
      },
    };
    expect(run(TEST, { files }).keys).toEqual(['reed', 'tide']);
  });

  test('adds .tex to a name, as \\input does', () => {
    const files = { 'part.tex': String.raw`\cite{reed}` };
    expect(run(String.raw`\IfFileExists{part}{\input{part}}{}`, { files }).keys).toEqual(['reed', 'tide']);
  });
});
