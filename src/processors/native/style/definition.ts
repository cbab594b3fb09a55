import { BIBLATEX_DATA_MODEL, type DataModelDefinition } from '../../../model/bib/data-model.js';
import {
  DEFAULT_TEMPLATES,
  extendTemplates,
  type ByType,
  type DataTemplates,
} from '../../../model/bib/data-templates.js';
import {
  DEFAULT_OPTIONS,
  defaultsOf,
  mergeOptions,
  parseOptions,
  type OptionValues,
} from '../../../model/bib/options.js';
import type { StringSet, Terms } from '../locale/locale.js';
import type { Punctuation } from '../output/punctuation.js';
import type { CitationFormat, Content, DateFormat, Format, NameFormat, Style } from './style.js';

export interface StyleDefinition {
  /** A built-in style's name, or a definition. What is not replaced here comes from there. */
  readonly extends?: string | StyleDefinition;
  /** Defaults for biblatex's options. */
  readonly options?: OptionValues;
  readonly templates?: Partial<DataTemplates>;
  readonly punctuation?: Partial<Punctuation>;
  readonly names?: NameFormat;
  readonly dates?: DateFormat;
  /** The style's own fields, entry types and options. */
  readonly dataModel?: DataModelDefinition;
  /** Its own words and dates, or those of a built-in family: `chicago`, `apa` or `ieee`. */
  readonly stringSet?: string | StringSet;
  /** Terms to add or replace, by language. */
  readonly terms?: Readonly<Record<string, Terms>>;
  /** What goes before every entry and is its label, such as a number in brackets. */
  readonly itemLabel?: Content;
  /** How each entry type is printed. `default` serves the others. */
  readonly drivers?: Readonly<Record<string, Content>>;
  /** Replacements for macros, by their names. */
  readonly macros?: Readonly<Record<string, Format>>;
  /** Separators by biblatex's names for them, such as `multinamedelim`. */
  readonly delimiters?: Readonly<Record<string, Content>>;
  /** How each field is printed, for all entry types or for some. */
  readonly formats?: Readonly<Record<string, Format | Partial<ByType<Format>>>>;
  readonly citation?: Partial<CitationFormat>;
  /** @deprecated Use `templates`. */
  readonly conventions?: Partial<DataTemplates>;
  /** @deprecated Use `macros`. */
  readonly parts?: Readonly<Record<string, Format>>;
  /** @deprecated Use `stringSet`. */
  readonly wording?: string;
}

export const EMPTY_STYLE: Style = {
  options: DEFAULT_OPTIONS,
  templates: DEFAULT_TEMPLATES,
  dataModel: BIBLATEX_DATA_MODEL,
  punctuation: {
    block: '. ',
    end: '.',
    dash: '—',
    marksAfterDash: false,
    followsFont: false,
    commaAfterQuestion: false,
    marksInsideQuotes: false,
  },
  names: {},
  dates: {},
  terms: [],
  drivers: new Map(),
  macros: [],
  delimiters: new Map(),
  formats: new Map(),
  citation: { brackets: ['(', ')'], names: '', label: '', betweenWorks: '; ', pagePrefix: true },
};

/** Gives a definition its type, for an editor's sake. */
export function defineStyle(definition: StyleDefinition): StyleDefinition {
  return definition;
}

/** The definition with its earlier names for properties replaced by today's. */
export function withCurrentNames(definition: StyleDefinition): StyleDefinition {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- this is where they are translated
  const { conventions, parts, wording, ...current } = definition;
  return {
    ...current,
    templates: { ...conventions, ...current.templates },
    macros: { ...parts, ...current.macros },
    stringSet: current.stringSet ?? wording,
  };
}

export function extendStyle(base: Style, definition: StyleDefinition, stringSet = base.stringSet): Style {
  const dataModel = definition.dataModel ? base.dataModel.extend(definition.dataModel) : base.dataModel;
  const options = { ...base.options, ...defaultsOf(definition.dataModel?.options ?? {}) };
  const formats = new Map(base.formats);
  for (const [field, format] of Object.entries(definition.formats ?? {})) {
    // A format for all types replaces those for single types too.
    if (typeof format === 'function') formats.set(field, new Map([['default', format]]));
    else formats.set(field, new Map([...(formats.get(field) ?? []), ...Object.entries(format)]));
  }
  return {
    options: mergeOptions(options, parseOptions(definition.options ?? {}, dataModel.options)),
    dataModel,
    templates: extendTemplates(base.templates, definition.templates ?? {}),
    punctuation: { ...base.punctuation, ...definition.punctuation },
    names: { ...base.names, ...definition.names },
    dates: { ...base.dates, ...definition.dates },
    stringSet,
    terms: definition.terms ? [...base.terms, definition.terms] : base.terms,
    itemLabel: definition.itemLabel ?? base.itemLabel,
    drivers: new Map([...base.drivers, ...Object.entries(definition.drivers ?? {})]),
    macros: [...base.macros, ...Object.entries(definition.macros ?? {})],
    delimiters: new Map([...base.delimiters, ...Object.entries(definition.delimiters ?? {})]),
    formats,
    citation: { ...base.citation, ...definition.citation },
  };
}
