import { forType, type DataTemplates } from '../model/bib/data-templates.js';
import { hasYear } from '../model/bib/date.js';
import { textOf, valueOf, withLabels, type Entry, type Labels } from '../model/bib/entry.js';
import { nameListIdentity, optionOf, visibleCount } from '../model/bib/name.js';
import { optionsFor, usesName, type BiblatexOptions } from '../model/bib/options.js';
import { plainText } from '../model/text/rich-text.js';
import { groupBy } from '../support/group-by.js';
import { defaultAlphaTemplate } from './alpha-template.js';
import { alphaLabeller } from './alpha.js';
import { datePartOf } from './date-parts.js';
import { disambiguate } from './disambiguate.js';

/** Labels while they are being worked out. */
export type DraftLabels = { -readonly [Name in keyof Labels]: Labels[Name] };
export type DraftEntry = Omit<Entry, 'labels'> & { readonly labels: DraftLabels };

/** Settles what an entry is cited by. What a `.bbl` says stands. */
export function draftLabels(entry: Entry, templates: DataTemplates, globalOptions: BiblatexOptions): DraftEntry {
  const options = optionsFor(entry, globalOptions);
  const labels: DraftLabels = {
    nameSource: undefined,
    dateSource: undefined,
    extraDate: undefined,
    extraName: undefined,
    alpha: undefined,
    extraAlpha: undefined,
    place: undefined,
    number: undefined,
    uniqueList: undefined,
    uniqueNames: undefined,
    ...entry.labels,
  };
  const isDated = (field: string): boolean => {
    const date = valueOf(entry, field, 'date');
    return date !== undefined && hasYear(date);
  };
  labels.nameSource = (templates.labelNamesByType?.[entry.type] ?? templates.labelNames).find(
    (field) => entry.fields.has(field) && usesName(field, options),
  );
  if (!isDated(labels.dateSource ?? '')) labels.dateSource = forType(templates.labelDates, entry.type).find(isDated);
  return withLabels(entry, labels);
}

/** Gives each entry its code, if the style or the order needs one. */
export function labelCodes(
  entries: readonly DraftEntry[],
  listed: readonly Entry[],
  templates: DataTemplates,
  options: BiblatexOptions,
): void {
  if (templates.citedBy !== 'code' && !options.sorting.startsWith('a')) return;
  const codeOf = templates.labelAlpha ?? alphaLabeller(defaultAlphaTemplate());
  for (const entry of entries)
    entry.labels.alpha ??= codeOf(entry, entry.labels.nameSource, optionsFor(entry, options), listed);
}

export function labelYear(entry: Entry, { labelDates }: DataTemplates): string {
  const { start, end } = valueOf(entry, entry.labels?.dateSource ?? '', 'date') ?? {};
  if (!start) return forType(labelDates, entry.type).includes('pubstate') ? textOf(entry, 'pubstate') : '';
  if (start.yearText) return plainText(start.yearText);
  return end && end.year !== start.year ? `${start.year ?? ''}/${end.year ?? ''}` : String(start.year ?? '');
}

/** Tells names and name lists apart, and returns for each entry with names how a citation spells them. */
export function labelNames(
  entries: readonly DraftEntry[],
  globalOptions: BiblatexOptions,
  templates: DataTemplates,
  keep: boolean,
): Map<Entry, string> {
  const named = entries.flatMap((entry) => {
    const list = valueOf(entry, entry.labels.nameSource ?? '', 'names');
    return list ? [{ entry, list, year: labelYear(entry, templates), options: optionsFor(entry, globalOptions) }] : [];
  });
  const citations = new Map<Entry, string>();
  const results = disambiguate(named, globalOptions, templates.disambiguatesFirstAuthorOnly, templates.uniqueName);
  named.forEach(({ entry, list, options }, index) => {
    const { spelled = [], uniqueList, uniqueNames } = results[index] ?? {};
    if (!keep) Object.assign(entry.labels, { uniqueList, uniqueNames });
    const shown = visibleCount(list, options.maxcitenames, options.mincitenames, uniqueList);
    const hasOthers = (shown < list.names.length || list.more) && !optionOf(list.names[0], 'nohashothers', options);
    citations.set(entry, `${spelled.slice(0, shown).join('\n')}${hasOthers ? '+' : ''}`);
  });
  return citations;
}

/** What the entries that get letters after their year have in common. `citedNames` is from `labelNames`. */
export function yearLabel(entry: Entry, citedNames: string | undefined, templates: DataTemplates): string | undefined {
  const { context = ['labelname', 'labeltitle'], scopes = [['labelyear']] } = templates.extraDate ?? {};
  const textIn = (field: string): string | undefined => {
    if (field === 'labelname') return citedNames;
    if (field === 'labeltitle') return templates.labelTitle?.(entry);
    if (field === 'labelyear') return labelYear(entry, templates);
    const names = valueOf(entry, field, 'names');
    return names ? nameListIdentity(names) : textOf(entry, field) || datePartOf(entry, field);
  };
  const firstOf = (fields: readonly string[]): string =>
    fields.reduce((text, field) => text || (textIn(field) ?? ''), '');
  const shared = firstOf(context);
  return shared && [shared, ...scopes.map(firstOf)].join('\n');
}

/** The entries that share a label, in order. */
export function groupAlike(
  entries: readonly DraftEntry[],
  labelOf: (entry: Entry) => string | undefined,
): DraftEntry[][] {
  const groups = groupBy(entries, (entry) => (entry.options?.skiplab ? undefined : labelOf(entry)));
  return [...groups].filter(([label, group]) => label && group.length > 1).map(([, group]) => group);
}

export function labelPeople(entry: Entry): string | undefined {
  const list = valueOf(entry, entry.labels?.nameSource ?? '', 'names');
  return list && nameListIdentity(list);
}
