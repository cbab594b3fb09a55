// The small packages that styles are written with: ifthen, xstring, and the patching of etoolbox and xpatch.
import { evaluate } from './boolean-expressions.js';
import { isSwitchedOn } from './etoolbox.js';
import { runPrelude } from './latex.js';
import { numberOf, readComparison, readLength, readNumber } from './numbers.js';
import type { Processor } from './processor.js';
import { Variable } from './scope.js';
import {
  areSame,
  BEGIN_GROUP,
  Category,
  END,
  fromString,
  inGroup,
  macroOf,
  toBody,
  toSource,
  type Token,
  type Tokens,
} from './token.js';

/** Reads the `{search}{replace}` of `\patchcmd`, or the `{code}` of `\apptocmd` or `\pretocmd`. Says whether `target` was changed. */
export function patch(tex: Processor, target: Token, action: string): boolean {
  const { meaning } = target;
  const search = action.includes('patch') ? toBody(tex.argument()) : undefined;
  const text = toBody(tex.argument());
  if (target.isFixed || !meaning) return false;
  if (meaning.kind !== 'macro') return !search && wrap(tex, target, action, text);
  const { body } = meaning;
  const at = search
    ? body.findIndex((_, start) => search.every((token, index) => areSame(token, body[start + index])))
    : action.includes('pre')
      ? 0
      : body.length;
  if (at < 0) return false;
  const patched = body.toSpliced(at, search?.length ?? 0, ...text);
  tex.assign(target, macroOf(patched, meaning.isProtected, meaning.delimiters, meaning.defaultArgument));
  return true;
}

/** A command that is written in TypeScript has no text to patch. Code can be put before it; after it, the code would be taken for its argument. */
function wrap(tex: Processor, target: Token, action: string, text: Tokens): boolean {
  if (!action.includes('pre')) return false;
  const original = tex.cs(`${target.text} before ${toSource(text)}`);
  tex.assign(original, target.meaning);
  tex.assign(target, macroOf([...text, original], true));
  return true;
}

/** Evaluates an operand of `\ifthenelse`. biblatex's tests may stand there without their branches, as in `\iffieldundef{note}\AND…`. */
function ifthenOperand(tex: Processor, word: string, token: Token): boolean {
  if (word === 'equal') return tex.name() === tex.name();
  if (word === 'boolean') return isSwitchedOn(tex, tex.name());
  if (word === 'isodd') return numberOf(tex, tex.argument()) % 2 !== 0;
  if (word === 'isundefined') return !tex.target().meaning;
  if (word === 'lengthtest') return tex.within(tex.argument(), () => readComparison(tex, readLength));
  if (token.category !== Category.command || !word.startsWith('if')) {
    tex.back(token);
    return readComparison(tex, readNumber);
  }
  const test = [token];
  let next = tex.nextNonSpace();
  while (next === BEGIN_GROUP || (next.category === Category.command && !/^(?:and|or|\)|par)$/i.test(next.text))) {
    test.push(...(next === BEGIN_GROUP ? inGroup(tex.restOfGroup()) : [next]));
    next = tex.nextNonSpace();
  }
  tex.back(next);
  return tex.holds(test);
}

