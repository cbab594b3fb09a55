import { DEFAULT_TEMPLATES, type ByType, type DataTemplates } from '../../model/bib/data-templates.js';
import { DEFAULT_OPTIONS, mergeOptions, parseOptions, type OptionValues } from '../../model/bib/options.js';
import { BibtagError } from '../../support/diagnostics.js';
import { suggest } from '../../support/suggest.js';
import type { Terms } from '../locale/locale.js';
import type { Punctuation } from '../output/punctuation.js';
import { sharedPartNames } from './parts.js';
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
export const KEYS: readonly (keyof StyleDefinition)[] = [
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
export function checkNames(what: string, given: readonly string[], known: readonly string[]): void {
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
