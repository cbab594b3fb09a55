// What becomes of a reference through careless typing, and on its way through a PDF.
import { tidied } from './spans.js';
import { backReference, label } from './typed/index.js';

const LIGATURES = { ff: 'ﬀ', fi: 'ﬁ', fl: 'ﬂ' };
const ADDRESSES = ['url', 'doi'];

const isAny = () => true;
const isBetween = (field) => field === null;
const isAddress = (field) => ADDRESSES.includes(field);
const isProse = (field) => !isAddress(field);

/** A fault at one of the places where the pattern matches, in the spans whose fields are accepted. */
const once = (accepts, pattern, replace) => (spans, random) => {
  const places = spans.flatMap(([field, text], at) =>
    accepts(field) ? [...text.matchAll(pattern)].map((match) => ({ at, match })) : [],
  );
  if (places.length === 0) return spans;
  const { at, match } = random.pick(places);
  const [field, text] = spans[at];
  const changed = text.slice(0, match.index) + replace(match[0], random) + text.slice(match.index + match[0].length);
  return spans.with(at, [field, changed]);
};

const everywhere = (accepts, pattern, replace) => (spans) =>
  spans.map(([field, text]) => [field, accepts(field) ? text.replace(pattern, replace) : text]);

const inCapitals = (name) =>
  everywhere(
    (field) => field === name,
    /(?!and\b)(?<!\p{L})\p{L}{3,}/gu,
    (word) => word.toUpperCase(),
  );

const breakInAddress = once(isAddress, /[/._-](?=.)|\w(?=\w{12})/g, (text) => `${text} `);

/** The share of references that have each fault. */
const FAULTS = [
  [0.04, once(isAny, /(?<=[.,:;)]) /g, () => '')],
  [0.015, once(isProse, /(?<=\p{L}) (?=\p{L})/gu, () => '')],
  [0.03, once(isBetween, /[.,:;)]/g, (mark) => ` ${mark}`)],
  [0.015, once(isProse, /(?<=\p{L})\p{Ll}/gu, (letter) => ` ${letter}`)],
  [0.05, once(isProse, /(?<=\p{L}{2}[aeiou])[b-df-hj-np-t](?=[aeiou]\p{Ll})/gu, (letter) => `- ${letter}`)],
  [0.04, once(isProse, /(?<=\w)[-–](?=\w)/g, (dash) => `${dash} `)],
  [0.02, everywhere(isProse, /f[fil]/g, (pair) => LIGATURES[pair])],
  [0.08, everywhere(isAny, /[“”„‘’]/g, (mark) => ('‘’'.includes(mark) ? "'" : '"'))],
  [0.01, everywhere(isAny, /[“"]/g, '”')],
  [0.01, once(isBetween, /[“”"]/g, () => '')],
  [0.1, everywhere(isAny, /[–—]/g, '-')],
  [0.05, once(isBetween, /[.,](?= |$)/g, () => '')],
  [0.025, once(isBetween, /[.,]/g, (mark, random) => mark + random.pick(['.', ',', ' .']))],
  [0.03, once(isBetween, /[.,](?= )/g, (mark, random) => random.pick(['.', ',', ';']))],
  [0.025, inCapitals('author')],
  [0.012, inCapitals('title')],
  [0.25, breakInAddress],
  [0.1, breakInAddress],
  [0.01, everywhere(isAddress, /[/.:]/g, ' $& ')],
  [0.015, (spans, random) => [...spans, [null, ' '], ...backReference(random)]],
  [0.1, (spans, random) => [...label(random), [null, ' '], ...spans]],
];

export function withNoise(spans, random) {
  return tidied(
    FAULTS.reduce((result, [share, fault]) => (random.chance(share) ? fault(result, random) : result), spans),
  );
}
