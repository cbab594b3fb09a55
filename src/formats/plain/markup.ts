// The HTML, JATS and MathML tags and the entities that databases leave in text.
import { plainText, type FontChange, type RichNode, type RichText } from '../../model/text/rich-text.js';
import { LimitError, LIMITS } from '../../support/limits.js';
import { lazyPackage } from '../../support/platform.js';
import { keysByWord } from '../../support/words.js';
import { Interpreter } from '../../tex/rich-text/interpreter.js';
import { cleanText } from '../../tex/rich-text/ligatures.js';
import { tidy } from '../../tex/rich-text/tidy.js';
import { withoutIndentation } from './indentation.js';

const entities = lazyPackage('entities/decode');

const FONTS = keysByWord({
  emphasis: 'i em italic cite it',
  bold: 'b strong bold',
  subscript: 'sub inf subscript',
  superscript: 'sup superscript',
  smallCaps: 'sc scp small-caps',
  monospace: 'tt code monospace',
  overline: 'ovl overline',
});

/** The fonts of the scripts that follow the base in MathML. */
const SCRIPTS = new Map<string, readonly FontChange[]>([
  ['msub', ['subscript']],
  ['msup', ['superscript']],
  ['msubsup', ['subscript', 'superscript']],
]);

const BREAKS = /^(?:br|p|div|break|mspace)$/;
const TRANSPARENT =
  /^(?:span|u|underline|p|div|a|font|title|roman|named-content|styled-content|(?:inline-)?formula|alternatives|tex(?:-math)?|math|semantics|annotation(?:-xml)?|m(?:[inos]|row|text|style|sub|sup|subsup|frac|sqrt|over|under|fenced|padded|multiscripts))$/;

