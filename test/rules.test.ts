// Small rules of TeX, biblatex, BibTeX and CSL that no larger example depends on. Only the public interfaces are used.
import { describe, expect, test } from '@jest/globals';
import { compose, loadBiblatexStyle, readMarkdown, toText } from '../src/index.js';
import { styleOf } from './support/csl.js';
import { all, list } from './support/index.js';
import { BIB, driven, installed, latex, POND } from './support/latex.js';

describe('TeX', () => {
  test('dollars before two amounts are no formula', () =>
    expect(list('@misc{a, title = {From $5 to $10 a day}}', { style: 'numeric' })).toEqual([
      '[1] From $5 to $10 a day.',
    ]));

  test.each([
    [String.raw`\ifcat ab=\else/\fi\ifcat a1=\else/\fi`, '=/'],
    [String.raw`\the\numexpr 7/2\relax,\the\numexpr -7/2\relax`, '4,-4'],
    [String.raw`\number--3,\number-+3`, '3,-3'],
    [String.raw`\ifodd-3 odd\else even\fi`, 'odd'],
    [String.raw`\def\one{x}\protected\def\two{x}\ifx\one\two same\else other\fi`, 'other'],
  ])('%s', (code, expected) => expect(driven(code).text).toBe(expected));

  test('a delimited argument loses its outer braces', () => {
    const preamble = String.raw`\def\first#1#2\stop{#1}\def\take#1\stop{\first#1\stop}`;
    expect(driven(String.raw`\take{ab}\stop`, 'frog', { preamble }).text).toBe('a');
  });

  test('a typewriter quote after a group closes the quotation', () =>
    expect(list('@misc{a, note = {The "{Nile}" delta}, title = {T}}', { style: 'numeric' })[0]).toContain('“Nile”'));
});

describe("biblatex's files", () => {
  test('French has a space before some marks', () => {
    const { text } = driven(String.raw`\printtext{a: b; c?}`, 'frog', {
      preamble: String.raw`\usepackage[french]{babel}`,
      files: { 'french.lbx': String.raw`\InheritBibliographyExtras{english}\InheritBibliographyStrings{english}` },
    });
    expect(text).toBe('a : b ; c ?');
  });

  test('a final field ends an alphabetic label', () => {
    const preamble = String.raw`\ExecuteBibliographyOptions{labelalpha}
      \DeclareLabelalphaTemplate{\labelelement{\field[final]{volume}\literal{X}}\labelelement{\field{year}}}`;
    const labelOf = (key) => driven(String.raw`\printfield{labelalpha}`, key, { preamble }).text;
    expect([labelOf('frog'), labelOf('reed')]).toEqual(['12', 'X1998']);
  });

  test('a counter advances once for each entry, however often that is printed on trial', () => {
    const { entries } = latex(
      String.raw`${POND}\newcounter{works}\defbibenvironment{bibliography}{\list{-}{}}{}{\item}
        \DeclareBibliographyDriver{*}{\stepcounter{works}\printfield{title}\iffieldundef{isbn}{}{ sold} \arabic{works}}`,
    );
    expect(entries.map((entry) => entry.split(' ').at(-1))).toEqual(['1', '2', '3']);
  });

  test('a starred declaration adds to the characters of a number', () => {
    const code = String.raw`\ifnumeral{1.2}{y}{n}\ifnumeral{1:2}{y}{n}`;
    expect(driven(code, 'frog', { preamble: String.raw`\DeclareNumChars*{:}` }).text).toBe('yy');
    expect(driven(code, 'frog', { preamble: String.raw`\DeclareNumChars{:}` }).text).toBe('ny');
  });

  test('a child keeps a field of its own, unless the rule overrides it', () => {
    const bib = '@book{whole, title = {Whole}} @inbook{part, crossref = {whole}, title = {Part}, note = {Mine}}';
    const noteWith = (option) =>
      driven(String.raw`\printfield{note}`, 'part', {
        bib,
        preamble: String.raw`\DeclareDataInheritance{book}{inbook}{\inherit${option}{title}{note}}`,
      }).text;
    expect([noteWith(''), noteWith('[override=true]')]).toEqual(['Mine', 'Whole']);
  });

  test('a citation is "loc. cit." only with the same page as before', () => {
    const files = {
      'same.bbx': String.raw`\RequireBibliographyStyle{pond}`,
      'same.cbx': String.raw`\ExecuteBibliographyOptions{loccittracker,autocite=plain}\DeclareCiteCommand{\cite}{}{\ifloccit{same}{other}}{}{}`,
    };
    const options = loadBiblatexStyle('same', {
      texFiles: (name) => (name in files ? { name, content: files[name] } : installed(name)),
    });
    const { manuscript } = readMarkdown('# T\n\n[@reed, p. 1] [@reed, p. 1] [@reed, p. 2]');
    expect(toText(compose(manuscript, BIB, options).document)).toContain('other same other');
  });

  test('a link inside a link is text', () => {
    const { document } = driven(String.raw`\href{https://a.org}{see \href{https://b.org}{this}}`);
    expect(all(document, ({ kind }) => kind === 'link')).toHaveLength(1);
  });
});

