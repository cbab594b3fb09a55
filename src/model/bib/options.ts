import { BibtagError } from '../../support/diagnostics.js';
import { suggest } from '../../support/suggest.js';

const SORTING_NAMES = ['nty', 'nyt', 'nyvt', 'anyt', 'anyvt', 'ynt', 'ydnt', 'none', 'style'] as const;
const UNIQUE_NAME_MODES = ['false', 'init', 'full', 'allinit', 'allfull', 'mininit', 'minfull'] as const;
const UNIQUE_LIST_MODES = ['false', 'true', 'minyear'] as const;

/** The options that steer sorting, labels and formatting, under biblatex's names. */
export interface BiblatexOptions {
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
  readonly giveninits: boolean;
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
export type OptionValues = Readonly<Record<string, string | number | boolean>>;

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
  giveninits: false,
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

const CHOICES: Partial<Record<OptionName, readonly string[]>> = {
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
]);

function targetsOf(name: string): readonly OptionName[] {
  return SHORTHANDS.get(name) ?? (Object.hasOwn(DEFAULT_OPTIONS, name) ? [name as OptionName] : []);
}

/** The typed value, or what is wrong with the text. */
function parseValue(name: OptionName, text: string): { value: string | number | boolean } | { problem: string } {
  const choices = CHOICES[name];
  if (choices) {
    const value = name === 'uniquename' && text === 'true' ? 'full' : text;
    return choices.includes(value) ? { value } : { problem: suggest(text, choices) };
  }
  if (typeof DEFAULT_OPTIONS[name] === 'number') {
    return /^[1-9]\d{0,8}$/.test(text) ? { value: Number(text) } : { problem: 'give a whole number from 1' };
  }
  return text === 'true' || text === 'false'
    ? { value: text === 'true' }
    : { problem: suggest(text, ['true', 'false']) };
}

function collect(pairs: Iterable<readonly [string, string]>, reject?: (problem: string) => never): EntryOptions {
  const options: Record<string, unknown> = {};
  for (const [name, text] of pairs) {
    const targets = targetsOf(name);
    if (targets.length === 0) {
      const names = [...new Set([...Object.keys(DEFAULT_OPTIONS), ...SHORTHANDS.keys()])].sort();
      reject?.(`unknown option "${name}"; ${suggest(name, names)}`);
    }
    for (const target of targets) {
      const parsed = parseValue(target, text);
      if ('value' in parsed) options[target] = parsed.value;
      else reject?.(`option ${name} cannot be "${text}"; ${parsed.problem}`);
    }
  }
  return options;
}

/** Checks a user's options. */
export function parseOptions(values: OptionValues): EntryOptions {
  return collect(
    Object.entries(values).map(([name, value]) => [name, String(value)]),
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
export function parseEntryOptions(list: string): EntryOptions {
  return collect(splitOptionList(list));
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
  const isOptional = field === 'translator' || field === 'namea' || field === 'nameb' || field === 'namec';
  return isOptional ? options[`use${field}`] : true;
}
