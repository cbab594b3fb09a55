import { BibtagError } from '../../support/diagnostics.js';
import { suggest } from '../../support/suggest.js';
import { wordSet } from '../../support/words.js';

const SORTING_NAMES = ['nty', 'nyt', 'nyvt', 'anyt', 'anyvt', 'ynt', 'ydnt', 'none', 'style'] as const;
const UNIQUE_NAME_MODES = ['false', 'init', 'full', 'allinit', 'allfull', 'mininit', 'minfull'] as const;
const UNIQUE_LIST_MODES = ['false', 'true', 'minyear'] as const;
const DATE_FORMS = ['style', 'year', 'short', 'long', 'terse', 'comp', 'ymd', 'iso'] as const;
const DATE_OPTIONS = ['date', 'labeldate', 'origdate', 'eventdate', 'urldate'] as const;

/** How a date is printed: in one of biblatex's forms, or in the `style`'s own. */
export type DateForm = (typeof DATE_FORMS)[number];

/** They concern pages, indexes, the backend or the look of citations, and so cannot change a list. */
export const IDLE_OPTIONS =
  wordSet(`autocite autopunct backend backreffloats backrefsetstyle bibencoding bibtexcaseprotection bibwarn block casechanger citecounter
  citepagerange citereset citetracker debug hyperref ibidpage ibidtracker idemtracker indexing langhook loadfiles locallabelwidth
  loccittracker maxparens mcite natbib noerroretextools notetype opcittracker pagetracker safeinputenc sortfirstinits
  sortgiveninits sortlos texencoding trackfloats`);

/** The options that steer sorting, labels and formatting, under biblatex's names. */
export interface BiblatexOptions extends Readonly<Partial<Record<(typeof DATE_OPTIONS)[number], DateForm>>> {
  /** A name list that is longer than this is cut to `minbibnames`. */
  readonly maxbibnames: number;
  readonly minbibnames: number;
  /** As `maxbibnames`, for the names that year letters depend on. */
  readonly maxcitenames: number;
  readonly mincitenames: number;
  /** As `maxbibnames`, for the names that the order depends on. */
  readonly maxsortnames: number;
  readonly minsortnames: number;
  /** As `maxbibnames`, for lists such as publishers and places. */
  readonly maxitems: number;
  readonly minitems: number;
  /** As `maxbibnames`, for the names that alphabetic labels are made from. */
  readonly maxalphanames: number;
  readonly minalphanames: number;
  /** A list that ends in "et al." is filed, or gets its year's letter, as if it did not. */
  readonly nosortothers?: boolean;
  readonly nohashothers?: boolean;
  readonly giveninits: boolean;
  /** Initials have no periods and no spaces. */
  readonly terseinits?: boolean;
  /** Whether terms are abbreviated, and whether months are. */
  readonly abbreviate?: boolean;
  readonly dateabbrev?: boolean;
  /** The works of a citation are put in the order of the list. */
  readonly sortcites?: boolean;
  /** So are the members of a set. */
  readonly sortsets?: boolean;
  /** Entries are numbered in the order in which they are printed, where a document has several lists. */
  readonly defernumbers?: boolean;
  /** A dash stands for the names of the entry before. */
  readonly dashed: boolean;
  readonly doi: boolean;
  readonly eprint: boolean;
  readonly isbn: boolean;
  readonly url: boolean;
  readonly related: boolean;
  /** "van Gennep" is filed under V. */
  readonly useprefix: boolean;
  readonly useauthor: boolean;
  readonly useeditor: boolean;
  readonly usetranslator: boolean;
  readonly usenamea: boolean;
  readonly usenameb: boolean;
  readonly usenamec: boolean;
  /** The members of a set get letters of their own. */
  readonly subentry: boolean;
  /** Entries end with the pages on which they are cited. */
  readonly backref: boolean;
  readonly skipbib: boolean;
  readonly skiplab: boolean;
  /** One of biblatex's schemes, or the `style`'s own. */
  readonly sorting: (typeof SORTING_NAMES)[number];
  readonly sortcase: boolean;
  readonly uniquename: (typeof UNIQUE_NAME_MODES)[number];
  readonly uniquelist: (typeof UNIQUE_LIST_MODES)[number];
  /** An entry that this many others cross-refer to is listed, cited or not. */
  readonly mincrossrefs: number;
}

