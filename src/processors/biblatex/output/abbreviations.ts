// Abbreviations for which a style has no long form, or that it prints as plain text. Their letters alone settle nothing: "ed."
// may be an edition or an editor, and "Rev." a revision or a review. So a string's key, or a word's place, must agree.
import type { BibStrings } from '../../native/locale/bib-strings.js';
import { abbreviates } from '../../../model/bib/journals.js';
import { primaryLanguage } from '../../../model/text/languages.js';
import { cut, type Piece } from '../../../references/pieces.js';

interface Reading {
  readonly short: string;
  readonly english: string;
  /** The key of the built-in term that gives the word in other languages. */
  readonly term?: string;
  /** The keys of biblatex's strings in which the abbreviation has this meaning. */
  readonly keys: RegExp;
  /**
   * The plain text around it that gives it this meaning. `_` is the abbreviation and `<pages>` a field, as in `_
   * <pages>`.
   */
  readonly place: RegExp;
}

const numbered = (short: string, term: string, place: RegExp): Reading => ({
  short,
  english: term,
  term,
  keys: new RegExp(term.slice(0, 3)),
  place,
});
const acronym = (short: string, english: string): Reading => ({ short, english, keys: /./, place: /_/ });

const PAGES = /_:?\s*(?:<(?:pages|eid|pagetotal|pageref|postnote)>|\d)|<pagetotal>\s*_/;
const VOLUMES = /_:?\s*(?:<volumes?>|\d)|<volumes>\s*_/;
const NAMES = (role: string): RegExp => new RegExp(String.raw`<${role}.?>,?\s*[([]?_|_:?\s*<${role}.?>`);

/** An abbreviation may have several readings, and the first that fits is taken. */
const READINGS: readonly Reading[] = [
  numbered('art.', 'article', /_\s*(?:no\.|<(?:eid|pages|number)>|\d)/i),
  numbered('chap.', 'chapter', /_\s*(?:<chapter>|\d)/),
  numbered('no.', 'number', /_:?\s*(?:<(?:number|issue|eid|volume)>|\d)/),
  numbered('p.', 'page', PAGES),
  numbered('pp.', 'pages', PAGES),
  numbered('vol.', 'volume', VOLUMES),
  numbered('vols.', 'volumes', VOLUMES),
  { short: 'ed.', english: 'edited', keys: /^by.*edit/, place: /_\s*by\b/ },
  {
    short: 'ed.',
    english: 'edition',
    term: 'edition',
    keys: /edition|^rev(?!iew)|ed$/,
    place: /(?:<edition>\S*|\d\S{0,2}|rev\.|revised)\s*_|_\s*<edition>/i,
  },
  { short: 'ed.', english: 'editor', term: 'editor', keys: /edit/, place: NAMES('editor') },
  { short: 'eds.', english: 'editors', term: 'editors', keys: /edit/, place: NAMES('editor') },
  { short: 'hrsg.', english: 'herausgegeben', keys: /^by.*edit/, place: /_\s*v(?:on|\.)/ },
  {
    short: 'rev.',
    english: 'revised',
    keys: /^(?:by)?rev(?!iew)/,
    place: /_\s*(?:ed\b|edition|by\b|<\w*(?:date|year)>|\d{4})/i,
  },
  { short: 'tech.', english: 'technical', keys: /tech/, place: /_\s*rep/i },
  { short: 'rep.', english: 'report', keys: /report/, place: /tech\S*\s*_/i },
  { short: 'trans.', english: 'translated', keys: /^by.*trans/, place: /_\s*(?:by\b|from\b|<translator>)/ },
  { short: 'trans.', english: 'translator', term: 'translator', keys: /^translator/, place: NAMES('translator') },
  acronym('doi', 'Digital Object Identifier'),
  acronym('isbn', 'International Standard Book Number'),
  acronym('issn', 'International Standard Serial Number'),
  acronym('isrn', 'International Standard Technical Report Number'),
];
const CANDIDATE = /(?<![\p{L}.])(?:DOI|IS[BSR]N|\p{L}+\.)(?!\p{L})/gu;
const MAY_HAVE_ONE = /\w\.|DOI|IS[BSR]N/;

const readingsOf = (word: string): Reading[] => READINGS.filter(({ short }) => short === word.toLowerCase());

/**
 * The expansion in the list's language. Outside English, a term is used only if the abbreviation could stand for it:
 * "p." fits the French "page", but not the German "Seite".
 */
function wordsOf({ short, english, term }: Reading, strings: BibStrings | undefined): string | undefined {
  if (!strings || primaryLanguage(strings.locale.tag) === 'en' || !short.endsWith('.') || short === 'hrsg.')
    return english;
  const long = term && strings.get(term)?.long;
  return long && abbreviates(short.replace(/(?<=^p)p|\.$/g, ''), long.toLowerCase().replace('é', 'e'))
    ? long
    : undefined;
}

/** Spells out the abbreviations in a string whose key settles them: "ed." is "edition" under the key `edition`. */
export function spelledOut(text: string, key: string, strings: BibStrings | undefined): string {
  return text.replace(CANDIDATE, (word) => {
    const reading = readingsOf(word).find(({ keys }) => keys.test(key));
    return (reading && wordsOf(reading, strings)) ?? word;
  });
}

function placeOf(pieces: readonly Piece[], index: number): string {
  const shown = pieces.slice(Math.max(0, index - 4), index + 4).map((piece) => {
    const field = piece.path.findLast((head) => head.kind === 'field');
    return piece === pieces[index] ? '_' : field ? `<${field.name}>` : piece.text.replaceAll('_', '');
  });
  return shown.join('');
}

/**
 * Gives an expansion to each abbreviation that is outside all fields and terms, as in a literal
 * `pp.~\printfield{pages}`.
 */
export function expandLoose(pieces: Piece[], strings: BibStrings | undefined): void {
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    if (!piece || piece.isTagged || !MAY_HAVE_ONE.test(piece.text) || piece.path.some(({ kind }) => kind === 'span'))
      continue;
    const match = [...piece.text.matchAll(CANDIDATE)].find(([word]) => readingsOf(word).length > 0);
    if (!match) continue;
    // The word becomes a piece of its own. Text before it is cut off first, and the word is met again in the next piece.
    cut(pieces, index, match.index || match[0].length);
    const word = pieces[index];
    if (!word || match.index > 0) continue;
    const place = placeOf(pieces, index);
    const reading = readingsOf(match[0]).find((some) => some.place.test(place));
    const expansion = reading && wordsOf(reading, strings);
    if (expansion) word.path = [...word.path, { kind: 'span', expansion }];
  }
}
