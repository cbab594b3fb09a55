// Marks, spaces and brackets: biblatex's manual, 4.7.2 to 4.7.5.
import { counter, runPrelude } from '../../../tex/processor/latex.js';
import { constant } from '../../../tex/processor/primitives.js';
import { Variable } from '../../../tex/processor/scope.js';
import { FACTOR_OF_MARK, SPACE_FACTOR } from '../output/output.js';
import type { Session } from '../session.js';

/** Each mark, and the marks that it may follow. `*` is an abbreviation's dot, so a comma is printed after "ed.". */
const MARKS = {
  dot: ['.', ''],
  comma: [',', '*!?'],
  semicolon: [';', '*!?'],
  colon: [':', '*!?'],
  period: ['.', ''],
  exclam: ['!', '*'],
  question: ['?', '*'],
} as const;

const PRELUDE = String.raw`
\protected\def\adddotspace{\adddot\addspace}\protected\def\addslash{\unspace/}\protected\def\mkbibparens#1{{\bibopenparen#1\bibcloseparen}}
\protected\def\mkbibbrackets#1{{\bibopenbracket#1\bibclosebracket}}\let\parentext\mkbibparens \let\brackettext\mkbibbrackets
\def\bibleftparen{(}\def\bibrightparen{)\midsentence}\def\bibleftbracket{[}\def\bibrightbracket{]\midsentence}
\def\blx@spacefactor{\the\spacefactor}\def\abx@dot{.}\def\abx@comma{,}\def\abx@semicolon{;}\def\abx@colon{:}\def\abx@period{.}
\def\abx@exclam{!}\def\abx@question{?}\def\finalandcomma{}\def\finalandsemicolon{}
\protected\def\uspunctuation{\DeclareQuotePunctuation{.,}\DeclarePunctuationPairs{comma}{*}}
\protected\def\stdpunctuation{\DeclareQuotePunctuation{}\DeclarePunctuationPairs{comma}{*!?}}
\protected\def\autocap#1{\ifcapital{\MakeUppercase{#1}}{\MakeLowercase{#1}}}
`;

const factorsOf = (marks: string): number[] => Array.from(marks).flatMap((mark) => FACTOR_OF_MARK.get(mark) ?? []);

export function startsSentence({ output, tex }: Session): boolean {
  const declared = tex.bodyOf('blx@capitalising');
  const capitalising = declared?.map(({ text }) => text).join('') ?? '.!?';
  return output.spaceFactor === SPACE_FACTOR.par || factorsOf(capitalising).includes(output.spaceFactor);
}

