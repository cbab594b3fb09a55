// TeX's and e-TeX's conditionals: The TeXbook, chapter 20.
import { readComparison, readLength, readNumber } from './numbers.js';
import type { Processor } from './processor.js';
import {
  areSame,
  areSameLists,
  Category,
  END,
  hasMeaning,
  macroOf,
  type Expandable,
  type Meaning,
  type Token,
} from './token.js';

/** The test of `\ifx`: the same character and category, the same primitive, or macros with the same parameters and text. */
export function areSameMeanings(a: Meaning | undefined, b: Meaning | undefined): boolean {
  if (a?.kind === 'character' && b?.kind === 'character') return areSame(a.token, b.token);
  if (a === b || a?.kind !== 'macro' || b?.kind !== 'macro') return a === b;
  const areAlike = a.delimiters.length === b.delimiters.length && Boolean(a.isProtected) === Boolean(b.isProtected);
  return (
    areAlike &&
    areSameLists(a.body, b.body) &&
    a.delimiters.every((delimiter, index) => areSameLists(delimiter, b.delimiters[index] ?? []))
  );
}

export function meaningOf(token: Token): Meaning | undefined {
  return hasMeaning(token) ? token.meaning : { kind: 'character', token };
}

/** The characters that the input expands to, up to `\endcsname`. */
export function readName(tex: Processor): string {
  let name = '';
  const end = tex.cs('endcsname');
  for (let token = tex.nextExpanded(); token !== END && token !== end; token = tex.nextExpanded())
    if (token.category !== Category.command) name += token.text;
  return name;
}

/** Defines `\ifname`, `\nametrue` and `\namefalse`. */
export function defineSwitch(tex: Processor, name: string, isOn = false): void {
  tex.assign(`if${name}`, tex.scope.meaningOf(isOn ? 'iftrue' : 'iffalse'));
  for (const value of ['true', 'false'])
    tex.assign(name + value, macroOf([tex.cs('let'), tex.cs(`if${name}`), tex.cs(`if${value}`)]));
}

export function addConditionals(tex: Processor): void {
  const open = tex.openConditionals;
  const tests = new Map<Meaning | undefined, () => boolean>();

  /** Skips tokens unexpanded, and nested conditionals whole, up to an `\else`, `\or` or `\fi`. Says which it is. */
  const skip = (): Expandable['role'] => {
    for (let depth = 0, token = tex.next(); token !== END; token = tex.next()) {
      const role = token.meaning?.kind === 'expandable' ? token.meaning.role : undefined;
      if (role === 'if') depth++;
      else if (role && depth === 0) return role;
      else if (role === 'fi') depth--;
    }
    tex.listener.incompleteConditional?.();
    return 'fi';
  };
  /** Skips to the branch whose number `read` gives, as `\ifcase` does. A true test is branch 0, and a false one -1: `\else`. */
  const choose = (read: () => number): void => {
    const level = open.push(true) - 1;
    let branch: number;
    try {
      branch = read();
    } finally {
      // A file may go on after an error, and its next `\fi` must not wait for this test.
      open[level] = false;
    }
    while (branch !== 0) {
      const role = skip();
      if (role === 'fi') open.pop();
      if (open.length <= level || (role === 'else' && open.length === level + 1)) return;
      if (role === 'or') branch--;
    }
  };
  const conditional = (names: string, holds: () => boolean): void => {
    for (const name of names.split(' ')) {
      tex.expandable(
        name,
        () => {
          choose(() => (holds() ? 0 : -1));
        },
        'if',
      );
      tests.set(tex.scope.meaningOf(name), holds);
    }
  };
  /** For `\if` and `\ifcat`, all unexpandable control sequences are alike, unless one was `\let` to a character. */
  const characterOf = (): Token | undefined => {
    const token = tex.nextExpanded();
    if (token.meaning?.kind === 'character') return token.meaning.token;
    return token.category === Category.command ? undefined : token;
  };

  conditional('iftrue ifhmode', () => true);
  conditional('iffalse ifvmode ifinner', () => false);
  conditional('ifmmode', () => tex.isInMath());
  conditional('if', () => characterOf()?.text === characterOf()?.text);
  conditional('ifcat', () => characterOf()?.category === characterOf()?.category);
  conditional('ifx', () => areSameMeanings(meaningOf(tex.next()), meaningOf(tex.next())));
  conditional('ifnum', () => readComparison(tex, readNumber));
  conditional('ifdim', () => readComparison(tex, readLength));
  conditional('ifodd', () => readNumber(tex) % 2 !== 0);
  conditional('ifdefined', () => meaningOf(tex.next()) !== undefined);
  conditional('ifcsname', () => tex.scope.meaningOf(readName(tex)) !== undefined);
  // No box is ever filled, and no stream is ever open.
  conditional('ifvoid ifeof', () => {
    readNumber(tex);
    return true;
  });
  tex.expandable(
    'ifcase',
    () => {
      choose(() => readNumber(tex));
    },
    'if',
  );
  tex.expandable('unless', () => {
    const holds = tests.get(tex.next().meaning);
    choose(() => (holds?.() ? -1 : 0));
  });
  for (const role of ['else', 'or', 'fi'] as const) {
    tex.expandable(
      role,
      () => {
        // In `\ifnum1=1\else`, the `\else` is met while the number is being read. TeX inserts a `\relax` to end the number.
        if (open.at(-1)) tex.push([tex.cs('relax'), tex.cs(role)]);
        else if (open.pop() !== undefined && role !== 'fi') while (skip() !== 'fi');
      },
      role,
    );
  }
  tex.command('newif', () => {
    defineSwitch(tex, tex.next().text.slice(2));
  });
}
