// What a style or a preamble asks of biber.
import { describe, expect, test } from '@jest/globals';
import { latex, POND } from '../../../support/latex.js';

function printed(preamble, code, bib, options = '') {
  const { entries, warnings } = latex(
    String.raw`\usepackage[style=pond,${options}]{biblatex}\defbibenvironment{bibliography}{\list{-}{}}{}{\item}
    \DeclareBibliographyDriver{*}{${code}}${preamble}`,
    undefined,
    bib && { bib },
  );
  return [...entries.map((entry) => entry.slice(2)), ...warnings];
}

describe('source maps', () => {
  const bib = '@book{a, title={Old Pond}, note={N}, series={S}} @report{b, title={Reed Bed}}';
  const mapped = (maps) =>
    printed(
      String.raw`\DeclareSourcemap{\maps{${maps}}}`,
      String.raw`\thefield{entrytype}:\thefield{title}:\thefield{note}`,
      bib,
    );

  test.each([
    [
      String.raw`\map{\step[fieldsource=title, match=\regexp{^(\w+)\s(\w+)}, replace={$2 $1}]}`,
      ['report:Bed Reed:', 'book:Pond Old:N'],
    ],
    [String.raw`\map{\pertype{book}\step[fieldset=note, null]}`, ['book:Old Pond:', 'report:Reed Bed:']],
    [String.raw`\map{\step[fieldset=note, fieldvalue=X]}`, ['book:Old Pond:N', 'report:Reed Bed:X']],
    [
      String.raw`\map[overwrite]{\step[fieldsource=series, final]\step[fieldset=note, origfieldval, append]}`,
      ['book:Old Pond:NS', 'report:Reed Bed:'],
    ],
    [
      String.raw`\map{\step[typesource=report, typetarget=manual]}\map{\step[fieldsource=note, final]\step[entrynull]}`,
      ['manual:Reed Bed:'],
    ],
    [
      String.raw`\map{\pertype{report}\step[entryclone=c]\step[entrytarget=c, fieldset=note, fieldvalue=C]}`,
      ['book:Old Pond:N', 'report:Reed Bed:', 'report:Reed Bed:C'],
    ],
  ])('%s', (maps, expected) => {
    expect(mapped(maps)).toEqual(expected);
  });

  test('a macro may stand for a pattern', () => {
    expect(
      mapped(String.raw`\def\first{\regexp{^\w+\s}}\map{\step[fieldsource=title, match={\first}, replace={}]}`),
    ).toEqual(['report:Bed:', 'book:Pond:N']);
  });

  test('one that cannot be followed is reported', () => {
    expect(mapped(String.raw`\map{\step[sighted, final]\step[entrynull]}`).at(-1)).toContain('"sighted" is unknown');
  });

  test('whole values may be replaced from a list', () => {
    expect(mapped(String.raw`\map{\step[fieldsource=title, matchesi={x,old pond}, replace={y,OP}]}`)).toEqual([
      'book:OP:N',
      'report:Reed Bed:',
    ]);
  });

  test('a step may test the entry that another has made', () => {
    const map = String.raw`\map{\pertype{report}\step[entryclone=c]\step[entrytarget=c, fieldsource=title, fieldtarget=note]}`;
    expect(mapped(map)).toEqual(['report::Reed Bed', 'book:Old Pond:N', 'report:Reed Bed:']);
  });

  const marked = (map, body) =>
    latex(
      String.raw`${POND}\DeclareBibliographyDriver{*}{\thefield{entrykey}\thefield{usera}}\DeclareSourcemap{\maps{${map}}}`,
      body,
    ).lines.flatMap((line) => /(\w+)!$/.exec(line)?.[1] ?? []);

  test.each([
    ['cited', ['frog']],
    ['nocited', ['reed', 'tide']],
    ['citedornocited', ['frog', 'reed']],
    ['starnocited', ['tide']],
    ['allnocited', ['frog', 'reed', 'tide']],
  ])('a step asks what is %s', (test, expected) => {
    const map = String.raw`\map{\step[${test}, final]\step[fieldset=usera, fieldvalue=!]}`;
    expect(marked(map, String.raw`\cite{frog}\nocite{reed,*}\printbibliography`)).toEqual(expected);
  });

  test('a map may be for one section, and may cite what it makes', () => {
    const map = String.raw`\map[refsection=1]{\step[fieldsource=entrykey, match=\regexp{(.+)}]
      \step[entryclone=$1copy, entrynocite]\step[entrytarget=$1copy, fieldset=usera, fieldvalue=!]}`;
    const body = String.raw`\cite{frog}\printbibliography\newrefsection\cite{reed}\printbibliography`;
    expect(marked(map, body)).toEqual(['reedcopy']);
  });
});

