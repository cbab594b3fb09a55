// expl3's definitions, expansion, integers, booleans and text.
import { readCondition } from '../boolean-expressions.js';
import { areSameMeanings, meaningOf } from '../conditionals.js';
import { isSwitchedOn, isToggled } from '../etoolbox.js';
import { declareKeys, setKeys } from '../keys/properties.js';
import { compare, numberOf } from '../numbers.js';
import { changeCase, constant, newRegister } from '../primitives.js';
import type { Processor } from '../processor.js';
import { Category, END, fromString, inGroup, toSource, type Token, type Tokens } from '../token.js';
import {
  callWith,
  meaningFor,
  ofType,
  readBranches,
  valueOf,
  type Expl3Function,
  type Functions,
} from './signatures.js';

/** The toggle that `\prg_return_true:` and `\prg_return_false:` set, in the code of a conditional. */
const ANSWER = 'prg_return';

const signatureOf = ({ text }: Token): string => text.slice(text.indexOf(':') + 1);
const stemOf = ({ text }: Token): string => text.slice(0, text.indexOf(':'));

/** l3regex's `\c` matches a control sequence. A field is text by the time that a style tests it, so such a pattern never matches. */
function matches(pattern: string, text: string): boolean {
  try {
    return !pattern.includes('\\c') && new RegExp(pattern.replaceAll('\\A', '^').replace(/\\[zZ]/g, '$')).test(text);
  } catch {
    return false;
  }
}

function definitions(tex: Processor): Functions {
  const parametersOf = (target: Token): Tokens =>
    tex.tokenize(Array.from(signatureOf(target), (_, index) => `#${index + 1}`).join(''));
  const definition = (name: string, target: Token, [first = [], second]: readonly Tokens[]): Tokens => [
    ...(name.includes('protected') ? [tex.cs('protected')] : []),
    tex.cs(/new|gset/.test(name) ? 'gdef' : 'def'),
    target,
    ...(second ? [...first, ...inGroup(second)] : [...parametersOf(target), ...inGroup(first)]),
  ];
  const defining: Expl3Function = (name, [target = END] = [], ...rest) => definition(name, target, rest);
  const copying: Expl3Function = (name, [target = END] = [], [source = END] = []) => {
    tex.assign(target, meaningOf(source), !name.includes('_set'));
  };
  const conditional: Expl3Function = (name, [target = END] = [], ...rest) => {
    const inner = tex.cs(`${target.text} `);
    const [first = [], second = [], third] = rest;
    tex.run(definition(name, inner, third ? [first, third] : [parametersOf(target), second]));
    const holds: Expl3Function = (_, ...values) => {
      tex.run([inner, ...values.flatMap(inGroup)]);
      return isToggled(tex, ANSWER);
    };
    for (const variant of [
      `${stemOf(target)}_p:${signatureOf(target)}`,
      ...['T', 'F', 'TF'].map((end) => target.text + end),
    ])
      tex.assign(variant, meaningFor(tex, variant, holds, true), true);
  };
  const kinds = ['new', 'set', 'gset'];
  return {
    ...Object.fromEntries(
      kinds.flatMap((kind) =>
        ['', '_protected', '_nopar', '_protected_nopar'].map((more) => [`cs_${kind}${more}`, defining]),
      ),
    ),
    ...Object.fromEntries(kinds.map((kind) => [`cs_${kind}_eq`, copying])),
    prg_new_conditional: conditional,
    prg_new_protected_conditional: conditional,
    prg_return_true: () => [tex.cs('toggletrue'), ...inGroup(fromString(ANSWER))],
    prg_return_false: () => [tex.cs('togglefalse'), ...inGroup(fromString(ANSWER))],
    cs_generate_variant: (_, [base = END] = [], variants) => {
      for (const variant of tex.names(variants)) {
        const target = tex.cs(`${stemOf(base)}:${variant}${signatureOf(base).slice(variant.length)}`);
        const expand = (): void => {
          callWith(tex, [base], variant);
        };
        if (!target.meaning) tex.assign(target, { kind: 'expandable', expand }, true);
      }
    },
    cs_if_exist: (_, [token = END] = []) => tex.isDefined(token.text),
    cs_if_eq: (_, [a = END] = [], [b = END] = []) => areSameMeanings(meaningOf(a), meaningOf(b)),
    cs_to_str: (_, [token = END] = []) => fromString(token.text),
    use: (_, ...values) => values.flat(),
    use_i: (_, first) => first,
    use_ii: (_, _first, second) => second,
    use_none: () => undefined,
    group_begin: () => [tex.cs('begingroup')],
    group_end: () => [tex.cs('endgroup')],
    exp_not: (_, tokens = []) => [tex.cs('unexpanded'), ...inGroup(tokens)],
    exp_args: (name, ...values) =>
      values.flatMap((value, index) =>
        'Nc'.includes(name.charAt(name.indexOf(':') + 1 + index)) ? value : inGroup(value),
      ),
  };
}

