// The `.bcf` file, in which biblatex tells biber of a document's options, data and citations. It does not name the style.
import { decode } from '../decode.js';
import type { Source } from '../read.js';

export interface DataSource {
  readonly name: string;
  /** The name is a pattern, such as `*.bib`. */
  readonly isGlob: boolean;
  readonly encoding: string | undefined;
}

export interface ControlFile {
  /** The global options that have one value each. A switch is `true` or `false`. */
  readonly options: ReadonlyMap<string, string>;
  readonly dataSources: readonly DataSource[];
  /** In the order of citation. A set that the document defines counts as cited after all else. */
  readonly keys: readonly string[];
  /** Those sets, each with the keys of its members. */
  readonly sets: ReadonlyMap<string, string>;
}

const GLOBAL_OPTIONS = /<bcf:options\b[^<>]*\btype="global"[^<>]*>(.*?)<\/bcf:options>/gs;
const OPTION = /<bcf:option type="singlevalued">\s*<bcf:key>(\w+)<\/bcf:key>\s*<bcf:value>([^<]*)</g;
const XML_ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };

function withoutEntities(xml: string): string {
  return xml.replace(/&\w+;/g, (entity) => XML_ENTITIES[entity] ?? entity);
}

/** The elements of a name, which have only text in them. */
function elementsIn(xml: string, name: string): { readonly text: string; readonly attributes: Map<string, string> }[] {
  return [...xml.matchAll(new RegExp(`<bcf:${name}\\b([^<>]*)>([^<]+)<`, 'g'))].map(([, tag = '', text = '']) => ({
    text: withoutEntities(text),
    attributes: new Map(
      [...tag.matchAll(/\s(\w+)="([^"]*)"/g)].map(([, key = '', value = '']) => [key, withoutEntities(value)]),
    ),
  }));
}

function optionsIn(xml: string): Map<string, string> {
  const options = new Map<string, string>();
  for (const [, section = ''] of xml.matchAll(GLOBAL_OPTIONS))
    for (const [, key = '', value = ''] of section.matchAll(OPTION))
      options.set(key, /^[01]$/.test(value) && !/^m(?:ax|in)/.test(key) ? String(value === '1') : value);
  return options;
}

export function readControlFile({ name, content }: Source): ControlFile {
  const xml = decode(content, name);
  const options = optionsIn(xml);
  const dataSources = elementsIn(xml, 'datasource').map(({ text, attributes }) => ({
    name: text,
    isGlob: /^(?:true|1)$/.test(attributes.get('glob') ?? ''),
    encoding: attributes.get('encoding') ?? options.get('input_encoding'),
  }));
  const keys: string[] = [];
  const sets = new Map<string, string>();
  for (const { text, attributes } of elementsIn(xml, 'citekey')) {
    if (attributes.get('type') === 'set') sets.set(text, attributes.get('members') ?? '');
    else keys.push(text);
  }
  return { options, dataSources, keys: [...keys, ...sets.keys()], sets };
}
