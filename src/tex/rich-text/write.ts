import { languageName } from '../../model/text/languages.js';
import type { Citation, FontChange, Hint, RichNode, RichText } from '../../model/text/rich-text.js';

/** BibTeX counts a brace even after a backslash, so braces go by their names. */
const ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\\': '\\textbackslash{}',
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '"': '\\textquotedbl{}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '\u00a0': '~',
  '-': '-{}',
  ',': ',{}',
};
const SPECIAL = /[\\{}~^<>"'`\u00a0$&%#_]|-(?=-)|,(?=,)/g;

const FONTS: Readonly<Record<FontChange, string>> = {
  emphasis: 'emph',
  italic: 'textit',
  upright: 'textup',
  bold: 'textbf',
  medium: 'textmd',
  smallCaps: 'textsc',
  monospace: 'texttt',
  proportional: 'textrm',
  normal: 'textnormal',
  overline: 'mbox',
  superscript: 'textsuperscript',
  subscript: 'textsubscript',
};
/** The commands of biblatex that give its punctuation tracker a hint. */
export const HINT_COMMANDS: Readonly<Record<Hint, string>> = {
  abbreviation: 'isdot',
  midSentence: 'midsentence',
  newSentence: 'bibsentence',
  noPunctuation: 'nopunct',
};
const MARKS: Readonly<Record<string, string | undefined>> = {
  ',': 'comma',
  ';': 'semicolon',
  ':': 'colon',
  '!': 'exclam',
  '?': 'question',
};
/** The name of biblatex's command that adds a punctuation mark. */
export const commandForMark = (mark: string): string => `add${MARKS[mark] ?? 'period'}`;

export const CITE_COMMANDS: Readonly<Record<Citation['mode'], string>> = {
  parenthetical: 'parencite',
  textual: 'textcite',
  bare: 'cite',
  author: 'citeauthor',
  year: 'citeyear',
  title: 'citetitle',
  full: 'fullcite',
};

/** TeX source that prints the text and does nothing else. */
export function escapeTex(text: string): string {
  if (text.search(SPECIAL) < 0) return text;
  return text.replace(SPECIAL, (character, offset: number) => {
    // An empty group keeps text from being read as an HTML tag or entity.
    const looksLikeHtml =
      (character === '<' || character === '&') && /^(?:<[/a-z]|&#?\w+;)/i.test(text.slice(offset, offset + 34));
    return (ESCAPES[character] ?? `\\${character}`) + (looksLikeHtml ? '{}' : '');
  });
}

export function withoutBraces(source: string): string {
  return source.includes('{') ? source.replace(/[{}]/g, '') : source;
}

export function hasBalancedBraces(source: string): boolean {
  let depth = 0;
  for (const brace of source.match(/[{}]/g) ?? []) if ((depth += brace === '{' ? 1 : -1) < 0) return false;
  return depth === 0;
}

/** An address that cannot end the group that it is in. */
export function safeUrl(address: string): string {
  return hasBalancedBraces(address) && !address.endsWith('\\')
    ? address
    : address.replace(/[{}\\]/g, encodeURIComponent);
}

/** An argument protects its content, unless the command starts a group. */
function command(name: string, children: RichText): string {
  const [only] = children;
  const isProtected = children.length === 1 && typeof only === 'object' && only.kind === 'protected';
  return isProtected ? `\\${name}{${toTex(only.children)}}` : `{\\${name}{${toTex(children)}}}`;
}

function citation({ mode, works }: Citation): string {
  const prefix = works[0]?.prefix;
  const locator = works.at(-1)?.locator;
  const notes = prefix ? `[${toTex(prefix)}][${toTex(locator ?? [])}]` : locator ? `[${toTex(locator)}]` : '';
  return `\\${CITE_COMMANDS[mode]}${works[0]?.suppressAuthor ? '*' : ''}${notes}{${works.map(({ key }) => key).join(',')}}`;
}

function nodeToTex(node: Exclude<RichNode, string>): string {
  switch (node.kind) {
    case 'protected': {
      const inner = toTex(node.children);
      return inner.startsWith('\\') ? `{{}${inner}}` : `{${inner}}`;
    }
    case 'font':
      return command(FONTS[node.change], node.children);
    case 'quoted':
      return command(node.inner ? 'enquote*' : node.closed ? 'enquote' : 'mkbibquote', node.children);
    case 'language':
      return command(`foreignlanguage{${languageName(node.lang)}}`, node.children);
    case 'autocap':
      return `\\autocap{${toTex(node.children)}}`;
    case 'link': {
      const [address] = node.children;
      if (node.verbatim && typeof address === 'string')
        return `\\${node.url ? 'url' : 'nolinkurl'}{${safeUrl(address)}}`;
      return command(`href{${safeUrl(node.url)}}`, node.children);
    }
    case 'math':
      return `$${node.tex.replace(/\\([\\{}])/g, (match, sign) => (sign === '\\' ? match : sign === '{' ? '\\lbrace ' : '\\rbrace '))}$`;
    case 'doubtful':
    case 'field':
      return toTex(node.children);
    case 'citation':
      return citation(node);
    case 'embedded':
      return node.tex;
    case 'paragraphBreak':
      return '\\par ';
    case 'term':
      return `\\bib${node.form === 'long' ? 'l' : node.form ? 's' : ''}string{${node.key}}`;
    case 'sortOnly':
      return `\\noopsort{${escapeTex(node.text)}}`;
    case 'punctuation':
      return `\\${commandForMark(node.mark)}{}`;
    case 'hint':
      return `\\${HINT_COMMANDS[node.hint]}{}`;
  }
}

/** TeX source that means the same as the text, without any of the input's macros. */
export function toTex(text: RichText): string {
  let source = '';
  for (const node of text) source += typeof node === 'string' ? escapeTex(node) : nodeToTex(node);
  return source;
}
