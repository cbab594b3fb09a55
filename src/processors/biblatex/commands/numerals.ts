// What counts as a number or as a range of them: biblatex's manual, 4.6.2 and 4.6.4.
import { appendTo } from '../../../tex/processor/latex.js';
import { Category, fromString, toSource, type Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { lookUp } from './data.js';
import { plainOf } from './values.js';

/**
 * Each kind includes those before it: "12" is a `num`, "12–14" is `nums`, and `pages` also allows commands such as
 * `\pno`.
 */
const KINDS = ['num', 'nums', 'pages'] as const;
export type NumeralKind = (typeof KINDS)[number];

const NUMERAL = /[\divxlcdm ]/gi;
/**
 * Characters allowed in any range. biblatex allows them as commands, such as `\textendash`, but a field has the
 * characters.
 */
const ALWAYS_IN_RANGES = '\u00a0\u202f&–—‐‑‒';

export function isOfKind(session: Session, kind: NumeralKind, tokens: Tokens): boolean {
  const { tex } = session;
  const hooks = KINDS.slice(0, KINDS.indexOf(kind) + 1).flatMap(
    (narrower) => tex.bodyOf(`blx@hook@if${narrower}`) ?? [],
  );
  let text = '';
  const read = (): void => {
    tex.run(hooks);
    text = plainOf(tex, tokens);
  };
  if (hooks.length > 0) tex.grouped(read);
  else read();
  const allowed =
    session.textOf('blx@numchars') + (kind === 'num' ? '' : session.textOf('blx@rangechars') + ALWAYS_IN_RANGES);
  return text !== '' && Array.from(text.replace(NUMERAL, '')).every((sign) => allowed.includes(sign));
}

export function addNumerals(session: Session): void {
  const { tex } = session;
  const declareCharacters = (command: string, macro: string, usual: string): void => {
    tex.define(macro, tex.tokenize(usual));
    tex.command(command, () => {
      const kept = tex.skip('*') ? (tex.bodyOf(macro) ?? []) : [];
      const given = tex.argument().filter(({ category }) => category !== Category.command);
      tex.define(macro, [...kept, ...fromString(toSource(given))], true);
    });
  };
  declareCharacters('DeclareNumChars', 'blx@numchars', '.');
  declareCharacters('DeclareRangeChars', 'blx@rangechars', ',;-+/');
  declareCharacters('DeclarePrefChars', 'blx@prefchars', "'’-");
  const hookOf = (command: string): string =>
    `blx@hook@if${command.includes('Page') ? 'pages' : /Nums|Range/.test(command) ? 'nums' : 'num'}`;
  tex.command('NumCheckSetup NumcheckSetup NumsCheckSetup PagesCheckSetup', (command) => {
    appendTo(tex, tex.cs(hookOf(command)), tex.argument(), { isGlobal: true });
  });
  tex.command('DeclareRangeCommands DeclarePageCommands', (command) => {
    tex.skip('*');
    const emptied = tex
      .argument()
      .flatMap((token) => (token.category === Category.command ? [tex.cs('let'), token, tex.cs('@empty')] : []));
    appendTo(tex, tex.cs(hookOf(command)), emptied, { isGlobal: true });
  });
  const isInteger = (tokens: Tokens): boolean => /^\d+$/.test(plainOf(tex, tokens));
  const field = (): Tokens => lookUp(session, 'field', tex.name())?.body ?? [];
  tex.test('ifinteger ifiscomputable', () => isInteger(tex.argument()));
  tex.test('iffieldint iffieldiscomputable', () => isInteger(field()));
  // These commands serve digits other than 0 to 9, which are not supported in arithmetic.
  tex.test('hascomputableequivalent fieldhascomputableequivalent', () => {
    tex.argument();
    return false;
  });
  tex.command('getcomputableequivalent', () => {
    const digits = tex.expandAll(tex.argument());
    tex.define(tex.target().text, digits);
  });
  tex.ignore('blx@defcomputableequivalent', 'mm');
  for (const kind of KINDS) {
    tex.test(`if${kind.replace('num', 'numeral')}`, () => isOfKind(session, kind, tex.argument()));
    tex.test(`iffield${kind}`, () => isOfKind(session, kind, field()));
  }
}
