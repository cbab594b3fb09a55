// Lists of words, and tables that are written as such lists.

/** The texts without the white space around them, leaving out those that have nothing else. */
export function nonBlank(texts: readonly string[]): string[] {
  return texts.map((text) => text.trim()).filter(Boolean);
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** The key under which each word is listed: `{ bold: 'b strong' }` gives `bold` for both `b` and `strong`. */
export function keysByWord<Key extends string>(table: Readonly<Record<Key, string>>): ReadonlyMap<string, Key> {
  const rows = Object.entries<string>(table);
  return new Map(rows.flatMap(([key, words]) => words.split(/\s+/).map((word) => [word, key as Key] as const)));
}

/** A map from pairs such as `doi DOI, page-range page`. */
export function wordPairs(pairs: string, separator = ' '): ReadonlyMap<string, string> {
  return new Map(pairs.split(/,\s+/).map((pair) => pair.split(separator) as [string, string]));
}

/** A number with its noun, as in "1 entry" and "2 entries". */
export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
