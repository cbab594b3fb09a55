// A file's title, language and claims, in its catalogue, its information dictionary and its XMP metadata: ISO 32000, 14.3.
import { PdfBool, PdfDict, PdfStream } from '@libpdf/core';
import { fromBinary, fromUtf8, toUtf8 } from '../../support/bytes.js';
import type { Objects } from '../read/objects.js';
import { titleDescription, xmpPacket } from '../structure/metadata.js';
import { dictionaryOf, textString, type Update } from './update.js';

const TITLE = /<dc:title\b(?:[^>]*\/>|[^]*?<\/dc:title>)/g;
/** PDF/UA's identifier, as an element or as an attribute. */
const CLAIM = /<pdfuaid:(\w+)\b[^>]*>[^<]*<\/pdfuaid:\1>|\spdfuaid:\w+\s*=\s*(?:"[^"]*"|'[^']*')/g;
const END = '</rdf:RDF>';

export function metadataOf(objects: Objects): string {
  const stream = objects.get(objects.catalog, 'Metadata');
  return stream instanceof PdfStream ? fromUtf8(fromBinary(objects.content(stream))) : '';
}

export const informationOf = (objects: Objects): PdfDict | undefined =>
  objects.dictionary(objects.pdf.context.info.trailer, 'Info');

/** The text of the title in the metadata, with XML's escapes. */
export const titleIn = (metadata: string): string | undefined =>
  /<rdf:li\b[^>]*>([^<]*)</.exec(metadata.match(TITLE)?.[0] ?? '')?.[1];

export const claimsPdfUa = (objects: Objects): boolean => metadataOf(objects).match(CLAIM) !== null;

/** The dictionary under a key, which is made if there is none. */
export function innerDictionary(objects: Objects, outer: PdfDict, key: string): PdfDict {
  const known = objects.dictionary(outer, key);
  const inner = known ?? new PdfDict();
  if (!known) outer.set(key, inner);
  return inner;
}

/** Says that the file is tagged, and that viewers are to show its title. A claim of PDF/UA is taken away. */
export function describeFile(
  update: Update,
  { title, lang }: { readonly title?: string; readonly lang?: string },
): void {
  const { objects } = update;
  const { catalog } = objects;
  innerDictionary(objects, catalog, 'MarkInfo').set('Marked', PdfBool.of(true));
  if (lang) catalog.set('Lang', textString(lang));
  const known = metadataOf(objects);
  let metadata = (known.includes(END) ? known : xmpPacket([])).replace(CLAIM, '');
  if (title) {
    metadata = metadata.replace(TITLE, '').replace(END, () => `${titleDescription(title)}\n${END}`);
    innerDictionary(objects, catalog, 'ViewerPreferences').set('DisplayDocTitle', PdfBool.of(true));
    // PDF 2.0 has deprecated the information dictionary, so none is added there.
    const { trailer } = objects.pdf.context.info;
    if (!informationOf(objects) && !objects.isPdf2) trailer.set('Info', update.add(new PdfDict()));
    informationOf(objects)?.set('Title', textString(title));
  }
  // PDF/A-1 wants metadata that is not compressed.
  const stream = new PdfStream(dictionaryOf({ Type: 'Metadata', Subtype: 'XML' }), toUtf8(metadata));
  if (title ?? known) catalog.set('Metadata', update.add(stream));
}