export type EntryOptions = Partial<BiblatexOptions>;

/** Options as a user gives them. The shorthands `maxnames`, `minnames` and `dataonly` each set several. */
export type OptionValues = Readonly<Record<string, OptionValue>>;

export type OptionValue = string | number | boolean;

/** A style's own options, each with its default. A list gives the choices, of which the first is the default. */
export type DeclaredOptions = Readonly<Record<string, OptionValue | readonly string[]>>;

export function defaultsOf(declared: DeclaredOptions): Record<string, OptionValue> {
  return Object.fromEntries(
    Object.entries(declared).map(([name, value]) => [name, typeof value === 'object' ? (value[0] ?? '') : value]),
  );
}

/** The value of any option, also one that a style has declared. */
export function optionValue(options: BiblatexOptions, name: string): OptionValue | undefined {
  return Object.hasOwn(options, name) ? options[name as keyof BiblatexOptions] : undefined;
}

export const DEFAULT_OPTIONS: BiblatexOptions = {
  maxbibnames: 3,
  minbibnames: 1,
  maxcitenames: 3,
  mincitenames: 1,
  maxsortnames: 3,
  minsortnames: 1,
  maxitems: 3,
  minitems: 1,
  maxalphanames: 3,
  minalphanames: 1,
  nosortothers: false,
  nohashothers: false,
  giveninits: false,
  terseinits: false,
  abbreviate: true,
  dateabbrev: true,
  date: 'style',
  labeldate: 'style',
  origdate: 'style',
  eventdate: 'style',
  urldate: 'style',
  sortcites: false,
  sortsets: false,
  defernumbers: false,
  dashed: true,
  doi: true,
  eprint: true,
  isbn: true,
  url: true,
  related: true,
  useprefix: false,
  useauthor: true,
  useeditor: true,
  usetranslator: false,
  usenamea: true,
  usenameb: true,
  usenamec: true,
  subentry: false,
  backref: false,
  skipbib: false,
  skiplab: false,
  sorting: 'style',
  sortcase: true,
  uniquename: 'false',
  uniquelist: 'false',
  mincrossrefs: 2,
};

type OptionName = keyof BiblatexOptions;

const BIBLATEX_OPTIONS: DeclaredOptions = {
  ...DEFAULT_OPTIONS,
  ...Object.fromEntries(DATE_OPTIONS.map((name) => [name, DATE_FORMS])),
  sorting: SORTING_NAMES,
  uniquename: UNIQUE_NAME_MODES,
  uniquelist: UNIQUE_LIST_MODES,
};

const SHORTHANDS = new Map<string, readonly OptionName[]>([
  ['maxnames', ['maxbibnames', 'maxcitenames', 'maxsortnames']],
  ['minnames', ['minbibnames', 'mincitenames', 'minsortnames']],
  ['maxbibnames', ['maxbibnames', 'maxsortnames']],
  ['minbibnames', ['minbibnames', 'minsortnames']],
  ['dataonly', ['skipbib', 'skiplab']],
  ['firstinits', ['giveninits']],
  ['alldates', DATE_OPTIONS],
]);

