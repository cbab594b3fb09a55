// Parts, joins and rejects the references of the lists as a person has said, before any list is made of them.
import { joinRows } from '../../reading/segment/join-rows.js';
import { labelOf } from '../../reading/segment/labels.js';
import type { Vocabulary } from '../../reading/segment/vocabulary.js';
import { Correspondence } from '../../reading/text/correspondence.js';
import { nodesIn, roleOfNode, type TextNode } from '../../reading/text/passage.js';
import { overlap, PrintedText } from '../../reading/text/printed-text.js';
import { FORMAT_PROPERTY } from '../../tagging/v1/infer.js';
import type { Flow, ReferenceSpan } from '../lists/flow.js';
import { editError } from './check.js';
import type { RetagEdit } from './edit.js';
import { markOf, type FieldMark } from './marks.js';

export interface EditedSpan extends ReferenceSpan {
  readonly id: string;
  readonly marks: readonly FieldMark[];
}

/** In characters. Two halves of a reference may have a page's foot and the next one's head between them, but not a chapter. */
const MOST_BETWEEN = 300;

export const unknownReferenceError = (id: string): Error =>
  editError(`an edit is for the reference ${id}, which is not there`);
export const isOfNote = (id: string): boolean => id.startsWith('n');

/** What lies of some marks from an offset on, up to another, moved by `shift`. */
function marksBetween(marks: readonly FieldMark[], from: number, to: number, shift: number): FieldMark[] {
  return marks
    .map((mark) => ({ ...mark, start: Math.max(mark.start, from) + shift, end: Math.min(mark.end, to) + shift }))
    .filter(({ start, end }) => start < end);
}

function parted(span: EditedSpan, at: number, id: string, flow: Flow): EditedSpan[] {
  const { wording, bodyStart, marks } = span;
  const { text } = wording;
  const rest = text.slice(at).trimStart();
  const label = wording.label ? labelOf({ text: rest }) : undefined;
  const restStart = text.length - rest.length;
  const bodyAt = restStart + (label?.end ?? 0);
  const reading = Correspondence.between(new PrintedText(text), new PrintedText(flow.text.slice(bodyStart, span.end)));
  const [first, second, body] = [
    [0, at],
    [restStart, text.length],
    [bodyAt, text.length],
  ].map(([start = 0, end = 0]) => reading?.rangeOf({ start, end }));
  if (!first || !second || !body)
    throw editError('a reference can be parted only where there are words before and after');
  const start = bodyStart + second.start;
  const page = [...flow.pages].find(([number, range]) => number >= (wording.page ?? 0) && range.end > start)?.[0];
  return [
    {
      ...span,
      end: Math.min(bodyStart + first.end, start),
      wording: { ...wording, text: text.slice(0, at).trimEnd() },
      marks: marksBetween(marks, 0, text.slice(0, at).trimEnd().length, 0),
    },
    {
      ...span,
      id,
      start,
      bodyStart: bodyStart + body.start,
      wording: { ...(label?.text && { label: label.text }), text: text.slice(bodyAt), page },
      marks: marksBetween(marks, bodyAt, Infinity, -bodyAt),
    },
  ];
}

function joined(first: EditedSpan, second: EditedSpan | undefined, vocabulary: () => Vocabulary): EditedSpan {
  if (!second || second.start - first.end > MOST_BETWEEN)
    throw editError('no reference follows this one closely enough to be joined to it');
  const rows = [first.wording.text, second.wording.label ?? '', second.wording.text].map((text) => ({
    text,
    italics: [],
  }));
  const { text } = joinRows(rows, 0, vocabulary);
  const marks = [...first.marks, ...marksBetween(second.marks, 0, Infinity, text.length - second.wording.text.length)];
  return { ...first, end: second.end, wording: { ...first.wording, text }, marks };
}

/** Gives the spans their IDs, and makes the edits that concern them. */
export function editSpans(
  found: readonly ReferenceSpan[],
  edits: readonly RetagEdit[],
  flow: Flow,
  vocabulary: () => Vocabulary,
): EditedSpan[] {
  const spans = found.map((span, index): EditedSpan => ({ ...span, id: `r${index + 1}`, marks: [] }));
  const entries = edits.length > 0 ? nodesIn(flow.root, (node) => roleOfNode(node) === 'BibEntry') : [];
  const checkHasNone = (span: EditedSpan | undefined, some: readonly TextNode[]): void => {
    if (span && some.some((entry) => overlap(entry, span)))
      throw editError('the file has tags for the bounds of this reference already, so only its fields can be changed');
  };
  for (const [number, edit] of edits.entries()) {
    if (edit.kind === 'unlink' || isOfNote(edit.reference)) continue;
    const index = spans.findIndex(({ id }) => id === edit.reference);
    const span = spans[index];
    if (!span) throw unknownReferenceError(edit.reference);
    if (edit.kind === 'field') spans[index] = { ...span, marks: [...span.marks, markOf(span.wording.text, edit)] };
    else if (edit.kind === 'reject') {
      checkHasNone(
        span,
        entries.filter(({ element }) => element?.properties.values?.[FORMAT_PROPERTY]),
      );
      spans.splice(index, 1);
    } else if (edit.kind === 'part') {
      checkHasNone(span, entries);
      spans.splice(index, 1, ...parted(span, edit.at, `${span.id}-${number + 1}`, flow));
    } else {
      for (const half of spans.slice(index, index + 2)) checkHasNone(half, entries);
      spans.splice(index, 2, joined(span, spans[index + 1], vocabulary));
    }
  }
  return spans;
}
