import { optionsSource, sourceOf, type Source } from '../formats/bib/write-fields.js';
import { forType, sortSteps, type Conventions } from '../model/bib/data-templates.js';
import type { Entry } from '../model/bib/entry.js';
import { mayLead, optionsFor, type BiblatexOptions } from '../model/bib/options.js';

function sortFields(entry: Entry, conventions: Conventions, options: BiblatexOptions): string[] {
  const steps = sortSteps(conventions, options);
  const unsorted = forType(conventions.unsorted, entry.type);
  const used: string[] = [];
  for (const step of steps) {
    for (const name of step.fields) {
      const field =
        name === 'labelyear'
          ? (entry.labels?.dateSource ?? '')
          : entry.fields.has(name) || !/(?:year|month|day)$/.test(name)
            ? name
            : name.replace(/(?:end)?(?:year|month|day)$/, 'date');
      if (!entry.fields.has(field) || unsorted.includes(name) || !mayLead(field, options)) continue;
      used.push(field);
      break;
    }
  }
  return used;
}

/** The fields that give an entry its place in the list and its label, whether they are printed or not. */
export function orderingFields(entry: Entry, conventions: Conventions, globalOptions: BiblatexOptions): string[] {
  const options = optionsFor(entry, globalOptions);
  const fields = sortFields(entry, conventions, options);
  const { nameSource = '', dateSource = '', alpha, uniqueList } = entry.labels ?? {};
  if (conventions.citedBy === 'year') fields.push(nameSource, dateSource);
  if (alpha !== undefined) fields.push(nameSource, 'date', 'label', 'shorthand');
  if (uniqueList !== undefined) fields.push(nameSource);
  return fields.filter((field) => entry.fields.has(field));
}

/** What it takes for an entry that is not listed to take up its letter again, as values of another entry. */
export function peerValues(entry: Entry, conventions: Conventions, globalOptions: BiblatexOptions): Source {
  const values: Source = { entrytype: entry.type, options: optionsSource({ ...entry.options, skipbib: true }) };
  for (const field of orderingFields(entry, conventions, globalOptions)) {
    const value = entry.fields.get(field);
    if (value) Object.assign(values, sourceOf(field, value));
  }
  return Object.fromEntries(Object.entries(values).map(([name, source]) => [`${entry.key}::${name}`, source]));
}
