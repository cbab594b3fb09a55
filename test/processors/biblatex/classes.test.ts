// Documents whose class or packages load biblatex.
import { describe, expect, test } from '@jest/globals';
import { latexToDocument, toText } from '../../../src/index.js';
import { BIB, installed } from '../../support/latex.js';

/** `local` files lie beside the document, and `others` are installed. */
function thesis(preamble, { local = {}, others = {}, body = String.raw`\cite{tide,frog}\printbibliography` } = {}) {
  const { document, diagnostics } = latexToDocument(
    { name: 'work/refs.tex', content: `${preamble}\n\\begin{document}\n${body}\n\\end{document}` },
    {
      texFiles: (name) =>
        name in local || name in others
          ? { name, content: local[name] ?? others[name], isLocal: name in local }
          : installed(name),
      bibliography: (name) => ({ 'refs.bib': { name, content: BIB }, 'own.bib': '@book{own, title = {Mine}}' })[name],
    },
  );
  const text = toText(document);
  return {
    text,
    works: text.match(/Frogs|Reeds|Tides|Mine/g)?.join(),
    warnings: diagnostics.map((own) => own.message),
  };
}

const load = (sorting) => String.raw`\RequirePackage[style=pond,sorting=${sorting}]{biblatex}\addbibresource{refs.bib}`;
const AS_CITED = { works: 'Tides,Frogs', warnings: [] };

describe('the options of a class', () => {
  const LOAD = load(String.raw`\order`);
  test.each([
    ['cited', String.raw`\DeclareOption{cited}{\def\order{none}}\ProcessOptions`],
    ['b,a', String.raw`\DeclareOption{a}{\def\order{nty}}\DeclareOption{b}{\def\order{none}}\ProcessOptions\relax`],
    ['b,a', String.raw`\DeclareOption{a}{\def\order{none}}\DeclareOption{b}{\def\order{nty}}\ProcessOptions*`],
    [
      'cited',
      String.raw`\DeclareBoolOption[true]{sorted}\DeclareComplementaryOption{cited}{sorted}\ProcessKeyvalOptions*
        \ifuni@sorted\else\def\order{none}\fi`,
    ],
    ['order=none', String.raw`\DeclareOptionX{order}{\def\order{#1}}\ExecuteOptionsX{order=nyt}\ProcessOptionsX`],
    ['order=none', String.raw`\define@key[u]{mine}{order}{\def\order{#1}}\ProcessOptionsX[u]<mine>`],
    ['order=none', String.raw`\DeclareKeys{order .store = \order}\ProcessKeyOptions`],
    [
      'order=none',
      String.raw`\ProvidesExplClass{uni}{}{}{}\keys_define:nn {u} {order .tl_set:N = \order}\ProcessKeysOptions{u}`,
    ],
    ['order=none', String.raw`\pgfkeys{/u/order/.store in=\order}\ProcessPgfOptions{/u}`],
    ['cited', String.raw`\@ifclasswith{uni}{cited}{\def\order{none}}{}\@ifclasswith{uni}{other}{\def\order{nty}}{}`],
    ['cited', String.raw`\RequirePackage{orders}`],
    ['', String.raw`\PassOptionsToClass{cited}{middle}\LoadClass{middle}`],
  ])('%s: %s', (options, code) => {
    const local = {
      'uni.cls': String.raw`\def\order{nty}${code}${LOAD}`,
      'middle.cls': String.raw`\RequirePackageWithOptions{orders}`,
      'orders.sty': String.raw`\DeclareOption{cited}{\def\order{none}}\ProcessOptions`,
    };
    expect(thesis(String.raw`\documentclass[${options}]{uni}`, { local })).toMatchObject(AS_CITED);
  });
});

