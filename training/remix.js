// More references in the forms that people have labelled, made by giving each the values of others.

const SWAPPED = ['title', 'booktitle', 'journaltitle', 'publisher', 'institution', 'location', 'series'];
const SWAPPED_SHARE = 0.7;

/** The marks before a value, the value, and the marks after it. */
function split(text) {
  const [, before, value, after] = /^([\s"“‘'«„`(*]*)(.*?)([\s"”’'»“.,;:*]*)$/su.exec(text);
  const closes = value.endsWith(')') && !value.includes('(');
  return closes ? [before, value.slice(0, -1), `)${after}`] : [before, value, after];
}

/** `count` references with the forms of `models`, and values from `sources`. */
export function remixed(models, sources, count, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const values = new Map(SWAPPED.map((field) => [field, []]));
  for (const [field, text] of sources.flat()) values.get(field)?.push(split(text)[1]);
  return Array.from({ length: count }, (_, i) =>
    models[i % models.length].map(([field, text]) => {
      if (!values.has(field) || random() > SWAPPED_SHARE) return [field, text];
      const [before, , after] = split(text);
      return [field, before + pick(values.get(field)) + after];
    }),
  );
}
