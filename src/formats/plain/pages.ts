import type { RangesValue } from '../../model/bib/entry.js';

/** What databases write where there is no page. */
const NO_PAGE = /^(?:n\.? ?pag\.?|no pag\w*\.?|n\/a|n\.p\.|unpaginated|np|na|no|null|none|[-+&?\s])*$/i;

export function isNoPage(text: string): boolean {
  return text.length < 40 && NO_PAGE.test(text);
}

/** The length of a whole work, as in "146p" and "xi + 320 pp.". A number without a unit counts only `inBook`. */
export function pageCountIn(text: string, inBook: boolean): string | undefined {
  // Mendeley makes a range of it: "320 pp.-320 pp.".
  const [, count, unit] = /^((?:[ivxlc]+ ?[,+] ?)?\d+) ?(?:(pp?\.?|pages|S\.)(?:-\1 ?\2)?)?$/i.exec(text) ?? [];
  // A capital P belongs to the number of a page in a supplement: "51P".
  return inBook || (unit && unit !== 'P') ? count : undefined;
}

/** The word before the pages, for which a style has its own. A capital alone belongs to the page: "P12", "S5". */
const LABEL =
  /^(?:(?:[Pp](?:[PpGg]s?|ages?)?|Seiten?)(?:[.:] ?| )(?=[A-Za-z]{0,2}\d|[ivxlcIVXLC]+\b)|(?:p|[Pp](?:p|ages?)|S\. ?)(?=\d))/;

/** MEDLINE and others leave out the digits that the last page shares with the first. */
function inFull(start: string, end: string): string {
  const [, prefix = '', first = ''] = /^([a-z]*)(\d+)$/i.exec(start) ?? [];
  if (!first || !/^\d+$/.test(end) || end.length > first.length) return end;
  const last = first.slice(0, first.length - end.length) + end;
  return Number(last) >= Number(first) ? prefix + last : end;
}

function splitRange(range: string): string[] {
  const atDash = range.split(/-{2,}|[–—−‒]/);
  const pieces = atDash.length > 1 ? atDash : range.split(/[-‐‑]/);
  // In "A-1-A-4", the middle hyphen is the dash.
  const half = pieces.length / 2;
  return Number.isInteger(half) ? [pieces.slice(0, half).join('-'), pieces.slice(half).join('-')] : [range];
}

export function parsePages(source: string): RangesValue | undefined {
  const ranges = source
    .replace(LABEL, '')
    .replace(/(?<=\d) pp?\.?$/, '')
    .split(/[,;]/)
    .flatMap((range) => {
      const [start = '', written = ''] = splitRange(range).map((piece) => piece.trim());
      if (isNoPage(start)) return isNoPage(written) ? [] : [{ start: [written] }];
      const end = isNoPage(written) ? start : inFull(start, written);
      return [end === start ? { start: [start] } : { start: [start], end: [end] }];
    });
  return ranges.length > 0 ? { kind: 'ranges', ranges } : undefined;
}
