// The rows in or after a list that are no part of a reference: headings, and what interrupts the list.
import { kindOfHeading, withoutNumber, type HeadingKind } from './heading-words.js';
import { labelOf } from './labels.js';
import { pitchOf } from './layout.js';
import { hasAddress, isDated, mayEndReference, oddsOfStart, startsWithName } from './reference-signs.js';
import { quantile, type Row } from './row.js';

/** How the references under a heading are set, to judge by their first rows. */
export interface Setting {
  readonly size: number;
  readonly pitch: number;
  /** The first line of a reference may be bold, or be tagged as a heading, so that this marks no heading. */
  readonly hasMarkedStarts: boolean;
}

const SAMPLE = 16;
const LONGEST_HEADING = 90;
const MOST_WORDS = 6;

export const isMarked = ({ isBold, role }: Row): boolean => isBold === true || role === 'heading';

export function settingAt(rows: readonly Row[], from: number): Setting {
  const sample = rows.slice(from, from + SAMPLE);
  // A short list may be followed by other matter, so the rows that show signs of a reference come first.
  const dated = sample.filter(({ text }) => isDated(text) || startsWithName(text)).slice(0, 5);
  const size =
    quantile(
      (dated.length > 0 ? dated : sample).map((row) => row.size),
      0.5,
    ) ?? 0;
  return {
    size,
    pitch: pitchOf(sample.slice(1)),
    hasMarkedStarts: sample.filter(isMarked).length > SAMPLE / 5,
  };
}

/** The kind of heading that the row's words make it, unless they only happen to fill a line, as "references." may. */
export function namedKind({ text, role, isBold }: Row): HeadingKind | undefined {
  if (role === 'contents') return undefined;
  const kind = kindOfHeading(text);
  if (!kind || role === 'heading' || isBold) return kind;
  const isSentence =
    /^\p{Ll}|[,;\])”"]$|^[[(]/u.test(text) || (text.endsWith('.') && /\p{Ll}/u.test(text) && kind !== 'list');
  return isSentence ? undefined : kind;
}

const standsApart = ({ drop }: Row, { pitch, size }: Setting): boolean =>
  drop === undefined || drop > pitch + size * 0.3;

/** Whether the row is a heading among references that are set so. */
export function isHeading(rows: readonly Row[], index: number, setting: Setting): boolean {
  const [before, row, next] = [rows[index - 1], rows[index], rows[index + 1]];
  if (!row || row.text.length > LONGEST_HEADING || hasAddress(row.text) || labelOf(row)?.shape === '[]') return false;
  if (!/\p{L}/u.test(row.text) || row.text.length < 2) return false;
  if (row.size > setting.size * 1.14 && !/[.,;]$/.test(row.text)) return true;
  const words = withoutNumber(row.text);

  const isApart = standsApart(row, setting);
  if (namedKind(row)) {
    if (isMarked(row)) return true;
    const followsEnd = !before || mayEndReference(before.text);
    if (row.isTyped ? followsEnd && !isDated(words) && !/[.,]./.test(words) : isApart && !isDated(words))
      return !words.endsWith('.');
  }
  if (isDated(words) || /[,;]$/.test(words) || startsWithName(words)) return false;
  const goesOn = next?.block !== undefined && next.block === row.block && !isMarked(next);
  if (isMarked(row) && !setting.hasMarkedStarts && !goesOn && !/[.:]\s\S+\s/.test(words))
    return isApart || row.isTyped === true;
  // Nothing marks a typed subheading but that it is a few words on their own, with a reference after them.
  const isFewWords = /^\p{Lu}[^.,;:\d]*$/u.test(words) && words.split(/\s+/).length <= MOST_WORDS;
  const isAlone = next && (labelOf(next) ?? oddsOfStart('.', next.text) > 1) && next.left <= row.left + row.size * 0.4;
  return isFewWords && isApart && row.drop !== undefined && !labelOf(row) && Boolean(isAlone);
}

/** What journals print after the list with no heading: dates, addresses, a licence, and the authors' lives. */
export function startsBackMatter({ text }: Row): boolean {
  const start = text.slice(0, 100);
  return (
    /^(?:\(?(?:Manuscript r|R)eceived:? (?:\d|\p{Lu}\p{Ll}+\.? \d|for pub)|(?:Disclaimer|Publisher['’]s [Nn]ote|Open Access This|How to cite|Cite this|Correspond(?:ence|ing author)(?::| to)|(?:Current )?Author (?:Addresses|[Cc]ontributions:)|Acknowledge?ments?[.:]|E-?mail address:))/u.test(
      start,
    ) ||
    /^(?:\p{Lu}[\p{L}.'’-]* ){2,4}(?:\([^)]*\) )?(?:received (?:the|his|her|a) |was born |is (?:currently |an? (?:\S+ ){0,2}(?:[Pp]rofessor|[Ll]ecturer|student|candidate)))/u.test(
      start,
    )
  );
}

function startsCaption({ text }: Row): boolean {
  return /^(?:fig(?:ure|ura)?|tab(?:le|elle|la|ela|leau)?|abb(?:ildung)?|listing|рис(?:унок)?|таблица)\.?\s*[A-Z]?\.?[\dIVX]+(?:\.\d+)?\s*(?:[.:|–—-]|$|\s\p{Lu})/iu.test(
    text.slice(0, 40),
  );
}

/** A footnote or the small print at the foot of a page. An address may be small too, since it is often in another font. */
export function isSmallPrint({ role, size, text }: Row, setting: Setting): boolean {
  return (
    size < setting.size * (role === 'note' ? 0.95 : 0.86) && (role === 'note' || /\s.*\s.*\s/.test(text.slice(0, 200)))
  );
}

/** Whether each row belongs to a footnote, or to a caption or the table under it. Such matter is set apart from the list. */
export function asidesIn(rows: readonly Row[], setting: Setting): boolean[] {
  let aside: 'caption' | 'small' | undefined;
  return rows.map((row, index) => {
    const isApart = standsApart(row, setting);
    const isSmall = row.size < setting.size * 0.95;
    const isOfList =
      !isSmall && row.role !== 'cell' && (isDated(row.text) || startsWithName(row.text) || row.drop === undefined);
    if (aside === 'small' ? !isSmall : (isApart || row.isTyped) && isOfList) aside = undefined;
    if (index > 0 && (isApart || row.isTyped) && startsCaption(row)) aside = 'caption';
    else if (index > 0 && isApart && isSmallPrint(row, setting)) aside ??= 'small';
    // A letter on its own heads the names that start with it.
    return aside !== undefined || (isApart && /^\p{Lu}$/u.test(row.text));
  });
}
