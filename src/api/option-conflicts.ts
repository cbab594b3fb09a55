// `read`, `prepare` and `format` each take options, and a list is right only if they agree.

import type { Style } from '../processors/native/style/style.js';
import type { DataTemplates } from '../model/bib/data-templates.js';
import type { Bibliography, Database } from '../model/bib/entry.js';
import { optionValue } from '../model/bib/options.js';
import { primaryLanguage } from '../model/text/languages.js';
import { BibtagError } from '../support/diagnostics.js';
import type { StyleOptions } from './options.js';
import { forOneJob } from './processors.js';
import { resolveSettings, type Settings } from './settings.js';
import { BUILT_IN_DATA_MODEL } from './styles.js';

/** The options that sorting, selection and labels depend on. */
const PREPARING = /^(?:sort(?!cites)|unique|use|skip|mincrossrefs|m(?:ax|in)(?:cite|sort|alpha)names)/;

const preparedWith = new WeakMap<Bibliography, StyleOptions & { readonly settings: Settings }>();

export function notePreparation(
  bibliography: Bibliography,
  { style, lang, locale, options }: StyleOptions,
  settings: Settings,
): void {
  preparedWith.set(bibliography, { style, lang, locale, options, settings });
}

/**
 * Refuses entries that were read without the style, if that declares a field's kind: a list of names would have been
 * read as text.
 */
export function checkReadFor({ dataModel }: Style, { entries }: Database): void {
  if (dataModel === BUILT_IN_DATA_MODEL) return;
  const declared = [...dataModel.fields].filter(
    ([field, kind]) => kind !== (BUILT_IN_DATA_MODEL.fields.get(field) ?? 'text'),
  );
  for (const [field, kind] of declared) {
    if (entries.some(({ fields }) => (fields.get(field)?.kind ?? kind) !== kind))
      throw new BibtagError(
        'usage',
        `the entries were read without the style, which declares ${field}; give read() the same style`,
      );
  }
}

function describe(templates: DataTemplates): string {
  return JSON.stringify(templates, (_, value: unknown) =>
    value instanceof RegExp || typeof value === 'function' ? String(value) : value,
  );
}

function conflictOf(prepared: Settings, formatting: Settings): string | undefined {
  const before = prepared.style.templates;
  const after = formatting.style.templates;
  if (before !== after && describe(before) !== describe(after)) return 'another style';
  if (primaryLanguage(prepared.lang) !== primaryLanguage(formatting.lang)) return `the language ${prepared.lang}`;
  const name = Object.keys(prepared.options).find(
    (option) =>
      PREPARING.test(option) && optionValue(prepared.options, option) !== optionValue(formatting.options, option),
  );
  return name && `${name}=${String(optionValue(prepared.options, name))}`;
}

/** The options for one job, with the style, language and options of the preparation where they give none. @throws BibtagError */
export function agreeingWith<Options extends StyleOptions>(lists: readonly Bibliography[], given: Options): Options {
  const preparations = lists.flatMap((list) => preparedWith.get(list) ?? []);
  const [first] = preparations;
  if (!first) return forOneJob(given);
  const { lang, locale } = (given.lang ?? given.locale) ? given : first;
  const options = forOneJob({
    ...given,
    lang,
    locale,
    style: given.style ?? first.style,
    options: { ...first.options, ...given.options },
  });
  for (const preparation of preparations) {
    const other = conflictOf(preparation.settings, resolveSettings(options));
    if (other)
      throw new BibtagError(
        'usage',
        `the list was prepared with ${other}; give prepare() and format() the same options`,
      );
  }
  return options;
}
