// XML by local names, since each program is free to choose its prefixes: w:p and ns0:p are the same.
import type { XmlNode } from '../../support/xml.js';

export const localName = ({ name = '' }: XmlNode): string => name.slice(name.indexOf(':') + 1);

export function attribute(node: XmlNode | undefined, name: string): string | undefined {
  const attributes = node?.attributes;
  for (const key in attributes)
    if (key.endsWith(name) && (key === name || key.at(-name.length - 1) === ':')) return attributes[key];
  return undefined;
}

export function childrenNamed(node: XmlNode | undefined, name: string): XmlNode[] {
  return node?.children?.filter((some) => localName(some) === name) ?? [];
}

/** The first element that is reached by a path of names. */
export function child(node: XmlNode | undefined, ...path: string[]): XmlNode | undefined {
  return path.reduce((parent, name) => parent?.children?.find((some) => localName(some) === name), node);
}

/** Word keeps a setting in the attribute `val` of an element. */
export const setting = (node: XmlNode | undefined, ...path: string[]): string | undefined =>
  attribute(child(node, ...path), 'val');

export const textIn = (node: XmlNode | undefined): string => node?.text ?? node?.children?.map(textIn).join('') ?? '';
