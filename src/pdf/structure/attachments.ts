// Embedded files and output intents: ISO 32000, 7.11.4, 14.11.5 and 14.13.
import { toUtf8 } from '../../support/bytes.js';
import { requiredAsset } from '../../support/platform.js';
import { addObject, addStream, name, pdfDate, ref, string, type Sink } from '../objects/syntax.js';
import { writeTree } from '../objects/trees.js';

export interface EmbeddedFile {
  /** The number of its file specification. */
  readonly id: number;
  readonly name: string;
}

interface Attachment {
  readonly name: string;
  readonly type: string;
  readonly description: string;
  readonly relationship: 'Source' | 'Supplement';
  readonly text: string;
  readonly date?: Date;
}

export function embedFile(sink: Sink, attachment: Attachment): EmbeddedFile {
  const data = toUtf8(attachment.text);
  const parameters = `/Size ${data.length}${attachment.date ? `/ModDate${pdfDate(attachment.date)}` : ''}`;
  const file = ref(addStream(sink, `/Type/EmbeddedFile/Subtype${name(attachment.type)}/Params<<${parameters}>>`, data));
  const names = `/F${string(attachment.name)}/UF${string(attachment.name)}/Desc${string(attachment.description)}`;
  const specification = `<</Type/Filespec${names}/AFRelationship/${attachment.relationship}/EF<</F ${file}/UF ${file}>>>>`;
  return { name: attachment.name, id: addObject(sink, specification) };
}

export function writeFileTree(sink: Sink, files: readonly EmbeddedFile[]): number {
  const sorted = files.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const pairs = sorted.map((file) => [string(file.name), ref(file.id)] as const);
  return writeTree(sink, 'Names', pairs);
}

/** PDF/A allows device colours only with an output intent, whose profile defines them. */
export function outputIntent(sink: Sink): string {
  const profile = requiredAsset('pdfkit', 'js/data/sRGB_IEC61966_2_1.icc');
  return `<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB IEC61966-2.1)/DestOutputProfile ${ref(addStream(sink, '/N 3', profile))}>>`;
}
