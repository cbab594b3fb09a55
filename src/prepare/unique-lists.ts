import { getOrAdd } from '../support/maps.js';

/** A name list as a citation would spell it in full. */
export interface SpelledList {
  readonly names: readonly string[];
  /** Lists are only told apart from those with the same scope, which is the year or nothing. */
  readonly scope: string;
  readonly max: number;
  readonly min: number;
}

/** The lists that begin with the same names. */
class Branch {
  lists = 0;
  /** How many of them end here. */
  complete = 0;
  readonly next = new Map<string, Branch>();
  /** The scopes of those lists. */
  readonly scopes = new Set<string>();
  /** For each scope, in how many ways its lists go on from here. */
  readonly forks = new Map<string, number>();
  /** For each scope, the different lists that would be cut here. Most branches have none. */
  cut: Map<string, Set<Branch>> | undefined;
}

function insert(root: Branch, { names, scope, max, min }: SpelledList): Branch[] {
  let parent = root;
  const path = names.map((name) => {
    const branch = getOrAdd(parent.next, name, () => new Branch());
    branch.lists++;
    if (!branch.scopes.has(scope)) parent.forks.set(scope, (parent.forks.get(scope) ?? 0) + 1);
    branch.scopes.add(scope);
    return (parent = branch);
  });
  parent.complete++;
  const cutAt = names.length > max ? path[min - 1] : undefined;
  if (cutAt) {
    cutAt.cut ??= new Map();
    getOrAdd(cutAt.cut, scope, () => new Set()).add(parent);
  }
  return path;
}

function namesNeeded(
  root: Branch,
  path: readonly Branch[],
  { scope, max, min }: SpelledList,
  byYear: boolean,
): number | undefined {
  if (path.length <= max || (byYear && path[min - 1]?.cut?.get(scope)?.size === 1)) return undefined;
  const needed = path.findIndex((branch) => branch.lists === 1) + 1 || path.length;
  const last = path[needed - 1];
  if (!last || needed <= min) return undefined;
  if (last.complete > 1) {
    // Identical lists cannot be told from one another, only from the lists that share their beginning.
    const shared = path.findLastIndex((branch) => branch.lists > last.complete) + 1;
    return shared === 0 ? undefined : Math.min(shared + 1, path.length);
  }
  // "et al." itself tells a list from the shorter ones that it begins like.
  const isToldByOthers = needed < path.length && (path[needed - 2] ?? root).forks.get(scope) === 1;
  return isToldByOthers ? needed - 1 : needed;
}

/** For each list that is too long to cite in full, how many names it takes to tell it from the others. */
export function uniqueListLengths(lists: readonly SpelledList[], byYear: boolean): (number | undefined)[] {
  const root = new Branch();
  const paths = lists.map((list) => insert(root, list));
  return lists.map((list, index) => namesNeeded(root, paths[index] ?? [], list, byYear));
}
