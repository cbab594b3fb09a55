import { familyBeforeInitials } from '../../model/bib/initials.js';
import {
  isEastAsian,
  NAME_PARTS,
  splitNativeName,
  type Name,
  type NameList,
  type NamePart,
} from '../../model/bib/name.js';
import { parseEntryOptions } from '../../model/bib/options.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import type { Warn } from '../../support/diagnostics.js';
import { nonBlank } from '../../support/words.js';
import { closingBrace, splitOutsideGroups } from '../../tex/rich-text/cursor.js';
import type { Interpreter } from '../../tex/rich-text/interpreter.js';

const AND = /(?<=^|\s)and(?=\s|$)/iy;
const COMMA = /,/y;
const COMMA_OUTSIDE_QUOTES = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/y;
/** A space after a command belongs to it, unless the command ends a word and gives no letter, as in "J\stop Ash". */
const AFTER_NO_COMMAND = String.raw`(?:(?<!\\[a-zA-Z]+)|(?<=[a-zA-Z]\\(?!text|cyr|CYR)[a-zA-Z]{3,})(?=\s+[A-Z]))`;
const WORD_BREAK = new RegExp(String.raw`(?=[\s~])${AFTER_NO_COMMAND}[\s~]+|\\[ ,]`, 'y');
/** Unlike BibTeX, biber keeps words that a tie joins in the same part of a name. */
const PART_BREAK = new RegExp(String.raw`(?=\s)${AFTER_NO_COMMAND}\s+|\\[ ,]`, 'y');
const EXTENDED_FORMAT =
  /(?:^|,)\s*"?(?:family|given|prefix|suffix|useprefix|unique(?:name|list)|no(?:sort|hash)others|\w+inits|\w+templatename)\s*=/;
const NO_OTHER_PART = /^(?:family|given|prefix|suffix|id|\w+inits)$/;
const ENDS_IN_CAPITAL = /\p{Lu}\.?$/u;
const LONGEST_EXTENDED_NAME = 2000;

/** Splits a list at "and", and takes off a final "others". */
export function splitList(source: string): { items: string[]; more: boolean } {
  const segments = source.includes('{') ? splitOutsideGroups(source, AND) : source.split(/(?<=^|\s)and(?=\s|$)/i);
  const items = nonBlank(segments);
  const more = items.length > 1 && items.at(-1) === 'others';
  return { items: more ? items.slice(0, -1) : items, more };
}