const TAG = /<(\/?)(?:[a-z]+:)?([a-z][a-z-]*)((?:\s+[\w:-]+\s*=\s*(?:"[^"<>]*"|'[^'<>]*'))*)\s*(\/?)>/gi;
const ESCAPED_TAG = /&(?:amp;)?lt;(\/?(?:i|b|em|strong|su[bp]|inf|scp?|italic|bold|br ?\/?|p))&(?:amp;)?gt;/gi;

/** A formula that starts with a subscript to nothing belongs to the word before it, as in CO₂. */
const LONE_SUBSCRIPT = / (?=<mml:math\b[^>]*>(?:<mml:mrow>)*<mml:msub><mml:(?:mi|mrow) ?(?:\/>|><\/))/g;

/** Crossref drops the spaces around a formula. */
const spaceFormulas = (text: string): string =>
  text.replace(/(?<=\p{L}{2}|[,:;])(?=<mml:math\b)|(?<=<\/mml:math>)(?=\p{L}{2})/gu, ' ').replace(LONE_SUBSCRIPT, '');

interface Element {
  readonly tag: string;
  readonly attributes: string;
  /** The tag as it was written, which is text if nothing closes it. */
  readonly source: string;
  readonly children: RichText[];
}

function decodeText(text: string): string {
  // Some exporters escape twice.
  return cleanText(text.includes('&') ? entities().decodeHTMLStrict(text.replace(/&amp;(?=#?\w+;)/g, '&')) : text);
}

function fontOf({ tag, attributes }: Element): FontChange | undefined {
  if (/small-?caps/.test(attributes)) return 'smallCaps';
  if (/font-style:\s*italic/.test(attributes)) return 'emphasis';
  return /nodecor|font-style:\s*normal/.test(attributes) ? 'upright' : FONTS.get(tag);
}

function contentOf(element: Element): RichText {
  const { tag, attributes } = element;
  const parts =
    tag.startsWith('m') && !/^m(?:[inos]|text|onospace)$/.test(tag) ? operandsOf(element) : element.children;
  const children = parts.flat();
  const change = fontOf(element);
  const scripts = SCRIPTS.get(tag);
  if (change) return [{ kind: 'font', change, children }];
  if (scripts) {
    return parts.flatMap((part, index): RichText => {
      const script = scripts[index - 1];
      return script ? [{ kind: 'font', change: script, children: part }] : part;
    });
  }
  if (tag === 'mfrac') return parts.flatMap((part, index) => (index > 0 ? ['/', ...grouped(part)] : grouped(part)));
  if (tag === 'msqrt') return ['√', ...grouped(children)];
  if (tag === 'mfenced') return ['(', ...children, ')'];
  if (tag.startsWith('annotation')) return [];
  // The same formula follows in further notations.
  if (tag === 'alternatives') return operandsOf(element).find((notation) => notation.length > 0) ?? [];
  if (tag.startsWith('tex')) return formulaOf(plainText(children));
  if (tag === 'math' || attributes.includes('nocase')) return [{ kind: 'protected', children }];
  return BREAKS.test(tag) ? [' ', ...children, ' '] : children;
}

/** White space between the elements of a formula is only the layout of its source. An empty element counts. */
function operandsOf({ children }: Element): RichText[] {
  return children.filter(
    (child) => child.length === 0 || child.some((node) => typeof node !== 'string' || node.trim()),
  );
}

function grouped(operand: RichText): RichText {
  return /^[\p{L}\p{N}.]+$/u.test(plainText(operand)) ? operand : ['(', ...operand, ')'];
}

function formulaOf(source: string): RichText {
  const formula = source.replace(/^[^]*\\begin\{document\}|\\end\{document\}[^]*$/g, '').trim();
  return new Interpreter().interpret(`$${formula.replace(/^\$+|\$+$/g, '')}$`);
}

/** Springer's titles have their formulas as TeX between pairs of dollar signs. */
const DISPLAYED = /(?<!\$)\$\$(?!\$)([^$]{1,2000})\$\$(?!\$)/;

/** In "Save $$ and make $$", the signs are money. */
const isFormula = (source: string): boolean => /[\\^_{]/.test(source) || !/^\s|\p{L}{3}/u.test(source);

function withFormulas(text: string): RichText {
  return text.split(DISPLAYED).flatMap((piece, index) => {
    if (index % 2 === 0) return piece;
    return isFormula(piece) ? formulaOf(piece) : `$$${piece}$$`;
  });
}

/** Text with its tags as markup. Only tags that come in pairs are markup: "the <b> element" is about one. */
export function parseMarkup(text: string): RichText {
  if (!/[<&]|\$\$/.test(text)) return [cleanText(text).trim()].filter(Boolean);
  const source = spaceFormulas(withoutIndentation(text.replace(ESCAPED_TAG, '<$1>')));
  const root: Element = { tag: '', attributes: '', source: '', children: [] };
  const open: Element[] = [];
  const add = (content: RichText): unknown => (open.at(-1) ?? root).children.push(content);
  const abandon = (depth: number): void => {
    const unclosed = open.splice(depth);
    add(unclosed.flatMap((element): RichNode[] => [element.source, ...element.children.flat()]));
  };
  const addText = (written: string): void => {
    const isInFormula = open.some(({ tag }) => /^(?:tex|math)/.test(tag));
    add(isInFormula ? [decodeText(written)] : withFormulas(decodeText(written)));
  };
  let end = 0;
  for (const match of source.matchAll(TAG)) {
    const [written, closes, name = '', attributes = '', isEmpty] = match;
    const tag = name.toLowerCase();
    if (!FONTS.has(tag) && !TRANSPARENT.test(tag) && !BREAKS.test(tag)) continue;
    if (match.index > end) addText(source.slice(end, match.index));
    end = match.index + written.length;
    if (isEmpty || tag === 'br') add(BREAKS.test(tag) ? [' '] : []);
    else if (!closes) open.push({ tag, attributes, source: written, children: [] });
    else {
      const depth = open.findLastIndex((element) => element.tag === tag);
      if (depth >= 0 && depth < open.length - 1) abandon(depth + 1);
      const element = depth < 0 ? undefined : open.pop();
      add(element ? contentOf(element) : [written]);
    }
    if (open.length > LIMITS.nesting) throw new LimitError(`tags are nested more than ${LIMITS.nesting} deep`);
  }
  addText(source.slice(end));
  abandon(0);
  return tidy(root.children.flat());
}
