// Citations as the humanities write them: "Ash, Newts, p. 3" or a whole reference in a note, and "(Ash 12)" or "(Ash)" in the
// text. The link is the author's name, or the title of a work that has no author.
import type { Authorship } from './authorship.js';
import { bestForNames } from './choose-work.js';
import type { Found } from './citation.js';
import { Authors, leadOf } from './cited-names.js';
import type { Lists } from './lists.js';
import { isCapitalised, isInitial, nameWordsIn, type NameWord } from './name-words.js';
import type { Prose } from './prose.js';
import { AND_WORDS, LEAD_IN, PAGE_WORD, PARTICLES, ROLE_WORDS } from './words.js';

const MOST_WORDS_OF_NAME = 12;
const MOST_WORDS_BETWEEN = 16;
const MOST_WORDS_OF_TITLE = 30;
const SHORTEST_TITLE = 4;
const SHORTEST_LONE_TITLE = 15;
const ARTICLE = /^(?:the|an?|der|die|das|eine?|les?|la|el|il)$/;
const ET_AL = new Set(['al', 'u', 'dr', 'prof', 'by']);

/** How many letters of a work's title the words from an index on print. A short title ends at a mark, as "Newts, p. 3" does. */
function titleLength(prose: Prose, words: readonly NameWord[], from: number, { titleWords }: Authorship): number {
  const title = titleWords
    .slice(Number(ARTICLE.test(titleWords[0] ?? '') && words[from]?.folded !== titleWords[0]))
    .join('');
  let printed = '';
  let length = 0;
  for (const word of words.slice(from, from + MOST_WORDS_OF_TITLE)) {
    printed += word.folded;
    if (!title.startsWith(printed)) break;
    if (printed === title || /^ ?(?:[,.:;()[”“"’»…?!]|\d|$)/.test(prose.after(word.end, 3))) length = printed.length;
  }
  return length >= SHORTEST_TITLE ? length : 0;
}

/** The same for the title after the rest of the names, which start at an index. A mark sets it off from them. */
function titleAfterNames(prose: Prose, words: readonly NameWord[], from: number, authorship: Authorship): number {
  for (const [step, word] of words.slice(from, from + MOST_WORDS_BETWEEN).entries()) {
    const isSetOff = /[,.:)“„"‘«]/.test(prose.text.slice(words[from + step - 1]?.end, word.start));
    const length = isSetOff ? titleLength(prose, words, from + step, authorship) : 0;
    if (length > 0) return length;
    const isStock = [AND_WORDS, ROLE_WORDS, PARTICLES, ET_AL].some((stock) => stock.has(word.folded));
    const isName = authorship.words.has(word.folded) || isInitial(word);
    if (!isStock && !isName && !authorship.years.includes(word.folded)) break;
  }
  return 0;
}

function titledAt(prose: Prose, words: readonly NameWord[], index: number, authors: Authors, lists: Lists): Found[] {
  const start = words[index]?.start ?? 0;
  let name = '';
  for (const [step, { folded, end }] of words.slice(index, index + MOST_WORDS_OF_NAME).entries()) {
    name += folded;
    const named = authors.named(name);
    const isQuoted = /[“„"«‘]$/.test(prose.before(start)) && /^[.,?!]?[”“"»’]/.test(prose.after(end, 3));
    const lengths = named.map((authorship) =>
      // A work without an author is listed under its title.
      authorship.title === name && name.length >= (isQuoted ? SHORTEST_TITLE : SHORTEST_LONE_TITLE)
        ? name.length
        : titleAfterNames(prose, words, index + step + 1, authorship),
    );
    const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
    const works = named.filter((_, place) => lengths[place] === longest).map(({ work }) => work);
    if (longest > 0) return [{ prose, start, end, works: lists.nearest(works, prose.index) }];
  }
  return [];
}

/** Many producers tag a footnote as a paragraph, which then starts with its number. */
const mayBeNote = (prose: Prose): boolean => prose.kind === 'note' || /^ *\d{1,4}\.? *[\p{L}“„‘]/u.test(prose.after(0));

export function byAuthorAndTitle(texts: readonly Prose[], authors: Authors, lists: Lists): Found[] {
  return texts.flatMap((prose) => {
    // A note's number may touch its first word.
    const parts = mayBeNote(prose) ? /[^ \d].*/g : /(?<=\()[^()]{6,200}(?=\))/g;
    const found = [...prose.text.matchAll(parts)].flatMap(({ 0: part, index: offset }) => {
      const words = nameWordsIn(part, offset);
      return words.flatMap((word, index) => (isCapitalised(word) ? titledAt(prose, words, index, authors, lists) : []));
    });
    // Both "Bo Ash" and "Ash" may name the work, in one citation.
    return found.filter(({ start, works }, index) => {
      const before = found[index - 1];
      return !before || before.works[0] !== works[0] || /[;\d]/.test(prose.text.slice(before.end, start));
    });
  });
}

/** Names and a page, which fill a part of a parenthesis or of a note: "(Ash 12)", "(Ash and Elm 3–4; Fir 7)", "Vgl. Ash, S. 9". */
const NAMES_AND_PAGE = new RegExp(
  String.raw`(?<=[(;]|^ {0,9}\d{1,4})([^();\d]{2,80}?)(?:[, ] ?${PAGE_WORD}\.? ?| )\d{1,3}(?:[–-]\d{1,3})?(?: ?ff?)?(?=\.? {0,3}(?:[);]|$))`,
  'giu',
);

/** Names that fill a part of a parenthesis, as for a web page, which has no page numbers: "(Ash)", "(Ash and Elm; Fir)". */
const NAMES_ALONE = /(?<=\((?:[^()]{0,200};)?)([^();\d]{2,80})(?=[);])/gu;

export const byAuthorAndPage = (texts: readonly Prose[], authors: Authors, lists: Lists): Found[] =>
  byNames(NAMES_AND_PAGE, texts, authors, lists);

/** Only people count, since "(WHO)" or "(Python)" may as well explain the words before it. */
export function byAuthorAlone(texts: readonly Prose[], authorships: readonly Authorship[], lists: Lists): Found[] {
  return byNames(NAMES_ALONE, texts, new Authors(authorships.filter(({ initial }) => initial)), lists).filter(
    ({ prose, start, end }) => /\p{Ll}/u.test(prose.text.slice(start, end)),
  );
}

function byNames(pattern: RegExp, texts: readonly Prose[], authors: Authors, lists: Lists): Found[] {
  return texts.flatMap((prose) =>
    [...prose.text.matchAll(pattern)].flatMap(({ 1: names = '', index }) => {
      const from = index + (LEAD_IN.exec(names)?.[0].length ?? 0);
      const lead = leadOf(prose, from, index + names.length);
      const first = lead?.words[0];
      if (!lead || !first || !isCapitalised(first)) return [];
      const namings = authors
        .namingsOf(lead)
        .filter(({ start, strength }) => start === first.start && strength === 'whole');
      const works = lists.nearest(
        [...new Set(bestForNames(namings, lead).map(({ authorship }) => authorship.work))],
        prose.index,
      );
      const end = lead.words.at(-1)?.end ?? first.end;
      return works.length > 0 ? { prose, start: first.start, end, works } : [];
    }),
  );
}
