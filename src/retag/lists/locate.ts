// Finds in the tags the references that have been found on the pages.
import type { FoundList, FoundReference } from '../../reading/segment/found.js';
import { Correspondence } from '../../reading/text/correspondence.js';
import { fold, PrintedText } from '../../reading/text/printed-text.js';
import type { Flow, ReferenceSpan } from './flow.js';

/** A reference that is not in the tags letter for letter is looked for by so many of its first letters. */
const HEAD = 8;
/** An address may have hundreds of them on its page. */
const MOST_TRIED = 60;
/** How many pages a reference may go on for. */
const MORE_PAGES = 2;
const BULLET = /[•◦▪■●○□➢➤►·∙\ue000-\uf8ff]\s*$/;

/** The text of one page of the flow and of those just after it. */
interface Window {
  readonly page: number | undefined;
  readonly printed: PrintedText;
  /** Its offset in the flow. */
  readonly offset: number;
  /** The index at which the next page starts. */
  readonly limit: number;
  /** The indices at which references start. One that is printed twice must be found twice. */
  readonly taken: Set<number>;
  /** The index after the last reference that was found. */
  next: number;
}

function windowOf(flow: Flow, page: number | undefined): Window {
  const { start = 0, end = 0 } = flow.pages.get(page ?? 0) ?? {};
  const ends = Array.from({ length: MORE_PAGES }, (_, more) => flow.pages.get((page ?? 0) + more + 1)?.end ?? 0);
  const printed = new PrintedText(end > start ? flow.text.slice(start, Math.max(end, ...ends)) : '');
  return { page, printed, offset: start, limit: printed.indexAt(end - start), taken: new Set(), next: 0 };
}

/** Where a text may start on the page: first after the last reference, as it does unless the tags are in another order. */
function startsOf(wanted: string, { printed, limit, taken, next }: Window): number[] {
  const starts: number[] = [];
  for (let at = printed.folded.indexOf(wanted); at >= 0 && at < limit; at = printed.folded.indexOf(wanted, at + 1))
    if (!taken.has(at)) starts.push(at);
  return [...starts.filter((at) => at >= next), ...starts.filter((at) => at < next)].slice(0, MOST_TRIED);
}

/** The offset at which a label starts that is printed just before another offset. A bullet counts as one. */
function startOfLabel(label: string, printed: PrintedText, bodyStart: number): number {
  const letters = fold(label);
  const index = printed.indexAt(bodyStart) - letters.length;
  const isThere = index >= 0 && printed.folded.startsWith(letters, index);
  const found = isThere ? Correspondence.between(new PrintedText(label), printed, index)?.extent : undefined;
  const start = found?.start ?? bodyStart;
  return start - (BULLET.exec(printed.text.slice(Math.max(0, start - 8), start))?.[0].length ?? 0);
}

function spanOf(wording: FoundReference, window: Window): ReferenceSpan | undefined {
  const { printed, offset } = window;
  const wanted = new PrintedText(wording.text);
  if (!wanted.folded) return undefined;
  for (const head of [wanted.folded, wanted.folded.slice(0, HEAD)])
    for (const start of startsOf(head, window)) {
      const body = Correspondence.between(wanted, printed, start)?.extent;
      if (!body) continue;
      window.taken.add(start);
      window.next = printed.indexAt(body.end);
      const labelStart = startOfLabel(wording.label ?? '', printed, body.start);
      return { start: offset + labelStart, bodyStart: offset + body.start, end: offset + body.end, wording };
    }
  return undefined;
}

/** The `missing` references are on the pages, but not in the tags. */
export function locate(
  lists: readonly FoundList[],
  flow: Flow,
): { readonly spans: ReferenceSpan[]; readonly missing: FoundReference[] } {
  const spans: ReferenceSpan[] = [];
  const missing: FoundReference[] = [];
  let window: Window | undefined;
  for (const { heading, references } of lists)
    for (const reference of references) {
      if (!window || window.page !== reference.page) window = windowOf(flow, reference.page);
      const span = spanOf(reference, window);
      if (span) spans.push({ ...span, isAnnounced: heading !== undefined });
      else missing.push(reference);
    }
  return { spans, missing };
}
