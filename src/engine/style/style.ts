import { DEFAULT_TEMPLATES, type ByType, type DataTemplates } from '../../model/bib/data-templates.js';
import {
  DEFAULT_OPTIONS,
  mergeOptions,
  parseOptions,
  type BiblatexOptions,
  type OptionValues,
} from '../../model/bib/options.js';
import { BibtagError } from '../../support/diagnostics.js';
import { suggest } from '../../support/suggest.js';
import type { Terms } from '../locale/locale.js';
import type { DateFormat } from '../print/dates.js';
import type { Content, Part } from '../print/entry-context.js';
import type { NameFormat } from '../print/names.js';
import { sharedPartNames } from './parts.js';

/** Builds on what it is given: a field's bare value, or a shared part as it was. */
export type Format = (content: Part) => Content;

export interface Punctuation {
  /** Between the blocks of an entry. */
  readonly block: string;
  /** The mark that ends an entry, if any. */
  readonly end: string;
  /** Stands for the names of the entry before. */
  readonly dash: string;
  /** The dash is punctuated as the names would be. */
  readonly marksAfterDash: boolean;
  /** A mark after italic text is italic too. */
  readonly followsFont: boolean;
  /** A comma follows a question or exclamation mark even in American usage, which otherwise drops it. */
  readonly commaAfterQuestion: boolean;
  /** A comma or period goes inside quotation marks, as in American usage, whatever the language does. */
  readonly marksInsideQuotes: boolean;
}

/** How a style cites. Each work is `names`, then `label`; a numeric style names no one unless the sentence does. */
export interface CitationFormat {
  readonly brackets: readonly [opening: string, closing: string];
  readonly names: Content;
  /** The names as part of a sentence, if they differ there. */
  readonly namesInText?: Content;
  readonly label: Content;
  /** Between the names and the label. Without it, parenthetical citations have only the label. */
  readonly afterNames?: string;
  readonly betweenWorks: string;
  /** Between the labels of works by the same people, if their names are not repeated. */
  readonly betweenLabels?: string;
  /** "p." goes before a bare page number. */
  readonly pagePrefix: boolean;
  /** Works are cited in the order of the list. */
  readonly sorted?: boolean;
  /** Each work has its own brackets, and runs of numbers become ranges. */
  readonly separateBrackets?: boolean;
  /** All that a work gets if the citation before it was of the same: its `names`, or in one paragraph, its `locator`. */
  readonly whenRepeated?: 'names' | 'locator';
  /** Citations are footnotes. The first for a work gives it in full: this much before the locator, and this much after. */
  readonly firstNote?: { readonly before: Content; readonly after: Content };
}

export interface StyleDefinition {
  /** A built-in style's name, or a definition. What is not replaced here comes from there. */
  readonly extends?: string | StyleDefinition;
  /** Defaults for biblatex's options. */
  readonly options?: OptionValues;
  readonly templates?: Partial<DataTemplates>;
  readonly punctuation?: Partial<Punctuation>;
  readonly names?: NameFormat;
  readonly dates?: DateFormat;
  /** The family in the locales whose wording the style uses: `chicago`, `apa` or `ieee`. */
  readonly stringSet?: string;
  /** Terms to add or replace, by language. */
  readonly terms?: Readonly<Record<string, Terms>>;
  /** What goes before every entry and is its label, such as a number in brackets. */
  readonly itemLabel?: Content;
  /** How each entry type is printed. `default` serves the others. */
  readonly drivers?: Readonly<Record<string, Content>>;
  /** Replacements for shared parts, by their names. */
  readonly macros?: Readonly<Record<string, Format>>;
  /** How each field is printed, for all entry types or for some. */
  readonly formats?: Readonly<Record<string, Format | Partial<ByType<Format>>>>;
  readonly citation?: Partial<CitationFormat>;
}

/** A definition with all that it extends folded in. */
export interface Style {
  readonly options: BiblatexOptions;
  readonly templates: DataTemplates;
  readonly punctuation: Punctuation;
  readonly names: NameFormat;
  readonly dates: DateFormat;
  readonly stringSet?: string;
  readonly terms: readonly Readonly<Record<string, Terms>>[];
  readonly itemLabel?: Content;
  readonly drivers: ReadonlyMap<string, Content>;
  readonly macros: ReadonlyMap<string, Format>;
  /** By field, and then by entry type or `default`. */
  readonly formats: ReadonlyMap<string, ReadonlyMap<string, Format | undefined>>;
  readonly citation: CitationFormat;
}

export const EMPTY_STYLE: Style = {
  options: DEFAULT_OPTIONS,
  templates: DEFAULT_TEMPLATES,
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
  macros: new Map(),
  formats: new Map(),
  citation: { brackets: ['(', ')'], names: '', label: '', betweenWorks: '; ', pagePrefix: true },
};

/** Gives a definition its type, for an editor's sake. */
export function defineStyle(definition: StyleDefinition): StyleDefinition {
  return definition;
}

const KEYS: readonly (keyof StyleDefinition)[] = [
  'extends',
  'options',
  'templates',
  'punctuation',
  'names',
  'dates',
  'stringSet',
  'terms',
  'itemLabel',
  'drivers',
  'macros',
  'formats',
  'citation',
];

function checkNames(what: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new BibtagError('usage', `a style has no ${what} "${unknown}"; ${suggest(unknown, known)}`);
}

export function extendStyle(base: Style, definition: StyleDefinition): Style {
  checkNames('property', Object.keys(definition), KEYS);
  checkNames('shared part', Object.keys(definition.macros ?? {}), sharedPartNames());
  const formats = new Map(base.formats);
  for (const [field, format] of Object.entries(definition.formats ?? {})) {
    // A format for all types replaces those for single types too.
    formats.set(
      field,
      new Map(
        typeof format === 'function'
          ? [['default', format]]
          : [...(formats.get(field) ?? []), ...Object.entries(format)],
      ),
    );
  }
  const parts = new Map(base.macros);
  for (const [name, replace] of Object.entries(definition.macros ?? {})) {
    const earlier = parts.get(name);
    parts.set(name, (original) =>
      replace(
        earlier
          ? (context): void => {
              context.print(earlier(original));
            }
          : original,
      ),
    );
  }
  return {
    options: mergeOptions(base.options, parseOptions(definition.options ?? {})),
    templates: { ...base.templates, ...definition.templates },
    punctuation: { ...base.punctuation, ...definition.punctuation },
    names: { ...base.names, ...definition.names },
    dates: { ...base.dates, ...definition.dates },
    stringSet: definition.stringSet ?? base.stringSet,
    terms: definition.terms ? [...base.terms, definition.terms] : base.terms,
    itemLabel: definition.itemLabel ?? base.itemLabel,
    drivers: new Map([...base.drivers, ...Object.entries(definition.drivers ?? {})]),
    macros: parts,
    formats,
    citation: { ...base.citation, ...definition.citation },
  };
}

/** Works something out once for each style that a part is printed in. */
export function perStyle<Value>(make: (style: Style) => Value): (style: Style) => Value {
  let last: { readonly style: Style; readonly value: Value } | undefined;
  return (style) => (last?.style === style ? last : (last = { style, value: make(style) })).value;
}