function wordsOf(source: string): string[] {
  return (/[\\{]/.test(source) ? splitOutsideGroups(source, WORD_BREAK) : source.split(/[\s~]+/)).filter(Boolean);
}

function tiedWordsOf(source: string): string[] {
  if (!source.includes('~')) return wordsOf(source);
  return splitOutsideGroups(source, PART_BREAK)
    .map((tied) => wordsOf(tied).join(' '))
    .filter(Boolean);
}

/** A command at the end of a word must not swallow the space. */
function joined(words: readonly string[]): string {
  return words.reduce((text, word) => (text ? `${text}${/\\[a-zA-Z]+$/.test(text) ? '\\ ' : ' '}${word}` : word), '');
}

/** A word in braces has no case. */
function isLowerCase(word: string, tex: Interpreter): boolean {
  if (/^[A-Z]/.test(word) || /^\{(?!\\)/.test(word)) return false;
  return /^\P{L}*\p{Ll}/u.test(word.includes('\\') ? plainText(tex.interpret(word)) : word);
}

/** The end of the run of lower-case words that starts at `from`. The last word is always a family name. */
function endOfPrefix(words: readonly string[], from: number, tex: Interpreter): number {
  let end = from;
  while (end < words.length - 1 && isLowerCase(words[end] ?? '', tex)) end++;
  return end;
}

function assemble(parts: Partial<Record<NamePart, string>>, tex: Interpreter): Name {
  const name: Partial<Record<NamePart, RichText>> = {};
  for (const part of NAME_PARTS) {
    const text = parts[part] ? tex.interpret(parts[part]) : [];
    if (text.length > 0) name[part] = text;
  }
  return name.family || !name.given ? name : { ...name, family: name.given, given: undefined };
}

/** Reads "Given prefix Family", "prefix Family, Given" or "prefix Family, Suffix, Given". */
function parseName([head = '', ...tail]: readonly string[], tex: Interpreter, warn: Warn): Name {
  const words = tiedWordsOf(head);
  if (tail.length === 0 && wordsOf(words.at(-1) ?? '').length > 1)
    warn(`as in biber, a tie makes all of "${words.at(-1) ?? ''}" a family name; put a space before the family name`);
  if (tail.length === 0 && words.length > 1 && isEastAsian(head))
    return assemble({ family: words[0], given: words.slice(1).join(' ') }, tex);
  const firstLower = words.findIndex((word) => isLowerCase(word, tex));
  const start = tail.length > 0 ? 0 : firstLower < 0 ? words.length - 1 : firstLower;
  const end = endOfPrefix(words, start, tex);
  const family = joined(words.slice(end));
  const prefix = words.slice(start, end).join(' ');
  const given = joined(tail.length > 0 ? wordsOf(tail.at(-1) ?? '') : words.slice(0, start));
  return assemble({ family, prefix, given, suffix: tail.length > 1 ? tail[0] : undefined }, tex);
}

/** biber takes each letter, or group, of spelled-out initials as one initial. */
function spelledInitials(source: string, tex: Interpreter): string {
  const initials = (source.match(/\{[^{}]*\}|\\.(?:\{[^{}]*\}|\w)|\p{L}\p{M}*|-/gu) ?? []).map((segment) =>
    segment === '-' ? segment : `${plainText(tex.interpret(segment))}.`,
  );
  return initials.join(' ').replaceAll(' - ', '-');
}

/** Reads biblatex's `family=Gennep, given=Arnold, prefix=van, useprefix=true`. */
function parseExtendedName(source: string, tex: Interpreter): Name {
  const pairs = splitOutsideGroups(source, COMMA_OUTSIDE_QUOTES).map((pair) => pair.trim().replace(/^"([^]*)"$/, '$1'));
  const values = new Map(
    pairs.map((pair) => [pair.split('=', 1)[0]?.trim(), pair.slice(pair.indexOf('=') + 1).trim()]),
  );
  const initials = NAME_PARTS.flatMap((part) => {
    const spelled = values.get(`${part}-i`);
    return spelled ? [[part, spelledInitials(spelled, tex)] as const] : [];
  });
  const options = parseEntryOptions(pairs.join(','));
  const otherParts = [...values].flatMap(([key = '', value]) =>
    /^[a-z]+$/.test(key) && !NO_OTHER_PART.test(key) && !Object.hasOwn(options, key)
      ? [[key, tex.interpret(value)] as const]
      : [],
  );
  return {
    ...assemble(Object.fromEntries(NAME_PARTS.map((part) => [part, values.get(part)])), tex),
    ...(initials.length > 0 && { initials: Object.fromEntries(initials) }),
    ...(otherParts.length > 0 && { otherParts: new Map(otherParts) }),
    ...(Object.keys(options).length > 0 && { options }),
  };
}

/** Makes people out of a list that was written with commas where "and" belongs. */
function separatePeople(segments: readonly string[]): string[][] {
  if (segments.length % 2 === 1 || segments.every((segment) => wordsOf(segment).length > 1))
    return segments.map((segment) => [segment]);
  return segments.flatMap((segment, index) => (index % 2 === 0 ? [[segment, segments[index + 1] ?? '']] : []));
}

/** The commas of a name, with one added where the family name is followed by initials alone, as in "Moss C D". */
function withCommas(items: readonly string[], warn: Warn): string[][] {
  const lists = items.map((item) => nonBlank(splitOutsideGroups(item, COMMA)));
  const found = lists.map(([only = '', second]) =>
    second === undefined && ENDS_IN_CAPITAL.test(only) ? familyBeforeInitials(wordsOf(only)) : undefined,
  );
  if (!found.some((split) => split?.certain)) return lists;
  warn('a name that ends in initials is read with its family name first; put a comma after the family name');
  return lists.map((segments, index) => {
    const count = found[index]?.count;
    const words = wordsOf(segments[0] ?? '');
    return count ? [words.slice(0, count).join(' '), words.slice(count).join(' ')] : segments;
  });
}

/** The spaces inside a conditional divide no words: APS writes "Šima" as `\ifmmode \check{S}\else \v{S}\fi{}ima`. */
function withoutConditionals(name: string, tex: Interpreter): string {
  if (!name.includes('\\fi')) return name;
  return name.replace(/(\\if[^]*\\fi)(?![a-zA-Z])(?:\{\}|\s*(?=\p{Ll}))?/u, (whole, conditional: string) => {
    const isBalanced = closingBrace(`{${conditional}}`, 0) === conditional.length + 1;
    const source = isBalanced ? tex.expander.expand({ text: conditional })?.source.text : undefined;
    return source?.replace(/\\[a-zA-Z]+$/, '$&{}') ?? whole;
  });
}

export function parseNames(source: string, tex: Interpreter, warn: Warn): NameList {
  const { items, more } = splitList(source);
  const written = items.map((item) => splitNativeName(withoutConditionals(item, tex)));
  const withoutNative = written.map(({ rest }) => rest);
  const commas = withCommas(withoutNative, warn);
  const names: Name[] = [];
  let listOptions: Name['options'];
  written.forEach(({ rest, native }, index) => {
    const add = (name: Name): unknown => names.push(native ? { ...name, native } : name);
    if (rest.length < LONGEST_EXTENDED_NAME && EXTENDED_FORMAT.test(rest)) {
      const name = parseExtendedName(rest, tex);
      if (name.family) add(name);
      else listOptions = { ...listOptions, ...name.options };
      return;
    }
    const segments = commas[index] ?? [];
    if (segments.length > 3)
      warn(
        `"${segments.slice(0, 4).join(', ').slice(0, 60)}…" has too many commas for one name, and is read as several; put "and" between names`,
      );
    for (const person of segments.length > 3 ? separatePeople(segments) : [segments]) add(parseName(person, tex, warn));
  });
  const people = names.filter((name) => name.family);
  return {
    kind: 'names',
    more,
    names: listOptions ? people.map((name) => ({ ...name, options: { ...listOptions, ...name.options } })) : people,
  };
}
