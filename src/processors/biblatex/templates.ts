// What a style and a preamble have declared, in the terms of the stages that read, sort and label.
import type { StyleDefinition } from '../native/style/definition.js';
import type { RawEntry, Sourcemap } from '../../formats/bib/raw-entry.js';
import { kindOfField } from '../../model/bib/data-model.js';
import { type DataTemplates } from '../../model/bib/data-templates.js';
import { textValue, withFields, type Entry } from '../../model/bib/entry.js';
import { DEFAULT_OPTIONS, parseEntryOptions, type OptionValues } from '../../model/bib/options.js';
import { Growth } from '../../support/limits.js';
import type { Declarations } from './declarations/declarations.js';
import type { KeyValues } from './declarations/key-values.js';
import { applyMaps } from './declarations/sourcemap.js';
import type { Session } from './session.js';

const BASES = [
  ['labelalpha', 'code', 'alphabetic'],
  ['labeldateparts', 'year', 'authoryear'],
  ['labelnumber', 'number', 'numeric'],
] as const;

function optionsOf(session: Session): OptionValues {
  const values = Object.entries(DEFAULT_OPTIONS).flatMap(([name, fallback]) => {
    if (name === 'sorting') return [];
    if (typeof fallback === 'boolean') return session.hasToggle(name) ? `${name}=${session.is(name)}` : [];
    const text = session.textOf(`blx@${name}`);
    return text ? `${name}=${text}` : [];
  });
  return { ...parseEntryOptions(values.join(',')), sorting: 'style' };
}

export function dataModelOf(session: Session, { fields, types }: Declarations): StyleDefinition['dataModel'] {
  const options = [...session.options.ofEntries].filter((name) => !Object.hasOwn(DEFAULT_OPTIONS, name));
  return {
    fields: Object.fromEntries(Object.entries(fields).filter(([name]) => !kindOfField(name))),
    types,
    nameParts: session.declared.otherNameParts,
    options: Object.fromEntries(options.map((name) => [name, ''])),
  };
}

export function sourcemapOf({ maps, fieldSets: sets, session }: Declarations): Sourcemap | undefined {
  const all = [...maps.user, ...maps.style, ...maps.driver];
  if (all.length === 0) return undefined;
  const growth = new Growth();
  return (entry): RawEntry[] => applyMaps(all, { sets, log: session.printing.citationLog, growth }, entry);
}

/** The sorting and label templates that the package's options choose. The options of a `refcontext` override those. */
export function chosenTemplates(
  session: Session,
  { sorting, labels }: Declarations,
  context: KeyValues = new Map(),
): Partial<DataTemplates> {
  const options = new Map([...session.options.global, ['sorting', session.textOf('blx@sorting')], ...context]);
  return { ...sorting.toTemplates(options), ...labels.toTemplates(options) };
}

/** All that has been declared for `prepare`: the chosen templates, the options of types, inheritance and `presort`. */
export function declaredTemplates(session: Session, declarations: Declarations): Partial<DataTemplates> {
  const { tex } = session;
  const { sorting, inheritance, labels } = declarations;
  const typeOptions = [...session.options.byType].map(([type, list]) => {
    const source = list.map(([name, value]) => (value ? `${name}=${tex.textOf(value)}` : name)).join(',');
    return [type, parseEntryOptions(source)] as const;
  });
  const withPresort = (entry: Entry): Entry => {
    const presort = sorting.presort.get(entry.type);
    return presort && !entry.fields.has('presort') ? withFields(entry, { presort: textValue(presort) }) : entry;
  };
  return {
    ...chosenTemplates(session, declarations),
    ...(typeOptions.length > 0 && { typeOptions: { ...Object.fromEntries(typeOptions), default: {} } }),
    inheritance: inheritance.rules,
    sourcemap: (entry) => labels.withInitials(withPresort(entry)),
  };
}

/**
 * Defines a style from its files. It extends the built-in style that cites in the same way, which supplies what the
 * files have no rules for, such as a table's columns.
 */
export function definitionOf(session: Session, declarations: Declarations): StyleDefinition {
  const sorting = session.textOf('blx@sorting');
  if (!declarations.sorting.templates.has(sorting))
    session.warn(`there is no sorting template "${sorting}", so entries are sorted by name; declare it`);
  const [, citedBy, base] = BASES.find(([toggle]) => session.is(toggle)) ?? ['', 'title', 'authortitle'];
  const templates = {
    citedBy,
    countsWorks: true,
    lettersYears: session.is('labeldateparts'),
    ...declaredTemplates(session, declarations),
  };
  return { extends: base, options: optionsOf(session), dataModel: dataModelOf(session, declarations), templates };
}