function addXstring(tex: Processor): void {
  const expansion = new Variable(tex.scope, 'fullexpandarg');
  tex.command('fullexpandarg expandarg noexpandarg normalexpandarg', (name) => {
    expansion.set(name);
  });
  const tokens = (): Tokens => {
    const given = tex.argument();
    if (expansion.value === 'fullexpandarg') return tex.expandAll(given);
    return expansion.value === 'expandarg'
      ? [...(tex.bodyOf(given[0]) ?? given.slice(0, 1)), ...given.slice(1)]
      : given;
  };
  const text = (): string => {
    tex.skip('*');
    tex.optional();
    return toSource(tokens());
  };
  const tests: Readonly<Record<string, (whole: string, part: string) => boolean>> = {
    IfSubStr: (whole, part) => part !== '' && whole.includes(part),
    IfBeginWith: (whole, part) => part !== '' && whole.startsWith(part),
    IfEndWith: (whole, part) => part !== '' && whole.endsWith(part),
    IfStrEq: (a, b) => a === b,
    IfEq: (a, b) => a === b || (a !== '' && b !== '' && Number(a) === Number(b)),
  };
  for (const [name, holds] of Object.entries(tests)) tex.test(name, () => holds(text(), toSource(tokens())), false);
  tex.test('IfInteger', () => /^[-+]?\d+$/.test(text()), false);
  tex.test('IfDecimal', () => /^[-+]?\d*[.,]?\d+$/.test(text()), false);
  tex.command('IfStrEqCase IfEqCase', () => {
    const value = text();
    const cases = tex.argument();
    const otherwise = tex.optional() ?? [];
    const chosen = tex.within(cases, () => {
      for (let left = cases.length; left > 0; left--)
        if (tex.name() === value) return tex.argument();
        else tex.argument();
      return undefined;
    });
    tex.push(chosen ?? otherwise);
  });

  const number = (): number => numberOf(tex, tex.argument());
  const places = (whole: Tokens, part: Tokens): number[] => {
    const isAt = (start: number): boolean => part.every(({ text }, index) => text === whole[start + index]?.text);
    const found: number[] = [];
    // Occurrences do not overlap, so "aa" stands once in "aaa".
    for (let at = 0; part.length > 0 && at < whole.length; at += isAt(at) ? part.length : 1)
      if (isAt(at)) found.push(at);
    return found;
  };
  const functions: Readonly<Record<string, (whole: Tokens, nth: number | undefined) => Tokens>> = {
    StrLen: (whole) => fromString(String(whole.length)),
    StrLeft: (whole) => whole.slice(0, Math.max(0, number())),
    StrRight: (whole) => whole.slice(Math.max(0, whole.length - number())),
    StrGobbleLeft: (whole) => whole.slice(Math.max(0, number())),
    StrGobbleRight: (whole) => whole.slice(0, Math.max(0, whole.length - number())),
    StrChar: (whole) => whole.slice(Math.max(0, number() - 1)).slice(0, 1),
    StrMid: (whole) => whole.slice(Math.max(0, number() - 1), number()),
    StrCount: (whole) => fromString(String(places(whole, tokens()).length)),
    StrPosition: (whole, nth = 1) => fromString(String((places(whole, tokens())[nth - 1] ?? -1) + 1)),
    StrCompare: (whole) => {
      const other = tokens();
      const at = [...whole, END].findIndex((token, index) => token.text !== (other[index] ?? END).text);
      return fromString(String(at + 1));
    },
    StrBefore: (whole, nth = 1) => whole.slice(0, places(whole, tokens())[nth - 1] ?? 0),
    StrBehind: (whole, nth = 1) => {
      const part = tokens();
      return whole.slice((places(whole, part)[nth - 1] ?? whole.length) + part.length);
    },
    StrDel: (whole, nth) => replaced(whole, tokens(), [], nth),
    StrSubstitute: (whole, nth) => replaced(whole, tokens(), tokens(), nth),
  };
  const replaced = (whole: Tokens, part: Tokens, by: Tokens, most: number | undefined): Tokens =>
    places(whole, part)
      .slice(0, most || undefined)
      .reduceRight((result, at) => result.toSpliced(at, part.length, ...by), whole);
  for (const [name, apply] of Object.entries(functions)) {
    tex.command(name, () => {
      const nth = tex.optional();
      const result = apply(tokens(), nth && numberOf(tex, nth));
      const [target] = tex.optional() ?? [];
      if (target) tex.assign(target, macroOf(result));
      else tex.push(result);
    });
  }
  tex.ignore('exploregroups noexploregroups saveexpandmode restoreexpandmode');
}

export function addPackages(tex: Processor): void {
  tex.test(
    'patchcmd apptocmd pretocmd xpatchcmd xapptocmd xpretocmd',
    (name) => {
      tex.optional();
      const target = tex.target();
      const isPatched = patch(tex, target, name);
      if (!isPatched) tex.listener.failedPatch?.(target);
      return isPatched;
    },
    false,
  );
  const condition = (): boolean => evaluate(tex, ({ text }) => text === ')', ifthenOperand.bind(undefined, tex));
  tex.test('ifthenelse', () => tex.within(tex.argument(), condition), false);
  runPrelude(tex, String.raw`\def\whiledo#1#2{\ifthenelse{#1}{#2\whiledo{#1}{#2}}{}}`);
  tex.test('Ifstr ifstr', () => tex.name() === tex.name(), false);
  addXstring(tex);
}
