import { applySourcemap, forType, sortSteps, type DataTemplates } from '../model/bib/data-templates.js';
import { keysOf, type Bibliography, type Database, type Entry } from '../model/bib/entry.js';
import type { BiblatexOptions } from '../model/bib/options.js';
import type { Report } from '../support/diagnostics.js';
import { Catalogue } from './catalogue.js';
import { inherit } from './inherit.js';
import { draftLabels, groupAlike, labelCodes, labelNames, labelPeople, yearLabel, type DraftEntry } from './labels.js';
import { resolveLinks } from './links.js';
import { checkRepetition } from './repetition.js';
import { select, type Selection } from './select.js';
import { sortEntries } from './sort.js';

export interface PrepareSettings {
  readonly templates: DataTemplates;
  readonly options: BiblatexOptions;
  readonly lang: string;
  readonly selection: Selection;
  /** Sorts a database even if it has an order already. */
  readonly resort: boolean;
}

function asStyleHasIt(entry: Entry, templates: DataTemplates, report: Report): Entry {
  const adjusted = applySourcemap(templates, entry);
  const typeOptions = forType(templates.typeOptions, adjusted.type);
  if (typeOptions.skipbib && entry.options?.skipbib === undefined) {
    report.warnOnce(
      entry,
      `this style leaves @${entry.type} out of the list; add options = {skipbib=false} to list the entry`,
    );
  }
  const options = Object.keys(typeOptions).length > 0 ? { ...typeOptions, ...adjusted.options } : adjusted.options;
  if (adjusted.fields === entry.fields && adjusted.type === entry.type && options === entry.options) return entry;
  const names = new Map<string, string>();
  for (const [name, value] of entry.fields) {
    const renamed = adjusted.fields.has(name)
      ? undefined
      : [...adjusted.fields].find(([newName, other]) => other === value && !entry.fields.has(newName));
    if (renamed) names.set(renamed[0], name);
  }
  return { ...adjusted, options, source: { type: entry.type, options: entry.options, names } };
}

function inOrder(entries: readonly DraftEntry[], settings: PrepareSettings): DraftEntry[] {
  return sortEntries(entries, { ...settings, steps: sortSteps(settings.templates, settings.options) });
}

function withSortedSets(entries: readonly DraftEntry[], settings: PrepareSettings): DraftEntry[] {
  const catalogue = new Catalogue(entries);
  return entries.map((entry) => {
    if (entry.type !== 'set') return entry;
    const members = keysOf(entry, 'entryset').flatMap((key) => catalogue.find(key) ?? []);
    const keys = inOrder(members, settings).map(({ key }) => key);
    return { ...entry, fields: new Map(entry.fields).set('entryset', { kind: 'keys', keys }) };
  });
}

function label(
  chosen: readonly DraftEntry[],
  database: Database,
  settings: PrepareSettings,
): { sorted: DraftEntry[]; alike: DraftEntry[][] } {
  const { templates, options } = settings;
  const keepsOrder = database.prepared && !settings.resort;
  const biberGave = (name: 'dateSource' | 'extraDate' | 'alpha' | 'uniqueNames'): boolean =>
    keepsOrder && database.entries.some((entry) => entry.labels?.[name] !== undefined);

  const isByYear = templates.citedBy === 'year' || templates.lettersYears === true;
  const needsNames = isByYear || options.uniquename !== 'false' || options.uniquelist !== 'false';
  const citations = needsNames
    ? labelNames(chosen, options, templates, biberGave('uniqueNames') && !templates.disambiguatesFirstAuthorOnly)
    : undefined;

  const sorted = keepsOrder ? [...chosen] : inOrder(chosen, settings);

  const letter = (
    counter: 'extraDate' | 'extraAlpha' | 'extraName',
    isGiven: boolean,
    labelOf: (entry: Entry) => string | undefined,
  ): DraftEntry[][] => {
    const groups = groupAlike(sorted, labelOf);
    if (isGiven) return groups;
    for (const { labels } of sorted) labels[counter] = undefined;
    for (const group of groups) for (const [index, { labels }] of group.entries()) labels[counter] = index + 1;
    return groups;
  };
  if (templates.countsWorks) letter('extraName', false, labelPeople);
  const alike = [
    ...(isByYear
      ? letter('extraDate', biberGave('dateSource') || biberGave('extraDate'), (entry) =>
          yearLabel(entry, citations?.get(entry), templates),
        )
      : []),
    ...(templates.citedBy === 'code' ? letter('extraAlpha', biberGave('alpha'), (entry) => entry.labels?.alpha) : []),
  ];
  return { sorted, alike };
}

function unlistedPeers(alike: readonly (readonly Entry[])[]): Map<Entry, Entry[]> {
  const peers = new Map<Entry, Entry[]>();
  for (const group of alike) {
    const listed = group.find(({ options }) => !options?.skipbib);
    const unlisted = group.filter(({ options }) => options?.skipbib);
    if (listed && unlisted.length > 0) peers.set(listed, unlisted);
  }
  return peers;
}

/** Does biber's work: inheritance, selection, order and labels. */
export function prepareDatabase(database: Database, settings: PrepareSettings, report: Report): Bibliography {
  const { templates, options } = settings;
  const adjusted = database.entries.map((entry) => asStyleHasIt(entry, templates, report));
  const complete = database.prepared ? adjusted : inherit(new Catalogue(adjusted), templates.inheritance, report);
  const inherited = new Catalogue(complete);
  checkRepetition(inherited);
  const linked = resolveLinks(inherited, report).map((entry) => draftLabels(entry, templates, options));
  const drafts = options.sortsets ? withSortedSets(linked, settings) : linked;
  const catalogue = new Catalogue(drafts);

  const wanted = new Set(select(catalogue, settings.selection, options.mincrossrefs, report));
  const keepsOrder = database.prepared && !settings.resort;
  const chosen = keepsOrder ? drafts.filter((entry) => wanted.has(entry)) : [...wanted];
  const labelled = chosen.filter((entry) => !(entry.options?.skipbib && entry.options.skiplab));
  labelCodes(drafts, labelled, templates, options);
  const { sorted, alike } = label(labelled, database, settings);
  const entries = sorted.filter((entry) => !entry.options?.skipbib);

  let number = 0;
  entries.forEach(({ fields, labels }, index) => {
    labels.place = index + 1;
    if (!fields.has('shorthand')) labels.number = ++number;
  });
  const hasOwnOrder = keepsOrder && inOrder(entries, settings).some((entry, index) => entry !== entries[index]);
  return { entries, byKey: catalogue.byKey, hasOwnOrder, unlistedPeers: unlistedPeers(alike) };
}
