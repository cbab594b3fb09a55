// biblatex's data annotations. Those on a name or a list of names are kept with it, and the others as fields such as `title+an:default`.
import { textOf, valueOf, type Entry, type FieldValue } from '../../model/bib/entry.js';
import type { RichText } from '../../model/text/rich-text.js';

/** Items count from 1. With 0, it is on the whole field. */
interface Place {
  readonly item: number;
  /** The part of a name, such as `family`, or empty. */
  readonly part: string;
}

export interface Annotation extends Place {
  readonly text: RichText;
  /** The text was in quotation marks, and so is no list of terms. Annotations that are kept on names lose this. */
  readonly isLiteral?: boolean;
}

/** An annotation as it is written. */
export interface AnnotationSource extends Place {
  readonly source: string;
  readonly isLiteral: boolean;
}

const fieldFor = (field: string, name: string): string => `${field}+an:${name}`;

/** Reads a value such as `1=director; 2:family="first"`. */
export function parseAnnotations(value: string): AnnotationSource[] {
  return Array.from(
    value.matchAll(/(?:^|;)\s*(\d*)(?::(\w+))?\s*=\s*(?:"([^"]*)"|([^;]*))/g),
    ([, item, part = '', quoted, bare = '']) => ({
      item: Number(item),
      part,
      source: quoted ?? bare.trim(),
      isLiteral: quoted !== undefined,
    }),
  );
}

export function annotate(
  fields: Map<string, FieldValue>,
  field: string,
  name: string,
  { item, part, source, isLiteral }: AnnotationSource,
  interpret: (source: string) => RichText,
): void {
  const list = fields.get(field);
  if (list?.kind !== 'names' || part) {
    const earlier = fields.get(fieldFor(field, name));
    const written = `${item || ''}${part && `:${part}`}=${isLiteral ? `"${source}"` : source}`;
    const value = earlier?.kind === 'verbatim' ? `${earlier.value}; ${written}` : written;
    fields.set(fieldFor(field, name), { kind: 'verbatim', value });
    return;
  }
  const person = list.names[item - 1];
  const annotations = new Map((item === 0 ? list : person)?.annotations).set(name, interpret(source));
  if (item === 0) fields.set(field, { ...list, annotations });
  else if (person) fields.set(field, { ...list, names: list.names.with(item - 1, { ...person, annotations }) });
}

/** All that a field has under one name. */
export function annotationsOf(entry: Entry, field: string, name: string): Annotation[] {
  const list = valueOf(entry, field, 'names');
  const ofNames = (list ? [list, ...list.names] : []).flatMap(({ annotations }, item) => {
    const text = annotations?.get(name);
    return text ? [{ item, part: '', text }] : [];
  });
  const others = parseAnnotations(textOf(entry, fieldFor(field, name)));
  return [...ofNames, ...others.map(({ source, ...rest }) => ({ ...rest, text: [source] }))];
}
