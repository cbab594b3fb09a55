// Prints the words of a language. An abbreviation gets its long form as its expansion. biblatex's manual, 4.8.
import { languageTag, primaryLanguage } from '../../../model/text/languages.js';
import { onlyChoosesTerm } from '../../../references/fields.js';
import { areSameLists, inGroup, type Tokens } from '../../../tex/processor/token.js';
import { spelledOut } from '../output/abbreviations.js';
import type { Piece } from '../../../references/pieces.js';
import type { Session } from '../session.js';
import { fieldText } from './data.js';
import type { BibString } from './languages.js';
import { startsSentence } from './punctuation.js';
import { asValue, fieldOf, plainOf } from './values.js';

interface StringFormat {
  readonly form?: 'long' | 'short';
  /** By default, a capital at the start of a sentence. */
  readonly change?: 'MakeCapital' | 'MakeUppercase' | 'MakeLowercase' | '@firstofone';
  readonly wrapper?: Tokens;
  readonly language?: string;
}

/** Abbreviations that biblatex's files do not spell out, each with the key of the built-in term that does. */
const SPELLED_OUT = new Map(Object.entries({ 'et al.': 'andothers', 'n.d.': 'nodate', 'ibid.': 'ibidem' }));

const joined = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');
const collapsed = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The text that some tokens would print, with terms in their long form. Nothing is added to the output. */
export function printedBy(session: Session, tokens: Tokens, { keepsSpaces = false } = {}): string {
  const { output, tex, printing } = session;
  const wasActive = printing.isActive;
  printing.isActive = true;
  const pieces = output.aside(() => {
    tex.grouped(() => {
      session.set('separating', true);
      session.set('spelledout', true);
      tex.run(tokens);
    });
  });
  printing.isActive = wasActive;
  return keepsSpaces ? joined(pieces) : collapsed(joined(pieces));
}

function expansionOf(session: Session, key: string, { long, short }: BibString, text: string): string | undefined {
  if (!text.includes('.') && areSameLists(long, short)) return undefined;
  const full = printedBy(session, long);
  if (!text.includes('.')) return text && full.length > text.length ? full : undefined;
  if (full && full.toLowerCase() !== text.toLowerCase() && !full.includes('.')) return full;
  const builtIn = session.printing.list?.strings.get(SPELLED_OUT.get(text.toLowerCase()) ?? key)?.long;
  const best = builtIn && !builtIn.includes('.') ? builtIn : full;
  const inWords = spelledOut(best || text, key, session.printing.list?.strings);
  return inWords.toLowerCase() !== text.toLowerCase() ? inWords : undefined;
}

/** The tag of the language that words are printed in, unless that is the list's. */
function foreignTag(session: Session, language = session.textOf('blx@languagename')): string | undefined {
  const tag = language === session.languages.main ? undefined : languageTag(language);
  return tag && primaryLanguage(tag) !== primaryLanguage(session.printing.list?.strings.locale.tag ?? tag)
    ? tag
    : undefined;
}

/**
 * Whether terms are abbreviated. A style may override the option by setting `\abx@str` to `abx@sstr` (short) or
 * `abx@lstr` (long).
 */
function abbreviates(session: Session): boolean {
  const form = session.textOf('abx@str');
  return form === 'abx@sstr' || (form !== 'abx@lstr' && session.is('abbreviate'));
}

export function printString(
  session: Session,
  key: string,
  { form, change, wrapper = [], language }: StringFormat = {},
): void {
  const { tex, output } = session;
  const found = session.languages.string(key, language);
  if (!found) {
    session.warn(`there is no term "${key}", so its name is printed; define it with \\DefineBibliographyStrings`);
    session.units.print(() => {
      output.text(key);
    });
    session.units.skip();
    return;
  }
  const isInString = session.is('instring');
  session.units.print(() => {
    const isLong =
      session.printing.list?.spellsOut === true ||
      session.is('spelledout') ||
      (form ? form === 'long' : !abbreviates(session));
    const casing = change ?? (startsSentence(session) && !session.is('fixedcase') ? 'MakeCapital' : '@firstofone');
    const start = output.mark();
    const depth = output.path.length;
    session.set('instring', true);
    if (casing !== 'MakeCapital') session.set('fixedcase', true);
    tex.run([...wrapper, ...inGroup([tex.cs(casing), ...inGroup(isLong ? found.long : found.short)])]);
    const pieces = output.pieces.slice(start, output.mark());
    if (isInString) return;
    const expansion = expansionOf(session, key, found, collapsed(joined(pieces)));
    const lang = foreignTag(session, language);
    const head = { kind: 'span', ...(expansion && { expansion }), ...(lang && { lang }) } as const;
    if (expansion ?? lang) for (const piece of pieces) piece.path = piece.path.toSpliced(depth, 0, head);
  });
}

export function addStrings(session: Session): void {
  const { tex, languages } = session;
  const changes = {
    '': undefined,
    cp: 'MakeCapital',
    uc: 'MakeUppercase',
    lc: 'MakeLowercase',
    ncp: '@firstofone',
  } as const;
  for (const form of [undefined, 'long', 'short'] as const) {
    const letter = form?.charAt(0) ?? '';
    for (const [code, change] of Object.entries(changes)) {
      tex.command(`bib${code}${letter}string mainlangbib${code}${letter}string`, (name) => {
        const wrapper = tex.optional();
        const tokens = tex.expandAll(tex.argument());
        const language = name.startsWith('main') ? languages.main : undefined;
        const key = plainOf(tex, tokens);
        const field = fieldOf(tokens);
        asValue(session, field && onlyChoosesTerm(field, key) ? undefined : field, () => {
          printString(session, key, { form, change, wrapper, language });
        });
      });
    }
    tex.expandable(`bibx${letter}string`, () => {
      tex.push(languages.string(tex.name())?.[form ?? (abbreviates(session) ? 'short' : 'long')] ?? []);
    });
  }
  tex.test('ifbibstring ifbibxstring', () => languages.string(tex.name()) !== undefined);
  tex.test('iffieldbibstring', () => languages.string(fieldText(session, tex.name()) ?? '') !== undefined);
  tex.test(
    'iffieldplusstringbibstring',
    () => languages.string((fieldText(session, tex.name()) ?? '\0') + tex.name()) !== undefined,
  );
}
