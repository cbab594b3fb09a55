// How a class or a package declares and takes its options: LaTeX's ways, and those of kvoptions, xkeyval, l3keys2e and pgfopts.
import { defineSwitch } from '../../tex/processor/conditionals.js';
import { defineKey, setKey, storingIn, switching } from '../../tex/processor/keys/keyval.js';
import { setKeyOrUnknown } from '../../tex/processor/keys/properties.js';
import type { Processor } from '../../tex/processor/processor.js';
import { commaList, fromString, keyValues, toBody, type Tokens } from '../../tex/processor/token.js';

/** The options of a class or a package that is being loaded. */
export class Loading {
  family: string;
  prefix: string;
  /** The options that `\DeclareOption` has declared, in order. */
  readonly declared: string[] = [];
  /** The code that `\DeclareOption*` gives for undeclared options. */
  otherwise: Tokens = [];

  /** `globalOptions` are those of `\documentclass`. A package ignores any of them that it has not declared. */
  constructor(
    readonly name = '',
    readonly options: Tokens = [],
    readonly globalOptions: Tokens = [],
  ) {
    this.family = name;
    this.prefix = `${name}@`;
  }

  withoutGlobalOptions(): Loading {
    return Object.assign(new Loading(this.name, this.options), { otherwise: this.otherwise });
  }
}

/**
 * Runs the code of each option. `order` lists names in the order in which they are to run; without it, the caller's
 * order holds.
 */
function processOptions(
  tex: Processor,
  current: Loading,
  families: readonly string[],
  order?: readonly string[],
): void {
  const given = [current.globalOptions, current.options].flatMap((options, index) =>
    commaList(options).flatMap((option) =>
      keyValues(option).map(([key, value]) => ({ option, key, value, isGlobal: index === 0 })),
    ),
  );
  const place = (key: string): number => (order?.includes(key) === true ? order.indexOf(key) : Infinity);
  for (const { option, key, value, isGlobal } of given.sort((a, b) => place(a.key) - place(b.key) || 0)) {
    tex.define('CurrentOption', option);
    const isKnown = families.some((family) => (isGlobal ? setKey : setKeyOrUnknown)(tex, family, key, value));
    if (!isKnown && !isGlobal) tex.run(current.otherwise);
  }
}

function addKvoptions(tex: Processor, current: () => Loading): void {
  tex.command('SetupKeyvalOptions', () => {
    for (const [key, value = []] of keyValues(tex.argument()))
      if (key === 'family' || key === 'prefix') current()[key] = tex.textOf(value);
  });
  tex.command('DeclareStringOption', () => {
    const initial = tex.optional() ?? [];
    const key = tex.name();
    const fallback = tex.optional();
    tex.define(current().prefix + key, initial);
    defineKey(tex, current().family, key, fallback, storingIn(tex, tex.cs(current().prefix + key)));
  });
  tex.command('DeclareBoolOption', () => {
    const initial = tex.optional() ?? [];
    const key = tex.name();
    defineSwitch(tex, current().prefix + key, tex.textOf(initial) === 'true');
    defineKey(tex, current().family, key, fromString('true'), switching(tex, current().prefix + key));
  });
  tex.command('DeclareComplementaryOption', () => {
    const key = tex.name();
    const opposite = current().prefix + tex.name();
    const code = [...tex.tokenize('\\ifstrequal{#1}{true}'), tex.cs(`${opposite}false`), tex.cs(`${opposite}true`)];
    defineKey(tex, current().family, key, fromString('true'), code);
  });
  tex.command('ProcessKeyvalOptions ProcessLocalKeyvalOptions', (command) => {
    const family = tex.skip('*') ? current().family : tex.name();
    processOptions(tex, command.includes('Local') ? current().withoutGlobalOptions() : current(), [family]);
  });
}

function addXkeyval(tex: Processor, current: () => Loading): void {
  const readFamilies = (): string[] => {
    tex.optional();
    if (tex.skip('<')) return tex.names(tex.until(fromString('>')));
    // The default family is the file's name, as in `\define@boolkey{acmart.cls}`.
    return ['', '.cls', '.sty'].map((extension) => current().name + extension);
  };
  tex.command('DeclareOptionX', () => {
    if (tex.skip('*')) current().otherwise = toBody(tex.argument());
    else defineKey(tex, readFamilies()[0] ?? '', tex.name(), tex.optional(), tex.argument());
  });
  tex.command('ExecuteOptionsX ProcessOptionsX', (command) => {
    const takesGlobal = tex.skip('*');
    const families = readFamilies();
    tex.optional();
    if (command === 'ExecuteOptionsX') processOptions(tex, new Loading('', tex.argument()), families);
    else processOptions(tex, takesGlobal ? current() : current().withoutGlobalOptions(), families);
  });
}

/** `loading` has the files that are being read, the innermost last. */
export function addPackageOptions(tex: Processor, loading: readonly Loading[]): void {
  const current = (): Loading => loading.at(-1) ?? new Loading();
  tex.command('DeclareOption DeclareVoidOption DeclareDefaultOption', (command) => {
    if (command === 'DeclareDefaultOption' || tex.skip('*')) current().otherwise = toBody(tex.argument());
    else {
      const name = tex.name();
      current().declared.push(name);
      defineKey(tex, current().family, name, [], tex.argument());
    }
  });
  tex.command('ProcessOptions', () => {
    processOptions(tex, current(), [current().family], tex.skip('*') ? undefined : current().declared);
  });
  tex.command('ExecuteOptions', () => {
    for (const key of tex.names(tex.argument())) setKey(tex, current().family, key, []);
  });
  tex.command('ProcessKeyOptions', () => {
    processOptions(tex, current(), [tex.names(tex.optional())[0] ?? current().name]);
  });
  tex.command('ProcessKeysOptions ProcessKeysPackageOptions ProcessPgfOptions ProcessPgfPackageOptions', () => {
    processOptions(tex, current(), [tex.skip('*') ? current().name : tex.name()]);
  });
  addKvoptions(tex, current);
  addXkeyval(tex, current);
}
