// \printbiblist and \printshorthands.
import { expect, test } from '@jest/globals';
import { all } from '../../support/index.js';
import { latex, POND } from '../../support/latex.js';

const bib = `
@article{a, author = {Ash, Bo}, title = {Frogs}, journaltitle = {Pond Letters}, shortjournal = {PL}, shorthand = {ZZ}, sortshorthand = {AA}}
@article{b, author = {Birch, Cleo}, title = {Newts}, journaltitle = {Pond Letters}, shortjournal = {PL}, shorthand = {NW}, keywords = {wet}}
@article{c, author = {Cedar, Dev}, title = {Toads}, journaltitle = {Acta}, shortjournal = {Ac}}
@book{d, author = {Yew, Ida}, title = {Birds}, shorthand = {MB}, options = {skipbib}}
@book{e, title = {Hidden}, shorthand = {H}, options = {skipbiblist}}
@book{f, title = {Data}, shorthand = {D}, options = {dataonly}}
@book{g, title = {Uncited}, shorthand = {U}, options = {skipbib}}`;

const listed = (preamble, command, more = {}) => latex(preamble, `\\nocite{a,b,c,d,e,f}${command}`, { bib, ...more });
const DRIVER = String.raw`${POND}\DeclareBibliographyDriver{shorthand}{\printnames{author}}`;

test('the shorthands are those of cited entries, in their own order, with those that skipbib leaves out', () => {
  const { lines, warnings } = listed(DRIVER, String.raw`\printshorthands[title=Sigla]`);
  expect(lines).toEqual(['Sigla', 'ZZ Ash Bo', 'MB Yew Ida', 'NW Birch Cleo']);
  expect(warnings).toEqual([]);
});

test('a list has the driver, environment, order, check and hooks of its name', () => {
  const preamble = String.raw`${POND}
    \DeclareBibliographyDriver{shortjournal}{\printfield{journaltitle}\ending}
    \defbibenvironment{shortjournal}{\list{[\printfield{shortjournal}]}{}}{}{\item}
    \DeclareSortingTemplate{shortjournal}{\sort{\field{shortjournal}}}
    \defbibcheck{shortjournal}{\ifcsdef{seen\thefield{shortjournal}}{\skipentry}{\csgdef{seen\thefield{shortjournal}}{}}}
    \AtBeginBiblist{shortjournal}{\def\sign{!}}\AtEveryBiblistitem{shortjournal}{\let\ending\sign}
    \AtEveryBibitem{\clearfield{journaltitle}}`;
  expect(listed(preamble, String.raw`\printbiblist[heading=none]{shortjournal}`).lines).toEqual([
    '[Ac] Acta!',
    '[PL] Pond Letters!',
  ]);
});

test('without an environment, the field of its name is the label', () => {
  const preamble = String.raw`${POND}\DeclareBibliographyDriver{shortjournal}{\printnames{author}}`;
  expect(listed(preamble, String.raw`\printbiblist[title=J]{shortjournal}`).entries).toEqual([
    'PL Ash Bo',
    'PL Birch Cleo',
    'Ac Cedar Dev',
  ]);
});

test('filters choose the entries', () => {
  const filter = String.raw`\DeclareBiblistFilter{some}{\filter[type=field,filter=shorthand]
    \filteror{\filter[type=nottype,filter=article]\filter[type=keyword,filter=wet]}}`;
  const labels = (options) =>
    listed(DRIVER + filter, `\\printshorthands[${options}]`).entries.map((line) => line.slice(0, 2));
  expect(labels('biblistfilter=some')).toEqual(['MB', 'NW']);
  expect(labels('type=article')).toEqual(['ZZ', 'NW']);
});

test('only the reference list is tagged as entries', () => {
  const { document } = listed(DRIVER, String.raw`\printshorthands\printbibliography`);
  const keys = all(document, ({ kind }) => kind === 'entry').map(({ key }) => key);
  expect(keys.toSorted()).toEqual(['a', 'b', 'c', 'e']);
});

test('a built-in style gives each abbreviation with what it stands for', () => {
  const preamble = String.raw`\usepackage{biblatex}`;
  expect(listed(preamble, String.raw`\printshorthands[type=book]`, { tex: false })).toMatchObject({
    lines: ['Abbreviations', 'MB Ida Yew. Birds.'],
    warnings: [],
  });
  expect(listed(preamble, String.raw`\printbiblist[notkeyword=wet]{shortjournal}`, { tex: false })).toMatchObject({
    entries: ['PL Pond Letters', 'Ac Acta'],
    warnings: [expect.stringContaining('gets a built-in form')],
  });
});
