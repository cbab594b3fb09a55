// How well a set of weights reads labelled references. A field is right only if all its letters and digits are.
import { textOf } from './examples.js';
import product from './product.js';

const { parseWith, Weights } = product;

/** The corpora do not agree on the lines between these. */
const SCORED_AS = {
  journaltitle: 'container',
  booktitle: 'container',
  number: 'volume',
  institution: 'publisher',
  doi: 'link',
  url: 'link',
};
const MAIN = ['author', 'editor', 'title', 'container', 'date', 'volume', 'pages', 'publisher', 'location', 'link'];

function valueOf(kind, text) {
  if (kind === 'date') return /(?<!\d)(?:1[4-9]|20)\d\d(?!\d)/.exec(text)?.[0] ?? '';
  if (kind === 'volume' || kind === 'pages') return text.match(/\d+/g)?.join(' ') ?? '';
  const letters = text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return kind === 'link' ? letters.replace(/^url|(?:https?)?(?:dx)?doi(?:org)?(?=10)/g, '') : letters;
}

function valuesOf(parts) {
  const texts = new Map();
  for (const [field, text] of parts) {
    const kind = SCORED_AS[field] ?? field;
    if (kind) texts.set(kind, `${texts.get(kind) ?? ''} ${text}`);
  }
  return new Map([...texts].map(([kind, text]) => [kind, valueOf(kind, text)]).filter(([, value]) => value));
}

/** For each kind of field in each reference: what is wanted, what was found, and how sure that was. */
export function outcomesOf(file, references) {
  const texts = references.map(textOf);
  return parseWith(new Weights(file), texts).flatMap(({ fields, unsure }, i) => {
    const text = texts[i];
    const partsOf = (list) => list.map(({ name, start, end }) => [name, text.slice(start, end)]);
    const all = [...fields, ...unsure].sort((a, b) => a.start - b.start);
    const [wanted, found, guessed] = [references[i], partsOf(fields), partsOf(all)].map(valuesOf);
    return [...new Set([...wanted.keys(), ...guessed.keys()])].map((kind) => ({
      text,
      kind,
      wanted: wanted.get(kind),
      found: found.get(kind),
      guessed: guessed.get(kind),
      confidence: Math.min(...all.filter(({ name }) => (SCORED_AS[name] ?? name) === kind).map((f) => f.confidence)),
    }));
  });
}

function figuresOf(outcomes) {
  const count = (test) => outcomes.filter(test).length;
  const right = count(({ wanted, found }) => wanted && wanted === found);
  const [wanted, found] = [count((outcome) => outcome.wanted), count((outcome) => outcome.found)];
  const rounded = (share) => Number(share.toFixed(3));
  return {
    fields: wanted,
    precision: rounded(right / found),
    recall: rounded(right / wanted),
    F1: rounded((2 * right) / (wanted + found)),
  };
}

export function byField(outcomes) {
  const rows = MAIN.map((name) => [name, figuresOf(outcomes.filter(({ kind }) => kind === name))]);
  return { ...Object.fromEntries(rows), all: figuresOf(outcomes.filter(({ kind }) => MAIN.includes(kind))) };
}

/** How many of the fields are right, for each tenth of confidence. */
export function byConfidence(outcomes) {
  const guesses = outcomes.filter(({ kind, guessed }) => guessed && MAIN.includes(kind));
  const rows = Array.from({ length: 10 }, (_, tenth) => {
    const some = guesses.filter(({ confidence }) => Math.min(9, Math.floor(confidence * 10)) === tenth);
    const right = some.filter(({ wanted, guessed }) => wanted === guessed).length;
    return [`from 0.${tenth}`, { fields: some.length, right: Number((right / some.length).toFixed(2)) }];
  });
  return Object.fromEntries(rows);
}
