// The commands that print fields, lists and names: biblatex's manual, 4.4.1.
import { initialsOf, NAME_PARTS, type Name } from '../../../model/bib/name.js';
import { type RichText } from '../../../model/text/rich-text.js';
import { substitute } from '../../../tex/processor/token-cache.js';
import { onlyChoosesTerm } from '../../../references/fields.js';
import { numberOf } from '../../../tex/processor/numbers.js';
import { commandFor } from '../../../tex/processor/processor.js';
import {
  Category,
  DeferredMacro,
  fromString,
  macroOf,
  splitAt,
  trimmed,
  type Macro,
  type Tokens,
} from '../../../tex/processor/token.js';
import { tagging } from '../output/tagging.js';
import type { Session } from '../session.js';
import { datumOf, lookUp } from './data.js';
import { hashOf } from './entry-data.js';
import { formatFor } from './formats.js';
import { fieldCharacters, valueTokens } from './values.js';

const UNIQUENESS = ['none', 'initials', 'full'];
const DATE_PART = /(?:year|month|day|yeardivision)$/;

function apply({ tex }: Session, format: Macro, value: Tokens): void {
  tex.run(substitute(format.body, [value]));
}

/** `\blx@current` is the innermost of the field, the list and the names that are being printed. */
function setCurrent({ tex }: Session, macro: string, field: string): void {
  const name = macroOf(fromString(field));
  tex.assign(macro, name);
  tex.assign('blx@current', name);
}

export function printText(session: Session, formatName: string, print: Tokens | (() => void)): void {
  const format = formatName ? formatFor(session, 'ffd', formatName) : undefined;
  if (formatName && !format) {
    session.units.skip();
    return;
  }
  const content = typeof print === 'function' ? [commandFor(print)] : print;
  session.units.print(() => {
    if (format) apply(session, format, content);
    else session.tex.run(content);
  });
}

export function printField(session: Session, formatName: string, name: string): void {
  const value = lookUp(session, 'field', name);
  const format = value && formatFor(session, 'ffd', formatName, name);
  if (!value || !format) {
    session.units.skip();
    return;
  }
  session.units.print(() => {
    setCurrent(session, 'currentfield', name);
    const print = (): void => {
      apply(session, format, value.body);
    };
    if (session.is('indate') && DATE_PART.test(name)) print();
    else tagging(session, name, datumOf(session, 'field', name)?.source, false, print);
  });
}

const PART_MACROS = NAME_PARTS.map((part) => ({ part, whole: `namepart${part}`, initials: `namepart${part}i` }));
const NAME_OPTIONS = ['useprefix', 'giveninits'] as const;
const EMPTY = macroOf([]);

function partTokens(session: Session, part: RichText, field: string): Tokens {
  const tokens = valueTokens(session, part, field);
  let depth = 0;
  return tokens.map((token, index) => {
    depth += token.category === Category.beginGroup ? 1 : token.category === Category.endGroup ? -1 : 0;
    if (depth !== 0 || token.category !== Category.space) return token;
    return session.tex.cs(tokens[index - 1]?.text === '.' ? 'bibnamedelimi' : 'bibnamedelima');
  });
}

function initialTokens({ tex }: Session, initials: string, field: string): Tokens {
  return initials.split(/(\.-|\. ?)/).flatMap((piece): Tokens => {
    if (piece === '.-') return [tex.cs('bibinithyphendelim')];
    return piece.startsWith('.')
      ? ['bibinitperiod', 'bibinitdelim'].slice(0, piece.length).map((macro) => tex.cs(macro))
      : fieldCharacters(piece, field);
  });
}

function defineParts(session: Session, name: Name, field: string): void {
  const { tex } = session;
  for (const { part, whole, initials } of PART_MACROS) {
    const isMissing = !name[part] && !name.initials?.[part];
    tex.assign(whole, isMissing ? EMPTY : new DeferredMacro(() => partTokens(session, name[part] ?? [], field)));
    tex.assign(
      initials,
      isMissing ? EMPTY : new DeferredMacro(() => initialTokens(session, initialsOf(name, part), field)),
    );
  }
  for (const part of session.declared.otherNameParts) {
    const given = name.otherParts?.get(part);
    tex.define(`namepart${part}`, given ? partTokens(session, given, field) : []);
    tex.define(`namepart${part}i`, given ? initialTokens(session, initialsOf({ given }, 'given'), field) : []);
  }
  tex.assign('abx@field@hash', new DeferredMacro(() => fromString(hashOf(session.declared.nameIdentity(name)))));
}

