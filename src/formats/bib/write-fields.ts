import { SEASONS, type DatePoint, type DateValue } from '../../model/bib/date.js';
import type { FieldValue } from '../../model/bib/entry.js';
import { NAME_PARTS, type Name, type NameList } from '../../model/bib/name.js';
import type { EntryOptions } from '../../model/bib/options.js';
import type { RichText } from '../../model/text/rich-text.js';
import { safeUrl, toTex } from '../../tex/rich-text/write.js';

/** Fields as a `.bib` file has them, without the braces around each. */
export type BibFields = Record<string, string>;

const FIRST_SEASON = 21;
const digits = (number: number, count = 2): string => String(Math.abs(number)).padStart(count, '0');

function isoPoint({ year, month, season, day, time, circa, uncertain }: DatePoint): string {
  if (year === undefined) return '';
  let text = `${Math.abs(year) > 9999 ? 'Y' : ''}${year < 0 ? '-' : ''}${digits(year, 4)}`;
  if (month ?? season) text += `-${digits(month ?? FIRST_SEASON + SEASONS.indexOf(season ?? 'spring'))}`;
  if (day) text += `-${digits(day)}`;
  if (time) text += `T${digits(time.hour)}:${digits(time.minute)}:${digits(time.second)}${time.zone ?? ''}`;
  return text + (circa ? (uncertain ? '%' : '~') : uncertain ? '?' : '');
}

function monthSource({ month, monthText, season, day }: DatePoint): string {
  if (monthText) return toTex(monthText);
  return month && day
    ? `${new Date(Date.UTC(2000, month - 1)).toUTCString().slice(8, 11)} ${day}`
    : String(month ?? season ?? '');
}

/** What is no ISO date goes into BibTeX's `year` and `month`. */
function dateSource(field: string, { start, end, within }: DateValue): BibFields {
  if (within && start.year !== undefined)
    return {
      [field]: isoPoint(start).replace(within === 'decade' ? /\d$/ : /\d\d$/, (unknown) => 'X'.repeat(unknown.length)),
    };
  if (!start.yearText && !start.monthText && (start.year ?? end?.year) !== undefined)
    return { [field]: end ? `${isoPoint(start)}/${isoPoint(end)}` : isoPoint(start) };
  const year = start.yearText ? toTex(start.yearText) : String(start.year ?? '');
  if (field !== 'date') return { [field]: year };
  const month = [start, end ?? {}].map(monthSource).filter(Boolean).join('--');
  return { ...(year && { year }), ...(month && { month }) };
}

export function optionsSource(options: EntryOptions): string {
  return Object.entries(options)
    .map(([name, value]) => `${name}=${String(value)}`)
    .join(', ');
}

function withoutGroups(source: string): string {
  let rest = source;
  while (/\{[^{}]*\}/.test(rest)) rest = rest.replace(/\{[^{}]*\}/g, 'X');
  return rest;
}

/** Keeps an item of a list, or a part of a name, from being divided. */
function held(source: string, divider: RegExp): string {
  if (!divider.test(source) || !divider.test(withoutGroups(source))) return source;
  return source.startsWith('\\') ? `{{}${source}}` : `{${source}}`;
}

const DIVIDES_LIST = /(?:^|\s)and(?:\s|$)|^others$/i;
const DIVIDES_NAME = /[,=]|(?:^|\s)and(?:\s|$)|^others$/i;

export function listItemSource(source: string): string {
  return held(source, DIVIDES_LIST);
}

/** BibTeX's form of a name, if that gives its parts back. They are TeX source. */
export function nameSource(parts: Partial<Record<string, string>>): string {
  const { family = '', given = '', prefix = '', suffix = '' } = parts;
  // BibTeX takes a word in lower case for a prefix, and without a comma, the first words for given names.
  const divider = given ? /[,=]|(?:^|[\s~])and(?:\s|$)|^\P{L}*\p{Ll}.*[\s~]|^\\.*[\s~]/u : /[,=\s~]|^(?:and|others)$/i;
  const last = held(family, divider);
  const head = prefix ? `${prefix} ${last}` : last;
  if (!given) return head;
  const tail = suffix ? [suffix, given] : [given];
  return [head, ...tail.map((part) => held(part, DIVIDES_NAME))].join(', ');
}

function partSource(text: RichText | undefined, keepsBraces: boolean): string {
  if (!text) return '';
  const [only] = text;
  const isOneGroup = !keepsBraces && text.length === 1 && typeof only === 'object' && only.kind === 'protected';
  return toTex(isOneGroup ? only.children : text).replaceAll('~', ' ');
}

function oneName(name: Name): string {
  const parts = {
    family: partSource(name.family, false),
    given: partSource(name.given, true),
    prefix: partSource(name.prefix, true),
    suffix: partSource(name.suffix, false),
  };
  const isPlain = /^(?:\P{L}*\p{Ll}[^\s,{\\]*(?: |$))*$/u.test(parts.prefix) && (!parts.suffix || parts.given);
  if (isPlain && !name.initials && !name.options && !name.otherParts) return nameSource(parts);
  const pairs = NAME_PARTS.flatMap((part) => {
    const initials = name.initials?.[part]?.replace(/([^\s.-]+)\.? ?/g, (_, letters: string) =>
      letters.length > 1 ? `{${toTex([letters])}}` : letters,
    );
    return [parts[part] && `${part}=${held(parts[part], DIVIDES_NAME)}`, initials && `${part}-i=${initials}`];
  });
  const others = [...(name.otherParts ?? [])].map(
    ([part, text]) => `${part}=${held(partSource(text, true), DIVIDES_NAME)}`,
  );
  return [...pairs, ...others, optionsSource(name.options ?? {})].filter(Boolean).join(', ');
}

function withNativeName(name: Name): string {
  return name.native ? `${oneName(name)} (${name.native})` : oneName(name);
}

function namesSource(field: string, list: NameList): BibFields {
  const { names, more } = list;
  const source = { [field]: names.map(withNativeName).join(' and ') + (more ? ' and others' : '') };
  [list, ...names].forEach(({ annotations }, index) => {
    for (const [kind, text] of annotations ?? []) {
      const name = `${field}+an${kind === 'default' ? '' : `:${kind}`}`;
      source[name] = `${source[name] ? `${source[name]}; ` : ''}${index || ''}="${toTex(text)}"`;
    }
  });
  return source;
}

/** The fields of a `.bib` file that give a value. */
export function sourceOf(field: string, value: FieldValue): BibFields {
  switch (value.kind) {
    case 'text':
      return { [field]: toTex(value.text) };
    case 'verbatim':
      return { [field]: safeUrl(value.value) };
    case 'keys':
      return { [field]: safeUrl(value.keys.join(', ')) };
    case 'list': {
      const items = value.items.map((item) => listItemSource(toTex(item)));
      return { [field]: items.join(' and ') + (value.more ? ' and others' : '') };
    }
    case 'ranges': {
      const ranges = value.ranges.map(({ start, end }) =>
        end ? `${held(toTex(start), /[,;–—]/)}--${held(toTex(end), /[,;–—]/)}` : held(toTex(start), /(?<!^)[-,;–—]/),
      );
      return { [field]: ranges.join(', ') };
    }
    case 'names':
      return namesSource(field, value);
    case 'date':
      return dateSource(field, value);
  }
}
