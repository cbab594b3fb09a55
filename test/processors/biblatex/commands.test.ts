// The commands for style authors, each in a small driver.
import { describe, expect, test } from '@jest/globals';
import { all } from '../../support/index.js';
import { BIB, driven, latex } from '../../support/latex.js';

/** Each line is the key of an entry, the code of a driver, an arrow and what it prints. */
function cases(table, settings = {}) {
  const rows = table.trim().split('\n');
  test.each(rows.map((row) => /^\s*(\S+) (.*) → (.*)$/.exec(row).slice(1)))('%s %s', (key, code, expected) => {
    const { text, warnings } = driven(code, key, settings);
    expect([text, ...warnings]).toEqual([expected]);
  });
}

describe('units and marks', () => {
  cases(String.raw`
    frog \printfield{volume}\newunit\printfield{note}\setunit{, }\printfield{number}\newunit\finentry → 12, 3.
    frog \printfield{volume}\newunit\printfield{note}\setunit*{, }\printfield{number} → 12. 3
    frog \printfield{volume}\printunit{:}\newunit\printfield{number} → 12:3
    tide \printfield{title}\newunit\printtext{x}\addcomma\addperiod → Tides? x,
    frog \printtext{a\adddot}\addcomma\printtext{ b\adddot}\addperiod\printtext{ c.}\addcomma → a., b. c.
    frog \printtext{a}\nopunct\addperiod\printtext{ b }\addcolon → a b:
    frog \mkbibparens{a \mkbibparens{b}} \mkbibquote{c \mkbibquote{d}}\addcomma → (a [b]) “c ‘d’”,
    frog \uspunctuation\mkbibquote{a}\addcomma\space\mkbibquote{b}\addcolon → “a,” “b”:
    frog \bibstring{editor} \bibstring{editor}\newunit\biblstring{editor} → Edr. edr. Editor
    frog \MakeLowercase{\bibstring{editor}} \MakeUppercase{\bibstring{editor}} → edr. EDR.`);
});

describe('fields, lists and names', () => {
  cases(String.raw`
    frog \printnames{author} → Ash Bo Erik / Birch Cleo
    frog \toggletrue{abx@bool@giveninits}\printnames[][1-1]{author} → Ash B. E. and oth.
    reed \printlist{location}; \arabic{location}; \thefirstlistitem{location} → Kiel / Wien; 2; Kiel
    frog \DeclareFieldFormat{case}{\MakeSentenceCase*{#1}}\printfield[case]{title} → Frogs of the Nile delta
    frog \DeclareFieldFormat{pages}{\mkcomprange{#1} \mkfirstpage{#1}}\printfield{pages} → 101–8 101
    frog \mkcomprange{2003-2004} → 2003–4
    frog \makeatletter\csdef{blx@comprange@check}##1##2{}\mkcomprange{2003-2004} → 2003–2004
    frog \def\bibrangedash{/}\printfield{pages} → Pgs. 101/108
    frog \clearfield{volume}\iffieldundef{volume}{a}{b}\iffieldequalstr{number}{3}{c}{d}\ifkeyword{wet}{e}{f} → ace
    frog \savefield{volume}\v\restorefield{number}\v\printfield{number}\iffieldsequal{volume}{number}{=}{} → 12=
    frog \ifnumeral{xii}{a}{}\ifnumerals{1--3}{b}{}\ifinteger{1a}{}{c}\RN{\thefield{volume}} → abcXII
    frog \expandafter\def\csname own\endcsname{a}\own → a
    frog \newbibmacro{m}[1]{<#1>}\xapptobibmacro{m}{!}{}{}\usebibmacro{m}{a} → <a>!
    frog \DeclareDelimFormat{d}{a}\DeclareDelimFormat[bib]{d}{b}\printdelim{d}\printdelim[cite]{d} → ba
    frog a$\pm$b → a±b`);
});

describe('dates', () => {
  const bib = `${BIB} @misc{trip, date = {2001-03-02/2001-06-04}} @misc{none, title = {N}}
    @misc{talk, date = {2001-03-02T14:05:00/2001-03-02T15:30:00}}`;
  cases(
    String.raw`
    trip \printdate → 2 Mar.–4 June 2001
    trip \mkdaterangelong{} → 2 Mar. 2001–4 June 2001
    trip \def\bibdatesep{.}\mkdaterangeiso{} \mkdaterangeymd{} → 2001-03-02/2001-06-04 2001.03.02–2001.06.04
    talk \printtime → 14h5–15h30
    none \DeclareTextFontCommand\own{\itshape}\marginpar[a]{b}\definecolor{c}{gray}{0}\own{\(x\)} → x
    tide \printurldate → 09/03/2022
    frog \printlabeldate\ifdateshavedifferentprecision{label}{}{!}{} → 2023!
    none \printfield{labelyear} → nodate`,
    {
      bib,
      preamble: String.raw`\ExecuteBibliographyOptions{labeldateparts}\csdef{mkbibtime24h}#1#2#3#4{\thefield{#1}h\thefield{#2}}`,
    },
  );
});

