import {
  SORT_STEPS,
  textOf,
  textValue,
  titleInheritance,
  valueOf,
  withFields,
  type DataTemplates,
  type Entry,
  type SortStep,
} from '../../src/style-api.js';

const NAME_FIELDS = ['author', 'namea', 'editor', 'nameb', 'translator', 'namec'];
const RECORDINGS = 'audio music video';

/** Works are filed under whatever leads them. */
const LEAD: SortStep = {
  fields: ['sortname', ...NAME_FIELDS, 'sorttitle', 'journaltitle', 'organization', 'title'],
};

export const FIRST_STEPS: readonly SortStep[] = [SORT_STEPS.presort, SORT_STEPS.sortkey, LEAD];

/** Works that are not out yet have their state for a year. A `date` takes its place, while a `year` leaves it to be printed later. */
function withStateAsYear(entry: Entry): Entry {
  const key = textOf(entry, 'pubstate');
  if (!/^(forthcoming|inpreparation|submitted|inpress)$/.test(key)) return entry;
  const date = valueOf(entry, 'date', 'date') ?? { kind: 'date', start: { yearText: [{ kind: 'term', key }] } };
  if (!date.isFromYear) return withFields(entry, { date, pubstate: undefined });
  // As text, the year is extracted as `year` again, and so keeps the state beside it.
  const { year, yearText = [String(year ?? '')] } = date.start;
  return withFields(entry, { date: { ...date, start: { ...date.start, yearText } } });
}

/** A manual or standard without an author is cited by its organisation. */
function withOrganizationAsName(entry: Entry): Entry {
  const { type, fields } = entry;
  const items = valueOf(entry, 'organization', 'list')?.items;
  const lacksNames =
    !fields.has('author') &&
    !fields.has('shortauthor') &&
    (type === 'standard' || (type === 'manual' && !fields.has('editor')));
  return items && lacksNames
    ? withFields(entry, { shortauthor: { kind: 'names', names: items.map((family) => ({ family })), more: false } })
    : entry;
}

export function sourcemap(original: Entry): Entry {
  let entry = withOrganizationAsName(withStateAsYear(original));
  const subtype = textOf(entry, 'entrysubtype');
  if (subtype === 'newspaper') entry = withFields(entry, { entrysubtype: textValue('magazine') });
  // A magazine stands in for a missing author, whoever else has had a part.
  if (
    /^(?:magazine|newspaper)$/.test(subtype) &&
    /^(?:article|review)$/.test(entry.type) &&
    !entry.fields.has('author')
  )
    entry = { ...entry, options: { useeditor: false, usetranslator: false, ...entry.options } };
  if (subtype === 'tvepisode' && !entry.fields.has('sorttitle'))
    entry = withFields(entry, { sorttitle: entry.fields.get('booktitle') });
  return entry;
}

const notInherited = (parents: string, fields: string): DataTemplates['inheritance'][number] => ({
  parents: parents.split(' '),
  children: ['*'],
  fields: Object.fromEntries(fields.split(' ').map((field) => [field, []])),
});

export const TEMPLATES: Partial<DataTemplates> = {
  labelNames: ['shortauthor', 'author', 'shorteditor', ...NAME_FIELDS.slice(1)],
  unsorted: {
    default: [],
    reference: NAME_FIELDS,
    mvreference: NAME_FIELDS,
    inreference: NAME_FIELDS,
    misc: ['organization'],
    online: ['organization'],
  },
  // The law is cited in notes only.
  typeOptions: {
    default: {},
    online: { url: true },
    standard: { useeditor: false },
    jurisdiction: { skipbib: true },
    legal: { skipbib: true },
    legislation: { skipbib: true },
  },
  inheritance: [
    {
      parents: ['collection'],
      children: ['suppcollection'],
      fields: { title: ['title'], subtitle: ['subtitle'], titleaddon: ['titleaddon'] },
    },
    titleInheritance('mvbook', 'incollection letter', 'main'),
    titleInheritance('mvcollection', 'letter', 'main'),
    titleInheritance('book', 'incollection letter', 'book'),
    titleInheritance('collection', 'letter', 'book'),
    titleInheritance(RECORDINGS, RECORDINGS, 'book'),
    notInherited('*', 'namea nameb sortyear sortname sorttitle urldate doi eprint eprinttype url'),
    notInherited('mvbook mvcollection mvproceedings mvreference', 'date origdate'),
  ],
  sourcemap: sourcemap,
};
