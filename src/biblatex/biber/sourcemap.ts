// Source maps, which rewrite an entry before its fields have a meaning: biblatex's manual, 4.5.3.
import type { RawEntry } from '../../formats/bib/raw-entry.js';
import type { FieldSets } from './field-sets.js';
import { replacementFor, toRegExp } from './patterns.js';
import type { Settings } from './settings.js';

export interface EntryMap {
  readonly settings: Settings;
  /** Each is `pertype`, `pernottype` or `perdatasource`, with its value. */
  readonly conditions: (readonly [string, string])[];
  readonly steps: Settings[];
}

export const UNSUPPORTED_STEPS = /^(?:(?:all)?(?:no)?cited|citedornocited|starnocited)/;

class Mapping {
  #source = { field: '', value: '', type: '' };
  #groups: readonly (string | undefined)[] = [];
  isDropped = false;

  /** `made` gathers the new entries, by their keys. */
  constructor(
    public type: string,
    readonly entry: RawEntry,
    readonly overwrites: boolean,
    readonly made: Map<string, RawEntry>,
  ) {}

  /** Says whether the map goes on. */
  apply(step: Settings): boolean {
    const holds = this.#matchType(step) && !this.entry.fields.has(step.get('notfield') ?? '') && this.#matchField(step);
    if (!holds) return !step.has('final');
    this.isDropped ||= step.has('entrynull');
    this.#make(step);
    return this.#set(step) || !step.has('final');
  }

  #make(step: Settings): void {
    const isClone = step.has('entryclone');
    const key = this.#withGroups(step.get('entryclone') ?? step.get('entrynew') ?? '');
    const [type, fields] = isClone
      ? [this.type, new Map(this.entry.fields)]
      : [step.get('entrynewtype')?.toLowerCase() ?? 'misc', new Map<string, string>()];
    if (key) this.made.set(key, { ...this.entry, key, type, fields });
  }

  /** The fields that a step changes. */
  #fieldsFor(step: Settings): RawEntry['fields'] {
    const target = step.get('entrytarget');
    return target === undefined
      ? this.entry.fields
      : (this.made.get(this.#withGroups(target))?.fields ?? new Map<string, string>());
  }

  #matchType(step: Settings): boolean {
    const type = step.get('typesource')?.toLowerCase();
    if (type === undefined) return true;
    if (type !== this.type) return false;
    this.#source.type = type;
    this.type = step.get('typetarget')?.toLowerCase() ?? type;
    return true;
  }

  #matchField(step: Settings): boolean {
    const { fields, key } = this.entry;
    const field = step.get('fieldsource')?.toLowerCase();
    if (field === undefined) return true;
    const value = field === 'entrykey' ? key : fields.get(field)?.replace(/\s+/g, ' ');
    if (value === undefined) return false;
    this.#source = { ...this.#source, field, value };
    const kind = ['match', 'matchi', 'notmatch', 'notmatchi'].find((name) => step.has(name));
    const replacement = step.get('replace');
    if (kind) {
      const pattern = toRegExp(
        this.#withGroups(step.get(kind) ?? ''),
        (kind.endsWith('i') ? 'i' : '') + (replacement === undefined ? '' : 'g'),
      );
      if (replacement !== undefined)
        fields.set(
          field,
          value.replace(pattern, (...match: unknown[]) =>
            replacementFor(
              replacement,
              match.slice(
                0,
                match.findIndex((own) => typeof own === 'number'),
              ) as string[],
            ),
          ),
        );
      else {
        const match = pattern.exec(value);
        if ((match === null) !== kind.startsWith('not')) return false;
        this.#groups = match ?? [];
      }
    }
    const target = step.get('fieldtarget')?.toLowerCase();
    if (target && (this.overwrites || !fields.has(target))) {
      fields.set(target, fields.get(field) ?? value);
      if (target !== field) fields.delete(field);
    }
    return true;
  }

  #withGroups(text: string): string {
    return text.replace(
      /(?<!\\)\$([1-9])/g,
      (all, number: string) => this.#groups[Number(number)] ?? (this.#groups.length > 0 ? '' : all),
    );
  }

  #set(step: Settings): boolean {
    const fields = this.#fieldsFor(step);
    const field = step.get('fieldset')?.toLowerCase();
    if (field === undefined) return true;
    if (step.has('null')) return fields.delete(field) || true;
    const old = fields.get(field);
    if (old !== undefined && !this.overwrites) return false;
    const { type, value, field: source } = this.#source;
    const given = step.has('origentrytype')
      ? type
      : step.has('origfieldval')
        ? value
        : step.has('origfield')
          ? source
          : this.#withGroups(step.get('fieldvalue') ?? '');
    if (!step.has('appendstrict') || old)
      fields.set(field, (step.has('append') || step.has('appendstrict') ? (old ?? '') : '') + given);
    return true;
  }
}

function isFor({ conditions }: EntryMap, type: string, file = ''): boolean {
  const values = (name: string): string[] => conditions.flatMap(([own, value]) => (own === name ? value : []));
  const [types, files] = [values('pertype'), values('perdatasource')];
  return (
    (types.length === 0 || types.includes(type)) &&
    !values('pernottype').includes(type) &&
    (files.length === 0 || files.some((name) => file.endsWith(name)))
  );
}

/** The entry as the maps leave it, unless one drops it, and any that they make. `sets` are the named sets of fields that `foreach` may go through. */
export function applyMaps(maps: readonly EntryMap[], sets: FieldSets, original: RawEntry): RawEntry[] {
  const made = new Map<string, RawEntry>();
  const entry = { ...original, fields: new Map(original.fields) };
  for (const map of maps) {
    if (!isFor(map, entry.type, entry.position.file)) continue;
    const loop = map.settings.get('foreach');
    for (const item of loop === undefined
      ? ['']
      : (sets.get(loop) ?? (entry.fields.get(loop) ?? loop).split(/\s*,\s*/))) {
      const mapping = new Mapping(entry.type, entry, (map.settings.get('overwrite') ?? 'false') !== 'false', made);
      const unique = `${entry.key}-${made.size + 1}`;
      const inLoop = (step: Settings): Settings =>
        new Map(
          [...step].map(([name, value]) => [
            name,
            value.replaceAll('$MAPLOOP', item).replace(/\$MAPUNIQ(?:VAL)?/g, unique),
          ]),
        );
      map.steps.every((step) => mapping.apply(inLoop(step)));
      if (mapping.isDropped) return [...made.values()];
      entry.type = mapping.type;
    }
  }
  return [entry, ...made.values()];
}
