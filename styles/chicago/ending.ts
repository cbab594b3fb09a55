import {
  asTerm,
  bibmacro,
  block,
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
import { citesByYear, laterDate } from './dates.js';
import { original, related } from './related.js';

export const accessDate: Part = when(
  (context) => context.options.url || context.has('userd'),
  prefixed(seq(first(capitalised(value('userd')), term('urlseen')), ' '), laterDate('urldate', { time: true })),
);

const addendum: Part = capitalised(field('addendum'));
export const links: readonly Part[] = [when(isSet('doi'), field('doi')), eprint, when(isSet('url'), field('url'))];

export const isReprint: Condition = (context) => context.text('pubstate') === 'reprint';

/** "In press, " before the facts of publication. Reprints and self-published works have places of their own. */
export const state: Part = when(
  (context) => !isReprint(context) && context.text('pubstate') !== 'selfpublished',
  followedBy(termsIn('long', capitalised(asTerm(value('pubstate')))), ', '),
);

/** The notes style gives no state for works that have no publisher. */
export const stateWithoutPublisher: Part = when(citesByYear, block(state));

const firstPublished = when(
  (context) => isReprint(context) && citesByYear(context) && context.entry.labels?.dateSource !== 'origdate',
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
    block(original),
    block(when((context) => context.pending('addendum'), afterAddendum, plain)),
    block(related),
  );
}

/** The addendum as a sentence of its own. */
export const addendumAlone: Part = block(followedBy(addendum, '. '));
