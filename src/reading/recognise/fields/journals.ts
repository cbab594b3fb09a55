// Finds a journal or a volume of proceedings whose name is abbreviated in print and full in the source, or the other way round:
// "Comput. Commun. Rev." for "ACM SIGCOMM Computer Communication Review".
import type { TextValue } from '../../../model/bib/entry.js';
import { abbreviates, journalKey } from '../../../model/bib/journals.js';
import { plainText } from '../../../model/text/rich-text.js';
import type { Alignment, FieldMatch } from '../alignment.js';
import { fold, WORD_BREAK, type Range } from '../../text/printed-text.js';

/** Fewer letters could be a person's initials. */
const LEAST_LETTERS = 3;
const MOST_WORDS = 30;
const WORD = new RegExp(String.raw`[\p{L}\d](?:[\p{L}\p{M}\d]|${WORD_BREAK})*`, 'gu');

interface Word extends Range {
  readonly text: string;
  readonly letters: string;
}

function wordsIn(text: string, offset = 0): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: word, index }) => ({
    start: offset + index,
    end: offset + index + word.length,
    text: word,
    letters: fold(word),
  }));
}

/** ISO 4 leaves out articles, prepositions and conjunctions. */
const isMinor = ({ letters }: Word): boolean =>
  /^(?:of|the|and|for|in|on|at|to|an?|de[rsl]?|die|das|fur|und|zur|du|la|les?|et|di|della|y|e|l|d)$/.test(letters);
const isAcronym = ({ text }: Word): boolean => /^\p{Lu}{2,}$/u.test(text);

/** A word is cut short, as "Comput." is, or keeps some of its letters and its last, as "Natl." does. */
function isCutFrom({ letters: short }: Word, { letters: long }: Word): boolean {
  if (long.startsWith(short)) return !/^\d/.test(long) || long === short;
  return abbreviates(short, long) && long.startsWith(short.charAt(0)) && long.endsWith(short.slice(-1));
}

/** Whether the words of one name stand for all those of another, in order. Only minor words and acronyms may be missing. */
function standsFor(short: readonly Word[], long: readonly Word[]): boolean {
  // For each count of short words, whether they account for the long words so far.
  let reached = [true, ...short.map(() => false)];
  for (const word of long) {
    const before = reached;
    const maySkip = isMinor(word) || (isAcronym(word) && !long.every(isAcronym));
    reached = before.map((isReached, count) => {
      const last = short[count - 1];
      return (isReached && maySkip) || (last !== undefined && before[count - 1] === true && isCutFrom(last, word));
    });
  }
  const initials = long.flatMap((word) => (isMinor(word) ? [] : word.letters.charAt(0))).join('');
  return (
    reached.at(-1) === true ||
    (short.length === 1 && short.every((word) => isAcronym(word) && word.letters === initials))
  );
}

/** The stretches of words in the gaps that start with a capital and have no comma or quotation mark in them, the longest first. */
function phrasesIn({ gaps, printed }: Alignment): Word[][] {
  const phrases = gaps.flatMap(({ start, end }) =>
    [...printed.text.slice(start, end).matchAll(/[^,;“”"„«»()]+/g)].flatMap(({ 0: part, index }) => {
      const words = wordsIn(part, start + index).slice(0, MOST_WORDS);
      return words.flatMap((first, from) =>
        /^\p{Ll}/u.test(first.text) ? [] : words.slice(from).map((_, more) => words.slice(from, from + more + 1)),
      );
    }),
  );
  return phrases.sort((a, b) => b.length - a.length);
}

export function alignAbbreviated(alignment: Alignment, name: string, value: TextValue): FieldMatch | undefined {
  const { text } = alignment.printed;
  const { journals } = alignment.lexicon;
  const source = plainText(value.text);
  // A subtitle or a place after the name is left out of its abbreviation.
  const forms = [source, source.replace(/\s*[:(].*/, '')].map((form) => wordsIn(form));
  const areListed = (short: string, long: string): boolean =>
    journals !== undefined && journalKey(journals.get(journalKey(short)) ?? '') === journalKey(long);
  for (const words of phrasesIn(alignment)) {
    const start = words[0]?.start ?? 0;
    const end = words.at(-1)?.end ?? 0;
    const printed = text.slice(start, end);
    const letters = fold(printed);
    if (letters.length < LEAST_LETTERS || !fold(source).includes(letters.charAt(0))) continue;
    if (areListed(source, printed) || forms.some((form) => standsFor(form, words)))
      return { start, end, name, value, expansions: [] };
    if (!areListed(printed, source) && !forms.some((form) => standsFor(words, form))) continue;
    // The period after "Rev" is the abbreviation's, and that after "Review" or "PNAS" is the sentence's.
    const isCut = words
      .slice(-1)
      .every((last) => !isAcronym(last) && forms.flat().every((word) => word.letters !== last.letters));
    const range = { start, end: end + Number(isCut && text[end] === '.') };
    return { ...range, name, value, expansions: [{ ...range, expansion: source }] };
  }
  return undefined;
}
