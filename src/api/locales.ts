import { LOCALES } from '../../styles/index.js';
import { cslTerms, localeTag } from '../processors/csl/locales.js';
import { extendLocale, type ExtendedLocale, type LocaleDefinition } from '../processors/native/locale/definition.js';
import type { Locale } from '../processors/native/locale/locale.js';
import { upperFirst } from '../model/text/case.js';
import { languageTag, primaryLanguage } from '../model/text/languages.js';
import { attempt } from '../support/attempt.js';
import { BibtagError } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { memoised } from '../support/memoised.js';

export const DEFAULT_LANGUAGE = 'en-US';
export const LANGUAGES: readonly string[] = [...LOCALES.keys()];

/** The tags of the built-in languages. */
export function listLanguages(): string[] {
  return [...LANGUAGES];
}

function findLocale(lang: string): Locale | undefined {
  const tag = languageTag(lang) ?? '';
  const isOfLanguage = (known: string): boolean => primaryLanguage(known) === primaryLanguage(tag);
  return LOCALES.get(tag) ?? LOCALES.get(LANGUAGES.find(isOfLanguage) ?? '');
}

export function hasLocale(lang: string | undefined): lang is string {
  return findLocale(lang ?? '') !== undefined;
}

/** A regional tag is kept for the document, and served by the locale of its language. */
export function builtInLocale(lang: string): Locale {
  const locale = findLocale(lang);
  if (!locale)
    throw new BibtagError(
      'usage',
      `the language "${lang}" is not supported; choose from ${LANGUAGES.join(', ')}, or give a locale`,
    );
  const tag = languageTag(lang) ?? locale.tag;
  return locale.tag === tag ? locale : { ...locale, tag };
}

function canonicalTag(tag: unknown): string {
  const canonical = typeof tag === 'string' && attempt(() => new Intl.Locale(tag).toString());
  if (canonical) return canonical;
  throw new BibtagError('usage', 'a locale needs the tag of its language, such as tag: "sv"');
}

const compiled = new WeakMap<LocaleDefinition, ExtendedLocale>();

export function compileLocale(definition: LocaleDefinition, depth = 0): ExtendedLocale {
  const known = compiled.get(definition);
  if (known) return known;
  if (depth > LIMITS.nesting) throw new BibtagError('usage', 'the locale extends itself');
  const tag = canonicalTag(definition.tag);
  const { extends: base = hasLocale(tag) ? tag : undefined } = definition;
  if (base === undefined)
    throw new BibtagError(
      'usage',
      `no built-in locale is for "${tag}"; name one to take missing words from, as in extends: "en-GB"`,
    );
  const extended = typeof base === 'string' ? builtInLocale(base) : compileLocale(base, depth + 1);
  const locale = extendLocale(extended, { ...definition, tag });
  compiled.set(definition, locale);
  return locale;
}

const fromCsl = memoised((cslTag) => {
  const english = builtInLocale('en-GB');
  const terms = cslTerms(cslTag)
    .filter(({ key, long }) => long && key in english.terms)
    .map(({ key, long, short }) => [key, key === 'references' ? upperFirst(long) : `${long}|${short}`] as const);
  return compileLocale({ tag: cslTag, extends: 'en-GB', terms: Object.fromEntries(terms) });
});

/** The few words that bibtag adds to a CSL style's, such as the heading, in a language that only CSL has. */
export function cslLocale(tag: string): Locale | undefined {
  const cslTag = localeTag(tag);
  return cslTag === undefined ? undefined : { ...fromCsl(cslTag), tag };
}

/** The options for a document's language. One that is not built in keeps its tag, and gets English words. */
export function languageOptions(tag: string): { readonly lang?: string; readonly locale?: LocaleDefinition } {
  return hasLocale(tag) ? { lang: tag } : { locale: { tag, extends: 'en-US' } };
}
