// Real entries, as bibtag prints them.
import { readFileSync } from 'node:fs';
import { entrySampler } from './entries.js';
import { referencesIn } from './label-tree.js';
import { textOf } from './spans.js';
import { cslStyles } from './styles.js';

const LIST_LENGTH = 40;
const CSL_LIST_LENGTH = 50;

/** Some entries keep a series and its volume in `publisher`, which would teach a wrong label. */
const isMisfiled = ([field, text]) => field === 'publisher' && /Lecture Notes|\bvol\. \d/i.test(text);

/** Nobody prints whole abstracts, raw TeX, or a title alone. */
function isPlausible(spans) {
  const text = textOf(spans);
  return spans.length > 2 && text.length < 600 && !/[\\{}]/.test(text) && !spans.some(isMisfiled);
}

/** So many references: half in CSL styles, a fifth in the `.bst` files if there are any, the rest in built-in styles. */
export function printedReferences({ bibtag, files, corpus, bst, random, count }) {
  const sample = entrySampler(files, random);
  const references = [];
  const print = (length, options) => {
    const { database, cite } = sample(length);
    try {
      const { bibliography } = bibtag.prepare(database, { ...options(), cite });
      references.push(...referencesIn(bibtag.format(bibliography).document).filter(isPlausible));
    } catch (error) {
      // Some of other people's styles are faulty, and bibtag refuses them.
      if (!(error instanceof bibtag.BibtagError)) throw error;
    }
  };
  const language = () => (random.chance(0.5) ? 'en-US' : random.pick(bibtag.listLanguages()));

  for (const csl of cslStyles(corpus, random)) {
    if (references.length + CSL_LIST_LENGTH > count / 2) break;
    print(CSL_LIST_LENGTH, () => ({ style: { csl }, lang: csl.includes('default-locale') ? undefined : language() }));
  }
  for (const name of bst) {
    const length = Math.ceil(count / 5 / bst.length);
    print(length, () => ({ style: bibtag.loadBibtexStyle({ name, content: readFileSync(name) }) }));
  }
  while (references.length < count) {
    const before = references.length;
    print(LIST_LENGTH, () => ({ style: random.pick(bibtag.listStyles()).name, lang: language() }));
    if (references.length === before) throw new Error(`the entries in ${corpus} cannot be printed`);
  }
  return references.slice(0, count);
}
