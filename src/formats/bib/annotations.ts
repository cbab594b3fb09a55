import type { FieldValue } from '../../model/bib/entry.js';
import type { RichText } from '../../model/text/rich-text.js';

/** Attaches one of biblatex's data annotations to a name, counted from 1. Those on other fields have no use in a style. */
export function annotateName(
  fields: Map<string, FieldValue>,
  field: string,
  item: number,
  annotation: string,
  text: RichText,
): void {
  const list = fields.get(field);
  const name = list?.kind === 'names' ? list.names[item - 1] : undefined;
  if (list?.kind !== 'names' || !name) return;
  const annotations = new Map(name.annotations).set(annotation, text);
  fields.set(field, { ...list, names: list.names.with(item - 1, { ...name, annotations }) });
}
