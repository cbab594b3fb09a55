import { DataModel } from '../../model/bib/data-model.js';

/** BibTeX's and exporters' names for biblatex's fields. */
export const FIELD_ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    address: 'location',
    annote: 'annotation',
    archiveprefix: 'eprinttype',
    hyphenation: 'langid',
    journal: 'journaltitle',
    key: 'sortkey',
    pdf: 'file',
    primaryclass: 'eprintclass',
    school: 'institution',
  }),
);

/** BibTeX's names for biblatex's types, with the `type` field that each implies. */
export const TYPE_ALIASES: ReadonlyMap<string, readonly [type: string, typeField?: string]> = new Map(
  Object.entries({
    conference: ['inproceedings'],
    electronic: ['online'],
    www: ['online'],
    webpage: ['online'],
    mastersthesis: ['thesis', 'mathesis'],
    phdthesis: ['thesis', 'phdthesis'],
    techreport: ['report', 'techreport'],
  } as const),
);

const RARELY_PRINTED = new Set(['abstract', 'annotation', 'file', 'groups', 'keywords', 'library', 'fjournal']);

/** Whether a fault in the field could show in a reference list. */
export function mayBePrinted(field: string, model: DataModel): boolean {
  const name = FIELD_ALIASES.get(field) ?? field;
  return name === 'year' || name === 'month' || (model.fields.has(name) && !RARELY_PRINTED.has(name));
}
