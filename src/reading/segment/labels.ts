// The label before a reference, and whether it is the next of its list.
import { startsWithAccessWord } from './reference-signs.js';
import type { Row } from './row.js';

export interface Label {
  /** As it is printed. A bullet has none. */
  readonly text?: string;
  /** What the labels of one list have in common: "0." for "12.", and "[]" for anything in square brackets. */
  readonly shape: string;
  readonly number?: number;
  /** The offset in the row at which the reference starts. */
  readonly end: number;
}

const BULLET = /^(?:[•◦▪■●○□➢➤►·∙\ue000-\uf8ff]|[*–-](?=\s+[\p{L}[])|o(?=\s+(?:\p{Lu}|http)))\s*/u;
const BRACKETS = /^[[［【][^\]］】]{1,40}[\]］】][.:]?/;
/** "(3)", "/3/", "3.", "3)", "3:", "3-", "Q3" and a bare "3", which may touch the initial after it if it is raised. */
const NUMBER =
  /^(?:[(（/]\d{1,4}[)）/]\.?|\d{1,4}\s?(?:\.[-)]?|[):．、])(?!\d)|\d{1,3}[a-z][.):](?=\s)|\d{1,3}\s?[-–](?=\s*[\p{Lu}“\x22]|\s+\p{L})|\d{1,4}\.(?=\d{1,2}\p{L})|\p{Lu}\d{1,3}[.:)]?(?=\s|$)|\d{1,3}(?=\s|$|\p{Lu}[.\p{Ll}]))/u;
/** A key without brackets, such as "Ash04" or "ABC+2019a". */
const KEY = /^\p{Lu}\p{L}{1,14}\+?\d{1,4}[a-z]?:?(?=\s)/u;
/** What stands in brackets inside a reference, and so may come to the start of a line. */
const REMARK =
  /^\[(?:internet|en l[ií]|em linha|cit\.|citado|vid\.|электрон|[A-Z]{1,2}\/OL\]|[JMCD]\]\.|s\.\s?[ln]\.)/i;

function described(text: string, end: number): Label {
  const digits = /^\D{0,3}(\d{1,4})\D{0,2}$/.exec(text)?.[1];
  if (!BRACKETS.test(text))
    return { text, end, shape: text.replace(/\d+[a-z\s]?/, '0'), number: digits ? Number(digits) : undefined };
  return { text, end, shape: '[]', number: /^.\s?\d+\s?.\W?$/.test(text) ? Number(digits) : undefined };
}

/** What would be the row's label if it started a reference. */
export function labelOf({ text, label: automatic }: Pick<Row, 'text' | 'label'>): Label | undefined {
  if (automatic && /[\p{L}\p{N}]/u.test(automatic)) {
    const isCounted = BRACKETS.test(automatic) || /^\W?\d+\W*$/.test(automatic);
    return isCounted ? described(automatic, 0) : { text: automatic, shape: 'key', end: 0 };
  }
  const bullet = BULLET.exec(text)?.[0].length ?? 0;
  const rest = text.slice(bullet);
  const isRemark = REMARK.test(rest) || (startsWithAccessWord(rest) && !/^\[\p{L}+\s?\d{1,4}[a-z]?\]/u.test(rest));
  const label = isRemark ? undefined : (BRACKETS.exec(rest) ?? NUMBER.exec(rest))?.[0];
  if (label) return described(label, text.length - rest.slice(label.length).trimStart().length);
  const key = KEY.exec(rest)?.[0];
  if (key) return { text: key, shape: 'key', end: text.length - rest.slice(key.length).trimStart().length };
  return bullet > 0 || automatic ? { shape: 'bullet', end: bullet } : undefined;
}

/** Whether a list may start with the label. "2019." is a year, and "3 Reefs" a title, unless a sequence says otherwise. */
export function mayBeFirst({ shape, number }: Label): boolean {
  return number === undefined || shape === '[]' || number <= (shape === '0' ? 1 : 999);
}
