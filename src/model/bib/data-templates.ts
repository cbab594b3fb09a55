import { textOf, type Entry } from './entry.js';
import type { NameKeyPart, NamePart } from './name.js';
import type { BiblatexOptions, EntryOptions } from './options.js';

/** How texts are compared. What is not given comes from the list's language and options. */
export interface Collation {
  /** A BCP 47 tag, which may name a variant, as `de-u-co-phonebk` does. */
  readonly lang?: string;
  readonly sortcase?: boolean;
  /** Capitals come first, as they do by default. */
  readonly sortupper?: boolean;
}

/** One step of a sorting scheme. The first of its fields that an entry has decides. */
export interface SortStep {
  /** Field names, date parts such as `year` and `origyear`, labels such as `labelyear`, or `citeorder`. */
  readonly fields: readonly string[];
  /** Compares numbers, Roman ones too. Anything else comes last. */
  readonly numeric?: boolean;
  /** What an entry without any of the fields is filed under. */
  readonly fallback?: string;
  readonly descending?: boolean;
  /** An entry that has the field is filed by it alone. */
  readonly final?: boolean;
  readonly collation?: Collation;
  /** What an entry is filed under for one of the fields, in place of the `usual` text. */
  readonly keyOf?: (entry: Entry, field: string, usual: string | undefined) => string | undefined;
}

/** A part of a name, as a citation adds it to tell people apart. */
export interface UniqueNamePart {
  readonly part: NamePart;
  /** A citation always has it. */
  readonly isBase?: boolean;
  readonly needsUseprefix?: boolean;
  /** In which forms it is tried. By default, the option `uniquename` says. */
  readonly disambiguation?: 'none' | 'init' | 'initorfull' | 'full';
}

/** What an entry takes over from the one it cross-refers to. Fields that no rule names are copied as they are. */
export interface InheritanceRule {
  /** Entry types; `*` is any. */
  readonly parents: readonly string[];
  readonly children: readonly string[];
  /** For a field of the parent, the child's fields that it fills. With none, it is not inherited. */
  readonly fields: Readonly<Record<string, readonly string[]>>;
  /** The child's fields that are filled even if it has them. */
  readonly replaces?: readonly string[];
  /** Whether the fields that no rule names are copied, and whether they then replace the child's. The last rule to say so counts. */
  readonly copiesOthers?: boolean;
  readonly othersReplace?: boolean;
  /** The rules before it no longer name any field. */
  readonly startsAnew?: boolean;
  /** The fields that one child does not take. */
  readonly refusedBy?: (child: Entry) => readonly string[];
}

/** The rule by which a parent's title becomes the `book`, `main` or `journal` title of its parts. */
export function titleInheritance(
  parents: string,
  children: string,
  role: 'book' | 'main' | 'journal',
): InheritanceRule {
  return {
    parents: parents.split(' '),
    children: children.split(' '),
    fields: {
      title: [`${role}title`],
      subtitle: [`${role}subtitle`],
      titleaddon: [`${role}titleaddon`],
      shorttitle: [],
      sorttitle: [],
      indextitle: [],
      indexsorttitle: [],
    },
  };
}

/** A value for some entry types, and one for the rest. */
export type ByType<Value> = { readonly default: Value } & Readonly<Partial<Record<string, Value>>>;

export function forType<Value>(values: ByType<Value>, type: string): Value {
  return (Object.hasOwn(values, type) ? values[type] : undefined) ?? values.default;
}

