import { lazyPackage } from './lazy.js';

/** An element, which has a `name`, or text. */
export interface XmlNode {
  readonly type?: string;
  readonly name?: string;
  readonly text?: string;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly XmlNode[];
}

const parser = lazyPackage<{ parseXml(text: string): { readonly root: XmlNode } }>('@rgrove/parse-xml');

function simplify({ type, name, text, attributes, children = [] }: XmlNode): XmlNode[] {
  if (type === 'element') return [{ name, attributes, children: children.flatMap(simplify) }];
  return type === 'text' || type === 'cdata' ? [{ text }] : [];
}

/** The root element. The parser expands no entities of the document's own. */
export function parseXml(source: string): XmlNode {
  try {
    return simplify(parser().parseXml(source.trimStart()).root)[0] ?? {};
  } catch (error) {
    const reason = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '') : '';
    throw new Error(`it is not well-formed XML (${reason})`, { cause: error });
  }
}

/** An element and all those inside it. */
export function elementsOf(node: XmlNode): XmlNode[] {
  return node.name ? [node, ...(node.children ?? []).flatMap(elementsOf)] : [];
}
