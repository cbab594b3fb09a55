// The fields that a person has given to stretches of a reference, laid over those that were found.
import type { Entry } from '../../model/bib/entry.js';
import { alignParsed } from '../../reading/recognise/align-parsed.js';
import type { Alignment } from '../../reading/recognise/alignment.js';
import type { ParsedField, ParsedFieldName } from '../../reading/recognise/parser/parsed.js';
import { entriesOfReferences, type ReadReference } from '../../reading/recognise/read-lists.js';
import type { Correspondence } from '../../reading/text/correspondence.js';
import { overlap, type Range } from '../../reading/text/printed-text.js';
import { editError } from './check.js';

/** Its range counts in the wording. Without a name, the stretch is in no field. */
export interface FieldMark extends Range {
  readonly name?: ParsedFieldName;
}

/** A reference may name people, places and publishers in several stretches. Any other field is in one. */
const RECURRING = /^(?:author|editor|translator|publisher|institution|location)$/;
const hasLetters = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** A range without the spaces and separators at its edges. The period of an initial is none. */
function trimmed(text: string, { start, end }: Range): Range {
  const inner = text.slice(start, end);
  const head = /^[\s.,;:)\]”’»]*/.exec(inner)?.[0].length ?? 0;
  const tail = /(?:[\s,;:([“„«]|(?<!(?:^|\P{L})\p{Lu}|\bal)\.){0,8}$/u.exec(inner)?.[0].length ?? 0;
  return { start: start + head, end: Math.max(start + head, end - tail) };
}

export function markOf(text: string, { start, end, name }: FieldMark): FieldMark {
  if (end > text.length || !hasLetters(text.slice(start, end)))
    throw editError('a field must have a letter or a digit of its reference');
  return { ...trimmed(text, { start, end }), name };
}

/** A field that is not touched stays the same object. One of the same name beside the mark grows by it. */
export function withMark(fields: readonly ParsedField[], text: string, mark: FieldMark): ParsedField[] {
  const { name } = mark;
  const rest = fields.flatMap((field) => {
    if (!overlap(field, mark)) return field;
    const pieces = [
      { ...field, end: mark.start },
      { ...field, start: mark.end },
    ];
    return pieces
      .filter(({ start, end }) => hasLetters(text.slice(start, end)))
      .map((piece) => ({ ...piece, ...trimmed(text, piece) }));
  });
  if (!name) return rest;
  const isBeside = ({ start, end }: Range): boolean =>
    !hasLetters(text.slice(Math.min(end, mark.end), Math.max(start, mark.start)));
  // To mark a part of a field as that field is to say that the rest is not.
  const isNarrowed = fields.some((field) => field.name === name && field.start <= mark.start && field.end >= mark.end);
  const beside = rest.filter((field) => field.name === name && isBeside(field));
  const joined = [mark, ...(isNarrowed ? [] : beside)];
  const others = rest.filter((field) => field.name !== name || (RECURRING.test(name) && !beside.includes(field)));
  const start = Math.min(...joined.map((range) => range.start));
  const end = Math.max(...joined.map((range) => range.end));
  return [...others, { name, start, end, confidence: 1 }].sort((a, b) => a.start - b.start);
}

export function withMarks(parsed: ReadReference, marks: readonly FieldMark[]): ReadReference {
  return {
    ...parsed,
    fields: marks.reduce((fields, mark) => withMark(fields, parsed.text, mark), parsed.fields),
    unsure: parsed.unsure.filter((doubt) => !marks.some((mark) => overlap(mark, doubt))),
  };
}

/** A source's values stay wherever no mark touches them. The others are read from the printed text. */
export function addMarks(alignment: Alignment, marks: readonly FieldMark[], reading: Correspondence): void {
  const { text } = reading.from;
  const back = reading.reversed();
  const exact = new Map(
    alignment.fields.flatMap((match) => {
      const range = back.rangeOf(match);
      // A source has more kinds of field than the parser, and an entry can be made of any.
      const name = (/^(?:year|month)$/.test(match.name) ? 'date' : match.name) as ParsedFieldName;
      return range ? [[match, { ...range, name, confidence: 1 }] as const] : [];
    }),
  );
  const before: readonly ParsedField[] = [...exact.values()];
  const { fields } = withMarks({ text, fields: before, unsure: [] }, marks);
  const changed = fields.filter((field) => !before.includes(field));
  const [entry]: (Entry | undefined)[] = entriesOfReferences(
    [{ text, fields: changed, unsure: [] }],
    alignment.lexicon,
  );
  const added = entry ? alignParsed(changed, entry, reading, alignment.range, alignment.lexicon).fields : [];
  const kept = alignment.fields.filter(
    (match) => !exact.has(match) || fields.some((field) => field === exact.get(match)),
  );
  alignment.fields.splice(0, Infinity, ...kept, ...added.filter(({ isDash }) => !isDash));
}