describe('other entries inside one', () => {
  const bib = `${BIB} @misc{again, title = {Again}, related = {reed}, note = {See \\textcite{tide}}}`;
  cases(
    String.raw`
    again \printfield{title} \entrydata{reed}{\printfield{title}} \printfield{title} → Again Reeds Again
    again \printfield{note} → See Teal Mina`,
    { bib },
  );
});

describe('tags', () => {
  const textOf = (node) => node.text ?? node.children.map(textOf).join('');
  const found = (code, test) => all(driven(code).document, test);
  const fields = (code) => found(code, ({ kind }) => kind === 'field').map((node) => `${node.name}: ${textOf(node)}`);

  test("a field has its value, and not the style's words around it", () => {
    expect(fields(String.raw`\printfield{title}, \printfield{pages}`)).toEqual([
      'title: Frogs of the Nile Delta',
      'pages: 101–108',
    ]);
  });

  test('a value is tagged however the style gets at it', () => {
    expect(fields(String.raw`\edef\v{\thefield{volume}}no \v`)).toEqual(['volume: 12']);
  });

  test('the long form of a string is its expansion', () => {
    const spans = found(String.raw`\printfield{volume} \printfield{pages}`, ({ expansion }) => expansion);
    expect(spans.map((span) => `${textOf(span)} ${span.expansion}`)).toEqual(['pgs. pages']);
  });

  test('an abbreviation that a style has written out is read by what stands around it', () => {
    const spans = found(String.raw`\printnames{author}, ed. x, ed. by y, 2nd ed.`, ({ expansion }) => expansion);
    expect(spans.map(({ expansion }) => expansion)).toEqual(['edited', 'edition']);
  });

  test('a short form without a period has its expansion too', () => {
    expect(
      found(String.raw`\bibstring{ibidem} \bibstring{june}`, ({ expansion }) => expansion).map(
        ({ expansion }) => expansion,
      ),
    ).toEqual(['the same']);
  });

  test('a DOI is a link', () => {
    expect(found(String.raw`\printfield{doi}`, ({ kind }) => kind === 'link')[0].target).toEqual({
      url: 'https://doi.org/10.1000/frog',
    });
  });

  test('mathematics raises a label', () => {
    expect(found(String.raw`$^{\printfield{volume}}$`, ({ font }) => font?.scripts).map(textOf)).toEqual(['12']);
  });
});

test("a name's own options hold for it alone", () => {
  const bib = '@book{a, author={family=Ash, given=Bo, giveninits=true and Birch, Cleo}}';
  expect(driven(String.raw`\printnames{author}`, 'a', { bib }).text).toBe('Ash B. / Birch Cleo');
});

test.each([
  ['', 'S1–S9'],
  [String.raw`\DeclareNumChars*{S}`, 'Pgs. S1–S9'],
])('what counts as a page after %s', (preamble, expected) => {
  expect(driven(String.raw`\printfield{pages}`, 'a', { bib: '@misc{a, pages={S1-S9}}', preamble }).text).toBe(expected);
});

test.each([
  [String.raw`\ifnumerals{1:2}`, String.raw`\DeclareRangeChars*{:}`],
  [String.raw`\ifnumeral{1\recto}`, String.raw`\NumCheckSetup{\def\recto{}}`],
  [String.raw`\ifpages{1\recto}`, String.raw`\DeclarePageCommands*{\recto}`],
  [String.raw`\ifhyperref`, String.raw`\usepackage{hyperref}`],
])('%s holds only after %s', (question, setup) => {
  const answer = (more) => driven(`${question}{yes}{no}`, 'frog', { preamble: String.raw`\def\recto{r}${more}` }).text;
  expect([answer(''), answer(setup)]).toEqual(['no', 'yes']);
});

test('a colour may have a model', () => {
  expect(driven(String.raw`\textcolor[rgb]{0,0,1}{a}\color[gray]{0.2}b\colorbox{red}{c}`).text).toBe('abc');
});

describe('annotations', () => {
  const bib = `@book{b, title={B}, title+an={=old}, location={Kiel and Wien}, location+an={2=main, far}, date={2001}, date+an={=guessed}}
    @inbook{a, crossref={b}, title={A}, author={Ash, Bo and Birch, Cleo}, author+an={1=first; 2:family=born}, title+an:gloss={="Ay"}}`;

  test.each([
    [String.raw`\DeclareListFormat{default}{#1\ifitemannotation{far}{*}{}}\printlist{location}`, 'KielWien*'],
    [
      String.raw`\DeclareNameFormat{default}{\ifitemannotation{first}{1}{}\ifpartannotation{family}{born}{2}{-}}\printnames{author}`,
      '1-2',
    ],
    [String.raw`\iffieldannotation[title]{old}{y}{n}\iffieldannotation[booktitle]{old}{y}{n}`, 'ny'],
    [
      String.raw`\hasfieldannotation[title][gloss]{\getfieldannotation[title][gloss]}{}\hasfieldannotation[booktitle]{y}{n}`,
      'Ayn',
    ],
    [String.raw`\ifdateannotation{date}{guessed}{y}{n}`, 'y'],
  ])('%s', (code, expected) => {
    expect(driven(code.replaceAll('#', '##'), 'a', { bib }).text).toBe(expected);
  });
});

