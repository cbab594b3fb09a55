// XMP metadata: ISO 32000, 14.3.2, with the identification schemas of ISO 14289 and ISO 19005.
import { escapeMarkup } from '../../support/escape-markup.js';
import type { Standard } from './tags.js';

export interface Metadata {
  readonly title: string;
  readonly authors?: readonly string[];
  readonly lang: string;
  readonly date?: Date;
  /** The standard that the file claims to meet, if any. */
  readonly standard?: Standard;
  /** The part and level of PDF/A that it claims to meet, if any. */
  readonly archival?: '3A' | '4' | '4F';
}

export const PRODUCER = 'bibtag';
const DUBLIN_CORE = 'http://purl.org/dc/elements/1.1/';
const UA_NAMESPACE = 'http://www.aiim.org/pdfua/ns/id/';

function properties(prefix: string, namespace: string, values: Readonly<Record<string, string | undefined>>): string {
  const elements = Object.entries(values).map(([key, value]) =>
    value === undefined ? '' : `<${prefix}:${key}>${value}</${prefix}:${key}>`,
  );
  return `<rdf:Description rdf:about="" xmlns:${prefix}="${namespace}">${elements.join('')}</rdf:Description>`;
}

function container(kind: 'Seq' | 'Bag', items: readonly string[], attributes = ''): string {
  return `<rdf:${kind}>${items.map((item) => `<rdf:li${attributes}>${item}</rdf:li>`).join('')}</rdf:${kind}>`;
}

/** The PDF Association's declarations for well-tagged PDF. */
function wellTagged(): string {
  const levels = ['accessibility', 'reuse'].map(
    (level) => `<pdfd:conformsTo>http://pdfa.org/declarations/wtpdf#${level}1.0</pdfd:conformsTo>`,
  );
  return properties('pdfd', 'http://pdfa.org/declarations/', {
    declarations: container('Bag', levels, ' rdf:parseType="Resource"'),
  });
}

/** PDF/A-3 wants a description of any schema that it does not know, such as that of PDF/UA. */
function extensionSchema(): string {
  const resource = ' rdf:parseType="Resource"';
  const fields = (prefix: string, values: Readonly<Record<string, string>>): string =>
    Object.entries(values)
      .map(
        ([key, value]) =>
          `<${prefix}:${key} xmlns:${prefix}="http://www.aiim.org/pdfa/ns/${prefix.slice('pdfa'.length).toLowerCase()}#">${value}</${prefix}:${key}>`,
      )
      .join('');
  const part = fields('pdfaProperty', {
    name: 'part',
    valueType: 'Integer',
    category: 'internal',
    description: 'The part of ISO 14289',
  });
  const schema = fields('pdfaSchema', {
    schema: 'PDF/UA identification',
    namespaceURI: UA_NAMESPACE,
    prefix: 'pdfuaid',
    property: container('Seq', [part], resource),
  });
  return properties('pdfaExtension', 'http://www.aiim.org/pdfa/ns/extension/', {
    schemas: container('Bag', [schema], resource),
  });
}

const titleOf = (title: string): string =>
  `<rdf:Alt><rdf:li xml:lang="x-default">${escapeMarkup(title)}</rdf:li></rdf:Alt>`;

export const titleDescription = (title: string): string => properties('dc', DUBLIN_CORE, { title: titleOf(title) });

export function xmp({ title, authors = [], lang, date, standard, archival }: Metadata): string {
  const time = date?.toISOString().replace(/\.\d+Z$/, 'Z');
  const descriptions = [
    properties('dc', DUBLIN_CORE, {
      title: titleOf(title),
      creator: authors.length > 0 ? container('Seq', authors.map(escapeMarkup)) : undefined,
      language: container('Bag', [escapeMarkup(lang)]),
    }),
    properties('pdf', 'http://ns.adobe.com/pdf/1.3/', { Producer: PRODUCER }),
    time ? properties('xmp', 'http://ns.adobe.com/xap/1.0/', { CreateDate: time, ModifyDate: time }) : '',
    standard
      ? properties('pdfuaid', UA_NAMESPACE, standard === 'ua-2' ? { part: '2', rev: '2024' } : { part: '1' })
      : '',
    standard === 'ua-2' ? wellTagged() : '',
    archival
      ? properties('pdfaid', 'http://www.aiim.org/pdfa/ns/id/', {
          part: archival[0],
          rev: archival === '3A' ? undefined : '2020',
          conformance: archival[1],
        })
      : '',
    archival === '3A' ? extensionSchema() : '',
  ];
  return xmpPacket(descriptions);
}

export function xmpPacket(descriptions: readonly string[]): string {
  return `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
${descriptions.filter(Boolean).join('\n')}
</rdf:RDF></x:xmpmeta>
<?xpacket end="r"?>`;
}
