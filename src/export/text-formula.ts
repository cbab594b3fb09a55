import { childrenOf, type Inline, type Text } from '../model/document.js';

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
  for (let start = 0; start < texts.length;) {
    const { text, font } = texts[start] as Text;
    const script = font?.scripts?.[depth];
    const startsLine = !script && !isUnderLine && font?.overline === true;
    if (!script && !startsLine) {
      result += text;
      start++;
      continue;
    }
    const belongs = ({ font: own }: Text): boolean =>
      script ? own?.scripts?.[depth] === script : own?.overline === true;
    let end = start;
    while (end < texts.length && belongs(texts[end] as Text)) end++;
    const inner = linear(texts.slice(start, end), depth + (script ? 1 : 0), isUnderLine || startsLine);
    if (script) result += scriptCharacters(inner, script) ?? SCRIPTS[script].sign + grouped(inner);
    else result += grouped(inner) + (result.endsWith('√') ? '' : '\u0304');
    start = end;
  }
  return result;
}

/** A formula without type styles: brackets show how far its scripts and roots reach. */
export function formulaText(nodes: readonly Inline[]): string {
  return linear(textsIn(nodes), 0, false);
}
