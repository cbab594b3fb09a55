import { readCorpus } from './entries.js';
import { printedReferences } from './printed.js';
import { seededRandom } from './random.js';

export async function generate({ seed, count, corpus, bst = [], library }) {
  const random = seededRandom(seed);
  const bibtag = library ?? (await import('../../dist/index.js'));
  const files = readCorpus(bibtag, corpus);
  return random.shuffled(printedReferences({ bibtag, files, corpus, bst, random, count }));
}
