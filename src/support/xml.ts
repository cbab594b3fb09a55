import { passOnNotLoaded } from './loading.js';
import { lazyPackage } from './platform.js';

/** An element, which has a `name`, or text. */
export interface XmlNode {
  readonly type?: string;
  readonly name?: string;
  readonly text?: string;
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly children?: readonly XmlNode[];
}

const parser = lazyPackage('@rgrove/parse-xml');

function simplify({ type, name, text, attributes, children = [] }: XmlNode): XmlNode[] {
  if (type === 'element') return [{ name, attributes, children: children.flatMap(simplify) }];
  return type === 'text' || type === 'cdata' ? [{ text }] : [];
}

/** The root element. Of the document's own entities, only short ones without markup are expanded. */
export function parseXml(source: string): XmlNode {
  const declared = source.matchAll(/<!ENTITY\s+([\w.-]+)\s+"([^"&<]{0,300})"/g);
  const entities = new Map([...declared].map(([, name = '', text]) => [`&${name};`, text]));
  try {
    const { root } = parser().parseXml(source.trimStart(), {
      resolveUndefinedEntity: (entity) => entities.get(entity),
    });
    return (root && simplify(root)[0]) ?? {};
  } catch (error) {
    passOnNotLoaded(error);
    const reason = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '') : '';
    throw new Error(`it is not well-formed XML (${reason})`, { cause: error });
  }
}

/** An element and all those inside it. */
export function elementsOf(node: XmlNode): XmlNode[] {
  return node.name ? [node, ...(node.children ?? []).flatMap(elementsOf)] : [];
}
