// What a style asks of biber: its data model, source maps, and the templates for sorting, labels and inheritance.
import type { FieldKind } from '../../../model/bib/entry.js';
import { addDateField } from '../commands/dates.js';
import { addNameField } from '../commands/options.js';
import { addNameParts } from '../commands/printing.js';
import type { Session } from '../session.js';
import { FieldSets, kindOf } from './field-sets.js';
import { InheritanceDeclarations } from './inheritance.js';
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
  /** They apply in this order. */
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
    return Object.entries(byOption).some(([own, templates]) => own === option && templates.has(name));
  }

  /** A driver's maps have no `\maps` around them, and its `settings` stand for that. */
  #readMaps(into: EntryMap[], settings: ReadonlyMap<string, string> = new Map()): void {
    const { tex } = this.session;
    const readMap = (common: ReadonlyMap<string, string>): void => {
      const map: EntryMap = {
        settings: new Map([...common, ...readKeyValues(this.session)]),
        conditions: [],
        steps: [],
      };
      const condition = (name: string): number =>
        map.conditions.push([name, name === 'perdatasource' ? tex.name() : tex.name().toLowerCase()]);
      readWith(this.session, {
        pertype: condition,
        pernottype: condition,
        perdatasource: condition,
        step: () => map.steps.push(readKeyValues(this.session)),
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
        const common = readKeyValues(this.session);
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
    const [settings, names] = [readKeyValues(this.session), tex.names(tex.argument())];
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
    tex.command('DeclareDatamodelEntrytypes', () => this.types.push(...(tex.optional(), tex.names(tex.argument()))));
    this.session.notFollowed('DeclareSortTranslit DeclareNonamestring', 'om', 'labels or the order');
    tex.ignore('DeclareDatamodelEntryfields DeclareDatamodelConstraints', 'om');
    tex.command('DeclareDatamodelConstant', () => {
      const [, name, values] = [tex.optional(), tex.name(), tex.names(tex.argument())];
      if (name === 'nameparts') addNameParts(this.session, values);
    });
    tex.command('DeclareBiblistFilter', () => this.listFilters.set(tex.name(), readListFilter(this.session)));
    tex.ignore('ResetDatamodelEntrytypes ResetDatamodelFields ResetDatamodelEntryfields ResetDatamodelConstraints');
  }
}
