// Encodings from before Unicode, and how to tell them apart.
import { fromBinary } from '../support/bytes.js';
import { lazyPackage } from '../support/platform.js';

const iconv = lazyPackage('iconv-lite');
const chardet = lazyPackage('chardet');

/** How much of a file is looked at to tell what it is. */
export const SAMPLE_SIZE = 64 * 1024;

export function isEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

/** Real files that claim ISO 8859-1 use the quotation marks and dashes that Windows added to it. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return iconv().decode(bytes, /^(iso-?8859[-_]1|latin-?1|(us-)?ascii)$/i.test(encoding) ? 'windows-1252' : encoding);
}

/** In Windows-1252, a word of a Western language: capitals, small letters or both in that order, and then punctuation. */
const WESTERN_WORD =
  /^[\x82\x84\x91\x93\xa1\xab\xbb\xbf\xa3\xa7\xa9\x80]?(?:\d*[A-Z\x8a\x8c\x8e\xc0-\xde]*[a-z\x9a\x9c\x9e\xdf-\xff]*)[\x85\x91-\x94\x99\xaa\xab\xae\xb0\xb2\xb3\xba\xbb]?$/;
const WORD_BREAK = /[^\w\x80-\xff]|[\xa0_]|(?<=[\w\xc0-\xff ])[\x92\x96\x97](?=[\w ]|[\xc0-\xff][a-z])/;
const JAPANESE = /^[\0-\x7f\u2010-\u203b\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]*$/;

export function countHigh(text: string): number {
  return text.replace(/[^\x80-\xff]+/g, '').length;
}

function isWestern(word: string): boolean {
  return (
    word.length < 60 && WESTERN_WORD.test(word) && !/[\x80-\xff]{4}/.test(word) && (word.length < 2 || /\w/.test(word))
  );
}

/** Inside a word, these bytes are ł, ą, ś, ř, ě and the like; in Windows-1252 they would be signs. */
function latinCodePage(sample: string): string {
  const central = sample.match(/[a-z][\xb3\xb9\xb1\xb6\xbf\x9d][a-z]/gi)?.length ?? 0;
  if (central * 20 <= countHigh(sample)) return 'windows-1252';
  return /[a-z][\xb1\xb6][a-z]/i.test(sample) ? 'ISO-8859-2' : 'windows-1250';
}

/** Shift_JIS starts its kana and common kanji with bytes that are no letters in other encodings. */
export function isShiftJis(latin1: string): boolean {
  const leads = latin1.match(/[\x81-\x9f]/g)?.length ?? 0;
  return leads * 3 > countHigh(latin1) && JAPANESE.test(decodeAs(fromBinary(latin1), 'Shift_JIS'));
}

/** Guesses from the words that are not ASCII, because BibTeX's own English drowns them out. */
export function guessLegacyEncoding(latin1: string): string {
  const words = latin1.split(/\s+/).filter((word) => /[\x80-\xff]/.test(word));
  const all = words.join(' ');
  const sample =
    all.length > SAMPLE_SIZE ? all.slice(0, Math.max(SAMPLE_SIZE / 2, all.lastIndexOf(' ', SAMPLE_SIZE))) : all;
  const high = countHigh(sample);
  const foreignWords = sample.split(WORD_BREAK).filter((word) => !isWestern(word));
  if (countHigh(foreignWords.join('')) * 4 < high) return latinCodePage(sample);

  const decoded = (name: string): string => decodeAs(fromBinary(sample), name);
  if (isShiftJis(sample)) return 'Shift_JIS';
  const alone = sample.match(/(?<![\x80-\xff])[\x80-\xff](?![\x80-\xff])/g)?.length ?? 0;
  if (alone * 2 > high) return latinCodePage(sample);

  const plausible = /^(GB|Big5|Shift_JIS|EUC|KOI8|windows-125[1356]|ISO-8859-[5-8])/i;
  // Almost any bytes are half-width katakana, which almost no text has.
  const isLikely = (name: string): boolean =>
    plausible.test(name) &&
    !/[\uff61-\uff9f]{2}/.test(decoded(name)) &&
    decoded(name).split('\ufffd').length <= 1 + high / 200;
  const letters = fromBinary(sample.replace(/\b\w+=\{|[{}],?(?= |$)/g, ' '));
  const guesses = chardet().analyse(letters);
  return guesses.find(({ name }) => isLikely(name))?.name ?? 'windows-1252';
}
