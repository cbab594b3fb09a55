// The marks that belong to a field's value, beside its words: those of "Why?", "C++", "Ash, B." and "Reeds (a study)".
import type { Range } from '../../text/printed-text.js';
import type { ParsedFieldName } from './parsed.js';

const PAIRS = ['()', '[]', '“”', '‘’', '„“', '«»', '《》', '（）', '「」'];
const NAMES: readonly ParsedFieldName[] = ['author', 'editor', 'translator'];
const TITLES: readonly ParsedFieldName[] = ['title', 'booktitle', 'journaltitle', 'series'];

/** Whether the value ends with a shortened word, whose full stop is its own. */
function endsShortened(name: ParsedFieldName, value: string): boolean {
  const end = value.slice(-8);
  // In "Ash BC." the initials have no stops, so that one ends the field.
  if (NAMES.includes(name)) return /(?:[.,] ?-?|\.\p{Ll}* )\p{Lu}$|\b(?:al|Jr|Sr|Inc)$/u.test(end);
  if (name === 'journaltitle') return /\p{L}\. ?\p{Lu}\p{Ll}{1,8}$/u.test(value.slice(-14));
  return /\b(?:Inc|Ltd|Co|Corp)$|\.\p{Lu}$/u.test(end);
}

/** `words` reaches from the field's first token to its last, and `room` from the token before those to the one after. */
export function valueRange(text: string, name: ParsedFieldName, words: Range, room: Range): Range {
  let { start, end } = words;
  const value = text.slice(start, end);
  const take = (pattern: RegExp): void => {
    end += pattern.exec(text.slice(end, room.end))?.[0].length ?? 0;
  };
  if (TITLES.includes(name)) take(/^(?:[+#%*®™]+| ?[?!？！]+)/);
  if (text.charAt(end) === '.' && endsShortened(name, value)) take(/^\./);
  // Another mark ends the field in "Fen Stud., 12".
  else if (/\p{Lu}\p{Ll}{0,8}$/u.test(value.slice(-9)) && name !== 'title') take(/^\.(?=[,;:])/);
  if (name === 'edition') take(/^[ªº]/);
  for (const [opener = '', closer = ''] of PAIRS) {
    // An apostrophe closes nothing.
    const isUnopened =
      closer !== '’' && value.includes(closer) && !value.slice(0, value.indexOf(closer)).includes(opener);
    const opening = isUnopened ? text.slice(room.start, start).lastIndexOf(opener) : -1;
    if (opening >= 0) start = room.start + opening;
    const isUnclosed = value.lastIndexOf(opener) > value.lastIndexOf(closer);
    if (isUnclosed) end += text.slice(end, room.end).indexOf(closer) + 1;
  }
  if (value.includes('"') && value.split('"').length % 2 === 0) {
    if (/ "[^ "][^"]*$/.test(value)) take(/^[.,]?"/);
    else if (start > room.start && text.charAt(start - 1) === '"') start--;
  }
  if (TITLES.includes(name) && start > room.start && /[¿¡#]/.test(text.charAt(start - 1))) start--;
  return { start, end };
}
