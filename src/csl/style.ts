import { fromUtf8 } from '../support/bytes.js';
import { BibtagError } from '../support/diagnostics.js';
import { passOnNotLoaded } from '../support/loading.js';
import { elementsOf, parseXml, type XmlNode } from '../support/xml.js';
import { citeproc, type Engine } from './citeproc.js';
import { localeSource } from './locales.js';

/** A style in the Citation Style Language: the text or bytes of a `.csl` file. */
export interface CslStyle {
  readonly csl: string | Uint8Array;
}

export interface CheckedStyle {
  readonly source: string;
  /** The language that the style is meant for, if it names one. */
  readonly lang?: string;
}

export function unusable(reason: string): BibtagError {
  return new BibtagError('usage', `the CSL style cannot be used: ${reason}`);
}

function parse(source: string): XmlNode {
  try {
    return parseXml(source);
  } catch (error) {
    passOnNotLoaded(error);
    throw unusable(error instanceof Error ? error.message : String(error));
  }
}

const checked = new WeakMap<CslStyle, CheckedStyle>();

/** citeproc's own parser takes anything for XML, and fails later with a message that helps no one. */
export function checkStyle(style: CslStyle): CheckedStyle {
  const known = checked.get(style);
  if (known) return known;
  const source = (typeof style.csl === 'string' ? style.csl : fromUtf8(style.csl)).trimStart();
  const root = parse(source);
  if (root.name !== 'style') throw unusable(`its root is <${root.name ?? ''}>, not <style>`);
  const elements = elementsOf(root);
  const has = (name: string): boolean => elements.some((element) => element.name === name);
  const parent = elements.find(({ attributes }) => attributes?.rel === 'independent-parent')?.attributes?.href;
  if (parent && !has('citation'))
    throw unusable(`it is a dependent style, which has no rules of its own; use its parent, ${parent}`);
  if (!has('citation') || !has('layout')) throw unusable('it has no <citation> with a <layout>');
  if (!has('bibliography')) throw unusable('it has no <bibliography>; choose a style that prints a reference list');
  const macros = new Set(elements.filter(({ name }) => name === 'macro').map(({ attributes }) => attributes?.name));
  const missing = elements
    .map(({ attributes }) => attributes?.macro)
    .find((name) => name !== undefined && !macros.has(name));
  if (missing !== undefined) throw unusable(`it calls the macro "${missing}", which it does not define`);
  const result = { source, lang: root.attributes?.['default-locale'] };
  checked.set(style, result);
  return result;
}

export function startEngine({ source }: CheckedStyle, lang: string, retrieveItem: (id: string) => unknown): Engine {
  const engine = new (citeproc().Engine)(
    { retrieveItem, retrieveLocale: (tag) => localeSource(tag) ?? localeSource('en-US') ?? '' },
    source,
    lang,
    true,
  );
  engine.setOutputFormat('text');
  return engine;
}
