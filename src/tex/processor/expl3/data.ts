// expl3's token lists, strings, lists with commas and sequences. Each variable is a macro.
import { areSameMeanings, meaningOf } from '../conditionals.js';
import { substitute } from '../token-cache.js';
import { numberOf } from '../numbers.js';
import type { Processor } from '../processor.js';
import {
  commaList,
  END,
  fromString,
  inGroup,
  macroOf,
  splitAt,
  toBody,
  toSource,
  trimmed,
  type Tokens,
} from '../token.js';
import { ofType, readBranches, valueOf, type Expl3Function, type Functions } from './signatures.js';

const joined = (items: readonly Tokens[], between: Tokens): Tokens =>
  items.flatMap((item, index) => (index > 0 ? [...between, ...item] : item));

function replaced(whole: Tokens, part: Tokens, by: Tokens, isOnce: boolean): Tokens {
  const result = [];
  for (let at = 0, isDone = part.length === 0; at < whole.length; at++) {
    const isHere: boolean = !isDone && part.every(({ text }, index) => text === whole[at + index]?.text);
    result.push(...(isHere ? by : whole.slice(at, at + 1)));
    if (!isHere) continue;
    at += part.length - 1;
    isDone = isOnce;
  }
  return result;
}

/** The functions that `tl`, `str`, `clist` and `seq` share, such as `…_count` and `…_map_inline`. */
function collection(tex: Processor, kind: string): Functions {
  const split = (tokens: Tokens): Tokens[] =>
    kind === 'clist'
      ? commaList(tokens)
      : kind === 'str'
        ? fromString(toSource(tokens)).map((token) => [token])
        : tex.argumentsIn(tokens);
  const join = (items: readonly Tokens[]): Tokens =>
    kind === 'seq'
      ? items.flatMap(inGroup)
      : joined(
          items.filter(({ length }) => length > 0),
          kind === 'clist' ? fromString(',') : [],
        );
  /** `\tl_count:n` is given the tokens themselves, and `\tl_count:N` a variable that holds them. */
  const contentOf = (name: string, given: Tokens): Tokens => (/:[Nc]/.test(name) ? valueOf(tex, given[0]) : given);
  const reading =
    (apply: (content: Tokens, ...rest: Tokens[]) => ReturnType<Expl3Function>): Expl3Function =>
    (name, given = [], ...rest) =>
      apply(contentOf(name, given), ...rest);
  const changing =
    (change: (content: Tokens, ...rest: Tokens[]) => Tokens): Expl3Function =>
    (name, [target = END] = [], ...rest) => {
      const content = change(valueOf(tex, target), ...rest);
      tex.assign(
        target,
        macroOf(kind === 'str' ? fromString(toSource(content)) : content),
        /^[a-z]+_(?:g(?!et)|new|const)/.test(name),
      );
    };
  const kept = (content: Tokens): Tokens[] => (kind === 'seq' ? split(content) : [content]);
  const mapping = (each: (code: Tokens, item: Tokens) => Tokens): Expl3Function =>
    reading((content, code = []) => [...split(content).flatMap((item) => each(code, item)), tex.cs('@endoflist')]);
  const popping =
    (isLeft: boolean): Expl3Function =>
    (name, variable = [], [target = END] = []) => {
      const items = split(valueOf(tex, variable[0]));
      tex.assign(target, macroOf((isLeft ? items.shift() : items.pop()) ?? []));
      if (name.includes('pop')) changing(() => join(items))(name, variable);
    };
  return ofType(kind, {
    'new clear clear_new': changing(() => []),
    'set const': changing((_, value = []) => value),
    set_eq: changing((_, [other] = []) => valueOf(tex, other)),
    put_right: changing((content, value = []) => join([...kept(content), value])),
    put_left: changing((content, value = []) => join([value, ...kept(content)])),
    set_split: changing((_, sign = [], text = []) =>
      join(text.length > 0 ? splitAt(text, toSource(sign)).map(trimmed) : []),
    ),
    set_from_clist: changing((_, list = []) => join(commaList(tex.bodyOf(list[0]) ?? list))),
    'replace_all remove_all': changing((content, part = [], by = []) => replaced(content, part, by, false)),
    'replace_once remove_once': changing((content, part = [], by = []) => replaced(content, part, by, true)),
    trim_spaces: (name, given) => (/:[Nc]/.test(name) ? changing(trimmed) : reading(trimmed))(name, given),
    'pop_left get_left pop get': popping(true),
    'pop_right get_right': popping(false),
    use: reading((content, ...separators) => {
      const [two, between = two, last = between] = separators;
      const items = two ? split(content) : [content];
      const ending = items.length > 1 ? [...((items.length === 2 ? two : last) ?? []), ...(items.pop() ?? [])] : [];
      return [...joined(items, between ?? []), ...ending];
    }),
    count: reading((content) => fromString(String(split(content).length))),
    item: reading((content, place = []) => {
      const at = numberOf(tex, place);
      return (at && split(content).at(at > 0 ? at - 1 : at)) || [];
    }),
    head: reading((content) => split(content)[0] ?? []),
    tail: reading((content) => content.slice(1)),
    to_str: reading((content) => fromString(toSource(content))),
    map_inline: mapping((code, item) => substitute(toBody(code), [item])),
    'map_function map_tokens': mapping((code, item) => [...code, ...inGroup(item)]),
    map_break: () => [tex.cs('listbreak')],
    if_exist: (_, [token] = []) => token?.meaning !== undefined,
    if_empty: reading((content) => content.length === 0),
    if_blank: reading((content) => trimmed(content).length === 0),
    if_eq: (name, a = [], b = []) =>
      toSource(contentOf(name, a)) === toSource(/:.[Nc]/.test(name) ? valueOf(tex, b[0]) : b),
    if_in: reading((content, part = []) =>
      /seq|clist/.test(kind)
        ? split(content).some((item) => toSource(item) === toSource(part))
        : toSource(content).includes(toSource(part)),
    ),
    if_head_eq_meaning: reading(
      ([head], [other = END] = []) => head !== undefined && areSameMeanings(meaningOf(head), meaningOf(other)),
    ),
    'log show': () => undefined,
  });
}

export function dataFunctions(tex: Processor): Functions {
  const strCase: Expl3Function = (name, value = [], cases = []) => {
    const items = tex.argumentsIn(cases);
    const at = items.findIndex((item, index) => index % 2 === 0 && toSource(item) === toSource(value));
    const [yes, no] = readBranches(tex, name);
    return at < 0 ? no : [...(items[at + 1] ?? []), ...yes];
  };
  return {
    ...collection(tex, 'tl'),
    ...collection(tex, 'str'),
    ...collection(tex, 'clist'),
    ...collection(tex, 'seq'),
    str_case: strCase,
  };
}
