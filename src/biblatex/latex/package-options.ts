// How a class or a package declares and takes its options.
import { defineSwitch } from '../../tex/processor/conditionals.js';
import { defineKey } from '../../tex/processor/keys/keyval.js';
import { appendTo } from '../../tex/processor/latex.js';
import { commaList, fromString, inGroup, keyValues, macroOf, toBody, type Tokens } from '../../tex/processor/token.js';
import type { Session } from '../session.js';

export interface Loading {
  readonly name: string;
  readonly options: Tokens;
  family: string;
  prefix: string;
  otherwise?: Tokens;
  readonly atEnd: Tokens[];
}

function processOptions(session: Session, loading: readonly Loading[]): void {
  const { tex } = session;
  const current = loading.at(-1);
  for (const option of commaList(current?.options ?? [])) {
    const [[key, value] = ['']] = keyValues(option);
    const handler = `KV@${current?.family ?? ''}@${key}`;
    tex.define('CurrentOption', option);
    if (tex.isDefined(handler)) tex.run([tex.cs(handler), ...inGroup(value ?? tex.bodyOf(`${handler}@value`) ?? [])]);
    else tex.run(current?.otherwise ?? []);
  }
}

/** LaTeX's own way to declare a package's options, and that of kvoptions. */
export function addPackageOptions(session: Session, loading: readonly Loading[]): void {
  const { tex } = session;
  const current = (): Loading => loading.at(-1) ?? { name: '', options: [], family: '', prefix: '', atEnd: [] };
  tex.command('DeclareOption DeclareVoidOption DeclareDefaultOption', (name) => {
    if (name === 'DeclareDefaultOption' || tex.skip('*')) current().otherwise = toBody(tex.argument());
    else defineKey(tex, current().family, tex.name(), [], tex.argument());
  });
  tex.command('SetupKeyvalOptions', () => {
    for (const [key, value = []] of keyValues(tex.argument()))
      if (key === 'family' || key === 'prefix') current()[key] = tex.textOf(value);
  });
  tex.command('DeclareStringOption', () => {
    const [initial = [], key, fallback] = [tex.optional(), tex.name(), tex.optional()];
    tex.assign(current().prefix + key, macroOf(initial));
    defineKey(tex, current().family, key, fallback, tex.tokenize(`\\csdef{${current().prefix}${key}}{#1}`));
  });
  tex.command('DeclareBoolOption', () => {
    const [initial = [], key] = [tex.optional(), tex.name()];
    defineSwitch(tex, current().prefix + key, tex.textOf(initial) === 'true');
    defineKey(tex, current().family, key, fromString('true'), tex.tokenize(`\\setbool{${current().prefix}${key}}{#1}`));
  });
  tex.command('ProcessOptions ProcessKeyvalOptions ProcessLocalKeyvalOptions', (name) => {
    if (!tex.skip('*') && name !== 'ProcessOptions') tex.argument();
    processOptions(session, loading);
  });
  tex.command('ExecuteOptions', () => {
    for (const key of tex.names(tex.argument())) session.call(`KV@${current().family}@${key}`, []);
  });
  tex.command('AtEndOfPackage AtEndOfClass', () => {
    const [code, own] = [tex.argument(), loading.at(-1)];
    if (own) own.atEnd.push(code);
    else appendTo(tex, tex.cs('@endofpackagehook'), code, { isGlobal: true });
  });
}
