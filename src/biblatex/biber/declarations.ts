// What a style asks of biber: its data model, source maps, and the templates for sorting, labels and inheritance.
import type { InheritanceRule, NameKeyPart, SortStep } from '../../model/bib/data-templates.js';
import type { FieldKind } from '../../model/bib/entry.js';
import { NAME_PARTS } from '../../model/bib/name.js';
import { fromString, type Tokens } from '../../tex/processor/token.js';
import { addDateField } from '../commands/dates.js';
import { addNameField } from '../commands/options.js';
import { plainOf } from '../commands/values.js';
import type { Session } from '../session.js';
import { UNSUPPORTED_SETTINGS, type LabelChoice } from './label-alpha.js';
import { readSettings, readWith, settingOf } from './reader.js';
import { toRegExp, UNSUPPORTED_STEPS, type EntryMap } from './sourcemap.js';

const KINDS = new Map<string, FieldKind>([
  ['name', 'names'],
  ['date', 'date'],
  ['range', 'ranges'],
  ['verbatim', 'verbatim'],
  ['uri', 'verbatim'],
  ['entrykey', 'verbatim'],
]);
const NUMERIC = /(?:year|month|day)$|^volumes?$/;

export class Declarations {
  readonly fields: Record<string, FieldKind> = {};
  readonly types: string[] = [];
  readonly sorting = new Map<string, SortStep[]>();
  /** The macros that hold the templates for labels, if those have been declared. */
  readonly labels = new Set<string>();
  readonly unsorted: Record<string, string[]> = {};
  labelElements: LabelChoice[][] | undefined;
  nameKey: NameKeyPart[][] | undefined;
  readonly presort = new Map<string, string>();
  readonly ignoredInSorting: { names?: RegExp; titles?: RegExp } = {};
  readonly inheritance: InheritanceRule[] = [];
  readonly fieldSets = new Map<string, string[]>();
  /** They apply in this order. */
  readonly maps: Readonly<Record<'user' | 'style' | 'driver', EntryMap[]>> = { user: [], style: [], driver: [] };

  constructor(readonly session: Session) {}

