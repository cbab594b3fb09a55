// The label is what a reader looks an entry up by. Where a style names none, it is found in what has been printed.
import type { Entry } from '../model/bib/entry.js';
import { kindOfField } from '../model/bib/data-model.js';
import { printedText, type Inline } from '../model/document/document.js';
import { splitAt } from './pieces.js';

/** More characters than this between the names and a year, and the year is no part of the label. */
const LONGEST_GAP = 30;
const DATE_OF_WORK = /^(?:orig|label|extra)?(?:year|date|month)$/;

/** Whether a field goes on with what the one before has begun: "Title: Subtitle", "KpV (Kant)", "Inventor (Holder)". */
function continues(previous: string, name: string, gap: string): boolean {
  if (name === previous.replace(/title$/, 'subtitle') && name !== previous) return true;
  return gap.trim() === '(' && (name === 'holder' || (previous === 'shorthand' && kindOfField(name) === 'names'));
}

/** Another date, such as that of access, counts only where it stands in for the work's: after no words. */
function isYear(name: string, gap: string): boolean {
  return (
    gap.length < LONGEST_GAP && (DATE_OF_WORK.test(name) || (/(?:year|date)$/.test(name) && !/\p{L}{4}/u.test(gap)))
  );
}

/** The length of the punctuation that closes what stands before some text, with its space. */
function closingLength(text: string): number {
  return /^(?:[^\p{L}\p{N}\s]*\s)?(?:[.,:;)\]”’»]+\s)*[.,:;)\]”]*/u.exec(text)?.[0].length ?? 0;
}

/** The text up to the next field. */
function gapAt(nodes: readonly Inline[], start: number): string {
  const end = nodes.findIndex(({ kind }, index) => index >= start && kind === 'field');
  return printedText(nodes.slice(start, end < 0 ? undefined : end));
}

/** Divides an entry after its first field, what belongs to that, and `withYear`, the year. */
export function findLabel(
  nodes: readonly Inline[],
  entry: Entry,
  withYear: boolean,
): [label: Inline[], rest: Inline[]] {
  let last: string | undefined;
  let end = 0;
  for (const [index, node] of nodes.entries()) {
    if (node.kind !== 'field') continue;
    const gap = gapAt(nodes, end);
    if (last !== undefined && !continues(last, node.name, gap) && !(withYear && isYear(node.name, gap))) break;
    last = node.name;
    end = index + 1;
    if (/^label(?:number|alpha)$/.test(last)) break;
  }
  if (last === undefined) return [[...nodes], []];
  const gap = gapAt(nodes, end);
  // Names other than an author's are followed by their role: "Ash, Bo, ed. " or "Ash, B. (Ed.). ".
  const hasRole = kindOfField(last) === 'names' && (last !== 'author' || entry.fields.has('authortype'));
  const role = hasRole ? /^(?:,\s|\s\()\p{L}.*[.,:)]\s/u.exec(gap)?.[0] : undefined;
  const [closing, rest] = splitAt(nodes.slice(end), role?.length ?? closingLength(gap));
  return [[...nodes.slice(0, end), ...closing], rest];
}

/** A label that a style has named ends after its closing marks, and before an opening bracket. */
export function settleLabel(label: Inline[], body: Inline[]): [label: Inline[], rest: Inline[]] {
  const last = label.at(-1);
  const text = last?.kind === 'text' ? last.text : '';
  if (/\s$/.test(text)) return [label, body];
  if (/\s[([]$/.test(text)) {
    const [start, bracket] = splitAt(label, printedText(label).length - 1);
    return [start, [...bracket, ...body]];
  }
  const [closing, rest] = splitAt(body, closingLength(gapAt(body, 0)));
  return [[...label, ...closing], rest];
}
