// Where each variable of CSL has its place among biblatex's fields.

/** The variables whose field does not depend on the type. Of two for one field, the earlier wins. */
const FIELDS = new Map(
  Object.entries({
    author: 'author',
    editor: 'editor',
    'editorial-director': 'editor',
    translator: 'translator',
    'container-author': 'bookauthor',
    'executive-producer': 'execproducer',
    issued: 'date',
    accessed: 'urldate',
    'event-date': 'eventdate',
    'original-date': 'origdate',
    title: 'title',
    'title-short': 'shorttitle',
    'part-title': 'subtitle',
    'container-title-short': 'shortjournal',
    'collection-title': 'series',
    'event-title': 'eventtitle',
    'event-place': 'venue',
    'publisher-place': 'location',
    'original-publisher': 'origpublisher',
    'original-publisher-place': 'origlocation',
    'original-title': 'origtitle',
    authority: 'organization',
    edition: 'edition',
    volume: 'volume',
    'part-number': 'part',
    issue: 'number',
    'number-of-volumes': 'volumes',
    'number-of-pages': 'pagetotal',
    'chapter-number': 'chapter',
    page: 'pages',
    'page-first': 'pages',
    version: 'version',
    genre: 'type',
    medium: 'howpublished',
    status: 'pubstate',
    note: 'note',
    annote: 'annotation',
    abstract: 'abstract',
    keyword: 'keywords',
    categories: 'keywords',
    'citation-label': 'label',
    'call-number': 'library',
    source: 'librarycatalog',
    DOI: 'doi',
    URL: 'url',
    ISBN: 'isbn',
    ISSN: 'issn',
  }),
);

/** People who have no field of their own, with biblatex's word for their role. The first of them may stand for an author. */
export const ROLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    director: 'director',
    composer: 'composer',
    host: 'host',
    'series-creator': 'creator',
    'script-writer': 'writer',
    producer: 'producer',
    performer: 'performer',
    compiler: 'compiler',
    curator: 'curator',
    organizer: 'organizer',
    chair: 'chair',
    illustrator: 'illustrator',
    narrator: 'narrator',
    interviewer: 'interviewer',
    guest: 'guest',
    contributor: 'collaborator',
  }),
);

/** Earlier names of variables. */
export const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    shortTitle: 'title-short',
    journalAbbreviation: 'container-title-short',
    event: 'event-title',
    part: 'part-number',
    printing: 'printing-number',
    supplement: 'supplement-number',
    'archive-location': 'archive_location',
    'archive-collection': 'archive_collection',
    'original-publisher-name': 'original-publisher',
    doi: 'DOI',
    url: 'URL',
    isbn: 'ISBN',
    issn: 'ISSN',
    pmid: 'PMID',
    pmcid: 'PMCID',
  }),
);

/** Where a work is kept, from the smallest place to the largest. */
export const ARCHIVE_VARIABLES = ['archive_location', 'archive_collection', 'archive', 'archive-place'];

const BY_TYPE = ['container-title', 'volume-title', 'publisher', 'number', 'collection-number', 'section'];

/** The variables that have a field, in the order in which they claim it. */
export const PLACED_VARIABLES: readonly string[] = [...FIELDS.keys(), ...BY_TYPE];

const OTHER_NAME_VARIABLES = [
  'collection-editor',
  'editor-translator',
  'original-author',
  'recipient',
  'reviewed-author',
];

export function holdsNames(variable: string): boolean {
  return (
    ROLES.has(variable) ||
    OTHER_NAME_VARIABLES.includes(variable) ||
    /^(?:(?:container-)?author|editor(?:ial-director)?|translator|executive-producer)$/.test(variable)
  );
}

export const VARIABLES: ReadonlySet<string> = new Set([
  ...PLACED_VARIABLES,
  ...ROLES.keys(),
  ...ARCHIVE_VARIABLES,
  ...OTHER_NAME_VARIABLES,
  ...`available-date submitted citation-key dimensions division jurisdiction language license PMCID PMID printing-number
    references reviewed-genre reviewed-title scale supplement-number type volume-title-short`.split(/\s+/),
]);

const CONTAINERS = Object.entries({
  journaltitle: /^(?:article|review|periodical)$/,
  booktitle: /^in(?:collection|proceedings|reference)$/,
  maintitle: /^(?:book|video|music|audio|performance)$/,
  series: /^(?:report|standard)$/,
});

/** The field that a variable stands for in an entry of one of biblatex's types. */
export function fieldOfVariable(variable: string, type: string): string | undefined {
  const isInJournal = type === 'article' || type === 'review' || type === 'periodical';
  switch (variable) {
    case 'container-title':
      return CONTAINERS.find(([, types]) => types.test(type))?.[0] ?? 'organization';
    case 'volume-title':
      return isInJournal ? 'issuetitle' : undefined;
    case 'publisher':
      return type === 'thesis' || type === 'report' ? 'institution' : 'publisher';
    case 'number':
      return type === 'article' ? 'eid' : 'number';
    case 'collection-number':
      return 'number';
    case 'section':
      return type === 'legislation' || type === 'legal' ? 'section' : undefined;
    default:
      return FIELDS.get(variable);
  }
}
