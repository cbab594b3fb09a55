/** Chance that depends on the seed alone. */
export function seededRandom(seed) {
  let state = (Math.imul(seed, 2654435761) >>> 1) % 2147483646 || 1;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  return {
    below,
    between: (least, most) => least + below(most - least + 1),
    chance: (share) => below(10000) < share * 10000,
    pick: (items) => items[below(items.length)],
    /** A key of `weights`, as often as its value says. */
    weighted(weights) {
      const pairs = Object.entries(weights);
      let rest = below(pairs.reduce((sum, [, weight]) => sum + weight, 0));
      return pairs.find(([, weight]) => (rest -= weight) < 0)[0];
    },
    shuffled: (items) =>
      items
        .map((item) => [below(2 ** 30), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
