import { checkStyle, type CheckedStyle, type CslStyle } from '../processors/csl/style.js';
import { BibStrings } from '../processors/native/locale/bib-strings.js';
import type { Locale } from '../processors/native/locale/locale.js';
import { type StyleDefinition } from '../processors/native/style/definition.js';
import { type Style } from '../processors/native/style/style.js';
import { mergeOptions, parseOptions, type BiblatexOptions } from '../model/bib/options.js';
import { languageTag, primaryLanguage } from '../model/text/languages.js';
import { BibtagError, type Diagnostic } from '../support/diagnostics.js';
import { DEFAULT_LANGUAGE, builtInLocale, compileLocale, cslLocale, hasLocale } from './locales.js';
import { journalsOf } from './journals.js';
import type { FormatOptions, StyleOptions, TexStyle } from './options.js';
import { compileStyle } from './styles.js';

export interface Settings {
  readonly style: Style;
  readonly strings: BibStrings;
  readonly options: BiblatexOptions;
  readonly lang: string;
  readonly csl?: CheckedStyle;
}

export const DEFAULT_STYLE = 'chicago-authordate';

/** A CSL style sorts and labels by itself. This one prints what it has no rules for, such as a citation in a field. */
const BESIDE_CSL: StyleDefinition = {
  extends: 'authoryear',
  options: { sorting: 'none', uniquename: false, uniquelist: false, maxcitenames: 2 },
  templates: { citedBy: 'title' },
};

/** The one that each style was last used with. */
const stringsByStyle = new WeakMap<Style, BibStrings>();

function stringsOf(style: Style, locale: Locale): BibStrings {
  const last = stringsByStyle.get(style);
  const isSame = last?.locale.tag === locale.tag && last.locale.terms === locale.terms;
  const strings = isSame ? last : new BibStrings(locale, style.stringSet, style.terms);
  stringsByStyle.set(style, strings);
  return strings;
}

export function isCslStyle(style: StyleOptions['style']): style is CslStyle {
  return typeof style === 'object' && 'csl' in style;
}

export function texRunOf(style: StyleOptions['style']): TexStyle['run'] | undefined {
  return typeof style === 'object' && 'run' in style ? style.run : undefined;
}

/** What has been found wrong in a style's files or in a preamble. */
export function styleDiagnostics({ style, journals }: FormatOptions): readonly Diagnostic[] {
  return [...(texRunOf(style)?.diagnostics() ?? []), ...journalsOf(journals).diagnostics];
}

export function resolveStyle(source: StyleOptions['style'] = DEFAULT_STYLE): Style {
  if (typeof source === 'object' && 'run' in source) return compileStyle(source.definition, true);
  return compileStyle(isCslStyle(source) ? BESIDE_CSL : source);
}

function resolveLocale({ lang, locale }: StyleOptions, csl: CheckedStyle | undefined): Locale {
  if (!locale) {
    const wanted = lang ?? csl?.lang ?? DEFAULT_LANGUAGE;
    const fromCsl = csl && !hasLocale(wanted) ? cslLocale(languageTag(wanted) ?? wanted) : undefined;
    return fromCsl ?? builtInLocale(wanted);
  }
  const own = compileLocale(locale);
  if (lang !== undefined && primaryLanguage(languageTag(lang) ?? lang) !== primaryLanguage(own.tag))
    throw new BibtagError(
      'usage',
      `the language is "${lang}", but the locale is for "${own.tag}"; leave the language out`,
    );
  return own;
}

export function resolveSettings(given: StyleOptions & Pick<FormatOptions, 'resolve'>): Settings {
  const csl = isCslStyle(given.style) ? checkStyle(given.style, given.resolve) : undefined;
  const style = resolveStyle(given.style);
  if (!style.drivers.has('default'))
    throw new BibtagError('usage', 'the style has no default driver; add one, or extend a built-in style');
  const locale = resolveLocale(given, csl);
  const foreign = Object.keys(given.options ?? {}).find(
    (name) => Object.hasOwn(style.dataModel.options, name) && !Object.hasOwn(style.options, name),
  );
  if (foreign) throw new BibtagError('usage', `the option ${foreign} belongs to another style; leave it out`);
  return {
    style,
    csl,
    strings: stringsOf(style, locale),
    options: mergeOptions(style.options, parseOptions(given.options ?? {}, style.dataModel.options)),
    lang: locale.tag,
  };
}
