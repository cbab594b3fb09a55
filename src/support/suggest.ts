import { lazyPackage } from './platform.js';

const levenshtein = lazyPackage('fastest-levenshtein');

/** The end of a message about a wrong name: the nearest right one or, if none is near, the choices. */
export function suggest(wrong: string, choices: readonly string[]): string {
  const { closest, distance } = levenshtein();
  const nearest = closest(wrong, choices);
  const isNear =
    distance(wrong, nearest) <= Math.max(2, wrong.length / 3) || (wrong.length > 2 && nearest.startsWith(wrong));
  return isNear ? `did you mean "${nearest}"?` : `choose from ${choices.join(', ')}`;
}
