// Names as databases write them: "Family, Given, Suffix", "Family AB", or the name of an organisation.
import { familyBeforeInitials, isInCapitals, isInitials, spaceInitials } from '../../model/bib/initials.js';
import { isEastAsian, splitNativeName, type Name, type NameList } from '../../model/bib/name.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import type { Warn } from '../../support/diagnostics.js';
import { nonBlank } from '../../support/words.js';
import { parseMarkup } from './markup.js';
import { wholeNamesIn } from './name-lists.js';
import { parseText } from './text.js';

const SUFFIX = /^(?:[JS]n?r\.?|II|III|IV|\d(?:nd|rd|th)\.?)$/;
const PARTICLE =
  /^(?:v[ao]n|d[aeiou]|d[ao]s|de[lnrs]|della|l[ae]|l[ao]s|te[nr]?|zu[mr]?|af|av|al|el|bin|ibn|[dl]['’]|['’]t)$/;
export const namesOrganisation = (text: string): boolean =>
  /(?<![\p{L}-])(?:of|for|the|on|and|für|pour|academy|administration|agency|alliance|associa[tcz]\p{L}+|authority|bank|board|bureau|cent(?:er|re)s?|collaborat\p{L}+|college|commission|committee|company|consorti\p{L}+|corporation|council|department|federation|foundation|fund|gesellschaft|government|group|health|initiative|institu\p{L}+|international|investigators|laborator\p{L}+|library|minist\p{L}+|museum|national|nations|network|office|organi[sz]a\p{L}+|panel|parliament|program(?:me)?|project|research|services?|society|statistics|study|survey|team|union|univ\p{L}*|\p{L}+amt)(?![\p{L}-])|[&\d]/iu.test(
    text,
  );
const LEGAL_FORM = /[\s,](?:Inc|Ltd|LLC|GmbH|Corp)\.?$/;
const NOBODY = /^\[?(?:anonymous|anon\.?|no authors?(?: names?)? (?:available|listed|found))\]?,?$/i;
const OTHERS = /(?:^|[\s,]+)(?:et\.? al\.?|(?:and )?others),?$/i;