function integers(tex: Processor): Functions {
  const number = (tokens: Tokens = []): number => numberOf(tex, tokens);
  const setting =
    (next: (old: number, given: number) => number): Expl3Function =>
    (name, [target = END] = [], value) => {
      if (target.meaning?.kind !== 'register') tex.assign(target, newRegister(tex, 'count'), true);
      const { meaning } = target;
      if (meaning?.kind === 'register')
        meaning.set?.(next(Number(meaning.get()), number(value)), /_g|const/.test(name));
    };
  const holds = (test: Tokens): boolean => {
    const at = test.findIndex(({ text }) => /^[<>=!]$/.test(text));
    const end = test[at + 1]?.text === '=' ? at + 2 : at + 1;
    const a = number(test.slice(0, at));
    const relation = toSource(test.slice(at, end));
    const b = number(test.slice(end));
    return relation === '!=' ? a !== b : Array.from(relation).some((sign) => compare(a, sign, b));
  };
  return {
    ...ofType('int', {
      'new zero': setting(() => 0),
      'const set': setting((_, given) => given),
      add: setting((old, given) => old + given),
      sub: setting((old, given) => old - given),
      incr: setting((old) => old + 1),
      decr: setting((old) => old - 1),
    }),
    int_use: (_, [token] = []) => valueOf(tex, token),
    int_eval: (_, tokens) => fromString(String(number(tokens))),
    int_compare: (_, ...parts) => holds(parts.flat()),
  };
}

function booleans(tex: Processor): Functions {
  const isTrue = ({ meaning }: Token): boolean => meaning?.kind === 'register' && meaning.get() === 1;
  const WORDS = new Map(Object.entries({ '&': 'and', '|': 'or', '!': 'not' }));
  const holds = (test: Tokens = []): boolean => {
    const tokens = tex
      .expandAll(test)
      .map((token) => (WORDS.has(token.text) ? tex.cs(WORDS.get(token.text) ?? '') : token));
    const read = (_: string, token: Token): (() => boolean) | undefined =>
      token.category === Category.command ? (): boolean => isTrue(token) : undefined;
    return tex.within(tokens, () => readCondition(tex, ({ text }) => text === ')', read))();
  };
  const setting =
    (value?: boolean): Expl3Function =>
    (name, [target = END] = [], test) => {
      tex.assign(target, constant(Number(value ?? holds(test))), /_g|new/.test(name));
    };
  return {
    ...ofType('bool', { 'new set_false': setting(false), set_true: setting(true), set: setting() }),
    bool_if: (_, test) => holds(test),
    bool_lazy_or: (_, ...tests) => tests.some(holds),
    bool_lazy_and: (_, ...tests) => tests.every(holds),
    bool_lazy_any: (_, tests = []) => tex.argumentsIn(tests).some(holds),
    bool_lazy_all: (_, tests = []) => tex.argumentsIn(tests).every(holds),
    bool_while_do: (name, test = [], code = []) =>
      holds(test) ? [...code, tex.cs(name), ...inGroup(test), ...inGroup(code)] : [],
    sys_if_engine_luatex: () => true,
    sys_if_engine_xetex: () => false,
    sys_if_engine_pdftex: () => false,
  };
}

export function controlFunctions(tex: Processor): Functions {
  const inCase =
    (change: (text: string) => string): Expl3Function =>
    (_, tokens = []) =>
      changeCase(tex.expandAll(tokens), change);
  return {
    ...definitions(tex),
    ...integers(tex),
    ...booleans(tex),
    keys_define: (_, family = [], list = []) => {
      declareKeys(tex, tex.textOf(family), list);
    },
    keys_set: (_, family = [], list = []) => {
      setKeys(tex, tex.textOf(family), list);
    },
    legacy_if: (_, name = []) => isSwitchedOn(tex, tex.textOf(name)),
    text_uppercase: inCase((text) => text.toUpperCase()),
    text_lowercase: inCase((text) => text.toLowerCase()),
    text_purify: (_, tokens = []) => tex.expandAll(tokens).filter(({ category }) => category >= Category.space),
    regex_match: (_, pattern = [], text = []) => matches(toSource(pattern).replace(/\s+/g, ''), toSource(text)),
    peek_meaning_remove: (name, [wanted = END] = []) => {
      const [yes, no] = readBranches(tex, name);
      const next = tex.next();
      if (areSameMeanings(meaningOf(next), meaningOf(wanted))) return yes;
      tex.back(next);
      return no;
    },
  };
}
