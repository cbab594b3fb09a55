import { BibStrings } from '../processors/native/locale/bib-strings.js';
import type { Locale } from '../processors/native/locale/locale.js';
import type { StyleProcessor } from '../processors/processor.js';
import { type Style } from '../processors/native/style/style.js';
import { mergeOptions, parseOptions, type BiblatexOptions } from '../model/bib/options.js';
import { languageTag, primaryLanguage } from '../model/text/languages.js';
import { BibtagError, type Diagnostic } from '../support/diagnostics.js';
import { DEFAULT_LANGUAGE, builtInLocale, compileLocale, hasLocale } from './locales.js';
import { journalsOf } from './journals.js';
import type { FormatOptions, StyleOptions } from './options.js';
import { processorOf } from './processors.js';

export interface Settings {
  readonly processor: StyleProcessor;
  /** The processor's `base`. */
  readonly style: Style;
  readonly strings: BibStrings;
  readonly options: BiblatexOptions;
  readonly lang: string;
}

/** The words that each style was last used with. */
const stringsByStyle = new WeakMap<Style, BibStrings>();

function stringsOf(style: Style, locale: Locale): BibStrings {
  const last = stringsByStyle.get(style);
  const isSame = last?.locale.tag === locale.tag && last.locale.terms === locale.terms;
  const strings = isSame ? last : new BibStrings(locale, style.stringSet, style.terms);
  stringsByStyle.set(style, strings);
  return strings;
}

/** What has been found wrong in a style's files, in a preamble, or in the lists of journals. */
export function styleDiagnostics(options: FormatOptions): readonly Diagnostic[] {
  return [...(processorOf(options).diagnostics?.() ?? []), ...journalsOf(options.journals).diagnostics];
}

function resolveLocale({ lang, locale }: StyleOptions, processor: StyleProcessor): Locale {
  const ofStyle = processor.language?.();
  if (!locale) {
    const wanted = lang ?? ofStyle ?? DEFAULT_LANGUAGE;
    const other = hasLocale(wanted) ? undefined : processor.otherLocale?.(languageTag(wanted) ?? wanted);
    return other ?? builtInLocale(wanted);
  }
  const compiled = compileLocale(locale);
  if (lang !== undefined && primaryLanguage(languageTag(lang) ?? lang) !== primaryLanguage(compiled.tag))
    throw new BibtagError(
      'usage',
      `the language is "${lang}", but the locale is for "${compiled.tag}"; leave the language out`,
    );
  return compiled;
}

export function resolveSettings(given: StyleOptions & Pick<FormatOptions, 'resolve'>): Settings {
  const processor = processorOf(given);
  const style = processor.base;
  if (!style.drivers.has('default'))
    throw new BibtagError('usage', 'the style has no default driver; add one, or extend a built-in style');
  const locale = resolveLocale(given, processor);
  const foreign = Object.keys(given.options ?? {}).find(
    (name) => Object.hasOwn(style.dataModel.options, name) && !Object.hasOwn(style.options, name),
  );
  if (foreign) throw new BibtagError('usage', `the option ${foreign} belongs to another style; leave it out`);
  return {
    style,
    processor,
    strings: stringsOf(style, locale),
    options: mergeOptions(style.options, parseOptions(given.options ?? {}, style.dataModel.options)),
    lang: locale.tag,
  };
}
