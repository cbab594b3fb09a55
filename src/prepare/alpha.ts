import { textOf, valueOf, type Entry } from '../model/bib/entry.js';
import { usesPrefix, visibleCount, type Name } from '../model/bib/name.js';
import type { BiblatexOptions } from '../model/bib/options.js';
import { plainText, type RichText } from '../model/text/rich-text.js';

function letters(text: RichText | undefined): string {
  return plainText(text)
    .replace(/[\p{Pc}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\p{S}\p{C}]/gu, '')
    .trim();
}

function start(text: string, length: number): string {
  return (text.match(/\P{M}\p{M}*/gu) ?? []).slice(0, length).join('');
}

function nameCode(name: Name, length: number, options: BiblatexOptions): string {
  const particles = usesPrefix(name, options) ? letters(name.prefix).split(/[\s\p{Pd}]+/u) : [];
  return particles.map((particle) => start(particle, 1)).join('') + start(letters(name.family), length);
}

function namesCode(entry: Entry, source: string, options: BiblatexOptions): string {
  const list = valueOf(entry, source, 'names');
  if (!list) return '';
  const shown = list.names.slice(0, visibleCount(list, options.maxalphanames, options.minalphanames));
  const code = shown.map((name) => nameCode(name, shown.length === 1 ? 3 : 1, options)).join('');
  return shown.length < list.names.length || list.more ? `${code}+` : code;
}

/** The code of alphabetic styles: Knu86 for one author, GMS94 for up to three, Her+06 for more. */
export function alphaLabel(entry: Entry, nameSource: string | undefined, options: BiblatexOptions): string {
  const start = valueOf(entry, 'date', 'date')?.start;
  const year = start?.year === undefined ? letters(start?.yearText) : String(Math.abs(start.year));
  return (
    textOf(entry, 'shorthand') ||
    (textOf(entry, 'label') || namesCode(entry, nameSource ?? '', options)) + year.slice(-2)
  );
}
