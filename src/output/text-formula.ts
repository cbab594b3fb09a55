import { childrenOf, type Inline, type Text } from '../model/document/document.js';

const SIGNS = '0123456789+−=()';
const SCRIPTS = {
  superscript: { sign: '^', characters: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾' },
  subscript: { sign: '_', characters: '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎' },
} as const;

const textsIn = (nodes: readonly Inline[]): Text[] =>
  nodes.flatMap((node) => (node.kind === 'text' ? [node] : textsIn(childrenOf(node) as Inline[])));
const grouped = (text: string): string => (/^(?:\P{M}\p{M}*|\d+)$/u.test(text) ? text : `(${text})`);

/** The characters that Unicode has for raised or lowered digits and signs, if the text is made of those. */
export function scriptCharacters(text: string, script: keyof typeof SCRIPTS): string | undefined {
  const characters = Array.from(text, (character) => SCRIPTS[script].characters[SIGNS.indexOf(character)]);
  return characters.includes(undefined) ? undefined : characters.join('');
}

function linear(texts: readonly Text[], depth: number, isUnderLine: boolean): string {
  let result = '';
  let end = 0;
  texts.forEach(({ text, font }, start) => {
    if (start < end) return;
    const script = font?.scripts?.[depth];
    if (!script && (isUnderLine || !font?.overline)) {
      result += text;
      return;
    }
    const belongs = (other: Text | undefined): boolean =>
      script ? other?.font?.scripts?.[depth] === script : other?.font?.overline === true;
    for (end = start; belongs(texts[end]);) end++;
    const inner = linear(texts.slice(start, end), depth + (script ? 1 : 0), isUnderLine || !script);
    if (script) result += scriptCharacters(inner, script) ?? SCRIPTS[script].sign + grouped(inner);
    else result += grouped(inner) + (result.endsWith('√') ? '' : '\u0304');
  });
  return result;
}

/** A formula without type styles: brackets show how far its scripts and roots reach. */
export function formulaText(nodes: readonly Inline[]): string {
  return linear(textsIn(nodes), 0, false);
}
