import type { Packages } from '../../support/packages.js';
import { lazyPackage } from '../../support/platform.js';
import { wordSet } from '../../support/words.js';

/** A MathML element. Tokens have text, the others children. */
export interface MathNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly text: string;
  readonly children: readonly MathNode[];
}

interface TemmlNode {
  readonly type?: string;
  readonly text?: string;
  readonly attributes?: Record<string, string>;
  readonly children?: readonly TemmlNode[];
}

/** Temml exports this under a private name, which is why its version is pinned. */
interface TemmlInternals {
  __renderToMathMLTree(tex: string, options: Parameters<Packages['temml']['renderToString']>[1]): TemmlNode;
}

const load = lazyPackage('temml');
const temml = (): TemmlInternals => load() as unknown as TemmlInternals;

const TOKENS = new Set(['mi', 'mn', 'mo', 'mtext']);

/** Attributes that carry meaning. The rest adjust the spacing in particular browsers. */
const KEPT_ATTRIBUTES = wordSet('mathvariant form fence separator linethickness notation width columnalign');

export const EMPTY_MATH: MathNode = { tag: 'mrow', attributes: {}, text: '', children: [] };

function textOf(node: TemmlNode): string {
  return node.text ?? (node.children ?? []).map(textOf).join('');
}

function isPadding(node: MathNode): boolean {
  return node.tag === 'mspace' && !(parseFloat(node.attributes.width ?? '0') > 0);
}

function simplify(node: TemmlNode): MathNode {
  const tag = node.type === undefined || /^(math|mpadded|mstyle)$/.test(node.type) ? 'mrow' : node.type;
  const attributes = Object.fromEntries(
    Object.entries(node.attributes ?? {}).filter(([name]) => KEPT_ATTRIBUTES.has(name)),
  );
  if (TOKENS.has(tag)) return { tag, attributes, text: textOf(node), children: [] };
  const children = (node.children ?? []).map(simplify);
  if (tag !== 'mrow') return { tag, attributes, text: '', children };
  const row = children.filter((child) => !isPadding(child));
  return row.length === 1 && row[0] ? row[0] : { ...EMPTY_MATH, children: row };
}

/** Commands of LaTeX's text mode and of old styles, which the parser lacks. */
const MACROS = {
  '\\mbox': '\\text{#1}',
  '\\ensuremath': '{#1}',
  '\\emph': '\\textit{#1}',
  '\\germ': '\\mathfrak',
  '\\scr': '\\mathscr',
  '\\ssf': '\\sf',
  '\\/': '',
  '\\protect': '',
};

/** @throws Error if the formula is not well formed, or uses a command that `macros` does not add either. */
export function parseMath(tex: string, macros: Readonly<Record<string, string>>): MathNode {
  return simplify(
    temml().__renderToMathMLTree(tex, { throwOnError: true, wrap: 'none', macros: { ...MACROS, ...macros } }),
  );
}

const firstLeaf = (node: MathNode): MathNode => (node.children[0] ? firstLeaf(node.children[0]) : node);

/** The cells of a row. One that starts with a relation was only set apart for alignment, so it joins the one before. */
export function cellsOf(row: MathNode): MathNode[] {
  const cells: MathNode[][] = [];
  for (const cell of row.children) {
    const content = cell.children.flatMap((child) => (child.tag === 'mrow' ? child.children : child));
    const previous = /^[=<>≤≥≠≈≡∼≃∝→⇒⇔∈≔]/u.test(firstLeaf(cell).text) ? cells.at(-1) : undefined;
    if (previous) previous.push(...content);
    else cells.push(content);
  }
  return cells.map((children) => ({ ...EMPTY_MATH, children }));
}