test('a template for names says where a prefix is filed', () => {
  const keys = (preamble) => printed(preamble, String.raw`\thefield{entrykey}`, undefined, 'useprefix');
  expect(keys('')).toEqual(['frog', 'tide', 'reed']);
  expect(
    keys(String.raw`\DeclareSortingNamekeyTemplate{\keypart{\namepart{family}}\keypart{\namepart{prefix}}}`),
  ).toEqual(['frog', 'reed', 'tide']);
});

test('a template makes the codes', () => {
  const template = String.raw`\DeclareLabelalphaTemplate{\labelelement{\field[strwidth=4, names=1, uppercase]{labelname}}
    \labelelement{\literal{:}}\labelelement{\field{year}}}\renewcommand\labelalphaothers{*}`;
  expect(printed(template, String.raw`\printfield{labelalpha}`, undefined, 'labelalpha')).toEqual([
    'ASH*:2023',
    'CEDA:1998',
    'TEAL:2021',
  ]);
});

test('codes and years may both have letters', () => {
  const bib = '@book{a, author={Ash}, title={A}, date={2001}} @book{b, author={Ash}, title={B}, date={2001}}';
  const code = String.raw`\printfield{labelalpha}\printfield{extraalpha} \printlabeldateextra`;
  expect(printed('', code, bib, 'labelalpha,labeldateparts')).toEqual(['Ash01a 2001a', 'Ash01b 2001b']);
});

test.each([
  [String.raw`\DeclareDataInheritance{book}{inbook}{\inherit{title}{usera}}`, '', 'own B S B'],
  [String.raw`\DeclareDataInheritance{book}{inbook}{\inherit[override]{note}{note}}`, '', 'parent B S'],
  [String.raw`\DefaultInheritance{override=true}`, '', 'parent B S'],
  [String.raw`\DefaultInheritance[\except{book}{*}{all=false}]{all=true}`, '', 'own B'],
  [String.raw`\DefaultInheritance[\except{misc}{*}{all=false}]{all=true}`, '', 'own B S'],
  [String.raw`\ResetDataInheritance`, '', 'own S'],
  [String.raw`\DeclareDatafieldSet{some}{\member[field=series]}`, 'noinherit=some', 'own B'],
])('what is inherited after %s', (rule, options, expected) => {
  const bib = `@inbook{a, title={A}, note={own}, crossref={b}, options={${options}}} @book{b, title={B}, note={parent}, series={S}}`;
  const code = String.raw`\thefield{note} \thefield{booktitle} \thefield{series} \thefield{usera}`;
  expect(printed(rule, code, bib)[0]).toBe(expected);
});

test('a data model has fields of its own', () => {
  const files = { 'pond.dbx': String.raw`\DeclareDatamodelFields[type=list, datatype=name]{warden}` };
  const preamble = String.raw`${POND}\DeclareBibliographyDriver{*}{\printnames{warden}}`;
  expect(latex(preamble, undefined, { files, bib: '@misc{a, warden={Bo Ash and Cleo Birch}}' }).entries).toEqual([
    '(1) Ash Bo / Birch Cleo',
  ]);
});
