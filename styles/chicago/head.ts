import {
  block,
  dashIfRepeated,
  first,
  has,
  isType,
  label,
  omit,
  seq,
  when,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { year, yearLeads } from './dates.js';
import { afterShorthand, leadNames } from './people.js';
import { isHeadless } from './related.js';
import { fullTitle } from './titles.js';

/** The first of the candidates that the entry has, and in the author-date style the year after it. */
export function ledBy(...candidates: readonly Content[]): Part {
  // With `userf`, the language of the original is named where the original is.
  return seq(
    when(has('userf'), omit('origlanguage')),
    label(when(isHeadless, '', first(...candidates)), when(yearLeads, block(year))),
  );
}

const titleAtHead = afterShorthand(fullTitle);

export const leadTitle: Part = when(
  (context) => yearLeads(context) && isType('reference', 'mvreference', 'inreference')(context),
  dashIfRepeated('title', titleAtHead),
  titleAtHead,
);

/** Names, year and title, or without names, title and year. */
export const head: Part = seq(ledBy(leadNames, leadTitle), block(fullTitle));
