// The commands of a `thebibliography` that no definition replaces, since those of packages need a typesetter.
import { commandTable, type Typesetter } from '../../tex/rich-text/typesetter.js';
import { COMMANDS, ignore } from '../../tex/rich-text/commands.js';

const REPEATED_NAMES = '———';

const as = (name: string): Typesetter => COMMANDS.get(name) ?? ignore(0);

/** A rule with some width is the dash for repeated names, and any other is a strut. */
const rule: Typesetter = ({ cursor }) => {
  cursor.optional();
  const sizes = [cursor.argument(), cursor.argument()];
  return sizes.some((size) => /^\s*(?:[0.]+\s*[a-z]|\\z@)/.test(size)) ? [] : REPEATED_NAMES;
};

const primitiveRule: Typesetter = ({ cursor }) => {
  const start = cursor.index;
  while (cursor.take(/\s*(?:width|height|depth)/y)) cursor.skipDimension();
  return /width\s*0+(?:pt|em)/.test(cursor.source.slice(start, cursor.index)) ? [] : REPEATED_NAMES;
};

/** An empty box with a line under it is that dash too. */
const underline: Typesetter = (context) => {
  const isBlank = context.cursor.take(
    /\{\\(?:hspace\*?\s*\{[^{}]*\}|hskip[^{}]*|(?:make|h)box[^{}]*\{(?:\\hfill?)?\})\}/y,
  );
  return isBlank ? REPEATED_NAMES : context.argument();
};

const box: Typesetter = (context) => {
  while (context.cursor.optional() !== undefined);
  return context.argument();
};

export const THEBIBLIOGRAPHY_COMMANDS: ReadonlyMap<string, Typesetter> = commandTable([
  ['cite Cite citeNP shortcite citenum onlinecite', as('cite')],
  ['citealp citealt', as('citealp')],
  ['citep', as('citep')],
  ['citet citeasnoun citeA citeN citeonline shortciteA shortciteN', as('citet')],
  ['citeauthor', as('citeauthor')],
  ['citeyear citeyearNP', as('citeyear')],
  ['hrulefill', () => REPEATED_NAMES],
  ['rule', rule],
  ['vrule hrule', primitiveRule],
  ['underline underbar', underline],
  ['makebox', box],
  ['cyrdash', () => '—'],
]);
