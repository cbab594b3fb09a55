// Divides a printed list of names. Styles use the comma both inside a name and between names, so each piece between two commas
// is judged by its shape: "Ash, B., van Birch, C." has two names, and so have "Ash B, Birch C" and "Ash, Bo, Cleo Birch".
import { literalName, namesOrganisation, parsePlainNames } from '../../../formats/plain/names.js';
import type { NameList } from '../../../model/bib/name.js';
import { nonBlank } from '../../../support/words.js';

const OTHERS =
  /[\s,;]*(?:\bet\.?\s*al\b\.?|\bu\.\s?a\.?|\b(?:and|&) others|\b[ye] cols?\.?|\bdkk\.?|и\s?др\.?|\bi in\.?|\ba kol\.?|等|他)$/iu;
const BETWEEN_NAMES =
  /\s*[;；、]\s*(?:(?:and|&|und|y|e|et) )?|\s+\/\s+|(?<=\p{Ll}|\.)\/(?=\p{Lu})|,? ?(?:…|\. ?\. ?\.) ?(?:& )?/u;
const AND =
  /,?\s+(?:and|&|und|et|y|e|i|a|en|og|och|ja|ve|dan|и|και)\s+(?=[\p{Lu}\p{Lo}]|(?:v[ao]n|d[aeiou]) )|\s*&\s*/gu;
const SUFFIX = /^(?:[JS]r\.?|II|III|IV)$/;
/** "B.", "B. C.", "J.-P." and "BC", perhaps with the "van" of the family name after them. */
const INITIALS = /^(?:(?:\p{Lu}\p{Ll}?\.[\s-]*)+\p{Lu}?|\p{Lu}(?:[\s-]?\p{Lu}){0,2})(?:\s+\p{Ll}{1,4}\.?)*$/u;
const HAS_INITIAL = /(?:^|[\s.,-])\p{Lu}\.|\s\p{Lu}{1,3}(?:,|$)/u;
/** One word, perhaps after "van der". */
const LONE_NAME = /^(?:(?:\p{Ll}+|Van|De|Le|La|Di|Da|Del|El|Al)\s+)*\S+$/u;

/** "BKK Landesverband Mitte" or "World Pond Forum (WPF)". "AK Jain" is a person. */
const HAS_ACRONYM = /^\p{Lu}{3,}(?: \p{Lu}\p{Ll}+){2,}$|^[^,]*\(\p{Lu}{2,}\)$/u;

/** A short word is "and" only after a whole name, and so not in "Ortega y Gasset". */
function atConjunctions(text: string): string[] {
  const segments: string[] = [];
  let start = 0;
  for (const { 0: word, index } of text.matchAll(AND)) {
    const before = text.slice(start, index);
    const lastPiece = before.slice(before.lastIndexOf(',') + 1).trim();
    const isAfterPair = before.split(',').length % 2 === 0;
    if (word.trim().length === 1 && word.trim() !== '&' && LONE_NAME.test(lastPiece) && !isAfterPair) continue;
    segments.push(before);
    start = index + word.length;
  }
  return [...segments, text.slice(start)];
}

/** Each name of a stretch that has only commas, as "Family, Given" or as it stands. */
function atCommas(segment: string, standsAlone: boolean): string[] {
  const pieces = nonBlank(segment.split(/[,，]/));
  if (pieces.length % 2 === 1 && pieces.every((piece) => LONE_NAME.test(piece) && !INITIALS.test(piece))) return pieces;
  const names: string[] = [];
  for (let piece = pieces.shift(); piece !== undefined; piece = pieces.shift()) {
    const suffixes = SUFFIX.test(pieces[0] ?? '') ? pieces.splice(0, 1) : [];
    const [next] = pieces;
    const isFamilyName =
      !HAS_INITIAL.test(piece) && (LONE_NAME.test(piece) || (standsAlone && names.length === 0 && pieces.length === 1));
    const given = next !== undefined && (INITIALS.test(next) || isFamilyName) ? pieces.splice(0, 1) : [];
    if (given.length > 0 && SUFFIX.test(pieces[0] ?? '')) suffixes.push(...pieces.splice(0, 1));
    names.push(given.length > 0 ? [piece, ...given, ...suffixes].join(', ') : [piece, ...suffixes].join(' '));
  }
  return names;
}

export function parsePrintedNames(printed: string): NameList {
  const text = printed.replace(OTHERS, '');
  const parts = nonBlank(text.split(BETWEEN_NAMES));
  const names = parts.flatMap((part) => {
    const isOrganisation = namesOrganisation(part.replace(/ (?:and|&) /g, ' ')) && !HAS_INITIAL.test(part);
    if (isOrganisation || HAS_ACRONYM.test(part)) return literalName(part);
    const segments = atConjunctions(part);
    // Where names are divided by other signs, a comma is inside a name: "Vargas Llosa, Jorge Mario; …".
    // So it is in "Vargas Llosa, Mario", but "Bo Ash, Cleo Birch" alone is two people.
    const arePairs = segments.every((segment) => segment.split(',').length === 2);
    const standsAlone = parts.length > 1 || (arePairs && (segments.length > 1 || /,\s*\S+$/.test(part)));
    const each = segments.flatMap((segment) => atCommas(segment, standsAlone));
    return parsePlainNames(each, () => undefined).names;
  });
  return { kind: 'names', names, more: text !== printed };
}
