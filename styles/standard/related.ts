import {
  asSentence,
  bibmacro,
  block,
  blocks,
  byLine,
  date,
  field,
  followedBy,
  has,
  isType,
  parens,
  seq,
  term,
  unit,
  units,
  when,
  wholeEntry,
  type Condition,
  type Part,
} from '../../src/style-api.js';
import { firstPublication, relatedEntries, sharesWithParent, withoutSharedNames } from '../common.js';
import {
  afterMainTitle,
  byBookAuthor,
  containerTitle,
  contributors,
  issueOf,
  journal,
  place,
  published,
  series,
  titleAlone,
  volumes,
} from './parts.js';

const sharesAuthor: Condition = (context) => sharesWithParent(context, 'author');

const translation = seq(
  followedBy(units(' ', byLine('translator'), term('astitle')), ' '),
  titleAlone,
  unit(' ', parens(units(', ', units(': ', field('location'), field('publisher')), date('date')))),
);

const volume = seq(
  units(': ', asSentence(seq(field('volume'), field('part'))), titleAlone),
  when(sharesAuthor, '', block(byLine('author'))),
  when((context) => sharesWithParent(context, 'editor'), '', contributors),
  block(date('date')),
);

const sourceIssue = seq(
  bibmacro(['related:reprintfrom', 'reprintedIssue'], issueOf(journal)),
  contributors,
  block(field('note')),
  unit(', ', field('pages')),
);
const sourceBook = seq(
  byBookAuthor,
  afterMainTitle(containerTitle('book')),
  contributors,
  block(field('edition')),
  volumes,
  blocks(series, field('note'), published('publisher')),
  place,
);

/** Where a part was first printed, without its own names and title. */
const source = when(isType('article'), sourceIssue, when(has('booktitle'), sourceBook, wholeEntry));

const originalTitle = seq(titleAlone, block(published('publisher')));

const all = relatedEntries({
  default: seq(withoutSharedNames, wholeEntry),
  bytranslator: translation,
  multivolume: volume,
  origpubas: originalTitle,
  origpubin: firstPublication,
  reprintfrom: source,
});

export const related: Part = bibmacro(
  'related',
  when((context) => /^origpub(as|in)$/.test(context.text('relatedtype')), parens(all), all),
);
