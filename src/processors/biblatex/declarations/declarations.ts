// What a style asks of biber: its data model, source maps, and the templates for sorting, labels and inheritance.
import type { FieldKind } from '../../../model/bib/entry.js';
import { addDateField } from '../commands/dates.js';
import { addNameField } from '../commands/options.js';
import { addNameParts } from '../commands/printing.js';
import type { Session } from '../session.js';
import { FieldSets, kindOf } from './field-sets.js';
import { InheritanceDeclarations } from './inheritance.js';
import type { KeyValues } from './key-values.js';
import { LabelDeclarations } from './labels.js';
import { readListFilter, type EntryTest } from './list-filters.js';
import { readKeyValues, readWith } from './reader.js';
import { SortingDeclarations } from './sorting.js';
import { problemOf, type EntryMap } from './sourcemap.js';

export class Declarations {
  readonly fields: Record<string, FieldKind> = {};
  readonly types: string[] = [];
  readonly fieldSets = new FieldSets(this.fields);
  readonly listFilters = new Map<string, EntryTest>();
  readonly sorting: SortingDeclarations;
  readonly labels: LabelDeclarations;
  readonly inheritance: InheritanceDeclarations;
  /** Source maps apply in this order: the user's, the style's, the driver's. */
  readonly maps: Readonly<Record<'user' | 'style' | 'driver', EntryMap[]>> = { user: [], style: [], driver: [] };

  constructor(readonly session: Session) {
    this.sorting = new SortingDeclarations(session, this.fieldSets);
    this.inheritance = new InheritanceDeclarations(session, this.fieldSets);
    this.labels = new LabelDeclarations(session);
  }

  /** Whether an option of a `refcontext` names something that has been declared. */
  hasTemplate(option: string, name: string): boolean {
    const { templates: sorting, nameKeys: sortingnamekeytemplatename } = this.sorting;
    const byOption = { sorting, sortingnamekeytemplatename, ...this.labels.nameTemplates };
    return Object.entries(byOption).some(([chooser, templates]) => chooser === option && templates.has(name));
  }

  /** `\DeclareDriverSourcemap` has no `\maps` around its `\map`s, and gives the options of `\maps` itself, as `settings`. */
  #readMaps(into: EntryMap[], settings: KeyValues = new Map()): void {
    readWith(this.session, {
      map: () => into.push(...this.#readMap(settings)),
      maps: () => {
        this.#readMaps(into, readKeyValues(this.session));
      },
    });
  }

  /** A map that cannot be applied, or is not for `.bib` files, gives none. */
  #readMap(common: KeyValues): EntryMap[] {
    const { session } = this;
    const { tex } = session;
    const settings = new Map([...common, ...readKeyValues(session)]);
    const map: EntryMap = { settings, types: [], excludedTypes: [], files: [], steps: [] };
    readWith(session, {
      pertype: () => map.types.push(tex.name().toLowerCase()),
      pernottype: () => map.excludedTypes.push(tex.name().toLowerCase()),
      perdatasource: () => map.files.push(tex.name()),
      step: () => map.steps.push(readKeyValues(session)),
    });
    const problem = problemOf(map);
    if (problem) session.warn(`a source map is not applied, because ${problem}`);
    return !problem && (common.get('datatype') ?? 'bibtex') === 'bibtex' ? [map] : [];
  }

  #readFields(): void {
    const { tex } = this.session;
    const settings = readKeyValues(this.session);
    const names = tex.names(tex.argument());
    const kind =
      settings.get('format') === 'xsv' ? 'keys' : kindOf(settings.get('datatype'), settings.get('type') === 'list');
    for (const name of names) {
      this.fields[name] = kind;
      if (settings.get('datatype') === 'integer') this.sorting.integers.add(name);
      if (kind === 'names') addNameField(this.session, name);
      if (kind === 'date') addDateField(this.session, name.replace(/date$/, ''));
    }
  }

  addCommands(): void {
    const { tex } = this.session;
    this.sorting.addCommands();
    this.fieldSets.addCommands(this.session);
    this.labels.addCommands();
    this.inheritance.addCommands();
    tex.command('DeclareSourcemap', () => {
      this.#readMaps(this.maps.user);
    });
    tex.command('DeclareStyleSourcemap', () => {
      this.#readMaps(this.maps.style);
    });
    tex.command('DeclareDriverSourcemap', () => {
      const settings = readKeyValues(this.session);
      if (this.session.isReadingDefaults) tex.skipArguments('m');
      else this.#readMaps(this.maps.driver, settings);
    });
    tex.command('DeclareDatamodelFields', () => {
      this.#readFields();
    });
    tex.command('DeclareDatamodelEntrytypes', () => {
      tex.optional();
      this.types.push(...tex.names(tex.argument()));
    });
    this.session.notFollowed('DeclareSortTranslit DeclareNonamestring', 'om', 'labels or the order');
    tex.ignore('DeclareDatamodelEntryfields DeclareDatamodelConstraints', 'om');
    tex.command('DeclareDatamodelConstant', () => {
      tex.optional();
      const name = tex.name();
      const values = tex.names(tex.argument());
      if (name === 'nameparts') addNameParts(this.session, values);
    });
    tex.command('DeclareBiblistFilter', () => this.listFilters.set(tex.name(), readListFilter(this.session)));
    tex.ignore('ResetDatamodelEntrytypes ResetDatamodelFields ResetDatamodelEntryfields ResetDatamodelConstraints');
  }
}