/** Defines what a style may use for the parts that it adds to names. */
export function addNameParts(session: Session, parts: readonly string[]): void {
  const { tex } = session;
  session.declared.otherNameParts = parts.filter((part) => !NAME_PARTS.some((standard) => standard === part));
  for (const part of session.declared.otherNameParts) {
    tex.assign(`mkbibname${part}`, tex.scope.meaningOf('@firstofone'));
    tex.test(`if${part}inits`, () => session.is(`${part}inits`));
  }
}

/** Prints a name under its options, such as `useprefix=true`, and then restores the list's. */
function withOptionsOf(session: Session, { options }: Name, print: () => void): void {
  const given = NAME_OPTIONS.filter((option) => options?.[option] !== undefined);
  const wereOn = given.filter((option) => session.is(option));
  for (const option of given) session.set(option, options?.[option] === true);
  print();
  for (const option of given) session.set(option, wereOn.includes(option));
}

function printItems(
  session: Session,
  kind: 'name' | 'list',
  formatName: string,
  range: Tokens | undefined,
  field: string,
): void {
  const { tex } = session;
  const datum = datumOf(session, kind, field);
  const wrapper = datum && formatFor(session, kind === 'name' ? 'nwd' : 'lwd', formatName, field);
  const format = datum && formatFor(session, kind === 'name' ? 'nfd' : 'lfd', formatName, field);
  if ((datum?.kind !== 'name' && datum?.kind !== 'list') || !wrapper || !format) {
    session.units.skip();
    return;
  }
  const items: readonly (Name | RichText)[] = datum.kind === 'name' ? datum.value.names : datum.value.items;
  const source = datum.source ?? field;
  const isLabel = source === session.printing.entry?.labels?.nameSource;
  session.units.print(() => {
    session.setCount('listtotal', items.length);
    if (kind === 'name' && !isLabel) session.setCount('uniquelist', 0);
    const [first, last] = splitAt(range ?? [], '-').map((bound) =>
      trimmed(bound).length > 0 ? numberOf(tex, bound) : undefined,
    );
    const [most, least] =
      kind === 'name'
        ? [session.count('maxnames'), Math.max(session.count('minnames'), session.count('uniquelist'))]
        : [session.count('maxitems'), session.count('minitems')];
    const shown = Math.min(items.length, Math.max(1, last ?? (items.length > most ? least : items.length)));
    session.setCount('liststart', Math.max(1, first ?? 1));
    session.setCount('liststop', session.is('pluralothers') && items.length - shown === 1 ? items.length : shown);
    session.setCount('listcount', 1);
    session.set('more', datum.value.more);
    setCurrent(session, `current${kind}`, field);
    const printAll = (): void => {
      for (let place = session.count('liststart'); place <= session.count('liststop'); place++) {
        const item = items[place - 1] ?? [];
        session.setCount('listcount', place);
        if (isName(item)) {
          defineParts(session, item, source);
          const uniqueness = isLabel ? session.printing.entry?.labels?.uniqueNames?.[place - 1] : undefined;
          session.setCount('uniquename', Math.max(0, UNIQUENESS.indexOf(uniqueness ?? '')));
          withOptionsOf(session, item, () => {
            apply(session, format, []);
          });
        } else apply(session, format, valueTokens(session, item, source));
      }
    };
    apply(session, wrapper, [
      commandFor(() => {
        if (onlyChoosesTerm(source, formatName)) printAll();
        // The format for languages has words around them, as in "[in Latin]".
        else tagging(session, source, source, source !== 'language', printAll);
      }),
    ]);
  });
}

function isName(item: Name | RichText): item is Name {
  return !Array.isArray(item);
}

export function addPrinting(session: Session): void {
  const { tex } = session;
  const format = (): string => tex.textOf(tex.optional() ?? []);
  tex.command('printfield', () => {
    printField(session, format(), tex.name());
  });
  tex.command('printtext', () => {
    const name = format();
    const content = tex.argument();
    if (content.every(({ category }) => category === Category.space)) session.units.skip();
    else printText(session, name, content);
  });
  tex.command('printnames printlist', (name) => {
    printItems(session, name === 'printnames' ? 'name' : 'list', format(), tex.optional(), tex.name());
  });
  tex.test(
    'ifmorenames ifmoreitems',
    () => session.is('more') || session.count('listtotal') > session.count('liststop'),
  );
  tex.test('ifandothers', () => {
    const name = tex.name();
    const datum = datumOf(session, 'name', name) ?? datumOf(session, 'list', name);
    return (datum?.kind === 'name' || datum?.kind === 'list') && datum.value.more;
  });
  tex.command('printfile', () => {
    tex.skipArguments('om');
    session.units.skip();
  });
  tex.ignore('indexfield', 'om');
  tex.ignore('indexnames indexlist', 'oom');
}
