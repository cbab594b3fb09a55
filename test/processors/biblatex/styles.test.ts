// A style that is run from its files.
import { describe, expect, test } from '@jest/globals';
import { compose, extract, loadBiblatexStyle, readMarkdown, render, toDocument, toText } from '../../../src/index.js';
import { all, list, messages, tagged, tagsOf, textOf } from '../../support/index.js';
import { BIB, installed, latex, POND } from '../../support/latex.js';

const pond = (more = {}) => loadBiblatexStyle('pond', { texFiles: installed, ...more });
const plain = (lines) => lines.map((line) => line.replaceAll('\u00a0', ' '));

test('a style prints its list, in the language that is asked for', () => {
  expect(plain(list(BIB, pond()))).toEqual([
    '(1) Ash Bo Erik / Birch Cleo: “Frogs of the Nile Delta.” Pond Letters, 5 Mar. 2023, pgs. 101–108.',
    '(2) Cedar Dev: Reeds. Kiel / Wien, 1998.',
    '(3) Teal Mina: Tides? 14 June 2021.',
  ]);
  expect(plain(list(BIB, pond({ lang: 'sv' })))[0]).toMatch(/: ”Frogs of the Nile Delta”\. .* sid\. 101–108\.$/);
});

test('its own options hold for the list, a type or an entry', () => {
  expect(list(BIB, pond({ options: { places: false } }))[1]).toBe('(2) Cedar Dev: Reeds. 1998.');
  expect(list(BIB, pond({ preamble: String.raw`\ExecuteBibliographyOptions[book]{places=false}` }))[1]).not.toContain(
    'Kiel',
  );
  expect(list(BIB.replace('{reed,', '{reed, options={places=false},'), pond())[1]).not.toContain('Kiel');
});

test('a list may change the limit for names after the options have set it', () => {
  const first = (preamble) => list(BIB, pond({ options: { maxnames: 1 }, preamble }))[0];
  expect(first('')).toContain('Ash Bo Erik and oth.:');
  expect(first(String.raw`\AtBeginBibliography{\defcounter{maxnames}{9}}`)).toContain('Birch');
});

test('the PDF has the tags, and gives back entries that print the same', async () => {
  const root = await tagged(BIB, pond());
  expect(tagsOf(root, 'Lbl').map((label) => textOf(label).trim())).toEqual(['(1)', '(2)', '(3)']);
  expect(tagsOf(root, 'Bib-journaltitle').map(textOf)).toEqual(['Pond Letters']);
  const { text: bib } = await extract((await render(BIB, pond())).pdf);
  expect(list(bib, pond())).toEqual(list(BIB, pond()));
});

test('without numbers, the label is the names and the year, and a dash stands for the names', () => {
  const preamble = String.raw`\usepackage[style=pond,labeldateparts]{biblatex}\defbibenvironment{bibliography}{\list{}{}}{}{\item}
    \DeclareBibliographyDriver{*}{\iffieldequals{fullhash}\last{\printtext{---}}{\printnames{author}}\savefield{fullhash}\last
    \setunit{ }\printlabeldateextra\newunit\printfield{title}}`;
  const bib = '@book{a, author={Ash, Bo}, title={A}, date={2001}} @book{b, author={Ash, Bo}, title={B}, date={2001}}';
  const { document, entries } = latex(preamble, undefined, { bib });
  expect(entries).toEqual(['Ash Bo 2001a. A', '— 2001b. B']);
  const labels = all(document, ({ kind }) => kind === 'label').map((label) =>
    all(label, ({ kind }) => kind === 'field'),
  );
  expect(labels[1].map(({ name, actualText }) => actualText ?? name)).toEqual(['Ash Bo', 'year', 'extradate']);
});

test('each member of a set is an entry', () => {
  const { document, entries } = latex(POND, String.raw`\nocite{s}\printbibliography`, {
    bib: `${BIB} @set{s, entryset={reed,tide}}`,
  });
  expect(entries).toEqual(['(1) Cedar Dev: Reeds. Kiel / Wien, 1998; Teal Mina: Tides? 14 June 2021.']);
  expect(all(document, ({ kind }) => kind === 'entry').map(({ key }) => key)).toEqual(['reed', 'tide']);
});

