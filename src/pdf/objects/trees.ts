// Name trees and number trees: ISO 32000, 7.9.6 and 7.9.7.
import { addObject, refs, type Sink } from './syntax.js';

/** PDF 1.7 advises readers to expect no array with more than 8,191 elements. */
const LEAF_SIZE = 2000;

/** Writes pairs whose keys are in order, and returns the number of the root. */
export function writeTree(
  sink: Sink,
  kind: 'Names' | 'Nums',
  pairs: readonly (readonly [key: string, value: string])[],
): number {
  const array = (some: typeof pairs): string => `/${kind}[${some.map((pair) => pair.join(' ')).join(' ')}]`;
  if (pairs.length <= LEAF_SIZE) return addObject(sink, `<<${array(pairs)}>>`);
  const leaves: number[] = [];
  for (let start = 0; start < pairs.length; start += LEAF_SIZE) {
    const some = pairs.slice(start, start + LEAF_SIZE);
    leaves.push(addObject(sink, `<</Limits[${some[0]?.[0] ?? ''} ${some.at(-1)?.[0] ?? ''}]${array(some)}>>`));
  }
  return addObject(sink, `<</Kids${refs(leaves)}>>`);
}
