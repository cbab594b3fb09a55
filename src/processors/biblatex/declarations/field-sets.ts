// Named sets of fields: biblatex's manual, 4.5.2.
import { BIBLATEX_DATA_MODEL } from '../../../model/bib/data-model.js';
import type { FieldKind } from '../../../model/bib/entry.js';
import type { Session } from '../session.js';
import { readKeyValues, readWith } from './reader.js';
import type { KeyValues } from './key-values.js';

const KINDS = new Map<string, FieldKind>([
  ['name', 'names'],
  ['date', 'date'],
  ['range', 'ranges'],
  ['verbatim', 'verbatim'],
  ['uri', 'verbatim'],
  ['entrykey', 'verbatim'],
]);

/** The kind of a field that biber describes by a `datatype`, and by whether it is a list. */
export function kindOf(datatype: string | undefined, isList: boolean): FieldKind {
  return KINDS.get(datatype ?? '') ?? (isList ? 'list' : 'text');
}

export class FieldSets {
  /** biblatex's two sets are given here, since a preamble may name them where biblatex's files are not installed. */
  readonly #members = new Map<string, KeyValues[]>([
    ['setnames', [new Map([['datatype', 'name']])]],
    [
      'settitles',
      ['', 'book', 'event', 'issue', 'journal', 'main', 'orig'].map((kind) => new Map([['field', `${kind}title`]])),
    ],
  ]);
  readonly #fields = new Map<string, string[]>();

  /** `declared` are the fields that the style adds to the data model. */
  constructor(readonly declared: Readonly<Record<string, FieldKind>>) {}

  #fieldsOf(member: KeyValues): string[] {
    const field = member.get('field');
    if (field !== undefined) return [field];
    const datatype = member.get('datatype');
    const isList = member.get('fieldtype') === 'list';
    const fits = (kind: FieldKind): boolean =>
      datatype ? kind === kindOf(datatype, isList) : (kind === 'list' || kind === 'names') === isList;
    return [...new Map([...BIBLATEX_DATA_MODEL.fields, ...Object.entries(this.declared)])].flatMap(([name, kind]) =>
      fits(kind) ? name : [],
    );
  }

  get(name: string): readonly string[] | undefined {
    const fields = this.#fields.get(name) ?? this.#members.get(name)?.flatMap((member) => this.#fieldsOf(member));
    if (fields) this.#fields.set(name, fields);
    return fields;
  }

  addCommands(session: Session): void {
    session.tex.command('DeclareDatafieldSet', () => {
      const members: KeyValues[] = [];
      this.#members.set(session.tex.name(), members);
      readWith(session, { member: () => members.push(readKeyValues(session)) });
    });
  }
}
