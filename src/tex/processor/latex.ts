// The commands of LaTeX's kernel that define, test and count.
import { toLetters, toRoman } from '../../model/text/numerals.js';
import { areSameMeanings, meaningOf } from './conditionals.js';
import { numberOf, readGlue } from './numbers.js';
import { constant, newRegister } from './primitives.js';
import type { Processor } from './processor.js';
import {
  BEGIN_GROUP,
  Category,
  character,
  commaList,
  END,
  END_GROUP,
  fromString,
  inGroup,
  macroOf,
  macroWith,
  splitAt,
  toBody,
  toSource,
  trimmed,
  type Macro,
  type Register,
  type Token,
  type Tokens,
} from './token.js';
import { addXparse } from './xparse.js';

const PRELUDE = String.raw`
\def\@empty{}\let\empty\@empty \def\space{ }\let\bgroup={\let\egroup=}\def\@nnil{\@nil}
\def\@firstofone#1{#1}\let\@iden\@firstofone \def\@firstoftwo#1#2{#1}\def\@secondoftwo#1#2{#2}
\def\@gobble#1{}\def\@gobbletwo#1#2{}\def\@gobblethree#1#2#3{}\def\@gobblefour#1#2#3#4{}
\def\@car#1#2\@nil{#1}\def\@cdr#1#2\@nil{#2}\def\strip@prefix#1>{}
\def\@namedef#1{\expandafter\def\csname#1\endcsname}\def\@nameuse#1{\csname#1\endcsname}
\let\protected@edef\edef \let\protected@xdef\xdef \let\unrestored@protected@xdef\xdef
\def\@testopt#1#2{\@ifnextchar[{#1}{#1[{#2}]}}\let\kernel@ifnextchar\@ifnextchar
\def\@dblarg#1{\@ifnextchar[{#1}{\@xdblarg{#1}}}\def\@xdblarg#1#2{#1[{#2}]{#2}}
\def\@onelevel@sanitize#1{\edef#1{\expandafter\detokenize\expandafter{#1}}}
\def\@makeother#1{\catcode${'`'}#1=12 }\def\@expandtwoargs#1#2#3{\expanded{\noexpand#1{#2}{#3}}}
\def\loop#1\repeat{\def\iterate{#1\relax\expandafter\iterate\fi}\iterate}\let\repeat\fi
\def\@whilenum#1\do#2{\ifnum#1\relax\expandafter\@firstofone\else\expandafter\@gobble\fi{#2\@whilenum#1\do{#2}}}
\def\DeclareMathOperator{\@ifstar\@mathoperator\@mathoperator}\def\@mathoperator#1#2{\def#1{\operatorname{#2}}}
\def\@plus{ plus }\def\@minus{ minus }\def\fmtversion{2026-06-01}\def\jobname{document}
\newif\if@tempswa \newif\if@filesw \newif\if@twocolumn \newif\if@twoside \newif\if@inlabel \newif\if@nobreak \newif\ifin@
\newif\ifpdf \pdftrue \newif\ifluatex \luatextrue \let\ifLuaTeX\ifluatex \newif\ifxetex \let\ifXeTeX\ifxetex
\newif\ifpdftex \let\ifPDFTeX\ifpdftex \newif\iftutex \tutextrue
`;

const REGISTERS = {
  count: `@tempcnta @tempcntb count@ hyphenpenalty exhyphenpenalty interlinepenalty widowpenalty clubpenalty @clubpenalty tolerance
    pretolerance lefthyphenmin righthyphenmin hbadness language escapechar endlinechar c@page c@footnote c@section c@chapter c@enumiv
    year month day`,
  dimen:
    '@tempdima @tempdimb @tempdimc dimen@ hsize linewidth textwidth columnwidth parindent emergencystretch hfuzz hangindent',
  skip: `@tempskipa @tempskipb skip@ z@skip labelwidth labelsep leftmargin rightmargin leftmargini itemindent listparindent itemsep parsep
    topsep partopsep parskip baselineskip leftskip rightskip parfillskip Urlmuskip`,
  toks: 'toks@ @temptokena everypar',
} as const;

const NUMERALS: Readonly<Record<string, (value: number) => string>> = {
  arabic: String,
  roman: toRoman,
  Roman: (value) => toRoman(value).toUpperCase(),
  alph: (value) => (value > 0 ? toLetters(value) : ''),
  Alph: (value) => (value > 0 ? toLetters(value).toUpperCase() : ''),
};

/** Reads the `[2][default]{body}` of a definition. */
export function readLatexMacro(tex: Processor, isProtected = false): Macro {
  const parameters = Math.min(9, Math.max(0, numberOf(tex, tex.optional() ?? [])));
  const defaultArgument = tex.optional();
  return macroWith(parameters, tex.deferredArgument(), { defaultArgument, isProtected });
}

/** The register of one of LaTeX's counters. An unknown counter is made, since it may belong to a package that is not loaded. */
export function counter(tex: Processor, name: string): Register {
  const { meaning } = tex.counter(name);
  if (meaning?.kind === 'register') return meaning;
  // A style may put a macro with a number in a counter's place.
  if (meaning?.kind === 'macro') return { kind: 'register', type: 'count', get: () => numberOf(tex, meaning.body) };
  const register = newRegister(tex, 'count');
  tex.assign(`c@${name}`, register, true);
  tex.define(`the${name}`, [tex.cs('number'), tex.cs(`c@${name}`)], true);
  return register;
}

export function appendTo(
  tex: Processor,
  target: Token,
  tokens: Tokens,
  { isGlobal = false, isBefore = false } = {},
): void {
  const old = tex.bodyOf(target) ?? [];
  // A loop that appends to one macro must reach the limit, though copying a token costs far less than running it.
  tex.spend(old.length >> 6);
  tex.assign(target, macroOf(isBefore ? [...tokens, ...old] : [...old, ...tokens]), isGlobal);
}

/** Calls a handler with each item, in a loop that `\listbreak` can leave. */
export function pushLoop(tex: Processor, handler: Tokens, items: readonly Tokens[]): void {
  tex.push([...items.flatMap((item) => [...handler, ...inGroup(item)]), tex.cs('@endoflist')]);
}

function addDefiners(tex: Processor): void {
  tex.command(
    `newcommand renewcommand providecommand DeclareRobustCommand newrobustcmd renewrobustcmd providerobustcmd
    DeclareTextCommandDefault ProvideTextCommandDefault`,
    (name) => {
      tex.skip('*');
      const target = tex.target();
      const macro = readLatexMacro(tex, /robust/i.test(name));
      if (!/^provide/i.test(name) || !tex.isDefined(target.text)) tex.assign(target, macro);
    },
  );
  tex.command('newenvironment renewenvironment', () => {
    tex.skip('*');
    const name = tex.name();
    tex.assign(name, readLatexMacro(tex));
    tex.define(`end${name}`, toBody(tex.argument()));
  });
  tex.command('NewCommandCopy RenewCommandCopy DeclareCommandCopy LetLtxMacro', () => {
    tex.assign(tex.target(), tex.target().meaning);
  });
  tex.command('g@addto@macro', () => {
    appendTo(tex, tex.target(), tex.argument(), { isGlobal: true });
  });
  tex.expandable('protect', () =>
    tex.isInDefinition ? [tex.cs('protect'), tex.next()].filter((token) => token !== END) : undefined,
  );
}

function addTests(tex: Processor): void {
  tex.test('@ifundefined', () => !tex.isDefined(tex.name()));
  tex.command('@ifnextchar @ifstar', (name) => {
    const wanted = name === '@ifstar' ? character('*') : tex.target();
    const yes = tex.argument();
    const no = tex.argument();
    const next = tex.nextNonSpace();
    const holds = areSameMeanings(meaningOf(wanted), meaningOf(next));
    if (!holds || name !== '@ifstar') tex.back(next);
    tex.push(holds ? yes : no);
  });
  tex.command('in@', () => {
    const part = toSource(tex.argument());
    const whole = toSource(tex.argument());
    tex.push([tex.cs(whole.includes(part) ? 'in@true' : 'in@false')]);
  });
  tex.command('@for @tfor', (name) => {
    const target = tex.next();
    const list = tex.until([tex.cs('do')]);
    const body = tex.argument();
    const items = list.slice(list.findIndex(({ text }) => text === '=') + 1);
    const values =
      name === '@for'
        ? splitAt(tex.expandAll(items), ',')
        : items.filter((token) => token !== BEGIN_GROUP && token !== END_GROUP).map((token) => [token]);
    if (values.length > 1 || values[0]?.length)
      tex.push(values.flatMap((value) => [tex.cs('def'), target, ...inGroup(value), ...body]));
  });
  tex.expandable('zap@space', () =>
    tex.until([tex.cs('@empty')]).filter(({ category }) => category !== Category.space),
  );
  tex.expandable('forcsvlist docsvlist', (name) => {
    const handler = name === 'docsvlist' ? [tex.cs('do')] : tex.argument();
    pushLoop(tex, handler, commaList(tex.argument()));
  });
  tex.command('DeclareListParser', () => {
    const takesHandler = tex.skip('*');
    const name = tex.target().text;
    const separator = tex.name();
    tex.expandable(name, () => {
      const handler = takesHandler ? tex.argument() : [tex.cs('do')];
      const items = splitAt(tex.argument(), separator)
        .map(trimmed)
        .filter((item) => item.length > 0);
      pushLoop(tex, handler, items);
    });
  });
  // This marks the end of a loop's calls, so that `\listbreak` can drop those that are left.
  tex.expandable('@endoflist', () => undefined);
  tex.expandable('listbreak', () => void tex.until([tex.cs('@endoflist')]));
}

function addCounters(tex: Processor): void {
  tex.command('newcounter', () => {
    counter(tex, tex.name());
    tex.optional();
  });
  tex.command('setcounter defcounter addtocounter stepcounter refstepcounter', (name) => {
    const register = counter(tex, tex.name());
    const value = name.includes('step') ? 1 : numberOf(tex, tex.argument());
    register.set?.(value + (/add|step/.test(name) ? Number(register.get()) : 0), name !== 'defcounter');
  });
  const readCounter = (): string => {
    const name = tex.name();
    if (!tex.counter(name).meaning) tex.listener.undefinedValue?.(tex.counter(name));
    counter(tex, name);
    return name;
  };
  tex.expandable('value', () => {
    tex.push([tex.counter(readCounter())]);
  });
  for (const [name, write] of Object.entries(NUMERALS)) {
    tex.expandable(name, () => fromString(write(Number(counter(tex, readCounter()).get()))));
    tex.expandable(`@${name}`, () => fromString(write(numberOf(tex, tex.argument()))));
  }
  tex.command('newlength', () => {
    tex.assign(tex.target(), newRegister(tex, 'skip'), true);
  });
  tex.command('setlength deflength addtolength', (name) => {
    const { meaning } = tex.target();
    const length = numberOf(tex, tex.argument(), readGlue);
    if (meaning?.kind === 'register')
      meaning.set?.(length + (name === 'addtolength' ? Number(meaning.get()) : 0), false);
  });
  for (const [type, names] of Object.entries(REGISTERS))
    for (const name of names.split(/\s+/)) tex.assign(name, newRegister(tex, type as Register['type']));
  const constants = {
    '@ne': 1,
    'tw@': 2,
    'thr@@': 3,
    'm@ne': -1,
    '@m': 1000,
    '@M': 10_000,
    '@MM': 20_000,
    active: 13,
    '@lowpenalty': 51,
    '@medpenalty': 151,
    '@highpenalty': 301,
  };
  for (const [name, value] of Object.entries(constants)) tex.assign(name, constant(value));
  tex.assign('z@', { ...constant(0), type: 'dimen' });
  tex.assign('p@', { ...constant(65_536), type: 'dimen' });
}

/** Runs built-in definitions that are written in TeX. `@` is a letter in them, and the end of a line is no space. */
export function runPrelude(tex: Processor, source: string): void {
  tex.run(tex.tokenize(source.replaceAll('\n', '%\n')));
}

export function addLatex(tex: Processor): void {
  addDefiners(tex);
  addXparse(tex);
  addTests(tex);
  addCounters(tex);
  tex.command('makeatletter makeatother', (name) => {
    tex.scope.setCategory(0x40, name === 'makeatletter' ? Category.letter : Category.other);
  });
  tex.ignore('typeout wlog @onlypreamble MakeRobust robustify @latex@warning @latex@info usecounter hyphenation', 'm');
  tex.ignore(
    'PackageWarning PackageWarningNoLine PackageInfo ClassWarning ClassInfo settowidth settoheight @addtoreset',
    'mm',
  );
  tex.ignore('PackageError ClassError protected@write', 'mmm');
  tex.ignore('ProvidesFile ProvidesPackage ProvidesClass NeedsTeXFormat', 'mo');
  runPrelude(tex, PRELUDE);
}
