// Finds lists of names, whether the given names are whole or initials, before the family name or after it.
import { initialsOf, type Name, type NameList } from '../../../model/bib/name.js';
import { plainText } from '../../../model/text/rich-text.js';
import { getOrAdd } from '../../../support/maps.js';
import { LONGEST_DELIMITER, type Alignment, type FieldMatch, type Found } from '../alignment.js';
import { fold, type Range } from '../../text/printed-text.js';

/** The most letters that given names, a prefix or a suffix may have. */
const REACH = 80;

/** Patterns over folded text for what may stand before and after a family name. */
interface NamePatterns {
  readonly family: string;
  readonly prefix: string;
  /** Matches "boerik", "boe", "be" and "b" for "Bo Erik". */
  readonly given?: RegExp;
  readonly suffix: string;
}

const patterns = new WeakMap<Name, NamePatterns>();

const patternsOf = (name: Name): NamePatterns => getOrAdd(patterns, name, () => makePatterns(name));

function makePatterns(name: Name): NamePatterns {
  const words = plainText(name.given)
    .split(/[\s.\p{Pd}]+/u)
    .map(fold)
    .filter(Boolean);
  // An initial may have two or three letters, as "Th." has, and any given name but the first may be left out.
  const forms = words.map(
    (word) => `(?:${[...new Set([word, word.slice(0, 3), word.slice(0, 2), word.slice(0, 1)])].join('|')})`,
  );
  const initials = name.initials?.given ? `|${fold(initialsOf(name, 'given'))}` : '';
  return {
    family: fold(plainText(name.family)),
    prefix: fold(plainText(name.prefix)),
    suffix: fold(plainText(name.suffix)),
    given:
      forms.length > 0
        ? new RegExp(`^(?:${forms.join('?').replace(/\)\?/, ')')}${forms.length > 1 ? '?' : ''}${initials})$`)
        : undefined,
  };
}

/** Grows the place of a family name over the other parts of the name, as indices of the folded text. */
class NameFinder {
  constructor(readonly alignment: Alignment) {}

  /** `floor` is where the name before it ends. */
  around(name: Name, family: Range, floor: number): Range & { readonly hasGiven: boolean } {
    const { printed } = this.alignment;
    const { given, prefix, suffix } = patternsOf(name);
    const isPrefix = (text: string): boolean =>
      prefix !== '' && (text === prefix || text === fold(initialsOf(name, 'prefix')));
    const isSuffix = (text: string): boolean => text === suffix;
    const isGiven = (text: string): boolean => given?.test(text) ?? false;
    const least = printed.indexAt(floor);
    const withPrefix = this.#back(printed.indexAt(family.start), least, isPrefix);
    const start = this.#back(withPrefix, least, isGiven);
    const withSuffix = this.#forth(printed.indexAt(family.end), isSuffix);
    const inverted = start < withPrefix ? withSuffix : this.#forth(withSuffix, isGiven);
    const end = inverted > withSuffix ? this.#forth(this.#forth(inverted, isPrefix), isSuffix) : inverted;
    const range = printed.rangeOf(start, end);
    const endsInInitial = printed.isBoundary(end - 1);
    const lastPart = end === withSuffix ? (name.suffix ?? name.family) : name.suffix;
    const hasPeriod = printed.text[range.end] === '.' && (endsInInitial || plainText(lastPart).endsWith('.'));
    return {
      start: range.start,
      end: range.end + Number(hasPeriod),
      hasGiven: start < withPrefix || inverted > withSuffix,
    };
  }

  #isPart(from: number, to: number, accepts: (text: string) => boolean): boolean {
    const { printed } = this.alignment;
    return (
      printed.isBoundary(from) &&
      printed.isBoundary(to) &&
      accepts(printed.folded.slice(from, to)) &&
      this.alignment.isFree(printed.rangeOf(from, to))
    );
  }

  #back(index: number, least: number, accepts: (text: string) => boolean): number {
    for (let from = Math.max(least, index - REACH); from < index; from++)
      if (this.#isPart(from, index, accepts)) return from;
    return index;
  }

  #forth(index: number, accepts: (text: string) => boolean): number {
    const most = Math.min(this.alignment.printed.folded.length, index + REACH);
    for (let to = most; to > index; to--) if (this.#isPart(index, to, accepts)) return to;
    return index;
  }
}

/** "et al." or its like, just after an offset. */
export function othersAfter(alignment: Alignment, offset: number): Found | undefined {
  const { printed, lexicon } = alignment;
  for (const { long, short, lang } of lexicon.phrases('andothers')) {
    for (const form of [short, long]) {
      const found = alignment.first(fold(form), offset);
      if (!found || printed.countIn({ start: offset, end: found.start }) > 0) continue;
      const range = { ...found, end: found.end + Number(form.endsWith('.') && printed.text[found.end] === '.') };
      return { ...range, expansions: form === long ? [] : [{ ...range, expansion: long, lang }] };
    }
  }
  return undefined;
}

/** How far a list of names goes on after its first. A style may skip from the middle to the last name, as APA does with "…". */
function follow(
  finder: NameFinder,
  { names }: NameList,
  first: Range,
): { readonly end: number; readonly count: number } {
  const { alignment } = finder;
  let end = first.end;
  let count = 1;
  const next = (name: Name | undefined, slack: number): boolean => {
    const family = name && alignment.first(patternsOf(name).family, end);
    const found = family && finder.around(name, family, end);
    const between = found && { start: end, end: found.start };
    if (!between || alignment.printed.countIn(between) > LONGEST_DELIMITER + slack || !alignment.isFree(between))
      return false;
    end = found.end;
    count++;
    return true;
  };
  for (let index = 1; index < names.length; index++) {
    if (next(names[index], 0)) continue;
    // One name may be printed in a form that is not known here.
    const { family, given } = names[index] ?? {};
    if (next(names[index + 1], plainText(family).length + plainText(given).length + LONGEST_DELIMITER)) index++;
    else {
      next(names.at(-1), 0);
      break;
    }
  }
  return { end, count };
}

export function firstFamilyName({ names: [first] }: NameList): string {
  return first ? patternsOf(first).family : '';
}

/** A bare family name may be a word of the title, so a place that also has initials, a second name or "et al." is preferred. */
export function alignNames(alignment: Alignment, name: string, value: NameList): FieldMatch | undefined {
  const [first] = value.names;
  const finder = new NameFinder(alignment);
  let bare: FieldMatch | undefined;
  for (const family of alignment.find(firstFamilyName(value))) {
    if (!first) break;
    const found = finder.around(first, family, alignment.range.start);
    const { end, count } = follow(finder, value, found);
    const others = value.more || count < value.names.length ? othersAfter(alignment, end) : undefined;
    const match = { start: found.start, end: others?.end ?? end, name, value, expansions: others?.expansions };
    if (found.hasGiven || count > 1 || others || !first.given) return match;
    bare ??= match;
  }
  return bare;
}
