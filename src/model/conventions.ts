import type { Entry } from './entry.js';

/** One step of a sorting scheme. The first of its fields that an entry has decides. */
export interface SortStep {
  /** Field names, date parts such as `year` and `origyear`, or `labelyear`. */
  readonly fields: readonly string[];
  /** What an entry without any of the fields is filed under. */
  readonly fallback?: string;
  readonly descending?: boolean;
  /** An entry that has the field is filed by it alone. */
  readonly final?: boolean;
}

/** What an entry takes over from the one it cross-refers to. Fields that no rule names are copied as they are. */
export interface InheritanceRule {
  /** Entry types; `*` is any. */
  readonly parents: readonly string[];
  readonly children: readonly string[];
  /** For a field of the parent, the child's fields that it fills. With none, it is not inherited. */
  readonly fields: Readonly<Record<string, readonly string[]>>;
}

/** A value for some entry types, and one for the rest. */
export type ByType<Value> = { readonly default: Value } & Readonly<Partial<Record<string, Value>>>;

export function forType<Value>(values: ByType<Value>, type: string): Value {
  return (Object.hasOwn(values, type) ? values[type] : undefined) ?? values.default;
}

/** What a style asks of the stage that sorts and labels. */
export interface Conventions {
  /** The name fields that an entry may be cited by, in order of preference. */
  readonly labelNames: readonly string[];
  /** The date fields that an entry may be cited by, in order of preference. */
  readonly labelDates: ByType<readonly string[]>;
  /** Fields that play no part in sorting, by entry type. */
  readonly unsorted: ByType<readonly string[]>;
  /** Rules in addition to biblatex's. */
  readonly inheritance: readonly InheritanceRule[];
  /** Rewrites an entry from a source other than a `.bbl` before anything else is done. */
  readonly adjust: (entry: Entry) => Entry;
}

export const DEFAULT_CONVENTIONS: Conventions = {
  labelNames: ['shortauthor', 'author', 'shorteditor', 'editor', 'translator'],
  labelDates: { default: ['date', 'eventdate', 'origdate', 'urldate'] },
  unsorted: { default: [] },
  inheritance: [],
  adjust: (entry) => entry,
};