test("csquotes' options and commands choose the quotation marks", () => {
  const title = (quotes) =>
    /: (.Frogs.*Delta.)/.exec(latex(String.raw`\usepackage[swedish]{babel}${quotes}${POND}`).entries[0])[1];
  expect(title('')).toBe('“Frogs of the Nile Delta”');
  expect(title(String.raw`\usepackage[swedish=angled]{csquotes}`)).toBe('»Frogs of the Nile Delta»');
  expect(title(String.raw`\usepackage{csquotes}\DeclareQuoteStyle{own}{<}{>}{}{}\setquotestyle{own}`)).toBe(
    '<Frogs of the Nile Delta>',
  );
});

test("a style's language may inherit in a circle", () => {
  const files = {
    'english-own.lbx': String.raw`\InheritBibliographyStrings{american}\DeclareBibliographyStrings{references={{Own}{Own}}}`,
    'american-own.lbx': String.raw`\InheritBibliographyStrings{english-own}`,
  };
  const { lines, warnings } = latex(String.raw`${POND}\DeclareLanguageMappingSuffix{-own}`, undefined, { files });
  expect([lines[0], lines[1].slice(-13), ...warnings]).toEqual(['Own', 'pgs. 101–108.']);
});

test.each([true, false])('strings defined for english hold in american, with TeX: %s', (tex) => {
  const style = tex ? POND : String.raw`\usepackage{biblatex}`;
  const preamble = String.raw`\usepackage[american]{babel}${style}\DefineBibliographyStrings{english}{pages={leaves}}`;
  expect(latex(preamble, undefined, { tex }).entries[0]).toContain('leaves 101–108');
});

describe('what goes wrong', () => {
  const withStyle = (code) =>
    latex(String.raw`\usepackage[style=own]{biblatex}`, undefined, {
      files: { 'own.bbx': `\\RequireBibliographyStyle{pond}\n${code}`, 'own.cbx': '' },
    });

  test('an unknown command is reported once, with its place, and no entry is lost', () => {
    const { entries, diagnostics } = withStyle(String.raw`\DeclareFieldFormat{title}{\glitter{#1}}`);
    expect(entries[1]).toBe('(2) Cedar Dev: Reeds. Kiel / Wien, 1998.');
    expect(diagnostics).toEqual([
      expect.objectContaining({ file: 'own.bbx', line: 2, message: expect.stringContaining('\\glitter') }),
    ]);
  });

  test('an endless macro in a driver names the entry', () => {
    expect(() => withStyle(String.raw`\renewbibmacro{source}{\usebibmacro{source}}`)).toThrow(
      /entry frog .* does not stop/,
    );
  });

  test('a missing style is an error', () => {
    expect(() => loadBiblatexStyle('lake', { texFiles: installed })).toThrow('lake.bbx is not found');
  });

  test('a missing macro, string or option is reported', () => {
    const { warnings } = withStyle(
      String.raw`\ExecuteBibliographyOptions{damp}\renewbibmacro{source}{\usebibmacro{mud}\bibstring{silt}}`,
    );
    expect(warnings).toEqual(['damp', '"mud"', '"silt"'].map((name) => expect.stringContaining(name)));
  });
});

describe("a document's citations", () => {
  const composed = (text, more) => compose(readMarkdown(`# T\n\n${text}`).manuscript, BIB, pond(more));
  const printed = (text, more) => plain(toText(composed(text, more).document).split(/\n+/));

  test("are printed by the style's commands, and link to the list", () => {
    const text = '[see @tide; @frog, p. 3] [@reed, p. 1; @frog] @reed';
    expect(printed(text)[1]).toBe('[see 1; 3, 3] [2, 1 + 1] Cedar Dev');
    expect(all(composed('[@tide]').document, ({ kind }) => kind === 'link')[0].target).toEqual({ id: 'tide' });
  });

  test('may be footnotes that know of those before', () => {
    const lines = printed('A [@reed] b [@reed] c [@tide] d [@reed]', { options: { autocite: 'footnote' } });
    expect(lines.slice(-5, -1)).toEqual(['1. Reeds.', '2. Same.', '3. Tides?', '4. Reeds again.']);
  });

  test("come with the style's warnings", () => {
    expect(messages(composed('[@tide]', { options: { damp: true } }))).toEqual([expect.stringContaining('damp')]);
  });
});

