// A stretch of a code may be as long as it takes to tell entries apart: biblatex's manual, 4.5.5.
import { groupBy } from '../support/group-by.js';
import { lettersOf } from './substrings.js';

export interface VaryingWidth {
  readonly kind: 'varwidth' | 'varwidthnorm' | 'varwidthlist';
  readonly strwidthmax?: number;
  /** With `varwidthnorm`, how many words must need a width before all get it. */
  readonly strfixedcount?: number;
}

/** How many letters to take of the word at `place`. `words` are an entry's names, or the one text of another field. */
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

/** Ash, Aspen and Oak become Ash, Asp and O. With `varwidthnorm`, words at the same place share a width: Ash, Asp and Oak. */
function wordWidths(lists: Lists, { kind, strwidthmax = Infinity, strfixedcount = 1 }: VaryingWidth): Widths {
  const distinct = distinctWidths(lists.flat());
  const widthOf = (word = ''): number => Math.min(strwidthmax, distinct.get(word) ?? 1);
  const common = new Map<number, number>();
  const commonAt = (place: number): number => {
    const byWidth = groupBy([...new Set(lists.flatMap((list) => list[place] ?? []))], widthOf);
    return Math.max(0, ...[...byWidth].flatMap(([width, words]) => (words.length >= strfixedcount ? width : [])));
  };
  return (words, place) => {
    if (kind === 'varwidthnorm' && !common.has(place)) common.set(place, commonAt(place));
    return common.get(place) || widthOf(words[place]);
  };
}

/** Only lists with the same initials grow, at their first distinctive name: Ash/Birch and Aspen/Beech become AshB and AspB. */
function listWidths(lists: Lists): Widths {
  const initialsOf = (words: readonly string[]): string => words.map((word) => lettersOf(word)[0]).join('');
  const distinct = new Map(lists.map((list) => [list.join('\n'), list]));
  const alike = groupBy([...distinct.values()], initialsOf);
  return (words, place) => {
    const others = (alike.get(initialsOf(words)) ?? []).filter((list) => list !== distinct.get(words.join('\n')));
    const isDistinctive = (word: string, at: number): boolean => others.every((list) => list[at] !== word);
    if (place !== Math.max(0, words.findIndex(isDistinctive))) return 1;
    const word = words[place] ?? '';
    return distinctWidths([word, ...others.flatMap((list) => list[place] ?? [])]).get(word) ?? 1;
  };
}

export function varyingWidths(lists: Lists, varying: VaryingWidth): Widths {
  return varying.kind === 'varwidthlist' ? listWidths(lists) : wordWidths(lists, varying);
}
