import { forType, type Collation, type DataTemplates, type SortStep } from '../model/bib/data-templates.js';
import { textOf, type Entry } from '../model/bib/entry.js';
import { initialsOf, optionOf, usesPrefix, visibleCount, type NameKeyPart, type NameList } from '../model/bib/name.js';
import { optionsFor, usesName, type BiblatexOptions } from '../model/bib/options.js';
import { numeralValue } from '../model/text/numerals.js';
import { sortText, type RichText } from '../model/text/rich-text.js';
import { groupBy } from '../support/group-by.js';
import { getOrAdd } from '../support/maps.js';
import { datePartOf } from './date-parts.js';

/** Collation puts a tab before, and U+FFFF after, every character that a name can hold. */
const END_OF_PART = '\t';
const LAST = '\uffff';
const NOT_A_NUMBER = 2e9;

/** biblatex's default. With `useprefix`, Vincent van Gogh is filed as "vanGogh, Vincent", and without it as "Gogh, Vincent, van". */
const DEFAULT_NAME_KEY: readonly (readonly NameKeyPart[])[] = [
  [{ part: 'prefix', usesPrefix: true }, { part: 'family' }],
  [{ part: 'given' }],
  [{ part: 'suffix' }],
  [{ part: 'prefix', usesPrefix: false }],
];

export interface SortSettings {
  readonly steps: readonly SortStep[];
  readonly templates: DataTemplates;
  readonly options: BiblatexOptions;
  readonly lang: string;
}

/** What all the steps of one sorting share. */
interface Sorting {
  readonly settings: SortSettings;
  /** The keys of the entries that a final step has settled. */
  readonly finals: Map<Entry, string>;
  /** Entries come in the order of citation. */
  readonly placeOf: (entry: Entry) => number | undefined;
  readonly collatorFor: (collation: Collation | undefined) => Intl.Collator;
}

/** As in biber, every Muller comes before any Müller, whatever their given names. */
function closed(part: string): string {
  const accents = /[^ -~]/.test(part) ? (part.normalize('NFD').match(/\p{M}/gu)?.length ?? 0) : 0;
  return part + END_OF_PART + LAST.repeat(accents);
}

/** The text without what sorting passes over in a field. */
function filed(
  text: RichText | undefined,
  field: string,
  isName: boolean,
  { ignoredInSorting }: DataTemplates,
): string {
  if (!text) return '';
  const { names, titles, byField } = ignoredInSorting;
  if (byField)
    return byField(field)
      .reduce((rest, pattern) => rest.replace(pattern, ''), sortText(text))
      .trim();
  const pattern = isName ? names : field.endsWith('title') ? titles : undefined;
  return pattern ? sortText(text).replace(pattern, '') : sortText(text);
}

function nameKey(
  entry: Entry,
  field: string,
  list: NameList,
  options: BiblatexOptions,
  templates: DataTemplates,
): string {
  const unique = field === entry.labels?.nameSource ? entry.labels.uniqueList : undefined;
  const count = templates.sortsByCitedNames
    ? visibleCount(list, options.maxcitenames, options.mincitenames, unique)
    : visibleCount(list, options.maxsortnames, options.minsortnames, unique);
  const shown = list.names.slice(0, count);
  let key = '';
  for (const name of shown) {
    const isPrefixUsed = usesPrefix(name, options);
    for (const keyParts of templates.nameKey ?? DEFAULT_NAME_KEY) {
      let text = '';
      for (const { part, initials, usesPrefix: wanted = isPrefixUsed } of keyParts) {
        if (!name[part] || wanted !== isPrefixUsed) continue;
        text += filed(initials ? [initialsOf(name, part).replace(/[. ]/g, '')] : name[part], field, true, templates);
      }
      if (text) key += closed(text);
    }
  }
  return shown.length < list.names.length && !optionOf(shown[0], 'nosortothers', options) ? key + LAST : key;
}

