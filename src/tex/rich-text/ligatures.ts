const LIGATURES: Record<string, string> = {
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '`': '‘',
  "'": '’',
  '!`': '¡',
  '?`': '¿',
  '<<': '«',
  '>>': '»',
  ',,': '„',
  '"`': '„',
  '~': '\u00a0',
};

const LIGATURE = /---?|``?|''?|[!?]`|<<|>>|(?<=^|\s),,(?=\S)|"[`']?|~/g;
const MAY_HOLD_LIGATURE = /--|[`'"~<>]|,,/;

/** Control codes, and halves of characters, which nothing can print. */
const UNPRINTABLE = /[^\P{Cc}\s]|[\p{Cs}\ufeff\ufffe\uffff]/gu;
const UNUSUAL = /[^ -~]| {2}/;

/** Reduces white space to single spaces, and composes accents. */
export function cleanText(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text
    .replace(UNPRINTABLE, '')
    .replace(/[ \t\n\r\f\v\u2028\u2029]+/g, ' ')
    .normalize('NFC');
}

/** Applies TeX's conventions for dashes, quotation marks and ties. `before` is the character before the text. */
export function applyLigatures(text: string, before: string): string {
  if (!MAY_HOLD_LIGATURE.test(text)) return text;
  return text.replace(LIGATURE, (match, offset: number) => {
    const known = LIGATURES[match];
    if (known) return known;
    // TeX makes every typewriter quote a closing one, which no author intends.
    const opens = /^[\s([{—–/]?$/.test(text[offset - 1] ?? before);
    if (match === '"') return opens ? '“' : '”';
    if (opens) return '“‘';
    return text.includes('"`') ? '“' : '”’';
  });
}
