// A note with its quotations and addresses blanked out. A semicolon, a verb or a year inside those says nothing about the note.
import { identifiersIn } from '../parser/identifiers.js';

/** These stand for each character of a quotation, with its marks, and of an address. */
export const QUOTED = '▒';
export const ADDRESS = '▓';

const LONGEST_QUOTATION = 400;
const CLOSERS: Readonly<Record<string, string | undefined>> = {
  '“': '”"',
  '‘': "’'",
  '„': '“”"',
  '‚': '‘’',
  '«': '»',
  // Word 2007 gives these as the text of “ and ”.
  '―': '‖',
  '»': '«',
  '"': '"”',
  "'": "'’",
};
const OPENER = /(?<![^\s([])(?:[“‘„‚«]|[»"'―](?!\s))/g;

/** An apostrophe may end a word, as in ‘Workers’ Rights’, so a mark with punctuation beside it is preferred. */
function endOfQuotation(text: string, start: number): number | undefined {
  const opener = text.charAt(start);
  const rest = text.slice(start, start + LONGEST_QUOTATION);
  let first: number | undefined;
  let depth = 1;
  for (let at = 2; at < rest.length; at++) {
    if (rest.startsWith(` ${opener}`, at - 1) && rest.charAt(at + 1) !== ' ') {
      if (first !== undefined) break;
      depth++;
      continue;
    }
    if (!CLOSERS[opener]?.includes(rest.charAt(at)) || /[\p{L}\d]/u.test(rest.charAt(at + 1))) continue;
    const mayBeApostrophe = /^s['’] (?!in\b)\p{L}/u.test(rest.slice(at - 1, at + 5));
    if (mayBeApostrophe && depth === 1) first ??= start + at + 1;
    else if (--depth === 0) return start + at + 1;
  }
  return first;
}

/** The outline is as long as the text. A mark that is printed inside the closing one, as in “Reeds,” is moved outside it. */
export function outlineOf(note: string): string {
  const characters = note.replace(/[\s▒▓]/g, ' ').split('');
  const text = characters.join('');
  let done = 0;
  for (const { index } of text.matchAll(OPENER)) {
    const end = index < done ? undefined : endOfQuotation(text, index);
    if (end === undefined) continue;
    characters.fill(QUOTED, index, end);
    if (/[.,;]/.test(text.charAt(end - 2))) characters[end - 1] = text.charAt(end - 2);
    done = end;
  }
  for (const { from, end } of identifiersIn(text)) characters.fill(ADDRESS, from, end);
  return characters.join('');
}
