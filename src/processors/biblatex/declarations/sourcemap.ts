// Source maps, which rewrite an entry before its fields have a meaning: biblatex's manual, 4.5.3.
import type { RawEntry } from '../../../formats/bib/raw-entry.js';
import { BibtagError } from '../../../support/diagnostics.js';
import { LimitError, type Growth } from '../../../support/limits.js';
import type { CitationLog } from '../citation-log.js';
import type { FieldSets } from './field-sets.js';
import { MapLimits, sizeOf } from './map-limits.js';
import { checkFieldSize, replacementFor, toRegExp } from './patterns.js';
import { isOn, type KeyValues } from './key-values.js';

export interface EntryMap {
  readonly settings: KeyValues;
  /** The values of `\pertype`, `\pernottype` and `\perdatasource`. */
  readonly types: string[];
  readonly excludedTypes: string[];
  readonly files: string[];
  readonly steps: KeyValues[];
}

export interface MapContext {
  /** The named sets of fields that `foreach` may go through. */
  readonly sets: FieldSets;
  /** Without a log, every entry counts as cited by `\nocite{*}`. */
  readonly log: CitationLog | undefined;
  /** Counts what the maps add to all entries together. */
  readonly growth: Growth;
}

interface Use {
  readonly isCited: boolean;
  readonly isNocited: boolean;
  readonly hasStar: boolean;
}

const USE_TESTS = Object.entries<(use: Use) => boolean>({
  cited: ({ isCited }) => isCited,
  nocited: ({ isCited, isNocited, hasStar }) => !isCited && (isNocited || hasStar),
  citedornocited: ({ isCited, isNocited }) => isCited || isNocited,
  allnocited: ({ hasStar }) => hasStar,
  starnocited: ({ isCited, isNocited, hasStar }) => !hasStar || !(isCited || isNocited),
});

const PATTERNS = ['match', 'matchi', 'notmatch', 'notmatchi'];
const STEP_OPTION =
  /^(?:(?:type|field)(?:source|target)|final|notfield|field(?:set|value)|append(?:strict)?|null|entry(?:null|nocite|new|newtype|target|clone)|orig(?:field|fieldval|entrytype)|(?:not)?matchi?|matchesi?|replace)$/;

/** Why a map cannot be applied, if it cannot. */
export function problemOf({ steps }: EntryMap): string | undefined {
  for (const [name, value] of steps.flatMap((step) => [...step])) {
    if (!STEP_OPTION.test(name) && !USE_TESTS.some(([test]) => test === name)) return `its step "${name}" is unknown`;
    try {
      if (PATTERNS.includes(name)) toRegExp(value);
    } catch {
      return `its pattern ${value.slice(0, 60)} is not understood`;
    }
  }
  return undefined;
}

/** Whether a map may give another result in each `refsection`. */
export function dependsOnSection({ settings, steps }: EntryMap): boolean {
  return settings.has('refsection') || steps.some((step) => [...step.keys()].some((name) => name.includes('cite')));
}

type Draft = Omit<RawEntry, 'type'> & { type: string };

/** One map, as it goes through its steps for one entry. */
class Mapping {
  /** What earlier steps have matched, for `origfield`, `origfieldval` and `origentrytype`. */
  #source = { field: '', value: '', type: '' };
  /** The groups of the last `match`, for `$1` to `$9`. */
  #groups: readonly (string | undefined)[] = [];
  isDropped = false;

  /** `made` gathers the new entries, by their keys. */
  constructor(
    readonly entry: Draft,
    readonly overwrites: boolean,
    readonly made: Map<string, Draft>,
    readonly log: CitationLog | undefined,
    readonly limits: MapLimits,
  ) {}

