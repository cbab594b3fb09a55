const SYLLABLES = 'an bel cor da el fin gor hal is jo kan lu mar no os per qui ros sten ta ul ven wil yor zé'.split(
  ' ',
);
const WORDS = `a of the in and for on with pond reed frog newt water level survey method history growth winter tide
  shallow northern measured seasonal population ecology sediment migration observations distribution`.split(/\s+/);

/** How entries are related. Each is a case in which a careless algorithm takes quadratic time. */
export const SHAPES = ['mixed', 'one-author', 'one-parent', 'many-authors'];

/** A .bib file with so many entries, or with `many-authors`, one entry with so many authors. */
export function generate(count, shape = 'mixed', seed = 1) {
  let state = seed;
  const random = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const some = (length, make) => Array.from({ length }, make);
  const capital = (word) => word[0].toUpperCase() + word.slice(1);
  const word = (length) => capital(some(length, () => SYLLABLES[random(SYLLABLES.length)]).join(''));
  const people = (length) => some(length, () => `${word(3)}, ${word(2)}`).join(' and ');
  const title = () => capital(some(4 + random(8), () => WORDS[random(WORDS.length)]).join(' '));
  if (shape === 'many-authors') return `@article{all, author={${people(count)}}, title={${title()}}, year=2000}\n`;

  const entries = some(count, (_, index) => {
    const author = shape === 'one-author' ? 'Ash, Bo' : people(1 + random(4));
    const common = `key${index}, author={${author}}, title={${title()}}, pages={${index % 900}--${(index % 900) + 12}}`;
    const year = shape === 'one-author' ? 2000 : 1950 + random(75);
    if (shape === 'one-parent') return `@incollection{${common}, crossref={parent}}`;
    if (index % 4 === 0) return `@book{${common}, year=${year}, publisher={${word(2)} Press}, address={${word(2)}}}`;
    return `@article{${common}, year=${year}, journal={${word(1)} Letters}, volume=${1 + random(60)}, doi={10.1000/${index}}}`;
  });
  return `${entries.join('\n')}\n${shape === 'one-parent' ? '@collection{parent, editor={Ash, Bo}, title={All}, year=2000}' : ''}`;
}

/** So many paragraphs of so many words. */
export function prose(count, length) {
  let state = 1;
  const word = () => WORDS[(state = (state * 48271) % 2147483647) % WORDS.length];
  return Array.from({ length: count }, () => `The ${Array.from({ length }, word).join(' ')}.`);
}
