// `\NewDocumentCommand` and its kin, after LaTeX's usrguide. A signature such as `s O{x} m` gives each argument a type.
import type { Processor } from './processor.js';
import { substitute } from './token-cache.js';
import {
  Category,
  END,
  inGroup,
  isCharacter,
  splitAt,
  toBody,
  toSource,
  trimmed,
  withoutOuterBraces,
  type Command,
  type Token,
  type Tokens,
} from './token.js';

/** Whether a character comes next. Spaces before it are skipped only then: `\name{a} b` keeps its space. */
function comesNext(tex: Processor, text: string): boolean {
  const first = tex.next();
  const token = first.category === Category.space ? tex.nextNonSpace() : first;
  const isFound = isCharacter(token, text);
  tex.back(token);
  if (!isFound && token !== first) tex.back(first);
  return isFound;
}

/** The type `e`: for `e{^_}`, the arguments of `x_a^b` in the order of the signature. */
function readEmbellishments(tex: Processor, marks: Tokens): (Tokens | undefined)[] {
  const values = new Map<Token, Tokens>();
  for (;;) {
    const mark = marks.find((token) => !values.has(token) && comesNext(tex, token.text));
    if (!mark) return marks.map((token) => values.get(token));
    tex.next();
    values.set(mark, tex.argument());
  }
}

/** Applies an argument processor, such as the `\SplitList{;}` of `>{\SplitList{;}} m`. */
function processed(tex: Processor, processor: Tokens, value: Tokens): Tokens {
  return tex.within(processor, () => {
    const name = tex.nextNonSpace().text;
    if (name === 'TrimSpaces') return trimmed(value);
    if (name !== 'SplitList' && name !== 'SplitArgument') return value;
    const count = name === 'SplitArgument' ? Math.min(Number(tex.name()), 8) + 1 : undefined;
    const items = splitAt(value, tex.name()).map((item) => withoutOuterBraces(trimmed(item)));
    return Array.from({ length: count ?? items.length }, (_, index) =>
      inGroup(items[index] ?? [tex.cs('NoValue')]),
    ).flat();
  });
}

/** An optional argument that is missing is `\NoValue`. */
function readArguments(tex: Processor, signature: Tokens): Tokens[] {
  // Each type is followed by what belongs to it: `O{x} m` is `O`, `x` and `m`.
  const items = tex.argumentsIn(signature);
  const take = (): Tokens => items.shift() ?? [];
  const takeText = (): string => take()[0]?.text ?? '';
  const noValue = [tex.cs('NoValue')];
  const read = (type: string): Tokens[] => {
    if (type === '+' || type === '!') return read(takeText());
    if (type === '>') {
      const processor = take();
      return read(takeText()).map((value) => processed(tex, processor, value));
    }
    if (type === 's' || type === 't') {
      const mark = type === 's' ? '*' : takeText();
      return [[tex.cs(comesNext(tex, mark) && tex.skip(mark) ? 'BooleanTrue' : 'BooleanFalse')]];
    }
    if (type === 'e' || type === 'E') {
      const values = readEmbellishments(tex, take());
      const defaults = type === 'E' ? tex.argumentsIn(take()) : [];
      return values.map((value, index) => value ?? defaults[index] ?? noValue);
    }
    if (!/^[odr]$/i.test(type)) return [tex.argument()];
    const opening = /o/i.test(type) ? '[' : takeText();
    const closing = /o/i.test(type) ? ']' : takeText();
    const missing = /[ODR]/.test(type) ? take() : noValue;
    return [(comesNext(tex, opening) ? tex.optional(opening, closing) : undefined) ?? missing];
  };
  const values: Tokens[] = [];
  while (items.length > 0) values.push(...read(takeText()));
  return values;
}

/** The meaning that `\NewDocumentCommand` gives. `signature` is its list of arguments, such as `s O{x} m`. */
export function documentCommand(tex: Processor, signature: Tokens, body: Tokens): Command {
  const run = (): void => {
    tex.push(substitute(body, readArguments(tex, signature)));
  };
  return { kind: 'command', run, xparse: { signature, body } };
}

/** The code for an environment's end has the arguments too, and an argument of the type `b` is the environment's body. */
function defineEnvironment(tex: Processor, keepsOld: boolean): void {
  const name = tex.name();
  const signature = trimmed(tex.argument());
  const opening = toBody(tex.argument());
  const closing = toBody(tex.argument());
  if (keepsOld && tex.isDefined(name)) return;
  const takesBody = signature.at(-1)?.text === 'b';
  const run = (): void => {
    const values = readArguments(tex, takesBody ? signature.slice(0, -1) : signature);
    if (takesBody) {
      const ending = [tex.cs('end'), ...inGroup(tex.tokenize(name))];
      values.push(readBody(tex, name));
      tex.push(ending);
    }
    tex.define(`end${name}`, substitute(closing, values));
    tex.push(substitute(opening, values));
  };
  tex.assign(name, { kind: 'command', run });
}

/** The tokens up to the `\end` of an environment, which is passed over. */
function readBody(tex: Processor, name: string): Tokens {
  const body: Token[] = [];
  let depth = 0;
  for (let token = tex.next(); token !== END; token = tex.next()) {
    const isBoundary = token === tex.cs('begin') || token === tex.cs('end');
    const argument = isBoundary ? tex.argument() : undefined;
    if (argument && toSource(argument) === name) depth += token.text === 'begin' ? 1 : -1;
    if (depth < 0) break;
    body.push(token, ...(argument ? inGroup(argument) : []));
  }
  return body;
}

export function addXparse(tex: Processor): void {
  tex.command(
    'NewDocumentCommand RenewDocumentCommand ProvideDocumentCommand DeclareDocumentCommand NewExpandableDocumentCommand DeclareExpandableDocumentCommand',
    (name) => {
      const target = tex.target();
      const signature = tex.argument();
      const body = toBody(tex.argument());
      if (name.startsWith('Provide') && tex.isDefined(target.text)) return;
      tex.assign(target, documentCommand(tex, signature, body));
    },
  );
  tex.command(
    'NewDocumentEnvironment RenewDocumentEnvironment ProvideDocumentEnvironment DeclareDocumentEnvironment',
    (command) => {
      defineEnvironment(tex, command.startsWith('Provide'));
    },
  );
  tex.ignore('NoValue BooleanTrue BooleanFalse');
  const tests: Readonly<Record<string, (value: Tokens) => boolean>> = {
    IfNoValue: ([first]) => first === tex.cs('NoValue'),
    IfValue: ([first]) => first !== tex.cs('NoValue'),
    IfBoolean: ([first]) => first === tex.cs('BooleanTrue'),
    IfBlank: (value) => trimmed(value).length === 0,
  };
  for (const [test, holds] of Object.entries(tests)) {
    tex.expandable(`${test}TF ${test}T ${test}F`, (name) => {
      const isTrue = holds(tex.argument());
      const [yes, no] = ['T', 'F'].map((branch) => (name.slice(test.length).includes(branch) ? tex.argument() : []));
      tex.push((isTrue ? yes : no) ?? []);
    });
  }
  tex.expandable('ProcessList', () => {
    const items = tex.argumentsIn(tex.argument());
    const handler = tex.argument();
    tex.push(items.flatMap((item) => [...handler, ...inGroup(item)]));
  });
}
