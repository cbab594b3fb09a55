// Anyone may invent fields, so an unknown one is no fault. It is one if it looks like a typing slip for a field that is missing.
import type { DataModel } from '../../model/bib/data-model.js';
import type { Report } from '../../support/diagnostics.js';
import { memoised } from '../../support/memoised.js';
import { wordSet } from '../../support/words.js';
import { FIELD_ALIASES } from './aliases.js';
import type { RawEntry } from './raw-entry.js';

/** The fields whose loss shows in a reference. */
const COMMON_FIELDS =
  wordSet(`author editor translator title subtitle booktitle maintitle shorttitle journal journaltitle year month date
  urldate volume number pages pagetotal chapter edition series publisher address location institution school organization
  howpublished note addendum doi url isbn issn eprint crossref shorthand eventtitle language langid type version`);

/** Fields of reference managers, databases and other styles that happen to be near one of those. */
const NOT_SLIPS = wordSet('notes issns isbns types dates languages langue translation translated pagestotal');

/** In a shorter word, one other letter makes another word: "data", "uri", "node". */
const SHORTEST_WITH_WRONG_LETTER = 5;
const SHORTEST_WITH_TWO_SLIPS = 9;

/** Whether so many letters that are swapped, left out, added or wrong turn one word into the other. */
function isWithin(slips: number, typed: string, meant: string): boolean {
  if (typed === meant) return true;
  if (slips === 0 || Math.abs(typed.length - meant.length) > slips) return false;
  if (typed.startsWith(meant.charAt(0))) return isWithin(slips, typed.slice(1), meant.slice(1));
  const after = (inTyped: number, inMeant: number): boolean =>
    isWithin(slips - 1, typed.slice(inTyped), meant.slice(inMeant));
  return (
    after(1, 1) || after(1, 0) || after(0, 1) || (typed.startsWith(meant.charAt(1) + meant.charAt(0)) && after(2, 2))
  );
}

/** People switch a field off, or keep a second one, by adding to its name: "xauthor", "_url", "title2", "doix". */
function isSetAside(typed: string, meant: string): boolean {
  if (typed.endsWith(meant)) return typed !== meant.charAt(0) + meant;
  return typed.startsWith(meant) && /[^a-wyz]/.test(typed.slice(meant.length));
}

function isSlipFor(typed: string, meant: string): boolean {
  if (isSetAside(typed, meant)) return false;
  if (meant.length >= SHORTEST_WITH_TWO_SLIPS && typed.startsWith(meant.slice(0, 2))) return isWithin(2, typed, meant);
  const letters = (word: string): string => [...new Set(word)].sort().join('');
  const isShort = meant.length < SHORTEST_WITH_WRONG_LETTER && meant !== 'year';
  return isWithin(1, typed, meant) && (!isShort || letters(typed) === letters(meant));
}

function likelyField(name: string, model: DataModel): string | undefined {
  const isKnown = model.fields.has(name) || COMMON_FIELDS.has(name) || FIELD_ALIASES.has(name) || NOT_SLIPS.has(name);
  return isKnown ? undefined : [...COMMON_FIELDS].find((field) => isSlipFor(name, field));
}

function hasField({ fields }: RawEntry, wanted: string): boolean {
  const meaningOf = (name: string): string => FIELD_ALIASES.get(name) ?? name;
  return [...fields].some(
    ([name, value]) =>
      value.trim() && (meaningOf(name) === meaningOf(wanted) || (name === 'date' && wanted === 'year')),
  );
}

export function reportMisspeltFields(entries: readonly RawEntry[], model: DataModel, report: Report): void {
  // A file has few names of fields, but each of them many times.
  const likelyFieldOf = memoised((name) => ({ meant: likelyField(name, model) }));
  for (const entry of entries)
    entry.fields.forEach((value, name) => {
      const { meant } = likelyFieldOf(name);
      if (meant && value.trim() && !hasField(entry, meant))
        report.warn(entry, `the field "${name}" is unknown, and is not printed; did you mean "${meant}"?`);
    });
}
