import {
  asSentence,
  block,
  byLine,
  choose,
  date,
  field,
  followedBy,
  has,
  isType,
  parens,
  seq,
  shared,
  term,
  unit,
  units,
  when,
  wholeEntry,
  type Part,
} from '../../src/style-api.js';
import { firstPublication, relatedEntries, sharesWithOuter } from '../common.js';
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

const sharesAuthor = (context: Parameters<typeof sharesWithOuter>[0]): boolean => sharesWithOuter(context, 'author');

const translation = seq(
  followedBy(units(' ', byLine('translator'), term('astitle')), ' '),
  titleAlone,
  unit(' ', parens(units(', ', units(': ', field('location'), field('publisher')), date('date')))),
);

const volume = seq(
  units(': ', asSentence(seq(field('volume'), field('part'))), titleAlone),
  when(sharesAuthor, '', block(byLine('author'))),
  when((context) => sharesWithOuter(context, 'editor'), '', contributors),
  block(date('date')),
);

/** Where a part was first printed, without its own names and title. */
const source = choose((context) => {
  if (isType('article')(context))
    return seq(
      shared('reprintedIssue', issueOf(journal)),
      contributors,
      block(field('note')),
      unit(', ', field('pages')),
    );
  if (!has('booktitle')(context)) return wholeEntry;
  return seq(
    byBookAuthor,
    block(afterMainTitle(containerTitle('book'))),
    contributors,
    block(field('edition')),
    volumes,
    block(series),
    block(field('note')),
    block(published('publisher')),
    place,
  );
});

const originalTitle = seq(titleAlone, block(published('publisher')));

const all = relatedEntries({
  default: wholeEntry,
  bytranslator: translation,
  multivolume: volume,
  origpubas: originalTitle,
  origpubin: firstPublication,
  reprintfrom: source,
});

export const related: Part = shared(
  'related',
  when(
    (context) => context.outer === undefined,
    when((context) => /^origpub(as|in)$/.test(context.text('relatedtype')), parens(all), all),
  ),
);
