// What makes printed text a field: the element's name, its language and its link.
import { TITLE_FIELDS } from '../model/bib/data-model.js';
import { textOf, valueOf, type Entry } from '../model/bib/entry.js';
import { isEastAsian } from '../model/bib/name.js';
import type { Head } from '../model/document/inline-edit.js';
import { languageOfScript, languageTag, primaryLanguage } from '../model/text/languages.js';
import { doiUrl, eprintUrl, linkTarget } from '../model/text/links.js';
import { plainText } from '../model/text/rich-text.js';
import { tag, type Piece } from './pieces.js';

export const NOTHING_PRINTED = 'the entry has nothing that the style prints, so its key is printed; add a title';

const DATE_PART = /(?:end)?(year|month|day|yeardivision|hour|minute|second|timezone)$/;
const OTHER_NAMES = new Map(Object.entries({ urlraw: 'url', extraalpha: 'labelalpha', labelprefix: 'labelnumber' }));

/** The language that an entry says its titles are in. */
function languageOf(entry: Entry): string | undefined {
  const languages = valueOf(entry, 'language', 'list')?.items;
  const declared = textOf(entry, 'langid') || (languages?.length === 1 ? plainText(languages[0]) : '');
  return declared ? languageTag(declared) : undefined;
}

/** Chinese characters alone could be Chinese, Japanese or Korean, which the entry's title may settle. */
function languageByScript(entry: Entry, name: string): string | undefined {
  const text = textOf(entry, name);
  return languageOfScript(text) ?? (isEastAsian(text) ? languageOfScript(textOf(entry, 'title')) : undefined);
}

/** The language of a field, if it is not that of the list. */
export function fieldLanguage(entry: Entry, name: string, listLanguage: string): string | undefined {
  if (name === 'origtitle') return languageTag(textOf(entry, 'origlanguage')) ?? languageOfScript(textOf(entry, name));
  const lang = TITLE_FIELDS.has(name) ? (languageOf(entry) ?? languageByScript(entry, name)) : undefined;
  return lang && primaryLanguage(lang) !== primaryLanguage(listLanguage) ? lang : undefined;
}

/** The item that a field which names another entry links to, if that entry is in the list. */
export function linkedItem(field: string, key: string, ids: ReadonlyMap<string, string>): string | undefined {
  return field === 'crossref' || field === 'xref' ? ids.get(key) : undefined;
}

/** The address that a field links to. `value` is one address, where a field has several. */
export function addressOf(entry: Entry, name: string, value?: string): string | undefined {
  if (name !== 'doi' && name !== 'url' && name !== 'eprint') return undefined;
  const text = value ?? textOf(entry, name);
  if (name === 'eprint') return eprintUrl(textOf(entry, 'eprinttype'), text);
  return name === 'doi' ? doiUrl(text) : linkTarget(text);
}

/**
 * Some fields only choose the style's words, which are no field: "Red. by", "Repr. from", "from the German".
 * `term` is the key of the words, or the name of the format that prints them.
 */
export function onlyChoosesTerm(field: string, term: string): boolean {
  return (
    /^(?:author|editor[abc]?|name[abc]|related)type$/.test(field) || (field === 'origlanguage' && term.includes('from'))
  );
}

/** An element is named for what it shows, and for the field that it comes from: a `labelyear` may be an `origyear`. */
export function elementName(entry: Entry, field: string, source?: string): string {
  const match = DATE_PART.exec(field);
  const prefix = match && field.slice(0, match.index);
  const part = match?.[1];
  const date = source ?? (prefix === 'label' ? entry.labels?.dateSource : `${prefix ?? ''}date`);
  if (part && date?.endsWith('date') && entry.fields.has(date))
    return part === 'year' || part === 'month' ? date.replace(/date$/, part) : date;
  return OTHER_NAMES.get(field) ?? (field.startsWith('label') && source && entry.fields.has(source) ? source : field);
}

/** The containers that a field's value goes into, from the outermost. */
export function headsOf(entry: Entry, name: string, listLanguage: string): Head[] {
  const lang = fieldLanguage(entry, name, listLanguage);
  const url = addressOf(entry, name);
  const field: Head = { kind: 'field', name, ...(lang && { lang }) };
  return url ? [field, { kind: 'link', target: { url } }] : [field];
}

/** Puts the pieces that know their field, and are in none yet, into its element, at a depth of their paths. */
export function tagFields(pieces: readonly Piece[], depth: number, entry: Entry, listLanguage: string): void {
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    const { field, isTagged, isDash } = pieces[start] ?? {};
    if (!field || isTagged) continue;
    while (pieces[end]?.field === field) end++;
    const heads = headsOf(entry, elementName(entry, field), listLanguage);
    if (isDash) Object.assign(heads[0] ?? {}, { actualText: '' });
    tag(pieces.slice(start, end), depth, heads);
  }
}
