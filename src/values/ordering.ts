import { forType, sortSteps, type Conventions } from '../model/conventions.js';
import type { Entry } from '../model/entry.js';
import { mayLead, optionsFor, type BiblatexOptions } from '../model/options.js';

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
