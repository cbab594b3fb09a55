import { keysByWord, wordSet } from '../../support/words.js';
import type { FieldKind } from './entry.js';
import type { DeclaredOptions } from './options.js';

const FIELDS_BY_KIND: Record<FieldKind, string> = {
  names: `afterword annotator author bookauthor commentator editor editora editorb editorc foreword holder introduction
    namea nameb namec shortauthor shorteditor sortname translator`,
  list: `institution language lista listb listc listd liste listf location organization origlanguage origlocation
    origpublisher publisher`,
  date: 'date eventdate origdate urldate',
  ranges: 'pages',
  verbatim: 'clonesourcekey crossref doi eprint file url verba verbb verbc xref',
  keys: 'entryset groups ids keywords related xdata',
  text: `abstract addendum annotation fjournal authortype bookpagination booksubtitle booktitle booktitleaddon chapter edition
    editoratype editorbtype editorctype editortype eid entrysubtype eprintclass eprinttype eventtitle eventtitleaddon
    gender howpublished indexsorttitle indextitle isan isbn ismn isrn issn issue issuesubtitle issuetitle
    issuetitleaddon iswc journalsubtitle journaltitle journaltitleaddon label langid langidopts library mainsubtitle
    maintitle maintitleaddon nameaddon nameatype namebtype namectype note number origtitle pagetotal pagination part
    presort pubstate relatedoptions relatedstring relatedtype reprinttitle series shorthand shorthandintro shortjournal
    shortseries shorttitle sortkey sortshorthand sorttitle sortyear subtitle title titleaddon type usera userb userc
    userd usere userf venue version volume volumes`,
};

const KINDS = keysByWord(FIELDS_BY_KIND);

/** The kind of one of biblatex's fields; `undefined` for any other name. */
export function kindOfField(field: string): FieldKind | undefined {
  return KINDS.get(field);
}

/** Fields in the language of the work. */
export const TITLE_FIELDS =
  wordSet(`title subtitle shorttitle booktitle booksubtitle maintitle mainsubtitle issuetitle issuesubtitle journaltitle
  journalsubtitle shortjournal`);

const ENTRY_TYPES =
  wordSet(`article artwork audio book bookinbook booklet collection commentary customa customb customc customd custome customf
  dataset image inbook incollection inproceedings inreference jurisdiction legal legislation letter manual misc movie
  music mvbook mvcollection mvproceedings mvreference online patent performance periodical proceedings reference report
  review set software standard suppbook suppcollection suppperiodical thesis unpublished video xdata`);

export const FIELD_KINDS = Object.keys(FIELDS_BY_KIND) as readonly FieldKind[];

/** What a style adds to biblatex's data model. */
export interface DataModelDefinition {
  /** For each new field, what it holds. */
  readonly fields?: Readonly<Record<string, FieldKind>>;
  /** New entry types. */
  readonly types?: readonly string[];
  readonly options?: DeclaredOptions;
  /** New parts of names. */
  readonly nameParts?: readonly string[];
}

/** The fields, entry types and further options that entries may have. */
export class DataModel {
  constructor(
    readonly fields: ReadonlyMap<string, FieldKind> = KINDS,
    readonly types: ReadonlySet<string> = ENTRY_TYPES,
    readonly options: DeclaredOptions = {},
    readonly nameParts: readonly string[] = [],
  ) {}

  extend({ fields = {}, types = [], options, nameParts = [] }: DataModelDefinition): DataModel {
    return new DataModel(
      new Map([...this.fields, ...Object.entries(fields)]),
      new Set([...this.types, ...types]),
      { ...this.options, ...options },
      [...this.nameParts, ...nameParts],
    );
  }
}

export const BIBLATEX_DATA_MODEL = new DataModel();
