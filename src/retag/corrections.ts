// A source wins over what an earlier run has tagged. Tags that agree with it stay, so that a second run changes nothing.
import { sourceOf } from '../formats/bib/write-fields.js';
import { writeBib } from '../formats/bib/write.js';
import type { FieldValue } from '../model/bib/entry.js';
import { withText } from '../pdf/read/structure.js';
import type { Alignment } from '../reading/recognise/alignment.js';
import { nodesIn, type TextNode } from '../reading/text/passage.js';
import { Report } from '../support/diagnostics.js';
import { Extraction } from '../tagging/extraction.js';
import { fieldOfTag } from '../tagging/v1/infer.js';
import { parsedNames, WHOLE_ENTRY } from '../tagging/v2/parsed.js';
import { removeOwnAnnotation } from './links.js';
import { NodeEditor } from './nodes.js';
import { canSeparate } from './plan.js';
import { entryNodesOf, isField, type Reference, type RetagJob } from './reference.js';
import type { TaggedPdf } from './tagged-pdf.js';

export const parsedNamesOf = (reference: Reference): string[] =>
  parsedNames(entryNodesOf(reference)[0]?.element?.properties.values);

export const isWhollyParsed = (reference: Reference): boolean => parsedNamesOf(reference).includes(WHOLE_ENTRY);

/** Gives each reference that is tagged already the entry that `extract` would. */
export function readEarlierEntries(references: readonly Reference[], { reader }: TaggedPdf, job: RetagJob): void {
  const tagged = references.filter(({ isTagged }) => isTagged);
  const records = tagged.map((reference) => {
    const extraction = new Extraction(new Report());
    const elements =
      reference.place === 'list'
        ? [reference.element]
        : entryNodesOf(reference).flatMap(({ element }) => element ?? []);
    extraction.add({ type: 'Document', children: elements.map((element) => withText(element, reader)) });
    return extraction.records[0];
  });
  // Numbers for keys keep apart what a faulty file has given one key.
  const bib = writeBib(records.flatMap((record, index) => (record ? { ...record, key: String(index) } : [])));
  for (const entry of bib ? job.readBib(bib) : []) {
    const reference = tagged[Number(entry.key)];
    if (reference) reference.earlier = { ...entry, key: records[Number(entry.key)]?.key ?? '' };
  }
}

const comparable = (field: string, value: FieldValue | undefined): string =>
  JSON.stringify(value ? sourceOf(field, value) : {}).replace(/[{}]/g, '');

/** Whether an alignment would give other tags than a reference has. */
export function differs(reference: Reference, { entry, fields }: Alignment): boolean {
  const { earlier, passage } = reference;
  if (!earlier || isWhollyParsed(reference)) return true;
  if (earlier.type !== entry.type || ![earlier.key, earlier.key.replace(/-\d+$/, '')].includes(entry.key)) return true;
  const parsed = parsedNamesOf(reference);
  const values = new Map(
    fields
      .filter((field) => canSeparate(passage, field))
      .toSorted((a, b) => b.start - a.start)
      .map((field) => [fieldOfTag(field.name) ?? field.name, field]),
  );
  const tagged = entryNodesOf(reference).flatMap((node) => nodesIn(node, isField));
  return (
    tagged.some(({ element }) => !values.has(fieldOfTag(element?.properties.title ?? '') ?? '')) ||
    [...values].some(
      ([name, { value, isParsed }]) =>
        !isParsed && (parsed.includes(name) || comparable(name, value) !== comparable(name, earlier.fields.get(name))),
    )
  );
}

/** Takes out the fields, expansions and links that bibtag has added. The `BibEntry` stays, since it may be the producer's. */
export function reopen(reference: Reference, pdf: TaggedPdf): void {
  const { editor } = pdf;
  const nodes = new NodeEditor(editor);
  const stripped = (node: TextNode): TextNode[] => {
    if (!node.element || node.children.length === 0) return isField(node) ? [] : [node];
    const children = node.children.filter((child) => !removeOwnAnnotation(child, pdf));
    const isOwn =
      node.element.properties.type.startsWith('Bib-') ||
      editor.isOwnSpan(node.element) ||
      children.length < node.children.length;
    const inner = children.flatMap(stripped);
    if (isOwn || inner.some((child, index) => child !== node.children[index]))
      nodes.setChildren(node, isOwn ? [] : inner);
    return isOwn ? inner : [node];
  };
  for (const entry of entryNodesOf(reference)) {
    stripped(entry);
    if (entry.element) editor.removeValues(entry.element);
  }
  reference.isTagged = false;
  reference.isReopened = true;
  reference.earlier = undefined;
}
