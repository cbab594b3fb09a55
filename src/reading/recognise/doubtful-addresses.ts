// A printed address may be only a part of the true one. It would lead astray, so it gets no link.
import type { Range } from '../text/printed-text.js';

const GLANCE = 120;

/** "example.org/newts/20…" was shortened by the search engine that it was copied from. */
const isShortened = (address: string, after: string): boolean =>
  /…|\.{3}/.test(address) || /^(?: ?…|\.{3})(?! ?\p{L})/u.test(after);

/** In "example.org/sala . manders/wales.html", a stray mark at the start of a line has ended the address early. */
function goesOn(after: string): boolean {
  const [, rest = ''] = /^\S? (?:[^\s\d]{1,2} )?([a-z\d][^\s:]*)(?!\S)/.exec(after) ?? [];
  const isNewAddress = /^(?:10\.\d{4}|(?:[a-z\d-]+\.)+[a-z]{2,}\/)/.test(rest);
  return !isNewAddress && /[a-z]\/\w+[-_#?.]\w|\w\.(?:html?|pdf|php|aspx?)\b|[?&]\w+=|[a-z]_\w|%[\dA-F]{2}/.test(rest);
}

/** In ", news. example.org/newts", a line may have ended inside the name of the host. */
const startsEarlier = (before: string, address: string): boolean =>
  /[,;:] [a-z\d-]+\. $/.test(before) && !/^(?:https?|ftp|www|doi|dx|10\.)/i.test(address);

/** The ">" of "<example.org/newts/" is in the next paragraph, if the tags have cut the address in two. */
const isLeftOpen = (before: string, after: string): boolean => /< ?$/.test(before) && after.trim() === '';

export function isDoubtful(text: string, { start, end }: Range): boolean {
  const address = text.slice(start, end);
  const after = text.slice(end, end + GLANCE);
  const before = text.slice(Math.max(0, start - GLANCE), start);
  return isShortened(address, after) || goesOn(after) || startsEarlier(before, address) || isLeftOpen(before, after);
}
