import { block, dashIfRepeated, first, label, seq, when, type Content, type Part } from '../../src/style-api.js';
import { year, yearLeads } from './dates.js';
import { afterShorthand, leadNames } from './people.js';
import { fullTitle } from './titles.js';

/** The first of the candidates that the entry has, and in the author-date style the year after it. */
export function ledBy(...candidates: readonly Content[]): Part {
  return label(first(...candidates), when(yearLeads, block(year)));
}

export const leadTitle: Part = when(yearLeads, dashIfRepeated('title', afterShorthand(fullTitle)), fullTitle);

/** Names, year and title, or without names, title and year. */
export const head: Part = seq(ledBy(leadNames, leadTitle), block(fullTitle));
