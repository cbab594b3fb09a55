// Gives each printed reference a key that no other has.
import type { StructureElement } from '../../pdf/read/structure.js';
import type { Alignment } from './alignment.js';
import type { PrintedReference } from './find-entries.js';
import { isExact } from './identify.js';
import type { Match, MatchOptions } from './match.js';
import { elementsIn } from '../text/passage.js';
import { fold } from '../text/printed-text.js';

const keysOf = ({ alignments }: Match): string[] => alignments.map(({ entry }) => entry.key);

/** Entries that are printed alike are dealt out in order, one to each reference. Returns the references that had a choice. */
export function settleTies<Printed extends PrintedReference>(references: readonly Printed[]): Printed[] {
  const keyOf = (match: Match): string => keysOf(match).join();
  const taken = new Set(references.flatMap(({ matches }) => (matches.length === 1 ? matches.map(keyOf) : [])));
  const guessed: Printed[] = [];
  for (const reference of references.filter(({ matches }) => matches.length > 1)) {
    const all = [...new Map(reference.matches.map((match) => [keyOf(match), match])).values()];
    const free = all.filter((match) => !taken.has(keyOf(match)));
    reference.matches = free.length > 0 ? free : all;
    if (reference.matches.length > 1) guessed.push(reference);
    for (const match of reference.matches.slice(0, 1)) taken.add(keyOf(match));
  }
  return guessed;
}

function taggedKeys(element: StructureElement): string[] {
  const { type, role, title } = element.properties;
  return (type === 'BibEntry' || role === 'BibEntry') && title ? [title] : elementsIn(element).flatMap(taggedKeys);
}

const keysTaggedIn = ({ isTagged, element }: PrintedReference): string[] => (isTagged ? taggedKeys(element) : []);
const wordingOf = ({ passage, start }: PrintedReference): string => fold(passage.text.slice(start));

const isExactMatch = ({ alignments }: Match): boolean => alignments.every(isExact);

/** A reference, and the list that it is in. */
interface Listed<Printed> {
  readonly reference: Printed;
  readonly list: readonly Printed[];
}

/** A reference whose best match has a key that another reference holds. */
interface Rival<Printed> extends Listed<Printed> {
  readonly key: string;
  readonly holder: Listed<Printed>;
  readonly isExact: boolean;
}

/** A key goes to a reference that is tagged with it already, or else to an exact match, or else to the highest score. */
function claimKeys<Printed extends PrintedReference>(
  listed: readonly Listed<Printed>[],
): { readonly taken: Set<string>; readonly rivals: readonly Rival<Printed>[] } {
  const holders = new Map(listed.flatMap((holder) => keysTaggedIn(holder.reference).map((key) => [key, holder])));
  const claims = listed
    .flatMap((place) =>
      place.reference.matches.slice(0, 1).map((match) => ({ ...place, match, isExact: isExactMatch(match) })),
    )
    .sort((a, b) => Number(b.isExact) - Number(a.isExact) || b.match.score - a.match.score);
  const rivals: Rival<Printed>[] = [];
  for (const claim of claims) {
    const key = keysOf(claim.match).find((claimed) => holders.has(claimed));
    const holder = holders.get(key ?? '');
    if (key !== undefined && holder) rivals.push({ ...claim, key, holder });
    else for (const free of keysOf(claim.match)) holders.set(free, claim);
  }
  return { taken: new Set(holders.keys()), rivals };
}

/** Decides what becomes of each reference that has lost its entry to another. */
export function settleRivals<Printed extends PrintedReference>(
  lists: readonly (readonly Printed[])[],
  match: (reference: Printed, options: MatchOptions) => Match[],
): void {
  const { taken, rivals } = claimKeys(lists.flatMap((list) => list.map((reference) => ({ reference, list }))));
  for (const rival of rivals) {
    const { reference, holder } = rival;
    const isSameWork = rival.isExact || wordingOf(holder.reference) === wordingOf(reference);
    const hasTwin = reference.matches.some((twin) => keysOf(twin).every((key) => !taken.has(key)));
    // The list of a second chapter may print a work again, and keeps its entry unless the source has that twice too.
    if (isSameWork && holder.list !== rival.list && !hasTwin) continue;
    const [other] = match(reference, { taken });
    if (other && isExactMatch(other)) {
      // An entry that is still free fits exactly, as a duplicate in the source does.
      reference.matches = [other];
      for (const key of keysOf(other)) taken.add(key);
    } else if (!isSameWork) {
      // The source lacks this work, which may be a later edition of the holder's. No key is better than a wrong one.
      reference.matches = [];
      reference.resembles = rival.key;
    }
  }
}

/** The key of each entry that is to be tagged. A work that is printed again gets `key-2`, and so on. No parsed entry gets a source's key. */
export function uniqueKeys(
  references: readonly (PrintedReference & { readonly alignments: readonly Alignment[] })[],
  keysInFile: Iterable<string>,
  isKeyOfSource: (key: string) => boolean,
): Map<Alignment, string> {
  const taken = new Set(keysInFile);
  const keys = new Map<Alignment, string>();
  for (const { alignments, matches } of references)
    for (const alignment of alignments) {
      const stem = alignment.entry.key;
      const isTaken = (key: string): boolean =>
        taken.has(key) || (isKeyOfSource(key) && (key !== stem || matches.length === 0));
      let key = stem;
      for (let copy = 2; isTaken(key); copy++) key = `${stem}-${copy}`;
      taken.add(key);
      keys.set(alignment, key);
    }
  return keys;
}
