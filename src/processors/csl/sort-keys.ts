// citeproc prints every sort key of every work, and Chicago has eleven. Most works differ in the first.
import { citeproc, type Engine } from './citeproc.js';

/** Has the engine's registry print a work's later keys only if another work has the same first one. */
export function deferSortKeys(engine: Engine): void {
  const { registry, bibliography_sort: sort } = engine;
  const library = citeproc();
  const { tokens } = sort;
  const end = tokens.findIndex(({ name, tokentype }) => name === 'key' && tokentype === library.END);
  // The elements of the first `<key>`, and the one that closes `<sort>`.
  const firstKey = tokens.filter((_, index) => index <= end || index === tokens.length - 1);
  const setKeys = registry.setsortkeys.bind(registry);
  /** The lists of keys that are complete already. */
  const whole = new WeakSet<object>();
  registry.setsortkeys = (): void => {
    sort.tokens = firstKey;
    try {
      setKeys();
    } finally {
      sort.tokens = tokens;
    }
    const compare = registry.sorter.compareKeys;
    const works = registry.mylist
      .map((id) => ({ id, sortkeys: registry.registry[id]?.sortkeys.slice(0, 1) ?? [] }))
      .sort(compare);
    for (const [index, work] of works.entries()) {
      const registered = registry.registry[work.id];
      const isTied = [works[index - 1], works[index + 1]].some((other) => other && compare(work, other) === 0);
      if (!registered || !isTied || whole.has(registered.sortkeys)) continue;
      registered.sortkeys = library.getSortKeys.call(engine, engine.retrieveItem(work.id), 'bibliography_sort');
      whole.add(registered.sortkeys);
    }
  };
}
