// The words that styles print between the fields, in one language, and what their abbreviations stand for.
import type { BibStrings } from '../../processors/native/locale/bib-strings.js';
import type { JournalList } from '../../model/bib/journals.js';
import { addTo } from '../../support/maps.js';
import { fold, type Range } from '../text/printed-text.js';

/** One of a style's terms, under biblatex's name for it. */
export interface Phrase {
  readonly key: string;
  readonly long: string;
  readonly short: string;
  /** The term's language, if that is not the list's. */
  readonly lang?: string;
}

/** What an abbreviation may stand for. */
export interface Reading extends Phrase {
  /** The word after it in its phrase, folded: "by" for "ed." in "ed. by". */
  readonly next?: string;
}

export interface Abbreviation extends Range {
  readonly readings: readonly Reading[];
}

const LONGEST_ABBREVIATION = 4;
/** A word with its period, or a sign. It is not part of an address. */
const WORD =
  /§§?|¶¶?|(?<![\p{L}\p{M}/])\p{L}[\p{L}\p{M}]*(?:\u200a?\.(?!(?:org|com|net|edu|gov)\b)|(?![\p{L}\p{M}./]))/gu;

const spelling = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s/g, '');
const wordsOf = (text: string): string[] => text.replaceAll('^', '').split(/\s+/).filter(Boolean);

/** A locale makes the names of languages on demand and does not list them, so the common ones are asked for by key. */
const LANGUAGE_KEYS =
  'english french german spanish italian portuguese dutch latin greek russian polish swedish danish czech chinese japanese'
    .split(' ')
    .map((name) => `lang${name}`);

export function phrasesOf(strings: BibStrings): Phrase[] {
  const roles = Object.entries(strings.locale.roleWords).map(([role, source]) => {
    const [long = '', short = long] = source.replace(/ ?\{from\} ?/g, ' ').split('|');
    return { key: `by${role}`, long: long.trim(), short: short.trim() };
  });
  return [
    ...[...new Set([...strings.keys, ...LANGUAGE_KEYS])].flatMap((key) =>
      strings.get(key) ? { key, long: '', short: '', ...strings.get(key) } : [],
    ),
    ...roles,
  ];
}

/**
 * The abbreviations in a phrase. Words that both forms share are dropped, so "ed. by" gives "ed." for "edited". A phrase that is
 * abbreviated word for word also gives each word: "tech. rep." gives itself, "tech." and "rep."
 */
function readingsOf(phrase: Phrase): Reading[] {
  const long = wordsOf(phrase.long);
  const short = wordsOf(phrase.short);
  let next: string | undefined;
  while (short.length > 0 && long[0] === short[0]) for (const words of [long, short]) words.shift();
  while (short.length > 0 && long.at(-1) === short.at(-1)) {
    next = long.pop();
    short.pop();
  }
  if (short.length === 0 || long.length === 0) return [];
  const whole = { ...phrase, long: long.join(' '), short: short.join(' '), next: next && fold(next) };
  const isWordForWord = short.length > 1 && short.length === long.length;
  const parts = short.flatMap((word, index) => {
    const full = long[index] ?? '';
    return isWordForWord && word.length > 3 && word.endsWith('.') && fold(full).startsWith(fold(word))
      ? [{ ...phrase, long: full, short: word }]
      : [];
  });
  return [whole, ...parts];
}

export class Lexicon {
  readonly #phrases = new Map<string, Phrase[]>();
  readonly #readings = new Map<string, Reading[]>();
  /** For each word of any phrase, folded, the keys of the phrases that are this word alone. */
  readonly #words = new Map<string, Set<string>>();

  /** An abbreviation has the readings of the first layer that knows it, so a German list reads "S." in German before English. */
  constructor(
    layers: readonly (readonly Phrase[])[],
    readonly journals?: JournalList,
  ) {
    for (const layer of layers) {
      const earlier = new Set(this.#readings.keys());
      for (const phrase of layer) {
        addTo(this.#phrases, phrase.key, phrase);
        for (const form of [phrase.long, phrase.short]) this.#addWords(phrase.key, wordsOf(form));
        for (const reading of readingsOf(phrase)) {
          const form = spelling(reading.short);
          if (!earlier.has(form)) addTo(this.#readings, form, reading);
        }
      }
    }
  }

  phrases(key: string): readonly Phrase[] {
    return this.#phrases.get(key) ?? [];
  }

  /** Whether a style may have printed this word. */
  knows(word: string): boolean {
    return this.#words.has(fold(word));
  }

  /** The terms that a word is a form of. */
  keysOf(word: string): readonly string[] {
    return [...(this.#words.get(fold(word)) ?? [])];
  }

  /** The word for a field, if an abbreviation is the start of that, as "v." is of "volume". Styles make up such forms. */
  termCutTo(field: string, abbreviation: string): Phrase | undefined {
    if (!/^(?:volume|number|version|chapter)$/.test(field) || !/^\p{Ll}+\.$/u.test(abbreviation)) return undefined;
    return this.phrases(field).find(({ long }) => fold(long).startsWith(fold(abbreviation)));
  }

  /** The abbreviations in a part of a text. The longest counts, so that "tech. rep." is one. */
  abbreviationsIn(text: string, { start, end }: Range): Abbreviation[] {
    const words = [...text.slice(start, end).matchAll(WORD)].map(({ 0: word, index }) => ({
      start: start + index,
      end: start + index + word.length,
    }));
    const found: Abbreviation[] = [];
    for (const [index, first] of words.entries()) {
      if (first.start < (found.at(-1)?.end ?? 0)) continue;
      for (const last of words.slice(index, index + LONGEST_ABBREVIATION).reverse()) {
        const printed = spelling(text.slice(first.start, last.end));
        // The period after "ISBN" or "PhD thesis" is the sentence's.
        const readings = this.#readings.get(printed) ?? this.#readings.get(printed.replace(/\.$/, ''));
        if (!readings) continue;
        const hasPeriod = this.#readings.has(printed);
        found.push({ start: first.start, end: last.end - Number(!hasPeriod), readings });
        break;
      }
    }
    return found;
  }

  #addWords(key: string, words: readonly string[]): void {
    for (const word of words.map(fold)) {
      const keys = this.#words.get(word) ?? new Set();
      this.#words.set(word, words.length === 1 ? keys.add(key) : keys);
    }
  }
}
