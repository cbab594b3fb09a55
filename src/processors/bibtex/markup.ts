// Where the fields and abbreviations of an item are. What a style has just written knows its fields, character by character.
// In any other item, they are found by matching the entry's values, as in another program's PDF.
import { FIELD_ALIASES } from '../../formats/bib/aliases.js';
import { kindOfField } from '../../model/bib/data-model.js';
import { MONTHS } from '../../model/bib/date.js';
import { textValue, valueOf, type Entry } from '../../model/bib/entry.js';
import { fullJournalName, JOURNAL_FIELDS } from '../../model/bib/journals.js';
import { align } from '../../reading/recognise/align.js';
import { Alignment, type Expansion, type FieldMatch } from '../../reading/recognise/alignment.js';
import { looseExpansions } from '../../reading/recognise/expansions.js';
import { alignNumber } from '../../reading/recognise/fields/numbers.js';
import type { Lexicon } from '../../reading/recognise/lexicon.js';
import { fold, PrintedText, type Range } from '../../reading/text/printed-text.js';
import type { Piece } from '../../references/pieces.js';
import type { ListContext } from '../native/style/style.js';
import { textOfPiece, type Markup, type Named } from './pieces.js';

/** The most characters that a style puts between two names, as in " (Hrsg.) und ", or between two parts of another value. */
const LONGEST_GAP = { names: 20, other: 4 };
const OTHERS = /^[\s,;]*(?:et\.?\s*al\b\.?|u\.\s*a\.|and\sothers|e\.\s*a\.|и\sдр\.)/u;

const isNames = (field: string): boolean => kindOfField(field) === 'names';
/** biblatex has no field `day`. */
const biblatexName = (field: string): string => (field === 'day' ? 'date' : (FIELD_ALIASES.get(field) ?? field));

/** The stretches of text that each come from one field. */
function runsIn(pieces: readonly Piece[]): Named[] {
  const runs: Named[] = [];
  let start = 0;
  for (const piece of pieces) {
    const end = start + textOfPiece(piece).length;
    const name = piece.field && biblatexName(piece.field);
    const last = runs.at(-1);
    if (last && last.name === name && last.end === start) runs[runs.length - 1] = { ...last, end };
    else if (name && end > start) runs.push({ name, start, end });
    start = end;
  }
  return runs;
}

/** A field takes in what the style has put inside it: the "and" between two names, or the dash in a range of pages. */
function joined(runs: readonly Named[], text: string): Named[] {
  const fields: Named[] = [];
  for (const run of runs) {
    const last = fields.at(-1);
    const gap = text.slice(last?.end, run.start);
    const isInside = isNames(run.name)
      ? gap.length <= LONGEST_GAP.names && !/\d/.test(gap)
      : gap.length <= LONGEST_GAP.other && !/[\p{L}\d]/u.test(gap);
    if (last?.name === run.name && isInside) fields[fields.length - 1] = { ...last, end: run.end };
    else fields.push(run);
  }
  return fields;
}

/** The month in a range of the text, with its expansion if it is abbreviated. */
function monthIn({ printed, lexicon, entry }: Alignment, { start, end }: Range): FieldMatch | undefined {
  const date = valueOf(entry, 'date', 'date');
  const phrases = lexicon.phrases(MONTHS[(date?.start.month ?? 0) - 1] ?? '');
  for (const { 0: word, index } of printed.text.slice(start, end).matchAll(/\p{L}{3,}\.?/gu)) {
    const phrase = phrases.find(({ long, short }) => fold(long).startsWith(fold(word)) || fold(short) === fold(word));
    if (!date || !phrase) continue;
    const isShort = fold(phrase.long) !== fold(word);
    const range = { start: start + index, end: start + index + (isShort ? word : word.replace('.', '')).length };
    const expansions = isShort ? [{ ...range, expansion: phrase.long, lang: phrase.lang }] : [];
    return { ...range, name: 'month', value: date, expansions };
  }
  return undefined;
}

/** A package's macros may put a month or an edition into words, as `\APACmonth{4}` does, and those have no origin. */
function addWorded(alignment: Alignment): void {
  const { entry, fields } = alignment;
  const edition = entry.fields.get('edition');
  const found = [
    alignment.get('month') ? undefined : alignment.gaps.map((gap) => monthIn(alignment, gap)).find(Boolean),
    edition && !alignment.get('edition') ? alignNumber(alignment, 'edition', edition) : undefined,
  ];
  for (const match of found) if (match && alignment.isFree(match)) fields.push(match);
}