function addMarks(session: Session): void {
  const { tex, output } = session;
  const isMark = (): boolean => output.spaceFactor >= SPACE_FACTOR.dot && output.spaceFactor <= SPACE_FACTOR.nopunct;
  const change = (from: number, to: number): void => {
    if (output.spaceFactor === from) output.spaceFactor = to;
  };
  const pairs = new Map<string, Variable<string>>();
  for (const [name, [mark, allowed]] of Object.entries(MARKS)) {
    const after = new Variable<string>(tex.scope, allowed);
    pairs.set(name, after);
    const markFactor = SPACE_FACTOR[name as keyof typeof MARKS];
    for (const factor of factorsOf(allowed)) tex.define(`blx@pp@${markFactor}@${factor}`, []);
    const original = (): boolean => tex.bodyOf(`abx@${name}`)?.length === 1;
    tex.command(`add${name}`, () => {
      output.unspace();
      if (!isMark() || factorsOf(after.value).includes(output.spaceFactor)) {
        if (original()) output.punctuation(mark);
        else session.call(`abx@${name}`);
      }
      if (name === 'dot') change(SPACE_FACTOR.period, SPACE_FACTOR.dot);
      if (name === 'period') change(SPACE_FACTOR.dot, SPACE_FACTOR.period);
    });
  }
  tex.command('DeclarePunctuationPairs', () => {
    const name = tex.name();
    const marks = tex.name();
    pairs.get(name)?.set(marks);
  });
  tex.command('DeclareCapitalPunctuation', () => {
    tex.define('blx@capitalising', tex.argument());
  });
  tex.command('DeclareQuotePunctuation', () => {
    output.quotePunctuation.set(tex.name());
  });
  tex.command('isdot', () => {
    change(SPACE_FACTOR.period, SPACE_FACTOR.dot);
  });
  tex.command('nopunct', () => (output.spaceFactor = SPACE_FACTOR.nopunct));
  tex.command('bibsentence', () => {
    output.spaceFactor = SPACE_FACTOR.par;
    tex.push([tex.cs('ignorespaces')]);
  });
  tex.command('midsentence @', (name) => {
    const next = tex.next();
    const keepsDot = name !== '@' && next.text === '*';
    if (!keepsDot) tex.back(next);
    if (!keepsDot || output.spaceFactor !== SPACE_FACTOR.dot) output.spaceFactor = SPACE_FACTOR.word;
  });
  tex.test('ifpunct', () => output.spaceFactor > SPACE_FACTOR.dot && output.spaceFactor < SPACE_FACTOR.nopunct, false);
  tex.test('ifterm ifcapital', () => startsSentence(session), false);
  tex.test('ifpunctmark', () => FACTOR_OF_MARK.get(tex.name()) === output.spaceFactor, false);
  const lastCharacter = (): string => output.pieces.at(-1)?.text.at(-1) ?? ' ';
  tex.test('ifprefchar', () => session.textOf('blx@prefchars').includes(lastCharacter()), false);
  tex.test('blx@ifuspunct', () => output.quotePunctuation.value !== '');
  tex.assign('spacefactor', {
    kind: 'register',
    type: 'count',
    get: () => output.spaceFactor,
    set: (value) => (output.spaceFactor = Number(value)),
  });
  const factors = { ...SPACE_FACTOR, 'threshold@low': SPACE_FACTOR.dot, 'threshold@high': SPACE_FACTOR.nopunct };
  for (const [name, factor] of Object.entries(factors)) tex.assign(`blx@sf@${name}`, constant(factor));
}

function addSpaces({ tex, output }: Session): void {
  const space = (names: string, text: string): void => {
    tex.command(names, () => {
      output.unspace();
      output.character(text);
      output.markFont = undefined;
    });
  };
  space('addspace addlowpenspace addhighpenspace addabbrvspace', ' ');
  space('addnbspace', '\u00a0');
  space('addthinspace addnbthinspace addlpthinspace addhpthinspace addabthinspace', '\u202f');
  tex.command('unspace unskip', () => {
    output.unspace();
  });
  tex.assign('lastskip', { kind: 'register', type: 'dimen', get: () => (output.endsInSpace ? 200_000 : 0) });
  for (const name of ['lastkern', 'lastpenalty', 'lastnodetype']) tex.assign(name, constant(0));
}

/** Parentheses and brackets alternate when they nest. */
function addEnclosures(session: Session): void {
  const { tex } = session;
  let isOutermostParen = true;
  tex.command('bibopenparen bibopenbracket bibcloseparen bibclosebracket', (name) => {
    const opens = name.includes('open');
    const level = session.count('parenlevel') + Number(opens);
    counter(tex, 'parenlevel').set?.(Math.max(0, level - Number(!opens)), true);
    if (opens && level === 1) isOutermostParen = name.endsWith('paren');
    const isParen = session.is('parentracker') ? isOutermostParen === (level % 2 === 1) : name.endsWith('paren');
    tex.push([tex.cs(`bib${opens ? 'left' : 'right'}${isParen ? 'paren' : 'bracket'}`)]);
  });
}

export function addPunctuation(session: Session): void {
  addMarks(session);
  addSpaces(session);
  addEnclosures(session);
  runPrelude(session.tex, PRELUDE);
}