/** What catalogues add to a name: an address, an identifier, the years of a life, or a role. */
const ADDITIONS =
  /[,;]? ?(?:[<(]?[^\s@,;]{1,64}@[^\s@,;]+\.[a-z]{2,}[>)]?|\(?ORCID:? ?[^\s;]+|\(\d{8,}\)|\(?\b\d{4}-(?:\d{4})?\)?\.?(?=,|$)|[[(](?:eds?|editors?|author)\.?[\])])|, (?:author|editor)\.?$|,? eds\.?$|, ed\.?$(?<=,.+,.+)/gi;

const LONGEST_NAME = 1000;

export interface NameParts {
  readonly family: string;
  readonly given?: string;
  readonly prefix?: string;
  readonly suffix?: string;
}

/** A name that is never taken apart, shortened or turned round. */
export function literalName(text: string): Name {
  return { family: [{ kind: 'protected', children: parseText(text) }] };
}

function partOf(text: string | undefined): RichText | undefined {
  const part = text ? parseText(text) : [];
  return part.length > 0 ? part : undefined;
}

/** A person whose name is in parts already. The given names may end in a particle or a suffix. */
export function personName(parts: NameParts): Name {
  const family = splitNativeName(parts.family);
  const given = splitNativeName(parts.given ?? '');
  const natives = [family.native, given.native].filter((text) => text !== undefined);
  const words = given.rest.replaceAll('. -', '.-').split(/,?\s+/).filter(Boolean);
  const suffix = parts.suffix || (words.length > 1 && SUFFIX.test(words.at(-1) ?? '') ? words.pop() : undefined);
  const particles = words.splice(Math.max(1, words.findLastIndex((word) => !PARTICLE.test(word)) + 1));
  const texts = {
    family: partOf(family.rest),
    given: partOf(spaceInitials(words.join(' '), isInCapitals(family.rest))),
    prefix: partOf([...particles, parts.prefix ?? ''].join(' ')),
    suffix: partOf(suffix),
  };
  return {
    ...Object.fromEntries(Object.entries(texts).filter(([, text]) => text)),
    ...(natives.length > 0 && { native: natives.join(natives.every(isEastAsian) ? '' : ' ') }),
  };
}

function withoutComma(text: string, warn: Warn): Name {
  const words = text.split(' ');
  const suffix = words.length > 2 && SUFFIX.test(words.at(-1) ?? '') ? words.pop() : undefined;
  if (words.length === 1) return personName({ family: text });
  if (isEastAsian(text)) return personName({ family: words[0] ?? '', given: words.slice(1).join(' ') });
  const withFamilyFrom = (start: number): Name =>
    personName({ family: words.slice(start).join(' '), given: words.slice(0, start).join(' '), suffix });
  const initials = words.findIndex((word) => !/^-?(?:\p{Lu}\.-?)+$/u.test(word));
  if (initials > 0 && !namesOrganisation(words.slice(initials + 1).join(' '))) {
    // After initials alone, as IEEE writes names, all the rest is the family name: "L. Van Gool".
    return withFamilyFrom(PARTICLE.test(words[initials]?.toLowerCase() ?? '') ? initials : words.length - 1);
  }
  const count = familyBeforeInitials(words)?.count;
  if (namesOrganisation(words.join(' ')) && count !== 1) return literalName(text);
  if (count)
    return personName({ family: words.slice(0, count).join(' '), given: words.slice(count).join(' '), suffix });
  if (words.length > 4) return literalName(text);
  warn('a name without a comma is read as a person, given names first; end the name of an organisation with a comma');
  return withFamilyFrom(words.findIndex((word, index) => PARTICLE.test(word) || index === words.length - 1));
}

function withCommas(text: string, pieces: readonly string[], warn: Warn): Name[] {
  const [head = '', ...tail] = pieces;
  const areInitials = (piece: string): boolean => piece.split(' ').every((word) => isInitials(word, false));
  if (head.includes(' ') && namesOrganisation(head) && !tail.every(areInitials)) return [literalName(text)];
  if (
    pieces.every((piece) => familyBeforeInitials(piece.split(' '))?.certain) &&
    (pieces.length > 2 || tail.every((piece) => !piece.includes('.')))
  )
    return pieces.map((piece) => withoutComma(piece, warn));
  if (pieces.length > 3 && pieces.length % 2 === 0 && !pieces.some((piece) => SUFFIX.test(piece))) {
    warn('a name has too many commas, and is read as several; give each name a line of its own');
    return pieces.flatMap((family, index) =>
      index % 2 ? [] : [personName({ family: family.replace(/^(?:and|&) /, ''), given: pieces[index + 1] })],
    );
  }
  if (tail.length === 1 && SUFFIX.test(tail[0] ?? '') && head.includes(' '))
    return [withoutComma(pieces.join(' '), warn)];
  if (pieces.length > 2 && !tail.some((piece) => SUFFIX.test(piece)))
    warn(
      'what follows the second comma of a name is read as a suffix, such as Jr.; end the name of an organisation with a comma',
    );
  // BibTeX has the suffix second, and some databases have it in the family name.
  const [given, ...rest] = tail.length > 1 && SUFFIX.test(tail[0] ?? '') ? tail.toReversed() : tail;
  const last = head.slice(head.lastIndexOf(' ') + 1);
  const hasSuffix = rest.length === 0 && last !== head && SUFFIX.test(last);
  const family = hasSuffix ? head.slice(0, -last.length - 1) : head;
  return [personName({ family, given, suffix: hasSuffix ? last : rest.join(', ') })];
}

function parseName(source: string, warn: Warn): Name[] {
  // EndNote ends an organisation with a comma, and doubles one inside it.
  if (source.includes(',,') || /^[^,]+,$/.test(source) || LEGAL_FORM.test(source))
    return [literalName(source.replace(/,+$/, '').replaceAll(',,', ','))];
  const people = namesOrganisation(source.replace(/ (?:and|&) /g, ' ')) ? undefined : wholeNamesIn(source);
  if (people) {
    warn('a name is read as several people; give each name a line of its own');
    return people.map((person) => withoutComma(person, () => undefined));
  }
  const { rest, native } = splitNativeName(source);
  const pieces = nonBlank(rest.split(/[,，]/));
  if (pieces.length === 0) return [];
  const names = pieces.length > 1 ? withCommas(rest, pieces, warn) : [withoutComma(pieces[0] ?? '', warn)];
  return native ? names.map((name) => ({ ...name, native })) : names;
}

/** Some exporters put all the names on one line. */
function splitLine(line: string): string[] {
  return line.split(/[;；]/).flatMap((piece) => {
    const sides = piece.split(/,? (?:and|&) /);
    return sides.every((side) => /^[^,]+,[^,]+$/.test(side) && !namesOrganisation(side)) ? sides : [piece];
  });
}

/** Whether a list of authors says that they are the editors: each has "(Ed.)" or ", Ed.", or the last has "eds". */
export function areMarkedAsEditors(sources: readonly string[]): boolean {
  const isMarked = (source: string): boolean => /(?:[[(]|,[^,]+, )ed(?:itor)?\.?[\])]?$/i.test(source);
  return /[ [(]ed(?:itor)?s\.?[\])]?$/i.test(sources.at(-1) ?? '') || (sources.length > 0 && sources.every(isMarked));
}

/** Reads names, of which each source mostly holds one. */
export function parsePlainNames(sources: readonly string[], warn: Warn): NameList {
  let more = false;
  const names = sources
    .flatMap((source) => splitLine(plainText(parseMarkup(source)).replaceAll('\u00a0', ' ')))
    .flatMap((written) => {
      if (written.length > LONGEST_NAME) return [literalName(written)];
      const text = written.replace(ADDITIONS, '').trim();
      more ||= OTHERS.test(text);
      return NOBODY.test(text) ? [] : parseName(text.replace(OTHERS, ''), warn);
    });
  return { kind: 'names', names: names.filter((name) => name.family), more };
}
