import { readCorpus } from './entries.js';
import { withNoise } from './noise.js';
import { printedReferences } from './printed.js';
import { seededRandom } from './random.js';
import { typedReferences } from './typed/index.js';

/**
 * `count` printed references, each a list of `[field or null, text]`. README.md describes the options.
 * The same options and the same files give the same references.
 */
export async function generate({ seed, count, corpus, printedShare = 0.35, bst = [], library }) {
  const random = seededRandom(seed);
  const bibtag = library ?? (await import('../../dist/index.js'));
  const files = readCorpus(bibtag, corpus);
  if (files.length === 0) throw new Error(`there is no .bib file in ${corpus}/bib or ${corpus}/wild`);
  const printed = printedReferences({ bibtag, files, corpus, bst, random, count: Math.round(count * printedShare) });
  const typed = typedReferences({ entries: files.flat(), random, count: count - printed.length });
  return random.shuffled([...printed, ...typed]).map((spans) => withNoise(spans, random));
}
