// The packages keyval and xkeyval. A key is the macro `\KV@family@key`, and so are those of pgfkeys and l3keys here.
import { defineSwitch } from '../conditionals.js';
import { substitute } from '../token-cache.js';
import type { Processor } from '../processor.js';
import { fromString, inGroup, keyValues, macroWith, toBody, type Token, type Tokens } from '../token.js';

/** A path such as `/thesis/style` names the same key as the family `thesis` with the key `style`. */
export function keyName(family: string, key: string): string {
  const name = family ? `${family}@${key}` : key;
  return `KV@${name.includes('/') ? name.replace(/\s*\/\s*/g, '@').replace(/^@+/, '') : name}`;
}

/** Runs a key's code with a value, or with its default. Says whether the key is defined. */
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

/** Reads xkeyval's `[prefix]{family}`. Keys are found by the family alone, but the macros that they set have both in their names. */
function readFamily(tex: Processor): [family: string, withPrefix: string] {
  const prefix = tex.optional();
  const family = tex.name();
  return [family, `${prefix ? tex.textOf(prefix) : 'KV'}@${family}@`];
}

function addTypedKeys(tex: Processor): void {
  tex.command('define@boolkey define@boolkeys define@cmdkey define@cmdkeys', (command) => {
    const isSwitch = command.includes('bool');
    const hasCode = !command.endsWith('s');
    const hasComplaint = tex.skip('+');
    const [family, withPrefix] = readFamily(tex);
    const given = tex.optional();
    const start = given ? tex.textOf(given) : (isSwitch ? '' : 'cmd') + withPrefix;
    const keys = tex.names(tex.argument());
    const fallback = tex.optional();
    const code = hasCode ? tex.argument() : [];
    if (hasComplaint) tex.argument();
    for (const key of keys) {
      if (isSwitch) defineSwitch(tex, start + key);
      const setting = isSwitch ? switching(tex, start + key) : storingIn(tex, tex.cs(start + key));
      defineKey(tex, family, key, fallback, [...setting, ...code]);
    }
  });
  tex.command('define@choicekey', () => {
    const ignoresCase = tex.skip('*');
    const hasComplaint = tex.skip('+');
    const [family] = readFamily(tex);
    const key = tex.name();
    const [forValue, forPlace] = tex.optional() ?? [];
    const choices = tex.names(tex.argument());
    const fallback = tex.optional();
    const code = tex.argument();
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
  // `\presetkeys` sets its keys once, at once. xkeyval would set them again for each later `\setkeys` that lacks them.
  tex.command('setkeys kvsetkeys presetkeys', (command) => {
    tex.skip('*');
    tex.skip('+');
    tex.optional();
    const families = tex.names(tex.argument());
    const leftOut = tex.names(tex.optional());
    const list = [...keyValues(tex.argument()), ...(command === 'presetkeys' ? keyValues(tex.argument()) : [])];
    for (const [key, value] of list)
      if (!leftOut.includes(key)) families.some((family) => setKey(tex, family, key, value));
  });
  addTypedKeys(tex);
}
