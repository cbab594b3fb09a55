import {
  asTerm,
  bibmacro,
  block,
  blocks,
  capitalised,
  date,
  field,
  first,
  followedBy,
  prefixed,
  seq,
  term,
  termsIn,
  units,
  value,
  when,
  type Condition,
  type Part,
} from '../../src/style-api.js';
import { eprint, isSet } from '../common.js';
import { citesByYear, earlierField, isYearSaid, laterDate } from './dates.js';
import { optionIs } from './options.js';
import { original, related, reprintedFrom } from './related.js';

export const accessDate: Part = when(
  (context) => context.options.url || context.has('userd'),
  prefixed(seq(first(capitalised(value('userd')), term('urlseen')), ' '), laterDate('urldate', { time: 24 })),
);

const addendum: Part = capitalised(field('addendum'));
export const links: readonly Part[] = [when(isSet('doi'), field('doi')), eprint, when(isSet('url'), field('url'))];

export const isReprint: Condition = (context) => context.text('pubstate') === 'reprint';

/** "In press, " before the facts of publication. Reprints have a place of their own. */
export const state: Part = when(
  (context) => !isReprint(context),
  followedBy(termsIn('long', capitalised(asTerm(value('pubstate')))), ', '),
);

/** The notes style gives no state for works that have no publisher. */
export const stateWithoutPublisher: Part = when(citesByYear, block(state));

/** The first publication is at the head of the entry, or not known. */
export const isOriginalSaid: Condition = (context) =>
  !context.has('origdate') || isYearSaid(context, earlierField(context));

const firstPublished = when(
  (context) => isReprint(context) && citesByYear(context) && !isOriginalSaid(context),
  prefixed(seq(term('origpubin'), ' '), date('origdate')),
);

/** What closes every entry: the addendum, a standard number, addresses and related works. */
export function ending(number?: 'isbn' | 'issn' | 'isrn'): Part {
  const standardNumber = number ? when(isSet('isbn'), field(number)) : '';
  const allLinks = units('. ', ...links);
  // An addendum starts a sentence that runs on to the first address.
  const afterAddendum = units(', ', addendum, standardNumber, accessDate, allLinks);
  const plain = units('. ', units(', ', standardNumber, accessDate), allLinks);
  return bibmacro(
    ['finentry', 'ending'],
    block(firstPublished),
    block(when((context) => context.pending('addendum'), afterAddendum, plain)),
    blocks(original, reprintedFrom, related),
  );
}

/** For an entry that points to another in the list, which has the rest. */
export const shortEnding: Part = blocks(when(optionIs('xrefurl'), blocks(...links)), original, reprintedFrom, related);

/** The addendum as a sentence of its own. */
export const addendumAlone: Part = block(followedBy(addendum, '. '));
