// expl3 says after the colon of a function's name how each argument is read, so one definition serves all of its variants.
import { registerToTokens } from '../numbers.js';
import type { Processor } from '../processor.js';
import { Category, END, inGroup, type Meaning, type Token, type Tokens } from '../token.js';

/** A function gives the tokens that it expands to, or the result of a test, or nothing if it only assigns. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most only assign
export type Expl3Function = (name: string, ...values: Tokens[]) => Tokens | boolean | void;

/** Functions by the stem of their names, such as `tl_set`. Each is called with its whole name, such as `tl_set:Nn`. */
export type Functions = Record<string, Expl3Function>;

/** Names functions after their type: for `int`, the key `new zero` stands for `int_new`, `int_gnew`, `int_zero` and `int_gzero`. */
export function ofType(type: string, functions: Functions): Functions {
  const named: Functions = {};
  for (const [names, apply] of Object.entries(functions))
    for (const name of names.split(' ')) named[`${type}_${name}`] = named[`${type}_g${name}`] = apply;
  return named;
}

/** The value of a variable, as an argument of the type `V` gives it. */
export function valueOf(tex: Processor, token: Token | undefined): Tokens {
  const meaning = token?.meaning;
  return meaning?.kind === 'register' ? registerToTokens(meaning) : (tex.bodyOf(token) ?? []);
}

function readParameters(tex: Processor): Tokens {
  const tokens: Token[] = [];
  let token = tex.next();
  for (; token !== END && token.category !== Category.beginGroup; token = tex.next()) tokens.push(token);
  tex.back(token);
  return tokens;
}

function readArgument(tex: Processor, kind: string): Tokens {
  if (kind === 'p') return readParameters(tex);
  const tokens = tex.argument();
  if (kind === 'c') return [tex.cs(tex.textOf(tokens))];
  if (kind === 'V' || kind === 'v') return valueOf(tex, kind === 'V' ? tokens[0] : tex.cs(tex.textOf(tokens)));
  if (kind === 'o')
    return tex.within(tokens, () => {
      tex.expandOnce(tex.next());
      return tex.until([END]);
    });
  return 'exf'.includes(kind) ? tex.expandAll(tokens) : tokens;
}

function readArguments(tex: Processor, kinds: string): Tokens[] {
  return Array.from(kinds, (kind) => readArgument(tex, kind));
}

/** Expands arguments by a signature and then calls a function, as `\exp_args:NV` and generated variants do. */
export function callWith(tex: Processor, target: Tokens, signature: string): void {
  const values = readArguments(tex, signature).map((value, index) =>
    'Ncp'.includes(signature.charAt(index)) ? value : inGroup(value),
  );
  tex.push([target, ...values].flat());
}

/** Reads the branches that a name ends in: both for `…:nTF`, and one for `…:nT` or `…:nF`. */
export function readBranches(tex: Processor, name: string): [yes: Tokens, no: Tokens] {
  return [/TF?$/.test(name) ? tex.argument() : [], name.endsWith('F') ? tex.argument() : []];
}

/** The meaning of a function under one of its names, such as `tl_if_empty:NTF` or `tl_if_empty_p:c`. */
export function meaningFor(tex: Processor, name: string, apply: Expl3Function, isExpandable: boolean): Meaning {
  const [, signature = '', branches = ''] = /:(.*?)(T?F?)$/.exec(name) ?? [];
  const run = (): void => {
    const values = readArguments(tex, signature);
    // A function may scan a long variable without producing a token, and a loop of those must reach the limit too.
    for (const value of values) tex.spend(4 * (value.length + (tex.bodyOf(value[0])?.length ?? 0)));
    const result = apply(name, ...values);
    if (typeof result !== 'boolean') tex.push(result ?? []);
    else if (!branches) tex.push([tex.cs(result ? 'c_true_bool' : 'c_false_bool')]);
    else tex.push(readBranches(tex, name)[result ? 0 : 1]);
  };
  return isExpandable ? { kind: 'expandable', expand: run } : { kind: 'command', run };
}