/** What a style asks of the stage that sorts and labels. */
export interface DataTemplates {
  /** What entries are cited by. */
  readonly citedBy: 'year' | 'title' | 'number' | 'code';
  /** The name fields that an entry may be cited by, in order of preference. */
  readonly labelNames: readonly string[];
  readonly labelNamesByType?: Readonly<Record<string, readonly string[]>>;
  /** The date fields that an entry may be cited by, in order of preference. With `pubstate`, that may stand for a year. */
  readonly labelDates: ByType<readonly string[]>;
  /** What a work without names is cited by. Works that share it and their year get letters. */
  readonly labelTitle?: (entry: Entry) => string;
  /** The code that an entry is cited by, in place of such as Knu86. It may depend on the others that are `listed`. */
  readonly labelAlpha?: (
    entry: Entry,
    nameSource: string | undefined,
    options: BiblatexOptions,
    listed?: readonly Entry[],
  ) => string;
  /** Entries get letters if they share the first `context` field that they have, and the first field of each of the `scopes`. */
  readonly extraDate?: { readonly context?: readonly string[]; readonly scopes?: readonly (readonly string[])[] };
  /** What tells people apart, in place of their initials and then their given names. */
  readonly uniqueName?: readonly UniqueNamePart[];
  /** Years get letters even if entries are cited by a code. */
  readonly lettersYears?: boolean;
  /** Entries that share their names get the label `extraName`, so that a citation can add the title. */
  readonly countsWorks?: boolean;
  /** Citations give initials only to first authors, and a suffix such as Jr. tells people apart. */
  readonly disambiguatesFirstAuthorOnly: boolean;
  /** The style's own order, unless the option `sorting` names another. */
  readonly sorting: readonly SortStep[];
  /** What a name is filed under, in place of prefix and family name, given name, and suffix. */
  readonly nameKey?: readonly (readonly NameKeyPart[])[];
  /** A list of names is filed under those that a citation shows. */
  readonly sortsByCitedNames?: boolean;
  readonly collation?: Collation;
  /** Fields that play no part in sorting, by entry type. */
  readonly unsorted: ByType<readonly string[]>;
  /** What sorting passes over in names and in titles, or in place of both, in each field. */
  readonly ignoredInSorting: {
    readonly names: RegExp;
    readonly titles?: RegExp;
    readonly byField?: (field: string) => readonly RegExp[];
  };
  /** Options that hold for the entries of a type, unless an entry has its own. */
  readonly typeOptions: ByType<EntryOptions>;
  /** Rules in addition to biblatex's. */
  readonly inheritance: readonly InheritanceRule[];
  /** Rewrites an entry before anything else is done. Doing so twice must change nothing more. */
  readonly sourcemap?: (entry: Entry) => Entry;
  /** The earlier name of `sourcemap`, which is deprecated. */
  readonly adjust: (entry: Entry) => Entry;
}

const PRESORT: SortStep = { fields: ['presort'], fallback: 'mm' };
const SORTKEY: SortStep = { fields: ['sortkey'], final: true };
const ALPHA: SortStep = { fields: ['labelalpha'] };
const NAME: SortStep = { fields: ['sortname', 'author', 'editor', 'translator', 'sorttitle', 'title'] };
const YEAR: SortStep = { fields: ['sortyear', 'year'], numeric: true };
const TITLE: SortStep = { fields: ['sorttitle', 'title'] };
const VOLUME: SortStep = { fields: ['volume'], numeric: true, fallback: '0' };

/** The steps that biblatex's schemes are made of, for building others. */
export const SORT_STEPS = { presort: PRESORT, sortkey: SORTKEY, name: NAME, year: YEAR, title: TITLE, volume: VOLUME };

const SORTING_SCHEMES = {
  nty: [PRESORT, SORTKEY, NAME, TITLE, YEAR, VOLUME],
  nyt: [PRESORT, SORTKEY, NAME, YEAR, TITLE, VOLUME],
  nyvt: [PRESORT, SORTKEY, NAME, YEAR, VOLUME, TITLE],
  anyt: [PRESORT, ALPHA, SORTKEY, NAME, YEAR, TITLE, VOLUME],
  anyvt: [PRESORT, ALPHA, SORTKEY, NAME, YEAR, VOLUME, TITLE],
  ynt: [PRESORT, SORTKEY, { ...YEAR, fallback: '9999' }, NAME, TITLE],
  ydnt: [PRESORT, SORTKEY, { ...YEAR, fallback: '9999', descending: true }, NAME, TITLE],
  none: [],
} as const satisfies Record<string, readonly SortStep[]>;

export function sortSteps(templates: DataTemplates, { sorting }: BiblatexOptions): readonly SortStep[] {
  return sorting === 'style' ? templates.sorting : SORTING_SCHEMES[sorting];
}

/** The fields that a work without names is cited by, in order of preference. */
export const LABEL_TITLES: readonly string[] = ['shorttitle', 'title', 'maintitle'];

export const DEFAULT_TEMPLATES: DataTemplates = {
  citedBy: 'title',
  labelNames: ['shortauthor', 'author', 'shorteditor', 'editor', 'translator'],
  labelDates: { default: ['date', 'eventdate', 'origdate', 'urldate'] },
  labelTitle: (entry) => LABEL_TITLES.reduce((title, field) => title || textOf(entry, field), ''),
  disambiguatesFirstAuthorOnly: false,
  sorting: SORTING_SCHEMES.nty,
  unsorted: { default: [] },
  // As in "al-Hasan" and "ʿAli".
  ignoredInSorting: { names: /^\p{L}{2}\p{Pd}(?=\S)|[ʿ‘]/gu },
  typeOptions: { default: {}, online: { url: true } },
  inheritance: [],
  adjust: (entry) => entry,
};

export function extendTemplates(base: DataTemplates, changes: Partial<DataTemplates>): DataTemplates {
  const sourcemap = changes.sourcemap ?? changes.adjust ?? base.adjust;
  return { ...base, ...changes, sourcemap, adjust: sourcemap };
}

export function applySourcemap({ sourcemap }: DataTemplates, entry: Entry): Entry {
  return sourcemap ? sourcemap(entry) : entry;
}
