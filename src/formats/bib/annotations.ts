import type { FieldValue } from '../../model/bib/entry.js';
import type { RichText } from '../../model/text/rich-text.js';

/** Attaches one of biblatex's data annotations to a name, counted from 1, or with 0 to its list. Those on other fields have no use in a style. */
export function annotateName(
  fields: Map<string, FieldValue>,
  field: string,
  item: number,
  annotation: string,
  text: RichText,
): void {
  const list = fields.get(field);
  if (list?.kind !== 'names') return;
  const name = list.names[item - 1];
  const annotations = new Map((item === 0 ? list : name)?.annotations).set(annotation, text);
  if (item === 0) fields.set(field, { ...list, annotations });
  else if (name) fields.set(field, { ...list, names: list.names.with(item - 1, { ...name, annotations }) });
}