test('a slash takes the space before it back, unless \\hspace* has made it', () => {
  expect(driven(String.raw`a \addslash b\hspace{1em}\addslash c\hspace*{1em}\addslash d`).text).toBe('a/b/c /d');
});

test('a macro may stand for a counter', () => {
  expect(driven(String.raw`\def\two{2}\expandafter\let\csname c@maxnames\endcsname\two\arabic{maxnames}`).text).toBe(
    '2',
  );
});

test("a list has biblatex's own quotation marks, unless its hook changes them", () => {
  const change = String.raw`\renewcommand\mkbibquote[1]{[#1]}`;
  const quoted = (preamble) => driven(String.raw`\mkbibquote{a}`, 'frog', { preamble }).text;
  expect([quoted(change), quoted(String.raw`\AtBeginBibliography{${change}}`)]).toEqual(['“a”', '[a]']);
});

test('the second date of a range may be patched, and a patch that cannot be applied is reported', () => {
  const preamble = String.raw`\ExecuteBibliographyOptions{date=long}\patchcmd\printfield{a}{b}{}{}
    \patchcmd\mkdaterangefull{\csuse{mkbibdate#1}{#2endyear}{#2endmonth}{#2endday}}{\StrCompare{\thefield{year}}{\thefield{endyear}}}{}{}`;
  const { text, warnings } = driven(String.raw`\def\bibdaterangesep{/}\printdate`, 'a', {
    preamble,
    bib: '@misc{a, date={1984/1986}}',
  });
  expect([text, ...warnings]).toEqual([
    '1984/4',
    expect.stringContaining('printfield is built in and cannot be patched'),
  ]);
});

test('a command at the end of a word does not join it to the next name', () => {
  const bib = String.raw`@preamble{"\def\stop{}"} @misc{a, author={Ash, B\stop Erik and Stra\ss e, Cleo}}`;
  expect(driven(String.raw`\printnames{author}`, 'a', { bib }).text).toBe('Ash B Erik / Straße Cleo');
});

test('a style may add parts to names', () => {
  const bib = '@misc{a, author={family=Ash, given=Bo, title=Right Reverend and Birch, Cleo}}';
  const format = String.raw`\DeclareNameFormat{default}{(\mkbibnametitle{\iftitleinits\nameparttitlei\nameparttitle})}`;
  const preamble = String.raw`\DeclareDatamodelConstant[type=list]{nameparts}{family,given,title}${format}`;
  const printed = (more) => driven(String.raw`\printnames{author}`, 'a', { bib, preamble: more });
  expect(printed(preamble)).toMatchObject({ text: '(Right Reverend)()', warnings: [] });
  expect(printed(String.raw`${preamble}\ExecuteBibliographyOptions{titleinits}`).text).toBe('(R. R.)()');
  expect(printed('').warnings).toEqual([expect.stringContaining('a name has "title"')]);
});

test('a style may switch to the long forms of terms', () => {
  expect(driven(String.raw`\csdef{abx@str}{abx@lstr}\bibstring{pages}`).text).toBe('Pages');
});

test('aliases that lead in a circle lose no entry', () => {
  const preamble = String.raw`\DeclareBibliographyAlias{*}{misc}\DeclareBibliographyAlias{misc}{customa}`;
  expect(driven('', 'frog', { preamble }).warnings).toContainEqual(expect.stringContaining('no driver for @article'));
});

test('only numbers make a range', () => {
  expect(driven(String.raw`\mknormrange{3-5, TR-7}`).text).toBe('3–5, TR-7');
});

test('a style may patch the unit of pages', () => {
  const preamble = String.raw`\makeatletter\patchcmd\blx@imc@mkpageprefix{\blx@mkpageprefix{page}}{\blx@mkpageprefix@i}{}{}`;
  expect(driven(String.raw`\printfield{pages}`, 'frog', { preamble }).text).toBe('101–108');
});

test('\\enquote* in a field has the inner marks, in a built-in style too', () => {
  const bib = String.raw`@book{a, title={The \enquote*{C}}}`;
  expect(driven(String.raw`\printfield{title}`, 'a', { bib }).text).toBe('The ‘C’');
  expect(latex(String.raw`\usepackage{biblatex}`, undefined, { bib, tex: false }).entries).toEqual(['[1] The ‘C’.']);
});