test("a field may use the style's commands", () => {
  const files = {
    'own.bbx': String.raw`\RequireBibliographyStyle{pond}\newcommand\twice[1]{#1#1}\newcommand\site[1]{\iftoggle{pond:places}{at #1}{}}`,
    'own.cbx': '',
  };
  const { entries, warnings } = latex(String.raw`\usepackage[style=own]{biblatex}`, undefined, {
    files,
    bib: String.raw`@misc{a, title={\twice{a} \site{sea}}}`,
  });
  expect([...entries, ...warnings]).toEqual(['(1) aa at sea.']);
});

test('a style may ask whether a work is the only one by its author', () => {
  const preamble = String.raw`\usepackage[style=pond,singletitle]{biblatex}\DeclareBibliographyDriver{*}{\ifsingletitle{one}{more}}`;
  const bib = '@misc{a, author={Ash}} @misc{b, author={Ash}} @misc{c, author={Birch}}';
  expect(latex(preamble, undefined, { bib }).entries).toEqual(['(1) more', '(2) more', '(3) one']);
});

test('an input handler changes a field or takes it away', () => {
  const preamble = String.raw`\DeclareListInputHandler{location}{\def\NewValue{}}\DeclareFieldInputHandler{title}{\appto\NewValue{!}}`;
  expect(list(BIB, pond({ preamble }))[1]).toBe('(2) Cedar Dev: Reeds! 1998.');
});

describe('a style gets what biber would give it', () => {
  const printed = (options, driver, bib) =>
    latex(
      String.raw`\usepackage[style=pond,sorting=none,${options}]{biblatex}\DeclareBibliographyDriver{*}{${driver}}`,
      undefined,
      { bib },
    ).entries.map((entry) => entry.slice(4));
  const works = [
    ['Ash', 'T', 2001],
    ['Ash', 'T', 2002],
    ['Elm', 'T', 2002],
    ['Elm', 'U', 2002],
  ];
  const bib = works
    .map(([name, title, year], at) => `@misc{k${at}, author={${name}}, title={${title}}, year=${year}}`)
    .join('');

  test.each([
    ['labeltitle', ['t1', 't2', 't', 't']],
    ['labeltitleyear,labeldateparts', ['t', 't1', 't2', 't']],
    ['labeltitle=false', ['t', 't', 't', 't']],
  ])('with %s, numbers for repeated titles', (option, expected) => {
    expect(printed(option, String.raw`t\thefield{extratitle}\thefield{extratitleyear}`, bib)).toEqual(expected);
  });

  test('the key that a related entry was copied from', () => {
    const driver = String.raw`\thefield{clonesourcekey}/\iffieldundef{related}{}{\entrydata{\thefield{related}}{\thefield{clonesourcekey}}}`;
    expect(printed('', driver, '@misc{a, related={b}} @misc{b, title={T}}')).toEqual(['/b', '/']);
  });

  test('a term in a field, which is not the text of its name', () => {
    const driver = String.raw`\iffieldequalstr{note}{nodate}{text}{term}`;
    expect(printed('', driver, String.raw`@misc{a, note={nodate}} @misc{b, note={\bibstring{nodate}}}`)).toEqual([
      'text',
      'term',
    ]);
  });
});

test('a type without a driver is reported in the words of the style', () => {
  const style = pond({ preamble: String.raw`\csundef{blx@bbx@*}` });
  expect(messages(toDocument('@book{a, title={Reeds}}', style))).toContainEqual(
    expect.stringContaining('the style has no driver for @book'),
  );
});

test('a type may switch the numbers of repeated titles off', () => {
  const preamble = String.raw`\ExecuteBibliographyOptions{labeltitle}\ExecuteBibliographyOptions[book]{labeltitle=false}
    \DeclareBibliographyDriver{*}{t\thefield{extratitle}}`;
  const bib = ['misc{a', 'misc{b', 'book{c'].map((head) => `@${head}, author={Ash}, title={T}}`).join('');
  expect(list(bib, pond({ preamble }))).toEqual(['(1) t1', '(2) t2', '(3) t']);
});
