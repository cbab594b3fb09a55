// The fields that a note's punctuation settles. The parser has learnt from lists, which have other habits.
import { overlap, type Range } from '../../text/printed-text.js';
import type { ParsedField, ParsedFieldName, ParsedReference } from '../parser/parsed.js';
import { JOURNAL_AFTER_YEAR } from './endings.js';
import { lengthOfPersons } from './openings.js';

/** One reference. */
export interface Printed {
  readonly text: string;
  readonly outline: string;
}

type Rule = (printed: Printed, fields: readonly ParsedField[]) => ParsedField[];

const field = (name: ParsedFieldName, start: number, end: number): ParsedField => ({ name, start, end, confidence: 1 });
/** Only a rule is certain. */
export const isRuled = ({ confidence }: ParsedField): boolean => confidence === 1;
const isNames = ({ name }: ParsedField): boolean => name === 'author' || name === 'editor';

/** A field for each group of a pattern, under the group's name. */
function groupsOf(pattern: RegExp, text: string, from = 0): ParsedField[] {
  const groups: Record<string, [number, number] | undefined> = pattern.exec(text.slice(from))?.indices?.groups ?? {};
  return Object.entries(groups).flatMap(([name, range]) =>
    range ? field(name as ParsedFieldName, from + range[0], from + range[1]) : [],
  );
}

