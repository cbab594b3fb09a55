// The package etoolbox, after its manual. Most of its commands come in pairs: `\ifdef{\name}` and `\ifcsdef{name}`.
import { numeralValue } from '../../model/text/numerals.js';
import { readCondition, type Condition } from './boolean-expressions.js';
import { areSameMeanings, defineSwitch } from './conditionals.js';
import { appendTo, pushLoop, runPrelude } from './latex.js';
import { compare, lengthToString, numberOf, readLength } from './numbers.js';
import { readDefinition } from './primitives.js';
import { RELAX, type Processor } from './processor.js';
import {
  Category,
  character,
  fromString,
  isCharacter,
  macroOf,
  toSource,
  trimmed,
  type Meaning,
  type Token,
  type Tokens,
} from './token.js';

const ON: Meaning = { kind: 'value', value: true };
const OFF: Meaning = { kind: 'value', value: false };
/** As in etoolbox, each item of a list is ended by a `|` of category 3, which no text has. */
const SEPARATOR = character('|', Category.math);

const PRELUDE = String.raw`
\def\ifnumequal#1{\ifnumcomp{#1}=}\def\ifnumgreater#1{\ifnumcomp{#1}>}\def\ifnumless#1{\ifnumcomp{#1}<}
\def\ifdimequal#1{\ifdimcomp{#1}=}\def\ifdimgreater#1{\ifdimcomp{#1}>}\def\ifdimless#1{\ifdimcomp{#1}<}
\def\expandonce#1{\unexpanded\expandafter{#1}}\def\csexpandonce#1{\expandafter\expandonce\csname#1\endcsname}
\def\whileboolexpr#1#2{\ifboolexpr{#1}{#2\whileboolexpr{#1}{#2}}{}}\def\unlessboolexpr#1{\whileboolexpr{not(#1)}}
\let\newboolean\newbool \let\provideboolean\providebool \let\setboolean\setbool
`;

export function setToggle(tex: Processor, name: string | Token, isOn: boolean, isGlobal = false): void {
  tex.assign(typeof name === 'string' ? tex.toggle(name) : name, isOn ? ON : OFF, isGlobal);
}

export function isToggled(tex: Processor, name: string | Token): boolean {
  return (typeof name === 'string' ? tex.toggle(name) : name).meaning === ON;
}

function itemsOf(list: Tokens | undefined): Tokens[] {
  const items: Token[][] = [[]];
  for (const token of list ?? [])
    if (token === SEPARATOR) items.push([]);
    else items.at(-1)?.push(token);
  return items.slice(0, -1);
}

/** The state of a `\newif` switch. It is run, because a style may have defined `\ifname` as a macro. */
export function isSwitchedOn(tex: Processor, name: string): boolean {
  const test = [`if${name}`, 'expandafter', '@firstoftwo', 'else', 'expandafter', '@secondoftwo', 'fi'];
  return tex.isDefined(`if${name}`) && tex.holds(test.map((command) => tex.cs(command)));
}