describe('an installed file', () => {
  const CLASS = String.raw`\documentclass{uni}`;
  test.each([
    [CLASS, { 'uni.cls': String.raw`\geometry{a4paper}${load('none')}` }],
    [CLASS, { 'uni.cls': String.raw`\RequirePackage{uni-bib}`, 'uni-bib.sty': load('none') }],
    [CLASS, { 'uni.cls': String.raw`\input{uni.def}${load('\\order')}`, 'uni.def': String.raw`\def\order{none}` }],
    [
      String.raw`\usepackage{house}\usepackage[style=pond]{biblatex}\addbibresource{refs.bib}`,
      { 'house.sty': String.raw`\PassOptionsToPackage{sorting=none}{biblatex}` },
    ],
  ])('is run if it loads biblatex or gives it options: %s %j', (preamble, others) => {
    expect(thesis(preamble, { others })).toMatchObject(AS_CITED);
  });

  test('is not run otherwise', () => {
    const others = { 'uni.cls': '% \\RequirePackage{biblatex}\n\\@ifpackageloaded{biblatex}{}{}\\nocite{reed}' };
    expect(thesis(CLASS + load('none'), { others })).toMatchObject(AS_CITED);
  });
});

describe('code that is put off', () => {
  const CITED = String.raw`\ExecuteBibliographyOptions{sorting=none}`;
  test.each([
    String.raw`\AtBeginDocument{\hypersetup{hidelinks}}\AtEndPreamble{${CITED}}`,
    String.raw`\AddToHook{package/biblatex/after}[mine]{${CITED}}`,
    String.raw`\AfterPackage*{biblatex}{${CITED}}`,
    String.raw`\AtBeginDocument{\unknown\def\again{\again}\again}\AtBeginDocument{${CITED}}\unknown`,
  ])('%s', (code) => {
    const { works, warnings } = thesis(String.raw`\documentclass{uni}${load('nty')}`, { local: { 'uni.cls': code } });
    expect(works).toBe('Tides,Frogs');
    expect(warnings).toEqual(code.includes('again') ? [expect.stringContaining('cannot be followed')] : []);
  });

  test("a style's runs when biblatex is loaded, with its own syntax", () => {
    const others = {
      'late.bbx': String.raw`\RequireBibliographyStyle{pond}\AtEndOfPackage{\input{late.def}}\AtEveryBibitem{\late@sign}`,
      'late.def': String.raw`\newcommand\late@sign{+++}`,
    };
    const preamble = String.raw`\usepackage[bibstyle=late,citestyle=pond]{biblatex}\addbibresource{refs.bib}`;
    expect(thesis(preamble, { others })).toMatchObject({ text: expect.stringContaining('+++'), warnings: [] });
  });
});

test('a macro that is not used as it is defined takes nothing of the text', () => {
  const local = { 'uni.cls': String.raw`\def\venue{\unknown\@venue}\def\@venue[#1]{}\def\short{\@dblarg\@venue}` };
  const body = String.raw`\venue{A}\short{\cite{tide}} \cite{frog} [1]\printbibliography`;
  expect(thesis(String.raw`\documentclass{uni}${load('none')}`, { local, body })).toMatchObject(AS_CITED);
});

test("a class's font size is no loop", () => {
  const local = { 'uni.cls': String.raw`\unknown\newcommand\tinier{\@setfontsize\tinier{4}{5}}\tinier` };
  expect(thesis(String.raw`\documentclass{uni}${load('none')}`, { local })).toMatchObject(AS_CITED);
});

describe('bibliographies', () => {
  const POND = String.raw`\usepackage[style=pond,sorting=none]{biblatex}`;

  test('may be named after the job', () => {
    expect(thesis(String.raw`${POND}\addbibresource{\jobname.bib}`)).toMatchObject(AS_CITED);
  });

  test('may be named by a label, and kept for a section', () => {
    const body = String.raw`\nocite{*}\printbibliography\newrefsection[mine]\nocite{*}\printbibliography`;
    const preamble = String.raw`${POND}\addbibresource{refs.bib}\addsectionbib[label=mine]{own.bib}`;
    expect(thesis(preamble, { body }).works).toBe('Frogs,Reeds,Tides,Mine');
  });

  test("one of a class's may be missing, but none of the author's", () => {
    const local = { 'uni.cls': String.raw`${load('none')}\addbibresource{written.bib}` };
    expect(thesis(String.raw`\documentclass{uni}`, { local })).toMatchObject({
      works: 'Tides,Frogs',
      warnings: [expect.stringContaining('written.bib is not found')],
    });
    expect(() => thesis(String.raw`${load('none')}\addbibresource{gone.bib}`)).toThrow('gone.bib is not found');
  });
});