const EDITS = /^,? \(?(?:[Ee]ds?|Hrsg|Hgg?|dirs?|coords?|éds?|red|a cura di)\b/;
const namesUpTo = (end: number, outline: string): ParsedField =>
  field(EDITS.test(outline.slice(end)) ? 'editor' : 'author', 0, end);

/** "B. Ash, Newts and Frogs, …" has one author. */
const persons: Rule = ({ outline }) => {
  const end = lengthOfPersons(outline);
  // "B. Ash, Cy Elm, ‘Newts’" has two.
  return end > 0 && !/^, [^,:(]{1,30}, ▒/.test(outline.slice(end)) ? [namesUpTo(end, outline)] : [];
};

/** The first quotation is the title if only names are before it, and not part of it, as in "Ash, ‘Newts’ Revisited". */
const quotedTitle: Rule = ({ text, outline }, fields) => {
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

/** "‘Newts’ in Ponds of Wales, ed. C. Elm (2004)" */
const bookBeforeEditors: Rule = ({ outline }) =>
  groupsOf(/▒[.,]? [Ii]n:? (?<booktitle>\p{Lu}[^▒()]+?), (?:eds?\.|edited by) \p{Lu}/du, outline);

/** "in: Ulme, Carl (Hg.): Handbuch der Teiche, Berlin 2001". The book's title ends at a bracket, a volume or the place. */
const bookAfterEditors: Rule = ({ outline }, fields) => {
  const [editor, booktitle] = groupsOf(
    /[,.▒] \[?(?:[Ii]n|[Ee]n|dans):?\]? (?<editor>\p{Lu}[^():▒\d]{2,120}?),? \((?:[Ee]ds?|Hrsg|Hgg?|dirs?|coords?|éds?|a cura di)\.?\)[,:]? (?<booktitle>\p{Lu}[^()]*?)(?:,? \(|[,.] (?:Bd|[Vv]ol|t)\. |[,.] [^,.:()]{2,40}(?:: [^:()]{2,60})?,? \d{4}(?![\d\p{Pd}]))/du,
    outline,
  );
  if (!editor || !booktitle) return [];
  const isFound = fields.some(({ name, start }) => name === 'booktitle' && start === booktitle.start);
  return isFound ? [editor] : [editor, booktitle];
};

/** "(2004) 12(3) Journal of Ponds 45", where 45 is the first page. */
const journalAfterYear: Rule = ({ outline }) => {
  const [date] = groupsOf(/[▒,] ?[([](?<date>\d{4})[)\]]/d, outline);
  const fields = date ? groupsOf(JOURNAL_AFTER_YEAR, outline, date.end) : [];
  const journal = fields.find(({ name }) => name === 'journaltitle');
  if (!date || !journal || !fields.some(({ name }) => name === 'volume')) return [];
  return [date, ...fields, ...groupsOf(/^,? (?<pages>\d+(?: ?\p{Pd} ?\d+)?)/du, outline, journal.end)];
};

/** "Newts, 12 Pond L. Rev. 45, 47 (2004)" */
const journalBeforeYear: Rule = ({ outline }) =>
  groupsOf(
    /[,▒] (?<volume>\d{1,3})(?: ?\((?<number>\d{1,2})\))? (?<journaltitle>\p{Lu}[\p{L}.’'& ]{3,80}) (?<pages>\d+)(?:, [\d\p{Pd}]+)? \((?<date>\d{4})\)/du,
    outline,
  );

/** "Molche, ZfT 2004, 45 (47)", where 45 is the first page, and no volume. */
const journalByYear: Rule = ({ outline }) =>
  groupsOf(
    /[,?] (?<journaltitle>\p{Lu}\p{Ll}{0,3}\p{Lu}\p{L}{0,6}(?: \p{Lu}\p{L}{0,4})?) (?<date>\d{4}), (?<pages>\d+(?:\p{Pd}\d+)?)/du,
    outline,
  );

/** "(London: Pond Press, 2004)", unless the parser has found both, since some write the publisher first. */
const imprint: Rule = ({ outline }, fields) => {
  const parts = groupsOf(
    /\((?<location>\p{Lu}[^():;\d]{1,50}?) ?: (?<publisher>\p{Lu}[^():;\d]{1,80}), (?<date>\d{4})\)/du,
    outline,
  );
  const isFound = (name: string): boolean =>
    fields.some((found) => found.name === name && parts.some((part) => overlap(part, found)));
  return isFound('location') && isFound('publisher') ? [] : parts;
};

/** Where there is no other title, it is all from the names to a bracket, to "in" or to what the rules have found. */
const titleAfterNames: Rule = ({ outline }, fields) => {
  const [names, next] = fields;
  if (!names || !next || !isNames(names) || fields.some(({ name }) => name === 'title')) return [];
  const gap = outline.slice(0, next.start);
  const [title] = groupsOf(
    /^(?: \([^()]{2,10}\))?[,:] (?<title>[\p{Lu}\d▒](?:(?![,.] \[?[Ii]n\b)[^()])*?)(?:[.,]? \(|[,.] \[?[Ii]n:?\]? |, )$/du,
    gap,
    names.end,
  );
  // After a comma, the words may be a title and a journal, or a title and a place.
  const isBounded = !gap.endsWith(', ') || next.name === 'volume';
  return title && isBounded && !/\b(?:eds?|trans|vol|Bd)\b/.test(outline.slice(title.start, title.end)) ? [title] : [];
};

const RULES = [
  persons,
  quotedTitle,
  bookBeforeEditors,
  bookAfterEditors,
  journalAfterYear,
  journalBeforeYear,
  journalByYear,
  imprint,
  titleAfterNames,
];

/** What a rule finds replaces whatever it overlaps. */
export function withRuledFields(printed: Printed, parsed: ParsedReference): ParsedReference {
  return RULES.reduce(({ fields, unsure }, rule) => {
    const ruled = rule(printed, fields);
    const isFree = (range: Range): boolean => !ruled.some((found) => overlap(found, range));
    // A title that the parser starts too late has lost its first words to the names.
    const lost =
      rule === persons
        ? fields.find((names) => isNames(names) && !isFree(names) && names.end > (ruled[0]?.end ?? 0) + 1)
        : undefined;
    const kept = fields.filter((found) => isFree(found) && !(lost && found.name === 'title'));
    return { fields: [...kept, ...ruled].sort((a, b) => a.start - b.start), unsure: unsure.filter(isFree) };
  }, parsed);
}
