import { optionsSource, sourceOf, type BibFields } from '../formats/bib/write-fields.js';
import { forType, LABEL_TITLES, sortSteps, type DataTemplates } from '../model/bib/data-templates.js';
import type { Entry } from '../model/bib/entry.js';
import { optionsFor, usesName, type BiblatexOptions } from '../model/bib/options.js';

function sortFields(entry: Entry, templates: DataTemplates, options: BiblatexOptions): string[] {
  const steps = sortSteps(templates, options);
  const unsorted = forType(templates.unsorted, entry.type);
  const used: string[] = [];
  for (const step of steps) {
    for (const name of step.fields) {
      const field =
        name === 'labelyear'
          ? (entry.labels?.dateSource ?? '')
          : entry.fields.has(name) || !/(?:year|month|day)$/.test(name)
            ? name
            : name.replace(/(?:end)?(?:year|month|day)$/, 'date');
      if (!entry.fields.has(field) || unsorted.includes(name) || !usesName(field, options)) continue;
      used.push(field);
      break;
    }
  }
  return used;
}

/** The fields that give an entry its place in the list and its label, whether they are printed or not. */
export function orderingFields(entry: Entry, templates: DataTemplates, globalOptions: BiblatexOptions): string[] {
  const options = optionsFor(entry, globalOptions);
  const fields = sortFields(entry, templates, options);
  const { nameSource = '', dateSource = '', alpha, uniqueList } = entry.labels ?? {};
  const labelTitle = LABEL_TITLES.find((field) => entry.fields.has(field)) ?? '';
  if (templates.citedBy === 'year') fields.push(nameSource || labelTitle, dateSource);
  if (alpha !== undefined) fields.push(nameSource, 'date', 'label', 'shorthand');
  if (uniqueList !== undefined) fields.push(nameSource);
  return fields.filter((field) => entry.fields.has(field));
}

/** What it takes for an entry that is not listed to take up its letter again, as values of another entry. */
export function peerValues(entry: Entry, templates: DataTemplates, globalOptions: BiblatexOptions): BibFields {
  const values: BibFields = { entrytype: entry.type, options: optionsSource({ ...entry.options, skipbib: true }) };
  for (const field of orderingFields(entry, templates, globalOptions)) {
    const value = entry.fields.get(field);
    if (value) Object.assign(values, sourceOf(field, value));
  }
  return Object.fromEntries(Object.entries(values).map(([name, source]) => [`${entry.key}::${name}`, source]));
}
