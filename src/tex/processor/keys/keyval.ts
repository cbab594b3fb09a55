// The packages keyval and xkeyval. The keys of the other packages of this kind are kept in the same way.
import { defineSwitch } from '../conditionals.js';
import { substitute } from '../token-cache.js';
import type { Processor } from '../processor.js';
import { fromString, inGroup, keyValues, macroWith, toBody, type Token, type Tokens } from '../token.js';

/** A path such as `/thesis/style` names the same key as the family `thesis` with the key `style`. */
export function keyName(family: string, key: string): string {
  const name = family ? `${family}@${key}` : key;
  return `KV@${name.includes('/') ? name.replace(/\s*\/\s*/g, '@').replace(/^@+/, '') : name}`;
}

/** Says whether there is such a key. */
export function setKey(tex: Processor, family: string, key: string, value: Tokens | undefined): boolean {
  const name = keyName(family, key);
  if (!tex.isDefined(name)) return false;
  tex.run([tex.cs(name), ...inGroup(value ?? tex.bodyOf(`${name}@value`) ?? [])]);
  return true;
}

export function defineKey(
  tex: Processor,
  family: string,
  key: string,
  fallback: Tokens | undefined,
  code: Tokens,
): void {
  const name = keyName(family, key);
  tex.assign(name, macroWith(1, code));
  if (fallback) tex.define(`${name}@value`, fallback);
}

/** The code of a key that keeps its value in a macro. */
export function storingIn(tex: Processor, target: Token, definer = 'def'): Tokens {
  return [tex.cs(definer), target, ...tex.tokenize('{#1}')];
}

/** The code of a key that sets a switch of `\newif`. */
export function switching(tex: Processor, name: string): Tokens {
  return [tex.cs('setbool'), ...inGroup(fromString(name)), ...tex.tokenize('{#1}')];
}

/** xkeyval's prefix only keeps the families of packages apart, and goes into the names of macros. */
function readFamily(tex: Processor): [family: string, withPrefix: string] {
  const [prefix, family] = [tex.optional(), tex.name()];
  return [family, `${prefix ? tex.textOf(prefix) : 'KV'}@${family}@`];
}

function addTypedKeys(tex: Processor): void {
  tex.command('define@boolkey define@boolkeys define@cmdkey define@cmdkeys', (command) => {
    const [isSwitch, hasCode, hasComplaint] = [command.includes('bool'), !command.endsWith('s'), tex.skip('+')];
    const [[family, withPrefix], given] = [readFamily(tex), tex.optional()];
    const start = given ? tex.textOf(given) : (isSwitch ? '' : 'cmd') + withPrefix;
    const [keys, fallback, code] = [tex.names(tex.argument()), tex.optional(), hasCode ? tex.argument() : []];
    if (hasComplaint) tex.argument();
    for (const key of keys) {
      if (isSwitch) defineSwitch(tex, start + key);
      const setting = isSwitch ? switching(tex, start + key) : storingIn(tex, tex.cs(start + key));
      defineKey(tex, family, key, fallback, [...setting, ...code]);
    }
  });
  tex.command('define@choicekey', () => {
    const [ignoresCase, hasComplaint] = [tex.skip('*'), tex.skip('+')];
    const [[family], key, [forValue, forPlace] = []] = [readFamily(tex), tex.name(), tex.optional()];
    const [choices, fallback, code] = [tex.names(tex.argument()), tex.optional(), tex.argument()];
    const complaint = hasComplaint ? tex.argument() : [];
    const name = keyName(family, key);
    if (fallback) tex.define(`${name}@value`, fallback);
    tex.command(name.replaceAll(' ', ''), () => {
      const value = tex.argument();
      const inCase = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
      const place = choices.map(inCase).indexOf(inCase(tex.textOf(value)));
      if (forValue) tex.define(forValue.text, value);
      if (forPlace) tex.define(forPlace.text, fromString(String(place)));
      tex.push(substitute(toBody(place < 0 ? complaint : code), [value]));
    });
  });
}

export function addKeyval(tex: Processor): void {
  tex.command('define@key', () => {
    defineKey(tex, readFamily(tex)[0], tex.name(), tex.optional(), tex.argument());
  });
  // Keys that are preset hold from then on, and not just for each later list that lacks them.
  tex.command('setkeys kvsetkeys presetkeys', (command) => {
    tex.skip('*');
    tex.skip('+');
    const [, families, leftOut] = [tex.optional(), tex.names(tex.argument()), tex.names(tex.optional())];
    const list = [...keyValues(tex.argument()), ...(command === 'presetkeys' ? keyValues(tex.argument()) : [])];
    for (const [key, value] of list)
      if (!leftOut.includes(key)) families.some((family) => setKey(tex, family, key, value));
  });
  addTypedKeys(tex);
}
