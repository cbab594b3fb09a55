// The package keyval.
import type { Processor } from '../processor.js';
import { inGroup, keyValues, macroWith, type Tokens } from '../token.js';

export function setKeys(
  tex: Processor,
  family: string,
  list: Tokens,
  onUnknown?: (key: string, value?: Tokens) => void,
): void {
  for (const [key, value] of keyValues(list)) {
    const name = `KV@${family}@${key}`;
    if (!tex.isDefined(name)) onUnknown?.(key, value);
    else tex.run([tex.cs(name), ...inGroup(value ?? tex.bodyOf(`${name}@value`) ?? [])]);
  }
}

export function defineKey(
  tex: Processor,
  family: string,
  key: string,
  fallback: Tokens | undefined,
  code: Tokens,
): void {
  tex.assign(`KV@${family}@${key}`, macroWith(1, code));
  if (fallback) tex.define(`KV@${family}@${key}@value`, fallback);
}

export function addKeyval(tex: Processor): void {
  tex.command('define@key', () => {
    defineKey(tex, tex.name(), tex.name(), tex.optional(), tex.argument());
  });
  tex.command('setkeys', () => {
    setKeys(tex, tex.name(), tex.argument());
  });
}
