// Gives each item a key that no other has.
import type { StructureElement } from '../../pdf/read/structure.js';
import type { Alignment } from './alignment.js';
import type { EntryFinder } from './find-entries.js';
import type { Item } from './reference.js';
import { isExact, type Match } from './match.js';
import { elementsIn } from '../text/passage.js';
import { fold } from '../text/printed-text.js';

const keysOf = ({ alignments }: Match): string[] => alignments.map(({ entry }) => entry.key);

/** Where entries are printed alike, each item of a list gets another of them. Returns the items whose key is thus a guess. */
export function settleTies(items: readonly Item[]): Item[] {
  const keyOf = (match: Match): string => keysOf(match).join();
  const taken = new Set(items.flatMap(({ matches }) => (matches.length === 1 ? matches.map(keyOf) : [])));
  const guessed: Item[] = [];
  for (const item of items.filter(({ matches }) => matches.length > 1)) {
    const all = [...new Map(item.matches.map((match) => [keyOf(match), match])).values()];
    const free = all.filter((match) => !taken.has(keyOf(match)));
    item.matches = free.length > 0 ? free : all;
    if (item.matches.length > 1) guessed.push(item);
    for (const match of item.matches.slice(0, 1)) taken.add(keyOf(match));
  }
  return guessed;
}

function taggedKeys(element: StructureElement): string[] {
  const { type, role, title } = element.properties;
  return (type === 'BibEntry' || role === 'BibEntry') && title ? [title] : elementsIn(element).flatMap(taggedKeys);
}

const keysTaggedIn = ({ isTagged, element }: Item): string[] => (isTagged ? taggedKeys(element) : []);
const wordingOf = ({ passage, start }: Item): string => fold(passage.text.slice(start));

/**
 * An entry belongs to the item that it fits best. Another item keeps it only if that prints the same work again, as the list
 * of a second chapter may. One with other words gets another entry, or none, as a later edition does that the source lacks.
 */
export function settleRivals(lists: readonly (readonly Item[])[], finder: EntryFinder): void {
  const listed = lists.flatMap((list) => list.map((item) => ({ item, list })));
  const holders = new Map(listed.flatMap((holder) => keysTaggedIn(holder.item).map((key) => [key, holder])));
  const rivals: {
    readonly item: Item;
    readonly key: string;
    readonly isInSameList: boolean;
    readonly isSameWork: boolean;
  }[] = [];
  const matched = listed
    .flatMap((place) => place.item.matches.slice(0, 1).map((match) => ({ ...place, match, exact: isExact(match) })))
    .sort((a, b) => Number(b.exact) - Number(a.exact) || b.match.covered - a.match.covered);
  for (const { item, list, match, exact } of matched) {
    const key = keysOf(match).find((some) => holders.has(some));
    const holder = holders.get(key ?? '');
    if (key !== undefined && holder)
      rivals.push({
        item,
        key,
        isInSameList: holder.list === list,
        isSameWork: exact || wordingOf(holder.item) === wordingOf(item),
      });
    else for (const free of keysOf(match)) holders.set(free, { item, list });
  }
  const taken = new Set(holders.keys());
  for (const { item, key, isInSameList, isSameWork } of rivals) {
    const other = isSameWork && !isInSameList ? undefined : finder.rematch(item, (some) => !taken.has(some));
    if (other && isExact(other)) {
      item.matches = [other];
      for (const some of keysOf(other)) taken.add(some);
    } else if (!isSameWork) {
      item.matches = [];
      item.resembles = key;
    }
  }
}

/** The key of each entry that is to be tagged. A work that is printed again gets `key-2`, and so on. */
export function uniqueKeys(items: readonly Item[], isKeyOfSource: (key: string) => boolean): Map<Alignment, string> {
  const taken = new Set(items.flatMap(keysTaggedIn));
  const keys = new Map<Alignment, string>();
  for (const alignment of items.flatMap(({ matches }) => matches[0]?.alignments ?? [])) {
    let { key } = alignment.entry;
    for (let copy = 2; taken.has(key) || (copy > 2 && isKeyOfSource(key)); copy++)
      key = `${alignment.entry.key}-${copy}`;
    taken.add(key);
    keys.set(alignment, key);
  }
  return keys;
}
