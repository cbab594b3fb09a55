import { primaryLanguage } from '../../../model/text/languages.js';
import { checkInnerNames, checkNames } from '../../../support/checks.js';
import { BibtagError } from '../../../support/diagnostics.js';
import type { DatePatterns, Locale, Terms, Typography } from './locale.js';

/** A language of your own, or changes to one. A pattern may stand for a function, so that JSON can hold it. */
export interface LocaleDefinition extends Partial<
  Omit<Locale, 'typography' | 'dates' | 'roleWords' | 'ordinal' | 'fromLanguage' | 'rolePhrase'>
> {
  readonly tag: string;
  /** The tag of a built-in locale, or a definition. What is not given here comes from there. By default the language of `tag`. */
  readonly extends?: string | LocaleDefinition;
  readonly typography?: Partial<Typography>;
  readonly dates?: Partial<DatePatterns>;
  readonly roleWords?: Partial<Locale['roleWords']>;
  /** Such as "{number}.". */
  readonly ordinal?: Locale['ordinal'] | string;
  /** Such as "from the {language}". */
  readonly fromLanguage?: Locale['fromLanguage'] | string;
  /** Such as "{roles} by". */
  readonly rolePhrase?: Locale['rolePhrase'] | string;
}

/** A locale, with what a user has changed in the built-in one that it comes from. Those changes beat a style's own words. */
export interface ExtendedLocale extends Locale {
  readonly base?: Locale;
  readonly ownTerms?: Terms;
  readonly ownDates?: Partial<DatePatterns>;
}

/** Gives a definition its type, for an editor's sake. */
export function defineLocale(definition: LocaleDefinition): LocaleDefinition {
  return definition;
}

const PARTS = {
  typography: 'quotes innerQuotes marksInsideQuotes spacesMarks serialComma rangeDash',
  dates: 'full monthYear monthDay dayYear dayAlone numeric numericMonthYear day',
  roleWords: 'editor translator compiler commentator annotator introduction foreword afterword',
} as const;
const KEYS = `tag extends terms ordinal fromLanguage rolePhrase elide and ${Object.keys(PARTS).join(' ')}`.split(' ');

function check(definition: LocaleDefinition): void {
  checkNames('a locale has no property', Object.keys(definition), KEYS);
  checkInnerNames('a locale', definition, PARTS);
  const [key] = Object.entries<unknown>(definition.terms ?? {}).find(([, term]) => typeof term !== 'string') ?? [];
  if (key) throw new BibtagError('usage', `the term "${key}" must be a text, such as "volume|vol."`);
}

export function extendLocale(base: ExtendedLocale, definition: LocaleDefinition): ExtendedLocale {
  check(definition);
  const { ordinal = base.ordinal, fromLanguage = base.fromLanguage, rolePhrase = base.rolePhrase } = definition;
  const isSameLanguage = primaryLanguage(definition.tag) === primaryLanguage(base.tag);
  return {
    tag: definition.tag,
    typography: { ...base.typography, ...definition.typography },
    dates: { ...base.dates, ...definition.dates },
    terms: { ...base.terms, ...definition.terms },
    roleWords: { ...base.roleWords, ...definition.roleWords },
    ordinal: typeof ordinal === 'string' ? (number): string => ordinal.replace('{number}', String(number)) : ordinal,
    fromLanguage:
      typeof fromLanguage === 'string'
        ? (name): string => fromLanguage.replace('{language}', () => name)
        : fromLanguage,
    rolePhrase:
      typeof rolePhrase === 'string'
        ? (words, _, list): string => rolePhrase.replace('{roles}', () => list(words))
        : rolePhrase,
    elide: definition.elide ?? (isSameLanguage ? base.elide : undefined),
    and: definition.and ?? (isSameLanguage ? base.and : undefined),
    base: base.base ?? base,
    ownTerms: { ...base.ownTerms, ...definition.terms },
    ownDates: { ...base.ownDates, ...definition.dates },
  };
}
