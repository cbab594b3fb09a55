import type { RangesValue } from '../../model/bib/entry.js';

/** What databases write where there is no page. */
const NO_PAGE = /^(?:n\.? ?pag\.?|no pag\w*\.?|n\/a|n\.p\.|unpaginated|np|na|null|none|[-+&\s])*$/i;

export function isNoPage(text: string): boolean {
  return text.length < 40 && NO_PAGE.test(text);
}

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
    .replace(/^(?:pp?\.|pages?) ?(?=\d)/i, '')
    .split(/[,;]/)
    .flatMap((range) => {
      const [start = '', written = ''] = splitRange(range).map((piece) => piece.trim());
      if (isNoPage(start)) return isNoPage(written) ? [] : [{ start: [written] }];
      const end = isNoPage(written) ? start : inFull(start, written);
      return [end === start ? { start: [start] } : { start: [start], end: [end] }];
    });
  return ranges.length > 0 ? { kind: 'ranges', ranges } : undefined;
}