  #readSorting(): void {
    const { tex } = this.session;
    const [, name] = [tex.optional(), tex.name()];
    const steps: SortStep[] = [];
    const sort = (): void => {
      const settings = readSettings(this.session);
      const step: { fields: string[]; fallback?: string } = { fields: [] };
      readWith(this.session, {
        field: () => (tex.optional(), step.fields.push(tex.name())),
        literal: () => (step.fallback = tex.name()),
        citeorder: () => 0,
        intciteorder: () => 0,
        citecount: () => 0,
      });
      if (step.fields[0] === 'presort') step.fallback = 'mm';
      const numeric = step.fields.length > 0 && step.fields.every((field) => NUMERIC.test(field));
      if (step.fields.length > 0)
        steps.push({
          ...step,
          numeric,
          descending: settings.get('direction') === 'descending',
          final: settings.has('final'),
        });
    };
    readWith(this.session, { sort });
    this.sorting.set(name, steps);
  }

  /** Keeps a template's fields as a macro, with a plus before a literal. */
  #readLabel(macro: string): void {
    const { tex } = this.session;
    const types = tex.names(tex.optional());
    const fields: string[] = [];
    this.labels.add(macro);
    readWith(this.session, { field: () => fields.push(tex.name()), literal: () => fields.push(`+${tex.name()}`) });
    for (const name of types.length > 0 ? types.map((type) => `${macro}@${type}`) : [macro])
      tex.define(name, fromString(fields.join(',')), true);
  }

  #readLabelAlpha(): void {
    const { tex } = this.session;
    const [types, elements]: [Tokens | undefined, LabelChoice[][]] = [tex.optional(), []];
    const field = (): void => {
      const settings = readSettings(this.session);
      if ([...settings.keys()].some((name) => UNSUPPORTED_SETTINGS.test(name)))
        this.session.warn("a width that varies is not followed, so labels may differ from LaTeX's");
      elements.at(-1)?.push({ settings, field: tex.name() });
    };
    readWith(this.session, {
      labelelement: () => elements.push([]),
      field,
      literal: () => elements.at(-1)?.push({ literal: plainOf(tex, tex.argument()) }),
    });
    if (types)
      this.session.warn("a template for the labels of some types is not followed, so these may differ from LaTeX's");
    else if (!this.session.isReadingDefaults) this.labelElements = elements;
  }

  #readNameKey(): void {
    const { tex } = this.session;
    const [name, parts]: [string, NameKeyPart[][]] = [tex.textOf(tex.optional() ?? fromString('global')), []];
    const namepart = (): void => {
      const [settings, given] = [readSettings(this.session), tex.name()];
      const part = NAME_PARTS.find((own) => own === given);
      const usesPrefix = settings.has('use') && part === 'prefix' ? settings.get('use') === 'true' : undefined;
      if (part) parts.at(-1)?.push({ part, usesPrefix, initials: settings.get('inits') === 'true' });
    };
    readWith(this.session, {
      keypart: () => parts.push([]),
      namepart,
      literal: () => tex.argument(),
      visibility: () => tex.argument(),
    });
    if (name === 'global' && !this.session.isReadingDefaults) this.nameKey = parts;
  }

  #readInheritance(): void {
    const { tex } = this.session;
    const [, parents, children] = [tex.optional(), tex.names(tex.argument()), tex.names(tex.argument())];
    const fields: Record<string, string[]> = {};
    readWith(this.session, {
      inherit: () => (tex.optional(), (fields[tex.name()] ??= []).push(tex.name())),
      // A date is inherited whole or not at all, and its year decides.
      noinherit: () => (fields[tex.name().replace(/^(|url|orig|event)year$/, '$1date')] = []),
    });
    if (!this.session.isReadingDefaults) this.inheritance.push({ parents, children, fields });
  }

  /** A driver's maps have no `\maps` around them, and its `settings` stand for that. */
  #readMaps(into: EntryMap[], settings: ReadonlyMap<string, string> = new Map()): void {
    const { tex } = this.session;
    const readMap = (common: ReadonlyMap<string, string>): void => {
      const map: EntryMap = {
        settings: new Map([...common, ...readSettings(this.session)]),
        conditions: [],
        steps: [],
      };
      const condition = (name: string): number =>
        map.conditions.push([name, name === 'perdatasource' ? tex.name() : tex.name().toLowerCase()]);
      readWith(this.session, {
        pertype: condition,
        pernottype: condition,
        perdatasource: condition,
        step: () => map.steps.push(readSettings(this.session)),
      });
      const problem = problemOf(map);
      if (problem) this.session.warn(`a source map is not applied, because ${problem}`);
      else if ((common.get('datatype') ?? 'bibtex') === 'bibtex') into.push(map);
    };
    readWith(this.session, {
      map: () => {
        readMap(settings);
      },
      maps: () => {
        const common = readSettings(this.session);
        readWith(this.session, {
          map: () => {
            readMap(common);
          },
        });
      },
    });
  }

  #readFields(): void {
    const { tex } = this.session;
    const [settings, names] = [readSettings(this.session), tex.names(tex.argument())];
    const kind =
      settings.get('format') === 'xsv'
        ? 'keys'
        : (KINDS.get(settings.get('datatype') ?? '') ?? (settings.get('type') === 'list' ? 'list' : 'text'));
    for (const name of names) {
      this.fields[name] = kind;
      if (kind === 'names') addNameField(this.session, name);
      if (kind === 'date') addDateField(this.session, name.replace(/date$/, ''));
    }
  }

  addCommands(): void {
    const { tex } = this.session;
    tex.command('DeclareSortingTemplate DeclareSortingScheme', () => {
      this.#readSorting();
    });
    tex.command('DeclareLabelname', () => {
      this.#readLabel('blx@labelnames');
    });
    tex.command('DeclareLabeltitle', () => {
      this.#readLabel('blx@labeltitles');
    });
    tex.command('DeclareLabeldate', () => {
      this.#readLabel('blx@labeldates');
    });
    tex.command('DeclareLabelalphaTemplate', () => {
      this.#readLabelAlpha();
    });
    tex.command('DeclareSortingNamekeyTemplate DeclareSortingNamekeyScheme', () => {
      this.#readNameKey();
    });
    tex.command('DeclareDataInheritance', () => {
      this.#readInheritance();
    });
    tex.command('DeclareSourcemap', () => {
      this.#readMaps(this.maps.user);
    });
    tex.command('DeclareStyleSourcemap', () => {
      this.#readMaps(this.maps.style);
    });
    tex.command('DeclareDriverSourcemap', () => {
      const settings = readSettings(this.session);
      if (this.session.isReadingDefaults) tex.argument();
      else this.#readMaps(this.maps.driver, settings);
    });
    tex.command('DeclareDatamodelFields', () => {
      this.#readFields();
    });
    tex.command('DeclareDatamodelEntrytypes', () => this.types.push(...(tex.optional(), tex.names(tex.argument()))));
    tex.command('DeclareSortExclusion', () => {
      const [types, fields] = [tex.names(tex.argument()), tex.names(tex.argument())];
      for (const type of types) this.unsorted[type === '*' ? 'default' : type] = fields;
    });
    tex.command('DeclareSortInclusion', () => {
      const [types, fields] = [tex.names(tex.argument()), tex.names(tex.argument())];
      for (const type of types)
        this.unsorted[type] = (this.unsorted[type] ?? this.unsorted.default ?? []).filter(
          (own) => !fields.includes(own),
        );
    });
    tex.command('DeclarePresort', () => {
      const [types, value] = [tex.names(tex.optional()), tex.name()];
      for (const type of types) this.presort.set(type, value);
    });
    tex.command('DeclareDatafieldSet', () => {
      const fields: string[] = [];
      this.fieldSets.set(tex.name(), fields);
      readWith(this.session, { member: () => fields.push(...[readSettings(this.session).get('field') ?? []].flat()) });
    });
    tex.command('DeclareNosort', () => {
      const patterns: Record<'names' | 'titles', string[]> = { names: [], titles: [] };
      readWith(this.session, {
        nosort: () =>
          patterns[tex.name().includes('title') ? 'titles' : 'names'].push(settingOf(this.session, tex.argument())),
      });
      for (const kind of ['names', 'titles'] as const)
        if (patterns[kind].length > 0) this.ignoredInSorting[kind] = toRegExp(patterns[kind].join('|'), 'g');
    });
    // These have defaults that are built in.
    this.session.notFollowed(
      `DeclareLabelalphaNameTemplate DeclareExtradate DeclareNoinit DeclareNolabel DeclareSortTranslit DeclareUniquenameTemplate
      DeclareNamehashTemplate DeclareExtradateContext DefaultInheritance DeclareNonamestring`,
      'om',
      'labels or the order',
    );
    this.session.notFollowed('ResetDataInheritance', '', 'inherited fields');
    tex.ignore('DeclareDatamodelEntryfields DeclareDatamodelConstraints DeclareNolabelwidthcount', 'om');
    tex.ignore('DeclareDatamodelConstant DeclareBiblistFilter', 'omm');
    tex.ignore('ResetDatamodelEntrytypes ResetDatamodelFields ResetDatamodelEntryfields ResetDatamodelConstraints');
  }
}

function problemOf({ steps }: EntryMap): string | undefined {
  for (const [name, value] of steps.flatMap((step) => [...step])) {
    if (UNSUPPORTED_STEPS.test(name)) return `its step "${name}" is not supported`;
    try {
      if (/^(?:not)?matchi?$/.test(name)) toRegExp(value);
    } catch {
      return `its pattern ${value.slice(0, 60)} is not understood`;
    }
  }
  return undefined;
}
