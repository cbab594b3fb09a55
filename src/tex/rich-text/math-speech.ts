import { isLeaf, MATH_ACCENTS } from './math-layout.js';
import { cellsOf, EMPTY_MATH, type MathNode } from './math-tree.js';

const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau
  upsilon phi chi psi omega`.split(/\s+/);

const WORDS = new Map(
  Object.entries({
    '+': 'plus',
    '−': 'minus',
    '±': 'plus or minus',
    '∓': 'minus or plus',
    '×': 'times',
    '⋅': 'times',
    '÷': 'divided by',
    '/': 'over',
    '∗': 'star',
    '⋆': 'star',
    '∘': 'composed with',
    '=': 'equals',
    '≠': 'is not equal to',
    '<': 'is less than',
    '>': 'is greater than',
    '≤': 'is at most',
    '⩽': 'is at most',
    '≥': 'is at least',
    '⩾': 'is at least',
    '≪': 'is much less than',
    '≫': 'is much greater than',
    '≈': 'is approximately',
    '≃': 'is approximately',
    '∼': 'is about',
    '≲': 'is at most about',
    '≳': 'is at least about',
    '≅': 'is isomorphic to',
    '≡': 'is equivalent to',
    '∝': 'is proportional to',
    '∈': 'in',
    '∉': 'not in',
    '⊂': 'subset of',
    '⊆': 'subset of',
    '⊃': 'superset of',
    '⊇': 'superset of',
    '∪': 'union',
    '∩': 'intersection',
    '∖': 'without',
    '∧': 'and',
    '∨': 'or',
    '¬': 'not',
    '⊕': 'direct sum',
    '⊗': 'tensor',
    '⊙': 'circled dot',
    '→': 'to',
    '←': 'from',
    '↔': 'to and from',
    '↦': 'maps to',
    '↪': 'embeds in',
    '⇒': 'implies',
    '⇔': 'if and only if',
    '∑': 'sum',
    '∏': 'product',
    '∫': 'integral',
    '∂': 'partial',
    '∇': 'nabla',
    '∞': 'infinity',
    '∅': 'empty set',
    '∀': 'for all',
    '∃': 'there exists',
    ℵ: 'aleph',
    ℏ: 'h bar',
    ℓ: 'ell',
    '′': 'prime',
    '″': 'double prime',
    '†': 'dagger',
    '⊥': 'perpendicular',
    '!': 'factorial',
    '…': 'and so on',
    '⋯': 'and so on',
    '(': 'open paren',
    ')': 'close paren',
    '[': 'open bracket',
    ']': 'close bracket',
    '{': 'open brace',
    '}': 'close brace',
    '⟨': 'open angle',
    '⟩': 'close angle',
    '|': 'bar',
    '∣': 'bar',
    '‖': 'double bar',
    '#': 'number',
    '%': 'percent',
    ',': 'comma',
    ':': 'colon',
  }),
);

const ALPHABETS: readonly (readonly [RegExp, string])[] = [
  [/[\u{1d538}-\u{1d56b}ℂℍℕℙℚℝℤ]/u, 'double-struck'],
  [/[\u{1d49c}-\u{1d503}ℬℰℱℋℐℒℳℛ]/u, 'script'],
  [/[\u{1d504}-\u{1d537}ℭℌℑℜℨ]/u, 'Fraktur'],
  [/[\u{1d400}-\u{1d433}\u{1d468}-\u{1d49b}]/u, 'bold'],
];

function sayToken(text: string): string {
  const letters = text.normalize('NFKC').replace(/[\u2061-\u2064]/g, '');
  const greek = /^\p{sc=Greek}$/u.test(letters)
    ? GREEK[letters.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)]
    : undefined;
  const name = greek && letters !== letters.toLowerCase() ? `capital ${greek}` : (greek ?? letters);
  return WORDS.get(text) ?? `${ALPHABETS.find(([pattern]) => pattern.test(text))?.[1] ?? ''} ${name}`;
}

/** A listener cannot see where a compound part stops, so that is said. */
function sayPart(node: MathNode, end: string): string {
  return isLeaf(node) ? say(node) : `${say(node)}, ${end},`;
}

function sayPower(node: MathNode): string {
  const special = new Map([
    ['2', 'squared'],
    ['3', 'cubed'],
    ['∘', 'degrees'],
  ]).get(node.text);
  if (special) return special;
  return node.tag === 'mo' ? say(node) : `to the power ${sayPart(node, 'end power')}`;
}

function say(node: MathNode): string {
  if (isLeaf(node)) return sayToken(node.text);
  const [first = EMPTY_MATH, second = EMPTY_MATH, third = EMPTY_MATH] = node.children;
  const all = (): string => node.children.map(say).join(' ');
  switch (node.tag) {
    case 'msub':
    case 'munder':
      return `${say(first)} sub ${sayPart(second, 'end sub')}`;
    case 'msup':
      return say(first).trim()
        ? `${say(first)} ${sayPower(second)}`
        : `superscript ${sayPart(second, 'end superscript')}`;
    case 'msubsup':
    case 'munderover':
      if (/^[∑∏∫]$/.test(first.text)) return `${say(first)} from ${say(second)} to ${say(third)} of`;
      return `${say(first)} sub ${sayPart(second, 'end sub')} ${sayPower(third)}`;
    case 'mover':
      return `${say(first)} ${MATH_ACCENTS.get(second.text)?.[1] ?? `under ${say(second)}`}`;
    case 'menclose':
      return node.attributes.notation === 'top' ? `${all()} bar` : all();
    case 'msqrt':
      return `square root of ${sayPart(node.children.length === 1 ? first : { ...node, tag: 'mrow' }, 'end root')}`;
    case 'mroot':
      return `${second.text === '3' ? 'cube root' : `root ${say(second)}`} of ${sayPart(first, 'end root')}`;
    case 'mfrac':
      if (node.attributes.linethickness) return `${say(first)} choose ${say(second)}`;
      return isLeaf(first) && isLeaf(second)
        ? `${say(first)} over ${say(second)}`
        : `fraction ${say(first)} over ${say(second)}, end fraction,`;
    case 'mtable':
      if (node.children.length === 1) return all();
      return node.children.map((row, index) => `row ${index + 1}: ${say(row)},`).join(' ');
    case 'mtr':
      return cellsOf(node)
        .map(say)
        .filter((cell) => cell.trim())
        .join(', ');
    case 'mphantom':
      return '';
    default:
      return all();
  }
}

/** The formula in English words. */
export function speakMath(formula: MathNode): string {
  return say(formula).replace(/\s+/g, ' ').replace(/,\s*$/, '').trim();
}
