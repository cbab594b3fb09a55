import { LOCALES, STYLES } from '../../styles/index.js';
import { checkStyle, type CheckedStyle } from '../csl/style.js';
import { bibStringsFor } from '../engine/list/bibliography.js';
import type { BibStrings } from '../engine/locale/bib-strings.js';
import type { Locale } from '../engine/locale/locale.js';
import { EMPTY_STYLE, extendStyle, type StyleDefinition } from '../engine/style/definition.js';
import { type Style } from '../engine/style/style.js';
import { mergeOptions, parseOptions, type BiblatexOptions } from '../model/bib/options.js';
import { languageTag, primaryLanguage } from '../model/text/languages.js';
import { BibtagError } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { suggest } from '../support/suggest.js';
import type { StyleOptions } from './options.js';

export interface Settings {
  readonly style: Style;
  readonly strings: BibStrings;
  readonly options: BiblatexOptions;
  readonly lang: string;
  readonly csl?: CheckedStyle;
}

const DEFAULT_STYLE = 'chicago-authordate';
const DEFAULT_LANGUAGE = 'en-US';

/** A CSL style sorts and labels by itself. This one prints what it has no rules for, such as a citation in a field. */
const BESIDE_CSL: StyleDefinition = {
  extends: 'authoryear',
  options: { sorting: 'none', uniquename: false, uniquelist: false, maxcitenames: 2 },
  templates: { citedBy: 'title' },
};

const compiled = new WeakMap<StyleDefinition, Style>();
/** The one that each style was last used with. */
const stringsByStyle = new WeakMap<Style, BibStrings>();

function builtIn(name: string): StyleDefinition {
  const style = STYLES.find((candidate) => candidate.name === name);
  if (!style)
    throw new BibtagError(
      'usage',
      `unknown style "${name}"; ${suggest(
        name,
        STYLES.map((candidate) => candidate.name),
      )}`,
    );
  return style.definition;
}

function compile(source: string | StyleDefinition, depth = 0): Style {
  const definition = typeof source === 'string' ? builtIn(source) : source;
  if (depth > LIMITS.nesting) throw new BibtagError('usage', 'the style extends itself');
  let style = compiled.get(definition);
  style ??= extendStyle(
    definition.extends === undefined ? EMPTY_STYLE : compile(definition.extends, depth + 1),
    definition,
  );
  compiled.set(definition, style);
  return style;
}

/** A regional tag is kept for the document, and served by the locale of its language. */
function localeFor(lang: string): Locale {
  const tag = languageTag(lang) ?? '';
  const locale =
    LOCALES.find((candidate) => candidate.tag === tag) ??
    LOCALES.find((candidate) => primaryLanguage(candidate.tag) === primaryLanguage(tag));
  if (!locale)
    throw new BibtagError(
      'usage',
      `the language "${lang}" is not supported; choose from ${LOCALES.map((candidate) => candidate.tag).join(', ')}`,
    );
  return locale.tag === tag ? locale : { ...locale, tag };
}

function stringsOf(style: Style, locale: Locale): BibStrings {
  const last = stringsByStyle.get(style);
  const strings = last?.locale.tag === locale.tag ? last : bibStringsFor(style, locale, localeFor(DEFAULT_LANGUAGE));
  stringsByStyle.set(style, strings);
  return strings;
}

export function resolveSettings({ style: source = DEFAULT_STYLE, lang, options = {} }: StyleOptions): Settings {
  const isCsl = typeof source === 'object' && 'csl' in source;
  const csl = isCsl ? checkStyle(source) : undefined;
  const style = compile(isCsl ? BESIDE_CSL : source);
  if (!style.drivers.has('default'))
    throw new BibtagError('usage', 'the style has no default driver; add one, or extend a built-in style');
  const isSupported = LOCALES.some(({ tag }) => primaryLanguage(tag) === primaryLanguage(csl?.lang ?? ''));
  const locale = localeFor(lang ?? (isSupported ? csl?.lang : undefined) ?? DEFAULT_LANGUAGE);
  return {
    style,
    csl,
    strings: stringsOf(style, locale),
    options: mergeOptions(style.options, parseOptions(options)),
    lang: locale.tag,
  };
}

/** The names of the built-in styles, with a line on each. */
export function listStyles(): { name: string; description: string }[] {
  return STYLES.map(({ name, description }) => ({ name, description }));
}
