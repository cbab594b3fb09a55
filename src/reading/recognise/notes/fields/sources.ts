// Rules for where and when a work appeared.
import { overlap, type Range } from '../../../text/printed-text.js';
import { JOURNAL_AFTER_YEAR } from '../endings.js';
import { MONTHS } from '../words.js';
import { field, groupsOf, type Rule } from './rule.js';

const FULL_NAME = String.raw`\p{Lu}[\p{L}.-]+(?: \p{Lu}[\p{L}.-]+){1,3}`;
const FULL_NAMES = new RegExp(`^${FULL_NAME}(?:, ${FULL_NAME})*,? and ${FULL_NAME}$`, 'u');

/** "‘Newts’ in Ponds of Wales, ed. C. Elm (2004)" */
export const bookBeforeEditors: Rule = ({ outline }) =>
  groupsOf(/▒[.,]? [Ii]n:? (?<booktitle>\p{Lu}[^▒()]+?), (?:eds?\.|edited by) \p{Lu}/du, outline);

/** "in: Ulme, Carl (Hg.): Handbuch der Teiche, Berlin 2001". The book's title ends at a bracket, a volume or the place. */
export const bookAfterEditors: Rule = ({ outline }, fields) => {
  const [editor, booktitle] = groupsOf(
    /[,.▒] \[?(?:[Ii]n|[Ee]n|dans):?\]? (?<editor>\p{Lu}[^():▒\d]{2,120}?),? \((?:[Ee]ds?|Hrsg|Hgg?|dirs?|coords?|éds?|a cura di)\.?\)[,:]? (?<booktitle>\p{Lu}[^()]*?)(?:,? \(|[,.] (?:Bd|[Vv]ol|t)\. |[,.] [^,.:()]{2,40}(?:: [^:()]{2,60})?,? \d{4}(?![\d\p{Pd}]))/du,
    outline,
  );
  if (!editor || !booktitle) return [];
  // Some write "in Ponds of Wales (Eds.) Cy Elm and Di Oak".
  const isNameList = ({ start, end }: Range): boolean => FULL_NAMES.test(outline.slice(start, end));
  if (
    isNameList(booktitle) &&
    !isNameList(editor) &&
    !/\p{Lu}\.|,.*,/u.test(outline.slice(editor.start, editor.end)) &&
    outline.charAt(booktitle.start - 2) === ')'
  )
    return [
      { ...editor, name: 'booktitle' },
      { ...booktitle, name: 'editor' },
    ];
  const isFound = fields.some(({ name, start }) => name === 'booktitle' && start === booktitle.start);
  return isFound ? [editor] : [editor, booktitle];
};

/** "(2004) 12(3) Journal of Ponds 45", where 45 is the first page. */
export const journalAfterYear: Rule = ({ outline }) => {
  const [date] = groupsOf(/[▒,] ?[([](?<date>\d{4})[)\]]/d, outline);
  const fields = date ? groupsOf(JOURNAL_AFTER_YEAR, outline, date.end) : [];
  const journal = fields.find(({ name }) => name === 'journaltitle');
  if (!date || !journal || !fields.some(({ name }) => name === 'volume')) return [];
  return [date, ...fields, ...groupsOf(/^,? (?<pages>\d+(?: ?\p{Pd} ?\d+)?)/du, outline, journal.end)];
};

/** "Newts, 12 Pond L. Rev. 45, 47 (2004)" */
export const journalBeforeYear: Rule = ({ outline }) =>
  groupsOf(
    /[,▒] (?<volume>\d{1,3})(?: ?\((?<number>\d{1,2})\))? (?<journaltitle>\p{Lu}[\p{L}.’'& ]{3,80}) (?<pages>\d+)(?:, [\d\p{Pd}]+)? \((?<date>\d{4})\)/du,
    outline,
  );

/** "Molche, ZfT 2004, 45 (47)", where 45 is the first page, and no volume. */
export const journalByYear: Rule = ({ outline }) =>
  groupsOf(
    /[,?] (?<journaltitle>\p{Lu}\p{Ll}{0,3}\p{Lu}\p{L}{0,6}(?: \p{Lu}\p{L}{0,4})?) (?<date>\d{4}), (?<pages>\d+(?:\p{Pd}\d+)?)/du,
    outline,
  );

/** "(London: Pond Press, 2004)", unless the parser has found both, since some write the publisher first. */
export const imprint: Rule = ({ outline }, fields) => {
  const parts = groupsOf(
    /\((?<location>\p{Lu}[^():;\d]{1,50}?) ?: (?<publisher>\p{Lu}[^():;\d]{1,80}), (?<date>\d{4})\)/du,
    outline,
  );
  const isFound = (name: string): boolean =>
    fields.some((found) => found.name === name && parts.some((part) => overlap(part, found)));
  return isFound('location') && isFound('publisher') ? [] : parts;
};

/** The date in "(Pond 2012)" is the year alone. */
export const yearAfterName: Rule = ({ outline }, fields) =>
  fields.flatMap(({ name, start, end }) => {
    const [, word = ''] = /^(\p{L}+) \d{4}$/u.exec(outline.slice(start, end)) ?? [];
    return name === 'date' && word && !MONTHS.has(word.toLowerCase()) ? field(name, end - 4, end) : [];
  });

/** The year with which a reference ends is its date, though the parser may take "2010" for a volume. */
export const lastYear: Rule = ({ outline, yearAt }, fields) => {
  const hasDate = fields.some(({ name }) => name === 'date' || name === 'urldate');
  return hasDate || yearAt === undefined ? [] : groupsOf(/^(?<date>\d{4}(?:\/\d+)?)/d, outline, yearAt);
};

/** "in Ponds (Pond Press, 2015) 266–278, at 274" */
export const rangeAfterImprint: Rule = ({ outline }, fields) =>
  fields.some(({ name }) => name === 'booktitle') && !fields.some(({ name }) => name === 'pages')
    ? groupsOf(/\d{4}\),? (?:pp\. ?|S\. ?)?(?<pages>\d+\p{Pd}\d+)/du, outline)
    : [];
