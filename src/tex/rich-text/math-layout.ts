import type { FontChange, RichNode, RichText } from '../../model/text/rich-text.js';
import { cellsOf, EMPTY_MATH, type MathNode } from './math-tree.js';

const THIN_SPACE = '\u202f';
const RELATION = /^[=<>:≠≤≥≈∼≃≅≡∈∉⊂⊃⊆⊇→←↔↦⇒⇔↪≪≫≲≳∝⩽⩾]$/;
const BINARY_OPERATOR = /^[+−±∓×÷⋅∗∘∪∩∧∨⊕⊗∖]$/;

/** The combining mark for each sign that MathML sets above a letter. */
export const MATH_ACCENTS: ReadonlyMap<string, readonly [mark: string, name: string]> = new Map([
  ['ˆ', ['\u0302', 'hat']],
  ['^', ['\u0302', 'hat']],
  ['~', ['\u0303', 'tilde']],
  ['˜', ['\u0303', 'tilde']],
  ['‾', ['\u0304', 'bar']],
  ['ˉ', ['\u0304', 'bar']],
  ['˙', ['\u0307', 'dot']],
  ['¨', ['\u0308', 'double dot']],
  ['→', ['\u20d7', 'vector']],
  ['ˇ', ['\u030c', 'check']],
  ['˘', ['\u0306', 'breve']],
  ['´', ['\u0301', 'acute']],
  ['ˊ', ['\u0301', 'acute']],
  ['`', ['\u0300', 'grave']],
  ['˚', ['\u030a', 'ring']],
]);

const styled = (change: FontChange, children: RichText): RichNode => ({ kind: 'font', change, children });

export function isLeaf(node: MathNode): boolean {
  return node.text !== '';
}

/** Bold and italic letters come from the text's typeface; script, Fraktur and double-struck ones keep their own codes. */
function identifier({ text, attributes }: MathNode, mark = ''): RichNode {
  const letters = (text.normalize('NFKC') + mark).normalize('NFC');
  if (/^[\u{1d400}-\u{1d433}\u{1d6a8}-\u{1d6e1}]+$/u.test(text)) return styled('bold', [letters]);
  if (/^[\u{1d434}-\u{1d467}ℎ]+$/u.test(text)) return styled('italic', [letters]);
  if (/^[\u{1d468}-\u{1d49b}\u{1d71c}-\u{1d755}]+$/u.test(text)) return styled('bold', [styled('italic', [letters])]);
  const marked = (text + mark).normalize('NFC');
  return /^[a-zA-Zα-ωϵϑϕϖϱ]$/.test(text) && attributes.mathvariant !== 'normal' ? styled('italic', [marked]) : marked;
}

function operator({ text, attributes }: MathNode, tight: boolean): string {
  if (/^[\u2061-\u2064]$/.test(text)) return '';
  if (tight || attributes.form === 'prefix' || attributes.form === 'postfix') return text;
  if (attributes.separator) return text + THIN_SPACE;
  return RELATION.test(text) || BINARY_OPERATOR.test(text) ? `\u00a0${text} ` : text;
}

function bracketed(node: MathNode, tight: boolean): RichText {
  const needsBrackets =
    node.tag === 'mfrac' ||
    (node.tag === 'mrow' && node.children[0]?.attributes.fence === undefined && node.children.length > 1);
  return needsBrackets ? ['(', ...layOut(node, tight), ')'] : layOut(node, tight);
}

function superscript(node: MathNode): RichText {
  if (node.text === '∘') return ['°'];
  return /^[′″‴]+$/.test(node.text) ? [node.text] : [styled('superscript', layOut(node, true))];
}

function accented(base: MathNode, above: MathNode, tight: boolean): RichText {
  const [mark] = MATH_ACCENTS.get(above.text) ?? [];
  if (mark === undefined) return [...layOut(base, tight), ...superscript(above)];
  if (base.tag === 'mi') return [identifier(base, mark)];
  return mark === '\u0304' ? [styled('overline', layOut(base, tight))] : [...layOut(base, tight), mark];
}

function row(nodes: readonly MathNode[], tight: boolean): RichText {
  return nodes.flatMap((node, index) => {
    const isFunctionAfterScript = node.children[1]?.text === '\u2061' && nodes[index - 1]?.tag.startsWith('msu');
    const isAtEdge = node.tag === 'mo' && (index === 0 || index === nodes.length - 1);
    // On one line, a factor after a fraction would seem to be in its denominator.
    const next = nodes[index + 1];
    const hasFactor =
      node.tag === 'mfrac' &&
      !node.attributes.linethickness &&
      next !== undefined &&
      next.tag !== 'mo' &&
      next.tag !== 'mspace';
    return [
      isFunctionAfterScript ? THIN_SPACE : '',
      ...(hasFactor ? bracketed(node, tight) : layOut(node, tight || isAtEdge)),
    ];
  });
}

/** Sets a formula on one line. Scripts are `tight`: they have no space around operators. */
function layOut(node: MathNode, tight: boolean): RichText {
  const [first = EMPTY_MATH, second = EMPTY_MATH, third = EMPTY_MATH] = node.children;
  switch (node.tag) {
    case 'mi':
      return [identifier(node)];
    case 'mn':
    case 'mtext':
      return [node.text];
    case 'mo':
      return [operator(node, tight)];
    case 'mspace':
      return [THIN_SPACE];
    case 'mphantom':
      return [];
    case 'msub':
    case 'munder':
      return [...layOut(first, tight || first.tag === 'mo'), styled('subscript', layOut(second, true))];
    case 'msup':
      return [...layOut(first, tight || first.tag === 'mo'), ...superscript(second)];
    case 'msubsup':
    case 'munderover':
      return [...layOut(first, tight), styled('subscript', layOut(second, true)), ...superscript(third)];
    case 'mover':
      return accented(first, second, tight);
    case 'menclose':
      return node.attributes.notation === 'top'
        ? [styled('overline', row(node.children, tight))]
        : row(node.children, tight);
    case 'msqrt':
      return ['√', styled('overline', row(node.children, tight))];
    case 'mroot':
      return [...superscript(second), '√', styled('overline', layOut(first, tight))];
    case 'mfrac':
      if (node.attributes.linethickness) return [...superscript(first), styled('subscript', layOut(second, true))];
      return [...bracketed(first, tight), '/', ...bracketed(second, tight)];
    case 'mtable':
    case 'mtr':
      return (node.tag === 'mtr' ? cellsOf(node) : node.children).flatMap((child, index) => [
        index === 0 ? '' : node.tag === 'mtr' ? ', ' : '; ',
        ...layOut(child, tight),
      ]);
    default:
      return row(node.children, tight);
  }
}

export function layOutMath(formula: MathNode): RichText {
  return layOut(formula, formula.tag === 'mo');
}
