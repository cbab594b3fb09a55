// The names and years by which a work may be cited. Its fields may be wrong, so its printed text is read too.
import { valueOf } from '../../../model/bib/entry.js';
import type { NameList } from '../../../model/bib/name.js';
import { plainText } from '../../../model/text/rich-text.js';
import { fold } from '../../text/printed-text.js';
import type { ListedWork } from './citation.js';
import { isCapitalised, isInitial, nameWordsIn, type NameWord } from './name-words.js';
import { OTHERS, PARTICLES } from './words.js';
import { UNDATED, yearsIn } from './years.js';

/** `whole` is the first author's name as the list has it. A `part`, such as one of two surnames, is less sure. */
export type Strength = 'whole' | 'part';

export interface Authorship {
  readonly work: number;
  /** What a citation may start with, folded. */
  readonly aliases: ReadonlyMap<string, Strength>;
  /** The folded words that may follow: other authors, given names, and the rest of an organisation's name. */
  readonly words: ReadonlySet<string>;
  /** The folded family names in order, and whether "et al." follows. */
  readonly families: readonly string[];
  readonly hasMore: boolean;
  /** The first letter of the first author's given name. */
  readonly initial: string;
  readonly years: readonly string[];
  readonly letter?: string;
  /** The other years that are printed, such as that of a reprint or of a visit to a web page. */
  readonly otherYears: readonly string[];
  /** The title, folded, and its words. */
  readonly title: string;
  readonly titleWords: readonly string[];
  /** The whole reference. */
  readonly folded: string;
}

const LONGEST_HEAD = 400;
const SHORTEST_TITLE = 10;
const ADDRESS = /(?:https?:|www\.|doi:|\b10\.\d{4,}\/)\S+/gi;
const END_OF_FIRST_NAME = /[,;:([（，、“„"«]|\.(?: |$)| [/&–-] | and /;
const joined = (words: readonly NameWord[]): string => words.map(({ folded }) => folded).join('');

function namesOf({ entry }: ListedWork): NameList | undefined {
  return entry && (valueOf(entry, 'author', 'names') ?? valueOf(entry, 'editor', 'names'));
}

function aliasesOf(head: string, names: NameList | undefined): Map<string, Strength> {
  const aliases = new Map<string, Strength>();
  const first = nameWordsIn(
    head
      .replace(/^\P{L}{1,3}(?=\p{L})/u, '')
      .split(END_OF_FIRST_NAME)[0]
      ?.replace(OTHERS, '') ?? '',
  );
  const spelt = first.filter((word) => first.length === 1 || !isInitial(word));
  const { family = [], prefix = [], given = [] } = names?.names[0] ?? {};
  const surnames = nameWordsIn(plainText(family));
  // In Indonesia, authors are cited by their given names too.
  const [called] = nameWordsIn(plainText(given));
  if (called && called.folded.length > 3) aliases.set(called.folded, 'part');
  for (const words of [spelt, surnames]) {
    const main = words.filter(({ folded }) => !PARTICLES.has(folded) && folded !== 'the');
    // "García López" is also cited as "García", and "Bo Ash" as "Ash".
    for (const part of [words.slice(0, 1), main.slice(0, 1), main.length <= 4 ? main.slice(-1) : []])
      if (joined(part).length > 2) aliases.set(joined(part), 'part');
    const acronyms = [words.filter(isCapitalised), main.filter(isCapitalised), words];
    for (const capitals of acronyms)
      if (capitals.length > 1) aliases.set(capitals.map(({ folded }) => folded.charAt(0)).join(''), 'part');
    aliases.set(joined(main), 'part');
  }
  const acronym = /^[^,]{0,120}?(?:[([]|[–-] )(\p{Lu}\p{L}{0,5}\p{Lu}\p{L}{0,3})(?!\p{L})/u.exec(head)?.[1] ?? '';
  for (const whole of [
    joined(first),
    joined(spelt),
    joined(surnames),
    fold(plainText(prefix)) + joined(surnames),
    fold(acronym),
  ])
    aliases.set(whole, 'whole');
  for (const none of ['', 'ibid', 'ibidem', 'idem', 'ebd']) aliases.delete(none);
  return aliases;
}

export function authorshipOf(listed: ListedWork, work: number): Authorship {
  const { entry } = listed;
  const text = listed.text.replace(/\s/g, ' ');
  const printed = yearsIn(text.replace(ADDRESS, (address) => ' '.repeat(address.length)));
  const year = entry && valueOf(entry, 'date', 'date')?.start.year?.toString();
  // The year in "Report 2003 (2004)" is the one in brackets.
  const first = printed.slice(0, 2).find(({ start }) => text[start - 1] === '(' && start < 150) ?? printed[0];
  // A year after an address is that of a visit.
  const address = text.search(ADDRESS);
  const isUndated = !first || (entry !== undefined && year === undefined) || (address >= 0 && address < first.start);
  const title = plainText((entry && valueOf(entry, 'title', 'text'))?.text ?? []);
  const titleStart = title.length >= SHORTEST_TITLE ? text.indexOf(title.slice(0, SHORTEST_TITLE)) : -1;
  const followsNames = titleStart > 0 && /\p{L}/u.test(text.slice(0, titleStart));
  // An address often has the title's words, and is no name unless the reference starts with it.
  const ends = [first?.start, followsNames ? titleStart : undefined, address > 0 ? address : undefined];
  const head = text.slice(0, Math.min(LONGEST_HEAD, ...ends.filter((end) => end !== undefined)));
  const names = namesOf(listed);
  const parts = names?.names.flatMap(({ given, prefix, family }) => [given, prefix, family]) ?? [];
  const words = nameWordsIn([head, ...parts.map((part) => plainText(part ?? []))].join(' '));
  const titleWords = nameWordsIn(title).map(({ folded }) => folded);
  const aliases = aliasesOf(head, names);
  if (!names && title) aliases.set(titleWords.join(''), 'whole');
  return {
    work,
    aliases,
    words: new Set(words.flatMap(({ folded, printed: word }) => [folded, ...word.split('-').map(fold)])),
    families: names?.names.map(({ family = [] }) => fold(plainText(family))) ?? [],
    hasMore: names?.more === true,
    initial: fold(plainText(names?.names[0]?.given ?? [])).charAt(0),
    years: [...(first?.years ?? []), ...(year ? [year] : []), ...(isUndated ? [UNDATED] : [])],
    letter: first?.letter ?? printed.find(({ years, letter }) => letter && years[0] === year)?.letter,
    otherYears: printed.flatMap(({ years }) => years),
    title: titleWords.join(''),
    titleWords,
    folded: fold(text),
  };
}