/** The typed value, or what is wrong with the text. */
function parseValue(
  name: string,
  declared: DeclaredOptions[string],
  text: string,
): { value: OptionValue } | { problem: string } {
  if (typeof declared === 'object') {
    const value = name === 'uniquename' && text === 'true' ? 'full' : text;
    return declared.includes(value) ? { value } : { problem: suggest(text, declared) };
  }
  if (typeof declared === 'string') return { value: text };
  if (typeof declared === 'number') {
    const least = Object.hasOwn(BIBLATEX_OPTIONS, name) ? 1 : 0;
    return /^\d{1,9}$/.test(text) && Number(text) >= least
      ? { value: Number(text) }
      : { problem: `give a whole number from ${least}` };
  }
  return text === 'true' || text === 'false'
    ? { value: text === 'true' }
    : { problem: suggest(text, ['true', 'false']) };
}

function collect(
  pairs: Iterable<readonly [string, string]>,
  ofStyle: DeclaredOptions,
  reject?: (problem: string) => never,
): EntryOptions {
  const options: Record<string, unknown> = {};
  for (const [name, text] of pairs) {
    for (const target of SHORTHANDS.get(name) ?? [name]) {
      const declared = [BIBLATEX_OPTIONS, ofStyle].find((table) => Object.hasOwn(table, target))?.[target];
      const parsed = declared === undefined ? undefined : parseValue(target, declared, text);
      if (!parsed && IDLE_OPTIONS.has(name)) continue;
      if (!parsed) {
        const names = new Set([...Object.keys({ ...BIBLATEX_OPTIONS, ...ofStyle }), ...SHORTHANDS.keys()]);
        reject?.(`unknown option "${name}"; ${suggest(name, [...names].sort())}`);
      } else if ('value' in parsed) options[target] = parsed.value;
      else reject?.(`option ${name} cannot be "${text}"; ${parsed.problem}`);
    }
  }
  return options;
}

/** Checks a user's options. */
export function parseOptions(values: OptionValues, declared: DeclaredOptions = {}): EntryOptions {
  return collect(
    Object.entries(values).map(([name, value]) => [name, String(value)]),
    declared,
    (problem) => {
      throw new BibtagError('usage', problem);
    },
  );
}

/** Splits `useprefix, maxnames=2` into pairs. A name alone means true. */
export function splitOptionList(list: string): [name: string, value: string][] {
  return list
    .split(',')
    .filter((item) => item.trim())
    .map((item) => {
      const [name = '', ...value] = item.split('=');
      return [name.trim(), value.length > 0 ? value.join('=').trim() : 'true'];
    });
}

/** Reads an entry's `options` field. Files carry options meant for many styles, so unknown ones are passed over. */
export function parseEntryOptions(list: string, declared: DeclaredOptions = {}): EntryOptions {
  return collect(splitOptionList(list), declared);
}

const LIMIT_PAIRS = [
  ['minbibnames', 'maxbibnames'],
  ['mincitenames', 'maxcitenames'],
  ['minsortnames', 'maxsortnames'],
  ['minitems', 'maxitems'],
  ['minalphanames', 'maxalphanames'],
] as const;

/** Lays options over others. A minimum and its maximum never cross: the one that was not given yields. */
export function mergeOptions(base: BiblatexOptions, overrides: EntryOptions): BiblatexOptions {
  const merged = { ...base, ...overrides };
  for (const [min, max] of LIMIT_PAIRS) {
    if (merged[min] <= merged[max]) continue;
    if (overrides[max] === undefined) merged[max] = merged[min];
    else merged[min] = merged[max];
  }
  return merged;
}

export function optionsFor(entry: { readonly options?: EntryOptions }, options: BiblatexOptions): BiblatexOptions {
  return entry.options ? mergeOptions(options, entry.options) : options;
}

/** Whether the names in a field may stand at the head of an entry. */
export function usesName(field: string, options: BiblatexOptions): boolean {
  if (field === 'author' || field === 'shortauthor') return options.useauthor;
  if (field === 'editor' || field === 'shorteditor') return options.useeditor;
  if (field === 'translator') return options.usetranslator;
  return !/^name[a-c]$/.test(field) || optionValue(options, `use${field}`) !== false;
}