function addDefinitions(tex: Processor, target: (name: string) => Token): void {
  const takeGlobal = (): boolean => {
    const { isGlobal } = tex.prefixes;
    tex.prefixes.isGlobal = false;
    return isGlobal;
  };
  tex.command('csdef csgdef csedef csxdef protected@csedef protected@csxdef', (name) => {
    readDefinition(tex, tex.cs(tex.name()), { expands: /[ex]def/.test(name), global: /[gx]def/.test(name) });
  });
  tex.command('cslet letcs csletcs', (name) => {
    const isGlobal = takeGlobal();
    const token = name.startsWith('cs') ? tex.cs(tex.name()) : tex.target();
    const source = name.endsWith('cs') ? tex.cs(tex.name()) : tex.target();
    const meaning: Meaning | undefined =
      source.category === Category.command ? source.meaning : { kind: 'character', token: source };
    tex.assign(token, meaning, isGlobal);
  });
  tex.command('undef gundef csundef csgundef', (name) => {
    tex.assign(target(name), undefined, takeGlobal() || name.includes('gundef'));
  });
  tex.expandable('csuse', () => {
    const token = tex.cs(tex.name());
    if (token.meaning) tex.push([token]);
  });
  for (const action of ['appto', 'preto', 'listadd']) {
    const names = ['', 'g', 'e', 'x'].flatMap((mode) =>
      action === 'listadd'
        ? [`list${mode}add`, `listcs${mode}add`]
        : [mode + action, `cs${mode}${action}`, `protected@${mode}${action}`, `protected@cs${mode}${action}`],
    );
    tex.command(names.join(' '), (name) => {
      const mode = /([gex])(?:appto|preto|add)$/.exec(name)?.[1] ?? '';
      const isGlobal = takeGlobal() || mode === 'g' || mode === 'x';
      const token = target(name);
      const given = tex.argument();
      const tokens = mode === 'e' || mode === 'x' ? tex.expandAll(given) : given;
      if (action !== 'listadd') appendTo(tex, token, tokens, { isGlobal, isBefore: action === 'preto' });
      else if (trimmed(tokens).length > 0) appendTo(tex, token, [...tokens, SEPARATOR], { isGlobal });
    });
  }
  tex.command('listremove listgremove listcsremove listcsgremove', (name) => {
    const token = target(name);
    const item = toSource(tex.argument());
    const rest = itemsOf(tex.bodyOf(token)).filter((listed) => toSource(listed) !== item);
    tex.assign(token, macroOf(rest.flatMap((listed) => [...listed, SEPARATOR])), name.includes('gremove'));
  });
  tex.expandable('dolistloop dolistcsloop forlistloop forlistcsloop', (name) => {
    const handler = name.startsWith('do') ? [tex.cs('do')] : tex.argument();
    pushLoop(tex, handler, itemsOf(tex.bodyOf(target(name))));
  });
  tex.command('numdef numgdef csnumdef csnumgdef dimdef dimgdef csdimdef csdimgdef', (name) => {
    const token = target(name);
    const isLength = name.includes('dim');
    if (!token.meaning) tex.assign(token, macroOf(fromString(isLength ? '0pt' : '0')));
    const value = isLength
      ? lengthToString(numberOf(tex, tex.argument(), readLength))
      : String(numberOf(tex, tex.argument()));
    tex.assign(token, macroOf(fromString(value)), name.includes('gdef'));
  });
  tex.command('newtoggle providetoggle toggletrue togglefalse settoggle', (command) => {
    const isGlobal = takeGlobal();
    const name = tex.name();
    if (/^(?:new|provide)/.test(command) && tex.isDefined(`etb@tgl@${name}`)) return;
    setToggle(tex, name, (command === 'settoggle' ? tex.name().trim() : command).endsWith('true'), isGlobal);
  });
  tex.command('newbool providebool', () => {
    const name = tex.name();
    if (!tex.isDefined(`if${name}`)) defineSwitch(tex, name);
  });
  tex.command('booltrue boolfalse setbool', (command) => {
    const isGlobal = takeGlobal();
    const name = tex.name();
    const isOn = (command === 'setbool' ? tex.name().trim() : command).endsWith('true');
    tex.assign(`if${name}`, tex.scope.meaningOf(isOn ? 'iftrue' : 'iffalse'), isGlobal);
  });
}

