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

/** Far deeper than real styles and drawings go, and far from what overflows the stack of the parser. */
const DEEPEST_NESTING = 200;
/** What may quote tags, the start of an end tag, or a whole start tag. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<\/|<[^!<>"'][^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/g;

/** The parser calls itself for each element, so the depth is measured before it starts. */
function checkNesting(source: string): void {
  let depth = 0;
  for (const [markup] of source.matchAll(MARKUP)) {
    if (markup === '</') depth = Math.max(0, depth - 1);
    else if (!/^<[!?]/.test(markup) && !markup.endsWith('/>')) depth++;
    if (depth > DEEPEST_NESTING) throw new Error(`its elements are nested more than ${DEEPEST_NESTING} deep`);
  }
}

const isContent = ({ type }: XmlNode): boolean => type === 'element' || type === 'text' || type === 'cdata';

/** The parser's nodes work some properties out when asked, so only those that are needed are read. */
function simplify(node: XmlNode): XmlNode {
  if (node.type !== 'element') return { text: node.text };
  return {
    name: node.name,
    attributes: node.attributes,
    children: (node.children ?? []).filter(isContent).map(simplify),
  };
}

/** The root element. Of the document's own entities, only short ones without markup are expanded. */
export function parseXml(source: string): XmlNode {
  checkNesting(source);
  const declared = source.matchAll(/<!ENTITY\s+([\w.-]+)\s+"([^"&<]{0,300})"/g);
  const entities = new Map([...declared].map(([, name = '', text]) => [`&${name};`, text]));
  try {
    const { root } = parser().parseXml(source.trimStart(), {
      resolveUndefinedEntity: (entity) => entities.get(entity),
    });
    return root ? simplify(root) : {};
  } catch (error) {
    const reason = error instanceof Error ? (error.message.split('\n', 1)[0] ?? '') : '';
    throw new Error(`it is not well-formed XML (${reason})`, { cause: error });
  }
}

/** An element and all those inside it. */
export function elementsOf(node: XmlNode): XmlNode[] {
  return node.name ? [node, ...(node.children ?? []).flatMap(elementsOf)] : [];
}