/** Lets names take in the "et al." after them, and says whether any has. */
function addOthers({ fields, printed }: Alignment): boolean {
  let hasAdded = false;
  fields.forEach((field, index) => {
    const others = isNames(field.name) && OTHERS.exec(printed.text.slice(field.end, field.end + LONGEST_GAP.names));
    if (!others) return;
    fields[index] = { ...field, end: field.end + others[0].length };
    hasAdded = true;
  });
  return hasAdded;
}

/** The abbreviations among the style's words. "(eds.)" is beside the names only once they have their "et al." */
function styleExpansions(alignment: Alignment): ReturnType<typeof looseExpansions> {
  const first = looseExpansions(alignment);
  if (!addOthers(alignment)) return first;
  const { sure, unsure } = looseExpansions(alignment);
  return { sure: [...first.sure.filter((found) => !alignment.isFree(found)), ...sure], unsure };
}

/** Words that are surely abbreviations, since no sentence ends with their period, and that the list's language lacks. */
function foreignAbbreviations({ gaps, printed, lexicon }: Alignment): string[] {
  const words = gaps.flatMap(
    ({ start, end }) => printed.text.slice(start, end).match(/\p{L}+\.(?=[\u00a0),:])/gu) ?? [],
  );
  return words.filter((word) => !lexicon.knows(word));
}

/** The letter of "2004a" is a field of its own. */
function withYearLetters(matches: readonly Named[], text: string): Named[] {
  const fields = matches.toSorted((a, b) => a.start - b.start);
  return fields.flatMap(({ name, start, end }, index): Named[] => {
    const gap = text.slice(end, fields[index + 1]?.start);
    const hasLetter = /^(?:year|date)$/.test(name) && /\d/.test(text.charAt(end - 1)) && /^[a-z](?!\p{L})/u.test(gap);
    return [{ name, start, end }, ...(hasLetter ? [{ name: 'extradate', start: end, end: end + 1 }] : [])];
  });
}

/** "PhD thesis" at the start of a sentence is "Doctoral thesis" in full. */
function withCapital(found: Expansion, text: string): Expansion {
  const { start, expansion } = found;
  const startsSentence = /^[.?!]\s\p{Lu}/u.test(text.slice(Math.max(0, start - 2), start + 1));
  return startsSentence ? { ...found, expansion: expansion.charAt(0).toUpperCase() + expansion.slice(1) } : found;
}

export function markUp(pieces: readonly Piece[], entry: Entry, lexicon: Lexicon, list: ListContext): Markup {
  const text = pieces.map(textOfPiece).join('');
  const runs = runsIn(pieces);
  const alignment = new Alignment(entry, new PrintedText(text), { start: 0, end: text.length }, lexicon);
  const { fields } = alignment;
  for (const field of joined(runs, text)) {
    const value = entry.fields.get(field.name) ?? textValue(text.slice(field.start, field.end));
    const expansions = /^(?:month|date)$/.test(field.name) ? monthIn(alignment, field)?.expansions : undefined;
    fields.push({ ...field, value, expansions });
  }
  const isTraced = entry.formatted?.isTraced === true;
  if (isTraced) addWorded(alignment);
  else if (entry.fields.size > 0 && !entry.formatted?.isParsed) align(alignment, false);

  const { sure, unsure } = styleExpansions(alignment);
  // `printItem` gives a journal its full name where that is known without matching.
  const isExpandedLater = ({ name, start, end }: Named): boolean =>
    JOURNAL_FIELDS.has(name) && fullJournalName(entry, name, text.slice(start, end), list.journals) !== undefined;
  const inFields = fields.flatMap((field) => (field.expansions && !isExpandedLater(field) ? field.expansions : []));
  const warn = (word: string, reason: string): void => {
    if (isTraced) list.report.warnOnce(entry, `the style's "${word}" has no expansion, since ${reason}`);
  };
  for (const { start, end } of unsure) warn(text.slice(start, end), 'its meaning is not certain');
  for (const word of foreignAbbreviations(alignment))
    warn(word, `it is not known in the language ${list.strings.locale.tag}`);
  return {
    fields: withYearLetters(fields, text),
    names: runs.filter(({ name }) => isNames(name)),
    expansions: [...inFields, ...(list.spellsOut ? sure.map((found) => withCapital(found, text)) : sure)],
  };
}
