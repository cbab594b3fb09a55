import { expect, test } from '@jest/globals';
import { latex, POND } from '../../../support/latex.js';

const BIB = String.raw`
@book{a, author={Öst, Al}, title={The Weir}, date={2001}, number={10}}
@book{b, editor={Ott, Zoe}, title={fens}, date={1999}, number={9}}
@misc{c, author={Pike, Bo}, title={Fens}, date={2000}, number={100}}`;

function order(preamble, body = String.raw`\nocite{*}`, options = 'sorting=own') {
  const { entries, warnings } = latex(
    String.raw`\usepackage[style=pond,${options}]{biblatex}\DeclareBibliographyDriver{*}{\thefield{entrykey}}${preamble}`,
    String.raw`${body}\printbibliography`,
    { bib: BIB },
  );
  return entries.map((entry) => entry.at(-1)).join('') + warnings.join();
}

const own = (steps) => String.raw`\DeclareSortingTemplate{own}{${steps}}`;

test.each([
  [String.raw`\sort[direction=descending]{\field{year}}`, 'acb'],
  [String.raw`\sort{\field{number}}`, 'acb'],
  [String.raw`\sort{\field[padwidth=3]{number}}`, 'bac'],
  [String.raw`\sort{\field[padwidth=3, padside=right, padchar=5]{number}}`, 'cab'],
  [String.raw`\sort{\field[strwidth=1, strside=right]{year}}`, 'cab'],
  [String.raw`\sort[direction=descending]{\field{labelname}}`, 'cba'],
  [String.raw`\sort{\field{labeltitle}}`, 'cba'],
  [String.raw`\sort[sortupper=false]{\field{title}}`, 'bca'],
  [String.raw`\sort[locale=sv_SE]{\field{labelname}}`, 'bca'],
  [String.raw`\sort{\field{editor}\literal{A}\field{author}}\sort{\field{year}}`, 'cab'],
])('%s', (steps, expected) => {
  expect(order(own(steps))).toBe(expected);
});

test('the options choose the alphabet and the case', () => {
  const byName = own(String.raw`\sort{\field{labelname}}`);
  expect(order(byName)).toBe('abc');
  expect(order(byName, undefined, 'sorting=own,sortlocale=swedish')).toBe('bca');
  expect(order(byName, undefined, 'sorting=own,sortlocale=xx')).toContain('the locale xx is unknown');
  expect(order(own(String.raw`\sort{\field{title}}`), undefined, 'sorting=own,sortupper=false')).toBe('bca');
});

test('the keys of one citation tie in the order of citation', () => {
  expect(order(own(String.raw`\sort{\citeorder}\sort{\field{year}}`), String.raw`\cite{a,c}\cite{b}`)).toBe('cab');
});

test('what is cited after \\nocite{*} keeps its place in the file', () => {
  expect(order('', String.raw`\cite{b}\nocite{*}\cite{c}`, 'sorting=none')).toBe('bac');
  expect(order('', String.raw`\nocite{*}\cite{d}`, 'sorting=none')).toContain('no entry has it');
});

test('citations are counted only with citecounter', () => {
  const [template, body] = [
    own(String.raw`\sort[direction=descending]{\citecount}`),
    String.raw`\nocite{a}\cite{b,c}\cite{c}`,
  ];
  expect(order(template, body, 'sorting=own,citecounter')).toBe('cba');
  expect(order(template, body)).toBe('abc');
});

test('what is not sorted by is given for each field or set of them', () => {
  const byTitle = own(String.raw`\sort{\field{title}}`);
  const without = (fields) => String.raw`${byTitle}\DeclareNosort{\nosort{${fields}}{\regexp{\A(?:The\s+W|F)}}}`;
  expect([order(without('settitles')), order(without('booktitle'))]).toEqual(['acb', 'cba']);
});

test('a presort without types is for all the others', () => {
  expect(
    order(String.raw`${own(String.raw`\sort{\field{presort}}`)}\DeclarePresort{zz}\DeclarePresort[misc]{pp}`),
  ).toBe('cab');
});

test('a refcontext chooses among the templates', () => {
  const templates = String.raw`${own(String.raw`\sort{\field{labelname}}`)}
    \DeclareSortingNamekeyTemplate[given]{\keypart{\namepart{given}}}`;
  const body = String.raw`\nocite{*}\newrefcontext[sorting=own, sortingnamekeytemplatename=given]`;
  expect(order(templates, body, 'sorting=none')).toBe('acb');
});

test("a refcontext may name the document's own template", () => {
  const { entries } = latex(POND, String.raw`\nocite{tide,reed,frog}\newrefcontext[sorting=nty]\printbibliography`);
  expect(entries.join().match(/Ash|Cedar|Teal/g)).toEqual(['Ash', 'Cedar', 'Teal']);
});
