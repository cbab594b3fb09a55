// The rows of one reference as one line, with what their ends have cut made whole again.
import type { Range } from '../text/printed-text.js';
import { startsWithAccessWord } from './reference-signs.js';
import { clipped, type Row } from './row.js';
import { halvesOf, type Vocabulary } from './vocabulary.js';

/** A word is looked at for no longer than this, so that a reference of very many rows takes no more time for each. */
const LONGEST_WORD = 600;
const ADDRESS =
  /https?:|:\/\/|www\.|\b10\.\d{4,}(?:\/|$)|^doi:\s?10\.$|^\W?(?:[a-z\d-]{2,40}\.){1,4}(?:com|org|net|edu|gov|int|info|[a-z]{2})\/\w/i;

/** Whether `next` starts with the rest of the address that the row before has ended in. */
function continuesAddress(address: string, next: string): boolean {
  const [word = '', following] = next.slice(0, LONGEST_WORD).split(/\s+/, 2);
  if (/(?::|\/\/|www\.)$/.test(address)) return true;
  const isRemark = startsWithAccessWord(next) && !/^[\w.]+[/_-]\w/.test(word);
  if (/[,;>\]]$/.test(address) || /^(?:https?:|[[<–—]|\((?!\d+\)\S))/.test(word)) return address.endsWith('=');
  if (/[-_=?&#%~+]$/.test(address)) return true;
  const isComplete = /\.(?:com|org|net|html?|pdf)$/.test(address) && /^[A-Z\d]/.test(word);
  if (isRemark || isComplete || word.startsWith('www.')) return false;
  const core = word.replace(/[.,;:)]{1,3}$/, '');
  if (/^\d{1,2}[./]\d{1,2}[./]\d{4}$/.test(core)) return false;
  if (/^[/._?&=#%~-].|[/_=%#&]|\w[.-]\w.*\d|\d.*[.-]\w|\p{L}\d|\d\p{L}|\.[a-z]{2,4}$|-.*-|.-$/u.test(core)) return true;
  if (/^(?:19|20)\d\d$/.test(core)) return address.endsWith('/') && /^\S*\b10\.\d{4,}\//.test(address);
  const standsAlone =
    following === undefined || core !== word || /^[[(]/.test(following) || startsWithAccessWord(following);
  return (
    standsAlone &&
    (/^[a-z\d]/.test(core) ||
      (/^[A-Z]/.test(core) && !/[.)]$/.test(address) && (address.endsWith('/') || !/^[A-Z][a-z]+$/.test(core))))
  );
}

/** What stands between two rows: a space, nothing, or nothing in place of the hyphen. */
function jointOf(before: string, next: string, vocabulary: () => Vocabulary): 'space' | 'none' | 'unhyphenate' {
  const word = before.slice(before.lastIndexOf(' ') + 1);
  if (word.endsWith('\u00ad')) return 'unhyphenate';
  const isAddress =
    ADDRESS.test(word) || /doi:? 10\.$/i.test(before) || (/^https?$/.test(word) && next.startsWith(':'));
  const halves = halvesOf(word, next);
  if (halves && vocabulary().isSoftBreak(...halves)) return 'unhyphenate';
  if (isAddress && !continuesAddress(word, next)) return 'space';
  if (isAddress) return halves && vocabulary().isOneWord(...halves) ? 'unhyphenate' : 'none';
  if (halves) {
    // "Haupt- und Nebensatz" leaves the first word open.
    if (/^(?:und|oder|and|or|bzw\.|och|og)\s/.test(next) && !/-.*-/.test(word) && !vocabulary().knows(halves.join('')))
      return 'space';
    return vocabulary().keepsHyphen(...halves) ? 'none' : 'unhyphenate';
  }
  // Czech, Polish and Portuguese repeat a true hyphen on the next line.
  if (/\p{L}-$/u.test(word) && /^-\p{L}/u.test(next)) return 'unhyphenate';
  if (/[\p{L}\d.][-‐–—/]$/u.test(word) || (/\d$/.test(word) && /^[-–]\d/.test(next))) return 'none';
  const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3000-\u303fー\uff00-\uff60]/u;
  const [last, first] = [word.slice(-1), next.charAt(0)];
  return (unspaced.test(last) && unspaced.test(first)) || /[，。、：；]/.test(last) ? 'none' : 'space';
}

/** `from` is the offset in the first row at which the text starts. The vocabulary is asked for only if a hyphen ends a row. */
export function joinRows(
  rows: readonly Pick<Row, 'text' | 'italics'>[],
  from: number,
  vocabulary: () => Vocabulary,
): { text: string; italics: Range[] } {
  const pieces: string[] = [];
  const italics: Range[] = [];
  let length = 0;
  let tail = '';
  for (const [index, row] of rows.entries()) {
    const start = index === 0 ? from : 0;
    const text = row.text.slice(start);
    if (!text) continue;
    const joint = length === 0 ? 'none' : jointOf(tail, text, vocabulary);
    if (joint === 'unhyphenate') {
      pieces.push((pieces.pop() ?? '').slice(0, -1));
      tail = tail.slice(0, -1);
      length--;
      const last = italics.at(-1);
      if (last && last.end > length) italics.splice(-1, 1, ...(last.start < length ? [{ ...last, end: length }] : []));
    }
    const space = joint === 'space' ? ' ' : '';
    const offset = length + space.length;
    for (const range of clipped(row.italics, start, row.text.length)) {
      const goesOn = range.start === 0 && italics.at(-1)?.end === length;
      italics.push({
        start: (goesOn ? italics.pop()?.start : undefined) ?? offset + range.start,
        end: offset + range.end,
      });
    }
    pieces.push(space + text);
    length = offset + text.length;
    tail = (tail + space + text).slice(-LONGEST_WORD);
  }
  return { text: pieces.join(''), italics };
}