  /** Returns false if the map ends here, as it does when a step marked `final` fails. */
  apply(step: KeyValues): boolean {
    for (const value of step.values()) this.limits.goThrough(value);
    this.#make(step);
    const key = step.get('entrytarget');
    const target = key === undefined ? this.entry : this.made.get(this.#withGroups(key));
    if (!target) return true;
    const holds =
      this.#matchType(step, target) &&
      !target.fields.has(step.get('notfield')?.toLowerCase() ?? '') &&
      this.#matchUse(step) &&
      this.#matchField(step, target);
    this.isDropped ||= holds && isOn(step, 'entrynull');
    return (holds && this.#set(step, target)) || !isOn(step, 'final');
  }

  #make(step: KeyValues): void {
    const isClone = step.has('entryclone');
    const key = this.#withGroups(step.get('entryclone') ?? step.get('entrynew') ?? '');
    if (!key) return;
    const type = isClone ? this.entry.type : (step.get('entrynewtype')?.toLowerCase() ?? 'misc');
    const fields = new Map(isClone ? this.entry.fields : []);
    const entry = { ...this.entry, key, type, fields };
    this.limits.grow(sizeOf(entry));
    this.made.set(key, entry);
    if (isOn(step, 'entrynocite') && this.log?.usage.has(this.entry.key)) this.log.add([key], 0, true);
  }

  #matchType(step: KeyValues, entry: Draft): boolean {
    const type = step.get('typesource')?.toLowerCase();
    if (type === undefined) return true;
    if (type !== entry.type) return false;
    this.#source.type = type;
    entry.type = step.get('typetarget')?.toLowerCase() ?? type;
    return true;
  }

  #matchUse(step: KeyValues): boolean {
    const { count = 0, isNocited = false } = this.log?.usage.get(this.entry.key) ?? {};
    const use = { isCited: count > 0, isNocited, hasStar: this.log?.usage.has('*') ?? true };
    return USE_TESTS.every(([name, holds]) => !isOn(step, name) || holds(use));
  }

  #matchField(step: KeyValues, { fields, key }: Draft): boolean {
    const field = step.get('fieldsource')?.toLowerCase();
    if (field === undefined) return true;
    const value = field === 'entrykey' ? key : fields.get(field)?.replace(/\s+/g, ' ');
    if (value === undefined) return false;
    this.limits.goThrough(fields.get(field));
    this.#source = { ...this.#source, field, value };
    const replaced = this.#matchValue(step, value);
    if (replaced === undefined) return false;
    if (replaced !== value && field !== 'entrykey') fields.set(field, replaced);
    const target = step.get('fieldtarget')?.toLowerCase();
    if (target && (this.overwrites || !fields.has(target))) {
      fields.set(target, fields.get(field) ?? value);
      if (target !== field) fields.delete(field);
    }
    return true;
  }

  /** The value after the step's `replace`, or nothing if the value fails its `match` or `notmatch`. */
  #matchValue(step: KeyValues, value: string): string | undefined {
    const replacement = step.get('replace');
    const choices = step.get('matches') ?? step.get('matchesi');
    if (choices !== undefined) {
      const folded = (text: string): string => (step.has('matchesi') ? text.toLowerCase() : text);
      const listed = folded(choices).split(/\s*,\s*/);
      return replacement?.split(/\s*,\s*/)[listed.indexOf(folded(value))] ?? value;
    }
    const kind = PATTERNS.find((name) => step.has(name));
    if (!kind) return value;
    const flags = (kind.endsWith('i') ? 'i' : '') + (replacement === undefined ? '' : 'g');
    const pattern = toRegExp(this.#withGroups(step.get(kind) ?? '', literally), flags);
    if (replacement !== undefined)
      return this.limits.search(pattern, () => this.#replaced(value, pattern, replacement));
    const match = this.limits.search(pattern, () => pattern.exec(value));
    if ((match === null) !== kind.startsWith('not')) return undefined;
    this.#groups = match ?? [];
    return value;
  }

  #replaced(value: string, pattern: RegExp, replacement: string): string {
    return value.replace(pattern, (whole, ...rest: unknown[]) => {
      const groupCount = rest.findIndex((argument) => typeof argument === 'number');
      const text = replacementFor(replacement, [whole, ...(rest.slice(0, groupCount) as string[])]);
      this.limits.goThrough(replacement);
      this.limits.grow(text.length - whole.length);
      return text;
    });
  }

  #withGroups(text: string, write = (group: string): string => group): string {
    if (this.#groups.length === 0) return text;
    let size = text.length;
    return text.replace(/(?<!\\)\$([1-9])/g, (_, number: string) => {
      const group = write(this.#groups[Number(number)] ?? '');
      size += group.length;
      checkFieldSize(size);
      return group;
    });
  }

  /** Returns false if the field exists and may not be overwritten. */
  #set(step: KeyValues, { fields }: Draft): boolean {
    const field = step.get('fieldset')?.toLowerCase();
    if (field === undefined) return true;
    if (isOn(step, 'null')) {
      fields.delete(field);
      return true;
    }
    const old = fields.get(field);
    if (old !== undefined && !this.overwrites) return false;
    const { type, value, field: source } = this.#source;
    const originals = { origentrytype: type, origfieldval: value, origfield: source };
    const original = Object.entries(originals).find(([name]) => isOn(step, name))?.[1];
    if (original === '') return true;
    const given = original ?? this.#withGroups(step.get('fieldvalue') ?? '');
    if (isOn(step, 'appendstrict') && !old) return true;
    const changed = (isOn(step, 'append') || isOn(step, 'appendstrict') ? (old ?? '') : '') + given;
    this.limits.grow(changed.length - (old?.length ?? 0));
    fields.set(field, changed);
    return true;
  }
}