function fieldKey(entry: Entry, field: string, options: BiblatexOptions, templates: DataTemplates): string | undefined {
  const value = entry.fields.get(field);
  switch (value?.kind) {
    case undefined:
      if (field === 'labelname') return fieldKey(entry, entry.labels?.nameSource ?? '', options, templates);
      if (field === 'labeltitle')
        return filed([templates.labelTitle?.(entry) ?? ''], 'title', false, templates) || undefined;
      if (field === 'labelalpha') return entry.labels?.alpha;
      return field === 'entrykey' ? entry.key : field === 'entrytype' ? entry.type : datePartOf(entry, field);
    case 'names': {
      const leads =
        field === 'sortname'
          ? options.useauthor || options.useeditor || options.usetranslator
          : usesName(field, options);
      return leads ? nameKey(entry, field, value, options, templates) : undefined;
    }
    case 'text':
      return filed(value.text, field, false, templates);
    case 'list':
      return value.items.map((item) => filed(item, field, false, templates)).join(END_OF_PART);
    default:
      return textOf(entry, field);
  }
}

/** The text that each entry is filed under at one step. */
function keysAt(step: SortStep, entries: readonly Entry[], { settings, placeOf }: Sorting): (string | undefined)[] {
  return entries.map((entry) => {
    const options = optionsFor(entry, settings.options);
    const unsorted = forType(settings.templates.unsorted, entry.type);
    for (const field of step.fields) {
      if (unsorted.includes(field)) continue;
      const usual = field.endsWith('citeorder')
        ? String(placeOf(entry))
        : fieldKey(entry, field, options, settings.templates);
      const key = step.keyOf ? step.keyOf(entry, field, usual) : usual;
      if (key !== undefined) return key;
    }
    return step.fallback;
  });
}

/** Collating each distinct text once, and comparing numbers from then on, is much faster than collating entries. */
function ranks(keys: readonly string[], collator: Intl.Collator): number[] {
  const sorted = [...new Set(keys)].sort(collator.compare);
  const rankOf = new Map<string, number>();
  let rank = 0;
  sorted.forEach((key, index) => {
    if (index > 0 && collator.compare(sorted[index - 1] ?? '', key) !== 0) rank++;
    rankOf.set(key, rank);
  });
  return keys.map((key) => rankOf.get(key) ?? 0);
}

/** Splits entries that are tied so far into the groups that are still tied after one more step. */
function refine<Sorted extends Entry>(tied: readonly Sorted[], step: SortStep, sorting: Sorting): Sorted[][] {
  const { finals, collatorFor } = sorting;
  const stepKeys = keysAt(step, tied, sorting);
  const keys = tied.map((entry, index) => {
    const key = stepKeys[index];
    if (step.final && key !== undefined) finals.set(entry, key);
    return step.final ? '' : (finals.get(entry) ?? key ?? '');
  });
  const values = step.numeric
    ? keys.map((key) => numeralValue(key) ?? NOT_A_NUMBER)
    : ranks(keys, collatorFor(step.collation));
  const groups = groupBy(tied, (_, index) => (values[index] ?? 0) * (step.descending ? -1 : 1));
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

/** biber files W with V in Swedish and Finnish, as was once usual. */
function collationOf(lang: string): string {
  return /^(?:sv|fi)(?:-|$)/.test(lang) ? `${lang.slice(0, 2)}-u-co-trad` : lang;
}

function collators({ lang, options, templates }: SortSettings): Sorting['collatorFor'] {
  const known = new Map<string, Intl.Collator>();
  return (collation) => {
    const rules = { lang, sortcase: options.sortcase, sortupper: true, ...templates.collation, ...collation };
    const sensitivity = rules.sortcase ? 'variant' : 'accent';
    const caseFirst = rules.sortupper ? 'upper' : 'lower';
    const id = Object.values(rules).join();
    return getOrAdd(known, id, () => new Intl.Collator(collationOf(rules.lang), { sensitivity, caseFirst }));
  };
}

/** Sorts by the Unicode collation of the language. Entries that tie keep their order. */
export function sortEntries<Sorted extends Entry>(entries: readonly Sorted[], settings: SortSettings): Sorted[] {
  if (settings.steps.length === 0) return [...entries];
  let places: Map<Entry, number> | undefined;
  const sorting: Sorting = {
    settings,
    finals: new Map(),
    placeOf: (entry) => (places ??= new Map(entries.map((cited, index) => [cited, index]))).get(entry),
    collatorFor: collators(settings),
  };
  let groups: (readonly Sorted[])[] = [entries];
  for (const step of settings.steps) {
    groups = groups.flatMap((tied) => (tied.length > 1 ? refine(tied, step, sorting) : [tied]));
  }
  return groups.flat();
}
