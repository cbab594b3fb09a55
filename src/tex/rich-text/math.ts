import { plainText, type RichText } from '../../model/text/rich-text.js';
import { escapeMarkup } from '../../support/escape-markup.js';
import { LimitError, LIMITS } from '../../support/limits.js';
import { cleanText } from './ligatures.js';
import { isLeaf, layOutMath } from './math-layout.js';
import { speakMath } from './math-speech.js';
import { parseMath, type MathNode } from './math-tree.js';
import { tidy } from './tidy.js';

const MOST_UNKNOWN_COMMANDS = 20;

const SCRIPT_CHARACTERS: Record<string, readonly [plain: string, scripted: string]> = {
  subscript: ['0123456789+−', '₀₁₂₃₄₅₆₇₈₉₊₋'],
  superscript: ['0123456789+−', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻'],
};

function toMathML({ tag, attributes, text, children }: MathNode): string {
  const written = Object.entries(attributes).map(([name, value = '']) => ` ${name}="${escapeMarkup(value)}"`);
  return `<${tag}${written.join('')}>${escapeMarkup(text)}${children.map(toMathML).join('')}</${tag}>`;
}

function isNumeric(node: MathNode): boolean {
  return isLeaf(node) ? /^(\d+|[+−∘′])$/.test(node.text) : node.tag === 'mrow' && node.children.every(isNumeric);
}

/** Whether Unicode text says all that the formula does: one symbol, or letters with numbers as scripts. */
function isSimple(node: MathNode, alone: boolean): boolean {
  if (isLeaf(node)) return alone || node.tag !== 'mo';
  const [base, script] = node.children;
  if (node.tag === 'mrow') return node.children.every((child) => isSimple(child, false));
  return /^msu[bp]$/.test(node.tag) && !!base && !!script && isSimple(base, false) && isNumeric(script);
}

function withScriptCharacters(text: RichText): RichText {
  return text.map((node) => {
    const characters = typeof node === 'object' && node.kind === 'font' ? SCRIPT_CHARACTERS[node.change] : undefined;
    if (!characters) return node;
    return plainText([node]).replace(/./g, (character) => characters[1][characters[0].indexOf(character)] ?? character);
  });
}

function typeset(formula: MathNode, tex: string): RichText {
  const layout = tidy(layOutMath(formula));
  if (isSimple(formula, true)) return [{ kind: 'protected', children: tidy(withScriptCharacters(layout)) }];
  if (layout.length === 0) return [];
  const mathml = `<math xmlns="http://www.w3.org/1998/Math/MathML">${toMathML(formula)}</math>`;
  return [{ kind: 'math', tex, speech: speakMath(formula) || plainText(layout), mathml, children: layout }];
}

/** Turns the TeX between dollar signs into rich text. `asText` interprets what is not mathematics after all. */
export function interpretMath(source: string, asText: (source: string) => RichText): RichText {
  const tex = cleanText(source).trim();
  if (tex.length > LIMITS.formulaSize) throw new LimitError(`a formula has more than ${LIMITS.formulaSize} characters`);
  // The commonest formulas need no parser, which takes a while to load.
  if (/^[a-zA-Z]$/.test(tex))
    return [{ kind: 'protected', children: [{ kind: 'font', change: 'italic', children: [tex] }] }];
  if (/^\d*$/.test(tex)) return [tex];

  const borrowed: Record<string, string> = {};
  const doubts: RichText[number][] = [];
  for (;;) {
    try {
      return [...doubts, ...typeset(parseMath(tex.replace(/(?<!\\)[%#]/g, '\\$&'), borrowed), tex)];
    } catch (error) {
      const command = /Unsupported function name: (\\[a-zA-Z]+)/.exec(String(error))?.[1];
      if (!command || command in borrowed || Object.keys(borrowed).length === MOST_UNKNOWN_COMMANDS) break;
      const [meaning = ''] = asText(command);
      if (typeof meaning === 'object' && meaning.kind === 'doubtful') doubts.push({ ...meaning, children: [] });
      const hasArgument = tex.includes(`${command}{`) && !tex.includes(`${command}{}`);
      borrowed[command] = hasArgument ? '{#1}' : `\\text{${plainText([meaning]).replace(/[\\{}$#%]/g, '')}}`;
    }
  }
  const problem = `the formula "${tex.slice(0, 40)}" is not well formed, so it is printed as text; correct it`;
  return [{ kind: 'doubtful', problem, children: asText(tex.replace(/\\ensuremath|\\[([]|(?<!\\)\$/g, '')) }];
}