/** Escapes a group that `$1` puts into a later pattern. Otherwise a title such as "C++ (draft" would break that pattern. */
function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function isFor(
  { types, excludedTypes, files, settings }: EntryMap,
  { type, position }: RawEntry,
  section = 0,
): boolean {
  return (
    Number(settings.get('refsection') ?? section) === section &&
    (types.length === 0 || types.includes(type)) &&
    !excludedTypes.includes(type) &&
    (files.length === 0 || files.some((name) => position.file?.normalize().endsWith(name.normalize())))
  );
}

function mapped(
  maps: readonly EntryMap[],
  { sets, log }: MapContext,
  original: RawEntry,
  limits: MapLimits,
): RawEntry[] {
  const made = new Map<string, Draft>();
  const entry = { ...original, fields: new Map(original.fields) };
  for (const map of maps) {
    if (!isFor(map, entry, log?.section)) continue;
    const loop = map.settings.get('foreach');
    const items = loop === undefined ? [''] : (sets.get(loop) ?? (entry.fields.get(loop) ?? loop).split(/\s*,\s*/));
    for (const item of items) {
      const mapping = new Mapping(entry, isOn(map.settings, 'overwrite'), made, log, limits);
      const unique = `${entry.key}-${made.size + 1}`;
      const filled = (value: string): string =>
        value.replaceAll('$MAPLOOP', item).replace(/\$MAPUNIQ(?:VAL)?/g, unique);
      const inLoop = (step: KeyValues): KeyValues => new Map([...step].map(([name, value]) => [name, filled(value)]));
      for (const step of map.steps) if (!mapping.apply(inLoop(step))) break;
      if (mapping.isDropped) return [...made.values()];
    }
  }
  return [entry, ...made.values()];
}

/** The entry after all maps, unless `entrynull` has dropped it, followed by the entries that the maps have made. @throws BibtagError */
export function applyMaps(maps: readonly EntryMap[], context: MapContext, entry: RawEntry): RawEntry[] {
  const limits = new MapLimits(entry);
  try {
    const entries = mapped(maps, context, entry, limits);
    context.growth.allowFor(sizeOf(entry));
    context.growth.add(limits.added, 'the source maps', entry.position);
    return entries;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const message = `the source maps are stopped at the entry ${entry.key}, because ${error.message}; check their steps`;
    throw new BibtagError('input', message, entry.position);
  }
}
