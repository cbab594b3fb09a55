// What shows that a text is a reference, or a heading above some, when no entry is at hand to compare it with. These signs
// decide only what is counted and reported. Nothing is tagged because of them.

const QUALIFIER = String.raw`\d*|[a-z]|[ivx]+|selected|further|primary|secondary|cited|listof|listedes|listade|daftar|seznam(?:pouzite)?`;
const NAMES = [
  'references?(?:list|cited|andnotes|bibliographiques)?|referenc(?:ia|e)s?(?:bibliograficas)?|referen[sz]er|referenzen|referenties',
  'bibliogra[a-z]+|riferimenti[a-z]*|works?cited|workscited|citedworks|sources|publications|reading',
  'litt?erat(?:ur[aey]?|uur)(?:cited|list[ae]?|lijst|verzeichnis|angaben|nachweise?|undquellen(?:verzeichnis)?)?',
  'quellen(?:verzeichnis|angaben|nachweise?|undliteratur(?:verzeichnis)?)?|kallor|kilder|lahteet|bronnen|pustaka|kaynakca|irodalomjegyzek',
  'литература|список(?:использованнои)?литературы|список(?:использованных)?источников|βιβλιογραφια|ביבליוגרפיה|المراجع|参考文献|參考文獻',
  '참고문헌'.normalize('NFKD'),
].join('|');
const LONGEST_HEADING = 60;
const LONGEST_REFERENCE = 1000;
/** Marks of punctuation for each word. Prose has a seventh or so, and a reference about a half. */
const LEAST_MARKS = 0.25;

let heading: RegExp | undefined;

/** "7 References" announces references, and "Literature Review" does not. */
export function announcesReferences(text: string): boolean {
  if (text.length >= LONGEST_HEADING) return false;
  const letters = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return (heading ??= new RegExp(`^(?:${QUALIFIER})(?:${NAMES})$`)).test(letters);
}

const hasAddress = (text: string): boolean => /https?:|www\.|\b10\.\d{4,}\//i.test(text);
const hasYear = (text: string): boolean => /(?<!\d)(?:1[5-9]|20)\d\d(?!\d)/.test(text);

/** Nearly every reference has a year or an address, which the cells of a table and the lines of a program lack. */
export const isDated = (text: string): boolean => hasYear(text) || hasAddress(text);

function isPunctuatedAsReference(text: string): boolean {
  const marks = text.match(/[.,:;(](?!\d)|[。，：]/g)?.length ?? 0;
  const words = text.match(/[\p{L}\d]+/gu)?.length ?? 0;
  const hasParts = hasYear(text) || /[.:)]\s+\S/.test(text);
  return (
    text.length < LONGEST_REFERENCE && (hasAddress(text) || (words > 2 && hasParts && marks >= words * LEAST_MARKS))
  );
}

/** Under a heading that announces references, a label or the punctuation tells "Reef Trust. Atlas of reefs." from a sentence. */
export function mayBeReference(text: string): boolean {
  return /^\s*\[[^\]]{1,20}\]\s*\S/.test(text) || isPunctuatedAsReference(text);
}

/** A reference that shows itself without a heading has a year or an address, and starts as "[3]", "Ash, B.", "Ash BE," or "B. Ash" do. */
export function isLikelyReference(text: string): boolean {
  const start =
    /^\s*(?:\[[^\]]{1,20}\]|(?:\d+\.?\s*)?(?:(?:\p{Ll}{2,3}\s+){0,2}\p{Lu}[\p{L}'’-]+(?:,\s*\p{Lu}|\s+\p{Lu}{1,3}[.,])|\p{Lu}\.[\s-]*\p{Lu}))/u;
  return start.test(text) && isDated(text) && isPunctuatedAsReference(text);
}
