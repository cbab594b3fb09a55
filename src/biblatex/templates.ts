// What a style and a preamble have declared, in the terms of the stages that read, sort and label.
import type { StyleDefinition } from '../engine/style/definition.js';
import type { RawEntry } from '../formats/bib/raw-entry.js';
import { BIBLATEX_DATA_MODEL, kindOfField } from '../model/bib/data-model.js';
import { DEFAULT_TEMPLATES, type DataTemplates } from '../model/bib/data-templates.js';
import { textOf, textValue, withFields } from '../model/bib/entry.js';
import { DEFAULT_OPTIONS, parseEntryOptions, type OptionValues } from '../model/bib/options.js';
import type { Declarations } from './biber/declarations.js';
import { applyMaps } from './biber/sourcemap.js';
import type { Session } from './session.js';

function optionsOf(session: Session): OptionValues {
  const values = Object.entries(DEFAULT_OPTIONS).flatMap(([name, fallback]) => {
    const text =
      typeof fallback === 'boolean'
        ? session.tex.isDefined(`etb@tgl@blx@${name}`)
          ? String(session.is(name))
          : ''
        : session.textOf(`blx@${name}`);
    return text && name !== 'sorting' && name !== 'backref' ? `${name}=${text}` : [];
  });
  return { ...parseEntryOptions(values.join(',')), sorting: 'style' };
}

export function dataModelOf(session: Session, { fields, types }: Declarations): StyleDefinition['dataModel'] {
  const options = [...session.entryOptions].filter((name) => !Object.hasOwn(DEFAULT_OPTIONS, name));
  return {
    fields: Object.fromEntries(Object.entries(fields).filter(([name]) => !kindOfField(name))),
    types,
    options: Object.fromEntries(options.map((name) => [name, ''])),
  };
}

export function sourcemapOf({
  maps,
  fieldSets,
}: Declarations): ((entry: RawEntry) => RawEntry | undefined) | undefined {
  const all = [...maps.user, ...maps.style];
  return all.length > 0 ? (entry): RawEntry | undefined => applyMaps(all, fieldSets, entry) : undefined;
}

function templatesOf(session: Session, declarations: Declarations): Partial<DataTemplates> {
  const { tex } = session;
  const { presort, unsorted, inheritance, ignoredInSorting, types } = declarations;
  const sorting = declarations.sorting.get(session.textOf('blx@sorting'));
  if (!sorting)
    session.warn(
      `there is no sorting template "${session.textOf('blx@sorting')}", so entries are sorted by name; declare it`,
    );
  const datesFor = (macro: string): string[] =>
    session
      .textOf(macro)
      .split(',')
      .filter((field) => /^[a-z]*date$/.test(field));
  const allTypes = [...types, ...BIBLATEX_DATA_MODEL.types];
  const typeOptions = [...session.typeOptions].map(
    ([type, list]) =>
      [
        type,
        parseEntryOptions(list.map(([name, value]) => (value ? `${name}=${tex.textOf(value)}` : name)).join(',')),
      ] as const,
  );
  return {
    citedBy: session.is('labelalpha')
      ? 'code'
      : session.is('labeldateparts')
        ? 'year'
        : session.is('labelnumber')
          ? 'number'
          : 'title',
    labelNames: session.textOf('blx@labelnames').split(','),
    labelTitle: (entry) =>
      session
        .textOf('blx@labeltitles')
        .split(',')
        .map((field) => textOf(entry, field))
        .find(Boolean) ?? '',
    labelDates: {
      ...Object.fromEntries(
        allTypes
          .filter((type) => tex.isDefined(`blx@labeldates@${type}`))
          .map((type) => [type, datesFor(`blx@labeldates@${type}`)]),
      ),
      default: datesFor('blx@labeldates'),
    },
    sorting: sorting ?? DEFAULT_TEMPLATES.sorting,
    unsorted: { default: [], ...unsorted },
    ignoredInSorting: { ...DEFAULT_TEMPLATES.ignoredInSorting, ...ignoredInSorting },
    typeOptions: { ...Object.fromEntries(typeOptions), default: {} },
    inheritance,
    sourcemap: (entry) => {
      const own = presort.get(entry.type);
      return own && !entry.fields.has('presort') ? withFields(entry, { presort: textValue(own) }) : entry;
    },
  };
}

/** A built-in style that cites alike does what the files have no rules for, such as the columns of a table. */
export function definitionOf(session: Session, declarations: Declarations): StyleDefinition {
  const templates = templatesOf(session, declarations);
  const base = { code: 'alphabetic', year: 'authoryear', number: 'numeric', title: 'authortitle' }[
    templates.citedBy ?? 'title'
  ];
  return { extends: base, options: optionsOf(session), dataModel: dataModelOf(session, declarations), templates };
}
