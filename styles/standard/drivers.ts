import {
  asTerm,
  bibmacro,
  block,
  blocks,
  driver,
  field,
  first,
  italic,
  names,
  seq,
  units,
  when,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { driversFor, isSet } from '../common.js';
import {
  afterMainTitle,
  author,
  byAuthor,
  byBookAuthor,
  byEditors,
  byTranslatorAndOthers,
  containerTitle,
  contributors,
  countries,
  editor,
  editorAndMore,
  event,
  inContainer,
  issueOf,
  journal,
  kind,
  language,
  lead,
  links,
  mainDate,
  noteAndPages,
  place,
  published,
  series,
  title,
  translator,
  volumes,
  withSubtitle,
} from './parts.js';
import { related } from './related.js';

/** What closes every entry: a standard number, addresses, the addendum, the state of publication and related works. */
export function ending(number?: 'isbn' | 'issn' | 'isrn'): Part {
  return bibmacro(
    'ending',
    block(number ? when(isSet('isbn'), field(number)) : ''),
    links,
    bibmacro('addendum+pubstate', blocks(field('addendum'), asTerm(field('pubstate')))),
    block(related),
    block(bibmacro('finentry')),
  );
}

export const authorEditorOrTranslator: Part = lead(
  bibmacro('author/editor+others/translator+others', first(author, editorAndMore, translator)),
);
export const authorOrTranslator: Part = lead(bibmacro('author/translator+others', first(author, translator)));
export const editorAndOthers: Part = lead(editorAndMore);

const [note, version, organization, pageTotal] = [
  field('note'),
  field('version'),
  field('organization'),
  field('pagetotal'),
];
const described = seq(block(title), language, block(byAuthor));

const article = driver(
  authorOrTranslator,
  described,
  byTranslatorAndOthers,
  block(version),
  inContainer(issueOf(journal), contributors, noteAndPages, ending('issn')),
);

const edited = seq(contributors, block(field('edition')), volumes, blocks(series, note));

const book = driver(
  authorEditorOrTranslator,
  afterMainTitle(title),
  language,
  block(byAuthor),
  edited,
  block(published('publisher')),
  place,
  block(pageTotal),
  ending('isbn'),
);
const collection = driver(
  editorAndOthers,
  afterMainTitle(title),
  language,
  edited,
  block(published('publisher')),
  place,
  block(pageTotal),
  ending('isbn'),
);

const inBook = driver(
  authorOrTranslator,
  described,
  inContainer(
    byBookAuthor,
    afterMainTitle(containerTitle('book')),
    edited,
    block(published('publisher')),
    place,
    ending('isbn'),
  ),
);
const inCollection = driver(
  authorOrTranslator,
  described,
  inContainer(afterMainTitle(containerTitle('book')), edited, block(published('publisher')), place, ending('isbn')),
);

const ofConference = seq(
  event,
  contributors,
  volumes,
  blocks(series, note, organization, published('publisher')),
  place,
);
const proceedings = driver(
  editorAndOthers,
  afterMainTitle(title),
  language,
  ofConference,
  block(pageTotal),
  ending('isbn'),
);
const inProceedings = driver(
  authorOrTranslator,
  described,
  inContainer(afterMainTitle(containerTitle('book')), ofConference, ending('isbn')),
);

const booklet = driver(
  authorEditorOrTranslator,
  described,
  contributors,
  blocks(field('howpublished'), kind, note, published()),
  place,
  block(pageTotal),
  ending(),
);

const manual = driver(
  lead(bibmacro('author/editor', first(author, editor))),
  described,
  byEditors,
  blocks(field('edition'), series, kind, version, note, organization, published('publisher')),
  place,
  block(pageTotal),
  ending('isbn'),
);

const misc = driver(
  authorEditorOrTranslator,
  described,
  contributors,
  blocks(field('howpublished'), kind, version, note, published('organization')),
  ending(),
);
const online = driver(
  authorEditorOrTranslator,
  described,
  contributors,
  blocks(version, note, organization, mainDate),
  ending(),
);
const dataset = driver(
  authorEditorOrTranslator,
  described,
  contributors,
  blocks(kind, field('edition'), version, series, note, organization, published('publisher')),
  ending(),
);
const patent = driver(
  lead(author),
  described,
  block(units(' ', kind, field('number'))),
  countries,
  blocks(names('holder'), note, mainDate),
  ending(),
);

const periodical = driver(
  lead(editor),
  issueOf(blocks(bibmacro('periodical', italic(withSubtitle(''))), field('titleaddon')), [
    'title+issuetitle',
    'journal+issuetitle',
  ]),
  language,
  byEditors,
  block(note),
  ending('issn'),
);

const report = driver(
  lead(author),
  described,
  blocks(units(' ', kind, field('number')), version, note, published('institution')),
  place,
  block(pageTotal),
  ending('isrn'),
);
const thesis = driver(
  lead(author),
  described,
  blocks(note, kind, published('institution')),
  place,
  block(pageTotal),
  ending('isbn'),
);
const unpublished = driver(
  lead(author),
  described,
  blocks(field('howpublished'), kind),
  event,
  blocks(note, published()),
  ending(),
);

export const DRIVERS: Readonly<Record<string, Content>> = {
  ...driversFor('article review suppperiodical', article),
  ...driversFor('book mvbook', book),
  ...driversFor('collection mvcollection reference mvreference', collection),
  ...driversFor('inbook bookinbook suppbook', inBook),
  ...driversFor('incollection suppcollection inreference', inCollection),
  ...driversFor('proceedings mvproceedings', proceedings),
  inproceedings: inProceedings,
  booklet,
  dataset,
  manual,
  online,
  patent,
  periodical,
  report,
  thesis,
  unpublished,
  default: misc,
};
