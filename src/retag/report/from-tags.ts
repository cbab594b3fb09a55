// A reference as the report shows it. That is read from its finished tags, so it is the same for one that an earlier run has tagged.
import { addressOf } from '../../pdf/edit/annotations.js';
import type { Objects } from '../../pdf/read/objects.js';
import { Correspondence } from '../../reading/text/correspondence.js';
import { nodeRange, nodesIn, type TextNode } from '../../reading/text/passage.js';
import { GAP, PrintedText } from '../../reading/text/printed-text.js';
import { fieldOfTag } from '../../tagging/v1/infer.js';
import { isWhollyParsed, parsedNamesOf } from '../corrections.js';
import { annotationsOf, linksAt } from '../links.js';
import { entryNodesOf, isField, type Reference } from '../reference.js';
import type { ReportedField, ReportedReference } from './report.js';

function fieldsOf(reference: Reference, nodes: readonly TextNode[]): ReportedField[] {
  const { passage, wording } = reference;
  const text = passage.text.replaceAll(GAP, '');
  const printed = new PrintedText(wording.text);
  const parsed = parsedNamesOf(reference);
  const fields: ReportedField[] = [];
  const start = nodeRange(passage, reference).start;
  const tags = new PrintedText(text.slice(start));
  const whole = Correspondence.between(printed, tags, Math.max(0, tags.folded.indexOf(printed.folded)))?.reversed();
  for (const node of nodes) {
    const name = node.element?.properties.type.slice('Bib-'.length) ?? '';
    const range = whole?.rangeOf({ start: Math.max(0, node.start - start), end: node.end - start });
    if (!range) continue;
    // The fragments of one field are shown as one.
    const last = fields.at(-1);
    const goesOn = last?.name === name && !wording.text.slice(last.end, range.start).trim();
    if (goesOn) fields.pop();
    const origin = parsed.includes(fieldOfTag(name) ?? name) ? 'parsed' : 'matched';
    fields.push({ name, start: goesOn ? last.start : Math.max(range.start, last?.end ?? 0), end: range.end, origin });
  }
  return fields;
}

export function reportedReference(
  reference: Reference,
  { unsure, citations, boxes }: Pick<ReportedReference, 'unsure' | 'citations' | 'boxes'>,
  objects: Objects,
): ReportedReference {
  const { place, passage, wording } = reference;
  const entries = entryNodesOf(reference);
  const key = entries[0]?.element?.properties.title;
  const fields = (place === 'list' ? [passage.root] : entries).flatMap((node) => nodesIn(node, isField));
  const links = linksAt(passage, nodeRange(passage, reference), objects)
    .flatMap((node) => annotationsOf(node, objects))
    .flatMap((annotation) => addressOf(annotation, objects) ?? []);
  const isTagged = reference.isTagged || reference.alignments.length > 0;
  return {
    id: reference.id,
    ...((reference.isTagged || reference.isReopened) && { isTaggedBefore: true }),
    place,
    page: wording.page ?? 0,
    ...(wording.label && { label: wording.label }),
    text: wording.text,
    ...(key && { key }),
    origin: !isTagged ? 'untagged' : isWhollyParsed(reference) ? 'parsed' : 'matched',
    fields: fieldsOf(reference, fields),
    unsure,
    links: [...new Set(links)],
    citations,
    boxes,
  };
}
