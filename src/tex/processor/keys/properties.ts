// Keys that are declared by their properties, as in `style .tl_set:N = \mine`: expl3's, and those of LaTeX's `\DeclareKeys`.
import { defineSwitch } from '../conditionals.js';
import type { Processor } from '../processor.js';
import { END, fromString, inGroup, keyValues, macroWith, type Tokens } from '../token.js';
import { defineKey, keyName, setKey, storingIn, switching } from './keyval.js';

const TRUE = fromString('true');

/** Sets a key, or the family's key `unknown` if it is not declared. Says whether one of the two exists. */
export function setKeyOrUnknown(tex: Processor, family: string, key: string, value: Tokens | undefined): boolean {
  for (const macro of ['l_keys_key_str', 'l_keys_key_tl', 'pgfkeyscurrentname']) tex.define(macro, fromString(key));
  return setKey(tex, family, key, value) || setKey(tex, family, 'unknown', value ?? []);
}

export function setKeys(tex: Processor, family: string, list: Tokens): void {
  for (const [key, value] of keyValues(list)) setKeyOrUnknown(tex, family, key, value);
}

/** The code of a key that sets further keys. */
export function settingKeys(tex: Processor, family: string, list: Tokens): Tokens {
  return [tex.cs('SetKeys'), ...fromString(`[${family}]`), ...inGroup(list)];
}

function declare(
  tex: Processor,
  family: string,
  key: string,
  property: string,
  signature: string,
  value: Tokens,
): void {
  const define = (code: Tokens, fallback?: Tokens): void => {
    defineKey(tex, family, key, fallback, code);
  };
  const argument = tex.tokenize('{#1}');
  const target = signature === 'c' ? tex.cs(tex.textOf(value)) : (value[0] ?? END);
  const [, kind, global = '', isInverse] =
    /^(tl|str|clist|int|bool|legacy_if)_(g?)set(_inverse|_[ex])?$/.exec(property) ?? [];
  const [yes, no] = isInverse || property === 'notif' ? ['false', 'true'] : ['true', 'false'];
  const ifTrue = (first: Tokens, second: Tokens): Tokens => [
    ...tex.tokenize('\\ifstrequal{#1}{true}'),
    ...inGroup(first),
    ...inGroup(second),
  ];

  if (property === 'code') define(value);
  else if (property === 'default') tex.define(`${keyName(family, key)}@value`, value);
  else if (property === 'initial') setKey(tex, family, key, /[exV]/.test(signature) ? tex.expandAll(value) : value);
  else if (property === 'choice') define(settingKeys(tex, `${family}/${key}`, argument));
  else if (property === 'meta' || property === 'choices') {
    const [first, second] = tex.within(value, () => [tex.argument(), tex.argument()]);
    if (property === 'choices')
      define([...['tl', 'str'].flatMap((type) => storingIn(tex, tex.cs(`l_keys_choice_${type}`))), ...second]);
    else define(signature === 'nn' ? settingKeys(tex, tex.textOf(first), second) : settingKeys(tex, family, value));
  } else if (kind === 'legacy_if' || property === 'if' || property === 'notif') {
    const name = tex.textOf(value);
    if (!tex.isDefined(`if${name}`)) defineSwitch(tex, name);
    define(yes === 'true' ? switching(tex, name) : ifTrue([tex.cs(name + yes)], [tex.cs(name + no)]), TRUE);
  } else if (kind === 'bool') {
    const setting = (to: string): Tokens => [tex.cs(`bool_${global}set_${to}:N`), target];
    if (!target.meaning) tex.run([tex.cs('bool_new:N'), target]);
    define(ifTrue(setting(yes), setting(no)), TRUE);
  } else if (kind === 'int') {
    if (!target.meaning) tex.run([tex.cs('int_new:N'), target]);
    define([tex.cs(`int_${global}set:Nn`), target, ...argument]);
  } else if (kind !== undefined || property === 'store') {
    if (!target.meaning) tex.define(target.text, [], true);
    define(storingIn(tex, target, `${global}def`));
  } else if (!tex.isDefined(keyName(family, key))) define([]);
}

export function declareKeys(tex: Processor, family: string, list: Tokens): void {
  for (const [head, value = []] of keyValues(list)) {
    const [, key, property = '', signature = ''] = /^(.*?)\s*\.([a-z_]+)(?::([a-zA-Z]*))?$/s.exec(head) ?? [];
    if (key !== undefined) declare(tex, family, key, property, signature, value);
  }
}

export function addKeyProperties(tex: Processor): void {
  tex.command('DeclareKeys SetKeys DeclareUnknownKeyHandler', (command) => {
    const family = tex.textOf(tex.optional() ?? tex.bodyOf('@currname') ?? []);
    const list = tex.argument();
    if (command === 'SetKeys') setKeys(tex, family, list);
    else if (command === 'DeclareKeys') declareKeys(tex, family, list);
    else {
      const handler = tex.cs(`${keyName(family, 'unknown')} handler`);
      tex.assign(handler, macroWith(2, list));
      defineKey(tex, family, 'unknown', undefined, [
        ...[tex.cs('expandafter'), handler, tex.cs('expandafter')],
        ...inGroup([tex.cs('l_keys_key_str')]),
        ...tex.tokenize('{#1}'),
      ]);
    }
  });
}
