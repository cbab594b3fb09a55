import { plainText, type RichNode, type RichText } from './rich-text.js';

const SCRIPT = '₀-₉⁰¹²³⁴-⁹⁺⁻';
const SYMBOLS = String.raw`(?:\(?\p{Lu}\p{Ll}?\)?)+`;
const HAS_SCRIPT = new RegExp(`[${SCRIPT}]`);
/** Symbols of elements, before or after a raised or lowered number. A NUL stands for a number in a node of its own. */
const IN_FORMULA = new RegExp(
  String.raw`((?<!\p{L})${SYMBOLS}(?=[${SCRIPT}\0])|(?<=[${SCRIPT}\0])${SYMBOLS}(?!\p{L}))`,
  'u',
);

function isScript(node: RichNode | undefined): boolean {
  if (typeof node !== 'object') return false;
  if (node.kind === 'font')
    return (
      node.change === 'subscript' || (node.change === 'superscript' && /^[\d+−-]+$/.test(plainText(node.children)))
    );
  if (node.kind === 'math') return /^(?:\{\})?[_^]/.test(node.tex);
  return (
    node.kind === 'protected' &&
    node.children.length === 1 &&
    (isScript(node.children[0]) || (/^\P{L}+$/u.test(plainText([node])) && HAS_SCRIPT.test(plainText([node]))))
  );
}

/** Protects the letters of a chemical formula, so that no change of case makes h₂o of H₂O. */
export function sparingFormulas(text: RichText): RichText {
  if (text.length === 1 && typeof text[0] === 'string' && !HAS_SCRIPT.test(text[0])) return text;
  return text.flatMap((node, index): RichNode | RichText => {
    if (typeof node !== 'string')
      return node.kind === 'font' || node.kind === 'quoted'
        ? { ...node, children: sparingFormulas(node.children) }
        : node;
    const marked = (isScript(text[index - 1]) ? '\0' : '') + node + (isScript(text[index + 1]) ? '\0' : '');
    if (marked === node && !HAS_SCRIPT.test(node)) return node || [];
    return marked
      .split(IN_FORMULA)
      .map((part, place): RichNode => (place % 2 ? { kind: 'protected', children: [part] } : part.replaceAll('\0', '')))
      .filter(Boolean);
  });
}
