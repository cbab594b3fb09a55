// The real entries of a corpus.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const plain = (content) =>
  typeof content === 'string'
    ? content
    : Array.isArray(content)
      ? content.map(plain).join('')
      : plain(content?.text ?? content?.children ?? content?.content ?? '');

/** The items of a list, or the one text of another field. */
export function textsOf(entry, field) {
  const value = entry.fields.get(field);
  return (value?.items ?? value?.keys ?? [value?.value ?? value]).map(plain).filter((text) => text !== '');
}

export function peopleOf(entry) {
  const names = entry.fields.get('author')?.names ?? [];
  return names
    .map(({ given, prefix, family }) => ({ given: plain(given), family: `${plain(prefix)} ${plain(family)}`.trim() }))
    .filter(({ given, family }) => given !== '' && family !== '');
}

/** For each `.bib` file in the folders `bib` and `wild`, its entries. */
export function readCorpus(bibtag, corpus) {
  return ['bib', 'wild']
    .map((name) => join(corpus, name))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => path.endsWith('.bib'))
    .sort()
    .map((name) => bibtag.read({ name, content: readFileSync(name) }).databases[0].entries);
}

/**
 * Makes a function that draws entries, with the parents that they inherit from. Each type of each file gets a share
 * by the root of its size, so that a file of 3,000 articles from one journal does not drown ten theses.
 */
export function entrySampler(files, random) {
  const urn = files.flatMap((entries) => {
    const byKey = new Map(entries.map((entry) => [entry.key, entry]));
    const usable = entries.filter((entry) => entry.fields.has('title') && !entry.fields.has('related'));
    return [...new Set(usable.map(({ type }) => type))].flatMap((type) => {
      const group = usable.filter((entry) => entry.type === type);
      const journals = new Set(group.map((entry) => textsOf(entry, 'journaltitle')[0] ?? entry.key));
      return Array(Math.ceil(Math.min(group.length, 10 * journals.size) ** 0.7)).fill({ group, byKey });
    });
  });
  return (count) => {
    const entries = new Map();
    const cite = new Set();
    for (let index = 0; index < count; index++) {
      const { group, byKey } = random.pick(urn);
      const entry = random.pick(group);
      const parent = byKey.get(textsOf(entry, 'crossref')[0]);
      if (parent) entries.set(parent.key, parent);
      entries.set(entry.key, entry);
      cite.add(entry.key);
    }
    return { database: { entries: [...entries.values()], prepared: false }, cite: [...cite] };
  };
}