function addTests(tex: Processor, target: (name: string) => Token): void {
  const isUndefined = ({ meaning }: Token): boolean => meaning === undefined || meaning === RELAX;
  const isEmpty = (token: Token): boolean => tex.bodyOf(token)?.length === 0;
  const sourceOf = (token: Token): string | undefined => {
    const body = tex.bodyOf(token);
    return body && toSource(body);
  };
  tex.test('ifdef ifcsdef', (name) => target(name).meaning !== undefined);
  tex.test('ifundef ifcsundef', (name) => isUndefined(target(name)));
  tex.test('ifdefmacro ifcsmacro', (name) => tex.bodyOf(target(name)) !== undefined);
  tex.test('ifdefempty ifcsempty', (name) => isEmpty(target(name)));
  tex.test('ifdefvoid ifcsvoid', (name) => {
    const token = target(name);
    return isUndefined(token) || isEmpty(token);
  });
  tex.test(
    'ifdefcounter ifcscounter ifdeflength ifcslength ifdefdimen',
    (name) => target(name).meaning?.kind === 'register',
  );
  tex.test('ifltxcounter', () => tex.isDefined(`c@${tex.name()}`));
  tex.test('ifdefequal ifcsequal', (name) => {
    const a = target(name);
    const b = target(name);
    return !isUndefined(a) && areSameMeanings(a.meaning, b.meaning);
  });
  tex.test('ifdefstring ifcsstring', (name) => sourceOf(target(name)) === toSource(tex.argument()));
  tex.test('ifdefstrequal ifcsstrequal', (name) => (sourceOf(target(name)) ?? 0) === (sourceOf(target(name)) ?? 1));
  tex.test('ifstrequal', () => toSource(tex.argument()) === toSource(tex.argument()));
  tex.test('ifstrempty', () => tex.argument().length === 0);
  tex.test(
    'ifblank notblank',
    (name) => tex.argument().every(({ category }) => category === Category.space) === (name === 'ifblank'),
  );
  tex.test('iftoggle nottoggle', (name) => isToggled(tex, tex.name()) === (name === 'iftoggle'));
  tex.test('ifbool notbool', (name) => isSwitchedOn(tex, tex.name()) === (name === 'ifbool'));
  tex.test('ifnumcomp', () => compare(numberOf(tex, tex.argument()), tex.name().trim(), numberOf(tex, tex.argument())));
  tex.test('ifdimcomp', () =>
    compare(numberOf(tex, tex.argument(), readLength), tex.name().trim(), numberOf(tex, tex.argument(), readLength)),
  );
  tex.test('ifnumodd', () => numberOf(tex, tex.argument()) % 2 !== 0);
  tex.test('ifrmnum', () => /^[ivxlcdm]+$/i.test(tex.name()));
  tex.expandable('rmntonum', () => fromString(String(numeralValue(tex.name()) ?? -1)));
  tex.test(
    'ifinlist ifinlistcs xifinlist xifinlistcs',
    (name) => {
      const item = name.startsWith('x') ? tex.name() : toSource(tex.argument());
      return itemsOf(tex.bodyOf(target(name))).some((listed) => toSource(listed) === item);
    },
    false,
  );
  const operand = (word: string): Condition | undefined => {
    if (word !== 'togl' && word !== 'bool' && word !== 'test') return undefined;
    const tokens = tex.argument();
    if (word === 'test') return () => tex.holds(tokens);
    return () => (word === 'togl' ? isToggled : isSwitchedOn)(tex, tex.textOf(tokens));
  };
  // A style evaluates the same expressions for every entry, so each is parsed once.
  const conditions = new WeakMap<Tokens, Condition>();
  const expression = (): boolean => {
    const tokens = tex.argument();
    let condition = conditions.get(tokens);
    if (!condition) {
      condition = tex.within(tokens, () => readCondition(tex, (token) => isCharacter(token, ')'), operand));
      conditions.set(tokens, condition);
    }
    return condition();
  };
  tex.test('ifboolexpr', expression, false);
  tex.test('ifboolexpe', expression);
}

export function addEtoolbox(tex: Processor): void {
  const target = (name: string): Token =>
    /^(?:protected@|x?if|do|for)?(?:in)?(?:list)?cs/.test(name) ? tex.cs(tex.name()) : tex.target();
  addDefinitions(tex, target);
  addTests(tex, target);
  runPrelude(tex, PRELUDE);
}
