// A piece of a code may be as long as it takes to tell entries apart: biblatex's manual, 4.5.5.
import { isOn, type KeyValues } from '../processors/biblatex/declarations/key-values.js';
import { lettersOf } from './substrings.js';

/** How many letters are taken of one of an entry's names, or of its one text. */
export type Widths = (words: readonly string[], place: number) => number;

type Lists = readonly (readonly string[])[];

/** For each word, the fewest letters that no other starts with. */
function distinctWidths(words: Iterable<string>): Map<string, number> {
  const sorted = [...new Set(words)].sort().map(lettersOf);
  const shared = (a: readonly string[], b: readonly string[] = []): number => {
    const at = a.findIndex((letter, index) => letter !== b[index]);
    return at < 0 ? a.length : at;
  };
  return new Map(
    sorted.map((letters, index) => [
      letters.join(''),
      1 + Math.max(shared(letters, sorted[index - 1]), shared(letters, sorted[index + 1])),
    ]),
  );
}

/** Each word is told from all others. With `varwidthnorm`, those at one place get the widest width that enough of them need. */
export function wordWidths(lists: Lists, settings: KeyValues): Widths {
  const most = Number(settings.get('strwidthmax')) || Infinity;
  const distinct = distinctWidths(lists.flat());
  const widthOf = (word = ''): number => Math.min(most, distinct.get(word) ?? 1);
  const common = new Map<number, number>();
  const commonAt = (place: number): number => {
    const counts = new Map<number, number>();
    for (const word of new Set(lists.flatMap((list) => list[place] ?? [])))
      counts.set(widthOf(word), (counts.get(widthOf(word)) ?? 0) + 1);
    const least = Number(settings.get('strfixedcount')) || 1;
    return Math.max(0, ...[...counts].flatMap(([width, count]) => (count >= least ? width : [])));
  };
  return (words, place) => {
    if (isOn(settings, 'varwidthnorm') && !common.has(place)) common.set(place, commonAt(place));
    return common.get(place) || widthOf(words[place]);
  };
}

/** Only lists with the same initials are told apart, each by the first of its names that no other of them has at that place. */
export function listWidths(lists: Lists): Widths {
  const initialsOf = (words: readonly string[]): string => words.map((word) => lettersOf(word)[0]).join('');
  const alike = new Map<string, Map<string, readonly string[]>>();
  for (const list of lists)
    alike.set(
      initialsOf(list),
      (alike.get(initialsOf(list)) ?? new Map<string, readonly string[]>()).set(list.join('\n'), list),
    );
  return (words, place) => {
    const others = [...(alike.get(initialsOf(words)) ?? [])].flatMap(([id, list]) =>
      id === words.join('\n') ? [] : [list],
    );
    const isOwn = (word: string, at: number): boolean => others.every((list) => list[at] !== word);
    if (place !== Math.max(0, words.findIndex(isOwn))) return 1;
    const word = words[place] ?? '';
    return distinctWidths([word, ...others.flatMap((list) => list[place] ?? [])]).get(word) ?? 1;
  };
}
