// expl3 says after the colon of a function's name how each argument is read, so one definition serves all of its variants.
import { lengthToString } from '../numbers.js';
import type { Processor } from '../processor.js';
import { Category, END, fromString, inGroup, type Meaning, type Token, type Tokens } from '../token.js';

/** A function gives tokens, an answer, or nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most only assign
export type Expl3Function = (...values: Tokens[]) => Tokens | boolean | void;

/** What a variable holds. */
export function valueOf(tex: Processor, token: Token | undefined): Tokens {
  const meaning = token?.meaning;
  if (meaning?.kind !== 'register') return tex.bodyOf(token) ?? [];
  const value = meaning.get();
  if (typeof value !== 'number') return value;
  return fromString(meaning.type === 'count' ? String(value) : lengthToString(value));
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

/** Reads the arguments as a signature says, and hands them to a function that takes them as they are. */
export function callWith(tex: Processor, target: Tokens, signature: string): void {
  const values = readArguments(tex, signature).map((value, index) =>
    'Ncp'.includes(signature.charAt(index)) ? value : inGroup(value),
  );
  tex.push([target, ...values].flat());
}

/** The code for a test that holds and for one that does not, as far as a function's name has them. */
export function readBranches(tex: Processor, name: string): [yes: Tokens, no: Tokens] {
  return [/TF?$/.test(name) ? tex.argument() : [], name.endsWith('F') ? tex.argument() : []];
}

/** The meaning of a function under one of its names, such as `tl_if_empty:NTF` or `tl_if_empty_p:c`. */
export function meaningFor(tex: Processor, name: string, apply: Expl3Function, isExpandable: boolean): Meaning {
  const [, signature = '', branches = ''] = /:(.*?)(T?F?)$/.exec(name) ?? [];
  const run = (): void => {
    const values = readArguments(tex, signature);
    // A function may go through all that a variable holds, several times.
    for (const value of values) tex.spend(4 * (value.length + (tex.bodyOf(value[0])?.length ?? 0)));
    const result = apply(...values);
    if (typeof result !== 'boolean') tex.push(result ?? []);
    else if (!branches) tex.push([tex.cs(result ? 'c_true_bool' : 'c_false_bool')]);
    else tex.push(readBranches(tex, name)[result ? 0 : 1]);
  };
  return isExpandable ? { kind: 'expandable', expand: run } : { kind: 'command', run };
}