test("the dot that a preamble's format adds to a built-in style ends no sentence", () => {
  const { entries } = latex(
    String.raw`\usepackage{biblatex}\DeclareFieldFormat{pages}{#1 ff\adddot}\renewcommand{\newunitpunct}{\addcomma\space}`,
    String.raw`\nocite{frog}\printbibliography`,
    { tex: false },
  );
  expect(entries[0]).toContain('101–108 ff., DOI');
});

describe('thebibliography', () => {
  const bbl = (item) => list(String.raw`\begin{thebibliography}{1}\bibitem${item}\end{thebibliography}`);

  test('a label with names and a year is for citations, and is not printed', () =>
    expect(bbl(String.raw`[\protect\citeauthoryear{Ash, Elm and Fir}{Ash et al.}{2004}]{a} Newts.`)).toEqual([
      'Newts.',
    ]));

  test('REVTeX ends an entry with a period unless it has a stop', () => {
    expect(bbl(String.raw`{a} Newts\BibitemShut{NoStop}`)).toEqual(['[1] Newts.']);
    expect(bbl(String.raw`{a} Newts?\BibitemShut{Stop}`)).toEqual(['[1] Newts?']);
  });
});

describe('CSL', () => {
  const books = (...fields) => fields.map((more, index) => `@book{k${index}, ${more}}`).join('\n');

  test('names are added until many alike works differ', () => {
    const { csl } = styleOf('<names variable="author"/><text variable="year-suffix" prefix=" "/>', {
      citation: '<names variable="author"><name form="short"/></names>',
    });
    const style = {
      csl: csl.replace(
        '<citation>',
        '<citation et-al-min="2" et-al-use-first="1" disambiguate-add-names="true" disambiguate-add-year-suffix="true">',
      ),
    };
    const seconds = ['Birch', 'Cedar', 'Elm', 'Elm', 'Fir', 'Gum'];
    const bib = books(...seconds.map((name, index) => `author = {Ash and ${name} and Yew}, title = {T${index}}`));
    expect(list(bib, { style })).toEqual([
      'Ash, Birch, Yew',
      'Ash, Cedar, Yew',
      'Ash, Elm, Yew a',
      'Ash, Elm, Yew b',
      'Ash, Fir, Yew',
      'Ash, Gum, Yew',
    ]);
  });

  test('"and others" has no last name to show', () => {
    const style = styleOf(
      '<names variable="author"><name et-al-min="3" et-al-use-first="1" et-al-use-last="true"/></names>',
    );
    expect(list(books('author = {Ash and Birch and Cedar and others}'), { style })).toEqual(['Ash et al.']);
  });

  test('a term that is spelled out keeps its capital', () => {
    const style = styleOf(
      '<text term="volume" form="short" text-case="capitalize-first"/><text variable="volume" prefix=" "/>',
    );
    expect(list(books('volume = 3'), { style, abbreviations: 'long' })).toEqual(['Volume 3']);
  });
});
