// The package pgfkeys, as far as classes use it for their options.
import type { Processor } from '../processor.js';
import { END, fromString, inGroup, keyValues, type Tokens } from '../token.js';
import { defineKey, keyName, storingIn, switching } from './keyval.js';
import { setKeyOrUnknown, settingKeys } from './properties.js';

export function addPgfkeys(tex: Processor): void {
  const families = new Set<string>();
  let current = '';
  const valueOf = (path: string): string => `${keyName('', path)} value`;

  const handle = (path: string, handler: string, value: Tokens): void => {
    const define = (code: Tokens, fallback?: Tokens): void => {
      defineKey(tex, '', path, fallback, code);
    };
    const inFolder = (): Tokens => [tex.cs('pgfqkeys'), ...inGroup(fromString(path.replace(/\/[^/]*$/, '')))];
    if (handler === 'cd') current = path;
    else if (handler === 'is family') families.add(path);
    else if (handler === 'code') define(value);
    else if (handler === 'style') define([...inFolder(), ...inGroup(value)]);
    else if (handler === 'default') tex.define(`${keyName('', path)}@value`, value);
    else if (handler === 'is if') define(switching(tex, tex.textOf(value)), fromString('true'));
    else if (handler === 'is choice') define(settingKeys(tex, path, tex.tokenize('{#1}')));
    else if (handler.endsWith('store in')) define(storingIn(tex, value[0] ?? END, handler.replace('store in', 'def')));
    else if (handler === 'get') tex.define((value[0] ?? END).text, tex.bodyOf(valueOf(path)) ?? []);
    else if (handler === 'initial') {
      tex.define(valueOf(path), value);
      define(storingIn(tex, tex.cs(valueOf(path))));
    }
  };

  tex.command('pgfkeys pgfqkeys pgfkeysalso', (command) => {
    const outer = current;
    if (command !== 'pgfkeysalso') current = command === 'pgfqkeys' ? tex.name() : '';
    for (const [key, value] of keyValues(tex.argument())) {
      const whole = (key.startsWith('/') ? key : `${current}/${key}`).replace('/.unknown', '/unknown');
      const [, path = '', last = ''] = /^(.*)\/([^/]*)$/s.exec(whole) ?? [];
      if (last.startsWith('.')) handle(path, last.slice(1), value ?? []);
      else if (families.has(whole)) current = whole;
      else setKeyOrUnknown(tex, path, last, value);
    }
    current = outer;
  });
  tex.expandable('pgfkeysvalueof', () => {
    tex.push(tex.bodyOf(valueOf(tex.name())) ?? []);
  });
}
