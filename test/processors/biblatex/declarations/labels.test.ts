import { describe, expect, test } from '@jest/globals';
import { latex } from '../../../support/latex.js';

const BIB = String.raw`
@book{a, author={Alder, Jo-Ann}, title={Weirs}, date={2001-03}, series={Wet}}
@book{b, author={Alder, Jo-Ann}, editor={Zorn, Al}, title={Fens}, date={2001-05}}
@misc{c, author={Alder, Jim and van Alten, Bo}, title={Fens}, date={2001-05}, series={Wet}}
@misc{d, title={Bogs}, date={1999}}`;

function printed(preamble, code, options) {
  const { entries, warnings } = latex(
    String.raw`\usepackage[style=pond,sorting=none,${options}]{biblatex}\DeclareBibliographyDriver{*}{-${code}}${preamble}`,
    undefined,
    { bib: BIB },
  );
  return [...entries.map((entry) => entry.slice('(1) -'.length)), ...warnings];
}

describe('codes', () => {
  const codes = (preamble, options = '') =>
    printed(preamble, String.raw`\printfield{labelalpha}`, `labelalpha,${options}`);
  const only = (choices, types = '') => String.raw`\DeclareLabelalphaTemplate${types}{\labelelement{${choices}}}`;

  test.each([
    [only(String.raw`\field[strwidth=2, uppercase]{labeltitle}`, '[misc]'), ['Ald01', 'Ald01', 'FE', 'BO']],
    [
      only(String.raw`\field[varwidth]{labelname}\field[strwidth=6, padchar=_]{title}`),
      ['Ald', 'Ald', 'AldAlt', 'Bogs__'],
    ],
    [
      only(String.raw`\field[varwidth, strwidthmax=2, names=2-2]{labelname}\literal{A\addspace Z}`),
      ['A Z', 'A Z', 'Al', 'A Z'],
    ],
    [String.raw`\DeclareNolabel{\nolabel{\regexp{[Al]}}}`, ['der01', 'der01', 'dt01', '99']],
    [String.raw`\DeclareNolabelwidthcount{\nolabelwidthcount{\regexp{l}}}`, ['Alde01', 'Alde01', 'AA01', '99']],
    [
      String.raw`\DeclareLabelalphaNameTemplate{\namepart[pre, compound]{given}\namepart[strwidth=2]{family}}`,
      ['JAAl01', 'JAAl01', 'JAlBAl01', '99'],
    ],
  ])('%s', (preamble, expected) => {
    expect(codes(preamble)).toEqual(expected);
  });

  test('there is a labelyear only with labeldateparts', () => {
    const template = only(String.raw`\field{labelyear}\literal{none}`);
    expect([codes(template)[0], codes(template, 'labeldateparts')[0]]).toEqual(['none', '2001']);
  });
});

describe('letters after years', () => {
  const letters = (preamble, options = '') =>
    printed(preamble, String.raw`\printfield{extradate}`, `labeldateparts,${options}`);

  test.each([
    ['', '', ['a', 'b', '', '']],
    [String.raw`\DeclareExtradate{\scope{\field{labelyear}}\scope{\field{labelmonth}}}`, '', ['', '', '', '']],
    [String.raw`\DeclareExtradateContext{\field{series}\field{labelname}}`, '', ['a', '', 'b', '']],
    [String.raw`\DeclareLabelname[book]{\field{editor}\field{author}}`, '', ['', '', '', '']],
    ['', 'maxcitenames=1,nohashothers', ['a', 'b', 'c', '']],
    ['', 'maxcitenames=1,nohashothers,uniquename=full', ['a', 'b', '', '']],
    [
      String.raw`\DeclareUniquenameTemplate{\namepart[base]{family}\namepart[disambiguation=none]{given}}`,
      'maxcitenames=1,nohashothers,uniquename=full',
      ['a', 'b', 'c', ''],
    ],
  ])('%s %s', (preamble, options, expected) => {
    expect(letters(preamble, options)).toEqual(expected);
  });
});

test('works of the same people are counted', () => {
  expect(printed('', String.raw`\printfield{extraname}`, '')).toEqual(['1', '2', '', '']);
});

test('a pattern keeps a word from having an initial', () => {
  const preamble = String.raw`\DeclareNoinit{\noinit{\regexp{-Ann}}}`;
  expect(printed(preamble, String.raw`\printnames{author}`, 'giveninits')[0]).toBe('Alder J.');
});

test('a template says which names have the same hash', () => {
  const code = String.raw`\iffieldequals{namehash}\last{same}{}\savefield{namehash}\last`;
  const options = 'maxcitenames=1,nohashothers';
  expect(printed('', code, options)).toEqual(['', 'same', '', '']);
  expect(printed(String.raw`\DeclareNamehashTemplate{\namepart[hashscope=full]{family}}`, code, options)).toEqual([
    '',
    'same',
    'same',
    '',
  ]);
});

test.each([
  ['singletitle', ['', '', 'y', '']],
  ['uniquetitle', ['y', '', '', 'y']],
  ['uniquebaretitle', ['', '', '', 'y']],
  ['uniquework', ['y', 'y', 'y', '']],
])('\\if%s', (option, expected) => {
  expect(printed('', String.raw`\if${option}{y}{}`, option)).toEqual(expected);
});

test('a first author is unique unless another has the family name', () => {
  const code = String.raw`\ifuniqueprimaryauthor{y}{}`;
  expect(printed('', code, 'uniqueprimaryauthor')).toEqual(['', '', '', '']);
  expect(printed(String.raw`\DeclareLabelname{\field{editor}}`, code, 'uniqueprimaryauthor')).toEqual([
    '',
    'y',
    '',
    '',
  ]);
});

test('a suffix that tells people apart asks only for initials', () => {
  const preamble = String.raw`\usepackage[style=pond,uniquename=full]{biblatex}\DeclareNameFormat{default}{\arabic{uniquename}}
    \DeclareUniquenameTemplate{\namepart[base]{family}\namepart{given}\namepart{suffix}}`;
  const bib = '@misc{a, author={Ash, Jr., Bo}} @misc{b, author={Ash, Sr., Bo}} @misc{c, author={Ash, Ben}}';
  expect(latex(preamble, undefined, { bib }).entries).toEqual(['(1) 2.', '(2) 1.', '(3) 1.']);
});

test('a label title may be names, and the members of a set are not counted', () => {
  const bib = `@misc{a, author={Ash}, title={T}, date={2001}} @misc{b, author={Birch}, title={T}, date={2001}}
    @misc{c, title={U}, date={2001}} @set{d, entryset={c}}`;
  const preamble = String.raw`\usepackage[style=pond,labeltitleyear]{biblatex}\DeclareBibliographyDriver{*}{x\printfield{extratitleyear}}`;
  const counts = (more) =>
    latex(preamble + more, undefined, { bib })
      .entries.map((entry) => entry.slice(4))
      .sort();
  expect(counts('')).toEqual(['x.', 'x1', 'x2']);
  expect(counts(String.raw`\DeclareLabeltitle{\field{author}\field{title}}`)).toEqual(['x', 'x', 'x.']);
});
