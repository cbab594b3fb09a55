// Rules for the names and the title with which a reference starts.
import { overlap } from '../../../text/printed-text.js';
import type { ParsedField } from '../../parser/parsed.js';
import { lengthOfPersons } from '../openings.js';
import { field, groupsOf, isNames, type Rule } from './rule.js';

const EDITS = /^,? \(?(?:[Ee]ds?|Hrsg|Hgg?|dirs?|coords?|éds?|red|a cura di)\b/;
const ARTICLE = /^(?:The|An?|Der|Die|Das|Eine?|Les?|Las?|El|Los|Il) /;
const OF_JOURNAL =
  /\b(?:Journal|Review|Quarterly|Times|Zeitschrift|Zeitung|Revue|Revista|Rivista)\b|\p{Lu}\p{Ll}*\p{Lu}\p{L}*$|\.$/u;
const namesUpTo = (end: number, outline: string): ParsedField =>
  field(EDITS.test(outline.slice(end)) ? 'editor' : 'author', 0, end);

/** "B. Ash, Newts and Frogs, …" has one author. */
export const persons: Rule = ({ outline }) => {
  const end = lengthOfPersons(outline);
  // "B. Ash, Cy Elm, ‘Newts’" has two.
  return end > 0 && !/^, [^,:(]{1,30}, ▒/.test(outline.slice(end)) ? [namesUpTo(end, outline)] : [];
};

/** The first quotation is the title if only names are before it, and not part of it, as in "Ash, ‘Newts’ Revisited". */
export const quotedTitle: Rule = ({ text, outline }, fields) => {
  const match = /^([^▒]*?)[,:.]? ?(▒+[.,;]?)(?=$|[.,:([]| (?:in\b|[([<\d▓])|(?<=[.,]) )/.exec(outline);
  const [whole = '', before = '', quotation = ''] = match ?? [];
  const names = fields.find(isNames);
  const afterNames = before.slice(names?.start === 0 ? names.end : 0);
  if (!match || /\p{L}{5}/u.test(afterNames)) return [];
  const start = whole.length - quotation.length + 1;
  const inner = text.slice(
    start,
    whole.length - (/▒[.,;]$/.test(quotation) && /[.,;]/.test(text.charAt(whole.length - 1)) ? 2 : 1),
  );
  const title = inner.replace(/[ .,;]{1,3}$/, '');
  return [field('title', start + Number(title.startsWith(' ')), start + title.length)];
};

/** Where there is no other title, it is all from the names to a bracket, to "in" or to what the rules have found. */
export const titleAfterNames: Rule = ({ outline }, fields) => {
  const [names, next] = fields;
  if (!names || !next || !isNames(names) || fields.some(({ name }) => name === 'title')) return [];
  const gap = outline.slice(0, next.start);
  const [title] = groupsOf(
    /^(?: \([^()]{2,10}\))?[,:] (?<title>[\p{Lu}\d▒](?:(?![,.] \[?[Ii]n\b)[^()])*?)(?:[.,]? \([^()]*|[,.] \[?[Ii]n:?\]? |, )$/du,
    gap,
    names.end,
  );
  // After a comma, the words may be a title and a journal, or a title and a place.
  const isBounded = !/^[^(]*, $/.test(gap.slice(title?.start)) || next.name === 'volume';
  return title && isBounded && !/\b(?:eds?|trans|vol|Bd)\b/.test(outline.slice(title.start, title.end)) ? [title] : [];
};

/** "B. Ash, Pond Life (1995) 12", in which the parser sees a journal, and "Esche, Die Molche, 1994", in which it sees only a name. */
export const bareBook: Rule = ({ outline, nameEnd }, fields) => {
  const end =
    lengthOfPersons(outline) || nameEnd + (/^(?:\/[\p{L}-]+)*/u.exec(outline.slice(nameEnd))?.[0].length ?? 0);
  const [title] = groupsOf(
    /^, (?<title>\p{Lu}[^,()▒]*[^,()▒\d ])(?:(?<= \S+ \S+)(?:, \p{Lu}[^,()▒\d]+){1,2},? |, | \()\d{4}(?![\d\p{Pd}])/du,
    outline,
    end,
  );
  if (end === 0 || !title || fields.some(({ name }) => name === 'title')) return [];
  if (fields.some((found) => /^(?:location|publisher)$/.test(found.name) && overlap(found, title))) return [];
  const words = outline.slice(title.start, title.end);
  // "Fresno, Ana María (2004)" has none.
  const mayBeGivenNames =
    end > lengthOfPersons(outline) &&
    /^(?:\p{Lu}[\p{Ll}.-]{0,10}(?:[ -]|$)){1,3}$/u.test(words) &&
    !ARTICLE.test(words);
  return mayBeGivenNames || OF_JOURNAL.test(words) ? [] : [field('author', 0, end), title];
};

/** American lawyers put the page after a title in capitals: "POND LAW 38–40 (2d ed. 2000)". */
export const titleBeforePage: Rule = ({ outline }, fields) =>
  fields.flatMap(({ name, start, end }) => {
    const [, title] = /^(\P{Ll}*\p{Lu}) \d{1,3}(?:\p{Pd}\d+)?$/u.exec(outline.slice(start, end)) ?? [];
    return name === 'title' && title && outline.startsWith(' (', end) ? field(name, start, start + title.length) : [];
  });
