// Where a reference may begin in a note: with a name or a quoted title, after a mark or a word that sets it off.
import { QUOTED } from './outline.js';
import { LEAD_IN, MONTHS, STARTS_SENTENCE } from './words.js';

export interface Opening {
  readonly start: number;
  /** The end of the first name. A reference that starts with its title has none, so it is `start`. */
  readonly nameEnd: number;
  /** "B. Ash", "Ash, B." and "Ash, Bo:" are formal, "Bo Ash" and "Reed Trust" are words, and "Ash" is one word. */
  readonly form: 'formal' | 'words' | 'word' | 'title';
  /** It follows "See" or the like. */
  readonly isIntroduced: boolean;
  /** Nothing but the note's mark, a lead-in or a semicolon is before it. */
  readonly startsClause: boolean;
}

const LONGEST_NAME = 120;
/** What may stand before a reference, and a space. */
const BEFORE = [
  // A sentence or a clause ends. An initial ends nothing.
  String.raw`(?<!(?<!\p{L})\p{Lu})[.?!]|[;▒]| [–—]`,
  // Another reference ends: "…, 12, and".
  String.raw`(?:[\d);]|\p{Ll}\.),? (?:and|or|und|oder|sowie|et|y|e|also|auch)`,
  // Prose leads on to it, unlike ", in:" and "edited by", which are parts of a reference.
  String.raw`(?<!\p{L})\p{Ll}{1,30}(?:(?<![,.] in):| in| either|(?<!edited|translated) by| bei| en| dans| chez)`,
];
/** Initials start a name after any longer word of prose. */
const BEFORE_INITIAL = String.raw` (?<= \p{Ll}{5,30} )(?=\p{Lu}\.)`;
/** A bracket may hold a reference too, but "(London: …" is the end of one. */
const BOUNDARY = new RegExp(String.raw` (?<=(?:${BEFORE.join('|')}) )|\((?![^,()]{1,40}:)|${BEFORE_INITIAL}`, 'gu');

const WORD = String.raw`(?:[dl][’']|al-)?\p{Lu}[\p{L}\p{M}’'-]+`;
const PARTICLE = '(?:v\\.|van|von|de[lnr]?|d[aiou]s?|l[ae]|te[nr]|zu|bin|ibn)';
const INITIALS = String.raw`(?:\p{Lu}h?\.[ -]?){1,4}`;
const SURNAME = `(?:${PARTICLE} ){0,2}${WORD}(?: (?:${PARTICLE} ){0,2}${WORD}){0,2}`;
/** After a name comes a mark, a quoted title, or another name. */
const THEN = String.raw`(?=[,:.;/]| ?[(/▒\p{sc=Han}]| (?:and|und|et|y|e|&|–|u\. ?a\.) )`;
const FORMS: readonly (readonly [Opening['form'], string])[] = [
  ['formal', `(?:${WORD} ){0,2}${INITIALS}${SURNAME}${THEN}`],
  ['formal', String.raw`${SURNAME},? ${INITIALS}(?!\p{L})`],
  ['formal', String.raw`${SURNAME},? ${INITIALS}(?<= )`],
  ['formal', `\\p{Lu}{1,3} ${WORD}(?=, | and | et al)`],
  ['formal', `${WORD} \\p{Lu} ${WORD}(?=, )`],
  ['formal', `${SURNAME}, ${WORD}(?: ${WORD})?(?=: |/)`],
  ['words', `${SURNAME}, ${WORD}(?=\\. )`],
  ['words', `${WORD}(?: (?:(?:${PARTICLE}|of|for|on|the|für|and|&) ){0,2}${WORD}){1,7}${THEN}`],
  ['words', `${SURNAME}(?=/\\p{Lu})`],
  ['word', `${SURNAME}${THEN}`],
];
const PATTERNS = FORMS.map(([form, source]) => ({ form, pattern: new RegExp(`^${source}`, 'u') }));

function nameAt(outline: string, start: number): Pick<Opening, 'form' | 'nameEnd'> | undefined {
  const text = outline.slice(start, start + LONGEST_NAME);
  if (text.startsWith(QUOTED)) return { form: 'title', nameEnd: start };
  const [first = ''] = /^\p{L}+(?![\p{L}-])/u.exec(text) ?? [];
  const isInitial = /^\p{Lu}(?:\.| \p{Lu}\p{Ll}+, ▒)/u.test(text);
  if (!isInitial && (STARTS_SENTENCE.has(first) || (MONTHS.has(first.toLowerCase()) && /^\S+ \d/.test(text))))
    return undefined;
  for (const { form, pattern } of PATTERNS) {
    const [name] = pattern.exec(text) ?? [];
    if (name) return { form, nameEnd: start + name.trimEnd().length };
  }
  return undefined;
}

const endsOf = (text: string, pattern: RegExp): number[] =>
  Array.from(text.matchAll(pattern), ({ 0: found, index }) => index + found.length);

const PERSON = `${INITIALS}${SURNAME}`;
const PERSONS = new RegExp(
  `^${PERSON}(?:(?:,| –| ?/|,? (?:and|und|et|y|e|&)) ?${PERSON})*(?: et al\\.?)?(?=[,:] | ?[(▒])`,
  'u',
);

/** The length of names such as "B. Ash, C. Elm and D. Oak", which the initials tell from a title after them. */
export const lengthOfPersons = (outline: string): number => PERSONS.exec(outline)?.[0].length ?? 0;

/** In the order of the text. */
export function openingsIn(outline: string): Opening[] {
  const first = outline.length - outline.trimStart().length;
  const introduced = new Set(endsOf(outline, LEAD_IN));
  const starts = [...new Set([first, ...introduced, ...endsOf(outline, BOUNDARY)])].sort((a, b) => a - b);
  return starts.flatMap((start) => {
    const name = nameAt(outline, start);
    const isIntroduced = introduced.has(start);
    const startsClause = start === first || isIntroduced || outline.startsWith('; ', start - 2);
    // "Cons. Stato" and "Dr. Ash" are one name.
    const followsAbbreviation = /(?<!\p{L})\p{Lu}\p{Ll}{1,3}\. $/u.test(outline.slice(Math.max(0, start - 7), start));
    if (name?.form !== 'formal' && name?.form !== 'title' && followsAbbreviation && !isIntroduced) return [];
    return name ? { ...name, start, isIntroduced, startsClause } : [];
  });
}
