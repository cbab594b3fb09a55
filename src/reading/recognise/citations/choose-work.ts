// Chooses among the works whose authors a citation names.
import { fold } from '../../text/printed-text.js';
import type { Lead, Naming } from './cited-names.js';
import { isInitial } from './name-words.js';
import type { CitedYear } from './years.js';

/** Of those that pass a test, if any does. */
function preferring(namings: readonly Naming[], test: (naming: Naming) => boolean): readonly Naming[] {
  const passed = namings.filter(test);
  return passed.length > 0 ? passed : namings;
}

/** A work by three is "Ash et al." or "Ash, Elm and Fir", and a work by one is "Ash". */
function fitsCount({ authorship: { families, hasMore }, rest }: Naming, hasOthers: boolean): boolean {
  const later = families.slice(1);
  const named = later.filter((family) => rest.some(({ folded }) => folded.length > 1 && family.endsWith(folded)));
  if (!hasOthers) return named.length === later.length && !hasMore;
  return hasMore || (families.length > 2 && named.length < later.length);
}

/** "Ash, Elm et al." names the second author, and not just any. */
function fitsOrder({ authorship: { families }, rest }: Naming): boolean {
  return rest.some(({ folded }) => folded.length > 1 && families[1]?.endsWith(folded));
}

function fitsInitial({ authorship, given, rest }: Naming): boolean {
  const word = given ?? rest.slice(0, 1).find(isInitial);
  return word?.folded.charAt(0) === authorship.initial;
}

/** "2004b" is the work with that letter, or else one that the list gives none. */
function withLetter(namings: readonly Naming[], { letter }: CitedYear): readonly Naming[] {
  if (letter === undefined) return namings;
  const lettered = namings.filter(({ authorship }) => authorship.letter === letter);
  return lettered.length > 0 ? lettered : namings.filter(({ authorship }) => authorship.letter === undefined);
}

/** Word tells an author's works apart by their titles: "(Ash, Newts of Wales, 2004)". */
function namesTitle({ authorship: { title }, rest }: Naming, isWhole: boolean): boolean {
  const printed = rest.map(({ folded }) => folded).join('');
  return title !== '' && (isWhole ? printed.endsWith(title) : printed.length > 3 && title.startsWith(printed));
}

/** The namings that fit the names best. There are several for an ambiguous citation, and perhaps for one work. */
export function bestForNames(namings: readonly Naming[], lead: Lead): readonly Naming[] {
  const preferences: ((naming: Naming) => boolean)[] = [
    ({ start }) => start === namings[0]?.start,
    ({ strength }) => strength === 'whole',
    (naming) => namesTitle(naming, true),
    (naming) => namesTitle(naming, false),
    (naming) => fitsCount(naming, lead.hasOthers),
    fitsOrder,
    fitsInitial,
  ];
  return preferences.reduce(preferring, namings);
}

const TITLE_START = 20;

/** The same for names and a year, which a note may follow with the title. */
export function bestNamings(namings: readonly Naming[], lead: Lead, year: CitedYear): readonly Naming[] {
  const best = bestForNames(withLetter(namings, year), lead);
  const following = best.length > 1 ? fold(lead.prose.after(year.end, 120)) : '';
  const isFollowedByTitle = ({ authorship: { title } }: Naming, length: number): boolean =>
    title !== '' && following.startsWith(title.slice(0, length));
  const preferences: ((naming: Naming) => boolean)[] = [
    (naming) => isFollowedByTitle(naming, TITLE_START),
    (naming) => isFollowedByTitle(naming, TITLE_START * 4),
    ({ authorship }) => authorship.letter === year.letter,
  ];
  return preferences.reduce(preferring, best);
}
