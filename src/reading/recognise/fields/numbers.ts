// Finds pages, volumes and other short values. These recur by chance, so the words beside them must settle which is which.
import { textOf, type FieldValue, type RangesValue } from '../../../model/bib/entry.js';
import { plainText } from '../../../model/text/rich-text.js';
import type { Alignment, FieldMatch } from '../alignment.js';
import { fold, type Range } from '../../text/printed-text.js';

/** The terms that go with a field. */
const TERMS: Readonly<Record<string, readonly string[] | undefined>> = {
  edition: ['edition'],
  volumes: ['volumes'],
  pagetotal: ['page', 'pages'],
  series: ['jourser'],
  version: ['version'],
  chapter: ['chapter'],
  volume: ['volume', 'jourvol'],
  part: ['part'],
  number: ['number', 'numbers'],
  issue: ['number', 'issue'],
  pages: ['page', 'pages'],
  eid: ['article', 'number', 'page'],
};
const TERM_FOLLOWS = new Set(['edition', 'volumes', 'pagetotal', 'series']);
const ALL_TERMS = new Set(Object.entries(TERMS).flatMap(([field, keys = []]) => (TERM_FOLLOWS.has(field) ? [] : keys)));
/** In the order in which they are looked for. Where two have one value, styles print them in this order. */
export const NUMBER_FIELDS: readonly string[] = Object.keys(TERMS);

const ORDINAL_ENDING =
  /^\u200a?(?:st|nd|rd|th|d|re|er|ème|de|ste|[eᵉ]|ʳᵉ|-[eеяй]|:[ae]|\.?[ªºao])(?!\p{L})|^\.(?=\s*\p{L})/u;
const DASH = String.raw`\s*[\p{Pd}−]+\s*`;

/** A pattern for a value, over which a line may be broken. */
function spelled(text: string): string {
  return Array.from(text.replace(/\s/g, ''), (character) =>
    /[\p{L}\p{N}]/u.test(character) ? character : /\p{Pd}/u.test(character) ? DASH : String.raw`\s*[^\p{L}\p{N}\s]\s*`,
  ).join('\u200a?');
}

/** Pages with a dash in them. The last page may lack the digits that it shares with the first. */
export function alignRanges(alignment: Alignment, name: string, value: RangesValue): FieldMatch | undefined {
  if (!value.ranges.some(({ end }) => end) && value.ranges.length < 2) return undefined;
  const ranges = value.ranges.map((range) => {
    const start = plainText(range.start);
    const end = plainText(range.end);
    const shortened = Array.from(end, (_, cut) =>
      start.startsWith(end.slice(0, cut)) ? [spelled(end.slice(cut))] : [],
    );
    return spelled(start) + (range.end ? `${DASH}(?:${shortened.flat().join('|')})` : '');
  });
  const pattern = new RegExp(
    String.raw`(?<!\d)${ranges.join(String.raw`[\s,;]*(?:\p{L}{1,3}\s+|&\s*)?`)}(?!\d)`,
    'giu',
  );
  const [range] = alignment.matches(pattern);
  return range && { ...range, name, value };
}

interface Occurrence extends Range {
  /** For a volume, "vol. 3" has the right label, "no. 3" a wrong one, and a bare "3" none. */
  readonly label: 'right' | 'wrong' | 'none';
}

function classify(alignment: Alignment, name: string, range: Range): Occurrence {
  const { lexicon } = alignment;
  const before = alignment.before(range.start);
  const after = alignment.after(range.end);
  const ending = name === 'edition' || name === 'series' ? (ORDINAL_ENDING.exec(after)?.[0] ?? '') : '';
  const keysBefore = lexicon.keysOf(/\p{L}+(?=[\s.:°]*$)/u.exec(before)?.[0] ?? '');
  const keysAfter = lexicon.keysOf(/^\s*(\p{L}+)/u.exec(after.slice(ending.length))?.[1] ?? '');
  const namesField = (keys: readonly string[]): boolean => keys.some((key) => TERMS[name]?.includes(key));
  if (TERM_FOLLOWS.has(name) && namesField(keysAfter))
    return { ...range, end: range.end + ending.length, label: 'right' };
  if (name !== 'pagetotal' && name !== 'volumes' && namesField(keysBefore)) return { ...range, label: 'right' };
  if (lexicon.termCutTo(name, /(?<!\p{L})\p{L}+\.(?=\s*$)/u.exec(before)?.[0] ?? ''))
    return { ...range, label: 'right' };
  // APA counts the volumes, as in "Vols. 1–3".
  const counted = name === 'volumes' ? /(\p{L}+)[.\s]*1\s?\p{Pd}\s?$/u.exec(before) : undefined;
  if (counted && namesField(lexicon.keysOf(counted[1] ?? '')))
    return { ...range, start: range.start - (counted[0].length - counted[0].indexOf('1')), label: 'right' };
  const isPartOfMore = /\d\s?[\p{Pd}−]\s?$/u.test(before) || /^(?:\s?[\p{Pd}−]\s?\d|\p{L})/u.test(after);
  return { ...range, label: isPartOfMore || keysBefore.some((key) => ALL_TERMS.has(key)) ? 'wrong' : 'none' };
}

export function alignNumber(alignment: Alignment, name: string, value: FieldValue): FieldMatch | undefined {
  const { entry, printed } = alignment;
  const text = value.kind === 'ranges' ? plainText(value.ranges[0]?.start) : textOf(entry, name);
  const folded = fold(text);
  if (!folded) return undefined;
  const found = alignment
    .matches(new RegExp(spelled(text), /\d/.test(text) ? 'giu' : 'gu'))
    .filter(({ start, end }) => printed.isBoundary(printed.indexAt(start)) && printed.isBoundary(printed.indexAt(end)))
    .map((range) => classify(alignment, name, range));
  const unlabelled = found.filter(({ label }) => label === 'none');
  const rivals = NUMBER_FIELDS.filter(
    (other) =>
      other !== name && !TERM_FOLLOWS.has(other) && !alignment.get(other) && fold(textOf(entry, other)) === folded,
  );
  // One number for two fields could be either, unless it is a journal's volume, which no style leaves out.
  const isSure = unlabelled.length === rivals.length + 1 || (name === 'volume' && unlabelled.length === 1);
  const sure =
    found.find(({ label }) => label === 'right') ?? (isSure && !TERM_FOLLOWS.has(name) ? unlabelled[0] : undefined);
  return sure && { start: sure.start, end: sure.end, name, value };
}
