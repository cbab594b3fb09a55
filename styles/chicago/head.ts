import {
  block,
  blocks,
  dashIfRepeated,
  field,
  first,
  has,
  isType,
  label,
  omit,
  seq,
  unit,
  units,
  when,
  type Content,
  type Part,
} from '../../src/style-api.js';
import { year, yearLeads } from './dates.js';
import { leadNames } from './people.js';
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

const titleAtHead = blocks(when(yearLeads, field('shorthand')), fullTitle);

export const leadTitle: Part = when(
  (context) => yearLeads(context) && isType('reference', 'mvreference', 'inreference')(context),
  dashIfRepeated('title', titleAtHead),
  titleAtHead,
);

/** Names, year and title, or without names, title and year. */
export const head: Part = seq(ledBy(leadNames, leadTitle), block(fullTitle));

/** For a letter or the like, whose title runs on into the facts about it. Without names, the year comes first. */
export function describedBy(title: Content, ...facts: readonly Content[]): Part {
  const description = units(', ', title, ...facts);
  return seq(
    ledBy(
      leadNames,
      when((context) => yearLeads(context) && has('date', 'origdate')(context), '', title),
    ),
    when((context) => context.has('title') && !context.pending('title'), unit(', ', description), block(description)),
  );
}
